"""Least squares from a model that the user has typed or is dragging. Locks and bounds hold."""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.least_squares import minimise, normal_equations
from stratohm.core.interpretation.parameters import Parameters, model_logs
from stratohm.core.interpretation.robust import observations_for
from stratohm.core.interpretation.search import fit_from

# During a drag, a value that strays from where it began by 1 in its logarithm costs as much as
# this share of the misfit, or of a misfit of 1 % if that is more.
_TETHER = 0.1
_LEAST_RMS = 0.01
_FRAME_ITERATIONS = 8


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
    tethered to the anchor, so that they neither wander along a valley nor leap to another.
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

    solutions = minimise(
        misfit.objective(parameters, penalty),
        parameters.start[None],
        parameters.lower,
        parameters.upper,
        iterations=_FRAME_ITERATIONS,
        tolerance=1e-5,
    )
    return observations.with_shifts(parameters.model(solutions.best))
