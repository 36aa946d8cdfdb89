"""How far a fit may take a layer where the user has set no bound."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.limits import LENGTH_RANGE, RESISTIVITY_RANGE
from stratohm.core.data.readings import Readings

Interval = tuple[float, float]

SEARCH_ANISOTROPY = 10.0
"""How far a fit may raise N. Fractured rock seldom passes 3."""


@dataclass(frozen=True)
class SearchLimits:
    """In Ω·m and metres. Beyond them a layer acts only by its S or T, or not at all."""

    resistivity: Interval
    thickness: Interval

    @classmethod
    def for_readings(cls, readings: Readings) -> Self:
        """Limits from the readings in use, of which there must be one."""
        used = readings.used
        rhoa = readings.rhoa[used]
        return cls(
            within((rhoa.min() / 100, rhoa.max() * 100), RESISTIVITY_RANGE),
            within((readings.spacing[used].min() / 10, readings.ab2[used].max() * 3), LENGTH_RANGE),
        )

    def widened(self, factor: float) -> Self:
        (least, most), (thinnest, thickest) = self.resistivity, self.thickness
        return type(self)(
            within((least / factor, most * factor), RESISTIVITY_RANGE),
            within((thinnest / factor, thickest * factor), LENGTH_RANGE),
        )

    def box(self, layers: int) -> tuple[Floats, Floats]:
        """The least and the greatest logs of a model with no constraints."""
        lower, upper = np.log([self.resistivity] * layers + [self.thickness] * (layers - 1)).T
        return lower.copy(), upper.copy()


def clipped(value: float, interval: Interval) -> float:
    return float(min(max(value, interval[0]), interval[1]))


def within(interval: Interval, outer: Interval) -> Interval:
    return clipped(interval[0], outer), clipped(interval[1], outer)
