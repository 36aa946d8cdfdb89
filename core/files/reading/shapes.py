"""What a run of numbers looks like, whatever its header says."""

import math
from itertools import groupby, pairwise
from operator import itemgetter

import numpy as np

from stratohm.core.data.arrays import Floats

# Level layers cannot make a curve rise more steeply than 1 on log paper; the rest is for noise.
IMPOSSIBLE_SLOPE = 1.1
# Two columns agree if they are this close in ln. Sheets round K and ρa to two or three digits.
AGREES = 0.03
# Over a whole sounding, the median slope of a real curve seldom passes this.
_GENTLE_SLOPE = 0.75


def known(values: Floats) -> Floats:
    return values[~np.isnan(values)]


def agreement(first: Floats, second: Floats) -> float:
    """The typical |ln(first / second)|, which a few slips do not move; infinite with no pairs."""
    ratios = np.abs(np.log(np.abs(first / second)))
    ratios = np.sort(ratios[np.isfinite(ratios)])[: max(1, 3 * np.isfinite(ratios).sum() // 4)]
    return float(ratios.mean()) if len(ratios) else math.inf


def fixed_ratio(first: Floats, second: Floats) -> float | None:
    """That of `first` to `second`, if it is the same on nearly every row."""
    ratios = np.abs(first / second)
    ratios = ratios[np.isfinite(ratios) & (ratios > 0)]
    ratio = float(np.median(ratios)) if len(ratios) else math.nan
    return ratio if agreement(first, ratio * second) < AGREES else None


def rounded(exact: Floats) -> Floats:
    """The round lengths that these were, before they were worked out from a rounded K."""
    found = exact
    for figures in (4, 3, 2):
        near = np.array([float(f"{value:.{figures}g}") for value in exact.tolist()])
        found = np.where(np.abs(near / exact - 1) < 0.006, near, found)
    return found


def mostly_rising(values: Floats) -> bool:
    steps = np.diff(known(values))
    return int((steps > 0).sum()) >= max(1, 2 * int((steps < 0).sum()))


def like_spacings(values: Floats) -> bool:
    """Positive, in order but for overlaps, and spanning enough to make a curve."""
    values = known(values)
    if len(values) < 3 or np.mean(values > 0) < 0.75:
        return False
    values = values[values > 0]
    in_order = mostly_rising(values) or bool((np.diff(values) < 0).all())
    return in_order and bool(values.max() >= 2.5 * values.min())


def evenly_spaced(values: Floats) -> bool:
    values = known(values)
    steps = values[1:] - values[:-1]
    return len(steps) > 1 and bool(steps[0] > 0 and np.ptp(steps) <= 1e-5 * steps[0])


def is_count(values: Floats) -> bool:
    """1, 2, 3, ... or 0, 1, 2, ..., perhaps starting again."""
    values = known(values)
    if len(values) < 3 or values[0] not in (0, 1) or values[2] != values[0] + 2:
        return False
    return bool(((np.diff(values) == 1) | (values[1:] == values[0])).all())


def in_steps(values: Floats) -> bool:
    """Whether each value is mostly kept for several rows, as MN is."""
    return len(np.unique(known(values))) <= max(1, 0.6 * len(values))


def like_mn(values: Floats, spacing: Floats) -> bool:
    """Whether these could be the MN or MN/2 of those AB/2: smaller, and in steps, in ratio, or
    growing with them in round numbers."""
    both = (values > 0) & (spacing > 0)
    if not both.any() or np.mean(values[both] <= spacing[both]) < 0.85:
        return False
    if in_steps(np.where(both, values, np.nan)[spacing > 0]):
        return True
    values, spacing = values[both], spacing[both]
    grows = (np.diff(values) * np.diff(spacing) >= 0).all() and digits(values) <= digits(
        spacing
    ) + 1
    return bool(grows or np.ptp(np.log(values / spacing)) < 0.1)


def is_level(values: Floats) -> bool:
    """Like the heights along a line, which differ less than the readings of any sounding."""
    return bool(np.nanmax(values) < 1.1 * np.nanmin(values))


def digits(values: Floats) -> float:
    """The mean count of significant digits. Lengths are chosen round; readings are not."""
    texts = (
        f"{value:.6e}"[:8].replace(".", "").rstrip("0") for value in np.abs(known(values))[:50]
    )
    return float(np.mean([len(text) for text in texts] or [0]))


def like_azimuths(values: Floats) -> bool:
    """Even steps that go round a half or a whole turn."""
    if len(values) < 3 or np.isnan(values).any() or not evenly_spaced(values):
        return False
    step, span = values[1] - values[0], np.ptp(values)
    return bool(5 <= step <= 90 and 0 <= values[0] <= step and {span, span + step} & {180, 360})


def slope(spacing: Floats, values: Floats) -> float:
    """The median slope on log paper from row to row; NaN with too few rows."""
    usable = (spacing > 0) & (np.abs(values) > 0)
    run, rise = np.diff(np.log(spacing[usable])), np.diff(np.log(np.abs(values[usable])))
    moved = run != 0
    return float(np.median(rise[moved] / run[moved])) if moved.sum() > 2 else math.nan


def like_a_curve(spacing: Floats, values: Floats) -> bool:
    """Whether the values change from row to row, but smoothly: unlike a current or a temperature,
    which keep to a few values or jump about."""
    usable = (spacing > 0) & (values > 0)
    if (
        usable.sum() < max(3, 0.8 * len(known(values)))
        or np.mean(np.diff(values[usable]) == 0) > 0.3
    ):
        return False
    logs = np.log(values[usable][np.unique(spacing[usable], return_index=True)[1]])
    return len(logs) < 6 or bool(np.median(np.abs(np.diff(logs, 2))) < 0.25 * np.ptp(logs))


def jumps_with_mn(spacing: Floats, factor: Floats, values: Floats) -> bool | None:
    """Where MN grows, a resistance jumps against K, while ρa carries on. None if MN never does."""
    votes = []
    grown = np.diff(np.log(factor / spacing**2)) < -0.5
    for row in np.flatnonzero(grown)[:20] + 1:
        earlier = [row - 1, *np.flatnonzero(spacing[:row] == spacing[row])][-1]
        step, change = np.log(
            np.abs([values[row] / values[earlier], factor[row] / factor[earlier]])
        )
        if change < -0.4 and np.isfinite(step):
            votes.append(abs(step + change) < abs(step))
    return bool(votes[0]) if len(set(votes)) == 1 else None


def like_resistances(
    spacing: Floats, factor: Floats, values: Floats, is_headed: bool = False
) -> bool | None:
    """Whether the values are V/I rather than ρa, where their shape tells. `factor` is K.

    A bare column is seldom V/I, but under an unknown word it is as likely as ρa.
    """
    steepest = 1.0 if is_headed else _GENTLE_SLOPE
    if (jumps := jumps_with_mn(spacing, factor, values)) is not None:
        return jumps
    written = np.abs(known(values))
    if not np.isfinite(factor).any() or not slope(spacing, factor * values) < steepest:
        return False
    # Few grounds fall twentyfold to under 1 Ω·m, but nearly all resistances do.
    return True if written[-1] < min(1, written[0] / 20) else None


def fresh_starts(spacing: Floats) -> list[int]:
    """The rows at which a new run of spacings begins, rather than an overlap: where they leap back
    to their start, or turn and retrace their steps."""
    values = spacing.tolist()
    steps = [(row, b > a) for row, (a, b) in enumerate(pairwise(values)) if b > a or b < a]
    runs = ((rises, [row for row, _ in run]) for rises, run in groupby(steps, itemgetter(1)))
    # An overlap is one step back, and a slip makes two at most.
    legs = [(rises, rows) for rises, rows in runs if len(rows) > 2]
    turns = []
    for (rises, before), (again, after) in pairwise(legs):
        if rises != again:
            between = np.nan_to_num(
                spacing[before[-1] : after[0] + 2] * (1 if rises else -1), nan=-np.inf
            )
            turns.append(before[-1] + int(np.argmax(between)) + 1)
    starts = list(turns)
    for place, (start, stop) in enumerate(pairwise([0, *turns, len(values)] if legs else [])):
        rises = legs[0][0] == (place % 2 == 0)
        leaps = _leaps_back(spacing[start:stop] if rises else spacing[start:stop][::-1])
        starts += [start + leap if rises else stop - leap for leap in leaps]
    return sorted(starts)


def _leaps_back(spacing: Floats) -> list[int]:
    falls = (np.flatnonzero(spacing[1:] * 4 <= spacing[:-1]) + 1).tolist()
    starts = [0]
    for row, end in pairwise([*falls, len(spacing)]):
        before, after = known(spacing[starts[-1] : row]), known(spacing[row:end])
        if min(len(before), len(after)) < 4 or not 0 < after[0] <= 2 * before[:4].min():
            continue
        # One mistyped spacing is followed by a leap back; a new run climbs step by step.
        if after[1] < before[-1] and mostly_rising(before) and mostly_rising(after):
            starts.append(row)
    return starts[1:]
