"""Axes and their ticks. This is the one place that converts between values and log positions."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import PLAIN, Measure
from stratohm.core.data.numbers import format_number, with_mark

Span = tuple[float, float]
"""The two ends of an axis, ascending, as positions: log10 of the value on a log axis."""


@dataclass(frozen=True)
class Axis:
    label: str = ""
    log: bool = False
    inverted: bool = False
    """Values grow downwards, as depths do. For vertical axes."""
    measure: Measure = PLAIN
    """Gives the label its unit, and the ticks theirs. Values and positions stay as stored."""
    least_step: float = 0.0
    """Between the ticks of a linear axis: 1 for one that counts."""

    @property
    def title(self) -> str:
        return self.measure.heading(self.label)

    def position(self, values: ArrayLike) -> Floats:
        """NaN for what a log axis cannot show."""
        array = np.asarray(values, dtype=np.float64)
        if not self.log:
            return array
        with np.errstate(all="ignore"):
            return np.asarray(np.log10(array))

    def value(self, position: float) -> float:
        return math.pow(10, min(position, 300)) if self.log else position

    def digits(self, span: Span) -> int:
        """How many figures the longest whole number within `span` is shown with."""
        return max(len(f"{self.measure.shown(self.value(end)):.0f}") for end in span)

    def span(self, values: ArrayLike, margin: float = 0.05, least: float = 1.0) -> Span:
        """A span that holds the finite `values`, `least` wide at least, plus a share each side."""
        positions = self.position(values).ravel()
        positions = positions[np.isfinite(positions)]
        low, high = (positions.min(), positions.max()) if len(positions) else (0.0, least)
        half = max(high - low, least) * (0.5 + margin)
        return float((low + high) / 2 - half), float((low + high) / 2 + half)


@dataclass(frozen=True)
class Extent:
    """What a plot shows."""

    x: Span
    y: Span

    def at_equal_scale(self, width: float, height: float) -> Self:
        """Widened along one axis, so that a unit is as long on both."""
        scale = max((self.x[1] - self.x[0]) / width, (self.y[1] - self.y[0]) / height)
        x, y = sum(self.x) / 2, sum(self.y) / 2
        return type(self)(
            (x - scale * width / 2, x + scale * width / 2),
            (y - scale * height / 2, y + scale * height / 2),
        )


@dataclass(frozen=True)
class Ticks:
    labelled: dict[float, str]
    """Labels by value."""
    major: list[float]
    minor: list[float]


def ticks(axis: Axis, span: Span, length: float, label_room: float) -> Ticks:
    """Plain numbers at 1, 2 and 5, thinned until each has `label_room` of the axis's `length`."""
    size = axis.measure.unit.size
    low, high = (end - math.log10(size) if axis.log else end / size for end in span)
    shown = _round_ticks(axis, (low, high), length, label_room)
    return Ticks(
        {value * size: label for value, label in shown.labelled.items()},
        [value * size for value in shown.major],
        [value * size for value in shown.minor],
    )


def _round_ticks(axis: Axis, span: Span, length: float, label_room: float) -> Ticks:
    per_unit = max(length, 1.0) / (span[1] - span[0])
    if not axis.log or span[1] - span[0] < 0.7:
        low, high = axis.value(span[0]), axis.value(span[1])
        crowding = (high / low) ** 0.5 if axis.log else 1.0
        return _linear_ticks(
            low, high, max((high - low) * crowding * label_room / max(length, 1.0), axis.least_step)
        )
    stride = max(1, math.ceil(label_room / per_unit))
    decades = [d for d in range(math.floor(span[0]), math.ceil(span[1]) + 1) if d % stride == 0]

    def within(multiples: tuple[int, ...]) -> list[float]:
        pairs = ((m, d) for d in decades for m in multiples)
        return [m * 10.0**d for m, d in pairs if span[0] <= d + math.log10(m) <= span[1]]

    labelled = within((1, 2, 5) if per_unit * math.log10(2) >= label_room else (1,))
    minor = within(tuple(range(2, 10))) if stride == 1 and per_unit > 40 else []
    return Ticks({value: format_number(value) for value in labelled}, within((1,)), minor)


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is `least` or more."""
    power = math.pow(10, math.floor(math.log10(least)))
    return next(m * power for m in (1, 2, 5, 10) if m * power >= least * (1 - 1e-9))


def _linear_ticks(low: float, high: float, least_step: float) -> Ticks:
    step = round_step(least_step)
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    values = [n * step for n in range(math.ceil(low / step), math.floor(high / step) + 1)]
    labels = {v: with_mark(f"{v:.{decimals}f}").replace("-", "−") for v in values}
    return Ticks(labels, values, [])
