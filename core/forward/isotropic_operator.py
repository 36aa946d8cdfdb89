"""A geometry folded into one matrix, on as few wavenumbers as its accuracy allows.

The filter needs T(k) over ten decades, but far from k = 1/r the transform can be interpolated from
a few samples. It is analytic for Re k > 0, and for such functions the best interpolant is rational,
with a pole at −k for each sample k. Folding that in halves the work of every later evaluation.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.spread import Spread
from stratohm.core.forward.hankel import FINE_STEP, Grid, filter_weights

# Every grid point is kept from k = 0.45 / longest distance to k = 150 / shortest distance.
_DENSE = (0.45, 150.0)
# Grid steps below that band at which T is also sampled, and the filter's reach on either side.
_SPARSE = np.array([42, 34, 27, 21, 16, 12, 9, 6, 4, 2, 1])
_BELOW, _ABOVE = 64, 17
# The highest samples, which a rough operator does without.
_ROUGH_TRIM = 11
_BLOCK = 512


@dataclass(frozen=True, eq=False)
class Operator:
    """ρa = T(wavenumber) @ matrix."""

    wavenumber: Floats
    matrix: Floats
    """Shape (wavenumbers, readings)."""

    def roughened(self) -> "Operator":
        """Half the wavenumbers, in single precision: good to about 1e-4 at ordinary contrasts."""
        kept, interpolation = _rough_sampling(len(self.wavenumber))
        matrix = interpolation.T @ self.matrix
        matrix[0] += 1 - matrix.sum(axis=0)
        return Operator(self.wavenumber[kept].astype(np.float32), matrix.astype(np.float32))


@lru_cache(maxsize=64)
def operator_for(spread: Spread) -> Operator:
    """The wavenumbers in 1/m, and the matrix that takes T(k) to ρa: the filter, with K in it."""
    terms = spread.terms
    dense = Grid.covering(_DENSE[0] / terms.distance.max(), _DENSE[1] / terms.distance.min())
    grid = Grid(dense.first - _BELOW, dense.size + _BELOW + _ABOVE, dense.step)
    kept, interpolation = _fine_sampling(dense.size)
    matrix = np.empty((len(spread), len(kept)))
    # In blocks, so that thousands of readings need little memory.
    for first in range(0, len(spread), _BLOCK):
        rows = slice(first, first + _BLOCK)
        weights = _filter(grid, terms.distance[rows], terms.weight[rows], terms.gradient[rows])
        matrix[rows] = weights @ interpolation
    # Uniform ground must read its own resistivity, whatever the filter's tails leave out.
    matrix[:, 0] += 1 - matrix.sum(axis=1)
    return Operator(grid.wavenumber[kept], np.ascontiguousarray(matrix.T))


def _filter(grid: Grid, distance: Floats, weight: Floats, gradient: Bools) -> Floats:
    weights = np.empty((len(distance), grid.size))
    if gradient.any():
        weights[gradient] = filter_weights(grid, distance[gradient, 0], gradient=True)
    if not gradient.all():
        poles = filter_weights(grid, distance[~gradient].ravel()).reshape(-1, 4, grid.size)
        weights[~gradient] = (weight[~gradient, None] @ poles)[:, 0]
    weights[:, -1] += 1 - weights.sum(axis=1)
    return weights


@lru_cache(maxsize=256)
def _fine_sampling(dense: int) -> tuple[Ints, Floats]:
    """Which points of the filter's grid are sampled, and the matrix that gives all from those."""
    kept = np.concatenate([_BELOW - _SPARSE, _BELOW + np.arange(dense)])
    return kept, _interpolation(np.arange(_BELOW + dense + _ABOVE), kept)


@lru_cache(maxsize=256)
def _rough_sampling(fine: int) -> tuple[Ints, Floats]:
    """The same, for every other one of those samples."""
    sparse = len(_SPARSE)
    kept = np.concatenate([np.arange(0, sparse - 1, 2), np.arange(sparse, fine - _ROUGH_TRIM, 2)])
    return kept, _interpolation(_fine_sampling(fine - sparse)[0], kept)


def _interpolation(places: Ints, kept: Ints) -> Floats:
    """From T at `places[kept]` to T at all of these grid points."""
    factors = np.tanh((places[:, None] - places[kept]) * FINE_STEP / 2)  # (k − kⱼ) / (k + kⱼ)
    factors[kept, np.arange(len(kept))] = 1
    products = factors.prod(axis=1)
    interpolation = products[:, None] / products[kept] / factors * (1 + factors)
    interpolation[kept] = np.eye(len(kept))
    return np.asarray(interpolation)
