"""Least squares from a model that the user has typed or is dragging. Locks and bounds hold."""

import math
from functools import partial

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.layered.parameters import Parameters, model_logs
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import fit_from
from stratohm.core.inversion.least_squares import minimise, normal_equations

# During a drag, a value that strays from where it began by 1 in its logarithm costs as much as
# this share of the misfit, or of a misfit of 1 % if that is more.
_TETHER = 0.1
_LEAST_RMS = 0.01
# In one frame a logarithm moves by no more than this, plus so much for the RMS that the frame
# gains. A long pull is followed at once, and a slide to another valley takes several frames.
_LEAST_PACE, _PACE_PER_RMS = 0.1, 3.0
_FRAME_ITERATIONS = 6


def refit(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Model:
    """The mildest good fit downhill from `model`. It never fits worse than `model` does."""
    observations = observations_for(sounding, model)
    progress(0)
    logs = model_logs(model)[None]
    fit = fit_from(observations, model, logs[:0], float(observations.misfit.costs(logs)[0]))
    progress(1)
    return observations.with_shifts(fit.model)


def follow(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag that began at `anchor`.

    `model` is the last frame's, with the dragged value moved and locked. The free values are
    tethered to the anchor, so that they do not wander along a valley, and return with the mouse.
    """
    if not sounding.readings.used.any():
        return model
    observations = observations_for(sounding, model)
    misfit, parameters = observations.misfit, Parameters(model, observations.limits)
    home = model_logs(anchor)
    cost = max(float(misfit.costs(home[None])[0]), observations.count * _LEAST_RMS**2)
    tether = np.sqrt(_TETHER * cost) * np.eye(len(home))[None]

    def penalty(logs: Floats, rows: Ints) -> Floats:
        return normal_equations((logs - home) @ tether[0], tether)

    objective, start = misfit.objective(parameters, penalty), parameters.start[None]
    descend = partial(minimise, objective, start, iterations=_FRAME_ITERATIONS, tolerance=1e-5)
    found = descend(parameters.lower, parameters.upper)
    gain = max(objective(start, np.zeros(1, np.intp))[0, -1, -1] - found.costs[0], 0)
    pace = _LEAST_PACE + _PACE_PER_RMS * math.sqrt(gain / observations.count)
    if np.abs(found.points - start).max(initial=0) > pace:
        lower, upper = np.clip(
            start + np.array([[-pace], [pace]]), parameters.lower, parameters.upper
        )
        found = descend(lower, upper)
    return observations.with_shifts(parameters.model(found.best))
