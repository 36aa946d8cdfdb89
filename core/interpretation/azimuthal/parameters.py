"""The free values of a model with anisotropic layers, and what the surface sees of them."""

import math
from collections.abc import Collection
from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import AnisotropicEarth
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.forward.anisotropic import VisibleLayers
from stratohm.core.interpretation.azimuthal.fabric import coefficient_for_dip, dipping_fabric
from stratohm.core.interpretation.curve.search_limits import SEARCH_ANISOTROPY, SearchLimits
from stratohm.core.interpretation.layered.parameters import LayerParameters, model_logs


class FabricParameters:
    """The values are the logs of the layers, then ln N, then the strike in radians.

    ln N and the strike have a place for each layer in `anisotropic`. Where they are locked, `held`
    or belong to a full tensor, `lower` equals `upper`. Dips are never changed.
    """

    def __init__(self, model: Model, limits: SearchLimits, held: Collection[Quantity] = ()) -> None:
        self._plain = plain = LayerParameters(model, limits)
        self._count = len(model.layers)
        self.anisotropic = [index for index, layer in enumerate(model.layers) if layer.anisotropy]
        self._layers = [model.layers[index] for index in self.anisotropic]
        sizes = [_size_range(layer, held) for layer in self._layers]
        strikes = [_strike_range(layer, held) for layer in self._layers]
        lower, start, upper = np.reshape(sizes + strikes, (-1, 3)).T
        self.lower = np.concatenate([plain.lower, lower])
        self.start = np.concatenate([plain.start, start])
        self.upper = np.concatenate([plain.upper, upper])
        self.are_values = plain.are_values
        self.sizes = np.arange(len(self._layers)) - 2 * len(self._layers)
        """Where each ln N stands, counted from the end: the same in a point and in its values."""
        self.strikes = self.sizes + len(self._layers)
        self._offsets = np.zeros(2 * self._count - 1 + len(start))
        self._dipping = []
        for number, (index, layer) in enumerate(zip(self.anisotropic, self._layers, strict=True)):
            if fabric := dipping_fabric(layer):
                self._dipping.append((number, index, math.sin(math.radians(fabric.dip)) ** 2))
                continue
            seen = _unit_layer(layer)
            self._offsets[index] = math.log(seen.resistivity[0])
            if index < self._count - 1:
                self._offsets[self._count + index] = math.log(seen.thickness[0])

    def expand(self, points: Floats) -> tuple[Floats, Floats]:
        plain, split = len(self._plain), 2 * self._count - 1
        logs, slopes = self._plain.expand(points[:, :plain])
        values = np.concatenate([logs, points[:, plain:]], axis=1)
        jacobian = np.zeros((*values.shape, points.shape[1]))
        jacobian[:, :split, :plain] = slopes
        jacobian[:, split:, plain:] = np.eye(points.shape[1] - plain)
        return values, jacobian

    def visible(self, values: Floats) -> tuple[Floats, Floats]:
        """Rows for `response_and_derivatives`, and their derivatives (batch, row, values)."""
        visible = values + self._offsets
        jacobian = np.eye(values.shape[1])[None].repeat(len(values), axis=0)
        for number, index, steepness in self._dipping:
            # The surface sees a resistivity of ρ_M / √N, and a thickness of h λ / N^1.5.
            place = 2 * self._count - 1 + number
            size = values[:, place]
            visible[:, index] -= size / 2
            jacobian[:, index, place] = -0.5
            if index < self._count - 1:
                squared = 1 + np.expm1(2 * size) / steepness
                visible[:, self._count + index] += np.log(squared) / 2 - 1.5 * size
                slope = np.exp(2 * size) / (steepness * squared) - 1.5
                jacobian[:, self._count + index, place] = slope
        return visible, jacobian

    def values_of(self, model: Model) -> Floats:
        """Of another model, with anisotropy in the same layers. Strikes lie near `start`."""
        pairs = [_size_and_strike(model.layers[index]) for index in self.anisotropic]
        sizes, strikes = np.reshape(pairs, (-1, 2)).T
        own = self.start[self.strikes]
        turns = (strikes - own + np.pi / 2) % np.pi - np.pi / 2
        return np.concatenate([model_logs(model), sizes, own + turns])

    def vectors(self, logs: Floats, fabrics: Floats) -> Floats:
        """The nearest allowed to these logs, and these values of ln N and strike."""
        vectors = np.concatenate([self._plain.vectors(logs), fabrics], axis=1)
        return np.asarray(np.clip(vectors, self.lower, self.upper))

    def model(self, vector: Floats) -> Model:
        """The model with these free values. Locked values and all else are kept to the bit."""
        model = self._plain.model(vector[: len(self._plain)])
        for number, index, _ in self._dipping:
            layer = model.layers[index]
            fabric = self._fabric(layer, vector, self.sizes[number], self.strikes[number])
            model = model.with_layer(index, replace(layer, anisotropy=fabric))
        return model

    def _fabric(self, layer: Layer, vector: Floats, size: int, strike: int) -> Fabric:
        fabric = layer.fabric
        assert fabric
        bounds = layer.constraint(Quantity.COEFFICIENT)
        if self.lower[size] < self.upper[size]:
            coefficient = coefficient_for_dip(math.exp(vector[size]), fabric.dip)
            fabric = replace(fabric, coefficient=min(coefficient, MAX_ANISOTROPY))
        if not bounds.locked:
            fabric = replace(
                fabric, coefficient=min(max(fabric.coefficient, bounds.low), bounds.high)
            )
        if self.lower[strike] < self.upper[strike]:
            # Potentials cannot tell which way a fabric dips, so that stays as it was stated.
            turn = (math.degrees(vector[strike]) - fabric.strike + 90) % 180 - 90
            period = 180 if fabric.dip == 90 else 360
            fabric = replace(fabric, strike=(fabric.strike + turn) % period)
        return fabric


def _unit_layer(layer: Layer) -> VisibleLayers:
    """What the surface sees of this layer's anisotropy in one metre of 1 Ω·m."""
    return VisibleLayers.of(AnisotropicEarth([layer.tensor / layer.resistivity, np.eye(3)], [1]))


def _size_and_strike(layer: Layer) -> tuple[float, float]:
    if layer.fabric:
        return math.log(layer.fabric.apparent_anisotropy), math.radians(layer.fabric.strike)
    seen = _unit_layer(layer)
    return math.log(seen.anisotropy[0]), float(seen.strike[0])


def _size_range(layer: Layer, held: Collection[Quantity]) -> tuple[float, float, float]:
    """The least, the present and the greatest ln N."""
    size, fabric = _size_and_strike(layer)[0], dipping_fabric(layer)
    bounds = layer.constraint(Quantity.COEFFICIENT)
    if fabric is None or bounds.locked:
        return size, size, size
    low, high = (
        math.log(Fabric(min(max(value, 1), MAX_ANISOTROPY), fabric.dip, 0).apparent_anisotropy)
        for value in (bounds.low, bounds.high)
    )
    if bounds.high == math.inf:
        high = min(high, max(math.log(SEARCH_ANISOTROPY), size, low + 0.5))
    size = min(max(size, low), high)
    return (size, size, size) if Quantity.COEFFICIENT in held else (low, size, high)


def _strike_range(layer: Layer, held: Collection[Quantity]) -> tuple[float, float, float]:
    strike = _size_and_strike(layer)[1]
    locked = layer.constraint(Quantity.STRIKE).locked or Quantity.STRIKE in held
    if locked or dipping_fabric(layer) is None:
        return strike, strike, strike
    return -math.inf, strike, math.inf
