"""How corrosive a soil is to buried steel, judged by its resistivity alone."""

from dataclasses import dataclass
from enum import StrEnum

from stratohm.core.data.messages import Message


class Corrosivity(StrEnum):
    """From the worst down, by the names that JSON gives them."""

    EXTREME = "extreme"
    HIGH = "high"
    CORROSIVE = "corrosive"
    MODERATE = "moderate"
    MILD = "mild"
    NEGLIGIBLE = "negligible"

    @property
    def words(self) -> Message:
        return Message(f"soil.class_{self.value}")


@dataclass(frozen=True)
class Scale:
    """Published scales differ, so a class is never given without the name of its scale."""

    name: str
    limits: tuple[float, ...]
    """In Ω·m, ascending: where each class gives way to the next."""

    def class_of(self, resistivity: float) -> Corrosivity:
        """A resistivity in Ω·m that lies on a limit takes the class that starts there."""
        # Rounded, since 1,000 Ω·cm may have come through feet and ohms.
        passed = sum(round(resistivity, 9) >= limit for limit in self.limits)
        return list(Corrosivity)[passed]


SCALE = Scale("corrosion-doctors.org", (10.0, 30.0, 50.0, 100.0, 200.0))
