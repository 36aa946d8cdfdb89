"""Apparent resistivity over isotropic layers."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import Earth
from stratohm.core.data.spread import Spread
from stratohm.core.forward.hankel import Grid, filter_weights


@dataclass(frozen=True, eq=False)
class Operator:
    """A geometry folded into one matrix: ρa = matrix · T(wavenumber)."""

    wavenumber: Floats
    matrix: Floats


@lru_cache(maxsize=64)
def operator_for(spread: Spread) -> Operator:
    terms = spread.terms
    grid = Grid.covering(1e-4 / terms.distance.max(), 1500 / terms.distance.min())
    weights = filter_weights(grid, terms.distance.ravel()).reshape(len(spread), 4, -1)
    matrix = np.einsum("rp,rpk->rk", terms.weight, weights)
    if terms.gradient.any():
        distance = terms.distance[terms.gradient, 0]
        matrix[terms.gradient] = filter_weights(grid, distance, gradient=True)
    # Uniform ground must read its own resistivity, whatever the filter's tails leave out.
    matrix[:, -1] += 1 - matrix.sum(axis=1)
    return Operator(grid.wavenumber, matrix)


def resistivity_transform(resistivity: Floats, thickness: Floats, wavenumber: Floats) -> Floats:
    """T(k) at the surface, by the Pekeris recursion."""
    transform = np.full(len(wavenumber), resistivity[-1])
    damping = np.tanh(np.outer(thickness, wavenumber))
    for rho, tanh in zip(resistivity[-2::-1], damping[::-1], strict=True):
        transform = (transform + rho * tanh) / (1 + transform * tanh / rho)
    return transform


def isotropic_response(earth: Earth, spread: Spread) -> Floats:
    operator = operator_for(spread)
    transform = resistivity_transform(earth.resistivity, earth.thickness, operator.wavenumber)
    return operator.matrix @ transform
