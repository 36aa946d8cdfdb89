"""Isotropic layers as a problem for the engine. Their values are the *logs* of `parameters.py`."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.model import Model
from stratohm.core.forward.isotropic import LEAST_RESPONSE, batch_sensitivities, log_responses
from stratohm.core.forward.isotropic_operator import Operator, operator_for
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.parameters import LayerParameters, model_logs
from stratohm.core.inversion.problem import Misfit, Problem

LayeredProblem = Problem[LayerParameters]

# Beyond so many data, neighbours are pooled in bins of this width in ln spacing. A layered curve
# is straight over such a bin, to far better than any noise.
_MOST_UNPOOLED = 150
_BIN = 0.05


@dataclass(frozen=True, eq=False)
class LayeredResponse:
    operator: Operator
    observed: Floats
    """ln ρa."""

    def residuals(self, values: Floats) -> Floats:
        return log_responses(values, self.operator) - self.observed

    def linearised(self, values: Floats) -> Floats:
        rows = batch_sensitivities(values, self.operator)
        computed = np.maximum(rows[-1], LEAST_RESPONSE)
        rows /= computed
        np.subtract(np.log(computed), self.observed, out=rows[-1])
        return rows

    def roughened(self) -> "LayeredResponse":
        return LayeredResponse(self.operator.roughened(), self.observed)


def layered_problem(observations: Observations, model: Model) -> LayeredProblem:
    """The free values of this model, within its locks and bounds and the search limits."""
    return Problem(layered_misfit(observations), LayerParameters(model, observations.limits))


@lru_cache(maxsize=32)
def layered_misfit(observations: Observations) -> Misfit:
    """For any number of layers."""
    operator, logs, noise = operator_for(observations.spread), observations.logs, observations.noise
    if len(logs) <= _MOST_UNPOOLED:
        return Misfit(LayeredResponse(operator, logs), noise)
    reach, weight = observations.reach, noise.weight
    labels = np.floor(reach / _BIN) + 1j * observations.shift_group
    _, first, bins = np.unique(labels, return_index=True, return_inverse=True)
    total = np.bincount(bins, weight**2)
    means = (bins[:, None] == np.arange(len(total))) * (weight**2 / total[bins])[:, None]
    return Misfit(
        LayeredResponse(Operator(operator.wavenumber, operator.matrix @ means), logs @ means),
        replace(noise, weight=np.sqrt(total), free=noise.free[first], shared=noise.shared[first]),
        _scatter(bins, weight, *(x - (x @ means)[bins] for x in (reach, logs))),
    )


def cost_of(observations: Observations, model: Model) -> float:
    """The weighted sum of squares of ln(computed / observed), with the best shifts."""
    return float(layered_misfit(observations).costs(model_logs(model)[None])[0])


def residuals_of(observations: Observations, logs: Floats) -> Floats:
    """ln(observed / computed) for one model, with its best shifts."""
    return observations.after_shifts(_unshifted(observations, logs))


def with_shifts(observations: Observations, model: Model) -> Model:
    """The model with the shifts that fit it best, and those that are held."""
    if not observations.shifted:
        return replace(model, shifts=observations.held_shifts)
    return replace(model, shifts=observations.shifts(_unshifted(observations, model_logs(model))))


def _unshifted(observations: Observations, logs: Floats) -> Floats:
    computed = log_responses(logs[None], operator_for(observations.spread))[0]
    return np.asarray(observations.logs - computed)


def _scatter(bins: Ints, weight: Floats, offset: Floats, deviation: Floats) -> float:
    """The weighted squares about a straight line through each bin."""
    x, y = weight * offset, weight * deviation
    explained = np.bincount(bins, x * y) ** 2 / (np.bincount(bins, x * x) + 1e-18)
    return max(float(y @ y - explained.sum()), 0.0)
