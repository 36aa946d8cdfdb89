"""The units that induced polarisation is measured in."""

import math
from enum import StrEnum


class ChargeabilityUnit(StrEnum):
    """By its symbol. Readings and layers keep the unit that the sounding was measured in.

    Only the first two are one kind. The others depend on the instrument's windows or frequencies.
    """

    MV_PER_V = "mV/V"
    PERCENT = "%"
    MS = "ms"  # the area under the decay, over the primary voltage
    PFE = "PFE"  # percent frequency effect
    MRAD = "mrad"  # phase

    @property
    def whole(self) -> float:
        """Where the secondary voltage equals the primary; infinite for a unit that is no share."""
        return _WHOLE.get(self, math.inf)

    @property
    def limit(self) -> float:
        """The size of any chargeability is less than this."""
        return min(self.whole, BEYOND_ANY)

    @property
    def standard(self) -> "ChargeabilityUnit":
        """The unit in which soundings are compared, and JSON is written."""
        return ChargeabilityUnit.MV_PER_V if self in _WHOLE else self

    @property
    def to_standard(self) -> float:
        """The factor from this unit to that one."""
        return self.standard.whole / self.whole if self in _WHOLE else 1.0


_WHOLE = {ChargeabilityUnit.MV_PER_V: 1000.0, ChargeabilityUnit.PERCENT: 100.0}
# Massive sulphides and graphite give some thousands of ms at most, and a phase is below 1,571 mrad.
BEYOND_ANY = 10_000.0
