"""A geometry folded into a linear map from T(k, θ) to apparent resistivities.

    2π r V(r, φ) = Σₘ (−1)ᵐ exp(2imφ) r ∫ Tₘ(k) J₂ₘ(k r) dk

Readings that differ only in azimuth have one *layout*, and share their filter weights.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.spread import PoleTerms, Spread
from stratohm.core.forward.hankel import FINE_STEP, Grid, filter_weights

Complexes = NDArray[np.complex128]

# Few distinct counts, so that a changing model seldom needs a new operator.
_HARMONIC_COUNTS = (1, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512)
_MOST_WEIGHTS = 2_000_000


@dataclass(frozen=True, eq=False)
class HarmonicOperator:
    wavenumber: Floats
    direction: Floats
    """The θ at which T is wanted, in radians."""
    _fourier: Floats
    """Shape (2 · harmonics, directions): gives the real and imaginary part of each Tₘ."""
    _weights: Complexes
    """Shape (harmonics, wavenumbers, layouts)."""
    _layout: Ints
    _rotation: Complexes
    """Shape (harmonics, readings)."""

    def apply(self, transform: Floats) -> Floats:
        """From shape (directions, curves, wavenumbers) to (curves, readings)."""
        directions, curves, size = transform.shape
        parts = (self._fourier @ transform.reshape(directions, -1)).reshape(-1, 2 * curves, size)
        filtered = (parts @ self._weights.view(np.float64)).view(np.complex128)
        harmonics = filtered[:, :curves] + 1j * filtered[:, curves:]
        chosen = harmonics.take(self._layout, axis=2)
        chosen *= self._rotation[:, None]
        return np.asarray(chosen.sum(axis=0).real)


def harmonics_for(anisotropy: float, tolerance: float) -> int:
    """How many harmonics bring the relative error down to `tolerance`, at this N."""
    decay = (anisotropy - 1) / (anisotropy + 1)
    needed = 1 if decay < 1e-3 * tolerance else 1 + math.log(tolerance) / math.log(decay)
    return next((count for count in _HARMONIC_COUNTS if count >= needed), _HARMONIC_COUNTS[-1])


def harmonic_operators(spread: Spread, harmonics: int) -> Iterator[HarmonicOperator]:
    """Exact operators for runs of readings: one, unless it would take too much memory."""
    grid = _grid(spread, FINE_STEP)
    layouts = len(_layouts(spread)[0])
    if harmonics * max(grid.size * layouts, len(spread)) <= _MOST_WEIGHTS:
        yield harmonic_operator(spread, harmonics, FINE_STEP)
        return
    run = max(1, _MOST_WEIGHTS // (harmonics * grid.size))
    for start in range(0, len(spread), run):
        yield _build(spread, slice(start, start + run), harmonics, grid)


@lru_cache(maxsize=16)
def harmonic_operator(spread: Spread, harmonics: int, step: float) -> HarmonicOperator:
    """From T(k, θ) to ρa, with so many harmonics of 2θ, on a grid of this step in ln k."""
    return _build(spread, slice(None), harmonics, _grid(spread, step))


def _grid(spread: Spread, step: float) -> Grid:
    """Coarse grids serve searches, which can also do with shorter tails."""
    distance = spread.terms.distance
    lowest, highest = (1e-4, 1500.0) if step <= FINE_STEP else (3e-3, 150.0)
    return Grid.covering(lowest / distance.max(), highest / distance.min(), step)


@lru_cache(maxsize=16)
def _layouts(spread: Spread) -> tuple[Ints, Ints]:
    """One reading of each layout, and the layout of each reading."""
    terms = spread.terms
    turn = 2 * (terms.bearing - terms.bearing[:, :1])
    key = np.column_stack([np.log(terms.distance), np.cos(turn), np.sin(turn), terms.gradient])
    _, first, layout = np.unique(key.round(12), axis=0, return_index=True, return_inverse=True)
    return first, layout.ravel()


def _build(spread: Spread, rows: slice, harmonics: int, grid: Grid) -> HarmonicOperator:
    terms = spread.terms
    first, layout = _layouts(spread)
    present, layout = np.unique(layout[rows], return_inverse=True)
    number = np.arange(harmonics)
    direction = np.linspace(0, np.pi, 2 * harmonics - 1, endpoint=False)
    angle = 2 * np.outer(number, direction)
    fourier = np.stack([np.cos(angle), -np.sin(angle)], axis=1).reshape(2 * harmonics, -1)
    scale = np.where(number, 2, 1) * (-1.0) ** number / len(direction)
    weights = [_layout_weights(terms, first[present], grid, m).T for m in range(harmonics)]
    rotation = scale[:, None] * np.exp(2j * np.outer(number, terms.bearing[rows, 0]))
    return HarmonicOperator(
        grid.wavenumber, direction, fourier, np.ascontiguousarray(weights), layout, rotation
    )


def _layout_weights(terms: PoleTerms, rows: Ints, grid: Grid, harmonic: int) -> Complexes:
    distance, gradient = terms.distance[rows], terms.gradient[rows]
    weights = filter_weights(grid, distance.ravel(), 2 * harmonic).reshape(len(rows), 4, -1)
    if gradient.any():
        weights[gradient, 0] = filter_weights(grid, distance[gradient, 0], 2 * harmonic, True)
    turn = terms.bearing[rows] - terms.bearing[rows, :1]
    share = terms.weight[rows] * np.exp(2j * harmonic * turn)
    folded: Complexes = (share[:, None] @ weights)[:, 0]
    # A half-space must come out exactly, whatever the filter's tails leave out.
    folded[:, -1] += share.sum(axis=1) - folded.sum(axis=1)
    return folded
