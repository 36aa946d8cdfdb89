"""The field sheet of one sounding: what was written down, and what follows from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_READINGS, RESISTIVITY_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.spread import Spread


class Column(IntEnum):
    """What can be written on a row."""

    SPACING = 0  # m: AB/2, Wenner's a, the side of a square, or AO
    MN2 = 1  # m
    AZIMUTH = 2  # degrees, as read from the compass
    VOLTAGE = 3  # mV
    CURRENT = 4  # mA
    RESISTANCE = 5  # Ω
    RHOA = 6  # Ω·m
    ERROR = 7  # %


GEOMETRY = (Column.SPACING, Column.MN2, Column.AZIMUTH)
MEASUREMENTS = (Column.VOLTAGE, Column.CURRENT, Column.RESISTANCE, Column.RHOA)


@dataclass(frozen=True, eq=False)
class Readings:
    """Rows as typed or read, bad ones included. Every derived array has one value per row."""

    array: Array
    cells: Floats
    """Shape (rows, columns); NaN where blank."""
    enabled: Bools
    """False where the user has switched a row off."""
    unreadable: Mapping[tuple[int, Column], str] = field(default_factory=dict)
    """Text that is not a number, by row and column, kept so that it can be corrected."""
    declination: float = 0.0
    """Degrees added to the azimuths to refer them to true north; east is positive."""

    def __post_init__(self) -> None:
        if len(self.cells) > MAX_READINGS:
            raise InputError(Message("row.too_many", most=MAX_READINGS, given=len(self.cells)))
        self.cells.setflags(write=False)
        self.enabled.setflags(write=False)

    @classmethod
    def from_columns(cls, array: Array = Array.SCHLUMBERGER, **columns: ArrayLike | None) -> Self:
        """Rows from columns named as in `Column`, in lower case: ``spacing=..., rhoa=...``."""
        rows = np.size(columns["spacing"]) if columns else 0  # type: ignore[arg-type]
        cells = np.full((rows, len(Column)), np.nan)
        for name, values in columns.items():
            cells[:, Column[name.upper()]] = np.asarray(values, dtype=float)
        return cls(array, cells, np.ones(rows, dtype=bool))

    def __len__(self) -> int:
        return len(self.cells)

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Readings)
            and (self.array, self.declination) == (other.array, other.declination)
            and np.array_equal(self.cells, other.cells, equal_nan=True)
            and np.array_equal(self.enabled, other.enabled)
            and self.unreadable == other.unreadable
        )

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.array, self.enabled.tobytes(), np.nan_to_num(self.cells).tobytes()))

    def __reduce__(self) -> tuple[type[Self], tuple[object, ...]]:
        # Leaves the cached arrays behind when a sounding goes to another process.
        return type(self), (self.array, self.cells, self.enabled, self.unreadable, self.declination)

    @property
    def spacing(self) -> Floats:
        return self.cells[:, Column.SPACING]

    @property
    def ab2(self) -> Floats:
        """AB/2 of a symmetric collinear array. For the others, the spacing."""
        return 1.5 * self.spacing if self.array is Array.WENNER else self.spacing

    @property
    def mn2(self) -> Floats:
        """MN/2; NaN where unknown."""
        return self.cells[:, Column.MN2] if self.array.has_mn else self.spacing / 2

    @property
    def azimuth(self) -> Floats:
        """Degrees from true north; NaN where none was written."""
        return np.asarray(self.cells[:, Column.AZIMUTH] + self.declination)

    @property
    def error(self) -> Floats:
        """The stated error in percent; NaN where none was written."""
        return self.cells[:, Column.ERROR]

    @cached_property
    def geometric_factor(self) -> Floats:
        with np.errstate(all="ignore"):
            factor = self.array.geometric_factor(self.spacing, self.mn2)
        return np.where(self.placed, factor, np.nan)

    @cached_property
    def resistance(self) -> Floats:
        """As written, or else V/I."""
        written = self.cells[:, Column.RESISTANCE]
        with np.errstate(all="ignore"):
            ratio = self.cells[:, Column.VOLTAGE] / self.cells[:, Column.CURRENT]
        return np.where(np.isnan(written) & np.isfinite(ratio), ratio, written)

    @cached_property
    def rhoa(self) -> Floats:
        """The observed apparent resistivity: as written, or else K times the resistance."""
        written = self.cells[:, Column.RHOA]
        with np.errstate(over="ignore"):
            derived = self.geometric_factor * self.resistance
        return np.where(np.isnan(written) & np.isfinite(derived), derived, written)

    @cached_property
    def measured(self) -> Bools:
        """Rows with anything written beyond their geometry."""
        measured = np.asarray(~np.isnan(self.cells[:, MEASUREMENTS]).all(axis=1))
        measured[[row for row, column in self.unreadable if column in MEASUREMENTS]] = True
        return measured

    @cached_property
    def placed(self) -> Bools:
        """Rows whose electrodes can be placed, so that a model's response can be computed."""
        placed = (self.spacing >= LENGTH_RANGE[0]) & (self.spacing <= LENGTH_RANGE[1])
        placed &= ~((self.mn2 <= 0) | (self.mn2 >= self.spacing))
        placed[[row for row, column in self.unreadable if column in GEOMETRY]] = False
        return placed

    @cached_property
    def valid(self) -> Bools:
        """Rows that hold a usable reading. `row_problems` says what is wrong with the others."""
        low, high = RESISTIVITY_RANGE
        valid = self.placed & (self.rhoa >= low) & (self.rhoa <= high) & ~(self.error <= 0)
        if self.has_azimuths:
            valid &= ~np.isnan(self.azimuth)
        valid[[row for row, _ in self.unreadable]] = False
        return valid

    @cached_property
    def used(self) -> Bools:
        """Rows that enter the fit."""
        return self.valid & self.enabled

    @cached_property
    def has_azimuths(self) -> bool:
        return bool((~np.isnan(self.cells[:, Column.AZIMUTH])).any())

    @cached_property
    def is_azimuthal(self) -> bool:
        """Whether the rows were laid out along more than one azimuth."""
        azimuth = self.azimuth[self.placed & ~np.isnan(self.azimuth)]
        return bool(len(azimuth) and np.ptp(azimuth) > 0)

    @cached_property
    def segment(self) -> Floats:
        """A key shared by the rows of one MN segment: its MN/2.

        Rows with no MN are numbered −1, −2, ..., and a repeated spacing starts the next segment.
        Arrays whose MN grows with the spacing have one segment.
        """
        key = np.full(len(self), -1.0)
        if not self.array.has_mn:
            return key
        unknown = np.isnan(self.mn2)
        if unknown.any() and not self.is_azimuthal:
            rows = unknown & self.placed
            key[rows] = np.negative(_numbers_with_copies(self.spacing[rows], self.rhoa[rows]))
        return np.where(unknown, key, self.mn2)

    def spread(self, rows: Bools) -> Spread:
        """The electrodes of the chosen rows, all of which must be `placed`.

        Equal geometries share one spread, and with it the set-up of the forward model.
        """
        return _shared_spread(self.array, self._geometry[:, rows].tobytes())

    @cached_property
    def _geometry(self) -> Floats:
        return np.stack([self.spacing, self.mn2, np.nan_to_num(self.azimuth)])


def _numbers_with_copies(spacing: Floats, rhoa: Floats) -> list[int]:
    """Segment numbers, where a row that is only a copy takes that of its original.

    An overlap may agree to the last digit too, but not at most spacings. So rows are taken for
    copies only as far as the usual row of the sheet is written more than once.
    """
    written = list(zip(spacing.tolist(), rhoa.tolist(), strict=True))
    seen: dict[tuple[float, float], list[int]] = {}
    for row, values in enumerate(written):
        seen.setdefault(values, []).append(row)
    counts = sorted(map(len, seen.values()))
    times = counts[(len(counts) - 1) // 2] if counts else 1
    originals = sorted(row for rows in seen.values() for row in rows[: max(len(rows) // times, 1)])
    numbers = dict(zip(originals, _segment_numbers(spacing[originals].tolist()), strict=True))
    return [numbers.get(row, numbers[seen[values][0]]) for row, values in enumerate(written)]


def _segment_numbers(spacings: list[float]) -> list[int]:
    """From 1. An overlap may be written in a block (7 10 7 10) or row by row (7 7 10 10)."""
    numbers: list[int] = []
    last_of: dict[float, int] = {}
    latest = 1
    for row, spacing in enumerate(spacings):
        after_pair = row > 1 and spacings[row - 1] == spacings[row - 2]
        if spacing in last_of:
            number = last_of[spacing] + 1
        elif after_pair and spacings[row + 1 : row + 2] == [spacing]:
            number = numbers[row - 2]
        else:
            number = latest
        last_of[spacing], latest = number, max(latest, number)
        numbers.append(number)
    return numbers


@lru_cache(maxsize=64)
def _shared_spread(array: Array, geometry: bytes) -> Spread:
    return array.spread(*np.frombuffer(geometry).reshape(3, -1))
