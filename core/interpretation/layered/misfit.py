"""The cost of a batch of isotropic models and its derivatives: the inner loop of every fit."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.forward.isotropic import LEAST_RESPONSE, batch_sensitivities, log_responses
from stratohm.core.forward.isotropic_operator import Operator
from stratohm.core.interpretation.layered.parameters import Parameters
from stratohm.core.inversion.least_squares import Objective

Penalty = Callable[[Floats, Ints], Floats]
"""From logs, and the start that each came from, to `normal_equations` that add to the cost."""

# Beyond so many readings, neighbours are pooled in bins of this width in ln spacing.
_MOST_UNPOOLED = 150
_BIN = 0.05
# The rough operator will do while its error is no more than this share of the misfit.
_ROUGH_SHARE = 0.01


@dataclass(frozen=True, eq=False)
class Misfit:
    operator: Operator
    logs: Floats
    whitening: Floats
    """Weights the residuals and takes the best shifts out of them, by a product from the right."""
    scatter: float
    """The part of the cost that lies within the bins, and that no model can change."""

    @classmethod
    def of(
        cls, operator: Operator, logs: Floats, weight: Floats, members: Floats, reach: Floats
    ) -> Self:
        """The arguments are as in `Observations`."""
        scatter = 0.0
        if len(logs) > _MOST_UNPOOLED:
            labels = np.floor(reach / _BIN) + 1j * (np.arange(1, len(members) + 1) @ members)
            _, first, bins = np.unique(labels, return_index=True, return_inverse=True)
            total = np.bincount(bins, weight**2)
            means = (bins[:, None] == np.arange(len(total))) * (weight**2 / total[bins])[:, None]
            scatter = _scatter(bins, weight, *(x - (x @ means)[bins] for x in (reach, logs)))
            operator = Operator(operator.wavenumber, operator.matrix @ means)
            logs, weight, members = logs @ means, np.sqrt(total), members[:, first]
        basis = members * weight
        basis /= np.linalg.norm(basis, axis=1, keepdims=True)
        whitening = weight[:, None] * (np.eye(len(logs)) - basis.T @ basis)
        return cls(operator, logs, whitening, scatter)

    @cached_property
    def rough(self) -> Self:
        """Quicker, and as good wherever the misfit is well above the rough operator's error."""
        return replace(self, operator=self.operator.roughened())

    def quickest_for(self, logs: Floats, scale: float = math.inf) -> Self:
        """The rough misfit if it will do near these models, or else this one.

        `scale` is the change of cost that matters, if that is less than the cost itself.
        """
        exact, rough = log_responses(logs, self.operator), log_responses(logs, self.rough.operator)
        error, cost = self._squares(rough - exact), self._squares(exact - self.logs)
        return self.rough if (error < _ROUGH_SHARE**2 * np.minimum(cost, scale)).all() else self

    def equations(self, logs: Floats) -> Floats:
        """The `normal_equations` of a batch of models, in their logs."""
        rows = batch_sensitivities(logs, self.operator)
        computed = np.maximum(rows[-1], LEAST_RESPONSE)
        rows /= computed
        np.subtract(np.log(computed), self.logs, out=rows[-1])
        whitened = (rows.reshape(-1, rows.shape[2]) @ self.whitening).reshape(rows.shape)
        equations = whitened.transpose(1, 0, 2) @ np.ascontiguousarray(whitened.transpose(1, 2, 0))
        if self.scatter:
            equations[:, -1, -1] += self.scatter
        return np.asarray(equations)

    def costs(self, logs: Floats) -> Floats:
        return self._squares(log_responses(logs, self.operator) - self.logs) + self.scatter

    def objective(self, parameters: Parameters, penalty: Penalty | None = None) -> Objective:
        """The cost plus a penalty, as a function of a model's free values."""

        def in_logs(logs: Floats, rows: Ints) -> Floats:
            equations = self.equations(logs)
            if penalty:
                equations += penalty(logs, rows)
            return equations

        def in_free_values(vectors: Floats, rows: Ints) -> Floats:
            logs, slopes = parameters.expand(vectors)
            chain = np.zeros((len(logs), slopes.shape[1] + 1, slopes.shape[2] + 1))
            chain[:, :-1, :-1], chain[:, -1, -1] = slopes, 1
            return np.asarray(chain.transpose(0, 2, 1) @ in_logs(logs, rows) @ chain)

        return in_logs if parameters.are_logs else in_free_values

    def _squares(self, residuals: Floats) -> Floats:
        whitened = residuals @ self.whitening
        return np.asarray(np.vecdot(whitened, whitened))


def _scatter(bins: Ints, weight: Floats, offset: Floats, deviation: Floats) -> float:
    """The weighted squares about a straight line through each bin."""
    x, y = weight * offset, weight * deviation
    explained = np.bincount(bins, x * y) ** 2 / (np.bincount(bins, x * x) + 1e-18)
    return max(float(y @ y - explained.sum()), 0.0)
