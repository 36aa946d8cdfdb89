"""The best model with a given number of layers, from a batch of starts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.limits import MANY_LAYERS, MAX_LAYERS
from stratohm.core.data.model import Model
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.mildness import mildest
from stratohm.core.interpretation.layered.parameters import model_from_logs, model_logs
from stratohm.core.interpretation.layered.problem import (
    LayeredProblem,
    layered_misfit,
    layered_problem,
)
from stratohm.core.interpretation.layered.starts import (
    kicked_starts,
    scattered_starts,
    skinned_starts,
    split_models,
)
from stratohm.core.inversion.least_squares import Solutions
from stratohm.core.inversion.search import best_minima


@dataclass(frozen=True, eq=False)
class Fit:
    """The outcome of a search."""

    model: Model
    """The mildest within the tolerance, with no shifts yet."""
    cost: float
    best: Floats
    """The logs of the model of least cost, however harsh."""
    least_cost: float


def ladder(observations: Observations, direct: Model | None = None) -> Iterator[Fit]:
    """Fits with 1, 2, 3... free layers. Each grows from the last, so none fits worse than it.

    `direct` is Koefoed's model, whose top layers lead the starts.
    """
    fit = _uniform(observations)
    yield fit
    for layers in range(2, MAX_LAYERS + 1):
        starts = [scattered_starts(observations, layers, _scattered_count(layers))]
        if direct and len(direct.layers) >= layers:
            top = [direct.resistivity[:layers], direct.thickness[: layers - 1]]
            starts.insert(0, np.log(np.concatenate(top))[None])
        splits = split_models(observations, model_logs(fit.model))
        starts.append(
            kicked_starts(splits)[:: 1 if layers < MANY_LAYERS else 2 * (layers // 4) + 1]
        )
        starts.append(split_models(observations, fit.best)[-1:])
        starts.append(skinned_starts(observations, fit.best))
        same = model_from_logs(_roomiest(splits))
        fit = fit_from(observations, same, np.concatenate(starts), fit.cost)
        yield fit


def fit_from(
    observations: Observations, model: Model, starts: Floats, ceiling: float = math.inf
) -> Fit:
    """The best fit under the locks and bounds of `model`, from itself and from these logs.

    The mild model costs no more than `ceiling`, provided that `model` does not.
    """
    problem = layered_problem(observations, model)
    parameters, found = problem.parameters, minima(problem, starts)
    candidates = np.concatenate([found.points, parameters.start[None]])
    vector, cost = mildest(observations, problem, candidates, ceiling)
    best = problem.values(found.best[None])[0]
    return Fit(parameters.model(vector), cost, best, min(cost, float(found.costs.min())))


def minima(problem: LayeredProblem, starts: Floats) -> Solutions:
    """Plain least squares from the problem's own model and from these logs."""
    parameters = problem.parameters
    return best_minima(
        problem, np.concatenate([parameters.start[None], parameters.vectors(starts)])
    )


def _scattered_count(layers: int) -> int:
    return {2: 4, 3: 8}.get(layers, 16 if layers < MANY_LAYERS else 2)


def _uniform(observations: Observations) -> Fit:
    # The cost is quadratic in ln ρ, so one step finds its least.
    misfit, level = layered_misfit(observations), observations.logs.mean(keepdims=True)
    equations = misfit.equations(level[None])[0]
    level -= equations[0, 1] / equations[0, 0]
    cost = float(misfit.costs(level[None])[0])
    return Fit(model_from_logs(level), cost, level, cost)


def _roomiest(splits: Floats) -> Floats:
    """The split whose closest boundaries are furthest apart."""
    depth = np.log(np.cumsum(np.exp(splits[:, len(splits) + 1 :]), axis=1))
    return np.asarray(splits[np.argmax(np.diff(depth, axis=1).min(axis=1, initial=np.inf))])
