"""The tables and columns of a project file. docs/project-format.md gives their meaning."""

from collections.abc import Mapping
from enum import Enum
from typing import Any

from numpy.typing import NDArray

FORMAT = "Stratohm project"
VERSION = 1


class Kind(Enum):
    """What a column holds, with the NumPy type that it has in memory."""

    REAL = "<f8"
    INTEGER = "<i8"
    FLAG = "?"
    TEXT = "O"


REAL, INTEGER, FLAG, TEXT = Kind.REAL, Kind.INTEGER, Kind.FLAG, Kind.TEXT

Table = dict[str, NDArray[Any]]
Tables = dict[str, Table]

SCHEMA: Mapping[str, Mapping[str, Kind]] = {
    "project": {"title": TEXT, "client": TEXT, "author": TEXT, "coordinate_system": TEXT},
    "soundings": {"key": INTEGER, "name": TEXT, "array": TEXT, "declination": REAL, "source": TEXT},
    "stations": {"easting": REAL, "northing": REAL, "elevation": REAL, "date": TEXT, "notes": TEXT},
    "settings": {
        "layers": INTEGER,
        "confidence": REAL,
        "error": REAL,
        "fit_shifts": FLAG,
        "robust": FLAG,
        "water_resistivity": REAL,
    },
    "readings": {
        "sounding": INTEGER,
        "spacing": REAL,
        "mn2": REAL,
        "azimuth": REAL,
        "voltage": REAL,
        "current": REAL,
        "resistance": REAL,
        "rhoa": REAL,
        "error": REAL,
        "enabled": FLAG,
    },
    "unreadable": {"sounding": INTEGER, "row": INTEGER, "column": TEXT, "text": TEXT},
    "remarks": {"sounding": INTEGER, "text": TEXT},
    "boreholes": {"sounding": INTEGER, "name": TEXT},
    "log_intervals": {"borehole": INTEGER, "top": REAL, "base": REAL, "lithology": TEXT},
    "models": {"sounding": INTEGER, "name": TEXT, "current": FLAG},
    "shifts": {"model": INTEGER, "segment": REAL, "factor": REAL},
    "layers": {"model": INTEGER, "resistivity": REAL, "thickness": REAL, "label": TEXT},
    "constraints": {"layer": INTEGER, "quantity": TEXT, "locked": FLAG, "low": REAL, "high": REAL},
    "fabrics": {"layer": INTEGER, "coefficient": REAL, "dip": REAL, "strike": REAL},
    "tensors": {"layer": INTEGER} | dict.fromkeys(("xx", "yy", "zz", "xy", "xz", "yz"), REAL),
    "profiles": {"name": TEXT, "tie_strength": REAL},
    "profile_members": {"profile": INTEGER, "key": INTEGER},
}

OWNERS: Mapping[str, str] = {
    "sounding": "soundings",
    "borehole": "boreholes",
    "model": "models",
    "layer": "layers",
    "profile": "profiles",
}
"""A column with one of these names holds row numbers of that table, in ascending order."""


class Unusable(Exception):
    """Why a file is no usable project, in words that follow the file's name."""


class Invalid(Unusable):
    """A project that breaks the rules of the format."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"is not a valid project: {cause}")


def row_count(table: Table) -> int:
    return len(next(iter(table.values())))
