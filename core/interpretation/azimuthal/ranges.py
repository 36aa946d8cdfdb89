"""90 % ranges for the strike, N and the depth of a fabric, by profile likelihood.

The ranges of the best arrangement of layers are widened by those of others that fit almost as
well. Each of those has less of the allowance to spend, by as much as it scores worse.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.search import Trial
from stratohm.core.interpretation.curve.search_limits import SEARCH_ANISOTROPY
from stratohm.core.inversion.profile import points_within
from stratohm.core.inversion.quantities import Quantities

Range = tuple[float | None, float | None]
"""None stands for an end that the readings leave open."""

_STRIKE, _SIZE, _DEPTH = range(3)
# In the logarithm: an end so near to a search limit is set by that limit.
_AT_LIMIT = 0.05
# An end to a twentieth of the way there is finer than the ranges are printed.
_PRECISION = 0.05


@dataclass(frozen=True, slots=True)
class FabricRanges:
    strike: tuple[float, float]
    """In degrees about the strike, so it may reach below 0 or beyond 180."""
    anisotropy: Range
    depth: Range


def fabric_ranges(trials: Sequence[Trial], layering_seen: bool) -> FabricRanges:
    """Around the first trial.

    Unless the spacings are enough for `layering_seen`, extra layers are no handicap,
    and the depth has no upper limit.
    """
    best = trials[0]
    level = best.noise_level

    def ends_of(candidates: Sequence[Trial], price: float | None) -> Iterator[Floats]:
        for trial in candidates:
            handicap = max(trial.score(price) - best.score(price), 0)
            allowance = level.allowance - handicap * level.credible**2
            if allowance > 0 and not trial.crosses(best.strike):
                found = _ends(trial, allowance)
                turn = best.strike + axis_difference(trial.strike, best.strike)
                found[_STRIKE] += math.radians(turn) - trial.vector[trial.places[1]]
                yield found

    ends = list(ends_of(trials, None if layering_seen else 0))
    low, high = np.min(ends, axis=0)[:, 0], np.max(ends, axis=0)[:, 1]
    thinnest, deepest = np.log(best.observations.limits.thickness)
    if layering_seen and not best.layer:
        # However good the fit with no cover, one that is thin enough cannot be ruled out.
        covered = ends_of([trial for trial in trials if trial.layer][:1], 0)
        high[_DEPTH] = max([high[_DEPTH], thinnest, *(found[_DEPTH, 1] for found in covered)])
    size_is_open = high[_SIZE] > math.log(SEARCH_ANISOTROPY) - _AT_LIMIT
    depth_is_open = not layering_seen or high[_DEPTH] > deepest - _AT_LIMIT
    return FabricRanges(
        (math.degrees(low[_STRIKE]), math.degrees(high[_STRIKE])),
        (math.exp(low[_SIZE]), None if size_is_open else math.exp(high[_SIZE])),
        (math.exp(low[_DEPTH]), None if depth_is_open else math.exp(high[_DEPTH])),
    )


def _ends(trial: Trial, allowance: float) -> Floats:
    """The least and greatest strike in radians, ln N and ln depth, shape (3, 2)."""
    problem, layers = trial.problem, len(trial.model.layers)
    own = problem.values(trial.vector[None])
    picks = np.eye(own.shape[1])
    size, strike = trial.places
    cover = picks[layers : layers + trial.layer].sum(axis=0, keepdims=True)
    quantities = Quantities(picks[[strike, size]], cover[: trial.layer])
    turn, deepest = own[0, strike], math.log(trial.observations.limits.thickness[1])
    stops = np.array([[turn - np.pi / 2, 0, -np.inf], [turn + np.pi / 2, np.inf, deepest]])

    floor = problem.solve(trial.vector[None], iterations=12, tolerance=1e-4).points
    seeds, stops = np.vstack([floor, trial.vector]), stops[:, : len(quantities)]
    points = points_within(problem, quantities, seeds, allowance, stops, precision=_PRECISION)
    figures = quantities.of(np.vstack([own, problem.values(points)]))
    ends = np.full((3, 2), -np.inf)
    ends[: len(quantities)] = np.column_stack([figures.min(axis=0), figures.max(axis=0)])
    ends[_STRIKE] = np.clip(ends[_STRIKE], *stops[:, _STRIKE])
    return ends
