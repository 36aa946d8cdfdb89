"""A batch of layered earths that differ in their number of layers, as one array.

Its shape is (fields, layers, earths), in single precision. The fields are `RHO`, the ln ρ of each
layer about a centre; `BASE`, the ln depth of its base; and, where the user has constrained the
model, `UNIT` (see `constraints.py`). The half-space has its base at `ENDLESS`. So have the unused
layers after it, whose `RHO` is 0; there is always one of those.
"""

from typing import Any

import numpy as np

from stratohm.core.data.arrays import Floats, Ints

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
