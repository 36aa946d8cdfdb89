"""What a run of numbers looks like, whatever its header says."""

import numpy as np

from stratohm.core.data.arrays import Floats

# Level layers cannot make a curve rise more steeply than 1 on log paper.
_IMPOSSIBLE_SLOPE = 1.1


def known(values: Floats) -> Floats:
    return values[~np.isnan(values)]


def mostly_rising(values: Floats) -> bool:
    steps = np.diff(known(values))
    return int((steps > 0).sum()) >= max(1, 2 * int((steps < 0).sum()))


def like_spacings(values: Floats) -> bool:
    values = known(values)
    if len(values) < 3 or np.mean(values > 0) < 0.75:
        return False
    values = values[values > 0]
    in_order = mostly_rising(values) or bool((np.diff(values) < 0).all())
    return in_order and bool(values.max() >= 2.5 * values.min())


def evenly_spaced(values: Floats) -> bool:
    steps = np.diff(known(values))
    return len(steps) > 1 and bool(steps[0] > 0 and np.allclose(steps, steps[0]))


def is_count(values: Floats) -> bool:
    """1, 2, 3, ... or 0, 1, 2, ..."""
    values = known(values)
    return evenly_spaced(values) and bool(values[0] in (0, 1) and values[1] == values[0] + 1)


def like_mn(values: Floats, spacing: Floats) -> bool:
    """Whether these could be the MN or MN/2 of those AB/2: smaller, and in steps or in ratio."""
    both = (values > 0) & (spacing > 0)
    if not both.any() or np.mean(values[both] <= spacing[both]) < 0.85:
        return False
    ratio = values[both] / spacing[both]
    in_steps = len(np.unique(values[both])) <= max(1, 0.6 * np.count_nonzero(spacing > 0))
    return bool(in_steps or np.ptp(np.log(ratio)) < 0.1)


def like_azimuths(values: Floats) -> bool:
    """Even steps that go round a half or a whole turn."""
    if len(values) < 3 or np.isnan(values).any() or not evenly_spaced(values):
        return False
    step, span = values[1] - values[0], np.ptp(values)
    return bool(5 <= step <= 90 and 0 <= values[0] <= step and {span, span + step} & {180, 360})


def agreement(first: Floats, second: Floats) -> float:
    """The typical |ln(first / second)|, which a few slips do not move; infinite with no pairs."""
    ratios = known(np.abs(np.log(np.abs(first / second))))
    ratios = ratios[np.isfinite(ratios)]
    return (
        float(np.mean(np.sort(ratios)[: max(1, 3 * len(ratios) // 4)])) if len(ratios) else np.inf
    )


def slope(spacing: Floats, values: Floats) -> float:
    """The median slope on log paper from row to row; NaN with too few rows."""
    usable = (spacing > 0) & (values > 0)
    run, rise = np.diff(np.log(spacing[usable])), np.diff(np.log(values[usable]))
    return float(np.median(rise[run > 0] / run[run > 0])) if (run > 0).sum() > 2 else np.nan


def rises_impossibly(spacing: Floats, rhoa: Floats) -> bool:
    return slope(spacing, rhoa) > _IMPOSSIBLE_SLOPE


def fresh_starts(spacing: Floats) -> list[int]:
    """The rows at which a whole new run of spacings begins, rather than an overlap."""
    falls = np.flatnonzero(spacing[1:] * 4 <= spacing[:-1]) + 1
    if not len(falls) or not mostly_rising(spacing):
        return []
    starts = [0]
    for row, end in zip(falls.tolist(), [*falls[1:].tolist(), len(spacing)], strict=True):
        before, after = known(spacing[starts[-1] : row]), known(spacing[row:end])
        if min(len(before), len(after)) < 4 or not 0 < after[0] <= 2 * before[:4].min():
            continue
        # One mistyped spacing is followed by a leap back; a new run climbs step by step.
        if after[1] < before[-1] and mostly_rising(before) and mostly_rising(after):
            starts.append(row)
    return starts[1:]
