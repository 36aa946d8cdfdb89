"""How many layers the readings support."""

import math
from collections.abc import Iterator

from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.problem import residuals_of
from stratohm.core.interpretation.layered.search import Fit
from stratohm.core.inversion.noise import HIGH_NOISE

_MOST_LAYERS = 10
# No instrument is this exact, and no other program's curve need be.
_LEAST_NOISE = 3e-4
# The χ² that each added layer must gain at least, and what any layering must gain on top of that.
_PRICE = 6.0
_FIRST_PRICE = 4.0
# Uniform ground that needs more noise than this has no benefit of the doubt, and layers need only
# meet Akaike's criterion.
_MOST_UNIFORM_NOISE = 1.2 * HIGH_NOISE
_LEAST_PRICE = 4.0


def climb(
    observations: Observations, ladder: Iterator[Fit], scatter: float, progress: Progress
) -> tuple[list[Fit], int]:
    """Fits from one layer up until more stop paying, and the fewest layers that are supported.

    `scatter` is that of the readings about a smooth curve.
    """
    fits, supported = [next(ladder)], 1
    while len(fits) < _MOST_LAYERS and is_determined(observations, len(fits) + 1):
        if len(fits) >= supported + _look_ahead(observations, fits[-1]):
            break
        progress(len(fits) / (len(fits) + 2))
        fits.append(next(ladder))
        while any(
            _pays(observations, fits[supported - 1], fit, scatter) for fit in fits[supported:]
        ):
            supported += 1
    return fits, supported


def is_determined(observations: Observations, layers: int) -> bool:
    """Whether there are as many readings as values to fit."""
    unknowns = 2 * layers - 1
    return unknowns <= observations.spacings and observations.freedom(unknowns) >= 0


def _look_ahead(observations: Observations, fit: Fit) -> int:
    """One more layer may not pay where two or three do, unless the residuals are just noise."""
    trend = observations.trend(observations.noise.weight * residuals_of(observations, fit.best))
    if trend > 0.3 or fit.least_cost > observations.count * HIGH_NOISE**2:
        return 3
    # Two layers cannot begin to fit an H or a K curve.
    return 1 if trend < -0.1 and len(fit.model.layers) > 2 else 2


def _pays(observations: Observations, fewer: Fit, more: Fit, scatter: float) -> bool:
    """Whether the added layers gain more than they would from fitting noise."""
    freedom = observations.freedom(len(more.best))
    noise = observations.noise.level(more.least_cost, freedom)
    saved = fewer.least_cost - more.least_cost
    if noise.level == observations.noise.stated:
        gain = saved / noise.level**2
    else:
        # This form of the F test is distributed as χ², however few the degrees of freedom.
        left = more.least_cost + max(freedom, 1) * _LEAST_NOISE**2
        gain = freedom * math.log1p(max(saved, 0) / left)
        # A few readings cannot prove that their noise is low. But a great misfit is noise only
        # as far as the readings really scatter; the rest is bends that are not yet fitted.
        gain = max(gain, saved / max(min(noise.level, scatter), HIGH_NOISE) ** 2)
    added = len(more.model.layers) - len(fewer.model.layers)
    # The Bayesian information criterion (Schwarz 1978), at two values a layer.
    price = added * max(_PRICE, 2 * math.log(observations.count))
    if len(fewer.model.layers) == 1:
        uniform = observations.noise.level(fewer.least_cost, observations.freedom(1))
        is_credible = uniform.level <= max(_MOST_UNIFORM_NOISE, scatter)
        price = price + _FIRST_PRICE if is_credible else added * _LEAST_PRICE
    return gain > price
