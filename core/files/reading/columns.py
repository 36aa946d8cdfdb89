"""What each column of a table holds, by its header."""

from dataclasses import dataclass, replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.files.reading.captions import facts_in, read_bearing, station_named
from stratohm.core.files.reading.headings import Heading, read_heading
from stratohm.core.files.reading.options import (
    ELECTRODES,
    MEASURED,
    POSITIONS,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.patterns import is_count, known, like_mn
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import Unit, find_unit, is_unit, key_of, mentions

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
    return _plausible(table, _without_other_tables(table, columns))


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


def _plausible(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
    """Takes the role from symbols that the numbers under them belie: P1, E or A may be stations."""
    roles = {column.role for column in columns}
    telling = spacing_column(columns)
    has_positions = {Role.ELECTRODE_M, Role.ELECTRODE_N} <= roles and (
        not telling or key_of(telling.header)[:1] == "a" != key_of(telling.header)[1:2] != "b"
    )
    corner = next((c for c in columns if len(known(numbers_of(table, c)))), None)
    checked: list[NamedColumn] = []
    for column in columns:
        values = numbers_of(table, column)
        varies = len(np.unique(known(values))) > max(2, 0.6 * len(table.rows))
        varies = varies and bool(telling or Role.AZIMUTH in roles or not table.recognised)
        if table.grid.across and not table.recognised and column is corner:
            column = column.unnamed()  # The corner names the other columns, not the spacings.
        elif has_positions and column is telling:
            column = column.named(Role.ELECTRODE_A)
        elif column.role in ELECTRODES and not has_positions:
            column = column.unnamed()
        elif column.role in (*POSITIONS, Role.STATION, Role.DATE) and column.is_symbol and varies:
            column = column.named(Role.IGNORE) if is_count(values) else column.unnamed()
        elif column.role is Role.AZIMUTH and Role.AZIMUTH in facts_in([[column.header]]):
            column = column.unnamed()
        elif column.role in (Role.VOLTAGE, Role.CURRENT, Role.FACTOR) and column.is_symbol:
            is_alone = not {Role.VOLTAGE, Role.CURRENT} <= roles
            column = column.unnamed() if column.label and is_alone and not column.unit else column
        elif column.role is None and "mean" in column.qualifiers and checked:
            if checked[-1].role in MEASURED:
                column = replace(column, role=checked[-1].role, unit=checked[-1].unit, label="")
        elif telling and _is_small_l(table, column, telling):
            column = column.named(Role.MN2)
        elif telling and column.role in SPACINGS[-2:] and column.role is not telling.role:
            spacing = numbers_of(table, telling)
            is_length = like_mn(values, spacing) or like_mn(spacing, values)
            column = column if is_length or not column.is_symbol else column.unnamed()
        if column.role is None and not len(known(values)):
            column = _text_column(table, column)
        checked.append(column)
    return checked


def _is_small_l(table: Table, column: NamedColumn, spacing: NamedColumn) -> bool:
    """Some write L and l for AB/2 and MN/2, and the vocabulary knows no case."""
    is_twin = column.index == spacing.index + 1 and key_of(column.header) == key_of(spacing.header)
    return is_twin and like_mn(numbers_of(table, column), numbers_of(table, spacing))


def _text_column(table: Table, column: NamedColumn) -> NamedColumn:
    """Words under an unknown header may still be stations or units."""
    rows = table.rows[table.grid.filled[table.rows, column.index]][:200]
    texts = {table.grid.text(row, column.index) for row in rows.tolist()}
    if texts and all(map(is_unit, texts)):
        return column.named(Role.UNIT)
    if texts and all(station_named(text) == text for text in texts):
        return column.named(Role.STATION)
    return column


def _without_other_tables(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
    """A model or a list of stations may stand beside the readings, under one row of headers."""
    counts = table.counts
    indices, has_spacing = {c.index for c in columns}, any(c.role in SPACINGS for c in columns)
    ignored: set[int] = set()
    for column in columns:
        length = counts[column.index]
        is_model = mentions(column.header, "tables", "model") and length < 0.7 * len(table.rows)
        is_apart = column is not columns[0] and column.index - 1 not in indices
        if is_model or (has_spacing and is_apart and _lists_stations(table, column)):
            for step in (-1, 1):
                index = column.index
                while index in table.columns and 0 < counts[index] <= length + 1:
                    ignored.add(index)
                    index += step
    return [c.named(Role.IGNORE) if c.index in ignored else c for c in columns]


def _lists_stations(table: Table, column: NamedColumn) -> bool:
    names = {table.grid.text(row, column.index) for row in table.rows[:2].tolist()}
    beside = (
        table.grid.texts(table.header[0], range(column.index + 1, column.index + 2))
        if table.header
        else {}
    )
    is_placed = any(read_heading(text).role in POSITIONS for text in beside.values())
    return column.role is Role.STATION and len(names - {""}) == 2 and is_placed
