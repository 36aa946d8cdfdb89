"""The units that a project can be shown in. Values are always held in metres and ohm-metres."""

from dataclasses import dataclass
from enum import StrEnum

FOOT = 0.3048
"""The international foot, in metres."""


@dataclass(frozen=True, slots=True)
class Unit:
    symbol: str
    size: float = 1.0
    """In the unit that values are held in."""


class LengthUnit(StrEnum):
    """By the name that project files and flags give it."""

    METRES = "metres"
    FEET = "feet"

    @property
    def unit(self) -> Unit:
        return _LENGTHS[self]


class ResistivityUnit(StrEnum):
    """By the name that project files and flags give it."""

    OHM_M = "ohm-m"
    OHM_CM = "ohm-cm"
    OHM_FT = "ohm-ft"

    @property
    def length(self) -> Unit:
        """The length that an ohm is multiplied by."""
        return _PER_OHM[self]

    @property
    def unit(self) -> Unit:
        return Unit(f"Ω·{self.length.symbol}", self.length.size)


_METRE, _FOOT = Unit("m"), Unit("ft", FOOT)
_LENGTHS = {LengthUnit.METRES: _METRE, LengthUnit.FEET: _FOOT}
_PER_OHM = {
    ResistivityUnit.OHM_M: _METRE,
    ResistivityUnit.OHM_CM: Unit("cm", 0.01),
    ResistivityUnit.OHM_FT: _FOOT,
}
