"""The best model with a given number of layers, from a batch of starts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.model import Model
from stratohm.core.interpretation.least_squares import Solutions, minimise
from stratohm.core.interpretation.mildness import EXACT, mildest
from stratohm.core.interpretation.observations import Observations
from stratohm.core.interpretation.parameters import Parameters, model_from_logs, model_logs
from stratohm.core.interpretation.starts import grown_starts, scattered_starts, split_models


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
        mild = model_logs(fit.model)
        grown = grown_starts(observations, mild)
        starts += [grown[:: 1 + layers // 8], split_models(observations, fit.best)[-1:]]
        same = model_from_logs(_roomiest(split_models(observations, mild)))
        fit = fit_from(observations, same, np.concatenate(starts), fit.cost)
        yield fit


def fit_from(
    observations: Observations, model: Model, starts: Floats, ceiling: float = math.inf
) -> Fit:
    """The best fit under the locks and bounds of `model`, from itself and from these logs.

    The mild model costs no more than `ceiling`, provided that `model` does not.
    """
    parameters = Parameters(model, observations.limits)
    found = descend(observations, parameters, starts)
    order = np.argsort(found.costs, kind="stable")
    distinct = order[_distinct(found.points[order])][:8]
    candidates = np.concatenate([found.points[distinct], parameters.start[None]])
    vector, cost = mildest(observations, parameters, candidates, ceiling)
    best = parameters.logs(found.best[None])[0]
    return Fit(parameters.model(vector), cost, best, min(cost, float(found.costs.min())))


def descend(observations: Observations, parameters: Parameters, starts: Floats) -> Solutions:
    """Plain least squares from the model of `parameters` and from these logs."""
    vectors = np.concatenate([parameters.start[None], parameters.vectors(starts)])
    return minimise(
        observations.misfit.objective(parameters),
        vectors,
        parameters.lower,
        parameters.upper,
        iterations=150,
        tolerance=1e-4,
        negligible=observations.count * (EXACT / 100) ** 2,
        prune=_hopeful,
    )


def _hopeful(iteration: int, points: Floats, costs: Floats) -> Bools:
    """Ever fewer starts go on, and only those not far behind the leader."""
    if iteration < 8:
        return np.ones(len(costs), dtype=bool)
    return np.asarray(costs <= costs.min() * (1 + 2 * (8 / iteration) ** 3))


def _scattered_count(layers: int) -> int:
    return {2: 4, 3: 8}.get(layers, 16 if layers <= 8 else 2)


def _uniform(observations: Observations) -> Fit:
    # The cost is quadratic in ln ρ, so one step finds its least.
    level = observations.logs.mean(keepdims=True)
    equations = observations.misfit.equations(level[None])[0]
    level -= equations[0, 1] / equations[0, 0]
    cost = float(observations.misfit.costs(level[None])[0])
    return Fit(model_from_logs(level), cost, level, cost)


def _roomiest(splits: Floats) -> Floats:
    """The split whose closest boundaries are furthest apart."""
    depth = np.log(np.cumsum(np.exp(splits[:, len(splits) + 1 :]), axis=1))
    return np.asarray(splits[np.argmax(np.diff(depth, axis=1).min(axis=1, initial=np.inf))])


def _distinct(points: Floats) -> Bools:
    """Those that are not close to an earlier one."""
    close = np.abs(points[:, None] - points).max(axis=2, initial=0) < 0.4
    return np.asarray(close.argmax(axis=1) == np.arange(len(points)))
