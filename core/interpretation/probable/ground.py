"""The sampled earths, and what can be asked of them."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.interpretation.probable.constraints import allowed
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO
from stratohm.core.interpretation.probable.errors import FoundNoise

_POINTS = (0.05, 0.5, 0.95)
# Fewer earths than this share are too few to give a range.
_NEXT_TO_NONE = 0.02
# Logarithms are kept as whole thousandths, in two bytes each.
_PER_UNIT = 1000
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
class Resistivity:
    """The 5, 50 and 95 % points in Ω·m."""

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
        layers = np.count_nonzero(earths[BASE].min(axis=1) < ENDLESS) + 1
        values = np.clip(earths[[RHO, BASE], :layers], -ENDLESS, ENDLESS)
        return np.asarray(np.rint(values * _PER_UNIT), dtype=np.int16)

    def depth_to(self, resistivity: float) -> Depth:
        """The deepest place within reach where the ground crosses this value, in either sense."""
        if not 0 < resistivity < math.inf:
            raise InputError(Message("probable.bad_level", value=resistivity))
        rho, base, present = self._unpacked()
        above = rho > math.log(resistivity)
        crossing = (above[1:] != above[:-1]) & present
        deepest = np.where(crossing, base, -np.inf).max(axis=0, initial=-np.inf)
        return self._depth(deepest[crossing.any(axis=0)])

    def boundaries(self, model: Model) -> tuple[Depth, ...]:
        rho, base, present = self._unpacked()
        levels, depths = np.log(model.resistivity), model.depth.tolist()
        found = []
        for index, depth in enumerate(depths):
            least, most = allowed(model.layers[index].constraint(Quantity.DEPTH), depth)
            if least == most or any(math.isclose(depth, pin) for pin in self.pinned):
                found.append(Depth(depth, depth, depth, 1.0))
                continue
            upper, lower = levels[index : index + 2]
            beyond = (rho - (upper + lower) / 2) * np.sign(lower - upper) > 0
            crossing = beyond[1:] & ~beyond[:-1] & present
            own = self._depth(_nearest(base, crossing, math.log(depth)))
            if own.low is not None and own.high is not None:
                low, high = min(own.low, depth), max(own.high, depth)
                own = Depth(
                    low, own.median, high, own.probability, not own.low <= depth <= own.high
                )
            found.append(own)
        return tuple(found)

    def resistivities(self, model: Model) -> tuple[Resistivity, ...]:
        edges = np.log([self.shallowest, *model.depth, self.reach])
        found = []
        middles = (edges[1:] + edges[:-1]) / 2
        for layer, points in zip(model.layers, self._resistivity_at(middles).T, strict=True):
            low, median, high = points.tolist()
            own = layer.resistivity
            found.append(Resistivity(min(low, own), median, max(high, own), not low <= own <= high))
        return tuple(found)

    @cached_property
    def band(self) -> Band:
        depth = np.geomspace(self.shallowest, self.reach, _BAND_DEPTHS)
        return Band(depth, *self._resistivity_at(np.log(depth)))

    def _unpacked(self) -> tuple[Floats, Floats, Bools]:
        """ln ρ of each layer, the ln depth of each boundary, and whether an earth has that one."""
        rho, base = self.packed / _PER_UNIT
        return rho + self.centre, base[:-1], base[:-1] < ENDLESS

    def _resistivity_at(self, log_depths: Floats) -> Floats:
        rho, base, _ = self._unpacked()
        layer = (base < log_depths[:, None, None]).sum(axis=1)
        return np.exp(np.quantile(np.take_along_axis(rho, layer, axis=0), _POINTS, axis=1))

    def _depth(self, log_depths: Floats) -> Depth:
        """From the earths that have such a place."""
        probability = len(log_depths) / self.packed.shape[-1]
        if probability < _NEXT_TO_NONE:
            return Depth(None, None, None, probability)
        points = np.exp(np.sort(log_depths)[[int(p * len(log_depths)) for p in _POINTS]]).tolist()
        low, median, high = (
            next((pin for pin in self.pinned if abs(point / pin - 1) < 1 / _PER_UNIT), point)
            for point in points
        )
        return Depth(low, median, high, probability)


def _nearest(base: Floats, crossing: Bools, log_depth: float) -> Floats:
    if not crossing.any():
        return np.zeros(0)
    nearest = np.where(crossing, np.abs(base - log_depth), np.inf).argmin(axis=0)
    return np.take_along_axis(base, nearest[None], axis=0)[0, crossing.any(axis=0)]
