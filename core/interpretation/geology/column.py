"""The rocks under one station."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from stratohm.core.data.geology import RockUnit, Role
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model


@dataclass(frozen=True, slots=True)
class Bed:
    """One layer of a model as a rock. Depths are in metres; the last base is infinite."""

    unit: RockUnit
    top: float
    base: float
    resistivity: float
    proposed: bool
    """False where the user has labelled the layer."""

    def thickness_between(self, top: float, base: float) -> float:
        """How much of it lies between two depths."""
        return max(min(self.base, base) - max(self.top, top), 0.0)


@dataclass(frozen=True)
class Column:
    """A bed for each layer of `model`."""

    model: Model
    beds: tuple[Bed, ...]

    @property
    def bedrock(self) -> int | None:
        """The index of the first bed of bedrock, which need not be the last bed."""
        return next((i for i, bed in enumerate(self.beds) if bed.unit.role is Role.BEDROCK), None)

    @property
    def description(self) -> tuple[Message, ...]:
        """A sentence for each bed."""
        return tuple(map(_described, self.beds))

    def accepted(self) -> Model:
        """The model with each proposal as its layer's label."""
        layers = zip(self.model.layers, self.beds, strict=True)
        named = (
            replace(each, label=bed.unit.name) if bed.proposed else each for each, bed in layers
        )
        return replace(self.model, layers=tuple(named))


def _described(bed: Bed) -> Message:
    if math.isfinite(bed.base):
        place = Message("geology.between", top=bed.top, base=bed.base)
    else:
        place = Message("geology.below", top=bed.top) if bed.top else Message("geology.throughout")
    code = "geology.bed_proposed" if bed.proposed else "geology.bed"
    return Message(code, place=place, resistivity=bed.resistivity, unit=bed.unit.name)


def units_in(columns: Iterable[Column]) -> tuple[RockUnit, ...]:
    """Each unit once, in the order of its mean place in the columns, as a legend lists them."""
    places: dict[RockUnit, list[float]] = {}
    for column in columns:
        for index, bed in enumerate(column.beds):
            places.setdefault(bed.unit, []).append(index / max(len(column.beds) - 1, 1))
    return tuple(sorted(places, key=lambda unit: sum(places[unit]) / len(places[unit])))
