"""What a project says of its rocks: named units, the rule for siting, and the user's own choices.

A layer belongs to the unit that its label names, so a unit goes wherever labels go: through fits,
undo, project files and exports.
"""

import math
from dataclasses import dataclass
from enum import StrEnum

from stratohm.core.data.messages import Message


class Setting(StrEnum):
    """The kind of ground, which decides where water is looked for."""

    BASEMENT = "basement"  # weathered crystalline rock
    SEDIMENT = "sediment"

    @property
    def term(self) -> Message:
        """Its name in the user's language."""
        return Message(f"geology.setting_{self}")


class Role(StrEnum):
    """What a unit is to someone who drills for water."""

    COVER = "cover"
    AQUIFER = "aquifer"
    AQUITARD = "aquitard"  # and any other conductive ground that gives no fresh water
    BEDROCK = "bedrock"

    @property
    def term(self) -> Message:
        """Its name in the user's language."""
        return Message(f"geology.role_{self}")


class Pattern(StrEnum):
    """The ornaments of geological sections, each named for the rock that it stands for."""

    PLAIN = "plain"
    SOIL = "soil"
    LATERITE = "laterite"
    CLAY = "clay"
    SILT = "silt"
    SAND = "sand"
    GRAVEL = "gravel"
    LIMESTONE = "limestone"
    WEATHERED = "weathered"
    FRACTURED = "fractured"
    CRYSTALLINE = "crystalline"
    VOLCANIC = "volcanic"

    @property
    def term(self) -> Message:
        """Its name in the user's language."""
        return Message(f"geology.pattern_{self}")


@dataclass(frozen=True, slots=True)
class RockUnit:
    """A named body of rock or soil."""

    name: str
    colour: str = "#cccccc"
    pattern: Pattern = Pattern.PLAIN
    role: Role = Role.COVER
    low: float | None = None
    high: float | None = None
    """Its usual resistivities in Ω·m. None is an open end; with neither, it is never proposed."""

    def is_named(self, label: str) -> bool:
        """Whatever the case, and the spaces around it."""
        return self.name.strip().casefold() == label.strip().casefold()

    @property
    def limits(self) -> tuple[float, float]:
        """`low` and `high`, with 0 and infinity for open ends."""
        return self.low or 0.0, self.high or math.inf


@dataclass(frozen=True, slots=True)
class SitingRule:
    """The figures of the rule in `interpretation/siting`, in metres and Ω·m. None is a standard."""

    dry_depth: float = 3.0
    """Ground above this is dry for part of the year, and is sealed off in a well."""
    least_thickness: float = 5.0
    """A thinner water zone leaves no room for a screen and for drawdown."""
    enough_thickness: float = 50.0
    """In sediments, a hole that has passed this much aquifer need go no deeper."""
    salt_resistivity: float = 10.0
    """Sand with drinkable water is seldom below this; clay and salt water are."""
    into_bedrock: float = 10.0
    """The top of the bedrock is its most fractured part."""
    depth_step: float = 5.0
    deepest_hole: float = 150.0
    """About what the rigs used for village wells can reach."""
    penalty: float = 50.0
    """The percentage of its score that a station loses for each count against it."""


@dataclass(frozen=True, slots=True)
class Calibration:
    """A pumping test in the aquifer that the survey maps."""

    transmissivity: float
    """In m² a day."""
    transverse_resistance: float
    """T of the aquifer at the well, in Ω·m²."""


@dataclass(frozen=True, slots=True)
class Geology:
    """With no setting there are no proposals and no advice."""

    setting: Setting | None = None
    units: tuple[RockUnit, ...] = ()
    rule: SitingRule = SitingRule()
    calibration: Calibration | None = None

    def unit_named(self, label: str) -> RockUnit | None:
        """The unit that a label or a log's lithology names, if any."""
        return next((unit for unit in self.units if unit.is_named(label)), None)


@dataclass(frozen=True, slots=True)
class SiteChoice:
    """What the user has decided for a station. None leaves it to the rule."""

    rank: int | None = None
    drilling_depth: float | None = None
    """In metres; 0 is no hole."""
    reason: str = ""
