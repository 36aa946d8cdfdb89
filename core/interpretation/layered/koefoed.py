"""Koefoed's direct interpretation: layers stripped one by one from the resistivity transform.

Over two layers the modified kernel G = (T − ρ₁)/(T + ρ₁) is κ exp(−2kh), so ln|G| is a line in k
that gives the top layer's thickness and the next resistivity. The line ends where it would leave
the confidence limits of a point. T is then reduced to the next boundary, and so on down.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_LAYERS, RESISTIVITY_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.hankel import Grid, filter_weights
from stratohm.core.interpretation.curve.observations import observations_of
from stratohm.core.interpretation.curve.resample import STEP, resampled_curve
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.interpretation.layered.problem import residuals_of, with_shifts

# Points added to either end of the curve for the filter.
_EXTENSION = 40
# The slope at the end of the curve fades by this factor per added point.
_FADE = 0.8
# |κ| is less than 1, but the line over an extreme contrast may end a little above that.
_GREATEST_REFLECTION, _GREATEST_INTERCEPT = 0.999, 0.05
# Each stripped layer leaves its error in the reduced transform. Without this allowance for it, that
# error would be read as more layers at the bottom.
_INHERITED_SLACK = 2.0
# Limits narrower than a curve's scatter let the lines follow that scatter. If the result misses by
# more than this RMS in percent, wider limits are tried, and taken if they leave this share of it.
_ROUGH_RMS, _WIDENINGS, _WORTH_WIDENING = 12.0, (2, 4, 8), 0.6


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
    confidence: float
    """The p that was used, in percent: wider than asked if the curve was too rough for that."""


def direct_interpretation(sounding: Sounding, layers: int | None = None) -> DirectResult:
    """Needs no starting model. With no `layers`, it takes as many as the transform shows."""
    confidence = sounding.settings.confidence
    if not 0 < confidence < 100:
        raise InputError(Message("interpret.bad_confidence", given=confidence))
    observations = observations_of(sounding.readings, sounding.settings)
    curve = resampled_curve(sounding.readings, sounding.settings)
    wavenumber = np.exp(np.mean(np.log(observations.spacing) - observations.reach)) / curve.spacing
    transform = _transform(np.log(curve.rhoa))

    def attempt(p: float) -> tuple[float, DirectResult]:
        steps, model = _stripped(wavenumber, transform, curve.rhoa[0], p / 100, layers)
        rms = 100 * math.sqrt(np.mean(residuals_of(observations, model_logs(model)) ** 2))
        return rms, DirectResult(model, wavenumber, transform, steps, p)

    rms, result = attempt(confidence)
    for factor in _WIDENINGS:
        if rms > _ROUGH_RMS:
            wider_rms, wider = attempt(confidence * factor)
            if wider_rms < _WORTH_WIDENING * rms:
                rms, result = wider_rms, wider
    model = _padded(result.model, layers or 0, 1 / wavenumber[-1])
    return replace(result, model=with_shifts(observations, model).made_by(Origin.DIRECT))


def _padded(model: Model, layers: int, reach: float) -> Model:
    """With copies of the last layer, down to about `reach`, if there are fewer than `layers`."""
    missing = max(layers - len(model.layers), 0)
    thickness = np.full(missing, np.clip(reach / (missing + 1), *LENGTH_RANGE))
    resistivity = np.pad(model.resistivity, (0, missing), mode="edge")
    return Model.from_values(resistivity, [*model.thickness, *thickness])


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
) -> tuple[tuple[Step, ...], Model]:
    limits = np.outer([1 / (1 + confidence), 1, 1 + confidence], transform)
    kernel, resistivity = (limits - top) / (limits + top), float(top)
    steps: list[Step] = []
    first = 0
    while len(steps) + 1 < (layers or MAX_LAYERS):
        slack = math.inf if len(steps) + 2 == layers else _INHERITED_SLACK if steps else 0
        step = _line(wavenumber, kernel, first, resistivity, slack)
        if step is None:
            break
        steps.append(step)
        first = int(np.flatnonzero(step.on_line)[-1]) + 1
        reflection = min(math.exp(min(step.intercept, 0)), _GREATEST_REFLECTION)
        reflection = math.copysign(reflection, kernel[1, first - 1])
        resistivity *= (1 + reflection) / (1 - reflection)
        resistivity = min(max(resistivity, RESISTIVITY_RANGE[0]), RESISTIVITY_RANGE[1])
        # The Pekeris recursion downwards, written for G.
        lowered = np.clip(kernel * np.exp(np.minimum(-step.slope * wavenumber, 50)), -1, 1)
        kernel = (lowered - reflection) / (1 - reflection * lowered)
    resistivities = [*(step.resistivity for step in steps), resistivity]
    thicknesses = [step.thickness for step in steps]
    return tuple(steps), Model.from_values(resistivities, thicknesses)


def _line(
    wavenumber: Floats, kernel: Floats, first: int, resistivity: float, slack: float
) -> Step | None:
    """The longest line that stays within its points' limits, from the point `first` or later.

    `kernel` holds the lower limit of G, G itself and its upper limit. A line through all the points
    that are left is taken if it misses none by more than `slack` times the width of its limits.
    """
    signed = kernel[0] * kernel[2] > 0
    with np.errstate(divide="ignore"):
        magnitude = np.log(np.abs(kernel))
    centre = np.where((magnitude[1] < 0) & (kernel[1] != 0), magnitude[1], np.nan)
    low, high = np.where(signed, magnitude.min(axis=0), -np.inf), magnitude.max(axis=0)
    usable = np.flatnonzero(signed & (magnitude[1] < 0) & (high > low))
    usable = usable[usable >= first]
    for skipped in range(len(usable) - 1):
        points = usable[skipped:]
        k, y, width = wavenumber[points], centre[points], high[points] - low[points]
        slope, intercept = _growing_regressions(k, y, width**-2)
        lines = intercept[:, None] + slope[:, None] * k
        one_sign = kernel[1, points] * kernel[1, points[0]] > 0
        inside = (lines >= low[points]) & (lines <= high[points]) & one_sign
        holds = (inside | ~np.tri(len(slope), len(k), 1, dtype=bool)).all(axis=1)
        holds = np.logical_and.accumulate(holds)
        holds[-1] |= one_sign.all() and (np.abs(lines[-1] - y) <= slack * width).all()
        holds &= (slope < 0) & (intercept < _GREATEST_INTERCEPT)
        if holds.any():
            last = np.flatnonzero(holds)[-1]
            on_line = np.zeros(len(wavenumber), dtype=bool)
            on_line[points[: last + 2]] = True
            line = float(slope[last]), float(intercept[last])
            thickness = min(max(-line[0] / 2, LENGTH_RANGE[0]), LENGTH_RANGE[1])
            return Step(centre, low, high, on_line, *line, resistivity, thickness)
    return None


def _growing_regressions(x: Floats, y: Floats, weight: Floats) -> tuple[Floats, Floats]:
    """The slopes and intercepts of the lines through the first 2, 3, ... points."""
    total, xx, xy, sum_x, sum_y = np.cumsum(weight * [x**0, x * x, x * y, x, y], axis=1)[:, 1:]
    # Where one point has all the weight, rounding leaves nothing of the determinant.
    slope = (total * xy - sum_x * sum_y) / np.maximum(total * xx - sum_x**2, 1e-15 * total * xx)
    return slope, (sum_y - slope * sum_x) / total
