"""The one range that is quoted for each value of a model, and how it is written and marked."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import Self

from stratohm.core.data.measures import Measure
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries
from stratohm.core.interpretation.probable.ground import Depth, ProbableGround, Range

Place = tuple[int, Quantity]
"""A value of a model: the index of its layer, and which value. A depth is that of the base."""

WIDENED, DOUBTFUL = "*", "?"
"""The marks on a range and on a probability."""
ON_LIMIT, BORROWED = "†", "‡"
"""The marks on a value."""

# A boundary that one earth in five lacks is not one to plan a well on.
_CREDIBLE = 0.8

RANGED = (Quantity.RESISTIVITY, Quantity.THICKNESS, Quantity.DEPTH)
_HELD = (*RANGED, Quantity.CHARGEABILITY)


@dataclass(frozen=True)
class ValueRange:
    """A 90 % range that holds its value. Zero and infinity are open ends; a lock is a point."""

    low: float
    high: float
    widened: bool = False
    """Whether it was stretched to hold the value."""

    @classmethod
    def holding(cls, value: float, low: float, high: float) -> Self:
        # A locked depth is a sum, whose last digits change as the layers above it are dragged.
        is_inside = low * (1 - 1e-9) <= value <= high * (1 + 1e-9)
        return cls(min(low, value), max(high, value), not is_inside)

    @property
    def is_point(self) -> bool:
        return self.high <= self.low * (1 + 1e-9)

    def text(self, measure: Measure) -> str:
        """Empty for a point. It is rounded as values are, and so holds its value on paper too."""
        return "" if self.is_point else measure.range(self.low, self.high) + WIDENED * self.widened


@dataclass(frozen=True)
class ValueRanges:
    """Of one model. It is false if it is empty."""

    by_place: Mapping[Place, ValueRange] = field(default_factory=dict)
    probability: tuple[float, ...] = ()
    """That each boundary exists; NaN for one that IP shows, and empty without a probable ground."""

    def __bool__(self) -> bool:
        return bool(self.by_place)

    def holding(self, model: Model) -> Self:
        """Widened where needed to hold the values of a model with as many layers."""
        values = {quantity: getattr(model, quantity).tolist() for quantity in _HELD}
        widened = {
            (layer, quantity): ValueRange.holding(value, each.low, each.high)
            for (layer, quantity), each in self.by_place.items()
            if not each.low <= (value := values[quantity][layer]) <= each.high
        }
        return replace(self, by_place={**self.by_place, **widened}) if widened else self

    def of(self, layer: int, quantity: Quantity) -> ValueRange | None:
        return self.by_place.get((layer, quantity))

    def text(self, layer: int, quantity: Quantity) -> str:
        return found.text(quantity.measure) if (found := self.of(layer, quantity)) else ""

    def is_doubtful(self, boundary: int) -> bool:
        return boundary < len(self.probability) and self.probability[boundary] < _CREDIBLE

    def probability_text(self, boundary: int) -> str:
        """Empty for a boundary that is locked, and so given."""
        return self._probability_texts.get(boundary, "")

    @cached_property
    def _probability_texts(self) -> dict[int, str]:
        return {
            boundary: f"{probability_message(each)}{f' {DOUBTFUL}' * self.is_doubtful(boundary)}"
            for boundary, each in enumerate(self.probability)
            if self.text(boundary, Quantity.DEPTH)
        }

    def footnotes(self, marks: Mapping[Place, str]) -> list[Message]:
        """What each of the marks in use means, given those of `value_marks`."""
        notes = []
        if any(each.widened for each in self.by_place.values()):
            notes.append(Message("range.widened", mark=WIDENED))
        if any(map(self.is_doubtful, range(len(self.probability)))):
            notes.append(Message("range.doubtful", mark=DOUBTFUL))
        if any(map(math.isnan, self.probability)):
            notes.append(Message("range.polarisation_shows"))
        if ON_LIMIT in marks.values():
            notes.append(Message("range.on_limit", mark=ON_LIMIT))
        if BORROWED in marks.values():
            notes.append(Message("range.borrowed", mark=BORROWED))
        return notes


@dataclass(frozen=True)
class JointRanges:
    """From the fit of resistivity and chargeability together, for its number of layers."""

    chargeability: tuple[ValueRange, ...]
    depth: tuple[ValueRange, ...]

    def added_to(self, ranges: ValueRanges) -> ValueRanges:
        """The probable ground knows only resistivity. A boundary that it doubts, between layers
        whose chargeabilities are plainly apart, takes its range from here and has no probability.
        """
        added = {(layer, Quantity.CHARGEABILITY): r for layer, r in enumerate(self.chargeability)}
        by_place, probability = {**ranges.by_place, **added}, list(ranges.probability)
        for index, (upper, lower) in enumerate(pairwise(self.chargeability)):
            if ranges.is_doubtful(index) and (upper.high < lower.low or lower.high < upper.low):
                by_place[index, Quantity.DEPTH], probability[index] = self.depth[index], math.nan
                for layer in (index, index + 1):
                    by_place.pop((layer, Quantity.THICKNESS), None)
        return ValueRanges(by_place, tuple(probability))


def value_marks(sounding: Sounding, on_limit: Collection[Place]) -> dict[Place, str]:
    """For the values of its model that its readings have not set."""
    borrowed = borrowed_boundaries(sounding, sounding.model)
    marks = dict.fromkeys(on_limit, ON_LIMIT)
    return marks | {(index, Quantity.DEPTH): BORROWED for index in borrowed}


# Several panels ask for the same ranges on each frame of a drag.
@lru_cache(maxsize=4)
def probable_ranges(ground: ProbableGround, model: Model) -> ValueRanges:
    """For each value of the model, the 5 and 95 % points among the earths that have it."""
    boundaries = ground.boundaries(model)
    found: tuple[Sequence[Range | Depth], ...] = (
        ground.resistivities(model),
        ground.thicknesses(model),
        boundaries,
    )
    by_place = {
        (layer, quantity): ValueRange(each.low or 0.0, each.high or math.inf, each.widened)
        for quantity, ranges in zip(RANGED, found, strict=True)
        for layer, each in enumerate(ranges)
    }
    return ValueRanges(by_place, tuple(each.probability for each in boundaries))


def probability_message(probability: float) -> Message:
    """Samples show no certainty, so it is never 0 % or 100 %."""
    if math.isnan(probability):
        return Message("range.by_polarisation")
    if probability > 0.99:
        return Message("range.nearly_certain")
    if probability < 0.01:
        return Message("range.next_to_none")
    # Downwards, or a doubtful boundary could read as the same figure as one that is not.
    return Message("range.probability", share=int(100 * probability + 1e-9))


def depth_to_messages(ground: ProbableGround, level: float) -> tuple[Message, ...]:
    """The answer to "how deep is this resistivity?"."""
    depth = ground.depth_to(level)
    chance = probability_message(depth.probability)
    if depth.low is None or depth.median is None or depth.high is None:
        return (Message("range.not_crossed", level=level, reach=ground.reach, probability=chance),)
    return (
        Message("range.depth_to", level=level, median=depth.median, low=depth.low, high=depth.high),
        Message("range.depth_to_chance", reach=ground.reach, probability=chance),
    )
