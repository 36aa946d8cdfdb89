"""Refitting a model with anisotropic layers, in full or for one frame of a drag."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.grouping import direction_count
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.azimuthal.problem import problem_near, residual_at, shifted_model
from stratohm.core.interpretation.azimuthal.wander import wander_kinds
from stratohm.core.interpretation.azimuthal.wild_readings import without_wild_readings
from stratohm.core.interpretation.curve.observations import Observations, observations_of
from stratohm.core.inversion.following import next_frame
from stratohm.core.inversion.problem import Penalty, quadratic_penalty
from stratohm.core.inversion.shared_errors import with_likeliest_sharing

# The share of the misfit that it costs to move one value by a factor of e, or by a radian.
# It only keeps what the readings do not decide where the user left it.
_REFIT_PULL = 5e-4


def refit_anisotropic(
    sounding: Sounding, model: Model, progress: Progress = ignore_progress
) -> Model:
    """The best fit near `model` that keeps its locks, bounds, dips and tensor shapes."""
    observations, parameters = _prepared(sounding, model)
    starts, home = _starts(parameters), parameters.values_of(model)
    progress(0)
    problem = problem_near(observations, parameters, starts, 1e-3)
    rough = problem.solve(starts, _pull(home, problem.costs(starts).min()), tolerance=1e-3).best
    if sounding.readings.is_azimuthal:
        kinds, residual = wander_kinds(observations), residual_at(problem, rough)
        noise = with_likeliest_sharing(observations.noise, kinds, residual)
        observations = replace(observations, noise=noise)
    progress(0.5)
    starts = np.stack([rough, parameters.start])
    problem = problem_near(observations, parameters, starts, 1e-5)
    best = problem.solve(starts, _pull(home, problem.costs(starts).min())).best
    progress(1)
    return shifted_model(observations, problem, best)


def follow_anisotropic(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag: the dragged value is locked in `model`, and `anchor` is where it began.

    What the readings do not decide stays near the anchor, so the model moves smoothly.
    """
    observations, parameters = _prepared(sounding, model)
    home = parameters.values_of(anchor)
    problem = problem_near(
        observations, parameters, np.stack([home, parameters.values_of(model)]), 1e-3
    )
    home_cost = float(problem.misfit.costs(home[None])[0])
    return shifted_model(observations, problem, next_frame(problem, home, home_cost))


def _prepared(sounding: Sounding, model: Model) -> tuple[Observations, FabricParameters]:
    """One direction says nothing of the fabric; two give λ, if the strike is taken as known."""
    readings, settings = without_wild_readings(sounding).readings, sounding.settings
    observations = observations_of(readings, settings, model.shifts)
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


def _pull(home: Floats, cost: float) -> Penalty:
    return quadratic_penalty(np.eye(len(home)), _REFIT_PULL * cost, home)
