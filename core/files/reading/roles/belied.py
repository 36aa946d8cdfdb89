"""Step 2 of the rule: roles that a header suggests, but the numbers or the other columns belie."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np

from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    ACROSS,
    ELECTRODES,
    INNER,
    MEASURED,
    POSITIONS,
    SPACINGS,
    Role,
)
from stratohm.core.files.reading.roles.rule import Reason, TableColumn, spacing_column
from stratohm.core.files.reading.shapes import in_steps, known, like_mn
from stratohm.core.files.reading.words.captions import facts_in, station_named
from stratohm.core.files.reading.words.vocabulary import is_unit, key_of

_NUMBERED = re.compile(r"([^\W\d])[ -]?\d+")


def without_belied(table: Table, columns: list[TableColumn]) -> list[TableColumn]:
    roles, spacing = {column.role for column in columns}, spacing_column(columns)
    # A2 or L2 may mean a half length, but not beside A1 or L3.
    numbered = {c.header: found[1] for c in columns if (found := _NUMBERED.fullmatch(c.header))}
    letters = Counter(numbered.values())
    has_electrodes = roles >= {*ELECTRODES[1:]} and len(roles & {*ELECTRODES, Role.WENNER_A}) > 3
    plain_roles = {
        column.role
        for column in columns
        if "log" not in column.qualifiers and "ln" not in column.qualifiers
    }
    corner = (
        next((c for c in columns if len(known(table.numbers(c.index)))), None)
        if table.grid.across and not table.recognised
        else None
    )
    checked: list[TableColumn] = []
    for column in columns:
        role = column.role
        if column is corner or (
            role in (Role.AB2, Role.MN2) and letters[numbered.get(column.header, "")] > 1
        ):
            column = column.unnamed()
        elif role is Role.WENNER_A and has_electrodes and Role.ELECTRODE_A not in roles:
            column = column.named(Role.ELECTRODE_A, Reason.SYMBOL)
        elif role in (*ELECTRODES, *ACROSS) and not has_electrodes:
            column = column.unnamed()
        elif role and role in plain_roles and column.qualifiers & {"log", "ln"}:
            column = column.named(Role.IGNORE, Reason.REPEATED)
        elif role in (Role.VOLTAGE, Role.CURRENT, Role.FACTOR) and column.is_loose:
            # V1 and V2 are stations, unless there is a current or a unit to go with them.
            is_alone = not {Role.VOLTAGE, Role.CURRENT} <= roles and not (
                column.unit and len(column.unit.name) > 1
            )
            column = (
                column.unnamed()
                if column.label and is_alone and (not column.unit or column.reason is Reason.UNIT)
                else column
            )
        elif (
            role is None
            and "mean" in column.qualifiers
            and checked
            and checked[-1].role in MEASURED
        ):
            column = replace(
                checked[-1],
                index=column.index,
                header=column.header,
                label="",
                qualifiers=column.qualifiers,
            )
        elif role in (*POSITIONS, Role.STATION, Role.DATE, Role.AZIMUTH):
            column = _of_a_station(table, column, spacing, Role.AZIMUTH in roles)
        elif spacing and role in SPACINGS and column is not spacing:
            column = _second_length(table, column, spacing)
        if column.role is None and table.grid.worded[table.rows, column.index].any():
            column = _of_words(table, column)
        checked.append(column)
    return _in_textbook_letters(table, checked)


def _of_a_station(
    table: Table, column: TableColumn, spacing: TableColumn | None, has_azimuths: bool
) -> TableColumn:
    """What is said of a station stays the same while the spacing grows."""
    values = table.numbers(column.index)
    if column.role is Role.AZIMUTH:
        if column.label.isdigit() or Role.AZIMUTH in facts_in([[column.header]]):
            return column.unnamed()
        is_index = not column.unit and {*known(values).tolist()} in (
            {1, 2},
            {1, 2, 3},
            {1, 2, 3, 4},
        )
        return column.named(Role.STATION, Reason.CHANGES) if is_index else column
    if not spacing and table.recognised and not has_azimuths:
        return column  # The spacings are in the headers, and each row is a station.
    moves = (
        np.diff(table.numbers(spacing.index)) != 0 if spacing else np.full(len(values) - 1, True)
    )
    if column.role is Role.STATION and not len(known(values)):
        texts = [table.grid.text(row, column.index) for row in table.rows[:200].tolist()]
        changes = np.array([a != b and bool(a and b) for a, b in pairwise(texts)], dtype=bool)
        is_counter = len(changes) > 3 and np.mean(changes & moves[: len(changes)]) > 0.6
        return column.named(Role.IGNORE, Reason.COUNTER) if is_counter else column
    if (
        len(values) < 3
        or np.mean((np.abs(np.diff(values)) > 0) & moves) <= 0.6
        or not column.is_loose
    ):
        return column
    if np.mean(np.diff(values) == 1) > 0.6:
        return column.named(Role.IGNORE, Reason.COUNTER)
    return column.unnamed()


def _second_length(table: Table, column: TableColumn, spacing: TableColumn) -> TableColumn:
    values, lengths = table.numbers(column.index), table.numbers(spacing.index)
    # Some write L and l for AB/2 and MN/2, and the vocabulary knows no case.
    if (
        column.index == spacing.index + 1
        and key_of(column.header) == key_of(spacing.header)
        and like_mn(values, lengths)
    ):
        return column.named(Role.MN2, Reason.SYMBOL)
    if column.role in SPACINGS[-2:] and column.role is not spacing.role and column.is_loose:
        return column if like_mn(values, lengths) or like_mn(lengths, values) else column.unnamed()
    return column


def _in_textbook_letters(table: Table, columns: list[TableColumn]) -> list[TableColumn]:
    """Textbooks write s or L for AB/2 beside a for MN, and AO beside MO for the two halves."""
    lengths = {column.role: column for column in columns if column.role in (*SPACINGS, *INNER)}
    changed: TableColumn | None = None
    if lengths.keys() == {Role.AO, Role.MN2} and key_of(lengths[Role.MN2].header).startswith(
        ("mo", "om")
    ):
        changed = lengths[Role.AO].named(Role.AB2, Reason.SYMBOL)
    elif Role.WENNER_A in lengths and len(lengths) == 2 and not lengths.keys() & INNER:
        a, other = lengths.pop(Role.WENNER_A), lengths.popitem()[1]
        values = table.numbers(a.index)
        is_shorter = like_mn(values, table.numbers(other.index)) and in_steps(values)
        if other.role in (Role.AB, Role.AB2) or (is_shorter and other.role is Role.SPACING):
            changed = a.named(Role.MN, Reason.SHORTER)
    return [changed if changed and changed.index == each.index else each for each in columns]


def _of_words(table: Table, column: TableColumn) -> TableColumn:
    """Words under an unknown header may still be stations or units."""
    rows = table.rows[table.grid.filled[table.rows, column.index]][:200]
    texts = {table.grid.text(row, column.index) for row in rows.tolist()}
    if all(map(is_unit, texts)):
        return column.named(Role.UNIT, Reason.WORD)
    if all(station_named(text) == text for text in texts) and 2 * len(texts) <= len(table.rows):
        return column.named(Role.STATION, Reason.WORD)
    return column
