"""Among models that fit alike, the mildest.

Least squares alone slides down equivalence valleys to paper-thin layers of extreme resistivity.
A penalty on harshness pulls it back. Its weight is the variance of the misfit, so it vanishes with
the noise, and it is relaxed until the misfit stays within the tolerance.
"""

import math

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.problem import LayeredProblem
from stratohm.core.inversion.problem import Penalty
from stratohm.core.inversion.search import EXACT

# Each of these costs as much as one reading that is off by one standard deviation: a contrast of
# this much in ln ρ, and a value that is this far, in its logarithm, beyond the ordinary.
_CONTRAST = 3.0
_EXCESS = 0.7
# Ordinary: resistivities within this factor of the curve, thicknesses of at least this share of
# the layer above and of the shortest spacing, and no more than the longest spacing.
_BEYOND_CURVE = 4.0
_THINNEST = 0.4

_STRENGTHS = np.array([1.0, 0.4, 0.15, 0.05, 0.015, 0.003])
_MOST_CANDIDATES = 3


def tolerated_cost(best: float, observations: Observations) -> float:
    """The cost of a model that fits as well as the best one, for every practical purpose."""
    rms = math.sqrt(best / observations.count)
    tolerated = 1.03 * rms + min(0.02 * rms, 0.0005) + EXACT
    return observations.count * tolerated**2


def is_far_from_best(cost: float, best: float, observations: Observations) -> bool:
    """Whether a model fits so much worse than the best that no fit would have ended on it."""
    own, least = (math.sqrt(each / observations.count) for each in (cost, best))
    return own > 1.15 * least + 0.001


class MildnessPenalty:
    """A sum of squares over a model's contrasts, and over its values beyond the ordinary."""

    def __init__(self, observations: Observations, layers: int) -> None:
        rho, h = np.split(np.eye(2 * layers - 1), [layers])
        logs, reach = observations.logs, observations.reach
        beyond, thinnest = math.log(_BEYOND_CURVE), math.log(_THINNEST)
        excesses = [
            (rho, logs.max() + beyond),
            (-rho, beyond - logs.min()),
            (h, reach.max()),
            (-h, -reach.min() - thinnest),
            (h[:-1] - h[1:], -thinnest),
        ]
        self._slopes = np.concatenate(
            [np.diff(rho, axis=0) / _CONTRAST, *(rows / _EXCESS for rows, _ in excesses)]
        )
        self._offsets = np.repeat(
            [0, *(edge / _EXCESS for _, edge in excesses)],
            [layers - 1, *(len(rows) for rows, _ in excesses)],
        )
        self._floor = np.where(np.arange(len(self._offsets)) < layers - 1, -np.inf, 0)

    def of(self, logs: Floats) -> Floats:
        terms = self._terms(logs)
        return np.asarray(np.vecdot(terms, terms))

    def scaled(self, strength: Floats | float) -> Penalty:
        """Times a strength, or one for each start."""
        if isinstance(strength, np.ndarray):
            return lambda logs, rows: strength[rows, None, None] * self._equations(logs)
        return lambda logs, _: strength * self._equations(logs)

    def _equations(self, logs: Floats) -> Floats:
        terms = self._terms(logs)
        joined = np.empty((*terms.shape, logs.shape[1] + 1))
        np.multiply((terms > self._floor)[:, :, None], self._slopes, out=joined[:, :, :-1])
        joined[:, :, -1] = terms
        return np.asarray(joined.transpose(0, 2, 1).copy() @ joined)

    def _terms(self, logs: Floats) -> Floats:
        return np.asarray(np.maximum(logs @ self._slopes.T - self._offsets, self._floor))


def mildest(
    observations: Observations,
    problem: LayeredProblem,
    vectors: Floats,
    ceiling: float = math.inf,
) -> tuple[Floats, float]:
    """The mildest free vector near any of these, and its cost.

    That cost is within the tolerance of the best of them, and below `ceiling` if any of them is.
    """
    misfit, logs = problem.misfit, problem.values(vectors)
    penalties = MildnessPenalty(observations, (logs.shape[1] + 1) // 2)
    costs = misfit.costs(logs)
    best = float(costs.min())
    limit = max(min(tolerated_cost(best, observations), ceiling), best)
    variance = max(best / max(observations.freedom(problem.unknowns), 1), EXACT**2)
    merit = np.where(costs <= limit, costs + variance * penalties.of(logs), np.inf)
    chosen = np.argsort(merit, kind="stable")[: min(_MOST_CANDIDATES, np.isfinite(merit).sum())]
    softened = problem.quickest_for(vectors[chosen]).solve(
        np.repeat(vectors[chosen], len(_STRENGTHS), axis=0),
        penalties.scaled(np.tile(variance * _STRENGTHS, len(chosen))),
        iterations=25,
        tolerance=1e-3,
        damping=0.003,
    )
    vectors = np.concatenate([vectors[chosen], softened.points])
    logs = problem.values(vectors)
    costs = misfit.costs(logs)
    winner = np.argmin(np.where(costs <= limit, costs + variance * penalties.of(logs), np.inf))
    return vectors[winner], float(costs[winner])
