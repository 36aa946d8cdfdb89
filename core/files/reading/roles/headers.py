"""Step 1 of the rule: what each column holds by the user's choice, or by its header."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    INNER,
    MEASURED,
    RESULTS,
    SPACINGS,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.roles.rule import Reason, TableColumn
from stratohm.core.files.reading.words.captions import Facts, read_bearing, unit_key
from stratohm.core.files.reading.words.headings import Heading, read_heading
from stratohm.core.files.reading.words.vocabulary import find_unit, is_unit, unit_kinds

_ROWS_OVER_HEADER = 2


def headed_columns(table: Table, options: ReadOptions) -> list[TableColumn]:
    """Every column with a header or a value, and any role that the header or the user gives."""
    grid, counts = table.grid, table.counts.tolist()
    choices = {c.column: c for c in options.columns if c.sheet in (None, grid.name)}
    stacks = _header_stacks(table)
    if not table.header:
        written = (index for index in table.columns if counts[index])
        stacks |= {index: [text] for index, text in zip(written, grid.headers, strict=False)}
    overhead = [row for row in _rows_overhead(table) if not _is_title(table, row)]
    spread = [_spread(table, row) for row in overhead]
    columns = []
    for index in table.columns:
        choice = choices.get(index)
        if (stacks[index] or counts[index]) and (choice or index not in table.neighbours_columns):
            column = _from_header(index, tuple(stacks[index]))
            for row, spans in zip(overhead, spread, strict=True):
                column = _inheriting(column, grid.text(row, index), spans.get(index, ""))
            if choice:
                unit = find_unit(
                    choice.unit or (column.unit.name if column.unit else ""), choice.role
                )
                column = replace(column, role=choice.role, unit=unit, reason=Reason.CHOICE)
            columns.append(
                replace(column, reason=Reason.FORMAT) if grid.is_decoded and not choice else column
            )
    return columns


def titled_measurement(table: Table, facts: Facts) -> TableColumn | None:
    """What columns headed only by names hold, if a title says, as in “Resistance (Ω)”."""
    for text in (text for cells in reversed(table.captions[-3:]) for text in cells):
        heading = read_heading(text)
        if heading.role in RESULTS[:2] and (heading.unit or not heading.label):
            return TableColumn(-1, text, Role(str(heading.role)), Reason.WORD, heading.unit)
    roles = [role for role in RESULTS[:2] if unit_key(unit_kinds(role)[0]) in facts]
    return TableColumn(-1, "", roles[0], Reason.WORD) if len(roles) == 1 else None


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
    return not texts or is_alone or any(":" in text for text in texts.values())


@lru_cache(maxsize=256)
def _from_header(index: int, parts: tuple[str, ...]) -> TableColumn:
    header = " ".join(parts)
    heading = _heading(header)
    if len(parts) > 1 and (heading.label or not heading.role):
        heading = _stacked(parts)
    role = Role(heading.role) if heading.role else None
    reason = Reason.UNIT if heading.by_unit else Reason.SYMBOL if heading.is_symbol else Reason.WORD
    return TableColumn(
        index,
        header,
        role,
        reason if role else Reason.NONE,
        heading.unit,
        heading.label,
        heading.qualifiers,
    )


def _heading(text: str) -> Heading:
    """A header such as “ρa (MN = 1)” is that of a measurement, and the rest is its label."""
    heading = read_heading(text)
    if heading.value is None:
        return heading
    words = text.replace("(", " ").replace(",", " ").split()
    first = read_heading(words[0])
    return replace(first, label=text) if first.role in MEASURED else Heading(label=text)


def _stacked(parts: tuple[str, ...]) -> Heading:
    """The lowest cell that names a role gives it; the others give the unit and the label."""
    named, labels = "", list[str]()
    for part in parts:
        role, own = _heading(named).role, _heading(part)
        is_measured = own.role in MEASURED and (not own.is_symbol or not own.label)
        if is_unit(part) and (role or (labels and not named)):
            named, labels = named or " ".join(labels), labels if role else []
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


def _inheriting(column: TableColumn, overhead: str, spanning: str) -> TableColumn:
    """With what a header cell over the column's own adds to it."""
    if not column.header:
        return _from_header(column.index, (overhead,)) if overhead else column
    if overhead and column.role in (Role.SPACING, Role.RESISTANCE, None):
        joined = _from_header(column.index, (f"{overhead} {column.header}",))
        if joined.role and not joined.label:
            return joined
    upper = _heading(spanning)
    if upper.label or not upper.role:
        return column
    is_name = column.role not in (*MEASURED, *SPACINGS, *INNER, Role.FACTOR)
    if upper.role in MEASURED and (
        not (column.role or column.unit) or (column.is_loose and is_name and overhead)
    ):
        return replace(
            column, role=Role(upper.role), reason=Reason.WORD, unit=upper.unit, label=column.header
        )
    if upper.unit and column.role and not column.unit:
        return replace(column, unit=find_unit(upper.unit.name, column.role))
    return column
