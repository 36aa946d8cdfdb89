"""Models that take each value as far as it can go while the rest make up for it."""

from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.layered.misfit import Misfit
from stratohm.core.interpretation.layered.parameters import Parameters
from stratohm.core.inversion.least_squares import minimise, normal_equations

_ROUNDS = 48
_LEAPS, _LEAP_STARTS = 3, 3
_LONGEST_STRIDE = 1.5
# An end is found when about this share of the way to it is left.
_NEAR = 0.01


def profiled_values(logs: Floats) -> Floats:
    """For each model, the logarithms of each ρ, then of each h, depth, S and T."""
    count = (logs.shape[1] + 1) // 2
    rho, h = logs[:, : count - 1], logs[:, count:]
    return np.hstack([logs, np.log(np.cumsum(np.exp(h), axis=1)), h - rho, h + rho])


class Walks:
    """One walk down and one up each of the `profiled_values`, all advanced as one batch.

    A walk ties its value by a spring to a target one stride ahead, refits the model, and keeps it
    if it costs no more than `allowance` above the least. All walks share what they find, so one
    that is overtaken by way of another valley goes on from there.
    """

    def __init__(
        self, misfit: Misfit, parameters: Parameters, seeds: Floats, least: float, allowance: float
    ) -> None:
        """`seeds` are free vectors within the allowance, the best first."""
        self._misfit, self._parameters = misfit, parameters
        self._least, self._allowance = least, allowance
        self._quick = misfit.quickest_for(parameters.logs(seeds[:1]), allowance)
        self._found = self._seeds = seeds
        self._reached, self._spent = self._assessed(seeds)
        self._stride = np.tile(self._first_strides(seeds[0]), 2)
        self._halted_at = np.full(len(self._stride), -np.inf)

    def run(self, stops: Floats, progress: Progress) -> Floats:
        """Every free vector found within the allowance.

        `stops`, shape (2, values), says how far down and up each value is worth following.
        """
        stop = np.concatenate([-stops[0], stops[1]])
        # Very many layers leave nearly every end open, and each round is slow.
        rounds = _ROUNDS if len(self._parameters) < 20 else _ROUNDS // 8
        leaps = _LEAPS if np.ptp(self._seeds, axis=0).max(initial=0) > 1 else 0
        for done in range(rounds):
            progress(done / rounds)
            front = self._reached.max(axis=0)
            closed = front < stop
            if (going := closed & (front > self._halted_at)).any():
                self._advance(np.flatnonzero(going))
            elif leaps and closed.any():
                leaps -= 1
                self._leap(np.flatnonzero(closed), np.random.default_rng(leaps))
            else:
                break
        return self._found

    def _leap(self, walks: Ints, random: np.random.Generator) -> None:
        """Tries to pass the end of each walk from other valleys."""
        walks = np.repeat(walks, _LEAP_STARTS)
        starts = self._seeds[random.integers(len(self._seeds), size=len(walks))]
        ahead = self._reached.max(axis=0)[walks] + self._stride[walks]
        self._keep(self._pulled(starts, walks, ahead))

    def _keep(self, points: Floats) -> tuple[Floats, Floats]:
        """Adds those within the allowance to what is found, and returns all as `_assessed`."""
        reached, spent = self._assessed(points)
        self._found = np.concatenate([self._found, points[spent <= 1]])
        self._reached = np.concatenate([self._reached, reached[spent <= 1]])
        self._spent = np.concatenate([self._spent, spent[spent <= 1]])
        return reached, spent

    def _advance(self, walks: Ints) -> None:
        leaders, stride = self._reached[:, walks].argmax(axis=0), self._stride[walks]
        front, spent_before = self._reached[leaders, walks], self._spent[leaders]
        reached, spent = self._keep(self._pulled(self._found[leaders], walks, front + stride))
        inside = spent <= 1

        # What is spent grows about linearly with the value, so aim just inside the limit.
        gained = np.maximum(reached[np.arange(len(walks)), walks] - front, 0)
        rate = gained / np.maximum(spent - spent_before, 1e-3)
        front, spent = front + inside * gained, np.where(inside, spent, spent_before)
        longest = np.where(inside, np.minimum(3 * stride, _LONGEST_STRIDE), 0.8 * stride)
        next_stride = np.clip(rate * (1 - _NEAR / 3 - spent), 0.05 * stride, longest)

        # A walk ends at the limit of the cost, or where a lock or a bound holds it back.
        span = front - self._reached[0, walks]
        ended = (spent > 1 - _NEAR) | (gained < 0.01 * stride) | (next_stride < 1e-3 * span)
        self._halted_at[walks[ended]] = (front + _NEAR * span + 1e-9)[ended]
        self._stride[walks] = np.where(ended, np.clip(span / 10, 1e-7, 0.5), next_stride)

    def _assessed(self, vectors: Floats) -> tuple[Floats, Floats]:
        """How far each has come on every walk, and the root of its share of the allowance."""
        logs = self._parameters.logs(vectors)
        values, rise = profiled_values(logs), self._misfit.costs(logs) - self._least
        return np.hstack([-values, values]), np.sqrt(np.maximum(rise, 0) / self._allowance)

    def _first_strides(self, vector: Floats) -> Floats:
        """Most of the way to where the linearised problem puts each end."""
        logs, chain = (array[0] for array in self._parameters.expand(vector[None]))
        curvature = chain.T @ self._misfit.equations(logs[None])[0, :-1, :-1] @ chain
        curvature /= self._allowance
        curvature += (1 + 1e-12 * np.trace(curvature)) * np.eye(len(vector))
        which = np.arange(len(_linear_slopes(len(logs))))
        slopes = _slopes(np.tile(logs, (len(which), 1)), which) @ chain
        variance = np.vecdot(slopes, np.linalg.solve(curvature, slopes.T).T)
        return np.asarray(np.clip(0.9 * np.sqrt(np.abs(variance)), 1e-7, 0.5))

    def _pulled(self, starts: Floats, walks: Ints, ahead: Floats) -> Floats:
        upward, which = np.divmod(walks, len(self._stride) // 2)
        target = np.where(upward, ahead, -ahead)
        stiffness = 3 * np.sqrt(self._allowance) / self._stride[walks]

        def spring(logs: Floats, rows: Ints) -> Floats:
            stretch = profiled_values(logs)[np.arange(len(rows)), which[rows]] - target[rows]
            scale = stiffness[rows, None]
            slopes = scale * _slopes(logs, which[rows])
            return normal_equations(scale * stretch[:, None], slopes[:, None])

        parameters = self._parameters
        return minimise(
            self._quick.objective(parameters, spring),
            starts,
            parameters.lower,
            parameters.upper,
            iterations=20,
            tolerance=0,
            negligible=1e-3 * self._allowance,
            damping=0.003,
        ).points


def _slopes(logs: Floats, which: Ints) -> Floats:
    """The derivative in the logs of one profiled value for each model."""
    count = (logs.shape[1] + 1) // 2
    slopes = _linear_slopes(logs.shape[1])[which]
    is_depth = (which >= 2 * count - 1) & (which < 3 * count - 2)
    shares = slopes[is_depth, count:] * np.exp(logs[is_depth, count:])
    slopes[is_depth, count:] = shares / shares.sum(axis=1, keepdims=True)
    return slopes


@lru_cache(maxsize=8)
def _linear_slopes(unknowns: int) -> Floats:
    """Each profiled value as a sum of logs. The rows of the depths only mark the layers above."""
    count, identity = (unknowns + 1) // 2, np.eye(unknowns)
    rho, h = identity[: count - 1], identity[count:]
    return np.concatenate([identity, np.cumsum(h, axis=0), h - rho, h + rho])
