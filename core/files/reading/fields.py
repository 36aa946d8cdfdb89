"""The values of one quantity down a table, with their units."""

import math
from dataclasses import dataclass, field, replace
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.captions import Fact, read_bearing, read_degrees
from stratohm.core.files.reading.cell_numbers import read_number
from stratohm.core.files.reading.columns import NamedColumn, describe
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.options import SPACINGS, Role
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import Unit, find_unit, is_listed, key_of, unit_kinds

_READERS = {Role.AZIMUTH: read_bearing, Role.LONGITUDE: read_degrees, Role.LATITUDE: read_degrees}


@dataclass(frozen=True, eq=False)
class Field:
    written: Floats
    """One number per row of the table; NaN where there is none."""
    row_sizes: Floats
    """The size of the unit that a row gives for itself; NaN where it gives none."""
    unit: Unit | None = None
    column: NamedColumn | None = None
    """None for values that captions give."""
    unreadable: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of(cls, values: Floats, unit: Unit | None = None) -> Self:
        return cls(values, np.full(len(values), np.nan), unit)

    @property
    def values(self) -> Floats:
        """In m, Ω·m, Ω, mV, mA, % or degrees."""
        size = self.unit.size if self.unit else 1.0
        return self.written * np.where(np.isnan(self.row_sizes), size, self.row_sizes)

    @property
    def filled(self) -> Bools:
        filled = ~np.isnan(self.written)
        filled[list(self.unreadable)] = True
        return filled

    @property
    def lacks_unit(self) -> bool:
        return not self.unit and bool((np.isnan(self.row_sizes) & ~np.isnan(self.written)).any())

    @property
    def is_chosen(self) -> bool:
        return bool(self.column and self.column.chosen)

    def at(self, rows: Ints) -> Self:
        """With these rows, in this order."""
        unreadable = {}
        if self.unreadable:
            pairs = enumerate(rows.tolist())
            unreadable = {new: self.unreadable[old] for new, old in pairs if old in self.unreadable}
        return replace(
            self, written=self.written[rows], row_sizes=self.row_sizes[rows], unreadable=unreadable
        )

    def carried_down(self, starts: Bools) -> Self:
        """With each blank filled from the row above, except across `starts`."""
        return self.at(last_marked(self.filled | starts))


Fields = dict[Role, Field]


def last_marked(marked: Bools) -> Ints:
    """For each row, the nearest marked one at or above it, or else the first."""
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), 0))


def texts_of(table: Table, column: NamedColumn) -> list[str]:
    return [table.grid.text(row, column.index) for row in table.rows.tolist()]


def is_blank(text: str) -> bool:
    """A dash, a ditto mark, “n/a” or a spreadsheet's error."""
    return not key_of(text) or text.startswith("#") or is_listed(text, "rows", "blank")


def read_field(table: Table, column: NamedColumn, units: NamedColumn | None = None) -> Field:
    """`units` is a column that gives each row's unit."""
    role = Role(str(column.role))
    written = table.grid.numbers[table.rows, column.index]
    sizes, unreadable = np.full(len(written), np.nan), {}
    cells = [table.grid.cells[row][column.index] for row in table.rows.tolist()]
    unit_texts = texts_of(table, units) if units else None
    for place, cell in enumerate(cells):
        unit_text = unit_texts[place] if unit_texts else ""
        if isinstance(cell, str) and cell and not cell[-1].isdigit():
            unit_text = read_number(cell).unit or unit_text
        if cell != "" and math.isnan(written[place]):
            written[place] = _READERS[role](str(cell)) if role in _READERS else math.nan
            if math.isnan(written[place]) and not is_blank(str(cell)):
                unreadable[place] = str(cell)
        elif key_of(unit_text) and unit_kinds(role) and cell != "":
            if unit := _row_unit(unit_text, role):
                sizes[place] = unit.size
            elif unit_texts and unit_texts[place]:
                raise InputError(
                    f"“{unit_text}” in {table.grid.row_names([int(table.rows[place])])} is not a "
                    f"unit for {describe(table, column)}; correct it, or ignore that column of "
                    "units (--columns)"
                )
            else:
                written[place], unreadable[place] = math.nan, str(cell)
    if units and not column.unit:
        sizes = sizes[last_marked(~np.isnan(sizes))]
    return Field(written, sizes, column.unit, column, unreadable)


def unit_columns(table: Table, columns: list[NamedColumn]) -> dict[int, NamedColumn]:
    """The columns of units, by the index of the column that each is for."""
    found = {}
    for place, column in enumerate(columns):
        texts = [t for t in texts_of(table, column) if t] if column.role is Role.UNIT else []
        if texts:
            nearest = [
                *reversed(columns[max(0, place - 8) : place]),
                *columns[place + 1 : place + 9],
            ]
            fitting = [c for c in nearest if c.role and _row_unit(texts[0], c.role)]
            named = [c for c in nearest if c.role and c.role == read_heading(column.label).role]
            for target in (named or fitting or nearest)[:1]:
                found[target.index] = column
            # One unit serves both AB/2 and MN/2, unless each has its own.
            for target in fitting:
                if not named and target.role in (*SPACINGS, Role.MN, Role.MN2):
                    found.setdefault(target.index, column)
    return found


def captioned(table: Table, first: Fact | None, later: dict[int, Fact]) -> Field:
    """A value given above the table, and changed by captions on the rows in `later`."""
    facts = [first or Fact(""), *later.values()]
    which = np.searchsorted(list(later), table.rows)
    sizes = np.array([fact.unit.size if fact.unit else np.nan for fact in facts])
    return Field(np.array([fact.value for fact in facts])[which], sizes[which])


def _row_unit(text: str, role: Role) -> Unit | None:
    unit = find_unit(text, role)
    return unit or (find_unit(f"{text} m", role) if role is Role.RHOA else None)
