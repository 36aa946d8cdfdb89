"""90 % ranges for strike, N and depth, by following the profile of the misfit outwards."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.parameters import SEARCH_ANISOTROPY
from stratohm.core.interpretation.azimuthal.search import Trial
from stratohm.core.inversion.distributions import reach_90
from stratohm.core.inversion.least_squares import minimise, normal_equations

Range = tuple[float | None, float | None]
"""None stands for an end that the readings leave open."""

# Six walks: down and up in strike, in ln N and in ln depth.
_QUANTITY = np.repeat(np.arange(3), 2)
_SENSE = np.tile([-1.0, 1.0], 3)
_FURTHEST = np.array([np.pi / 2, 3.5, 6.0])[_QUANTITY]
_ROUNDS = 8


@dataclass(frozen=True, slots=True)
class FabricRanges:
    strike: tuple[float, float]
    """In degrees about the strike, so it may reach below 0 or beyond 180."""
    anisotropy: Range
    depth: Range


def fabric_ranges(trials: Sequence[Trial], layering_seen: bool) -> FabricRanges:
    """Around the first trial, widened by other arrangements that fit almost as well.

    Unless the spacings are enough for `layering_seen`, extra layers are no handicap,
    and the depth has no upper limit.
    """
    best = trials[0]
    scatter, unknowns = best.problem.observations.scatter, best.problem.parameters.unknowns
    variance = scatter.variance(best.cost, unknowns)
    known = scatter.stated and variance == 1
    limit = reach_90(math.inf if known else max(scatter.count - unknowns, 0) + 1) ** 2

    def ends_of(candidates: Sequence[Trial], price: float | None) -> Iterator[Floats]:
        for trial in candidates:
            handicap = max(trial.score(price) - best.score(price), 0)
            if handicap < limit and not trial.crosses(best.strike):
                found = _Profile(trial).ends((limit - handicap) * variance)
                turn = best.strike + axis_difference(trial.strike, best.strike)
                found[0] += math.radians(turn) - trial.vector[trial.places[1]]
                yield found

    ends = list(ends_of(trials, None if layering_seen else 0))
    low, high = np.min(ends, axis=0)[:, 0], np.max(ends, axis=0)[:, 1]
    if not layering_seen:
        high[2] = math.inf
    elif not best.layer:
        # However good the fit with no cover, one that is thin enough cannot be ruled out.
        covered = ends_of([trial for trial in trials if trial.layer][:1], 0)
        thinnest = math.log(best.problem.observations.limits.thickness[0])
        high[2] = max([high[2], thinnest, *(found[2, 1] for found in covered)])
    open_above = high[1] > math.log(SEARCH_ANISOTROPY) - 0.01
    return FabricRanges(
        (math.degrees(low[0]), math.degrees(high[0])),
        (math.exp(low[1]), None if open_above else math.exp(high[1])),
        (math.exp(low[2]), None if high[2] == math.inf else math.exp(high[2])),
    )


class _Profile:
    """The least misfit that can be had with one quantity held away from its best value."""

    def __init__(self, trial: Trial) -> None:
        self._trial, self._problem = trial, trial.problem
        self._parameters = parameters = trial.problem.parameters
        self._bounds = parameters.lower, parameters.upper
        self._floor = minimise(
            lambda vectors, _: self._problem.equations(vectors),
            trial.vector[None],
            *self._bounds,
            iterations=12,
            tolerance=1e-4,
        ).costs[0]

    def ends(self, allowance: float) -> Floats:
        """Shape (3, 2): where the misfit has risen by `allowance`."""
        points = np.tile(self._trial.vector, (6, 1))
        centre = self._quantities(points, _QUANTITY)[0]
        aim = np.minimum(self._linear_reach(allowance), _FURTHEST / 4)
        # Each walk keeps the furthest offset inside the range and the nearest beyond it, with
        # their heights: the root of the rise over the allowance, which is 1 at the end sought.
        inner, inner_height = np.zeros(6), np.full(6, self._height(self._trial.cost, allowance))
        outer, outer_height = np.full(6, np.inf), np.full(6, np.inf)
        going = aim > 1e-9
        for _ in range(_ROUNDS):
            if not len(walks := np.flatnonzero(going)):
                break
            target = centre[walks] + _SENSE[walks] * aim[walks]
            stiffness = 8 * math.sqrt(allowance) / (aim[walks] - inner[walks] / 2)
            reached, values, costs = self._hold(points[walks], walks, target, stiffness)
            for walk, point, value, cost in zip(walks, reached, values, costs, strict=True):
                offset = _SENSE[walk] * (value - centre[walk])
                height = self._height(cost, allowance)
                stuck = offset - inner[walk] < 0.1 * (aim[walk] - inner[walk])
                if height > 1:
                    outer[walk], outer_height[walk] = max(offset, inner[walk]), height
                elif offset > inner[walk]:
                    inner[walk], inner_height[walk], points[walk] = offset, height, point
                going[walk] = abs(height - 1) > 0.04 and not stuck
                aim[walk] = _next_aim(
                    inner[walk], inner_height[walk], outer[walk], outer_height[walk]
                )
            going &= (inner < 0.97 * _FURTHEST) & (aim > 1e-9)
            aim = np.minimum(aim, _FURTHEST)
        settled = np.isfinite(outer) | (inner_height > 0.9)
        offsets = np.where(settled, aim, inner)
        if self._is_bottomless(centre[5] + offsets[5]):
            offsets[5] = np.inf
        ends = (centre + _SENSE * offsets).reshape(3, 2)
        ends[1] = np.clip(ends[1], *(bound[self._trial.places[0]] for bound in self._bounds))
        if not self._trial.layer:
            ends[2] = -np.inf
        return np.asarray(ends)

    def _is_bottomless(self, log_depth: float) -> bool:
        return log_depth > math.log(self._problem.observations.limits.thickness[1]) - 0.05

    def _height(self, cost: float, allowance: float) -> float:
        return math.sqrt(max(cost - self._floor, 0) / allowance)

    def _linear_reach(self, allowance: float) -> Floats:
        points = np.tile(self._trial.vector, (6, 1))
        free = self._bounds[0] < self._bounds[1]
        gradient = self._quantities(points, _QUANTITY)[1][:, free]
        curvature = self._problem.equations(points[:1])[0, :-1, :-1][np.ix_(free, free)]
        covariance = np.linalg.inv(curvature / allowance + 0.1 * np.eye(free.sum()))
        return np.asarray(np.sqrt(np.abs((gradient @ covariance * gradient).sum(axis=1))))

    def _quantities(self, vectors: Floats, which: Ints) -> tuple[Floats, Floats]:
        """For each vector its strike, ln N or ln depth, and the gradient of that."""
        size, strike = self._trial.places
        gradient = np.eye(vectors.shape[1])[np.where(which == 0, strike, size)]
        gradient[which == 2] = 0
        values = (gradient * vectors).sum(axis=1)
        if self._trial.layer and (deep := which == 2).any():
            depth = self._parameters.log_depth(vectors[deep], self._trial.layer)
            values[deep], gradient[deep] = depth
        return values, gradient

    def _hold(
        self, starts: Floats, walks: Ints, target: Floats, stiffness: Floats
    ) -> tuple[Floats, Floats, Floats]:
        """Pull each quantity towards its target: the points, values and misfits reached."""
        which = _QUANTITY[walks]

        def objective(vectors: Floats, rows: Ints) -> Floats:
            values, gradient = self._quantities(vectors, which[rows])
            spring = stiffness[rows, None]
            return self._problem.equations(vectors) + normal_equations(
                spring * (values - target[rows])[:, None], (spring * gradient)[:, None]
            )

        solutions = minimise(objective, starts, *self._bounds, iterations=15, tolerance=3e-4)
        values = self._quantities(solutions.points, which)[0]
        return solutions.points, values, solutions.costs - (stiffness * (values - target)) ** 2


def _next_aim(inner: float, inner_height: float, outer: float, outer_height: float) -> float:
    if math.isinf(outer):
        return inner / max(inner_height, 1 / 3)
    share = (1 - inner_height) / (outer_height - inner_height)
    return inner + (outer - inner) * min(max(share, 0.0), 1.0)
