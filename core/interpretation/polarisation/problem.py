"""Resistivity and chargeability as one problem for the engine.

The values are the logs of `layered.parameters`, and then each layer's chargeability over a typical
reading. The data are ln ρa, and then the apparent chargeabilities on that scale. Those may be
negative, so they are no logarithms.
"""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.model import Model, Quantity
from stratohm.core.forward.isotropic import log_responses
from stratohm.core.forward.isotropic_operator import operator_for
from stratohm.core.forward.polarisation import GREATEST_SHARE, whole_of
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.parameters import LayerParameters, model_logs
from stratohm.core.interpretation.layered.problem import LayeredResponse
from stratohm.core.inversion.noise import LEAST_CREDIBLE_NOISE, Noise
from stratohm.core.inversion.problem import Misfit, Problem

# No layer is sought that is so many times more chargeable than the greatest reading.
_BEYOND_READINGS = 30.0
# Chargeability is the harder to measure, so it is never taken as the more exact of the two.
_LEAST_NOISE_RATIO = 1.0


@dataclass(frozen=True, eq=False)
class JointResponse:
    resistive: LayeredResponse
    """Of every datum, whether it has a chargeability or not."""
    charged: Ints
    """The data that have one."""
    observed: Floats
    scale: float
    """The typical reading, in the unit of the sheet."""
    whole: float
    """What stands for m = 1, over `scale`."""

    def residuals(self, values: Floats) -> Floats:
        plain, polarised = (
            log_responses(logs, self.resistive.operator) for logs in self._both_logs(values)
        )
        apparent = -self.whole * np.expm1(plain - polarised)[:, self.charged]
        return np.hstack([plain - self.resistive.observed, apparent - self.observed])

    def linearised(self, values: Floats) -> Floats:
        plain, polarised = map(self.resistive.linearised, self._both_logs(values))
        layers, data = len(plain) // 2, plain.shape[2]
        change = (plain - polarised)[:, :, self.charged]
        ratio = np.exp(change[-1])
        rows = np.zeros((3 * layers, len(values), data + len(self.charged)))
        rows[: 2 * layers - 1, :, :data], rows[-1, :, :data] = plain[:-1], plain[-1]
        rows[: 2 * layers - 1, :, data:] = -self.whole * ratio * change[:-1]
        left = 1 - values[:, -layers:].T[:, :, None] / self.whole
        rows[2 * layers - 1 : -1, :, data:] = ratio * polarised[:layers, :, self.charged] / left
        rows[-1, :, data:] = -self.whole * np.expm1(change[-1]) - self.observed
        return rows

    def roughened(self) -> "JointResponse":
        """Itself: a chargeability is a small difference of two responses."""
        return self

    def _both_logs(self, values: Floats) -> tuple[Floats, Floats]:
        layers = (values.shape[1] + 1) // 3
        polarised = values[:, :-layers].copy()
        polarised[:, :layers] -= np.log1p(-values[:, -layers:] / self.whole)
        return values[:, :-layers], polarised


class JointParameters:
    """The free vector of the layers, and then every chargeability. A lock makes its box a point."""

    are_values = False

    def __init__(self, model: Model, observations: Observations) -> None:
        self._layers = LayerParameters(model, observations.limits)
        self._response = response = joint_response(observations)
        self._rules = [each.constraint(Quantity.CHARGEABILITY) for each in model.layers]
        own = self.values_of(model)[-len(model.layers) :]
        limit = observations.readings.chargeability_unit.limit
        ceiling = GREATEST_SHARE * limit / response.scale
        usual = np.maximum(_BEYOND_READINGS * np.abs(response.observed).max(), own)
        low, high = np.array([(each.low, each.high) for each in self._rules]).T / response.scale
        high = np.minimum(np.where(high < math.inf, high, np.maximum(usual, low)), ceiling)
        is_locked = [each.locked for each in self._rules]
        own = np.minimum(own, ceiling)
        self.lower = np.append(self._layers.lower, np.where(is_locked, own, np.minimum(low, high)))
        self.upper = np.append(self._layers.upper, np.where(is_locked, own, high))
        self.start = np.clip(np.append(self._layers.start, own), self.lower, self.upper)

    def values_of(self, model: Model) -> Floats:
        """A layer with no chargeability yet is given the typical one, unless it is locked."""
        own = [
            float(not each.constraint(Quantity.CHARGEABILITY).locked)
            if each.chargeability is None
            else each.chargeability / self._response.scale
            for each in model.layers
        ]
        return np.append(model_logs(model), own)

    def expand(self, points: Floats) -> tuple[Floats, Floats]:
        count = len(self._rules)
        logs, slopes = self._layers.expand(points[:, :-count])
        jacobian = np.zeros((len(points), logs.shape[1] + count, points.shape[1]))
        jacobian[:, :-count, :-count], jacobian[:, -count:, -count:] = slopes, np.eye(count)
        return np.hstack([logs, points[:, -count:]]), jacobian

    def points(self, values: Floats) -> Floats:
        """The nearest that are allowed."""
        count = len(self._rules)
        points = np.hstack([self._layers.vectors(values[:, :-count]), values[:, -count:]])
        return np.asarray(np.clip(points, self.lower, self.upper))

    def model(self, point: Floats) -> Model:
        """Locked values are kept to the bit."""
        count = len(self._rules)
        model = self._layers.model(point[:-count])
        fitted = (point[-count:] * self._response.scale).tolist()
        return model.with_chargeability(
            (layer.chargeability or 0.0) if rule.locked else min(max(value, rule.low), rule.high)
            for layer, rule, value in zip(model.layers, self._rules, fitted, strict=True)
        )


JointProblem = Problem[JointParameters]


@lru_cache(maxsize=8)
def joint_response(observations: Observations) -> JointResponse:
    """The readings must have chargeability. Those that repeat a placing count once."""
    readings = observations.readings
    share = observations.means(readings.ip_used.astype(np.float64))
    charged = np.flatnonzero(share)
    observed = observations.means(np.nan_to_num(readings.chargeability))[charged] / share[charged]
    sizes = np.abs(observed[observed != 0])
    scale = float(np.median(sizes)) if len(sizes) else 1.0
    resistive = LayeredResponse(operator_for(observations.spread), observations.logs)
    whole = whole_of(readings.chargeability_unit) / scale
    return JointResponse(resistive, charged, observed / scale, scale, whole)


def costs_apart(observations: Observations, values: Floats) -> tuple[float, float]:
    """Of the resistivities and of the chargeabilities, for one model."""
    response = joint_response(observations)
    resistive, charged = np.split(response.residuals(values[None])[0], [len(observations.logs)])
    white = charged * _weights(response)
    return float(observations.noise.cost(resistive)), float(white @ white)


def joint_problem(
    observations: Observations, model: Model, anchor: Model, trust: float = 1.0
) -> JointProblem:
    """Each kind of reading weighs by how well `anchor` fits it, so noisy IP moves little.

    `trust` is a further factor on the weight of the chargeabilities.
    """
    parameters, noise = JointParameters(model, observations), observations.noise
    response = joint_response(observations)
    resistive, charged = costs_apart(observations, parameters.values_of(anchor))
    layers = len(anchor.layers)
    level = max(
        noise.level(resistive, observations.freedom(2 * layers - 1)).level, LEAST_CREDIBLE_NOISE
    )
    own = Noise.of(None, np.zeros((len(response.charged), 0)))
    ip_level = own.level(charged, own.freedom(layers)).level
    weights = trust * _weights(response) * level / max(ip_level, _LEAST_NOISE_RATIO * level)
    beneath = ((0, len(weights)), (0, 0))
    both = replace(
        noise,
        weight=np.append(noise.weight, weights),
        count=noise.count + len(weights),
        free=np.pad(noise.free, beneath),
        shared=np.pad(noise.shared, beneath),
    )
    return Problem(Misfit(response, both), parameters)


def _weights(response: JointResponse) -> Floats:
    """A reading errs by a share of itself, and by as much of the typical one."""
    return np.asarray(2 / (1 + np.abs(response.observed)))
