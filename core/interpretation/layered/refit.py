"""Least squares from a model that the user has typed or is dragging. Locks and bounds hold."""

from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.interpretation.layered.problem import cost_of, layered_problem, with_shifts
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import fit_from
from stratohm.core.inversion.following import next_frame


def refit(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Model:
    """The mildest good fit downhill from `model`. It never fits worse than `model` does."""
    observations = observations_for(sounding, model)
    progress(0)
    fit = fit_from(observations, model, model_logs(model)[None][:0], cost_of(observations, model))
    progress(1)
    return with_shifts(observations, fit.model)


def follow(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag that began at `anchor`.

    `model` is the last frame's, with the dragged value moved and locked.
    """
    if not sounding.readings.used.any():
        return model
    observations = observations_for(sounding, model)
    problem = layered_problem(observations, model)
    point = next_frame(problem, model_logs(anchor), cost_of(observations, anchor))
    return with_shifts(observations, problem.parameters.model(point))
