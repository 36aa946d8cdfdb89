"""The least cost of a problem that has many minima, from a batch of starts."""

from dataclasses import replace
from functools import partial

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.inversion.least_squares import Solutions
from stratohm.core.inversion.problem import Parameters, Problem

EXACT = 1e-6
"""The accuracy of the forward models: a smaller RMS is no better."""

# A gain in RMS that a rough response cannot be sure of.
_ROUGH_ERROR = 1e-5
# Minima are the same if no parameter differs by more than this.
_SAME_MINIMUM = 0.4
_MOST_MINIMA = 10


def best_minima(problem: Problem[Parameters], starts: Floats) -> Solutions:
    """The few best minima that differ from each other, the best first.

    All starts descend on the rough response, and those that fall behind are dropped. The leaders
    go on with the exact response only if the fit is close enough for that to matter.
    """
    count = problem.misfit.noise.count
    found = problem.rough.solve(
        starts,
        iterations=60,
        tolerance=3e-4,
        negligible=count * _ROUGH_ERROR**2,
        prune=partial(_hopeful, 7, count * (10 * _ROUGH_ERROR) ** 2),
    )
    found = _leaders(found)
    points = found.points
    if problem.quickest_for(points[:1]).misfit is not problem.misfit:
        return _leaders(replace(found, costs=problem.costs(points)))
    found = problem.solve(
        points,
        iterations=300,
        tolerance=1e-5,
        negligible=count * (EXACT / 100) ** 2,
        prune=partial(_hopeful, 30, 0.0),
    )
    return _leaders(found)


def _hopeful(patience: int, floor: float, iteration: int, costs: Floats) -> Bools | None:
    """After `patience` iterations, only starts that are ever closer to the leader go on."""
    if iteration < patience:
        return None
    margin = 2 * (patience / iteration) ** 3
    return np.asarray(costs <= (float(costs.min()) + floor + 1e-300) * (1 + margin))


def _leaders(found: Solutions) -> Solutions:
    order = np.argsort(found.costs, kind="stable")
    points = found.points[order]
    close = np.abs(points[:, None] - points).max(axis=2, initial=0) < _SAME_MINIMUM
    kept = order[close.argmax(axis=1) == np.arange(len(points))][:_MOST_MINIMA]
    return found[kept]
