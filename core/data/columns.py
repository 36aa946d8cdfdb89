"""The columns of a field sheet. The table, the checks, the project and the exports follow these."""

import math
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from stratohm.core.data import measures
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.measures import Measure
from stratohm.core.data.messages import Message


class Column(IntEnum):
    """What can be written on a row, by its place in `Readings.cells`."""

    SPACING = 0  # m: AB/2, Wenner's a, the side of a square, AO, or AM
    MN2 = 1  # m
    AZIMUTH = 2  # degrees, as read from the compass
    VOLTAGE = 3  # mV
    CURRENT = 4  # mA
    RESISTANCE = 5  # Ω
    RHOA = 6  # Ω·m
    ERROR = 7  # %
    CHARGEABILITY = 8  # in `Readings.chargeability_unit`
    PROBE_DEPTH = 9  # m
    DIPOLE = 10  # m: the length a of each dipole
    SEPARATION = 11  # n: the gap between the dipoles, over a
    # In metres along the azimuth, from any origin. A blank B or N is remote.
    A_ALONG = 12
    B_ALONG = 13
    M_ALONG = 14
    N_ALONG = 15
    # In metres to the right of that line. A blank is on it.
    A_ACROSS = 16
    B_ACROSS = 17
    M_ACROSS = 18
    N_ACROSS = 19

    @property
    def key(self) -> str:
        """Its name in projects and in `Readings.from_columns`."""
        return self.name.lower()

    @property
    def record(self) -> "ColumnRecord":
        return _RECORDS[self]

    @property
    def measure(self) -> Measure:
        """A chargeability is a plain number here: `Readings.heading` has its unit."""
        return self.record.measure

    @property
    def hint(self) -> Message:
        """A sentence on what to type."""
        return Message(f"column.{self.key}")


class Part(Enum):
    """The part that a column plays in a reading."""

    GEOMETRY = auto()
    MEASUREMENT = auto()
    QUALITY = auto()


@dataclass(frozen=True)
class ColumnRecord:
    """All that is particular to one column."""

    name: Message | str
    """Its heading. `Array.column_name` gives the spacing its own."""
    measure: Measure
    part: Part
    positive: bool = False
    """Whether a value must be above zero."""
    limits: tuple[float, float] = (-math.inf, math.inf)
    """Of the geometry, so that a slip of the finger cannot overflow the numerics."""
    carried: bool = False
    """Whether a new row takes the value of the row above."""
    optional: bool = False
    """Whether it is shown only where it is written or asked for."""


def _length(name: Message | str, limits: tuple[float, float], **more: bool) -> ColumnRecord:
    return ColumnRecord(name, measures.LENGTH, Part.GEOMETRY, limits=limits, **more)


# Four potentials cancel to 1/n² of their size, and no dipole is read beyond n of a few tens.
_SEPARATIONS = (0.01, 1000.0)
# Room for map coordinates.
_POSITIONS = (-1e8, 1e8)

_RECORDS = {
    Column.SPACING: _length(Message("column.spacing_name"), LENGTH_RANGE, positive=True),
    Column.MN2: _length("MN/2", (0, math.inf), positive=True, carried=True),
    Column.AZIMUTH: ColumnRecord(
        Message("column.azimuth_name"), measures.ANGLE, Part.GEOMETRY, carried=True, optional=True
    ),
    Column.VOLTAGE: ColumnRecord("V", measures.VOLTAGE, Part.MEASUREMENT, positive=True),
    Column.CURRENT: ColumnRecord("I", measures.CURRENT, Part.MEASUREMENT, positive=True),
    Column.RESISTANCE: ColumnRecord("R", measures.RESISTANCE, Part.MEASUREMENT, positive=True),
    Column.RHOA: ColumnRecord("ρa", measures.RESISTIVITY, Part.MEASUREMENT, positive=True),
    Column.ERROR: ColumnRecord(
        Message("column.error_name"), measures.PERCENT, Part.QUALITY, positive=True, carried=True
    ),
    Column.CHARGEABILITY: ColumnRecord(
        Message("column.chargeability_name"), measures.PLAIN, Part.MEASUREMENT, optional=True
    ),
    Column.PROBE_DEPTH: _length(
        Message("column.probe_depth_name"), (0, LENGTH_RANGE[1]), carried=True, optional=True
    ),
    Column.DIPOLE: _length("a", LENGTH_RANGE, positive=True, carried=True),
    Column.SEPARATION: ColumnRecord(
        "n", measures.PLAIN, Part.GEOMETRY, positive=True, limits=_SEPARATIONS
    ),
    Column.A_ALONG: _length("xA", _POSITIONS),
    Column.B_ALONG: _length("xB", _POSITIONS),
    Column.M_ALONG: _length("xM", _POSITIONS),
    Column.N_ALONG: _length("xN", _POSITIONS),
    Column.A_ACROSS: _length("yA", _POSITIONS, optional=True),
    Column.B_ACROSS: _length("yB", _POSITIONS, optional=True),
    Column.M_ACROSS: _length("yM", _POSITIONS, optional=True),
    Column.N_ACROSS: _length("yN", _POSITIONS, optional=True),
}

GEOMETRY = tuple(each for each in Column if each.record.part is Part.GEOMETRY)
MEASUREMENTS = tuple(each for each in Column if each.record.part is Part.MEASUREMENT)
ALONG = (Column.A_ALONG, Column.B_ALONG, Column.M_ALONG, Column.N_ALONG)
ACROSS = (Column.A_ACROSS, Column.B_ACROSS, Column.M_ACROSS, Column.N_ACROSS)
COMMON = (Column.AZIMUTH, *(each for each in Column if each not in GEOMETRY))
"""Those that every array has, in the order of a sheet."""
