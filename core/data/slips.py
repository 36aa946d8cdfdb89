"""Slips of the pen that a field sheet gives away, each with the change that would mend it.

From one row to the next, ln ρa moves by about the slope of the curve nearby. What is left over is a
jump. A row that jumps by a power of ten and back has a misplaced decimal mark; rows that jump by a
thousand are in volts or amperes; and a lasting jump upwards in K·V/I is an MN that was made longer
without being entered, since K goes as 1/MN.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Column, Readings

_DECADE = math.log(10)
# In ln ρa. Noise and MN shifts seldom reach the first, and a slip is within the second of its size.
_LEAST_JUMP, _NEAR = math.log(1.8), 0.4
_SLOPES = (-2.0, 1.0)
_ODD_LENGTH = 0.12  # counts against an MN/2 that does not begin with 1, 2 or 5
_ROUND_LENGTHS = np.outer(10.0 ** np.arange(-2, 4), [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8]).ravel()


@dataclass(frozen=True)
class Slip:
    rows: tuple[int, ...]
    column: Column
    values: tuple[float, ...]
    """What those cells should hold."""
    cause: Message
    remedy: Message
    """A short command, for a button."""

    def mended(self, readings: Readings) -> Readings:
        cells = readings.cells.copy()
        cells[self.rows, self.column] = self.values
        return replace(readings, cells=cells)


def likely_slips(readings: Readings) -> list[Slip]:
    """In the order of their first rows. Each is judged with those before it mended."""
    slips: list[Slip] = []
    azimuth = np.nan_to_num(readings.azimuth)
    for line in set(azimuth[readings.used].tolist()):
        rows, after = np.flatnonzero(readings.used & (azimuth == line)), -1
        while len(rows) > 2 and (slip := _first_slip(readings, rows, after)):
            slips.append(slip)
            readings, after = slip.mended(readings), slip.rows[0]
    return sorted(slips, key=lambda slip: slip.rows)


def _first_slip(readings: Readings, rows: Ints, after: int) -> Slip | None:
    if slip := _wrong_spacing(readings, rows[rows >= after]):
        return slip
    jumps = _jumps(readings, rows)
    for place in np.flatnonzero(np.abs(jumps) > _LEAST_JUMP).tolist():
        if (np.abs(jumps[:place][-2:] + jumps[place]) < _NEAR).any() or _is_dip(
            readings, rows[max(place - 2, 0) : place + 3]
        ):
            continue  # The curve only comes back from a stray reading.
        # With nothing before it, the first row is the odd one if the next two agree.
        is_first = place == 0 and abs(jumps[1]) < _LEAST_JUMP and len(rows) > 3
        # Nobody writes microvolts by mistake, so it is the rows before such a rise that are volts.
        is_first |= abs(jumps[place] - 3 * _DECADE) < 2 * _NEAR and _is_voltage(
            readings, rows, place
        )
        start, jump = (0, -jumps[place]) if is_first else (place + 1, jumps[place])
        back = np.flatnonzero(np.abs(jumps[start:] + jump) < 2 * _NEAR)
        run = rows[start : start + back[0] + 1] if len(back) else rows[start:]
        if run[0] > after and (
            slip := (None if is_first else _unentered_mn(readings, rows[start - 1], run, jump))
            or _wrong_scale(readings, rows, run, jump)
        ):
            return slip
    return None


def _is_dip(readings: Readings, five: Ints) -> bool:
    """Whether only the middle one lies low: the fall into it may have passed for the curve's."""
    spacing, rhoa = np.log(readings.spacing[five]), np.log(readings.rhoa[five])
    if len(five) < 5 or (np.diff(spacing) <= 0).any():
        return False
    others = [0, 1, 3, 4]
    apart = rhoa - np.polyval(np.polyfit(spacing[others], rhoa[others], 2), spacing)
    return bool(apart[2] < -_LEAST_JUMP and np.abs(apart[others]).max() < _NEAR / 4)


def _is_voltage(readings: Readings, rows: Ints, place: int) -> bool:
    return _source(readings, rows, int(rows[place + 1]), 3) is Column.VOLTAGE


def _jumps(readings: Readings, rows: Ints) -> Floats:
    """For each step, the change of ln ρa beyond what the steps beside it lead one to expect."""
    spacing, rhoa = np.log(readings.spacing[rows]), np.log(readings.rhoa[rows])
    run, rise = np.diff(spacing), np.diff(rhoa)
    with np.errstate(all="ignore"):
        slopes = rise / run
    is_gentle = (run > 0) & (slopes > 1.5 * _SLOPES[0]) & (slopes < 1.5 * _SLOPES[1])
    gentle, jumps = np.flatnonzero(is_gentle), np.zeros(len(run))
    # A gentle fall may yet be the way into a stray reading.
    for step in np.flatnonzero(~is_gentle | ~np.append(is_gentle[1:], True)).tolist():
        beside = [*gentle[gentle < step][-1:], *gentle[gentle > step][:1]]
        if len(same := np.flatnonzero(spacing[: step + 1] == spacing[step + 1])) and run[step] <= 0:
            jumps[step] = rhoa[step + 1] - rhoa[same[-1]]  # An overlap should read the same.
        else:
            slope = np.clip(slopes[beside].mean(), *_SLOPES) if beside else 0
            jumps[step] = rise[step] - slope * run[step]
    return jumps


def _wrong_spacing(readings: Readings, rows: Ints) -> Slip | None:
    """One that is out of order, and would be in order with its decimal mark moved."""
    spacings = readings.cells[rows, Column.SPACING].tolist()
    for row, before, own, following in zip(
        rows[1:].tolist(), spacings, spacings[1:], spacings[2:], strict=False
    ):
        for value in (own / 10, own * 10):
            if before < value < following and not before <= own <= following:
                return _one_cell(readings, row, Column.SPACING, value)
    return None


def _unentered_mn(readings: Readings, previous: int, run: Ints, jump: float) -> Slip | None:
    row, mn2 = int(run[0]), readings.mn2
    is_overlap = readings.spacing[row] <= readings.spacing[previous]
    if not (
        readings.array.has_mn
        and np.isnan(readings.cells[row, Column.RHOA])
        and mn2[row] == mn2[previous]
        and 0 < jump < 2 * _DECADE - _NEAR
        and (is_overlap or len(run) > 1)
    ):
        return None
    later = mn2[row:][mn2[row:] > mn2[row]][:1]
    lengths = np.concatenate([later, _ROUND_LENGTHS[readings.spacing[row] > _ROUND_LENGTHS]])
    with np.errstate(all="ignore"):
        factors = readings.array.geometric_factor(
            np.full(len(lengths), readings.spacing[row]), lengths
        )
        apart = np.nan_to_num(
            np.abs(np.log(factors / readings.geometric_factor[row]) + jump), nan=9
        )
    apart += _ODD_LENGTH * ~np.isin(
        np.round(lengths / 10 ** np.floor(np.log10(lengths)), 6), (1, 2, 5)
    )
    # The MN that is entered further down may simply have been entered late.
    best = 0 if len(later) and apart[0] < _NEAR / 2 else int(np.argmin(apart))
    length, same = float(lengths[best]), run[mn2[run] == mn2[row]]
    return Slip(
        tuple(same.tolist()),
        Column.MN2,
        (length,) * len(same),
        Message("slip.mn", length=length),
        Message("slip.set_mn", length=length, row=row + 1),
    )


def _wrong_scale(readings: Readings, rows: Ints, run: Ints, jump: float) -> Slip | None:
    decades = round(jump / _DECADE)
    if not decades or abs(jump - decades * _DECADE) > _NEAR * abs(decades) ** 0.5:
        return None
    column = _source(readings, rows, int(run[0]), decades)
    scale = 10.0 ** (decades if column is Column.CURRENT else -decades)
    values = tuple(float(f"{each * scale:.12g}") for each in readings.cells[run, column].tolist())
    if np.isnan(values).any():
        return None
    if scale == 1000 and column in (Column.VOLTAGE, Column.CURRENT):
        code = "volts" if column is Column.VOLTAGE else "amperes"
        remedy = Message(f"slip.from_{code}", count=len(run))
        return Slip(tuple(run.tolist()), column, values, Message(f"slip.{code}"), remedy)
    return _one_cell(readings, int(run[0]), column, values[0]) if len(run) == 1 else None


def _source(readings: Readings, rows: Ints, row: int, decades: int) -> Column:
    """The cell that ρa came from. Of V and I, it is I if that is as far from the usual current."""
    for column in (Column.RHOA, Column.RESISTANCE):
        if not np.isnan(readings.cells[row, column]):
            return column
    currents = readings.cells[rows, Column.CURRENT]
    usual = currents[rows < row][-1:] if row > rows[0] else currents[1:2]
    apart = np.log10(np.abs(usual[0] / readings.cells[row, Column.CURRENT]))
    return Column.CURRENT if apart / decades > 0.65 else Column.VOLTAGE


def _one_cell(readings: Readings, row: int, column: Column, value: float) -> Slip:
    name, shown = readings.array.column_name(column), column.measure.shown(value)
    cause = Message("slip.decimal", name=name, value=shown)
    remedy = Message("slip.set", name=name, value=shown)
    return Slip((row,), column, (value,), cause, remedy)
