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
from stratohm.core.interpretation.layered.parameters import Parameters, SearchLimits, model_logs

SEARCH_ANISOTROPY = 10.0
"""How far a fit may raise N where the user has set no bound."""


class FabricParameters:
    """The free vector: that of `Parameters`, then ln N, then the strike in radians.

    ln N and the strike have a place for each layer in `anisotropic`. Where they are locked, `held`
    or belong to a full tensor, `lower` equals `upper`. Dips are never changed.
    """

    def __init__(self, model: Model, limits: SearchLimits, held: Collection[Quantity] = ()) -> None:
        self._plain = plain = Parameters(model, limits)
        self._count = len(model.layers)
        self.anisotropic = [index for index, layer in enumerate(model.layers) if layer.anisotropy]
        self._layers = [model.layers[index] for index in self.anisotropic]
        sizes = [_size_range(layer, held) for layer in self._layers]
        strikes = [_strike_range(layer, held) for layer in self._layers]
        lower, start, upper = np.reshape(sizes + strikes, (-1, 3)).T
        self.lower = np.concatenate([plain.lower, lower])
        self.start = np.concatenate([plain.start, start])
        self.upper = np.concatenate([plain.upper, upper])
        self.sizes = len(plain) + np.arange(len(self._layers))
        """Where in the vector each ln N stands."""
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

    @property
    def unknowns(self) -> int:
        return int((self.lower < self.upper).sum())

    def visible(self, vectors: Floats) -> tuple[Floats, Floats]:
        """Rows for `response_and_derivatives`, and their derivatives (batch, values, vector)."""
        plain, split = len(self._plain), 2 * self._count - 1
        logs, slopes = self._plain.expand(vectors[:, :plain])
        values = np.concatenate([logs, vectors[:, plain:]], axis=1) + self._offsets
        jacobian = np.zeros((*values.shape, vectors.shape[1]))
        jacobian[:, :split, :plain] = slopes
        jacobian[:, split:, plain:] = np.eye(vectors.shape[1] - plain)
        for number, index, steepness in self._dipping:
            # The surface sees a resistivity of ρ_M / √N, and a thickness of h λ / N^1.5.
            size = vectors[:, plain + number]
            values[:, index] -= size / 2
            jacobian[:, index, plain + number] = -0.5
            if index < self._count - 1:
                squared = 1 + np.expm1(2 * size) / steepness
                values[:, self._count + index] += np.log(squared) / 2 - 1.5 * size
                slope = np.exp(2 * size) / (steepness * squared) - 1.5
                jacobian[:, self._count + index, plain + number] = slope
        return values, jacobian

    def log_depth(self, vectors: Floats, layer: int) -> tuple[Floats, Floats]:
        """ln of the depth to the top of a layer below the first, and its gradient."""
        logs, slopes = self._plain.expand(vectors[:, : len(self._plain)])
        above = slice(self._count, self._count + layer)
        thickness = np.exp(logs[:, above])
        depth = thickness.sum(axis=1)
        gradient = np.zeros(vectors.shape)
        gradient[:, : len(self._plain)] = (thickness[:, None] @ slopes[:, above])[:, 0]
        return np.log(depth), gradient / depth[:, None]

    def vectors(self, logs: Floats, fabrics: Floats) -> Floats:
        """The nearest allowed to these logs, and these values of ln N and strike."""
        vectors = np.concatenate([self._plain.vectors(logs), fabrics], axis=1)
        return np.asarray(np.clip(vectors, self.lower, self.upper))

    def vector_of(self, model: Model) -> Floats:
        """The nearest allowed to another model, with anisotropy in the same layers."""
        layers = [model.layers[index] for index in self.anisotropic]
        sizes, strikes = zip(*map(_size_and_strike, layers), strict=True) if layers else ((), ())
        return np.asarray(self.vectors(model_logs(model)[None], np.array([sizes + strikes]))[0])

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
