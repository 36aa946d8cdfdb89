"""What is wrong or doubtful on a field sheet, row by row."""

import math
from collections.abc import Iterator
from functools import reduce

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.slips import likely_slips

DISAGREEMENT = 0.02
# A rise must pass the 45° line by this much in ln ρa, so that noise alone does not raise a warning.
_RISE_ALLOWANCE = 0.05


def row_problems(readings: Readings) -> dict[int, Message]:
    """Why each bad row is left out of the fit. A row that only awaits its reading is not bad."""
    laid_out = ~np.isnan(readings.cells[:, readings.array.record.required]).any(axis=1)
    started = readings.measured | (~readings.placed & laid_out)
    started[[row for row, _ in readings.unreadable]] = True
    return {
        row: _problem(readings, row) for row in np.flatnonzero(started & ~readings.valid).tolist()
    }


def require_readings(readings: Readings) -> None:
    """Refuse a sounding with no reading in use, and say what is wrong with its first bad row."""
    if readings.used.any():
        return
    if problems := row_problems(readings):
        row = min(problems)
        raise InputError(Message("row.none_usable", row=row + 1, cause=problems[row]))
    raise InputError(Message("row.none_in_use"))


def row_warnings(readings: Readings, rises: bool = True) -> dict[int, Message]:
    """Doubts about rows that stay in the fit; with `rises`, also about those that rise steeply."""
    warnings, slips = _disagreements(readings), likely_slips(readings)
    causes = [(slip.rows[0], slip.cause) for slip in slips]
    if rises:
        # A slip makes a steep rise too, but that would be no news.
        mended = reduce(lambda sheet, slip: slip.mended(sheet), slips, readings)
        causes += ((row, Message(code)) for row, code in _blamed_rises(mended).items())
    for row, cause in (*causes, *_bad_chargeabilities(readings)):
        first = warnings.get(row)
        warnings[row] = Message("row.both", first=first, second=cause) if first else cause
    return warnings


def reading_sentences(readings: Readings, rises: bool = True) -> list[Message]:
    """Every problem and warning as a sentence that names its row."""
    sentences = {
        row: Message("row.doubtful", row=row_label(readings, row), cause=cause)
        for row, cause in row_warnings(readings, rises).items()
    } | {
        row: Message("row.left_out", row=row_label(readings, row), cause=cause)
        for row, cause in row_problems(readings).items()
    }
    return [sentences[row] for row in sorted(sentences)]


def row_label(readings: Readings, row: int) -> Message:
    """A row's number and place, to begin a sentence."""
    return Message("row.label", place=_place(readings, row))


def row_mention(readings: Readings, row: int) -> Message:
    """As `row_label`, within a sentence."""
    return Message("row.mention", place=_place(readings, row))


def steep_rises(readings: Readings, allowance: float = _RISE_ALLOWANCE) -> list[int]:
    """The rows to blame for a rise steeper than 45° between spacings of one MN and azimuth.

    The rise must pass the 45° line by `allowance`, in ln ρa.
    """
    return sorted(_blamed_rises(readings, allowance))


def _blamed_rises(readings: Readings, allowance: float = _RISE_ALLOWANCE) -> dict[int, str]:
    """The row that is reached, unless the one before is a dip: the curve falls into it, and does
    not fall back after the rise."""
    if not readings.array.record.rises_gently:
        return {}
    rows = np.flatnonzero(readings.used)
    segment, spacing = readings.segment[rows], readings.spacing[rows]
    if len(np.unique(segment)) == len(np.unique(spacing)):
        # MN grows with every spacing, so there are no segments to keep apart.
        segment = np.zeros(len(rows))
    azimuth = np.nan_to_num(readings.azimuth[rows])
    order = np.lexsort((spacing, segment, azimuth))
    run = np.diff(np.log(spacing[order]))
    rise = np.diff(np.log(readings.rhoa[rows][order]))
    same_curve = (np.diff(segment[order]) == 0) & (np.diff(azimuth[order]) == 0)
    steep = same_curve & (run > 0) & (rise > run + allowance)
    falls = np.where(same_curve, -rise, 0)
    blamed = {}
    for step in np.flatnonzero(steep).tolist():
        into, after = falls[max(step - 1, 0) : step].sum(), falls[step + 1 : step + 2].sum()
        is_dip = into > max(after, rise[step] / 2)
        blamed[int(rows[order][step + (not is_dip)])] = "row.dip" if is_dip else "row.steep_rise"
    return blamed


def _disagreements(readings: Readings) -> dict[int, Message]:
    with np.errstate(all="ignore"):
        derived = np.abs(readings.geometric_factor * readings.resistance)
        apart = np.abs(readings.cells[:, Column.RHOA] / derived - 1) > DISAGREEMENT
    return {
        row: Message("row.disagrees", stored=float(readings.rhoa[row]), derived=float(derived[row]))
        for row in np.flatnonzero(apart & readings.valid).tolist()
    }


def _bad_chargeabilities(readings: Readings) -> Iterator[tuple[int, Message]]:
    column, unit = Column.CHARGEABILITY, readings.chargeability_unit
    for row in np.flatnonzero(np.abs(readings.cells[:, column]) >= unit.limit).tolist():
        if readings.valid[row]:
            yield row, Message("row.chargeability_too_large", limit=unit.limit, unit=unit.value)
    for row, other in readings.unreadable:
        if other is column and readings.valid[row]:
            yield row, Message("row.only_rhoa", cause=_no_number(readings, row, column))


def _place(readings: Readings, row: int) -> Message | int:
    name, spacing = readings.array.spacing_name, float(readings.spacing[row])
    azimuth = float(readings.cells[row, Column.AZIMUTH])
    if math.isnan(spacing):
        return row + 1
    if math.isnan(azimuth) or not readings.is_azimuthal:
        return Message("row.at_spacing", row=row + 1, name=name, spacing=spacing)
    return Message("row.at_azimuth", row=row + 1, name=name, spacing=spacing, azimuth=azimuth)


def _name(readings: Readings, column: Column) -> Message | str:
    """Within a sentence."""
    name = readings.array.column_name(column)
    return name if isinstance(name, str) else Message(f"row.{column.key}")


def _no_number(readings: Readings, row: int, column: Column) -> Message:
    text = readings.unreadable[row, column]
    text = text if len(text) <= 30 else f"{text[:29]}…"
    return Message("row.no_number", name=_name(readings, column), text=text)


def _misplacement(readings: Readings, row: int) -> Message:
    array, cells = readings.array, readings.cells[row]
    if array.has_mn and readings.mn2[row] >= readings.spacing[row]:
        return Message("row.mn_too_long", name=array.spacing_name)
    for column in array.columns:
        low, high = column.record.limits
        if cells[column] < low or cells[column] > high:
            code = "row.out_of_range" if column.measure is LENGTH else "row.number_out_of_range"
            return Message(code, name=_name(readings, column), low=low, high=high)
    if math.isnan(readings.spacing[row]):
        return Message("row.no_signal")
    low, high = LENGTH_RANGE
    return Message("row.out_of_range", name=array.spacing_name, low=low, high=high)


def _problem(readings: Readings, row: int) -> Message:
    cells = readings.cells[row]
    for column in readings.essential_columns:
        if (row, column) in readings.unreadable:
            return _no_number(readings, row, column)
    for column in readings.array.record.required:
        if math.isnan(cells[column]):
            return Message("row.missing", name=_name(readings, column))
    written_rhoa = not math.isnan(cells[Column.RHOA])
    # A written ρa is used, whatever the signs of its sources.
    unused = (Column.VOLTAGE, Column.CURRENT, Column.RESISTANCE) if written_rhoa else ()
    for column in readings.columns:
        if column.record.positive and column not in unused and cells[column] <= 0:
            code = "row.zero" if cells[column] == 0 else "row.negative"
            return Message(code, name=_name(readings, column))
    if not readings.placed[row]:
        return _misplacement(readings, row)
    if readings.has_azimuths and math.isnan(cells[Column.AZIMUTH]):
        return Message("row.missing", name=Message("row.the_azimuth"))
    if not written_rhoa and math.isnan(readings.resistance[row]):
        return Message("row.missing", name="V" if math.isnan(cells[Column.VOLTAGE]) else "I")
    if not written_rhoa and math.isnan(readings.geometric_factor[row]):
        return Message("row.needs_mn")
    return Message("row.impossible")
