"""How many layers the readings support."""

import math
from collections.abc import Iterator

from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.noise import noise_from
from stratohm.core.interpretation.observations import Observations
from stratohm.core.interpretation.search import Fit

_MOST_LAYERS = 10
# No instrument is this exact, and no other program's curve need be.
_LEAST_NOISE = 3e-4
# The χ² that each added layer must gain, and what any layering must gain on top of that.
_PRICE = 6.5
_FIRST_PRICE = 4.0


def climb(
    observations: Observations, ladder: Iterator[Fit], progress: Progress, at_least: int = 1
) -> tuple[list[Fit], int]:
    """Fits from one layer up until more stop paying, and the fewest layers that are supported."""
    fits, supported = [next(ladder)], 1
    while len(fits) < _MOST_LAYERS and _is_determined(observations, len(fits) + 1):
        if len(fits) >= max(supported + 2, at_least):
            break
        progress(len(fits) / (len(fits) + 2))
        fits.append(next(ladder))
        while any(_pays(observations, fits[supported - 1], fit) for fit in fits[supported:]):
            supported += 1
    return fits, supported


def _is_determined(observations: Observations, layers: int) -> bool:
    unknowns = 2 * layers - 1
    spare = 0 if observations.stated_noise else 1
    return unknowns <= observations.spacings and observations.freedom(unknowns) >= spare


def _pays(observations: Observations, fewer: Fit, more: Fit) -> bool:
    """Whether the added layers gain more than they would from fitting noise."""
    freedom = observations.freedom(len(more.best))
    floor = max(freedom, 1) * _LEAST_NOISE**2
    noise = noise_from(more.least_cost, freedom, observations.stated_noise)
    if noise.is_estimated:
        # This form of the F test is distributed as χ², however few the degrees of freedom.
        gain = freedom * math.log((fewer.least_cost + floor) / (more.least_cost + floor))
    else:
        gain = (fewer.least_cost - more.least_cost) / noise.level**2
    price = max(_PRICE, 2 * math.log(observations.count))
    added = len(more.model.layers) - len(fewer.model.layers)
    return gain > price * added + (_FIRST_PRICE if len(fewer.model.layers) == 1 else 0)
