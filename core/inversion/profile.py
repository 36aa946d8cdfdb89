"""Profile likelihood: how far a quantity can go while the rest of the model makes up for it.

The range of a quantity q holds every value for which some model with that q costs no more than an
allowance above the least (Venzon and Moolgavkar 1988). Unlike linearised errors, that follows the
curved valleys of equivalent models.

Each end of each range is sought by a *walk*. A step of the walk ties q by a stiff spring to a
target one stride further out, and refits the model. If the result is within the allowance it is
kept, and the next stride aims at the limit; if not, the stride shrinks. All walks advance as one
batch and share what they find, so one that is overtaken in another valley goes on from there.
"""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints, Random
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.inversion.least_squares import normal_equations
from stratohm.core.inversion.problem import Parameters, Problem
from stratohm.core.inversion.quantities import Quantities

_ROUNDS = 48
# With so many parameters nearly every end is open and each round is slow, so fewer are made.
_MANY_PARAMETERS = 20
# How often a finished walk is tried again from other valleys, and from how many each time.
_RESTARTS, _RESTART_SEEDS = 3, 3
_LONGEST_STRIDE = 1.5


def points_within(
    problem: Problem[Parameters],
    quantities: Quantities,
    seeds: Floats,
    allowance: float,
    stops: Floats,
    progress: Progress = ignore_progress,
    precision: float = 0.01,
) -> Floats:
    """Points that cost at most `allowance` above the best seed, and reach each range's ends.

    `seeds` are the minima that are known. `stops`, shape (2, quantities), says how far down and up
    each quantity is worth following. An end is found when about the share `precision` of the way
    to it is left.
    """
    walks = _Walks(problem, quantities, seeds, allowance)
    stop = np.concatenate([-stops[0], stops[1]])
    rounds = _ROUNDS if seeds.shape[1] < _MANY_PARAMETERS else _ROUNDS // 8
    restarts = _RESTARTS if np.ptp(walks.seeds, axis=0).max(initial=0) > 1 else 0
    for done in range(rounds):
        progress(done / rounds)
        front = walks.reached.max(axis=0)
        closed = front < stop
        if (going := closed & (front > walks.halted_at)).any():
            walks.advance(np.flatnonzero(going), precision)
        elif restarts and closed.any():
            restarts -= 1
            walks.restart(np.flatnonzero(closed), np.random.default_rng(restarts))
        else:
            break
    return walks.found


class _Walks:
    """Walk i goes down quantity i, and walk n + i goes up it. Distances count outwards."""

    def __init__(
        self, problem: Problem[Parameters], quantities: Quantities, seeds: Floats, allowance: float
    ) -> None:
        costs = problem.costs(seeds)
        self._problem, self._quantities = problem, quantities
        self._least, self._allowance = float(costs.min()), allowance
        self.seeds = seeds[np.argsort(costs)][np.sort(costs) <= self._least + allowance]
        self._quick = problem.quickest_for(self.seeds[:1], allowance)
        self.found = self.seeds
        self.reached, self._spent = self._assessed(self.seeds)
        self._stride = np.tile(self._first_strides(self.seeds[:1]), 2)
        self.halted_at = np.full(len(self._stride), -np.inf)

    def advance(self, walks: Ints, precision: float) -> None:
        leaders, stride = self.reached[:, walks].argmax(axis=0), self._stride[walks]
        front, spent_before = self.reached[leaders, walks], self._spent[leaders]
        reached, spent = self._keep(self._pulled(self.found[leaders], walks, front + stride))
        inside = spent <= 1

        # What is spent grows about linearly with the quantity, so aim just inside the limit.
        gained = np.maximum(reached[np.arange(len(walks)), walks] - front, 0)
        rate = gained / np.maximum(spent - spent_before, 1e-3)
        front, spent = front + inside * gained, np.where(inside, spent, spent_before)
        longest = np.where(inside, np.minimum(3 * stride, _LONGEST_STRIDE), 0.8 * stride)
        next_stride = np.clip(rate * (1 - precision / 3 - spent), 0.05 * stride, longest)

        # A walk ends at the limit of the cost, or where a lock or a bound holds it back.
        span = front - self.reached[0, walks]
        ended = (spent > 1 - precision) | (gained < 0.01 * stride) | (next_stride < 1e-3 * span)
        self.halted_at[walks[ended]] = (front + precision * span + 1e-9)[ended]
        self._stride[walks] = np.where(ended, np.clip(span / 10, 1e-7, 0.5), next_stride)

    def restart(self, walks: Ints, random: Random) -> None:
        """Tries to pass the end of each walk from other valleys."""
        walks = np.repeat(walks, _RESTART_SEEDS)
        starts = self.seeds[random.integers(len(self.seeds), size=len(walks))]
        ahead = self.reached.max(axis=0)[walks] + self._stride[walks]
        self._keep(self._pulled(starts, walks, ahead))

    def _keep(self, points: Floats) -> tuple[Floats, Floats]:
        """Adds those within the allowance to what is found, and returns all as `_assessed`."""
        reached, spent = self._assessed(points)
        self.found = np.concatenate([self.found, points[spent <= 1]])
        self.reached = np.concatenate([self.reached, reached[spent <= 1]])
        self._spent = np.concatenate([self._spent, spent[spent <= 1]])
        return reached, spent

    def _assessed(self, points: Floats) -> tuple[Floats, Floats]:
        """How far each has come on every walk, and the root of its share of the allowance."""
        values = self._problem.values(points)
        figures = self._quantities.of(values)
        rise = self._problem.misfit.costs(values) - self._least
        return np.hstack([-figures, figures]), np.sqrt(np.maximum(rise, 0) / self._allowance)

    def _first_strides(self, point: Floats) -> Floats:
        """Most of the way to where the linearised problem puts each end."""
        values, chain = self._problem.parameters.expand(point)
        curvature = self._problem.equations(point)[0, :-1, :-1] / self._allowance
        curvature += (1 + 1e-12 * np.trace(curvature)) * np.eye(len(curvature))
        slopes = self._quantities.slopes(values, np.arange(len(self._quantities))) @ chain[0]
        variance = np.vecdot(slopes, np.linalg.solve(curvature, slopes.T).T)
        return np.asarray(np.clip(0.9 * np.sqrt(np.abs(variance)), 1e-7, 0.5))

    def _pulled(self, starts: Floats, walks: Ints, ahead: Floats) -> Floats:
        upward, which = np.divmod(walks, len(self._quantities))
        target = np.where(upward, ahead, -ahead)
        stiffness = 3 * np.sqrt(self._allowance) / self._stride[walks]

        def spring(values: Floats, rows: Ints) -> Floats:
            stretch = self._quantities.of(values)[np.arange(len(rows)), which[rows]] - target[rows]
            scale = stiffness[rows, None]
            slopes = scale * self._quantities.slopes(values, which[rows])
            return normal_equations(scale * stretch[:, None], slopes[:, None])

        negligible = 1e-3 * self._allowance
        return self._quick.solve(
            starts, spring, iterations=20, tolerance=0, negligible=negligible, damping=0.003
        ).points
