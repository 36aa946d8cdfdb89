"""Bounded, damped least squares, for a whole batch of starts at once (Levenberg 1944).

Each step solves (JᵀJ + μI) δ = −Jᵀr, for the residuals r, their derivatives J and a damping μ.

NumPy's cost per call outweighs the arithmetic of one small problem, so thirty starts advanced
together cost little more than two. The unknowns should be of like scale, such as logarithms.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypedDict

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints

Objective = Callable[[Floats, Ints], Floats]
"""From points (batch, unknowns), and the start that each came from, to their `normal_equations`."""

Pruning = Callable[[int, Floats], Bools | None]
"""From the iteration and the costs of all starts, to those worth going on with; None is all."""

Step = Callable[[Floats, Floats, Bools, Bools], Floats]
"""From the equations, the damping and who is at a lower or upper bound, to the step to subtract."""

_HELD = 1e30
# Keeps the equations regular when the fit is exact and an unknown has no effect.
_LEAST_DAMPING = 1e-13


class Descent(TypedDict, total=False):
    """The options of `minimise`."""

    iterations: int
    tolerance: float
    negligible: float
    damping: float
    prune: Pruning


@dataclass(frozen=True, eq=False)
class Solutions:
    """Where each start ended."""

    points: Floats
    costs: Floats
    """Sums of squared residuals."""
    gains: Floats
    """How much lower those are than at the starts."""

    def __getitem__(self, rows: Ints) -> "Solutions":
        return Solutions(self.points[rows], self.costs[rows], self.gains[rows])

    @property
    def best(self) -> Floats:
        return np.asarray(self.points[np.argmin(self.costs)])


def normal_equations(residual: Floats, jacobian: Floats) -> Floats:
    """[[JᵀJ, Jᵀr], [rᵀJ, rᵀr]] for each point. Those of several terms can be added.

    `residual` has shape (batch, values) and its derivative `jacobian` (batch, values, unknowns).
    """
    joined = np.concatenate([jacobian, residual[:, :, None]], axis=2)
    return np.asarray(joined.transpose(0, 2, 1) @ joined)


def minimise(
    objective: Objective,
    starts: Floats,
    lower: Floats,
    upper: Floats,
    *,
    iterations: int = 100,
    tolerance: float = 1e-6,
    negligible: float = 1e-20,
    damping: float = 0.03,
    prune: Pruning | None = None,
    step: Step | None = None,
) -> Solutions:
    """Descend from each row of `starts` by the method of Levenberg (1944), within the bounds.

    A start has converged when its next step promises less than `tolerance` times its cost plus
    `negligible`. The damping is a multiple of the cost, so the first step is no longer than
    1 / (2 sqrt(`damping`)) whatever the scale of the residuals. No start ends worse than it began.
    """
    points = np.minimum(np.maximum(starts, lower), upper)
    rows = np.arange(len(points))
    equations = objective(points, rows)
    ends, costs = points.copy(), equations[:, -1, -1].copy()
    first_costs, solve = costs.copy(), step or _dense_step
    caution = np.full(len(points), damping)
    for iteration in range(iterations if points.shape[1] else 0):
        cost = equations[:, -1, -1]
        move = solve(equations, caution * cost, points <= lower, points >= upper)
        promise = np.vecdot(move, equations[:, :-1, -1])
        going = promise > tolerance * cost + negligible
        if iteration < 2:
            # The first steps are short by design, so they say little about what is left to gain.
            going = promise > negligible
        if prune and (hopeful := prune(iteration, costs)) is not None:
            going &= hopeful[rows]
        # Counting is several times quicker than `all` and `any`, and this loop is mostly overhead.
        if (left := np.count_nonzero(going)) < len(rows):
            if not left:
                break
            kept = going.nonzero()[0]
            rows, promise, caution, cost = rows[kept], promise[kept], caution[kept], cost[kept]
            points, move, equations = (
                points.take(kept, 0),
                move.take(kept, 0),
                equations.take(kept, 0),
            )
        trial = np.minimum(np.maximum(points - move, lower), upper)
        tried = objective(trial, rows)
        gain = (cost - tried[:, -1, -1]) / promise
        caution *= _CAUTION_FACTORS[_GAIN_LEVELS.searchsorted(-gain)]
        worse = ~(gain > 0)
        if np.count_nonzero(worse):
            np.copyto(trial, points, where=worse[:, None])
            np.copyto(tried, equations, where=worse[:, None, None])
        points, equations = trial, tried
        ends[rows], costs[rows] = points, equations[:, -1, -1]
    return Solutions(ends, costs, first_costs - costs)


# The share of its promise that a step kept, negated so that NaN sorts with the failures.
_GAIN_LEVELS = -np.array([0.7, 0.3, 0.0])
_CAUTION_FACTORS = np.array([0.2, 0.7, 2.0, 8.0])


def damp(
    diagonal: Floats, gradient: Floats, damping: Floats, at_lower: Bools, at_upper: Bools
) -> None:
    """Adds to the diagonal of JᵀJ in place. An unknown that presses on its bound is held."""
    diagonal *= 1 + _LEAST_DAMPING
    diagonal += damping + 1 / _HELD
    if np.count_nonzero(at_lower) or np.count_nonzero(at_upper):
        diagonal[np.where(gradient > 0, at_lower, at_upper)] = _HELD


def _dense_step(equations: Floats, damping: Floats, at_lower: Bools, at_upper: Bools) -> Floats:
    gradient = equations[:, :-1, -1]
    matrix = equations[:, :-1, :-1].copy()
    diagonal = matrix.reshape(len(matrix), -1)[:, :: matrix.shape[1] + 1]
    damp(diagonal, gradient, damping[:, None], at_lower, at_upper)
    return np.asarray(np.linalg.solve(matrix, gradient[:, :, None])[:, :, 0], np.float64)
