"""The readings as the sampler takes them: without blunders, in order, and no more than it needs."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.forward.isotropic import log_responses
from stratohm.core.forward.isotropic_operator import Operator, operator_for
from stratohm.core.interpretation.curve.observations import (
    Observations,
    observations_of,
    plain_observations,
)
from stratohm.core.interpretation.curve.segments import Shifts

# Readings whose errors wander together tell little more for being closer, so a denser curve is
# pooled into so many points. The widths that are tried are in ln spacing.
_MOST_POINTS = 48
_WIDTHS = np.geomspace(0.002, 10, 60)
# With more changes of MN than this, or one for every other reading, their steps are just scatter.
_MOST_SEGMENTS = 12
# In ln ρa, half the least scatter that is ever believed.
_ROUGH_ERROR = 0.005
# Layers differ by more than their curve does: by about this power of it.
_EXAGGERATION = 1.5


@dataclass(frozen=True, eq=False)
class Curve:
    """An array has one value for each point, by ascending reach."""

    operator: Operator
    logs: Floats
    """ln ρa, less the shifts that are held."""
    reach: Floats
    """As `Observations.reach`."""
    segment: Ints
    """0 for the segment that stays put, and for those whose shifts are held."""
    stated: Floats
    """The stated error as a fraction, or 0."""
    scatter: float
    set_aside: tuple[int, ...]
    """Rows of the sheet."""

    @classmethod
    def of(cls, readings: Readings, settings: Settings, dragged: Shifts) -> Self:
        data = observations_of(readings, settings, dragged)
        # As for the verdict, so that the program names one set of rows whatever the shifts.
        blunders = plain_observations(Sounding("", readings, settings=settings)).blunders
        kept, stated = ~blunders.wild, (data.noise.stated or 0) / data.noise.weight
        segment = _segments(data, settings)[kept]
        share, segment = _pooled(data.reach[kept], segment)
        # Both the readings and the model's response are pooled as plain means, which is exact.
        logs, reach = np.log(share @ np.exp(data.logs[kept])), share @ data.reach[kept]
        fine = operator_for(data.spread)
        operator = _quickest(Operator(fine.wavenumber, fine.matrix[:, kept] @ share.T), logs, reach)
        rows = data.rows_of(blunders.wild)
        return cls(operator, logs, reach, segment, share @ stated[kept], blunders.scatter, rows)


def _segments(data: Observations, settings: Settings) -> Ints:
    """`Curve.segment` for each datum. To fit no shifts does not take the steps out of a curve."""
    keys = data.segment
    distinct, segment = np.unique(keys, return_inverse=True)
    if settings.shifts is ShiftRule.OVERLAPS or len(distinct) > min(_MOST_SEGMENTS, len(keys) / 2):
        return np.zeros(len(keys), dtype=np.intp)
    stays = np.lexsort((-keys, data.reach, np.maximum(keys, 0), keys == settings.fixed_segment))[-1]
    held = np.isin(keys, [key for key, _ in data.held_shifts])
    return np.where(held, 0, (segment - segment[stays]) % len(distinct))


def _pooled(reach: Floats, segment: Ints) -> tuple[Floats, Ints]:
    """The share of each reading in each point, shape (points, readings); and their segments."""
    for width in _WIDTHS:
        cell = np.rint((reach - reach.min()) / width).astype(np.intp) * _MOST_SEGMENTS + segment
        cells, point = np.unique(cell, return_inverse=True)
        if len(cells) <= _MOST_POINTS:
            break
    members = point == np.arange(len(cells))[:, None]
    return members / members.sum(axis=1, keepdims=True), cells % _MOST_SEGMENTS


def _quickest(operator: Operator, logs: Floats, reach: Floats) -> Operator:
    """The rough operator, unless it errs over ground with contrasts such as this curve needs."""
    depth = np.linspace(reach.min() - 1, reach.max(), 8)
    rho = _EXAGGERATION * (np.interp(depth + 0.5, reach, logs) - logs.mean())
    trial = np.append(rho, np.log(np.diff(np.exp(depth[:-1]), prepend=0)))[None]
    rough = operator.roughened()
    with np.errstate(all="ignore"):
        error = np.abs(log_responses(trial, rough) - log_responses(trial, operator)).max()
    return rough if error < _ROUGH_ERROR else operator
