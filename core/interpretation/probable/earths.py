"""A batch of layered earths that differ in their number of layers, as one array.

Its shape is (fields, layers, earths), in single precision. The fields are `RHO`, the ln ρ of each
layer about a centre; `BASE`, the ln depth of its base; and, where the user has constrained the
model, `UNIT` (see `constraints.py`). The half-space has its base at `ENDLESS`. So have the unused
layers after it, whose `RHO` is 0; there is always one of those.
"""

from typing import Any

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.forward.isotropic import LEAST_RESPONSE, relative_transforms
from stratohm.core.forward.isotropic_operator import Operator

RHO, BASE, UNIT = range(3)
SINGLE: Any = np.float32
"""Twice as quick as double precision, and good to far less than any noise."""
ENDLESS = 30.0
"""e³⁰ m is beyond any spread, and its product with a wavenumber is within single precision."""


def boundary_counts(earths: Floats) -> Ints:
    """One for each earth."""
    counts: Ints = np.add.reduce(earths[BASE] < ENDLESS, axis=0, dtype=np.intp)
    return counts


def thicknesses(bases: Floats) -> Floats:
    """In metres, from ln depths. The half-space's is vast, and an unused layer has none."""
    depth = np.exp(bases)
    thickness = depth.copy()
    thickness[1:] -= depth[:-1]
    return thickness


def log_curves(earths: Floats, operator: Operator) -> Floats:
    """ln ρa about the centre, shape (readings, earths)."""
    most = np.count_nonzero(earths[BASE].min(axis=1) < ENDLESS)
    resistivity = np.exp(earths[RHO, : most + 1], dtype=operator.wavenumber.dtype)
    thickness = thicknesses(earths[BASE, :most]).astype(resistivity.dtype, copy=False)
    curves = operator.matrix.T @ relative_transforms(resistivity, thickness, operator.wavenumber)
    np.log(np.fmax(curves, LEAST_RESPONSE, out=curves), out=curves)
    curves += earths[RHO, 0]
    return curves
