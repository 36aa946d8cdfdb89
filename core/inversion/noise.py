"""The noise model of a fit: how the data err, each on its own and together, and by how much.

A fit lowers the *cost*, the sum of squares of the whitened residuals. The weights have a mean
square of 1, so with equal, independent errors the cost is the number of data times the squared RMS,
and the cost over the variance of the noise is χ².
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.inversion.distributions import reach_90

ASSUMED_NOISE = 0.05
"""Where none is stated and the data are too few to show it: the median of public field curves."""
HIGH_NOISE = 0.1
"""Field noise is seldom above this. A greater misfit is more likely the model's fault."""
LEAST_CREDIBLE_NOISE = 0.005
"""Data that show less have been smoothed or computed, so no range or test believes it."""

_NORMAL_99 = 2.326
_MEDIAN_TO_DEVIATION = 1.4826
# Up to so many data, one product with a full matrix is quicker than its factors in turn.
_MOST_DENSE = 150


@dataclass(frozen=True)
class NoiseLevel:
    level: float
    """The standard deviation of a datum of weight 1."""
    freedom: float
    """The degrees of freedom of the estimate; infinite for a level that is stated or assumed."""

    @property
    def is_estimated(self) -> bool:
        return self.freedom < math.inf

    @property
    def credible(self) -> float:
        return max(self.level, LEAST_CREDIBLE_NOISE) if self.is_estimated else self.level

    @property
    def allowance(self) -> float:
        """The rise in cost at the end of a 90 % range: 2.71 in χ², or more by Student's t."""
        return (reach_90(self.freedom) * self.credible) ** 2


@dataclass(frozen=True, eq=False)
class Noise:
    """Errors with the covariance σ² (W⁻² + P Pᵀ), about any multiple of the `free` patterns.

    W holds the weights, and the columns of P are the `shared` patterns. Every array of patterns
    has the shape (data, patterns).
    """

    weight: Floats
    stated: float | None
    """σ as the user gives it."""
    count: float
    """How many data there are, less those that are distrusted."""
    free: Floats
    """Patterns that cost nothing, such as the shift of an MN segment."""
    shared: Floats
    """Patterns of error that several data have in common, such as a factor on a whole line."""

    @classmethod
    def of(cls, errors: Floats | None, free: Floats) -> Self:
        """From the stated standard deviation of each datum, if there are any."""
        weight, stated = np.ones(len(free)), None
        if errors is not None:
            stated = float(np.mean(errors**-2) ** -0.5)
            weight = stated / errors
        return cls(weight, stated, len(free), free, free[:, :0])

    def trusting(self, trust: Floats) -> Self:
        """With each datum counted as the given fraction of one."""
        return replace(self, weight=self.weight * np.sqrt(trust), count=float(trust.sum()))

    def whitened(self, values: Floats) -> Floats:
        """Residuals, or their derivatives, made independent. The last axis runs over the data."""
        rows = values.reshape(-1, values.shape[-1])
        white = rows @ self._matrix if len(self.weight) <= _MOST_DENSE else self._applied(rows)
        return white.reshape(values.shape)

    def cost(self, residuals: Floats) -> Floats:
        white = self.whitened(residuals)
        return np.asarray(np.vecdot(white, white))

    def freedom(self, unknowns: float = 0) -> float:
        """The degrees of freedom that a fit of so many values leaves."""
        return float(self.count - self._free_basis.shape[1] - unknowns)

    def level(self, cost: float, freedom: float) -> NoiseLevel:
        """The stated level, unless there is none or the cost of the best fit belies it."""
        if freedom < 1:
            return NoiseLevel(self.stated or ASSUMED_NOISE, math.inf)
        variance = cost / freedom
        # The 99th percentile of χ² over its degrees of freedom, after Wilson and Hilferty (1931).
        spread = 2 / (9 * freedom)
        most = (1 - spread + _NORMAL_99 * math.sqrt(spread)) ** 3
        if self.stated and variance <= self.stated**2 * most:
            return NoiseLevel(self.stated, math.inf)
        return NoiseLevel(math.sqrt(variance), freedom)

    def deviance(self, cost: Floats | float) -> Floats:
        """−2 ln likelihood, but for a constant, at the likeliest σ. A stated one is its floor."""
        count = max(self.freedom(), 1)
        variance = np.maximum(cost / count, (self.stated or LEAST_CREDIBLE_NOISE) ** 2)
        return np.asarray(count * np.log(variance) + cost / variance)

    def spectrum(self, patterns: Floats) -> tuple[Floats, Floats]:
        """Orthonormal directions among whitened residuals, and the variance that shared errors
        of these patterns would add along each, in units of σ²."""
        return _principal(self._independent(patterns.T).T)

    @cached_property
    def _free_basis(self) -> Floats:
        return _principal(self.free * self.weight[:, None])[0]

    @cached_property
    def _shrinkage(self) -> tuple[Floats, Floats]:
        basis, variance = self.spectrum(self.shared)
        return basis, basis * (1 - (1 + variance) ** -0.5)

    @cached_property
    def _matrix(self) -> Floats:
        return self._applied(np.eye(len(self.weight)))

    def _independent(self, rows: Floats) -> Floats:
        weighted = rows * self.weight
        if self.free.shape[1]:
            weighted -= weighted @ self._free_basis @ self._free_basis.T
        return weighted

    def _applied(self, rows: Floats) -> Floats:
        white = self._independent(rows)
        if self.shared.shape[1]:
            basis, shrunk = self._shrinkage
            white -= white @ basis @ shrunk.T
        return white


def robust_deviation(residuals: Floats, freedom: float) -> float:
    """A standard deviation that a few wild data do not change, from the median residual."""
    shrinkage = math.sqrt(max(freedom, 1) / len(residuals))
    return _MEDIAN_TO_DEVIATION * float(np.median(np.abs(residuals))) / shrinkage


def _principal(columns: Floats) -> tuple[Floats, Floats]:
    """An orthonormal basis of the columns, and their sum of squares along each vector."""
    if not columns.shape[1]:
        return columns, np.zeros(0)
    power, vectors = np.linalg.eigh(columns.T @ columns)
    kept = power > max(1e-13 * power[-1], 1e-22)
    return columns @ (vectors[:, kept] / np.sqrt(power[kept])), power[kept]
