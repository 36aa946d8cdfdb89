"""The field sheet of one sounding: what was written down, and what follows from it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, fields
from functools import cached_property, lru_cache
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.columns import COMMON, GEOMETRY, MEASUREMENTS, Column
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_READINGS, RESISTIVITY_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.spread import Spread

__all__ = ["GEOMETRY", "MEASUREMENTS", "Column", "Readings"]


@dataclass(frozen=True, eq=False)
class Readings:
    """Rows as typed or read, bad ones included. Every derived array has one value per row."""

    array: Array
    cells: Floats
    """Shape (rows, columns); NaN where blank. The last columns may be left off."""
    enabled: Bools
    """False where the user has switched a row off."""
    unreadable: Mapping[tuple[int, Column], str] = field(default_factory=dict)
    """Text that is not a number, by row and column, kept so that it can be corrected."""
    declination: float = 0.0
    """Degrees added to the azimuths to refer them to true north; east is positive."""
    chargeability_unit: ChargeabilityUnit = ChargeabilityUnit.MV_PER_V

    def __post_init__(self) -> None:
        if len(self.cells) > MAX_READINGS:
            raise InputError(Message("row.too_many", most=MAX_READINGS, given=len(self.cells)))
        if lacking := len(Column) - self.cells.shape[1]:
            blanks = np.full((len(self.cells), lacking), np.nan)
            object.__setattr__(self, "cells", np.hstack([self.cells, blanks]))
        self.cells.setflags(write=False)
        self.enabled.setflags(write=False)

    @classmethod
    def from_columns(cls, array: Array = Array.SCHLUMBERGER, **columns: ArrayLike | None) -> Self:
        """Rows from columns named as in `Column`, in lower case: ``spacing=..., rhoa=...``.

        Any array may be placed by `spacing` and `mn2`, whichever columns it has.
        """
        given = {Column[name.upper()]: np.asarray(each, float) for name, each in columns.items()}
        rows = max((each.size for column, each in given.items() if column in GEOMETRY), default=0)
        cells = np.full((rows, len(Column)), np.nan)
        for column, values in given.items():
            cells[:, column] = values
        if Column.SPACING in given and Column.SPACING not in array.columns:
            placed = array.cells(cells[:, Column.SPACING], cells[:, Column.MN2])
            cells[:, [Column.SPACING, Column.MN2]] = np.nan
            cells[:, array.columns] = placed[:, array.columns]
        return cls(array, cells, np.ones(rows, dtype=bool))

    def __len__(self) -> int:
        return len(self.cells)

    def __eq__(self, other: object) -> bool:
        return self is other or (
            isinstance(other, Readings)
            and (self.array, self.declination) == (other.array, other.declination)
            and self.chargeability_unit is other.chargeability_unit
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
        return type(self), tuple(getattr(self, each.name) for each in fields(self))

    @property
    def columns(self) -> tuple[Column, ...]:
        """Those that its array has, in the order of a sheet. The cells of others are only kept."""
        return (*self.array.columns, *COMMON)

    @cached_property
    def shown_columns(self) -> tuple[Column, ...]:
        """Of those, all but the optional ones in which nothing is written."""
        blank = np.asarray(np.isnan(self.cells).all(axis=0))
        blank[[column for _, column in self.unreadable]] = False
        return tuple(each for each in self.columns if not (each.record.optional and blank[each]))

    @property
    def essential_columns(self) -> tuple[Column, ...]:
        """Those in which a mistake spoils the row. A bad chargeability leaves its ρa usable."""
        return tuple(each for each in self.columns if each is not Column.CHARGEABILITY)

    @property
    def outline(self) -> dict[Column, Floats]:
        """The shown columns as they are used, without the V, I and R that ρa came from."""
        sources = (Column.VOLTAGE, Column.CURRENT, Column.RESISTANCE)
        derived = {Column.AZIMUTH: self.azimuth, Column.RHOA: self.rhoa}
        shown = (each for each in self.shown_columns if each not in sources)
        return {each: derived.get(each, self.cells[:, each]) for each in shown}

    def heading(self, column: Column) -> tuple[Message | str, str]:
        """A column's name, and the symbol of the unit that it is shown in."""
        is_ip = column is Column.CHARGEABILITY
        symbol = self.chargeability_unit.value if is_ip else column.measure.symbol
        return self.array.column_name(column), symbol

    def title(self, column: Column) -> str:
        """Such as ``MN/2 (m)``."""
        name, symbol = self.heading(column)
        return f"{name} ({symbol})" if symbol else str(name)

    @property
    def spacing(self) -> Floats:
        """What the curve is plotted against; `Array.spacing_name` names it."""
        return self._lengths[0]

    @property
    def ab2(self) -> Floats:
        """AB/2 of a symmetric collinear array. For the others, one that sees about as deep."""
        return self.array.record.ab2 * self.spacing

    @property
    def mn2(self) -> Floats:
        """MN/2; NaN where unknown, or where N is remote."""
        return self._lengths[1]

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
            factor = self.array.record.factor(self.cells)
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
        # Where the electrodes' order makes K negative, crews write V with or without its sign.
        derived = np.where(self.geometric_factor < 0, np.abs(derived), derived)
        return np.where(np.isnan(written) & np.isfinite(derived), derived, written)

    @cached_property
    def chargeability(self) -> Floats:
        """In `chargeability_unit`; NaN where none was written, or none that any ground can give."""
        written = self.cells[:, Column.CHARGEABILITY]
        return np.where(np.abs(written) < self.chargeability_unit.limit, written, np.nan)

    @cached_property
    def ip_used(self) -> Bools:
        """Rows whose chargeability enters the fit."""
        return self.used & ~np.isnan(self.chargeability)

    @cached_property
    def has_ip(self) -> bool:
        """Whether there is chargeability to fit. Instruments write zeros where they read none."""
        return bool(self.cells[:, Column.CHARGEABILITY][self.ip_used].any())

    @cached_property
    def measured(self) -> Bools:
        """Rows with anything written beyond their geometry."""
        measured = np.asarray(~np.isnan(self.cells[:, MEASUREMENTS]).all(axis=1))
        measured[self._rows_unreadable_in(MEASUREMENTS)] = True
        return measured

    @cached_property
    def placed(self) -> Bools:
        """Rows whose electrodes can be placed, so that a model's response can be computed."""
        placed = (self.spacing >= LENGTH_RANGE[0]) & (self.spacing <= LENGTH_RANGE[1])
        for column in self.array.columns:
            values, (low, high) = self.cells[:, column], column.record.limits
            placed &= ~((values < low) | (values > high))
        if self.array.has_mn:
            placed &= ~((self.mn2 == 0) | (self.mn2 >= self.spacing))
        if self.unreadable:
            placed[self._rows_unreadable_in((*self.array.columns, Column.AZIMUTH))] = False
        return placed

    @cached_property
    def valid(self) -> Bools:
        """Rows that hold a usable reading. `row_problems` says what is wrong with the others."""
        low, high = RESISTIVITY_RANGE
        valid = self.placed & (self.rhoa >= low) & (self.rhoa <= high) & ~(self.error <= 0)
        if self.has_azimuths:
            valid &= ~np.isnan(self.azimuth)
        valid[self._rows_unreadable_in(self.essential_columns)] = False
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
        if not self.array.record.has_segments:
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
        placing = self.cells[rows][:, (*self.array.columns, Column.AZIMUTH)]
        placing[:, -1] = np.nan_to_num(placing[:, -1] + self.declination)
        return _shared_spread(self.array, placing.tobytes())

    @cached_property
    def _lengths(self) -> tuple[Floats, Floats]:
        with np.errstate(all="ignore"):
            return self.array.record.lengths(self.cells)

    def _rows_unreadable_in(self, columns: Collection[Column]) -> list[int]:
        return [row for row, column in self.unreadable if column in columns]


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
def _shared_spread(array: Array, placing: bytes) -> Spread:
    values = np.frombuffer(placing).reshape(-1, len(array.columns) + 1)
    cells = np.full((len(values), len(Column)), np.nan)
    cells[:, array.columns] = values[:, :-1]
    return array.record.spread(cells, values[:, -1])
