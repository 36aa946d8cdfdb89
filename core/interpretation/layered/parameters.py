"""A model's free values as a vector within a box, such that every lock and bound holds.

The *logs* of n layers are ln ρ₁ … ln ρₙ, ln h₁ … ln hₙ₋₁. With no constraint on a depth, the free
vector is simply the logs that are not locked. A constraint on a depth ties the thicknesses above
it together. Each of those is then set by its place within the room that the layers above have
left and the layers below still need, so every point of the box is a model that is allowed.
"""

import math
from dataclasses import replace
from functools import cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_ANISOTROPY
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FREE, Constraint, Layer, Model, Quantity
from stratohm.core.interpretation.curve.search_limits import (
    SEARCH_ANISOTROPY,
    Interval,
    SearchLimits,
    clipped,
    within,
)
from stratohm.core.inversion.quantities import Quantities

_ROUNDING = 1e-12
_ON_BOUND = 0.005


class LayerParameters:
    """The free vector of one model: `start` is the model itself, between `lower` and `upper`.

    The search limits give way to a value that lies outside them; the user's bounds do not.
    Raises InputError if the locks and bounds contradict each other.
    """

    def __init__(self, model: Model, limits: SearchLimits) -> None:
        self._model = model
        self._count = count = len(model.layers)
        thicknesses, self._depths = _feasible_geometry(model, limits.thickness)
        self._intervals = [
            _interval(layer.constraint(Quantity.RESISTIVITY), layer.resistivity, limits.resistivity)
            for layer in model.layers
        ] + thicknesses
        self._low, self._high = np.log(self._intervals).T
        free = self._high - self._low > _ROUNDING
        free[count : count + len(self._depths)] &= np.array(
            [not _is_point(depth) for depth in self._depths], dtype=bool
        )
        self.free = np.flatnonzero(free)
        """Which of the logs each element of the free vector stands for."""
        self.lower, self.upper = self._low[self.free], self._high[self.free]
        self.are_values = bool(free.all()) and not self._depths
        self._selection = np.eye(len(free))[:, self.free]
        self.start = self.vectors(model_logs(model)[None])[0]

    def __len__(self) -> int:
        return len(self.free)

    def expand(self, vectors: Floats) -> tuple[Floats, Floats]:
        """The logs (batch, 2n − 1) of vectors (batch, free), and d logs / d vector.

        The derivative has shape (batch, 2n − 1, free).
        """
        logs = self._low[None].repeat(len(vectors), axis=0)
        logs[:, self.free] = vectors
        jacobian = self._selection[None].repeat(len(vectors), axis=0)
        top, top_slope = np.zeros(len(vectors)), np.zeros(vectors.shape)
        for index in range(self._count, self._count + len(self._depths)):
            least, most, least_slope, most_slope = self._room(index, top)
            span = max(self._high[index] - self._low[index], _ROUNDING)
            share = (logs[:, index] - self._low[index]) / span
            logs[:, index] = least + share * (most - least)
            jacobian[:, index] *= ((most - least) / span)[:, None]
            slope = least_slope + share * (most_slope - least_slope)
            jacobian[:, index] += slope[:, None] * top_slope
            thickness = np.exp(logs[:, index])
            top, top_slope = top + thickness, top_slope + thickness[:, None] * jacobian[:, index]
        return logs, jacobian

    def vectors(self, logs: Floats) -> Floats:
        """The inverse of `expand`. Logs that are not allowed move to the nearest that are."""
        places = np.clip(logs, self._low, self._high)
        top = np.zeros(len(logs))
        for index in range(self._count, self._count + len(self._depths)):
            least, most, _, _ = self._room(index, top)
            allowed = np.clip(logs[:, index], least, most)
            share = (allowed - least) / np.maximum(most - least, _ROUNDING)
            places[:, index] = self._low[index] + share * (self._high[index] - self._low[index])
            top = top + np.exp(allowed)
        return np.asarray(np.clip(places[:, self.free], self.lower, self.upper))

    def model(self, vector: Floats) -> Model:
        """The model with these free values. Locked values and all else are kept to the bit."""
        raw = np.exp(self.expand(vector[None])[0][0]).tolist()
        values = [clipped(*pair) for pair in zip(raw, self._intervals, strict=True)]
        thicknesses = [*self._settled(values[self._count :]), math.inf]
        layers = zip(self._model.layers, values[: self._count], thicknesses, strict=True)
        return replace(
            self._model,
            layers=tuple(replace(layer, resistivity=rho, thickness=h) for layer, rho, h in layers),
        )

    def _room(self, index: int, top: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        """The least and greatest ln h of a layer whose top is known, and their slopes in it."""
        thinnest, thickest = self._intervals[index]
        shallowest, deepest = self._depths[index - self._count]
        least = np.minimum(np.maximum(shallowest - top, thinnest), thickest)
        most = np.minimum(np.maximum(deepest - top, thinnest), thickest)
        # A pinned base follows its top even where the layer has reached its own limit.
        pinned = _is_point((shallowest, deepest))
        least_slope = ((least > thinnest) | pinned) / -least
        return np.log(least), np.log(most), least_slope, (most < thickest) / -most

    def _settled(self, thicknesses: list[float]) -> list[float]:
        """Move thicknesses by rounding errors, so that their running sums meet the constraints."""
        top, settled = 0.0, list(thicknesses)
        for index, depth in enumerate(self._depths):
            interval, scale = self._intervals[self._count + index], self._depths[-1][0]
            # Sums are exact for thicknesses with no finer digits than the deepest depth has.
            thickness = clipped((settled[index] + scale) - scale, interval)
            base = clipped(top + thickness, depth)
            if top + thickness != base:
                gap = base - top
                nearby = (gap, math.nextafter(gap, 0), math.nextafter(gap, math.inf))
                thickness = next((h for h in nearby if depth[0] <= top + h <= depth[1]), gap)
            layer = self._model.layers[index]
            asked = _interval(layer.constraint(Quantity.THICKNESS), layer.thickness, (0, math.inf))
            settled[index] = clipped(thickness, asked)
            top += settled[index]
        return settled


def model_logs(model: Model) -> Floats:
    """ln ρ of every layer, then ln h of all but the last."""
    return np.asarray(np.log(np.concatenate([model.resistivity, model.thickness])))


def model_from_logs(logs: Floats) -> Model:
    values, count = np.exp(logs).tolist(), (len(logs) + 1) // 2
    return Model.from_values(values[:count], values[count:])


@cache
def resistivities_and_depths(layers: int) -> Quantities:
    """From the logs to ln ρ of each layer, then ln depth of each boundary."""
    picks = np.eye(2 * layers - 1)
    return Quantities(picks[:layers], np.cumsum(picks[layers:], axis=0))


def values_on_bounds(model: Model, limits: SearchLimits) -> frozenset[tuple[int, Quantity]]:
    """The unlocked values that sit on a user's bound or on a search limit, by layer index."""
    found = set()
    for quantity, values, edges in (
        (Quantity.RESISTIVITY, model.resistivity, limits.resistivity),
        (Quantity.THICKNESS, model.thickness, limits.thickness),
        (Quantity.DEPTH, model.depth, (0.0, math.inf)),
    ):
        for index, value in enumerate(values.tolist()):
            rule = model.layers[index].constraint(quantity)
            bounds = rule.low or edges[0], rule.high if rule.high < math.inf else edges[1]
            if not rule.locked and any(math.isclose(value, at, rel_tol=_ON_BOUND) for at in bounds):
                found.add((index, quantity))
    found |= {(i, Quantity.COEFFICIENT) for i, each in enumerate(model.layers) if _at_limit(each)}
    return frozenset(found)


def _at_limit(layer: Layer) -> bool:
    """Whether a fabric's λ is on a bound, or its N on the search limit."""
    fabric, rule = layer.fabric, layer.constraint(Quantity.COEFFICIENT)
    if fabric is None or rule.locked:
        return False
    pairs = [(fabric.coefficient, edge) for edge in (rule.low, rule.high, MAX_ANISOTROPY)]
    pairs.append((fabric.apparent_anisotropy, SEARCH_ANISOTROPY))
    return any(math.isclose(*pair, rel_tol=_ON_BOUND) for pair in pairs)


def _interval(constraint: Constraint, value: float, limits: Interval) -> Interval:
    if constraint.locked:
        return value, value
    low = constraint.low if constraint.low > 0 else min(limits[0], value, constraint.high / 10)
    high = constraint.high if constraint.high < math.inf else max(limits[1], value, low * 10)
    if low > high:
        raise InputError(Message("fit.crossed_bounds", low=low, high=high))
    return low, high


def _feasible_geometry(model: Model, limits: Interval) -> tuple[list[Interval], list[Interval]]:
    """What each thickness can be, and each depth down to the last one that is constrained."""
    try:
        return _narrowed(model, limits)
    except InputError:
        return _narrowed(model, LENGTH_RANGE)


def _narrowed(model: Model, limits: Interval) -> tuple[list[Interval], list[Interval]]:
    layers, actual = model.layers[:-1], model.depth.tolist()
    thicknesses = [
        _interval(layer.constraint(Quantity.THICKNESS), layer.thickness, limits) for layer in layers
    ]
    asked = [layer.constraint(Quantity.DEPTH) for layer in layers]
    tied = max((index + 1 for index in range(len(asked)) if asked[index] != FREE), default=0)
    depths = [(0.0, 0.0)]
    for index in range(tied):
        (shallowest, deepest), (thinnest, thickest) = depths[-1], thicknesses[index]
        low, high = _interval(asked[index], actual[index], (0.0, math.inf))
        low, high = max(low, shallowest + thinnest), min(high, deepest + thickest)
        if low > high * (1 + _ROUNDING):
            raise InputError(Message("fit.impossible_locks", layer=index + 1))
        depths.append(_snapped((low, high), actual[index]))
    for index in range(tied - 1, -1, -1):
        (shallowest, deepest), (thinnest, thickest) = depths[index + 1], thicknesses[index]
        if index:
            top = within((shallowest - thickest, deepest - thinnest), depths[index])
            depths[index] = _snapped(top, actual[index - 1])
        room = (shallowest - depths[index][1], deepest - depths[index][0])
        thicknesses[index] = within(room, thicknesses[index])
    return thicknesses, depths[1:]


def _snapped(interval: Interval, value: float) -> Interval:
    """An interval that differs from `value` only by rounding becomes that value."""
    if _is_point(interval) and math.isclose(interval[0], value, rel_tol=_ROUNDING):
        return value, value
    return interval


def _is_point(interval: Interval) -> bool:
    return interval[1] - interval[0] <= _ROUNDING * interval[1]
