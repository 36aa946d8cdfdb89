"""The tables and columns of a project file. docs/project-format.md gives their meaning.

A column is declared here and nowhere else. It is saved from, and opened into, the attribute of the
same name; its `rule` is checked in edited files; and older files open through its `default`.
"""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from enum import Enum, StrEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from stratohm.core.data.arrays import Bools
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.columns import Column
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.geology import Pattern, Role, Setting
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Origin, Quantity
from stratohm.core.data.report_choices import FIGURE_MILLIMETRES, PageSize
from stratohm.core.data.sounding import ShiftRule
from stratohm.core.data.units import LengthUnit, ResistivityUnit

FORMAT = "Stratohm project"
VERSION = 2


class Kind(Enum):
    """What a column holds, with the NumPy type that it has in memory."""

    REAL = "<f8"
    INTEGER = "<i8"
    FLAG = "?"
    TEXT = "O"


REAL, INTEGER, FLAG, TEXT = Kind.REAL, Kind.INTEGER, Kind.FLAG, Kind.TEXT

Table = dict[str, NDArray[Any]]
Tables = dict[str, Table]


@dataclass(frozen=True)
class Rule:
    """What Stratohm would accept as a value of a column."""

    holds: Callable[[NDArray[Any]], Bools]
    wording: Message


FINITE = Rule(np.isfinite, Message("project.rule_finite"))
FINITE_OR_BLANK = Rule(lambda values: ~np.isinf(values), Message("project.rule_finite_or_blank"))
POSITIVE = Rule(lambda values: (values > 0) & (values < np.inf), Message("project.rule_positive"))
POSITIVE_OR_BLANK = Rule(
    lambda values: POSITIVE.holds(values) | np.isnan(values),
    Message("project.rule_positive_or_blank"),
)
DEPTH_OR_BLANK = Rule(
    lambda values: POSITIVE_OR_BLANK.holds(values) | (values == 0),
    Message("project.rule_depth_or_blank"),
)
COLOUR = Rule(
    lambda values: np.array([bool(re.fullmatch("#[0-9a-fA-F]{6}", each)) for each in values], bool),
    Message("project.rule_colour"),
)


def at_least(low: float) -> Rule:
    wording = Message("project.rule_at_least", low=low)
    return Rule(lambda values: (values >= low) & (values < np.inf), wording)


def within(low: float, high: float) -> Rule:
    wording = Message("project.rule_within", low=low, high=high)
    return Rule(lambda values: (values >= low) & (values <= high), wording)


@dataclass(frozen=True)
class Field:
    """One column."""

    kind: Kind
    rule: Rule | None = None
    blank: float | None = None
    """What is stored for None, if the attribute may be None."""
    choices: type[StrEnum] | None = None
    """The enumeration whose names a text column holds."""
    since: int = 1
    """The format version that added it. All but those of version 1 may be missing from a file."""
    default: str | float | None = None
    """As stored: the value of every row in a file that lacks the column."""

    def __post_init__(self) -> None:
        assert (self.since > 1) == (self.default is not None), "an added column needs a default"


Schema = Mapping[str, Mapping[str, Field]]

_TEXT, _FLAG, _INTEGER, _REAL = Field(TEXT), Field(FLAG), Field(INTEGER), Field(REAL)
_FINITE, _POSITIVE = Field(REAL, FINITE), Field(REAL, POSITIVE)
_OPTIONAL = Field(REAL, FINITE_OR_BLANK, blank=math.nan)
_OPTIONAL_POSITIVE = Field(REAL, POSITIVE_OR_BLANK, blank=math.nan)
# A reading may hold any finite number: bad rows are kept, and marked where they are shown.
_CELL = Field(REAL, FINITE_OR_BLANK)
_LATER_OPTIONAL = Field(REAL, POSITIVE_OR_BLANK, blank=math.nan, since=2, default=math.nan)
_LATER_TEXT, _LATER_FLAG = Field(TEXT, since=2, default=""), Field(FLAG, since=2, default=False)
FIGURE_SIDE = Rule(
    lambda values: within(*FIGURE_MILLIMETRES).holds(values) | np.isnan(values),
    within(*FIGURE_MILLIMETRES).wording,
)
_LATER_CELL = Field(REAL, FINITE_OR_BLANK, since=2, default=math.nan)

SCHEMA: Schema = {
    "project": {
        "title": _TEXT,
        "client": _TEXT,
        "author": _TEXT,
        "coordinate_system": _TEXT,
        "length_unit": Field(TEXT, choices=LengthUnit, since=2, default="metres"),
        "resistivity_unit": Field(TEXT, choices=ResistivityUnit, since=2, default="ohm-m"),
    },
    "soundings": {
        "key": _INTEGER,
        "name": _TEXT,
        "array": Field(TEXT, choices=Array),
        "declination": _FINITE,
        "chargeability_unit": Field(TEXT, choices=ChargeabilityUnit, since=2, default="mV/V"),
        "source": _TEXT,
        "final": Field(FLAG, since=2, default=False),
    },
    "stations": {
        "easting": _OPTIONAL,
        "northing": _OPTIONAL,
        "elevation": _OPTIONAL,
        "distance": Field(REAL, FINITE_OR_BLANK, blank=math.nan, since=2, default=math.nan),
        "date": _TEXT,
        "notes": _TEXT,
    },
    "settings": {
        "layers": Field(INTEGER, within(0, MAX_LAYERS), blank=0),
        "confidence": _POSITIVE,
        "error": _OPTIONAL_POSITIVE,
        "shifts": Field(TEXT, choices=ShiftRule, since=2, default="fitted"),
        "robust": _FLAG,
        "water_resistivity": _OPTIONAL_POSITIVE,
        "fixed_segment": Field(REAL, FINITE_OR_BLANK, blank=math.nan, since=2, default=math.nan),
    },
    "readings": {
        "sounding": _INTEGER,
        **{each.key: _CELL if each <= Column.ERROR else _LATER_CELL for each in Column},
        "enabled": _FLAG,
    },
    "unreadable": {"sounding": _INTEGER, "row": _INTEGER, "column": _TEXT, "text": _TEXT},
    "remarks": {
        "sounding": _INTEGER,
        "text": _TEXT,
        "code": Field(TEXT, since=2, default=""),
        "values": Field(TEXT, since=2, default=""),
    },
    "boreholes": {"sounding": _INTEGER, "name": _TEXT},
    "log_intervals": {"borehole": _INTEGER, "top": _FINITE, "base": _FINITE, "lithology": _TEXT},
    "models": {
        "sounding": _INTEGER,
        "name": _TEXT,
        "current": _FLAG,
        "origin": Field(TEXT, choices=Origin, since=2, default="unknown"),
    },
    "shifts": {"model": _INTEGER, "segment": _FINITE, "factor": _POSITIVE},
    "layers": {
        "model": _INTEGER,
        "resistivity": _POSITIVE,
        "thickness": _REAL,
        "label": _TEXT,
        "chargeability": Field(REAL, DEPTH_OR_BLANK, blank=math.nan, since=2, default=math.nan),
    },
    "constraints": {
        "layer": _INTEGER,
        "quantity": Field(TEXT, choices=Quantity),
        "locked": _FLAG,
        "low": Field(REAL, at_least(0)),
        "high": _REAL,
    },
    "fabrics": {
        "layer": _INTEGER,
        "coefficient": Field(REAL, at_least(1)),
        "dip": _FINITE,
        "strike": _FINITE,
    },
    "tensors": {"layer": _INTEGER} | dict.fromkeys(("xx", "yy", "zz", "xy", "xz", "yz"), _FINITE),
    "profiles": {"name": _TEXT, "tie_strength": Field(REAL, at_least(0))},
    "profile_members": {"profile": _INTEGER, "key": _INTEGER},
    "geology": {"setting": Field(TEXT, choices=Setting, since=2, default="basement")},
    "rock_units": {
        "name": Field(TEXT, since=2, default=""),
        "colour": Field(TEXT, COLOUR, since=2, default="#cccccc"),
        "pattern": Field(TEXT, choices=Pattern, since=2, default="plain"),
        "role": Field(TEXT, choices=Role, since=2, default="cover"),
        "low": _LATER_OPTIONAL,
        "high": _LATER_OPTIONAL,
    },
    "siting_rule": {
        "dry_depth": Field(REAL, within(0, 1e4), since=2, default=3.0),
        "least_thickness": Field(REAL, within(0, 1e4), since=2, default=5.0),
        "enough_thickness": Field(REAL, within(0.1, 1e4), since=2, default=50.0),
        "salt_resistivity": Field(REAL, POSITIVE, since=2, default=10.0),
        "into_bedrock": Field(REAL, within(0, 1e4), since=2, default=10.0),
        "depth_step": Field(REAL, within(0.1, 1e4), since=2, default=5.0),
        "deepest_hole": Field(REAL, within(0.1, 1e4), since=2, default=150.0),
        "penalty": Field(REAL, within(0, 100), since=2, default=50.0),
    },
    "calibration": dict.fromkeys(
        ("transmissivity", "transverse_resistance"), Field(REAL, POSITIVE, since=2, default=1.0)
    ),
    "sites": {
        "rank": Field(INTEGER, at_least(0), blank=0, since=2, default=0),
        "drilling_depth": Field(REAL, DEPTH_OR_BLANK, blank=math.nan, since=2, default=math.nan),
        "reason": Field(TEXT, since=2, default=""),
    },
    "report": {
        **dict.fromkeys(("place", "firm", "date", "summary", "introduction"), _LATER_TEXT),
        **dict.fromkeys(("setting", "field_work", "conclusions"), _LATER_TEXT),
        "page_size": Field(TEXT, choices=PageSize, since=2, default=""),
        **dict.fromkeys(
            ("appendix", "landscape_sections", "soil"), Field(FLAG, since=2, default=True)
        ),
        "soil_depth": Field(REAL, POSITIVE, since=2, default=3.0),
        **dict.fromkeys(("import_notes", "one_scale", "monochrome"), _LATER_FLAG),
    },
    "attachments": dict.fromkeys(("use", "name", "content"), _LATER_TEXT),
    "figures": {
        **dict.fromkeys(("kind", "title"), _LATER_TEXT),
        **dict.fromkeys(
            ("x_low", "x_high", "y_low", "y_high"), replace(_LATER_CELL, blank=math.nan)
        ),
        **dict.fromkeys(("width", "height"), replace(_LATER_OPTIONAL, rule=FIGURE_SIDE)),
        "monochrome": _LATER_FLAG,
    },
}

OWNERS: Mapping[str, str] = {
    "sounding": "soundings",
    "borehole": "boreholes",
    "model": "models",
    "layer": "layers",
    "profile": "profiles",
}
"""A column with one of these names holds row numbers of that table, in ascending order."""

ROW_FOR_ROW: Mapping[str, str] = {
    "stations": "soundings",
    "settings": "soundings",
    "sites": "soundings",
    "siting_rule": "project",
    "report": "project",
}
"""Each of these tables has one row for each row of another."""


class Unusable(Exception):
    """Why a file is no usable project, in words that follow the file's name."""

    def __init__(self, cause: Message) -> None:
        super().__init__(cause)
        self.cause = cause


class Invalid(Unusable):
    """A project that breaks the rules of the format."""

    def __init__(self, cause: Message) -> None:
        super().__init__(Message("project.invalid", cause=cause))


def row_count(table: Table) -> int:
    return len(next(iter(table.values()), ()))
