"""Changes that a user makes to a field sheet."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Ints
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import MEASUREMENTS, Column, Readings

_BLANK = -1


def with_texts(readings: Readings, texts: Mapping[tuple[int, Column], str]) -> Readings:
    """With cells set from typed text, by row and column. Rows are added as they are needed.

    Text that is no number is kept. Where a new V, I or R gives a ρa, it replaces a stored one.
    """
    rows = max((row + 1 for (row, _), text in texts.items() if text.strip()), default=0)
    grown = with_blank_rows(readings, len(readings), max(0, rows - len(readings)))
    cells, unreadable = grown.cells.copy(), dict(grown.unreadable)
    for (row, column), text in texts.items():
        if row < len(grown):
            value = column.measure.parse(text)
            cells[row, column] = np.nan if value is None else value
            unreadable.pop((row, column), None)
            if value is None and text.strip():
                unreadable[row, column] = text.strip()
    edited = replace(grown, cells=cells, unreadable=unreadable)
    for column in (Column.RESISTANCE, Column.RHOA):
        edited = _without_outdated(edited, texts, column)
    return edited


def carried_down(readings: Readings, row: int) -> Readings:
    """With the blank cells of a row taken from the row above, in the columns that carry down."""
    cells = readings.cells.copy()
    for column in (each for each in readings.columns if row and each.record.carried):
        if np.isnan(cells[row, column]) and (row, column) not in readings.unreadable:
            cells[row, column] = cells[row - 1, column]
    return replace(readings, cells=cells)


def corrected_down(before: Readings, after: Readings, row: int, column: Column) -> Readings:
    """`after`, with a length that was corrected in this cell also in the rows that carried it."""
    if not (column.record.carried and column.measure is LENGTH and row < len(before)):
        return after
    cells = after.cells.copy()
    carried = np.logical_and.accumulate(before.cells[row:, column] == before.cells[row, column])
    if not np.isnan(cells[row, column]):
        cells[row + np.flatnonzero(carried), column] = cells[row, column]
    return replace(after, cells=cells)


def with_blank_rows(readings: Readings, before: int, count: int) -> Readings:
    return _rearranged(readings, np.insert(np.arange(len(readings)), before, [_BLANK] * count))


def without_rows(readings: Readings, rows: Collection[int]) -> Readings:
    return _rearranged(readings, np.setdiff1d(np.arange(len(readings)), list(rows)))


def sorted_rows(readings: Readings) -> Readings:
    """By azimuth, then spacing, then MN. Rows with no spacing go last."""
    keys = [readings.mn2, readings.spacing]
    if readings.array.record.has_segments and not readings.array.has_mn:
        keys.reverse()  # Each length of dipole is read through all of its spacings.
    if readings.array.has_mn and len(np.unique(readings.segment[readings.segment < 0])) > 1:
        # With no MN written, only the order of the rows tells the segments apart.
        keys.append(-np.minimum(readings.segment, 0))
    keys += [readings.azimuth, np.isnan(readings.spacing)]
    return _rearranged(readings, np.lexsort(keys))


def toggled(readings: Readings, rows: Sequence[int]) -> Readings:
    """With these rows switched off, or on if all of them are off."""
    chosen = [row for row in rows if row < len(readings)]
    enabled = readings.enabled.copy()
    enabled[chosen] = not enabled[chosen].any()
    return replace(readings, enabled=enabled)


def repeated_at_azimuths(
    readings: Readings, azimuths: Sequence[float], spacing_first: bool = False
) -> Readings:
    """With a blank row for each spacing at each azimuth, where there is none yet.

    Rows with no azimuth take the first. With `spacing_first`, the array is turned through every
    azimuth before the spacing changes.
    """
    if not readings.placed.any():
        raise InputError(Message("row.no_spacings"))
    cells = readings.cells.copy()
    cells[readings.placed & np.isnan(cells[:, Column.AZIMUTH]), Column.AZIMUTH] = azimuths[0]
    placings = cells[:, (*readings.array.columns, Column.AZIMUTH)]
    places = [tuple(row) for row in np.nan_to_num(placings, nan=np.inf).tolist()]
    spreads = {places[row][:-1]: row for row in np.flatnonzero(readings.placed).tolist()}
    present = set(places)
    missing = [(s, a) for a in azimuths for s in spreads if (*s, a) not in present]
    added = cells[[spreads[spread] for spread, _ in missing]]
    added[:, MEASUREMENTS] = np.nan
    added[:, Column.AZIMUTH] = [azimuth for _, azimuth in missing]
    grown = replace(
        readings,
        cells=np.vstack([cells, added]),
        enabled=np.append(readings.enabled, np.ones(len(added), dtype=bool)),
    )
    turn = (grown.cells[:, Column.AZIMUTH] - azimuths[0]) % 360
    keys = [turn, grown.mn2, grown.spacing] if spacing_first else [turn]
    return _rearranged(grown, np.lexsort(keys))


def _without_outdated(
    readings: Readings, texts: Mapping[tuple[int, Column], str], column: Column
) -> Readings:
    """Blank a stored R or ρa that can be derived, if its sources were typed or it only repeats."""
    cells = readings.cells.copy()
    stored, cells[:, column] = cells[:, column].copy(), np.nan
    bare = replace(readings, cells=cells.copy())
    derived = bare.resistance if column is Column.RESISTANCE else bare.rhoa
    typed = {row for (row, other), text in texts.items() if other is column and text.strip()}
    sources = MEASUREMENTS[: MEASUREMENTS.index(column)]
    for row in {row for (row, other), text in texts.items() if other in sources and text.strip()}:
        repeats = np.isclose(stored[row], derived[row], rtol=1e-9, atol=0)
        if derived[row] > 0 and (repeats or row not in typed):
            stored[row] = np.nan
    cells[:, column] = stored
    return replace(readings, cells=cells)


def _rearranged(readings: Readings, order: Ints) -> Readings:
    """The rows at these indices; `_BLANK` makes a new one."""
    cells = np.vstack([readings.cells, np.full(len(Column), np.nan)])
    moved = {old: new for new, old in enumerate(order.tolist())}
    return replace(
        readings,
        cells=cells[order],
        enabled=np.append(readings.enabled, True)[order],
        unreadable={
            (moved[row], column): text
            for (row, column), text in readings.unreadable.items()
            if row in moved
        },
    )
