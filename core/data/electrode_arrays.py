"""The arrays that a sounding can be measured with: one record for each."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from stratohm.core.data import free_electrodes
from stratohm.core.data.arrays import Floats
from stratohm.core.data.columns import ACROSS, ALONG, Column
from stratohm.core.data.languages import translated
from stratohm.core.data.messages import Message
from stratohm.core.data.spread import Spread


class Array(StrEnum):
    """An array, by the name that it has in JSON and in projects."""

    SCHLUMBERGER = "schlumberger"
    WENNER = "wenner"
    SQUARE = "square"
    POLE_DIPOLE = "pole-dipole"
    DIPOLE_DIPOLE = "dipole-dipole"
    POLE_POLE = "pole-pole"
    GENERAL = "general"  # any four positions

    @property
    def record(self) -> "ArrayRecord":
        return _RECORDS[self]

    @property
    def term(self) -> Message:
        """Its name for people."""
        return Message(f"array.{self.name.lower()}")

    @property
    def spacing_name(self) -> str:
        """What the spacing is called on a field sheet and on an axis."""
        return translated("Side") if self is Array.SQUARE else self.record.spacing_name

    @property
    def columns(self) -> tuple[Column, ...]:
        """Those that place its electrodes, in the order of a sheet."""
        return self.record.columns

    @property
    def has_mn(self) -> bool:
        """Whether MN is chosen apart from the spacing, and stays put while the spacing grows."""
        return Column.MN2 in self.columns

    def column_name(self, column: Column) -> Message | str:
        return self.spacing_name if column is Column.SPACING else column.record.name

    def cells(self, spacing: Floats, mn2: Floats) -> Floats:
        """Rows that put the array at these spacings. An MN/2 of NaN stands for a short MN."""
        cells = np.full((len(spacing), len(Column)), np.nan)
        for column, values in self.record.written(spacing, mn2).items():
            cells[:, column] = values
        return cells

    def geometric_factor(self, spacing: Floats, mn2: Floats) -> Floats:
        """K in metres; NaN where it needs an MN that is not known."""
        return self.record.factor(self.cells(spacing, mn2))

    def spread(self, spacing: Floats, mn2: Floats, azimuth: Floats) -> Spread:
        """The electrode positions of `cells`."""
        return self.record.spread(self.cells(spacing, mn2), azimuth)


def _spacing_and_mn(cells: Floats) -> tuple[Floats, Floats]:
    return cells[:, Column.SPACING], cells[:, Column.MN2]


def _as_written(spacing: Floats, mn2: Floats) -> Mapping[Column, Floats]:
    return {Column.SPACING: spacing, Column.MN2: mn2}


@dataclass(frozen=True)
class ArrayRecord:
    """All that is particular to one array. `cells` are rows of a sheet, and lengths are in m."""

    spacing_name: str
    factor: Callable[[Floats], Floats]
    """K of `cells`."""
    spread: Callable[[Floats, Floats], Spread]
    """The electrodes of `cells`, along these azimuths."""
    columns: tuple[Column, ...] = (Column.SPACING,)
    required: tuple[Column, ...] = (Column.SPACING,)
    """Those of its columns that may not be blank."""
    lengths: Callable[[Floats], tuple[Floats, Floats]] = _spacing_and_mn
    """The spacing that is plotted, and MN/2, of `cells`."""
    written: Callable[[Floats, Floats], Mapping[Column, Floats]] = _as_written
    """The other way: from those two to its columns."""
    ab2: float = 1.0
    """Over its spacing: its own AB/2, or else that of a Schlumberger array that sees as deep."""
    is_symmetric: bool = False
    """Whether A M N B stand in line about one centre, so that AB/2 and MN/2 describe it."""
    has_mn2: bool = True
    """Whether M and N stand in line, a finite way apart."""
    has_segments: bool = False
    """Whether MN is chosen apart from the spacing, so that each length gives a curve of its own."""
    turn: float = 180.0
    """In degrees: turned by this much, it reads the same over any ground (by reciprocity)."""
    rises_gently: bool = True
    """Whether no level layers can make its curve rise more steeply than 45°."""


def _mn_is_spacing(cells: Floats) -> tuple[Floats, Floats]:
    return cells[:, Column.SPACING], cells[:, Column.SPACING] / 2


def _schlumberger_factor(cells: Floats) -> Floats:
    ab2, mn2 = _spacing_and_mn(cells)
    return np.pi * (ab2**2 - mn2**2) / (2 * mn2)


def _wenner_factor(cells: Floats) -> Floats:
    """K = 4πa / (1 + 2a/√(a² + 4b²) − a/√(a² + b²)) for points at a depth b (IEEE 81); or 2πa."""
    a, b = cells[:, Column.SPACING], np.nan_to_num(cells[:, Column.PROBE_DEPTH])
    return np.asarray(4 * np.pi * a / (1 + 2 * a / np.hypot(a, 2 * b) - a / np.hypot(a, b)))


def _dipoles(cells: Floats) -> tuple[Floats, Floats]:
    return cells[:, Column.DIPOLE], cells[:, Column.SEPARATION]


def _dipole_factor(cells: Floats) -> Floats:
    a, n = _dipoles(cells)
    return np.pi * n * (n + 1) * (n + 2) * a


def _dipole_lengths(cells: Floats) -> tuple[Floats, Floats]:
    a, n = _dipoles(cells)
    return (n + 1) * a, a / 2


# Of the spacing. A dipole so short reads within about 0.1 % of a point dipole.
_SHORT_DIPOLE = 0.02


def _dipoles_at(spacing: Floats, mn2: Floats) -> Mapping[Column, Floats]:
    a = np.where(np.isnan(mn2), _SHORT_DIPOLE * spacing, 2 * mn2)
    return {Column.DIPOLE: a, Column.SEPARATION: np.round(spacing / a - 1, 12)}


def _schlumberger_at(spacing: Floats, mn2: Floats) -> Mapping[Column, Floats]:
    """What stands in for electrodes that are not placed yet."""
    mn2 = np.where(np.isnan(mn2), _SHORT_DIPOLE * spacing, mn2)
    return dict(zip(ALONG, (-spacing, spacing, -mn2, mn2), strict=True))


_RECORDS = {
    Array.SCHLUMBERGER: ArrayRecord(
        "AB/2",
        _schlumberger_factor,
        lambda cells, azimuth: Spread.schlumberger(*_spacing_and_mn(cells), azimuth),
        columns=(Column.SPACING, Column.MN2),
        is_symmetric=True,
        has_segments=True,
    ),
    Array.WENNER: ArrayRecord(
        "a",
        _wenner_factor,
        lambda cells, azimuth: Spread.wenner(cells[:, Column.SPACING], azimuth),
        columns=(Column.SPACING, Column.PROBE_DEPTH),
        lengths=_mn_is_spacing,
        ab2=1.5,
        is_symmetric=True,
    ),
    Array.SQUARE: ArrayRecord(
        "Side",
        lambda cells: np.pi * (2 + 2**0.5) * cells[:, Column.SPACING],
        lambda cells, azimuth: Spread.square(cells[:, Column.SPACING], azimuth),
        lengths=_mn_is_spacing,
        has_mn2=False,
    ),
    Array.POLE_DIPOLE: ArrayRecord(
        "AO",
        lambda cells: 2 * _schlumberger_factor(cells),
        lambda cells, azimuth: Spread.pole_dipole(*_spacing_and_mn(cells), azimuth),
        columns=(Column.SPACING, Column.MN2),
        has_segments=True,
        turn=360,
    ),
    Array.DIPOLE_DIPOLE: ArrayRecord(
        "(n+1)a",
        _dipole_factor,
        lambda cells, azimuth: Spread.dipole_dipole(*_dipoles(cells), azimuth),
        columns=(Column.DIPOLE, Column.SEPARATION),
        required=(Column.DIPOLE, Column.SEPARATION),
        lengths=_dipole_lengths,
        written=_dipoles_at,
        ab2=np.exp(-0.5),
        has_segments=True,
        rises_gently=False,
    ),
    Array.POLE_POLE: ArrayRecord(
        "AM",
        lambda cells: 2 * np.pi * cells[:, Column.SPACING],
        lambda cells, azimuth: Spread.pole_pole(cells[:, Column.SPACING], azimuth),
        lengths=lambda cells: (cells[:, Column.SPACING], np.full(len(cells), np.nan)),
        ab2=np.e,
        has_mn2=False,
    ),
    Array.GENERAL: ArrayRecord(
        "L",
        free_electrodes.geometric_factor,
        free_electrodes.spread,
        columns=(*ALONG, *ACROSS),
        required=(Column.A_ALONG, Column.M_ALONG),
        lengths=free_electrodes.lengths,
        written=_schlumberger_at,
        turn=360,
        rises_gently=False,
    ),
}
