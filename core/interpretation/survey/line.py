"""Stations along a profile: their order, distances and elevations."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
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
    """From the first station, strictly rising: metres if `to_scale`, else 1, 2, 3, ..."""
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
    """The project's profiles. With none, all its stations are taken as one, in order along it."""
    if project.profiles or not 2 <= len(project.soundings) <= _LONGEST_ASSUMED_LINE:
        return project.profiles
    ordered = ordered_along_line(project.soundings, project.coordinate_system)
    return (all_stations(each.key for each in ordered),)


def all_stations(keys: Iterable[int]) -> Profile:
    return Profile(str(Message("line.all_stations")), tuple(keys))


def profile_line(project: Project, profile: Profile) -> Line:
    return line_through(
        [project.sounding(key) for key in profile.members], project.coordinate_system
    )


def line_through(soundings: Sequence[Sounding], system: str = "") -> Line:
    """The line from station to station in the given order, in the coordinate system `system`."""
    notes, places = [], positions(soundings)
    distance = _distances(_metres(soundings, system))
    to_scale = distance is not None
    if distance is None:
        distance = np.arange(1.0, len(soundings) + 1)
        if len(soundings) > 1:
            notes.append(Message("line.no_positions"))
    elif names := names_of(compress(soundings, np.isnan(places[:, 0]))):
        notes.append(Message("line.spaced_evenly", names=names))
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
    position keep their places in the list.
    """
    places = _metres(soundings, system)
    placed = np.flatnonzero(~np.isnan(places[:, 0]))
    ordered = list(soundings)
    if len(placed) < 3:
        return ordered
    order = _short_path(places[placed] - places[placed].mean(axis=0))
    if order.index(0) > order.index(len(placed) - 1):
        order.reverse()
    for slot, index in zip(placed, order, strict=True):
        ordered[slot] = soundings[placed[index]]
    return ordered


def _metres(soundings: Sequence[Sounding], system: str) -> Floats:
    places = positions(soundings)
    return places * metres_per_unit(places, system)


def _distances(places: Floats) -> Floats | None:
    placed = np.flatnonzero(~np.isnan(places[:, 0]))
    legs = np.hypot(*np.diff(places[placed], axis=0).T) / np.diff(placed)
    if not legs.any():
        return None
    usual = np.median(legs[legs > 0])
    gaps = np.full(len(places) - 1, usual)
    gaps[placed[0] : placed[-1]] = np.repeat(legs, np.diff(placed))
    return np.concatenate([[0.0], np.cumsum(np.where(gaps > 0, gaps, _LEAST_GAP * usual))])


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
