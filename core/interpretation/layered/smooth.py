"""The smoothest ground that fits the readings to their noise (Occam's inversion)."""

import numpy as np

from stratohm.core.data.model import Model, Origin
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.occam import SmoothFits, smooth_fits
from stratohm.core.interpretation.layered.parameters import model_from_logs
from stratohm.core.interpretation.layered.problem import with_shifts
from stratohm.core.interpretation.layered.robust import observations_for

# Per reading, from nearly uniform ground to nearly no smoothing.
_STIFFNESS = np.geomspace(3, 1e-8, 13)
_LEAST_NOISE = 0.003


def smooth_model(sounding: Sounding, progress: Progress = ignore_progress) -> Model:
    """Shifts are fitted, or else held as in the sounding's model. Locks do not apply."""
    observations = observations_for(sounding, sounding.model)
    progress(0)
    stiffness = observations.count * _STIFFNESS
    fits = smooth_fits(observations, stiffness)
    target = _target_cost(observations, fits)
    chosen = int(np.argmax(fits.costs <= target))
    progress(0.7)
    if chosen:
        between = np.geomspace(stiffness[chosen - 1], stiffness[chosen], 9)[1:]
        fits = smooth_fits(observations, between, fits.logs[chosen])
        chosen = int(np.argmax(fits.costs <= max(target, fits.costs[-1])))
    progress(1)
    return with_shifts(observations, model_from_logs(fits.logs[chosen])).made_by(Origin.SMOOTH)


def _target_cost(observations: Observations, fits: SmoothFits) -> float:
    """What the noise alone would cost. The fit that cross-validates best shows that noise."""
    freedom = np.array([observations.freedom(unknowns) for unknowns in fits.unknowns])
    judge = int(np.argmin(fits.costs / np.maximum(freedom, 1e-3) ** 2))
    noise = observations.noise.level(fits.costs[judge], freedom[judge])
    level = max(noise.level, _LEAST_NOISE) if noise.is_estimated else noise.level
    return max(observations.freedom(1) * level**2, 1.05 * float(fits.costs[judge]))
