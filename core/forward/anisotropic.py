"""Apparent resistivity over anisotropic layers.

For each direction θ of the wavenumber the ground acts as a stack of equivalent isotropic layers.
Their transform T(k, θ) is split into harmonics of 2θ, and each has its own Hankel transform.
"""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import AnisotropicEarth
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.messages import Message
from stratohm.core.data.spread import Spread
from stratohm.core.forward.anisotropic_operator import harmonic_operators, harmonics_for

_TOLERANCE = 1e-8


@dataclass(frozen=True, eq=False)
class VisibleLayers:
    """All that surface potentials can see of each layer: four numbers out of seven.

    In the direction θ a layer acts as one of `resistivity` / g and `thickness` · g, where
    g² = N cos²(θ − strike) + sin²(θ − strike) / N.
    """

    resistivity: Floats
    thickness: Floats
    anisotropy: Floats
    """N, at least 1."""
    strike: Floats
    """In radians."""

    @classmethod
    def of(cls, earth: AnisotropicEarth) -> Self:
        horizontal = earth.tensors[:, :2, :2]
        principal, axes = np.linalg.eigh(horizontal)
        vertical_conductivity = np.linalg.inv(earth.tensors)[:, 2, 2]
        resistivity = np.sqrt(np.sqrt(principal.prod(axis=1)) / vertical_conductivity)
        return cls(
            resistivity,
            earth.thickness / (resistivity * vertical_conductivity)[:-1],
            np.sqrt(principal[:, 1] / principal[:, 0]),
            np.arctan2(axes[:, 1, 0], axes[:, 0, 0]),
        )

    def transforms(self, wavenumber: Floats, direction: Floats) -> list[Floats]:
        """T at the top of each layer, from the surface down, shaped (directions, wavenumbers)."""
        along = np.cos(direction - self.strike[:, None])[..., None] ** 2
        anisotropy = self.anisotropy[:, None, None]
        stretch = np.sqrt(anisotropy * along + (1 - along) / anisotropy)
        resistivity = self.resistivity[:, None, None] / stretch
        found = [resistivity[-1] * np.ones_like(wavenumber)]
        for index in reversed(range(len(self.thickness))):
            rho, below = resistivity[index], found[-1]
            # In place: with a strong fabric these arrays are large, and new memory is slow.
            upper = self.thickness[index] * stretch[index] * wavenumber
            divisor = np.tanh(upper, out=upper) * below
            divisor += rho
            upper *= rho
            upper += below
            upper *= rho
            upper /= divisor
            found.append(upper)
        return found[::-1]


def anisotropic_response(earth: AnisotropicEarth, spread: Spread) -> Floats:
    """ρa in Ω·m, from V(r, φ) = I/2π Σₘ (−1)ᵐ exp(2imφ) ∫ Tₘ(k) J₂ₘ(kr) dk at each pair."""
    layers = VisibleLayers.of(earth)
    check_anisotropy(layers.anisotropy)
    # Over a conductor a reading is the small remainder of a large transform.
    contrast = (np.maximum.accumulate(layers.resistivity) / layers.resistivity).max()
    harmonics = harmonics_for(layers.anisotropy.max(), _TOLERANCE / min(contrast, 1e5))
    parts = []
    for operator in harmonic_operators(spread, harmonics):
        transform = layers.transforms(operator.wavenumber, operator.direction)[0]
        parts.append(operator.apply(transform[:, None])[0])
    return np.concatenate(parts)


def check_anisotropy(coefficients: Floats) -> None:
    """Refuse layers so anisotropic that their harmonics could not be summed."""
    worst = int(coefficients.argmax())
    if coefficients[worst] > MAX_ANISOTROPY and not math.isclose(
        coefficients[worst], MAX_ANISOTROPY
    ):
        raise InputError(
            Message(
                "model.too_anisotropic",
                layer=int(worst) + 1,
                coefficient=float(coefficients[worst]),
                most=MAX_ANISOTROPY,
            )
        )
