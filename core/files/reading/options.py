"""What a user can settle about a file, in the preview or by flags. None means: find it out."""

from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Self

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.grid.addresses import CellRange


class Role(StrEnum):
    """What a column holds, by its name in the header vocabulary and on the command line."""

    AB2 = "ab2"
    AB = "ab"
    WENNER_A = "a"
    SIDE = "side"
    AO = "ao"
    SPACING = "spacing"  # whichever of the above the array uses
    SEPARATION = "n"  # the gap between two dipoles, in multiples of a
    MN2 = "mn2"
    MN = "mn"
    RHOA = "rhoa"
    RESISTANCE = "resistance"
    VOLTAGE = "voltage"
    CURRENT = "current"
    FACTOR = "k"
    ERROR = "error"
    PROBE_DEPTH = "probe-depth"
    CHARGEABILITY = "chargeability"
    AZIMUTH = "azimuth"
    DECLINATION = "declination"
    USED = "used"
    STATION = "station"
    SOUNDING_NUMBER = "sounding-number"  # tells apart soundings of one name
    ARRAY = "array"
    EASTING = "easting"
    NORTHING = "northing"
    ELEVATION = "elevation"
    LONGITUDE = "longitude"
    LATITUDE = "latitude"
    DATE = "date"
    NOTES = "notes"
    ELECTRODE_A = "electrode-a"
    ELECTRODE_B = "electrode-b"
    ELECTRODE_M = "electrode-m"
    ELECTRODE_N = "electrode-n"
    ACROSS_A = "across-a"  # its y, where the four do not stand in line
    ACROSS_B = "across-b"
    ACROSS_M = "across-m"
    ACROSS_N = "across-n"
    UNIT = "unit"  # of another column, row by row
    IGNORE = "ignore"


class Like(StrEnum):
    """What several columns of one role are to each other."""

    REPEATS = "repeats"
    SOUNDINGS = "soundings"
    AZIMUTHS = "azimuths"


# From the most telling to the least.
SPACINGS = (Role.AB2, Role.AB, Role.SIDE, Role.AO, Role.WENNER_A, Role.SPACING)
INNER = (Role.MN2, Role.MN)
RESULTS = (Role.RHOA, Role.RESISTANCE, Role.VOLTAGE)
MEASURED = (*RESULTS, Role.CURRENT)
ELECTRODES = (Role.ELECTRODE_A, Role.ELECTRODE_B, Role.ELECTRODE_M, Role.ELECTRODE_N)
ACROSS = (Role.ACROSS_A, Role.ACROSS_B, Role.ACROSS_M, Role.ACROSS_N)
POSITIONS = (Role.EASTING, Role.NORTHING, Role.ELEVATION, Role.LONGITUDE, Role.LATITUDE)
TEXTS = (Role.STATION, Role.ARRAY, Role.DATE, Role.NOTES, Role.USED, Role.UNIT)

SEPARATORS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "space": " "}


@dataclass(frozen=True, slots=True)
class ColumnChoice:
    """The role of one column, and perhaps its unit."""

    column: int
    """Counted from 0. In a table that runs across the sheet, it is a row."""
    role: Role
    unit: str | None = None
    sheet: str | None = None
    """None applies it to every sheet."""


@dataclass(frozen=True, slots=True)
class ReadOptions:
    encoding: str | None = None
    separator: str | None = None
    """One character; a space stands for any run of white space."""
    decimal: str | None = None
    """A point or a comma."""
    sheet: str | None = None
    """The one sheet to read, by name or by number from 1."""
    cells: CellRange | None = None
    """The only cells to read."""
    array: Array | None = None
    columns: tuple[ColumnChoice, ...] = ()
    mn_is_half: bool | None = None
    """Whether the MN column holds MN/2, whatever its header says."""
    ab_is_half: bool | None = None
    length_unit: str | None = None
    """Of every spacing, whatever the headers say."""
    across: bool | None = None
    """Whether the spacings run across the columns instead of down the rows."""
    like_columns: Like | None = None

    def with_choices_of(self, other: Self) -> Self:
        """With whatever `other` settles added."""
        settled = {name: getattr(other, name) for name in self.__slots__}
        settled["columns"] = (*self.columns, *other.columns)
        return replace(self, **{name: each for name, each in settled.items() if each is not None})


AUTOMATIC = ReadOptions()
