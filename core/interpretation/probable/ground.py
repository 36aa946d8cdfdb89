"""The sampled earths, and what can be asked of them."""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Constraint, Model, Quantity
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO, SINGLE
from stratohm.core.interpretation.probable.errors import FoundNoise
from stratohm.core.interpretation.probable.matching import layer_values, matched_boundaries

_POINTS = np.array([0.05, 0.5, 0.95])
# A smaller share of the earths is a handful, and too few to give a range.
_NEXT_TO_NONE = 0.02
# Logarithms are kept as whole thousandths in two bytes, and no more of them than this: a report
# holds a thousand probable grounds.
_PER_UNIT, _MOST_VALUES = 1000, 30_000
# About one for every five pixels of a plot.
_BAND_DEPTHS = 96


@dataclass(frozen=True, slots=True)
class Depth:
    """The 5, 50 and 95 % points in metres, given that there is such a place.

    They are None if there is next to none.
    """

    low: float | None
    median: float | None
    high: float | None
    probability: float
    """That there is such a place within reach."""
    widened: bool = False
    """Whether the range was stretched to hold a model's value, which the readings put elsewhere."""


@dataclass(frozen=True, slots=True)
class Range:
    """The 5, 50 and 95 % points of a layer's resistivity or thickness."""

    low: float
    median: float
    high: float
    widened: bool = False
    """As for a `Depth`."""


@dataclass(frozen=True, eq=False)
class Band:
    """The 5, 50 and 95 % points of the resistivity at each depth, from the top down."""

    depth: Floats
    low: Floats
    median: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class ProbableGround:
    """Equally probable earths under the centre of a sounding. Only `depth_to` is public."""

    packed: NDArray[np.int16]
    """`RHO` and `BASE` of the earths, in thousandths."""
    centre: float
    """The ln ρ that `RHO` is measured from."""
    shallowest: float
    reach: float
    """The readings say nothing of boundaries above the one depth or below the other, in metres."""
    pinned: tuple[float, ...]
    """The depths of the boundaries that are locked."""
    noise: FoundNoise
    set_aside: tuple[int, ...]
    """The rows that were taken for blunders, counted from 0."""
    messages: tuple[Message, ...]

    @staticmethod
    def pack(earths: Floats) -> NDArray[np.int16]:
        """There is always room for one boundary, so that no array is empty."""
        layers = max(int((earths[BASE].min(axis=1) < ENDLESS).sum()), 1) + 1
        values = earths[[RHO, BASE], :layers].clip(-ENDLESS, ENDLESS)
        values = values[..., :: math.ceil(values.size / _MOST_VALUES)]
        return np.asarray(np.rint(values * _PER_UNIT), dtype=np.int16)

    def depth_to(self, resistivity: float) -> Depth:
        """The deepest place within reach where the ground crosses this value, in either sense.

        Raises InputError unless the value is positive and finite.
        """
        if not 0 < resistivity < math.inf:
            raise InputError(Message("probable.bad_level", value=resistivity))
        rho, base = self._unpacked()
        above = rho > math.log(resistivity) - self.centre
        crossing = (above[1:] != above[:-1]) & (base <= math.log(self.reach))
        deepest = np.where(crossing, base, -np.inf).max(axis=0)[crossing.any(axis=0)]
        probability = len(deepest) / base.shape[1]
        if probability < _NEXT_TO_NONE:
            return Depth(None, None, None, probability)
        low, median, high = self._depths(deepest)
        return Depth(low, median, high, probability)

    def boundaries(self, model: Model) -> tuple[Depth, ...]:
        """For each boundary of any model, its range and the probability that it exists.

        Each has a range, and that holds the model's own depth. One that next to no earth has may
        lie anywhere between its neighbours.
        """
        depths, (places, shares) = model.depth.tolist(), _matched(self, model)
        edges = [min([self.shallowest, *depths]), *depths, max([self.reach, *depths])]
        found = []
        for index, (depth, place) in enumerate(zip(depths, places, strict=True)):
            rule = model.layers[index].constraint(Quantity.DEPTH)
            if rule.locked or any(math.isclose(depth, pin) for pin in self.pinned):
                found.append(Depth(depth, depth, depth, 1.0))
                continue
            points, known = edges[index : index + 3], place[~np.isnan(place)]
            if len(known) >= _NEXT_TO_NONE * len(place):
                points = self._depths(known)
            low, median, high, widened = _holding(depth, points, rule)
            found.append(Depth(low, median, high, float(shares[index]), widened))
        return tuple(found)

    def resistivities(self, model: Model) -> tuple[Range, ...]:
        """For each layer of any model, a range that holds its own resistivity."""
        rho, base = self._unpacked()
        places, _ = _matched(self, model)
        span = math.log(self.shallowest), math.log(self.reach)
        values = layer_values(rho, base, places, np.log(model.depth), span)
        found = []
        for layer, points in zip(model.layers, _points(values, _POINTS).tolist(), strict=True):
            actual = [math.exp(point + self.centre) for point in points]
            rule = layer.constraint(Quantity.RESISTIVITY)
            found.append(Range(*_holding(layer.resistivity, actual, rule)))
        return tuple(found)

    def thicknesses(self, model: Model) -> tuple[Range, ...]:
        """For each layer but the last, a range that holds its own thickness.

        It is that of the earths which have the layer. With next to none, it may be as thin as
        nothing, and as thick as the ranges of its boundaries allow.
        """
        places, _ = _matched(self, model)
        gaps = np.diff(np.exp(places), axis=0, prepend=0)
        found, top = [], Depth(0.0, 0.0, 0.0, 1.0)
        for layer, gap, base in zip(model.layers, gaps, self.boundaries(model), strict=False):
            own, known = layer.thickness, gap[gap > 0]
            if top.low == top.high and base.low == base.high:
                points = [own] * 3
            elif len(known) >= _NEXT_TO_NONE * len(gap):
                points = _points(known, _POINTS).tolist()
            else:
                points = [0.0, own, (base.high or 0) - (top.low or 0)]
            found.append(Range(*_holding(own, points, layer.constraint(Quantity.THICKNESS))))
            top = base
        return tuple(found)

    @property
    def band(self) -> Band:
        depth, points = self._profile
        low, _, median, _, high = np.exp(points.astype(float) + self.centre)
        return Band(np.exp(depth), low, median, high)

    @cached_property
    def _profile(self) -> tuple[Floats, Floats]:
        """ln depths, and the 5, 25, 50, 75 and 95 % points of `RHO` at each."""
        rho, base = self._unpacked()
        depth = np.linspace(math.log(self.shallowest), math.log(self.reach), _BAND_DEPTHS)
        layer = (base < depth.astype(SINGLE)[:, None, None]).sum(axis=1)
        shares = np.array([0.05, 0.25, 0.5, 0.75, 0.95])
        return depth, _points(np.take_along_axis(rho, layer, axis=0), shares).T

    def _unpacked(self) -> tuple[Floats, Floats]:
        """`RHO` of each layer, and the ln depth of each boundary."""
        rho, base = self.packed / SINGLE(_PER_UNIT)
        return rho, base[:-1]

    def _depths(self, logs: Floats) -> list[float]:
        """The three points in metres. A locked depth is given back the digits that packing lost."""
        return [
            next((pin for pin in self.pinned if abs(point / pin - 1) < 1 / _PER_UNIT), point)
            for point in map(math.exp, _points(logs, _POINTS).tolist())
        ]


@lru_cache(maxsize=2)
def _matched(ground: ProbableGround, model: Model) -> tuple[Floats, Floats]:
    """`matched_boundaries`, kept because each frame of a drag asks for it several times.

    A best fit may take a thin layer or the last one to an extreme that few earths share. So each
    layer is first brought within the quartiles that the earths have at its depths.
    """
    depth, (_, lower, _, upper, _) = ground._profile
    bases, own = np.log(model.depth), np.log(model.resistivity) - ground.centre
    edges = [0, *np.minimum(depth.searchsorted(bases), len(depth) - 1).tolist(), len(depth)]
    spans = [slice(top, base + 1) for top, base in pairwise(edges)]
    usual = own.clip([lower[at].min() for at in spans], [upper[at].max() for at in spans])
    return matched_boundaries(*ground._unpacked(), usual, bases, np.sign(np.diff(own)))


def _points(values: Floats, shares: Floats) -> Floats:
    """Along the last axis, the values that have these shares of all below them."""
    return np.sort(values)[..., (shares * values.shape[-1]).astype(np.intp)]


def _holding(own: float, points: list[float], rule: Constraint) -> tuple[float, float, float, bool]:
    """The three points within the bounds, stretched to hold `own`; and whether they had to be."""
    least, most = (own, own) if rule.locked else (rule.low, rule.high)
    low, median, high = (min(max(point, least), most) for point in points)
    return min(low, own), median, max(high, own), not low <= own <= high
