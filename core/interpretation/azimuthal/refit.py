"""Refitting a model with anisotropic layers, in full or for one frame of a drag."""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.grouping import direction_count
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.azimuthal.problem import Observations, Problem, observations_of
from stratohm.core.interpretation.azimuthal.wild_readings import without_wild_readings
from stratohm.core.inversion.least_squares import Objective, minimise

# The share of the misfit that it costs to move one value by a factor of e, or by a radian.
_REFIT_PULL = 5e-4
_DRAG_PULL = 1e-2


def refit_anisotropic(
    sounding: Sounding, model: Model, progress: Progress = ignore_progress
) -> Model:
    """The best fit near `model` that keeps its locks, bounds, dips and tensor shapes."""
    observations, parameters = _prepared(sounding, model)
    starts = _starts(parameters)
    best = parameters.start
    for done, tolerance in enumerate((1e-3, 1e-5)):
        progress(done / 2)
        problem = Problem.near(observations, parameters, starts, tolerance)
        objective = _pulled(problem, parameters.start, _REFIT_PULL)
        best = minimise(objective, starts, parameters.lower, parameters.upper).best
        starts = np.stack([best, parameters.start])
        observations = observations.with_line_factors(problem.residual(best))
    progress(1)
    return problem.model(best)


def follow_anisotropic(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag: the dragged value is locked in `model`, and `anchor` is where it began.

    What the readings do not decide stays near the anchor, so the model moves smoothly.
    """
    observations, parameters = _prepared(sounding, model)
    home = parameters.vector_of(anchor)
    problem = Problem.near(observations, parameters, np.stack([home, parameters.start]), 1e-3)
    solutions = minimise(
        _pulled(problem, home, _DRAG_PULL),
        parameters.start[None],
        parameters.lower,
        parameters.upper,
        iterations=14,
        tolerance=1e-5,
    )
    return problem.model(solutions.best)


def _prepared(sounding: Sounding, model: Model) -> tuple[Observations, FabricParameters]:
    """One direction says nothing of the fabric; two give λ, if the strike is taken as known."""
    readings, settings = without_wild_readings(sounding).readings, sounding.settings
    observations = observations_of(readings, settings, () if settings.fit_shifts else model.shifts)
    directions = direction_count(readings.azimuth[readings.used])
    held = [Quantity.STRIKE] * (directions < 3) + [Quantity.COEFFICIENT] * (directions < 2)
    return observations, FabricParameters(model, observations.limits, held)


def _starts(parameters: FabricParameters) -> Floats:
    """The model, and each fabric turned: with a wrong strike, λ falls to 1 and is stuck there."""
    starts = [parameters.start]
    for size, strike in zip(parameters.sizes, parameters.strikes, strict=True):
        if parameters.lower[strike] < parameters.upper[strike]:
            for turn in np.radians([0, 45, 90, -45]):
                start = parameters.start.copy()
                start[strike] += turn
                start[size] = max(start[size], 0.2)
                starts.append(start)
    return np.array(starts)


def _pulled(problem: Problem, home: Floats, pull: float) -> Objective:
    """The misfit times 1 + pull · distance² from `home`, which is the same at any noise level."""
    strikes = problem.parameters.strikes

    def objective(vectors: Floats, _: Ints) -> Floats:
        equations = problem.equations(vectors)
        offset = vectors - home
        offset[:, strikes] = (offset[:, strikes] + np.pi / 2) % np.pi - np.pi / 2
        stiffness = pull * equations[:, -1, -1]
        equations *= (1 + pull * (offset**2).sum(axis=1))[:, None, None]
        equations[:, :-1, -1] += stiffness[:, None] * offset
        equations[:, :-1, :-1] += stiffness[:, None, None] * np.eye(len(home))
        return equations

    return objective
