"""The shifts of MN segments: which are fitted, which are held, and what the overlaps measure.

A shift is the factor by which uneven ground at M and N multiplies a whole segment. Segments that
share spacings form a *chain*. Only their ratios can be known, so one of each chain stays put.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule
from stratohm.core.forward.response import computed_values

Shifts = tuple[tuple[float, float], ...]
"""As `Model.shifts`."""

# No field sheet has more. Beyond this, the changes of MN are not segments.
_MOST_SEGMENTS = 60
# In ln spacing.
_SAME_SPACING = 0.001
# In ln ρa. A lesser step that a model leaves at an overlap moves no depth by much.
_LEAST_STEP = 0.05
# A step is real at this many standard deviations. A misfit beyond the ordinary noise of field
# readings may come from the shifts themselves, and so does not excuse them.
_STEP_DEVIATIONS, _ORDINARY_NOISE = 3.0, 0.05


@dataclass(frozen=True)
class ShiftPlan:
    """A segment that is in neither has a shift of 1."""

    fitted: tuple[float, ...] = ()
    """Segment keys, ascending."""
    held: Shifts = ()


def shift_plan(readings: Readings, settings: Settings, dragged: Shifts = ()) -> ShiftPlan:
    """What every kind of fit does with the shifts. `dragged` are those of its starting model."""
    match settings.shifts:
        case ShiftRule.FITTED:
            return ShiftPlan(fitted=tuple(shifted_segments(readings, settings.fixed_segment)))
        case ShiftRule.OVERLAPS:
            return ShiftPlan(held=overlap_shifts(readings, settings.fixed_segment))
        case ShiftRule.NONE:
            return ShiftPlan(held=dragged)


def shifted_segments(readings: Readings, fixed: float | None = None) -> list[float]:
    """The keys of the segments whose shifts the readings can decide, if `fixed` stays put."""
    chains = overlap_chains(readings)
    return sorted(key for chain in chains for key in chain if key != _fixed_in(chain, fixed))


def overlap_shifts(readings: Readings, fixed: float | None = None) -> Shifts:
    """The classical join: each segment is moved until it meets the next where they overlap.

    The ratio of two shifts is the geometric mean of the ratios of the two segments' readings at the
    spacings that they share. No model enters, so the step that a longer MN makes on a steep curve
    is taken for a shift too.
    """
    shifts = []
    for chain in overlap_chains(readings):
        levels = {chain[0]: 0.0}
        for step in _steps(readings, chain, np.log(readings.rhoa[distinct_rows(readings)])):
            levels[step.segment] = levels[step.other] + step.size
        stays = _fixed_in(chain, fixed)
        shifts += [(key, math.exp(levels[key] - levels[stays])) for key in chain if key != stays]
    return tuple(sorted(shifts))


def shift_caution(readings: Readings, settings: Settings, model: Model) -> Message | None:
    """Says so where the model's curve, with its shifts, does not step as the readings do.

    Fitted shifts then contradict the overlaps: they make up for a curve of the wrong shape. Shifts
    from the overlaps have then taken the effect of a longer MN, which the curve has already.
    It also says if the segment that was to stay put overlaps no other.
    """
    chains, rows = overlap_chains(readings), distinct_rows(readings)
    if settings.shifts is ShiftRule.NONE or not (chains and model.shifts):
        return None
    fixed = settings.fixed_segment
    if fixed is not None and not any(fixed in chain for chain in chains):
        stays = segment_name(chains[0][0])
        return Message("shift.cannot_stay", wanted=segment_name(fixed), stays=stays)
    with np.errstate(all="ignore"):
        off = np.log(readings.rhoa / computed_values(model, readings))[rows]
    if not np.isfinite(off).all():
        return None
    steps = [step for chain in chains for step in _steps(readings, chain, off)]
    if settings.shifts is ShiftRule.FITTED:
        chance = _STEP_DEVIATIONS * min(math.sqrt(np.mean(off**2)), _ORDINARY_NOISE)
        steps = [step for step in steps if abs(step.size) > chance * math.sqrt(2 / step.pairs)]
    worst = max(steps, key=lambda step: abs(step.size), default=None)
    if worst is None or abs(worst.size) <= _LEAST_STEP:
        return None
    segment, other = segment_name(worst.segment), segment_name(worst.other)
    if settings.shifts is ShiftRule.OVERLAPS:
        share = 100 * math.expm1(abs(worst.size))
        return Message("shift.mn_effect", segment=segment, other=other, share=share)
    shifts = dict(model.shifts)
    fitted = shifts.get(worst.segment, 1.0) / shifts.get(worst.other, 1.0)
    measured = fitted * math.exp(worst.size)
    return Message(
        "shift.contradicted", segment=segment, other=other, fitted=fitted, measured=measured
    )


def linked_segments(readings: Readings) -> list[float]:
    """The keys of the segments that overlap another, from the shortest MN to the longest."""
    keys = (key for chain in overlap_chains(readings) for key in chain)
    return sorted(keys, key=lambda key: (key > 0, abs(key)))


def segment_name(key: float) -> Message:
    return Message("shift.mn", mn2=key) if key > 0 else Message("shift.numbered", number=-key)


@lru_cache(maxsize=16)
def overlap_chains(readings: Readings) -> tuple[tuple[float, ...], ...]:
    """The keys of segments in use that are linked by overlaps, one tuple for each chain.

    The longest MN of a chain comes first. Each later segment overlaps an earlier.
    """
    if not readings.array.has_mn:
        return ()  # M and N move with every reading, so none share a shift.
    rows = distinct_rows(readings)
    segment, position = readings.segment[rows], np.log(readings.spacing[rows])
    keys = sorted(set(segment.tolist()))
    if not 1 < len(keys) <= min(_MOST_SEGMENTS, len(segment) // 2 + 1):
        return ()
    # With no MN written, segments that mostly overlap are really repeated readings.
    if keys[-1] < 0 and len(position) > 1.6 * len(set(position.tolist())):
        return ()
    member = segment == np.array(keys)[:, None]
    first = dict(zip(keys, np.where(member, position, np.inf).min(axis=1).tolist(), strict=True))
    last = dict(zip(keys, np.where(member, position, -np.inf).max(axis=1).tolist(), strict=True))
    waiting = sorted(keys, key=lambda key: (max(key, 0), last[key], -key), reverse=True)
    chains = []
    while waiting:
        chain = [waiting.pop(0)]
        for key in chain:
            linked = [
                other
                for other in waiting
                if max(first[key], first[other]) <= min(last[key], last[other]) + _SAME_SPACING
            ]
            chain += linked
            waiting = [other for other in waiting if other not in linked]
        chains.append(tuple(chain))
    return tuple(chain for chain in chains if len(chain) > 1)


def _fixed_in(chain: tuple[float, ...], fixed: float | None) -> float:
    return fixed if fixed is not None and fixed in chain else chain[0]


@lru_cache(maxsize=16)
def distinct_rows(readings: Readings) -> Ints:
    """The rows in use, less those that only copy another."""
    rows = np.flatnonzero(readings.used)
    columns = readings.segment, readings.spacing, np.nan_to_num(readings.azimuth), readings.rhoa
    written = zip(*(column[rows].tolist() for column in columns), strict=True)
    return np.fromiter(dict(zip(written, rows.tolist(), strict=True)).values(), np.intp)


@dataclass(frozen=True)
class _Step:
    """How far one segment's values lie above another's where they overlap."""

    segment: float
    other: float
    size: float
    pairs: int
    """How many pairs of readings measure it."""


def _steps(readings: Readings, chain: tuple[float, ...], values: Floats) -> list[_Step]:
    """From each segment to the earlier one that it overlaps most. One value per distinct row."""
    rows = distinct_rows(readings)
    segment, position = readings.segment[rows], np.log(readings.spacing[rows])
    azimuth = np.nan_to_num(readings.azimuth[rows])
    steps = []
    for index, key in enumerate(chain[1:], 1):
        # Among equals, the nearest in length of MN.
        others = sorted(chain[:index], key=lambda other: abs(other - key))
        found = [
            _gaps(segment == key, segment == each, position, azimuth, values) for each in others
        ]
        other, gaps = max(zip(others, found, strict=True), key=lambda pair: len(pair[1]))
        steps.append(_Step(key, other, float(gaps.mean()), len(gaps)))
    return steps


def _gaps(own: Bools, other: Bools, position: Floats, azimuth: Floats, values: Floats) -> Floats:
    """At the placements that both have; failing those, at the spacings within both their spans."""
    start = max(position[own].min(), position[other].min()) - _SAME_SPACING
    end = min(position[own].max(), position[other].max()) + _SAME_SPACING
    within = (own | other) & (position >= start) & (position <= end)
    if not within.any():
        return np.zeros(0)
    placement = np.round(position / _SAME_SPACING) + 1j * azimuth
    shared = np.intersect1d(placement[own & within], placement[other & within])
    if len(shared):
        first, second = (_means_at(shared, placement[each], values[each]) for each in (own, other))
    else:
        points = np.unique(position[within])
        first, second = (
            interpolated(points, position[each], values[each]) for each in (own, other)
        )
    return first - second


def _means_at(wanted: Floats, places: Floats, values: Floats) -> Floats:
    distinct, which = np.unique(places, return_inverse=True)
    return np.asarray(
        (np.bincount(which, values) / np.bincount(which))[distinct.searchsorted(wanted)]
    )


def interpolated(points: Floats, position: Floats, values: Floats) -> Floats:
    """Linear, through the mean of the values at each position."""
    places = np.unique(position)
    return np.asarray(np.interp(points, places, _means_at(places, position, values)))
