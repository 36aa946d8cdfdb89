"""Digital filters for Hankel transforms of any order, on one shared wavenumber grid.

    r ∫ T(k) J_ν(k r) dk ≈ Σⱼ T(kⱼ) w_ν(ln(kⱼ r)),    kⱼ = exp(j · step)

The weights are computed from the Mellin transform of J_ν, so no published table is needed.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.polynomial.chebyshev import chebpts1, chebvander

from stratohm.core.data.arrays import Floats

FINE_STEP = 0.16
"""Keeps the error below 1e-6 at resistivity contrasts of 1e4."""

_SAMPLES = 1024
# A filter is tabulated as a polynomial in its shift between two grid points.
_DEGREE = 15


@dataclass(frozen=True)
class Grid:
    """Wavenumbers exp(j · step) in 1/m, for j from `first` on."""

    first: int
    size: int
    step: float

    @classmethod
    def covering(cls, lowest: float, highest: float, step: float = FINE_STEP) -> "Grid":
        first = int(np.floor(np.log(lowest) / step))
        return cls(first, int(np.ceil(np.log(highest) / step)) - first + 1, step)

    @property
    def wavenumber(self) -> Floats:
        return np.exp(self.step * np.arange(self.first, self.first + self.size, dtype=np.float64))


def filter_weights(grid: Grid, distance: Floats, order: int = 0, gradient: bool = False) -> Floats:
    """Weights of shape (distances, wavenumbers) for r F(r), where F(r) = ∫ T J_order(k r) dk.

    With `gradient`, they give −r² dF/dr instead.
    """
    whole, fraction = np.divmod(np.log(distance) / grid.step, 1.0)
    basis = np.cos(np.arccos(2 * fraction - 1)[:, None] * np.arange(_DEGREE + 1))
    start = whole.astype(np.intp) + grid.first + _SAMPLES // 2
    span = np.arange(start.min(), start.max() + grid.size)
    shifted = basis @ _table(order, gradient, grid.step).take(span, axis=1, mode="clip")
    columns = (start - span[0])[:, None] + np.arange(grid.size)
    return np.take_along_axis(shifted, columns, axis=1)


@lru_cache(maxsize=1024)
def _table(order: int, gradient: bool, step: float) -> Floats:
    """Chebyshev coefficients, in the shift, of the weights at ln(k r) = (j − samples/2) · step."""
    nyquist = np.pi / step
    frequency = np.arange(_SAMPLES) * (2 * nyquist / _SAMPLES)
    phase = 2 * _gamma_phase((order + 1) / 2, -frequency / 2) - frequency * np.log(2)
    taper = [math.erfc(x) / 2 for x in ((frequency - nyquist) / (0.12 * nyquist)).tolist()]
    spectrum = np.exp(1j * phase) * taper
    if gradient:
        spectrum *= 1 - 1j * frequency
    spectrum[0] /= 2
    nodes = chebpts1(_DEGREE + 1)
    shifts = np.exp(1j * np.outer((nodes + 1) / 2 * step, frequency))
    weights = np.fft.fftshift(2 * np.fft.ifft(spectrum * shifts).real, axes=1)
    return np.asarray(np.linalg.solve(chebvander(nodes, _DEGREE), weights), dtype=np.float64)


def _gamma_phase(real: float, imaginary: Floats) -> Floats:
    """arg Γ(z) by Stirling's series at z + 16. Importing SciPy for it would delay every start."""
    z = real + 16 + 1j * imaginary
    series = np.polyval([1 / 1188, -1 / 1680, 1 / 1260, -1 / 360, 1 / 12], z**-2) / z
    recurrence = np.arctan2(imaginary[:, None], real + np.arange(16)).sum(axis=1)
    return np.asarray(((z - 0.5) * np.log(z) - z + series).imag - recurrence)
