"""The values of one quantity down a table, with their units."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import INNER, SPACINGS, Role
from stratohm.core.files.reading.refusals import Question
from stratohm.core.files.reading.roles.rule import SAID_BY_HEADER, Reason, TableColumn
from stratohm.core.files.reading.words.captions import Fact, read_bearing
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.numbers import (
    is_blank,
    is_ditto,
    is_formula_error,
    read_number,
)
from stratohm.core.files.reading.words.positions import read_degrees
from stratohm.core.files.reading.words.vocabulary import (
    Unit,
    find_unit,
    key_of,
    unit_kinds,
    units_of,
)

_READERS = {Role.AZIMUTH: read_bearing, Role.LONGITUDE: read_degrees, Role.LATITUDE: read_degrees}


@dataclass(frozen=True, eq=False)
class Field:
    written: Floats
    """One number per row of the table; NaN where there is none."""
    row_sizes: Floats
    """The size of the unit that a row gives for itself; NaN where it gives none."""
    unit: Unit | None = None
    column: TableColumn | None = None
    """None for values that captions give."""
    unreadable: dict[int, str] = field(default_factory=dict)
    """By row, text that is no number, kept so that it can be corrected."""

    @classmethod
    def of(cls, values: Floats, unit: Unit | None = None) -> Self:
        return cls(values, np.full(len(values), np.nan), unit)

    @cached_property
    def values(self) -> Floats:
        """In m, Ω·m, Ω, mV, mA, % or degrees."""
        size = self.unit.size if self.unit else 1.0
        return self.written * np.where(np.isnan(self.row_sizes), size, self.row_sizes)

    @cached_property
    def filled(self) -> Bools:
        filled = ~np.isnan(self.written)
        filled[list(self.unreadable)] = True
        return filled

    @cached_property
    def lacks_unit(self) -> bool:
        return not self.unit and bool((np.isnan(self.row_sizes) & ~np.isnan(self.written)).any())

    @property
    def is_settled(self) -> bool:
        return bool(self.column and self.column.is_settled)

    @property
    def is_decoded(self) -> bool:
        return bool(self.column and self.column.reason is Reason.FORMAT)

    @property
    def is_headed(self) -> bool:
        """Whether a header or a caption, rather than the numbers, gave it its role."""
        return self.column is None or self.column.reason in SAID_BY_HEADER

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


def texts_of(table: Table, column: TableColumn) -> list[str]:
    cells = (table.grid.cells[row][column.index] for row in table.rows.tolist())
    return [cell if isinstance(cell, str) else f"{cell:.15g}" for cell in cells]


def resistance_of(fields: Fields) -> Floats | None:
    if Role.RESISTANCE in fields:
        return fields[Role.RESISTANCE].values
    if Role.VOLTAGE in fields and Role.CURRENT in fields:
        return fields[Role.VOLTAGE].values / fields[Role.CURRENT].values
    return None


def shown_factors(fields: Fields) -> Iterator[tuple[str, Floats, list[float]]]:
    """K as the table gives it and as its ρa implies, each with the scales that a unit explains."""
    if Role.PROBE_DEPTH in fields:
        return  # K is then that of buried electrodes.
    if Role.FACTOR in fields:
        spacing = next(fields[role] for role in SPACINGS if role in fields)
        size = spacing.unit.size if spacing.unit else 1.0
        yield "factor", fields[Role.FACTOR].values, [1, 1 / size, 100] if size != 1 else [1]
    resistance = resistance_of(fields)
    if (
        resistance is not None
        and Role.RHOA in fields
        and np.isfinite(shown := np.abs(fields[Role.RHOA].values / resistance)).any()
    ):
        units = (
            [1 / unit.size for unit in units_of(Role.RHOA)[1:3]]
            if fields[Role.RHOA].lacks_unit
            else []
        )
        yield "product", shown, [1, 1e3, 1e-3, *units]


def read_field(
    table: Table, column: TableColumn, units: TableColumn | None, remarks: list[Message]
) -> Field:
    """`units` is a column that gives each row's unit."""
    role, grid, rows = Role(str(column.role)), table.grid, table.rows.tolist()
    written = table.numbers(column.index)
    sizes, unreadable, errors = np.full(len(written), np.nan), {}, defaultdict(list)
    unit_texts = texts_of(table, units) if units else None
    for place, row in enumerate(rows):
        cell, unit_text = grid.cells[row][column.index], unit_texts[place] if unit_texts else ""
        if cell == "":
            continue
        if isinstance(cell, str) and math.isnan(written[place]):
            written[place] = _READERS[role](cell) if role in _READERS else math.nan
            if is_formula_error(cell):
                errors[cell].append(row)
            elif math.isnan(written[place]) and not is_blank(cell):
                unreadable[place] = cell
            continue
        if (isinstance(cell, str) and not cell[-1].isdigit()) or (
            isinstance(cell, str) and "'" in cell
        ):
            unit_text = read_number(cell).unit or unit_text
        if unit_text and key_of(unit_text) and unit_kinds(role):
            if unit := _row_unit(unit_text, role):
                sizes[place] = unit.size
            elif unit_texts and unit_texts[place]:
                place_name, name = grid.row_names([row]), column.name_in(table)
                raise Question(
                    Message(
                        "question.unit",
                        text=unit_text[:40],
                        row=place_name,
                        column=name,
                        flag="--columns",
                    )
                )
            else:
                written[place], unreadable[place] = math.nan, str(cell)
    remarks += (
        Message("unused.formula_error", text=text, rows=grid.row_names(found))
        for text, found in errors.items()
    )
    if units and not column.unit:
        sizes = sizes[last_marked(~np.isnan(sizes))]
    if column.qualifiers & {"log", "ln"}:
        written = np.exp(written) if "ln" in column.qualifiers else 10**written
        remarks.append(
            Message(
                "assumed.logarithms",
                column=column.name_in(table),
                base="e" if "ln" in column.qualifiers else "10",
            )
        )
    words = {*map(key_of, unreadable.values())}
    # One word again and again, in any language, can only mean “the same”.
    is_repeated = role in (*INNER, Role.CURRENT) and len(unreadable) > 1
    if len(words) == 1 and (is_ditto(word := words.pop()) or (is_repeated and word.isalpha())):
        remarks.append(Message("assumed.ditto"))
        return Field(written, sizes, column.unit, column).carried_down(
            ~grid.filled[table.rows, column.index]
        )
    return Field(written, sizes, column.unit, column, unreadable)


def unit_columns(table: Table, columns: list[TableColumn]) -> dict[int, TableColumn]:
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
                if not named and target.role in (*SPACINGS, *INNER):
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
