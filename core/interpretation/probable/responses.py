"""The curves of a batch of earths, quickly enough for a hundred thousand of them."""

import math

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.forward.isotropic import LEAST_RESPONSE, relative_transforms
from stratohm.core.forward.isotropic_operator import Operator
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO, thicknesses

# The table's step in ln thickness. A curve is exact for thicknesses within 0.2 % of those asked.
_STEP = 0.004
# k h of the thinnest layer at the highest wavenumber, and of the thickest at the lowest.
_THINNEST, _THICKEST = 1e-6, 20.0


class Responses:
    """tanh(k h) would take most of a sampler's time, so it is looked up by thickness."""

    def __init__(self, operator: Operator) -> None:
        wavenumber, self._matrix = operator.wavenumber, operator.matrix.T
        self._least = math.log(_THINNEST / wavenumber.max())
        logs = np.arange(self._least, math.log(_THICKEST / wavenumber.min()), _STEP)
        self._tanh = np.tanh(np.exp(logs[:, None], dtype=wavenumber.dtype) * wavenumber)
        self._tanh[0] = 0

    def log_curves(self, earths: Floats) -> Floats:
        """ln ρa about the centre, shape (readings, earths)."""
        most = np.count_nonzero(earths[BASE].min(axis=1) < ENDLESS)
        resistivity = np.exp(earths[RHO, : most + 1], dtype=self._tanh.dtype)
        logs = np.log(np.fmax(thicknesses(earths[BASE, :most]), math.exp(self._least)))
        rows = ((logs - self._least) / _STEP + 0.5).astype(np.intp)
        tanh = self._tanh.take(rows, axis=0, mode="clip")
        curves = self._matrix @ relative_transforms(resistivity, tanh).T
        np.log(np.fmax(curves, LEAST_RESPONSE, out=curves), out=curves)
        curves += earths[RHO, 0]
        return curves
