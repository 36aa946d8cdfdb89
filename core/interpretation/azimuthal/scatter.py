"""How azimuthal readings scatter: each on its own, and a whole line together.

Ground near the electrodes, or an error in laying out a line, multiplies all of its readings alike.
Taken for independent errors, such factors would look like strong evidence of anisotropy.
"""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints

ASSUMED_ERROR = 0.03
"""Where no error is stated, this counts as one reading's worth of evidence about the scatter."""

_LINE_RATIOS = np.concatenate([[0], np.geomspace(1e-2, 1e4, 37)])


def indicators(group: Ints) -> Bools:
    """Shape (readings, groups)."""
    return np.asarray(group[:, None] == np.unique(group))


def orthonormal(columns: Floats) -> tuple[Floats, Floats]:
    """An orthonormal basis of the columns, and the singular value that goes with each vector."""
    if not columns.shape[1]:
        return columns, np.zeros(0)
    basis, size, _ = np.linalg.svd(columns, full_matrices=False)
    kept = size > 1e-8 * max(size[0], 1e-3)
    return basis[:, kept], size[kept]


@dataclass(frozen=True, eq=False)
class Scatter:
    """Turns residuals of ln ρa into independent ones, in units of the stated error."""

    weight: Floats
    stated: bool
    _free: Floats
    """An orthonormal basis of the patterns that cost nothing, such as an MN shift."""
    _lines: Floats
    _line_gain: Floats
    line_ratio: float = 0.0
    """The variance of the line factors over that of a typical reading."""

    @classmethod
    def of(cls, errors: Floats | None, free: Bools, lines: Ints | None = None) -> Self:
        """`free` marks, in each column, readings that share a freely fitted factor."""
        weight = 1 / (np.full(len(free), ASSUMED_ERROR) if errors is None else errors)
        relative = (weight / np.median(weight))[:, None]
        basis = orthonormal(np.where(free, relative, 0.0))[0]
        members = basis[:, :0] if lines is None else indicators(lines) * relative
        patterns, size = orthonormal(members - basis @ (basis.T @ members))
        return cls(weight, errors is not None, basis, patterns, size**2)

    @property
    def count(self) -> int:
        """Of the readings, less the free factors."""
        return int(len(self.weight) - self._free.shape[1])

    def whitened(self, values: Floats) -> Floats:
        """The last axis of `values` runs over the readings."""
        values = values * self.weight
        if self._free.shape[1]:
            values -= values @ self._free @ self._free.T
        if self.line_ratio:
            shrink = 1 - (1 + self.line_ratio * self._line_gain) ** -0.5
            values -= (values @ self._lines * shrink) @ self._lines.T
        return values

    def variance(self, cost: float, unknowns: int = 0) -> float:
        """The factor on the squared errors. A stated error is a floor, never a ceiling."""
        freedom = max(self.count - unknowns, 0)
        return max(1.0, cost / max(freedom, 1)) if self.stated else (cost + 1) / (freedom + 1)

    def deviance(self, cost: float) -> float:
        """−2 ln likelihood, but for a constant, with the variance estimated from the cost."""
        variance, prior = self.variance(cost), 0 if self.stated else 1
        return (self.count + prior) * math.log(variance) + (cost + prior) / variance

    def with_line_factors(self, residual: Floats) -> Self:
        """With line factors of the likeliest size, if these residuals clearly show some."""
        plain = replace(self, line_ratio=0.0)
        white = plain.whitened(residual)
        gains = np.outer(_LINE_RATIOS, self._line_gain)
        costs = white @ white - (gains / (1 + gains)) @ (white @ self._lines) ** 2
        deviances = np.log1p(gains).sum(axis=1) + [self.deviance(cost) for cost in costs]
        best = deviances.argmin()
        clear = deviances[0] - deviances[best] > 2
        return replace(self, line_ratio=float(_LINE_RATIOS[best])) if clear else plain
