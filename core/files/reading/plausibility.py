"""Roles that headers suggest, but the numbers under them or the columns beside them belie."""

import re
from collections import Counter
from dataclasses import replace

import numpy as np

from stratohm.core.files.reading.captions import facts_in, is_key, station_named
from stratohm.core.files.reading.columns import NamedColumn, numbers_of, spacing_column
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.options import (
    ELECTRODES,
    MEASURED,
    POSITIONS,
    SPACINGS,
    Role,
)
from stratohm.core.files.reading.patterns import is_count, known, like_mn
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import is_unit, key_of, mentions

_KEY_ROWS = 12
_NUMBERED = re.compile(r"([^\W\d])[ -]?\d+")


def plausible(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
    columns = _without_stations_named_alike(_without_other_tables(table, columns))
    return _with_a_as_mn(table, _against_numbers(table, columns))


def _without_stations_named_alike(columns: list[NamedColumn]) -> list[NamedColumn]:
    """A2 or L2 may mean a half length, but not beside A1 or L3."""
    names = {c.index: found for c in columns if (found := _NUMBERED.fullmatch(c.header))}
    letters = Counter(letter for _, letter in {(found[0], found[1]) for found in names.values()})
    return [
        c.unnamed()
        if c.role in (Role.AB2, Role.MN2) and c.index in names and letters[names[c.index][1]] > 1
        else c
        for c in columns
    ]


def _with_a_as_mn(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
    """Textbooks write s or L for AB/2, and a for MN, which then changes only in steps."""
    lengths = {column.role: column for column in columns if column.role in SPACINGS}
    if lengths.keys() != {Role.SPACING, Role.WENNER_A}:
        return columns
    a, spacing = (numbers_of(table, lengths[role]) for role in (Role.WENNER_A, Role.SPACING))
    if not like_mn(a, spacing) or len(np.unique(known(a))) >= len(np.unique(known(spacing))):
        return columns
    return [c.named(Role.MN) if c.role is Role.WENNER_A else c for c in columns]


def _against_numbers(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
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
        if column.index in ignored:
            continue
        if _lists_keys(table, column):
            ignored |= {column.index, column.index + 1}
        if is_model or (has_spacing and is_apart and _lists_stations(table, column)):
            for step in (-1, 1):
                index = column.index
                while index in table.columns and 0 < counts[index] <= length + 1:
                    ignored.add(index)
                    index += step
    return [c.named(Role.IGNORE) if c.index in ignored else c for c in columns]


def _lists_keys(table: Table, column: NamedColumn) -> bool:
    """As in “Date”, “Easting” and “Northing”, each with its value, and then a gap."""
    if table.counts[column.index + 2 : column.index + 3].any():
        return False
    rows = table.rows[:_KEY_ROWS]
    texts = {
        table.grid.text(row, column.index)
        for row in rows[table.grid.worded[rows, column.index]].tolist()
    }
    return sum(len(text) > 3 and is_key(text) for text in texts) > 1


def _lists_stations(table: Table, column: NamedColumn) -> bool:
    names = {table.grid.text(row, column.index) for row in table.rows[:2].tolist()}
    beside = (
        table.grid.texts(table.header[0], range(column.index + 1, column.index + 2))
        if table.header
        else {}
    )
    is_placed = any(read_heading(text).role in POSITIONS for text in beside.values())
    return column.role is Role.STATION and len(names - {""}) == 2 and is_placed
