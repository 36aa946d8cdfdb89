"""What is wrong or doubtful on a field sheet, row by row."""

import math

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Column, Readings

DISAGREEMENT = 0.02
# A rise must pass the 45° line by this much in ln ρa, so that noise alone does not raise a warning.
_RISE_ALLOWANCE = 0.05

_COLUMN_NAMES: dict[Column, Message | str] = {
    Column.MN2: "MN/2",
    Column.AZIMUTH: Message("row.azimuth"),
    Column.VOLTAGE: "V",
    Column.CURRENT: "I",
    Column.RESISTANCE: "R",
    Column.RHOA: "ρa",
    Column.ERROR: Message("row.error"),
}


def column_name(array: Array, column: Column) -> Message | str:
    return _COLUMN_NAMES.get(column, array.spacing_name)


def row_problems(readings: Readings) -> dict[int, Message]:
    """Why each bad row is left out of the fit. A row that only awaits its reading is not bad."""
    started = readings.measured | (~readings.placed & ~np.isnan(readings.spacing))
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
    warnings, rise = _disagreements(readings), Message("row.steep_rise")
    for row in steep_rises(readings) if rises else ():
        first = warnings.get(row)
        warnings[row] = Message("row.both", first=first, second=rise) if first else rise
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
    """Rows reached by a rise steeper than 45° from the last spacing of their MN and azimuth.

    The rise must pass the 45° line by `allowance`, in ln ρa.
    """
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
    return sorted(rows[order][1:][steep].tolist())


def _disagreements(readings: Readings) -> dict[int, Message]:
    with np.errstate(all="ignore"):
        derived = readings.geometric_factor * np.abs(readings.resistance)
        apart = np.abs(readings.cells[:, Column.RHOA] / derived - 1) > DISAGREEMENT
    return {
        row: Message("row.disagrees", stored=float(readings.rhoa[row]), derived=float(derived[row]))
        for row in np.flatnonzero(apart & readings.valid).tolist()
    }


def _place(readings: Readings, row: int) -> Message | int:
    name, spacing = readings.array.spacing_name, float(readings.spacing[row])
    azimuth = float(readings.cells[row, Column.AZIMUTH])
    if math.isnan(spacing):
        return row + 1
    if math.isnan(azimuth) or not readings.is_azimuthal:
        return Message("row.at_spacing", row=row + 1, name=name, spacing=spacing)
    return Message("row.at_azimuth", row=row + 1, name=name, spacing=spacing, azimuth=azimuth)


def _problem(readings: Readings, row: int) -> Message:
    cells, name = readings.cells[row], readings.array.spacing_name
    for column in Column:
        if (text := readings.unreadable.get((row, column))) is not None:
            text = text if len(text) <= 30 else f"{text[:29]}…"
            return Message("row.no_number", name=column_name(readings.array, column), text=text)
    if math.isnan(cells[Column.SPACING]):
        return Message("row.missing", name=name)
    written_rhoa = not math.isnan(cells[Column.RHOA])
    must_be_positive = [Column.SPACING, *([Column.MN2] if readings.array.has_mn else [])]
    if not written_rhoa:
        must_be_positive += [Column.VOLTAGE, Column.CURRENT, Column.RESISTANCE]
    for column in (*must_be_positive, Column.RHOA, Column.ERROR):
        if cells[column] <= 0:
            code = "row.zero" if cells[column] == 0 else "row.negative"
            return Message(code, name=column_name(readings.array, column))
    if readings.mn2[row] >= readings.spacing[row]:
        return Message("row.mn_too_long", name=name)
    if not readings.placed[row]:
        return Message("row.out_of_range", name=name, low=LENGTH_RANGE[0], high=LENGTH_RANGE[1])
    if readings.has_azimuths and math.isnan(cells[Column.AZIMUTH]):
        return Message("row.missing", name=Message("row.the_azimuth"))
    if not written_rhoa and math.isnan(readings.resistance[row]):
        return Message("row.missing", name="V" if math.isnan(cells[Column.VOLTAGE]) else "I")
    if not written_rhoa and math.isnan(readings.mn2[row]):
        return Message("row.needs_mn")
    return Message("row.impossible")
