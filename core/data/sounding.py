"""One sounding: its readings, where it was made, and its models."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum

from stratohm.core.data.geology import SiteChoice
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings


@dataclass(frozen=True, slots=True)
class Station:
    """Where and when. Positions are in the project's coordinate system; None is unknown."""

    easting: float | None = None
    northing: float | None = None
    elevation: float | None = None
    date: str = ""
    notes: str = ""
    distance: float | None = None
    """Along the line, in metres. It places a station that has no position."""


@dataclass(frozen=True, slots=True)
class LogInterval:
    """One entry of a borehole log, in metres below ground."""

    top: float
    base: float
    lithology: str


@dataclass(frozen=True, slots=True)
class Borehole:
    name: str
    intervals: tuple[LogInterval, ...]
    """From the top down."""


class ShiftRule(StrEnum):
    """How the steps between MN segments are dealt with."""

    FITTED = "fitted"  # together with the layers
    OVERLAPS = "overlaps"  # measured where the segments overlap, and then held
    NONE = "none"  # but those that the user has dragged are held


@dataclass(frozen=True, slots=True)
class Settings:
    """How a sounding is interpreted."""

    layers: int | None = None
    """None lets the data decide."""
    confidence: float = 1.5
    """Koefoed's p, in percent."""
    error: float | None = None
    """In percent; overrides the readings' own errors."""
    shifts: ShiftRule = ShiftRule.FITTED
    robust: bool = False
    water_resistivity: float | None = None
    """In Ω·m, for fracture porosity."""
    fixed_segment: float | None = None
    """The `Readings.segment` key of the segment that stays put; None is that of the longest MN."""


@dataclass(frozen=True)
class Sounding:
    name: str
    readings: Readings = field(default_factory=Readings.from_columns)
    model: Model | None = None
    alternatives: tuple[Model, ...] = ()
    """Other models, to compare with or to go back to."""
    settings: Settings = Settings()
    station: Station = Station()
    borehole: Borehole | None = None
    """A log from at or near the station."""
    source: str = ""
    """The name of the file that it was read from."""
    remarks: tuple[Message, ...] = ()
    """What was assumed or doubted when that file was read."""
    key: int = 0
    """Identifies it within a project, where names may repeat and change."""
    site: SiteChoice = field(default_factory=SiteChoice)
    final: bool = False
    """Whether its model has been decided on, and must stay as it is; see `decisions`."""


def names_of(soundings: Iterable[Sounding]) -> tuple[str, ...]:
    """As a message takes them."""
    return tuple(sounding.name for sounding in soundings)
