"""What was measured, and where."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from stratohm.app.report.content import Block, Column, Figure, Paragraph, Role, Table, joined, prose
from stratohm.app.report.figures import map_plot
from stratohm.app.report.topic import Survey
from stratohm.app.report.wording import formatted, numbers, titled, tr
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.interpretation.survey.coordinates import known_system, positions

COORDINATE = ".12g"
"""The format of a position, which is printed as it was given."""


def scope(survey: Survey) -> Iterator[Message]:
    """The summary's opening sentences."""
    soundings = survey.project.soundings
    yield Message("report.scope", count=len(soundings))
    if not survey.interpreted:
        yield Message("report.none_interpreted", count=len(soundings))
    elif bare := [each for each in soundings if not each.model]:
        yield Message("report.not_interpreted", count=len(bare), names=names_of(bare))


def facts(survey: Survey) -> Iterator[Block]:
    project = survey.project
    table = _stations(project)
    yield Paragraph(" ".join(map(str, _arrays(project))), see=table)
    yield table
    placed = ~np.isnan(positions(project.soundings)[:, 0])
    if placed.sum() > 1:
        caption = [tr("The stations, with north up.")]
        if project.profiles:
            caption.append(tr("Lines join the stations of each profile."))
        if missing := [project.soundings[row] for row in np.flatnonzero(~placed)]:
            caption.append(str(Message("map.not_shown", names=names_of(missing))))
        yield Figure(" ".join(caption), lambda: [map_plot(project)], 0.62, kind="map")


def particulars(sounding: Sounding) -> Iterator[Block]:
    """What stands under a sounding's heading."""
    station = sounding.station
    parts = [str(Message("report.array", array=_array_name(sounding)))]
    if station.easting is not None and station.northing is not None:
        east, north = (formatted(each, COORDINATE) for each in (station.easting, station.northing))
        parts.append(tr("Easting {east}, northing {north}").format(east=east, north=north))
    if station.elevation is not None:
        parts.append(worded(tr("Elevation {elevation:length.5}"), elevation=station.elevation))
    yield from joined(["  ·  ".join(filter(None, [*parts, station.date]))], Role.NOTE)
    yield from prose(station.notes)


def _array_name(sounding: Sounding) -> str:
    return str(sounding.readings.array.term)


def _arrays(project: Project) -> Iterator[Message]:
    for name, count in Counter(map(_array_name, project.soundings)).items():
        sheets = [each.readings for each in project.soundings if _array_name(each) == name]
        yield Message("report.made_with", count=count, array=name)
        spacing = np.concatenate([each.spacing[each.valid] for each in sheets])
        if len(spacing):
            yield Message(
                "report.spacings",
                name=sheets[0].array.spacing_name,
                low=float(spacing.min()),
                high=float(spacing.max()),
            )
    if count := sum(each.readings.is_azimuthal for each in project.soundings):
        yield Message("report.azimuthal_count", count=count)
    if count := sum(bool(each.borehole and each.borehole.intervals) for each in project.soundings):
        yield Message("report.borehole_count", count=count)


def _stations(project: Project) -> Table:
    soundings = project.soundings
    stations, sheets = [each.station for each in soundings], [each.readings for each in soundings]
    arrays = list(map(_array_name, soundings))
    longest = (max(each.spacing[each.valid], default=np.nan) for each in sheets)
    heights = (np.nan if each.elevation is None else each.elevation for each in stations)
    columns = [
        Column(tr("Station"), names_of(soundings), is_text=True),
        Column(tr("Easting"), [formatted(each.easting, COORDINATE) for each in stations]),
        Column(tr("Northing"), [formatted(each.northing, COORDINATE) for each in stations]),
        Column(titled(tr("Elevation"), LENGTH), numbers(heights, LENGTH, 5)),
        Column(tr("Date"), [each.date for each in stations]),
        Column(tr("Array"), arrays if len(set(arrays)) > 1 else [""] * len(arrays)),
        Column(tr("Readings"), [str(each.valid.sum()) for each in sheets]),
        Column(titled(tr("Longest spacing"), LENGTH), numbers(longest, LENGTH, 4)),
    ]
    return Table(tr("The stations."), columns, list(coordinate_note(project)))


def coordinate_note(project: Project) -> Iterator[str]:
    """For a table that holds positions."""
    system, name = known_system(project.coordinate_system), project.coordinate_system.strip()
    if name and not np.isnan(positions(project.soundings)).all():
        name = f"{system.name} ({system.code})" if system else name
        yield tr("Positions are in {system}.").format(system=name)
