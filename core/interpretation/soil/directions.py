"""The traverses of one site side by side, and their mean curve.

Earthing tests are run along two or more directions, so that a buried pipe or fence shows as a
difference between them. Their arithmetic mean at each spacing stands for the site.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.reading_checks import require_readings
from stratohm.core.data.readings import MEASUREMENTS, Column, Readings
from stratohm.core.data.sounding import Sounding

# Spacings this close are one: a sheet may give 10 ft as 3.05 m.
_SAME_SPACING = 0.005


@dataclass(frozen=True, eq=False)
class Direction:
    name: Message | str
    rhoa: Floats
    """In Ω·m, for each row of the mean; NaN where it has no reading in use."""


@dataclass(frozen=True, eq=False)
class Traverses:
    directions: tuple[Direction, ...]
    mean: Readings
    """One row for each spacing, all in use, and with no azimuths."""

    @cached_property
    def departures(self) -> Floats:
        """Of each direction from the mean, in percent. Shape (directions, spacings)."""
        rhoa = np.array([each.rhoa for each in self.directions])
        return np.asarray(100 * (rhoa / self.mean.rhoa - 1))


def traverses_of(soundings: Sequence[Sounding]) -> Traverses:
    """Each sounding is a direction, or several if it has azimuths or repeats its spacings.

    Raises InputError if one has no reading in use, or if their arrays differ.
    """
    sheet, start = joined_readings(soundings), 0
    parts: list[tuple[Message | str, Ints]] = []
    for sounding in soundings:
        for label, rows in _directions(sounding.readings):
            if label and len(soundings) > 1:
                label = Message("soil.direction_of", name=sounding.name, direction=label)
            parts.append((label or sounding.name, start + rows))
        start += len(sounding.readings)
    # Other arrays repeat a spacing where their segments overlap, and that is no traverse.
    is_one_curve = len(parts) == 1 and sheet.array is not Array.WENNER
    place = np.cumsum(sheet.used) - 1 if is_one_curve else _places(sheet, sheet.used)
    count = int(place[sheet.used].max()) + 1
    directions = tuple(
        Direction(name, _means(place[rows], sheet.rhoa[rows], count)) for name, rows in parts
    )
    first = np.unique(place[sheet.used], return_index=True)[1]
    cells = sheet.cells[sheet.used][first]
    cells[:, (*MEASUREMENTS, Column.AZIMUTH)] = np.nan
    cells[:, Column.RHOA] = np.nanmean([each.rhoa for each in directions], axis=0)
    return Traverses(directions, Readings(sheet.array, cells, np.ones(count, dtype=bool)))


def as_one_sounding(soundings: Sequence[Sounding], name: str) -> Sounding:
    """All their readings on one sheet, at the station of the first, to be kept as one site.

    Raises InputError as `traverses_of` does.
    """
    names = tuple(each.name for each in soundings)
    remarks = (Message("soil.joined", names=names),)
    return Sounding(name, joined_readings(soundings), station=soundings[0].station, remarks=remarks)


def joined_readings(soundings: Sequence[Sounding]) -> Readings:
    """One sheet after the other. The azimuths are kept, from true north, if all have them."""
    sheets = [each.readings for each in soundings]
    for sounding in soundings:
        if sounding.readings.array is not sheets[0].array:
            first = soundings[0].name
            raise InputError(Message("soil.mixed_arrays", first=first, other=sounding.name))
        if len(sheets) > 1 and not sounding.readings.used.any():
            raise InputError(Message("soil.empty_direction", name=sounding.name))
        require_readings(sounding.readings)
    if len(sheets) == 1:
        return sheets[0]
    cells = np.vstack([each.cells for each in sheets])
    azimuth = np.concatenate([each.azimuth for each in sheets])
    cells[:, Column.AZIMUTH] = azimuth if all(each.has_azimuths for each in sheets) else np.nan
    # What was unusable on its own sheet stays out of use.
    enabled = np.concatenate([each.used for each in sheets])
    return replace(sheets[0], cells=cells, enabled=enabled, unreadable={}, declination=0.0)


def _directions(readings: Readings) -> Iterator[tuple[Message | None, Ints]]:
    """The rows in use of each, with no name if there is only one."""
    if readings.is_azimuthal:
        # A Wenner array that is turned by 180° stands on the same points.
        lines = readings.azimuth.round(1) % (180 if readings.array is Array.WENNER else 360)
        for azimuth in np.unique(lines[readings.used]).tolist():
            rows = np.flatnonzero(readings.used & (lines == azimuth))
            yield Message("soil.azimuth", azimuth=azimuth), rows
        return
    turns = _turns(readings)
    for turn in np.unique(turns[readings.used]).tolist():
        name = Message("soil.traverse", number=turn + 1) if turns.any() else None
        yield name, np.flatnonzero(readings.used & (turns == turn))


def _turns(readings: Readings) -> Ints:
    """How often each row's spacing has been read before; zeros unless most are read again."""
    turns = np.zeros(len(readings), dtype=np.intp)
    if readings.array is Array.WENNER:
        seen: Counter[int] = Counter()
        for row, place in enumerate(_places(readings, readings.placed).tolist()):
            turns[row] = seen[place] if place >= 0 else 0
            seen[place] += 1
        turns *= 2 * (turns == 1).sum() >= len(seen.keys() - {-1})
    return turns


def _places(readings: Readings, rows: Bools) -> Ints:
    """For these rows, the rank of their spacing and MN; −1 for the others."""
    chosen = np.flatnonzero(rows)
    ranks = [_ranks(np.nan_to_num(each[chosen])) for each in (readings.spacing, readings.mn2)]
    place = np.full(len(readings), -1)
    place[chosen] = np.unique(np.column_stack(ranks), axis=0, return_inverse=True)[1].ravel()
    return place


def _ranks(lengths: Floats) -> Ints:
    starts: list[float] = []
    for length in np.unique(lengths).tolist():
        if not starts or length > starts[-1] * (1 + _SAME_SPACING):
            starts.append(length)
    return np.searchsorted(starts, lengths, "right")


def _means(place: Ints, values: Floats, count: int) -> Floats:
    with np.errstate(invalid="ignore"):
        return np.bincount(place, values, count) / np.bincount(place, minlength=count)
