"""What is wrong or doubtful on a field sheet, row by row."""

import math

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.numbers import format_number
from stratohm.core.data.readings import Column, Readings

DISAGREEMENT = 0.02
# A rise must pass the 45° line by this much in ln ρa, so that noise alone does not raise a warning.
_RISE_ALLOWANCE = 0.05

_COLUMN_NAMES = {
    Column.MN2: "MN/2",
    Column.AZIMUTH: "azimuth",
    Column.VOLTAGE: "V",
    Column.CURRENT: "I",
    Column.RESISTANCE: "R",
    Column.RHOA: "ρa",
    Column.ERROR: "error",
}


def column_name(array: Array, column: Column) -> str:
    return _COLUMN_NAMES.get(column, array.spacing_name)


def row_problems(readings: Readings) -> dict[int, str]:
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
    cause = ""
    if problems := row_problems(readings):
        row = min(problems)
        cause = f": in row {row + 1}, {problems[row]}"
    raise InputError(f"There are no readings in use to interpret{cause}.")


def row_warnings(readings: Readings) -> dict[int, str]:
    """Doubts about rows that stay in the fit."""
    warnings = _disagreements(readings)
    for row in steep_rises(readings):
        rise = "the curve rises more steeply than 45°, which level layers cannot cause"
        warnings[row] = f"{warnings[row]}; {rise}" if row in warnings else rise
    return warnings


def reading_sentences(readings: Readings) -> list[str]:
    """Every problem and warning as a sentence that names its row."""
    problems = {row: f"{cause}; it is left out" for row, cause in row_problems(readings).items()}
    return [
        f"{row_label(readings, row)}: {cause}."
        for row, cause in sorted((row_warnings(readings) | problems).items())
    ]


def row_label(readings: Readings, row: int) -> str:
    spacing = format_number(readings.spacing[row], 5)
    azimuth = format_number(readings.cells[row, Column.AZIMUTH], 4) if readings.is_azimuthal else ""
    bearing = f", {azimuth}°" if azimuth else ""
    place = f" ({readings.array.spacing_name} = {spacing} m{bearing})" if spacing else ""
    return f"Row {row + 1}{place}"


def steep_rises(readings: Readings) -> list[int]:
    """Rows reached by a rise steeper than 45° from the last spacing of their MN and azimuth."""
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
    steep = same_curve & (run > 0) & (rise > run + _RISE_ALLOWANCE)
    return sorted(rows[order][1:][steep].tolist())


def _disagreements(readings: Readings) -> dict[int, str]:
    with np.errstate(all="ignore"):
        derived = readings.geometric_factor * np.abs(readings.resistance)
        apart = np.abs(readings.cells[:, Column.RHOA] / derived - 1) > DISAGREEMENT
    return {
        row: f"the stored ρa of {format_number(readings.rhoa[row], 5)} is used, "
        f"but K·V/I gives {format_number(derived[row], 5)}"
        for row in np.flatnonzero(apart & readings.valid).tolist()
    }


def _problem(readings: Readings, row: int) -> str:
    cells, name = readings.cells[row], readings.array.spacing_name
    for column in Column:
        if (text := readings.unreadable.get((row, column))) is not None:
            text = text if len(text) <= 30 else f"{text[:29]}…"
            return f"{column_name(readings.array, column)} “{text}” is not a number"
    if math.isnan(cells[Column.SPACING]):
        return f"{name} is missing"
    written_rhoa = not math.isnan(cells[Column.RHOA])
    must_be_positive = [Column.SPACING, *([Column.MN2] if readings.array.has_mn else [])]
    if not written_rhoa:
        must_be_positive += [Column.VOLTAGE, Column.CURRENT, Column.RESISTANCE]
    for column in (*must_be_positive, Column.RHOA, Column.ERROR):
        if cells[column] <= 0:
            sign = "zero" if cells[column] == 0 else "negative"
            return f"{column_name(readings.array, column)} is {sign}"
    if readings.mn2[row] >= readings.spacing[row]:
        return f"MN/2 must be less than {name}"
    if not readings.placed[row]:
        return f"{name} must lie between {LENGTH_RANGE[0]:g} and {LENGTH_RANGE[1]:,.0f} m"
    if readings.has_azimuths and math.isnan(cells[Column.AZIMUTH]):
        return "the azimuth is missing"
    if not written_rhoa and math.isnan(readings.resistance[row]):
        return "V is missing" if math.isnan(cells[Column.VOLTAGE]) else "I is missing"
    if not written_rhoa and math.isnan(readings.mn2[row]):
        return "MN/2 is needed to compute ρa"
    return "ρa is beyond the range of any ground"
