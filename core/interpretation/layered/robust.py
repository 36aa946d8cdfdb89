"""The observations that a sounding's settings ask for, with wild readings distrusted if need be.

Trust is judged once, against a smooth model. So it is the same for every layer count and every
frame of a drag, and the costs of different models can be compared.
"""

from functools import lru_cache

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.curve.observations import Observations, observations_of
from stratohm.core.interpretation.layered.occam import smooth_fits
from stratohm.core.interpretation.layered.problem import residuals_of
from stratohm.core.inversion.noise import robust_deviation

# A reading this many standard deviations off counts as half of one.
_HALF_TRUST = 3.0
_LEAST_NOISE = 0.01
_FEWEST_READINGS = 6
# The smooth model's stiffness over the variance of the noise, round by round. It starts stiff,
# so that it cannot bend to a wild reading before that has lost its weight.
_STIFFNESS = (4.0, 2.0, 1.0, 0.5, 0.3, 0.2, 0.2)


def observations_for(sounding: Sounding, model: Model | None = None) -> Observations:
    """If the settings ask for no shifts, those of `model` are held."""
    plain = observations_of(sounding.readings, sounding.settings, model.shifts if model else ())
    return (
        _trusted(plain) if sounding.settings.robust and plain.count >= _FEWEST_READINGS else plain
    )


@lru_cache(maxsize=8)
def _trusted(plain: Observations) -> Observations:
    trusted, logs, noise = plain, None, 0.1
    for stiffness in _STIFFNESS:
        fits = smooth_fits(trusted, np.array([stiffness * noise**2]), logs)
        logs = fits.logs[0]
        residuals = plain.noise.weight * residuals_of(trusted, logs)
        noise = robust_deviation(residuals, plain.freedom(fits.unknowns[0]))
        noise = max(noise, plain.noise.stated or _LEAST_NOISE)
        trusted = plain.trusting(1 / (1 + (residuals / (_HALF_TRUST * noise)) ** 4))
    return trusted
