"""Many problems in a row, solved as one, with ties between the quantities of neighbours.

Each member's data see only its own model, and each tie only two neighbours. The normal equations
are therefore banded, and the work grows in proportion to the number of members.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

import numpy as np
from scipy import sparse
from scipy.linalg import cho_solve_banded, cholesky_banded

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.progress import Progress
from stratohm.core.inversion.least_squares import damp, minimise
from stratohm.core.inversion.problem import Parameters, Penalty, Problem
from stratohm.core.inversion.quantities import Quantities

# One damping serves the whole chain, so a member that its data barely hold needs its own limit.
_LONGEST_STEP = 0.7
# Per member, in χ².
_NEGLIGIBLE_GAIN = 2e-4
# Ties this many places apart barely feel each other, so one solution serves them all.
_PROBES = 96


@dataclass(frozen=True, eq=False)
class Member:
    problem: Problem[Parameters]
    variance: float
    """Of its noise, which turns its cost into χ²."""
    penalty: Penalty
    tied: Quantities


class Ties(Protocol):
    """Each tie joins two places among the tied quantities of all members, one after another."""

    @property
    def left(self) -> Ints: ...

    @property
    def right(self) -> Ints: ...

    @property
    def width(self) -> Floats:
        """The difference that makes a strain of 1."""

    def strain(self, values: Floats) -> Floats: ...

    def weight(self, values: Floats) -> Floats:
        """Of each squared strain, in the parabola that touches the cost."""

    def cost(self, values: Floats) -> float: ...


@dataclass(frozen=True, eq=False)
class _Linearised:
    cost: float
    gradient: Floats
    curvature: sparse.csr_array
    tied: Floats
    slopes: sparse.csr_array


class Chain:
    """A point of the chain is the points of its members, one after another."""

    def __init__(self, members: Sequence[Member]) -> None:
        self._members = members
        boxes = [member.problem.parameters for member in members]
        self.start, self._lower, self._upper = np.hstack(
            [(box.start, box.lower, box.upper) for box in boxes]
        )
        self._ends = np.cumsum([len(box.start) for box in boxes])[:-1]
        # Each stage of a fit begins where the last one ended.
        self._linearised = lru_cache(maxsize=2)(self._linearise)

    def parts(self, point: Floats) -> list[Floats]:
        return np.split(point, self._ends)

    def tied_values(self, point: Floats) -> Floats:
        return self._linearised(point.tobytes()).tied

    def solve(self, point: Floats, ties: Ties, iterations: int, progress: Progress) -> Floats:
        """Towards the least total of χ², penalties and ties."""
        return minimise(
            lambda points, _: self._equations(points[0], ties)[0][None],
            point[None],
            self._lower,
            self._upper,
            step=_banded_step,
            iterations=iterations,
            tolerance=0,
            negligible=_NEGLIGIBLE_GAIN * len(self._members),
            damping=1 / max(self._linearised(point.tobytes()).cost, 1),
            prune=lambda iteration, _: progress(iteration / iterations),
        ).best

    def leverage(self, point: Floats, ties: Ties) -> Floats:
        """The share of each tie's difference that the tie decides, and not the data."""
        equations, rows = self._equations(point, ties)
        factor = _factor(equations, np.array(1e-3), point <= self._lower, point >= self._upper)
        count = rows.shape[0]
        probes = np.zeros((count, min(count, _PROBES)))
        signs = np.random.default_rng(0).choice([-1.0, 1.0], count)
        probes[np.arange(count), np.arange(count) % _PROBES] = signs
        response = rows @ cho_solve_banded((factor, True), rows.T @ probes)
        return np.asarray(np.vecdot(response, probes))

    def _linearise(self, point: bytes) -> _Linearised:
        equations, tied, slopes = [], [], []
        for member, part in zip(self._members, self.parts(np.frombuffer(point)), strict=True):
            problem, every = member.problem, np.arange(len(member.tied))
            equations.append(problem.equations(part[None], member.penalty)[0] / member.variance)
            values, chain = problem.parameters.expand(part[None])
            tied.append(member.tied.of(values)[0])
            slopes.append(member.tied.slopes(values, every) @ chain[0])
        return _Linearised(
            sum(each[-1, -1] for each in equations),
            np.concatenate([each[:-1, -1] for each in equations]),
            _block_diagonal([each[:-1, :-1] for each in equations]),
            np.concatenate(tied),
            _block_diagonal(slopes),
        )

    def _equations(self, point: Floats, ties: Ties) -> tuple[Floats, sparse.csr_array]:
        """The normal equations, and the ties' weighted derivative.

        The last column is as in `normal_equations`. The others hold the diagonals of JᵀJ.
        """
        own = self._linearised(point.tobytes())
        root = np.sqrt(ties.weight(own.tied))
        differences = own.slopes[ties.right] - own.slopes[ties.left]
        rows = sparse.csr_array(sparse.diags_array(root / ties.width) @ differences)
        matrix = sparse.tril(own.curvature + rows.T @ rows, format="coo")
        widest = max(map(len, self.parts(point)))
        equations = np.zeros((len(point) + 1, 2 * widest + 1))
        equations[matrix.col, matrix.row - matrix.col] = matrix.data
        equations[:-1, -1] = own.gradient + rows.T @ (root * ties.strain(own.tied))
        equations[-1, -1] = own.cost + ties.cost(own.tied)
        return equations, rows


def _banded_step(equations: Floats, damping: Floats, at_lower: Bools, at_upper: Bools) -> Floats:
    factor = _factor(equations[0], damping[0], at_lower[0], at_upper[0])
    step = cho_solve_banded((factor, True), equations[0, :-1, -1])
    return np.asarray(np.clip(step, -_LONGEST_STEP, _LONGEST_STEP)[None])


def _factor(equations: Floats, damping: Floats, at_lower: Bools, at_upper: Bools) -> Floats:
    bands = equations[:-1, :-1].T.copy()
    damp(bands[0], equations[:-1, -1], damping, at_lower, at_upper)
    return np.asarray(cholesky_banded(bands, lower=True), dtype=np.float64)


def _block_diagonal(blocks: Sequence[Floats]) -> sparse.csr_array:
    heights, widths = np.array([block.shape for block in blocks]).T
    lengths = np.repeat(widths, heights)
    pointers = np.concatenate([[0], np.cumsum(lengths)])
    first_columns = np.repeat(np.cumsum(widths) - widths, heights)
    columns = np.arange(pointers[-1]) + np.repeat(first_columns - pointers[:-1], lengths)
    values = np.concatenate([block.ravel() for block in blocks])
    return sparse.csr_array((values, columns, pointers), shape=(heights.sum(), widths.sum()))
