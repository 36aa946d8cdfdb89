"""The arrays that a sounding can be measured with."""

from enum import StrEnum

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.spread import Spread


class Array(StrEnum):
    """An array, by the name that it has in JSON and in projects."""

    SCHLUMBERGER = "schlumberger"
    WENNER = "wenner"
    SQUARE = "square"
    POLE_DIPOLE = "pole-dipole"

    @property
    def spacing_name(self) -> str:
        """What the spacing is called on a field sheet."""
        return _SPACING_NAMES[self]

    @property
    def has_mn(self) -> bool:
        """Whether MN is chosen apart from the spacing."""
        return self in (Array.SCHLUMBERGER, Array.POLE_DIPOLE)

    def geometric_factor(self, spacing: Floats, mn2: Floats) -> Floats:
        """K in metres; NaN where it needs an MN that is not known."""
        if self is Array.WENNER:
            return 2 * np.pi * spacing
        if self is Array.SQUARE:
            return np.asarray(np.pi * (2 + np.sqrt(2)) * spacing)
        factor = np.pi * (spacing**2 - mn2**2) / (2 * mn2)
        return 2 * factor if self is Array.POLE_DIPOLE else factor

    def spread(self, spacing: Floats, mn2: Floats, azimuth: Floats) -> Spread:
        """The electrode positions. An MN/2 of NaN stands for the limit of a short MN."""
        if self is Array.WENNER:
            return Spread.wenner(spacing, azimuth)
        if self is Array.SQUARE:
            return Spread.square(spacing, azimuth)
        if self is Array.POLE_DIPOLE:
            return Spread.pole_dipole(spacing, mn2, azimuth)
        return Spread.schlumberger(spacing, mn2, azimuth)


_SPACING_NAMES = {
    Array.SCHLUMBERGER: "AB/2",
    Array.WENNER: "a",
    Array.SQUARE: "Side",
    Array.POLE_DIPOLE: "AO",
}
