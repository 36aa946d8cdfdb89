"""Stations along a profile: their order, distances and elevations."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.interpretation.survey.coordinates import (
    in_degrees,
    known_system,
    metres_per_unit,
    positions,
)

# Stations on one spot are drawn this share of the usual gap apart, so that both can be seen.
_LEAST_GAP = 0.05
# More stations than this are surely not one line.
_LONGEST_ASSUMED_LINE = 500


@dataclass(frozen=True, eq=False)
class Line:
    stations: tuple[Sounding, ...]
    distance: Floats
    """Strictly rising: metres if `to_scale`, else 1, 2, 3, ...

    It starts at zero, or at the first station's own distance if the line is placed by those.
    """
    elevation: Floats
    """Of the ground, in metres; zero unless `has_topography`."""
    to_scale: bool
    has_topography: bool
    notes: tuple[Message, ...]
    """What had to be assumed."""

    @property
    def edges(self) -> Floats:
        """Where each station's part of a section begins and ends: half-way to its neighbours."""
        gaps = np.diff(self.distance)
        margin = float(np.median(gaps)) / 2 if len(gaps) else 0.5
        middles = self.distance[:-1] + gaps / 2
        return np.concatenate([self.distance[:1] - margin, middles, self.distance[-1:] + margin])


def profiles_of(project: Project) -> tuple[Profile, ...]:
    """The project's profiles. With none, all its stations are taken as one, in order along it.

    A profile that is placed by distances has its members in their order, forwards or reversed.
    """
    if project.profiles or not 2 <= len(project.soundings) <= _LONGEST_ASSUMED_LINE:
        return tuple(_sorted_by_distance(project, each) for each in project.profiles)
    ordered = ordered_along_line(project.soundings, project.coordinate_system)
    return (all_stations(each.key for each in ordered),)


def all_stations(keys: Iterable[int]) -> Profile:
    return Profile(str(Message("line.all_stations")), tuple(keys))


def profile_line(project: Project, profile: Profile) -> Line:
    return line_through(
        [project.sounding(key) for key in profile.members], project.coordinate_system
    )


def line_through(soundings: Sequence[Sounding], system: str = "") -> Line:
    """The line from station to station in the given order, in the coordinate system `system`.

    Each leg is as long as the positions of its ends say, or else their distances along the line.
    Stations that have neither are spaced evenly between the others.
    """
    notes, places, along = [], positions(soundings), stated_distances(soundings)
    distance = _distances(_metres(soundings, system), along)
    to_scale = distance is not None
    if distance is None:
        distance = np.arange(1.0, len(soundings) + 1)
        if len(soundings) > 1:
            notes.append(Message("line.no_positions"))
    elif names := names_of(compress(soundings, np.isnan(places[:, 0]) & np.isnan(along))):
        notes.append(Message("line.spaced_evenly", names=names))
    if to_scale and np.isfinite(along).any() and all(s.station.distance is None for s in soundings):
        notes.append(Message("line.one_coordinate"))
    if known_system(system) is None and in_degrees(places, system):
        notes.append(Message("line.degrees"))

    elevation = np.array([each.station.elevation for each in soundings], dtype=np.float64)
    known = np.isfinite(elevation)
    if not known.any():
        return Line(tuple(soundings), distance, np.zeros(len(known)), to_scale, False, tuple(notes))
    if names := names_of(compress(soundings, ~known)):
        notes.append(Message("line.borrowed_elevation", names=names))
    elevation = np.interp(distance, distance[known], elevation[known])
    return Line(tuple(soundings), distance, elevation, to_scale, True, tuple(notes))


def ordered_along_line(soundings: Sequence[Sounding], system: str = "") -> list[Sounding]:
    """In the order of a short path through them, which may bend.

    The path runs so that the first of `soundings` comes before the last. Stations with no
    position keep their places in the list. If more have a distance along the line than a position,
    they are in the order of rising distance.
    """
    ordered, along = list(soundings), stated_distances(soundings)
    if _goes_by_distance(positions(soundings), along):
        slots = np.flatnonzero(np.isfinite(along))
        for slot, index in zip(slots, slots[np.argsort(along[slots], kind="stable")], strict=True):
            ordered[slot] = soundings[index]
        return ordered
    places = _metres(soundings, system)
    placed = np.flatnonzero(~np.isnan(places[:, 0]))
    if len(placed) < 3:
        return ordered
    order = _short_path(places[placed] - places[placed].mean(axis=0))
    if order.index(0) > order.index(len(placed) - 1):
        order.reverse()
    for slot, index in zip(placed, order, strict=True):
        ordered[slot] = soundings[placed[index]]
    return ordered


def stated_distances(soundings: Sequence[Sounding]) -> Floats:
    """Each station's distance along the line in metres, or NaN.

    Where no station has one, and all that is given is a single coordinate, that is the distance.
    """
    stations = [each.station for each in soundings]
    given = np.array([(s.distance, s.easting, s.northing) for s in stations], dtype=np.float64)
    columns = [column for column in given.reshape(-1, 3).T if np.isfinite(column).any()]
    has_distances = any(each.distance is not None for each in stations)
    return columns[0] if has_distances or len(columns) == 1 else np.full(len(stations), np.nan)


def _goes_by_distance(places: Floats, along: Floats) -> bool:
    return bool(np.isfinite(along).sum() > np.isfinite(places[:, 0]).sum())


def _sorted_by_distance(project: Project, profile: Profile) -> Profile:
    members = [project.sounding(key) for key in profile.members]
    along = stated_distances(members)
    if not _goes_by_distance(positions(members), along):
        return profile
    way = -1 if np.sign(np.diff(along[np.isfinite(along)])).sum() < 0 else 1
    ordered = ordered_along_line(members[::way])[::way]
    return replace(profile, members=tuple(each.key for each in ordered))


def _metres(soundings: Sequence[Sounding], system: str) -> Floats:
    places = positions(soundings)
    return places * metres_per_unit(places, system)


def _distances(places: Floats, along: Floats) -> Floats | None:
    """None if no leg's length is known."""
    by_distance = _goes_by_distance(places, along)
    first, second = (along[:, None], places) if by_distance else (places, along[:, None])
    gaps = np.where(np.isnan(_legs(first)), _legs(second), _legs(first))
    _share_out(gaps, first)
    _share_out(gaps, second)
    if not (gaps > 0).any():
        return None
    usual = np.median(gaps[gaps > 0])
    gaps = np.where(np.isnan(gaps), usual, np.where(gaps > 0, gaps, _LEAST_GAP * usual))
    distance = np.concatenate([[0.0], np.cumsum(gaps)])
    known = np.flatnonzero(np.isfinite(along))
    if by_distance and along[known[0]] <= along[known[-1]]:
        distance += along[known[0]] - distance[known[0]]
    return distance


def _legs(places: Floats) -> Floats:
    return np.asarray(np.linalg.norm(np.diff(places, axis=0), axis=1))


def _share_out(gaps: Floats, places: Floats) -> None:
    """Give the unknown gaps between two placed stations even shares of what is left of that leg."""
    placed = np.flatnonzero(~np.isnan(places[:, 0]))
    for index in np.flatnonzero(np.diff(placed) > 1):
        ends = placed[index : index + 2]
        between = gaps[ends[0] : ends[1]]
        if (unknown := np.isnan(between)).any():
            between[unknown] = (_legs(places[ends])[0] - np.nansum(between)) / unknown.sum()


def _short_path(places: Floats) -> list[int]:
    """The shorter of two paths: along the main axis, and from neighbour to nearest neighbour."""
    axis = np.linalg.svd(places, full_matrices=False)[2][0]
    straight: list[int] = np.argsort(places @ axis, kind="stable").tolist()
    # A first walk from anywhere finishes at one true end of a bent line; the second starts there.
    bent = _walk(places, _walk(places, straight[0])[-1])
    return min(straight, bent, key=lambda path: np.hypot(*np.diff(places[path], axis=0).T).sum())


def _walk(places: Floats, start: int) -> list[int]:
    path = [start]
    barred = np.zeros(len(places))
    for _ in range(len(places) - 1):
        barred[path[-1]] = np.inf
        path.append(int(np.argmin(np.hypot(*(places - places[path[-1]]).T) + barred)))
    return path
