"""What each column of a table holds, by its header."""

from dataclasses import dataclass, replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.files.reading.captions import read_bearing
from stratohm.core.files.reading.headings import Heading, read_heading
from stratohm.core.files.reading.options import (
    MEASURED,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import Unit, find_unit, is_unit

_ROWS_OVER_HEADER = 2


@dataclass(frozen=True, slots=True)
class NamedColumn:
    index: int
    header: str
    role: Role | None = None
    """None while it is not known."""
    unit: Unit | None = None
    label: str = ""
    """What tells it from others of its role: a station, an azimuth or a count."""
    qualifiers: frozenset[str] = frozenset()
    is_symbol: bool = False
    chosen: bool = False
    """By the user, so that nothing overrules it."""

    def unnamed(self) -> "NamedColumn":
        return self if self.chosen else NamedColumn(self.index, self.header, label=self.header)

    def named(self, role: Role) -> "NamedColumn":
        return self if self.chosen else replace(self, role=role)


def numbers_of(table: Table, column: NamedColumn) -> Floats:
    return np.asarray(table.grid.numbers[table.rows, column.index])


def spacing_column(columns: list[NamedColumn]) -> NamedColumn | None:
    """The most telling one."""
    return next((c for role in SPACINGS for c in columns if c.role is role), None)


def describe(table: Table, column: NamedColumn) -> str:
    """As in “column C (“SE1”)”."""
    name = table.grid.column_name(column.index)
    return f"{name} (“{column.header[:60]}”)" if column.header else name


def name_columns(table: Table, options: ReadOptions) -> list[NamedColumn]:
    """Every column with a header or a value, and any role that the header or the user gives."""
    grid = table.grid
    has_values = table.counts > 0
    choices = {c.column: c for c in options.columns if c.sheet in (None, grid.name)}
    stacks = _header_stacks(table)
    overhead = [row for row in _rows_overhead(table) if not _is_title(table, row)]
    spread = [_spread(table, row) for row in overhead]
    columns = []
    for index in table.columns:
        if stacks[index] or has_values[index]:
            column = _from_header(index, stacks[index])
            for row, spans in zip(overhead, spread, strict=True):
                column = _inheriting(column, grid.text(row, index), spans.get(index, ""))
            if choice := choices.get(index):
                unit = find_unit(choice.unit, choice.role) if choice.unit else None
                if unit is None and column.unit:
                    unit = find_unit(column.unit.name, choice.role)
                column = replace(column, role=choice.role, unit=unit, chosen=True, is_symbol=False)
            columns.append(column)
    return columns


def _header_stacks(table: Table) -> dict[int, list[str]]:
    """Each column's header cells from the top; a merged cell counts for all that it spans."""
    stacks: dict[int, list[str]] = {index: [] for index in table.columns}
    for row in reversed(table.header):
        texts = table.texts(row)
        for index, text in _spread(table, row).items():
            if index in texts or (stacks[index] and read_heading(text).role not in SPACINGS[:-1]):
                stacks[index].insert(0, text)
    return stacks


def _spread(table: Table, row: int) -> dict[int, str]:
    texts, spread, last = table.texts(row), {}, ""
    for index in table.columns:
        if last := texts.get(index, last):
            spread[index] = last
    return spread


def _rows_overhead(table: Table) -> list[int]:
    top = table.header[0] if table.header else 0
    rows = [row for row in reversed(table.above) if top - _ROWS_OVER_HEADER <= row < top]
    return rows if rows[:1] == [top - 1] else []


def _is_title(table: Table, row: int) -> bool:
    texts = table.texts(row)
    is_alone = len(texts) == 1 and min(texts) <= min(table.texts(table.header[0]))
    return is_alone or any(":" in text for text in texts.values())


def _from_header(index: int, parts: list[str]) -> NamedColumn:
    header = " ".join(parts)
    heading = _heading(header)
    if len(parts) > 1 and (heading.label or not heading.role):
        heading = _stacked(parts)
    role = Role(heading.role) if heading.role else None
    return NamedColumn(
        index, header, role, heading.unit, heading.label, heading.qualifiers, heading.is_symbol
    )


def _heading(text: str) -> Heading:
    """A header such as “ρa (MN = 1)” is that of a measurement, and the rest is its label."""
    heading = read_heading(text)
    if heading.value is None:
        return heading
    words = text.replace("(", " ").replace(",", " ").split()
    first = read_heading(words[0])
    return replace(first, label=text) if first.role in MEASURED else Heading(label=text)


def _stacked(parts: list[str]) -> Heading:
    """The lowest cell that names a role gives it; the others give the unit and the label."""
    named, labels = "", []
    for part in parts:
        role, own = _heading(named).role, _heading(part)
        is_measured = own.role in MEASURED and (not own.is_symbol or not own.label)
        if role and is_unit(part):
            named = f"{named} ({part})"
        elif is_measured or (own.role and not own.label and role not in MEASURED):
            labels += [named] if role not in (*MEASURED, *SPACINGS) else []
            unit = _heading(named).unit if role == own.role and not own.unit else None
            named = f"{part} ({unit.name})" if unit else part
        elif role == Role.AZIMUTH and not np.isnan(bearing := read_bearing(part)):
            return Heading(label=f"{bearing:g}°")
        elif own.role and not own.is_symbol and not role and own.role != Role.AZIMUTH:
            named = part
        else:
            labels.append(part)
    heading = _heading(named)
    label = " ".join(filter(None, [*labels, heading.label]))
    qualifiers = heading.qualifiers | read_heading(label).qualifiers
    return replace(heading, label=label, qualifiers=qualifiers)


def _inheriting(column: NamedColumn, overhead: str, spanning: str) -> NamedColumn:
    """With what a header cell over the column's own adds to it."""
    if not column.header:
        return _from_header(column.index, [overhead]) if overhead else column
    if overhead and column.role in (Role.SPACING, Role.RESISTANCE, None):
        joined = _from_header(column.index, [f"{overhead} {column.header}"])
        if joined.role and not joined.label:
            return joined
    upper = _heading(spanning)
    if upper.label or not upper.role:
        return column
    is_name = column.role not in (*MEASURED, *SPACINGS, Role.MN, Role.MN2, Role.FACTOR)
    if upper.role in MEASURED and (not column.role or (column.is_symbol and is_name and overhead)):
        return replace(column, role=Role(upper.role), unit=upper.unit, label=column.header)
    if upper.unit and column.role and not column.unit:
        return replace(column, unit=find_unit(upper.unit.name, column.role))
    return column
