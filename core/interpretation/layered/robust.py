"""The observations that a sounding's settings ask for, with wild readings distrusted if need be.

Trust is judged once, against a smooth model. So it is the same for every layer count and every
frame of a drag, and the costs of different models can be compared.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.interpretation.curve.noise import robust_deviation
from stratohm.core.interpretation.curve.observations import Observations, Shifts
from stratohm.core.interpretation.layered.occam import smooth_fits

# A reading this many standard deviations off counts as half of one.
_HALF_TRUST = 3.0
# That of a reading six standard deviations off.
_BLUNDER_WEIGHT = 0.25
_LEAST_NOISE = 0.01
_FEWEST_READINGS = 6
# The smooth model's stiffness over the variance of the noise, round by round. It starts stiff,
# so that it cannot bend to a wild reading before that has lost its weight.
_STIFFNESS = (4.0, 2.0, 1.0, 0.5, 0.3, 0.2, 0.2)


def observations_for(sounding: Sounding, model: Model | None = None) -> Observations:
    """If shifts are not fitted, those of `model` are held."""
    held = model.shifts if model and not sounding.settings.fit_shifts else ()
    return _observations(sounding.readings, sounding.settings, held)


def without_blunders(sounding: Sounding) -> Observations | None:
    """The robust observations, if they all but ignore a reading that the sounding's own trust."""
    if sounding.settings.robust:
        return None
    plain = observations_for(sounding)
    trusted = _observations(sounding.readings, replace(sounding.settings, robust=True), ())
    return trusted if (trusted.weight / plain.weight).min() < _BLUNDER_WEIGHT else None


@lru_cache(maxsize=8)
def _observations(readings: Readings, settings: Settings, held: Shifts) -> Observations:
    plain = Observations.of(readings, settings, held)
    if not settings.robust or plain.count < _FEWEST_READINGS:
        return plain
    trusted, logs, noise = plain, None, 0.1
    for stiffness in _STIFFNESS:
        fits = smooth_fits(trusted, np.array([stiffness * noise**2]), logs)
        logs = fits.logs[0]
        residuals = plain.weight * trusted.residuals(logs)
        noise = robust_deviation(residuals, plain.freedom(fits.unknowns[0]))
        noise = max(noise, plain.stated_noise or _LEAST_NOISE)
        trusted = plain.trusting(1 / (1 + (residuals / (_HALF_TRUST * noise)) ** 4))
    return trusted
