"""Damped least squares for a whole line at once.

Each station's data see only its own model, and each tie only two neighbours. The normal equations
are therefore banded, and the work grows in proportion to the number of stations.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded

from stratohm.core.data.arrays import Floats
from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.lateral.ties import Ties

_HELD = 1e20
_LONGEST_STEP = 0.7
_LEAST_DAMPING = 1e-3
_MOST_DAMPING = 1e6
# Per station, in χ².
_NEGLIGIBLE_GAIN = 2e-4
# Ties this many places apart barely feel each other, so one solution serves them all.
_PROBES = 96


class Member(Protocol):
    """One station's part of the problem."""

    lower: Floats
    upper: Floats

    def linearised(self, vector: Floats) -> tuple[Floats, Floats, Floats]:
        """Its `normal_equations`, its tied values, and their derivative in the vector."""


@dataclass(frozen=True, eq=False)
class State:
    """The free values of all stations, one after another, and the problem linearised there."""

    point: Floats
    costs: Floats
    """Each station's own χ²."""
    gradient: Floats
    curvature: sparse.csr_array
    values: Floats
    slopes: sparse.csr_array

    def total(self, ties: Ties) -> float:
        return float(self.costs.sum()) + ties.cost(self.values)


class JointSolver:
    def __init__(self, members: Sequence[Member]) -> None:
        self._members = members
        self._lower = np.concatenate([member.lower for member in members])
        self._upper = np.concatenate([member.upper for member in members])
        self._ends = np.cumsum([len(member.lower) for member in members])[:-1]

    def vectors(self, state: State) -> list[Floats]:
        return np.split(state.point, self._ends)

    def state(self, point: Floats) -> State:
        parts = zip(self._members, np.split(point, self._ends), strict=True)
        equations, values, slopes = zip(*(one.linearised(v) for one, v in parts), strict=True)
        return State(
            point,
            np.array([each[-1, -1] for each in equations]),
            np.concatenate([each[:-1, -1] for each in equations]),
            _block_diagonal([each[:-1, :-1] for each in equations]),
            np.concatenate(values),
            _block_diagonal(slopes),
        )

    def descend(self, state: State, ties: Ties, iterations: int, progress: Progress) -> State:
        """Towards the least total cost, within the bounds."""
        damping = 1.0
        for iteration in range(iterations if len(state.point) else 0):
            progress(iteration / iterations)
            trial = self.state(self._step(state, ties, damping))
            gain = state.total(ties) - trial.total(ties)
            if not gain > 0:
                damping *= 10
                if damping > _MOST_DAMPING or gain > -_NEGLIGIBLE_GAIN:
                    break
                continue
            state = trial
            if gain < _NEGLIGIBLE_GAIN * len(self._members) and iteration > 1:
                break
            damping = max(damping / 5, _LEAST_DAMPING)
        return state

    def leverage(self, state: State, ties: Ties) -> Floats:
        """The share of each tie's difference that the tie decides, and not the data."""
        rows, factor, _ = self._factorised(state, ties, _LEAST_DAMPING)
        count = rows.shape[0]
        probes = np.zeros((count, min(count, _PROBES)))
        signs = np.random.default_rng(0).choice([-1.0, 1.0], count)
        probes[np.arange(count), np.arange(count) % _PROBES] = signs
        response = rows @ cho_solve_banded((factor, True), rows.T @ probes)
        return np.asarray(np.vecdot(response, probes))

    def _step(self, state: State, ties: Ties, damping: float) -> Floats:
        _, factor, gradient = self._factorised(state, ties, damping)
        step = np.clip(cho_solve_banded((factor, True), gradient), -_LONGEST_STEP, _LONGEST_STEP)
        return np.asarray(np.clip(state.point - step, self._lower, self._upper))

    def _factorised(
        self, state: State, ties: Ties, damping: float
    ) -> tuple[sparse.csr_array, Floats, Floats]:
        """The ties' weighted derivative, the banded Cholesky factor, and the gradient."""
        root = np.sqrt(ties.weight(state.values))
        differences = state.slopes[ties.right] - state.slopes[ties.left]
        rows = sparse.csr_array(sparse.diags_array(root / ties.width) @ differences)
        gradient = state.gradient + rows.T @ (root * ties.strain(state.values))
        matrix = sparse.tril(state.curvature + rows.T @ rows, format="coo")
        below = matrix.row - matrix.col
        bands = np.zeros((below.max(initial=0) + 1, len(gradient)))
        bands[below, matrix.col] = matrix.data
        held = np.where(gradient > 0, state.point <= self._lower, state.point >= self._upper)
        bands[0] += np.where(held, _HELD, damping + 1e-12 * bands[0])
        return rows, cholesky_banded(bands, lower=True), gradient


def _block_diagonal(blocks: Sequence[Floats]) -> sparse.csr_array:
    heights, widths = np.array([block.shape for block in blocks]).T
    lengths = np.repeat(widths, heights)
    pointers = np.concatenate([[0], np.cumsum(lengths)])
    first_columns = np.repeat(np.cumsum(widths) - widths, heights)
    columns = np.arange(pointers[-1]) + np.repeat(first_columns - pointers[:-1], lengths)
    values = np.concatenate([block.ravel() for block in blocks])
    return sparse.csr_array((values, columns, pointers), shape=(heights.sum(), widths.sum()))
