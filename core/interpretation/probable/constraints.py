"""A model's locks and bounds, as they apply to earths with any number of layers.

The model is cut into *units*. A layer whose resistivity or thickness is constrained is one, and so
is each run of other layers, which a constrained depth ends. Every earth has these units, in this
order, each of one layer or more. A unit's resistivity holds for all its layers, and its thickness
for their sum. Nothing else of the model counts, so dragging a free value changes nothing.
"""

import math
from dataclasses import dataclass, field, replace

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints, Random
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Constraint, Model, Quantity
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, RHO, SINGLE, UNIT

Interval = tuple[float, float]

ANY: Interval = (0.0, math.inf)
# Bounds closer than this are a lock: single precision leaves little room between them.
_NARROW = 1.0002
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, slots=True)
class Unit:
    """What is allowed, in Ω·m and metres. A lock is an interval of no width."""

    resistivity: Interval = ANY
    thickness: Interval = ANY
    base: Interval = ANY
    last: int = field(default=0, compare=False)
    """The number of its last layer in the model, for messages."""


def units_of(model: Model | None) -> tuple[Unit, ...]:
    """From the top down; empty if nothing is constrained."""
    if model is None:
        return ()
    units: list[Unit] = []
    bases = [*model.depth.tolist(), math.inf]
    for number, (layer, base) in enumerate(zip(model.layers, bases, strict=True), 1):
        unit = Unit(
            _allowed(layer.constraint(Quantity.RESISTIVITY), layer.resistivity),
            _allowed(layer.constraint(Quantity.THICKNESS), layer.thickness),
            _allowed(layer.constraint(Quantity.DEPTH), base),
            number,
        )
        if units and units[-1] == Unit() == replace(unit, base=ANY):
            units.pop()
        units.append(unit)
    return () if units == [Unit()] else tuple(units)


def _allowed(constraint: Constraint, value: float) -> Interval:
    """The half-space's endless thickness and base take no constraint."""
    if value == math.inf:
        return ANY
    if constraint.locked:
        # A depth is a sum, whose last digits change when a boundary above it is dragged.
        return (float(f"{value:.12g}"),) * 2
    return constraint.low, constraint.high


class Constraints:
    """Units, applied to a batch of earths whose ln ρ is about `centre`.

    `depths` is where a boundary may lie if nothing else is asked; it gives way to what is.
    Raises InputError if the locks and bounds contradict each other.
    """

    def __init__(self, units: tuple[Unit, ...], centre: float, depths: Interval) -> None:
        self.count = len(units)
        self._thickness, self._base = _narrowed(units[:-1], depths)
        resistivity = np.array([unit.resistivity for unit in units])
        for unit in units:
            if unit.resistivity[0] > unit.resistivity[1]:
                raise InputError(Message("fit.impossible_locks", layer=unit.last))
        with np.errstate(divide="ignore"):
            self._rho = (np.log(resistivity).T - centre).astype(SINGLE)
        self.rho_locked = _is_narrow(resistivity)
        self._pinned = _is_narrow(self._base)
        self._rigid = _is_narrow(self._thickness)

    @property
    def pinned_depths(self) -> tuple[float, ...]:
        """Of the boundaries that cannot move, in metres."""
        return tuple(self._base[self._pinned, 0].tolist())

    def draw(self, layers: int, chains: int, spread: float, random: Random) -> Floats:
        """Earths of one layer for each unit, anywhere within the constraints."""
        earths: Floats = np.zeros((3, layers, chains), dtype=SINGLE)
        earths[BASE], earths[UNIT] = ENDLESS, np.minimum(np.arange(layers), self.count - 1)[:, None]
        usual = np.clip(0, *self._rho)
        low, high = np.clip([usual - spread, usual + spread], *self._rho)
        share = random.uniform(0.01, 0.99, (2, self.count, chains))
        earths[RHO, : self.count] = low[:, None] + share[0] * (high - low)[:, None]
        top = np.zeros(chains)
        for unit, (thickness, base) in enumerate(zip(self._thickness, self._base, strict=True)):
            least = np.maximum(top + thickness[0], base[0])
            most = np.minimum(top + thickness[1], base[1])
            top = least * (most / least) ** share[1, unit]
            earths[BASE, unit] = np.log(top)
        self.settle(earths)
        return earths

    def settle(self, earths: Floats) -> None:
        """Put back, in place, the locked values that a move has changed."""
        if self.rho_locked.any():
            unit = earths[UNIT].astype(np.intp)
            locked = self.rho_locked[unit] & _in_use(earths)
            np.copyto(earths[RHO], self._rho[0][unit], where=locked)
        bases, places = earths[BASE].reshape(-1), self._base_places(earths)
        for unit in np.flatnonzero(self._pinned | self._rigid).tolist():
            if self._pinned[unit]:
                bases[places[unit]] = math.log(self._base[unit, 0])
            else:
                top = np.exp(bases[places[unit - 1]])
                bases[places[unit]] = np.log(top + self._thickness[unit, 0])

    def allow(self, earths: Floats) -> Bools:
        """Which of these settled earths are within the bounds."""
        unit, rho = earths[UNIT].astype(np.intp), earths[RHO]
        outside = ((rho < self._rho[0][unit]) | (rho > self._rho[1][unit])) & _in_use(earths)
        base = np.exp(earths[BASE].take(self._base_places(earths)))
        thickness = base.copy()
        thickness[1:] -= base[:-1]
        fixed = self._rigid | (self._pinned & np.append(True, self._pinned)[:-1])
        misplaced = _beyond(base, self._base) & ~self._pinned[:, None]
        misplaced |= _beyond(thickness, self._thickness) & ~fixed[:, None]
        return np.asarray(~(outside.any(axis=0) | misplaced.any(axis=0)))

    def _base_places(self, earths: Floats) -> Ints:
        """Shape (units − 1, earths): where each unit's base stands in the flattened `BASE`."""
        chains = earths.shape[-1]
        layers = (earths[UNIT] <= np.arange(self.count - 1)[:, None, None]).sum(axis=1)
        return np.asarray((layers - 1) * chains + np.arange(chains))


def between_units(earths: Floats) -> Bools:
    """Shape (layers − 1, earths): whether the base of a layer is that of its unit."""
    return np.asarray(earths[UNIT, :-1] != earths[UNIT, 1:])


def _in_use(earths: Floats) -> Bools:
    used = np.ones(earths.shape[1:], dtype=bool)
    np.less(earths[BASE, :-1], ENDLESS, out=used[1:])
    return used


def _is_narrow(intervals: Floats) -> Bools:
    return np.asarray(intervals[:, 1] <= _NARROW * intervals[:, 0])


def _beyond(values: Floats, intervals: Floats) -> Bools:
    return np.asarray((values < intervals[:, :1]) | (values > intervals[:, 1:]))


def _narrowed(units: tuple[Unit, ...], depths: Interval) -> tuple[Floats, Floats]:
    """The thickness and base that each unit can have, given all the others; shape (units, 2)."""
    thickness = np.array([unit.thickness for unit in units]).reshape(-1, 2)
    base = np.array([unit.base for unit in units]).reshape(-1, 2)
    thickness[:, 0] = np.maximum(thickness[:, 0], np.minimum(thickness[:, 1], LENGTH_RANGE[0]) / 2)
    # Twice the room that the constraints need, if that is more than the readings see.
    deepest = max(depths[1], 2 * (thickness[:, 0].sum() + base[:, 0].max(initial=0)))
    base[:, 1] = np.minimum(base[:, 1], deepest)

    def downwards() -> None:
        top = np.zeros(2)
        for index, unit in enumerate(units):
            top = base[index] = _common(base[index], top + thickness[index], unit)

    downwards()
    for index in range(len(units) - 1, 0, -1):
        room = base[index] - thickness[index, ::-1]
        base[index - 1] = _common(base[index - 1], room, units[index])
    base[:1, 0] = np.maximum(base[:1, 0], np.minimum(depths[0], base[:1, 1] / 2))
    downwards()
    return thickness, base


def _common(own: Floats, other: Floats, unit: Unit) -> Floats:
    """The part of one interval that lies in another, which it may miss by rounding."""
    low, high = max(own[0], other[0]), min(own[1], other[1])
    if low > high * _ROUNDING:
        raise InputError(Message("fit.impossible_locks", layer=unit.last))
    return np.array([min(low, high), high]).clip(own[0], own[1])
