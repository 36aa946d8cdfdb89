"""Koefoed's direct interpretation: layers stripped one by one from the resistivity transform.

Over two layers the modified kernel G = (T − ρ₁)/(T + ρ₁) is κ exp(−2kh), so ln|G| is a line in k
that gives the top layer's thickness and the next resistivity. The line ends where it would leave
the confidence limits of a point. T is then reduced to the next boundary, and so on down.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.model import Model
from stratohm.core.data.model_edits import split
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.hankel import Grid, filter_weights
from stratohm.core.interpretation.observations import Observations
from stratohm.core.interpretation.resample import STEP, resampled_curve

DIRECT_NAME = "Koefoed direct"

# Points added to either end of the curve for the filter.
_EXTENSION = 40
# The slope at the end of the curve fades by this factor per added point.
_FADE = 0.8
_GREATEST_REFLECTION = 0.99


@dataclass(frozen=True, eq=False)
class Step:
    """One stripped layer. The arrays run over `DirectResult.wavenumber`."""

    log_kernel: Floats
    """ln|G|; NaN where the layers above hide it."""
    low: Floats
    """−inf where the limits of G straddle zero."""
    high: Floats
    on_line: Bools
    slope: float
    intercept: float
    resistivity: float
    thickness: float


@dataclass(frozen=True, eq=False)
class DirectResult:
    model: Model
    wavenumber: Floats
    """In 1/m, falling."""
    transform: Floats
    steps: tuple[Step, ...]
    """One for each boundary that was found. Any more that were asked for have no contrast."""


def direct_interpretation(sounding: Sounding, layers: int | None = None) -> DirectResult:
    """Needs no starting model. With no `layers`, it takes as many as the transform shows."""
    confidence = sounding.settings.confidence
    if not 0 < confidence < 100:
        raise InputError(f"The confidence p must lie between 0 and 100 %, not {confidence:g}.")
    observations = Observations.of(sounding.readings, sounding.settings)
    curve = resampled_curve(sounding.readings, sounding.settings.fit_shifts)
    spacing = sounding.readings.spacing[sounding.readings.used]
    wavenumber = np.exp(np.mean(np.log(spacing) - observations.reach)) / curve.spacing
    transform = _transform(np.log(curve.rhoa))
    steps, basement = _stripped(wavenumber, transform, curve.rhoa[0], confidence / 100, layers)
    model = Model.from_values(
        [*(step.resistivity for step in steps), basement],
        [step.thickness for step in steps],
        DIRECT_NAME,
    )
    while len(model.layers) < (layers or 0):
        model = split(model, len(model.layers) - 1)
    return DirectResult(observations.with_shifts(model), wavenumber, transform, tuple(steps))


def _transform(level: Floats) -> Floats:
    """T at k = 1/s, from ln ρa at the resampled spacings s."""
    last = level[-3:]
    slope = min((last[-1] - last[0]) / max(len(last) - 1, 1), STEP)
    tail = level[-1] + slope * np.cumsum(_FADE ** np.arange(1, _EXTENSION + 1))
    extended = np.exp(np.concatenate([np.full(_EXTENSION, level[0]), level, tail]))
    transform = np.correlate(extended, _transform_filter())
    # T averages ρa over all spacings. Only a wild curve rings enough to take it further out.
    return np.asarray(np.clip(transform, extended.min() / 2, extended.max() * 2))


@lru_cache(maxsize=1)
def _transform_filter() -> Floats:
    """For T(k) = ∫ ρa(s) J₁(ks) ds/s."""
    grid = Grid(-_EXTENSION, 2 * _EXTENSION + 1, STEP)
    weights = filter_weights(grid, np.ones(1), order=1)[0] / grid.wavenumber
    weights[0] += 1 - weights.sum()
    return np.asarray(weights)


def _stripped(
    wavenumber: Floats, transform: Floats, top: float, confidence: float, layers: int | None
) -> tuple[list[Step], float]:
    """The steps, and the resistivity that is left below them."""
    limits = np.outer([1 / (1 + confidence), 1, 1 + confidence], transform)
    kernel, resistivity = (limits - top) / (limits + top), float(top)
    steps: list[Step] = []
    first = 0
    while len(steps) + 1 < (layers or MAX_LAYERS):
        step = _line(wavenumber, kernel, first, resistivity)
        if step is None:
            break
        steps.append(step)
        first = int(np.flatnonzero(step.on_line)[-1]) + 1
        reflection = min(math.exp(min(step.intercept, 0)), _GREATEST_REFLECTION)
        reflection = math.copysign(reflection, kernel[1, first - 1])
        resistivity *= (1 + reflection) / (1 - reflection)
        # The Pekeris recursion downwards, written for G.
        lowered = np.clip(kernel * np.exp(np.minimum(-step.slope * wavenumber, 50)), -1, 1)
        kernel = (lowered - reflection) / (1 - reflection * lowered)
    return steps, resistivity


def _line(wavenumber: Floats, kernel: Floats, first: int, resistivity: float) -> Step | None:
    """The longest line that stays within its points' limits, from the point `first` or later."""
    signed = kernel[0] * kernel[2] > 0
    with np.errstate(divide="ignore"):
        magnitude = np.log(np.abs(kernel))
    centre = np.where(np.abs(kernel[1]) < 1, magnitude[1], np.nan)
    low, high = np.where(signed, magnitude.min(axis=0), -np.inf), magnitude.max(axis=0)
    usable = np.flatnonzero(signed & (high < 0))
    usable = usable[usable >= first]
    for skipped in range(len(usable) - 1):
        points = usable[skipped:]
        k, y, weight = wavenumber[points], centre[points], (high[points] - low[points]) ** -2
        total, kk, ky, sum_k, sum_y = np.cumsum(weight * [k**0, k * k, k * y, k, y], axis=1)[:, 1:]
        slope = (total * ky - sum_k * sum_y) / (total * kk - sum_k**2)
        intercept = (sum_y - slope * sum_k) / total
        lines = intercept[:, None] + slope[:, None] * k
        inside = (lines >= low[points]) & (lines <= high[points])
        inside &= kernel[1, points] * kernel[1, points[0]] > 0
        holds = (inside | ~np.tri(*inside.shape, 1, dtype=bool)).all(axis=1) & (slope < 0)
        if holds[0]:
            last = len(holds) - 1 if holds.all() else int(np.argmin(holds)) - 1
            on_line = np.zeros(len(wavenumber), dtype=bool)
            on_line[points[: last + 2]] = True
            line = float(slope[last]), float(intercept[last])
            return Step(centre, low, high, on_line, *line, resistivity, -line[0] / 2)
    return None
