"""Figures that follow from a model's values, for a profile to follow or a tie to hold."""

from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats, Ints


@dataclass(frozen=True, eq=False)
class Quantities:
    """First Σ aⱼ vⱼ for each row a of `linear`, then ln Σ aⱼ exp(vⱼ) for each row of `summed`.

    Where the values v are logarithms, the first kind is a product or ratio, such as a layer's
    conductance, and the second is a total, such as a depth.
    """

    linear: Floats
    summed: Floats

    def __len__(self) -> int:
        return len(self.linear) + len(self.summed)

    def of(self, values: Floats) -> Floats:
        """Shape (batch, quantities)."""
        return np.hstack([values @ self.linear.T, np.log(np.exp(values) @ self.summed.T)])

    def slopes(self, values: Floats, which: Ints) -> Floats:
        """For each row of values, the derivative of one quantity. One row may serve for all."""
        rows = np.concatenate([self.linear, self.summed])[which]
        is_total = which >= len(self.linear)
        shares = (rows * np.exp(values))[is_total]
        rows[is_total] = shares / shares.sum(axis=1, keepdims=True)
        return np.asarray(rows)
