"""The best model with a given number of layers, from a batch of starts."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.model import Model
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.mildness import EXACT, mildest
from stratohm.core.interpretation.layered.parameters import Parameters, model_from_logs, model_logs
from stratohm.core.interpretation.layered.starts import (
    kicked_starts,
    scattered_starts,
    skinned_starts,
    split_models,
)
from stratohm.core.inversion.least_squares import Solutions, minimise

MANY_LAYERS = 9
"""From this count on, few starts are tried: each is slow, and most valleys are equally good."""

# A gain in RMS that the rough operator cannot be sure of.
_ROUGH_ERROR = 1e-5
# Minima are the same if no logarithm differs by more than this.
_SAME_MINIMUM = 0.4
_MOST_MINIMA = 10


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
    parameters = Parameters(model, observations.limits)
    found = descend(observations, parameters, starts)
    candidates = np.concatenate([found.points, parameters.start[None]])
    vector, cost = mildest(observations, parameters, candidates, ceiling)
    best = parameters.logs(found.best[None])[0]
    return Fit(parameters.model(vector), cost, best, min(cost, float(found.costs.min())))


def descend(observations: Observations, parameters: Parameters, starts: Floats) -> Solutions:
    """Plain least squares from the model of `parameters` and from these logs.

    Returns the few best minima that differ from each other, the best first.
    """
    misfit, box = observations.misfit, (parameters.lower, parameters.upper)
    found = minimise(
        misfit.rough.objective(parameters),
        np.concatenate([parameters.start[None], parameters.vectors(starts)]),
        *box,
        iterations=60,
        tolerance=3e-4,
        negligible=observations.count * _ROUGH_ERROR**2,
        prune=partial(_hopeful, 7, observations.count * (10 * _ROUGH_ERROR) ** 2),
    )
    points = _leaders(found).points
    logs = parameters.logs(points)
    if misfit.quickest_for(logs[:1]) is misfit.rough:
        return _leaders(Solutions(points, misfit.costs(logs)))
    found = minimise(
        misfit.objective(parameters),
        points,
        *box,
        iterations=300,
        tolerance=1e-5,
        negligible=observations.count * (EXACT / 100) ** 2,
        prune=partial(_hopeful, 30, 0.0),
    )
    return _leaders(found)


def _hopeful(patience: int, floor: float, iteration: int, points: Floats, costs: Floats) -> Bools:
    """After `patience` iterations, only starts that are ever closer to the leader go on."""
    margin = 2 * (patience / iteration) ** 3 if iteration >= patience else math.inf
    return np.asarray(costs <= (float(costs.min()) + floor + 1e-300) * (1 + margin))


def _leaders(found: Solutions) -> Solutions:
    order = np.argsort(found.costs, kind="stable")
    points = found.points[order]
    close = np.abs(points[:, None] - points).max(axis=2, initial=0) < _SAME_MINIMUM
    kept = order[close.argmax(axis=1) == np.arange(len(points))][:_MOST_MINIMA]
    return Solutions(found.points[kept], found.costs[kept])


def _scattered_count(layers: int) -> int:
    return {2: 4, 3: 8}.get(layers, 16 if layers < MANY_LAYERS else 2)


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
