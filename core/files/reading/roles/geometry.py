"""Step 3 of the rule, for what goes with the spacing: a counter, the stations, n, MN and K."""

from itertools import pairwise, product

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    INNER,
    MEASURED,
    SPACINGS,
    Role,
)
from stratohm.core.files.reading.roles.evidence import (
    MOST_SEARCHED,
    Columns,
    Roles,
    equals_any,
    factors_from_mn,
    possible_factors,
    unknown_columns,
    with_roles,
)
from stratohm.core.files.reading.roles.rule import Reason, TableColumn, spacing_column
from stratohm.core.files.reading.shapes import (
    fresh_starts,
    in_steps,
    is_count,
    known,
    like_mn,
    mostly_rising,
)
from stratohm.core.files.reading.words.captions import Facts, station_named
from stratohm.core.files.reading.words.vocabulary import key_of, tokens


def with_geometry(table: Table, block: Columns, facts: Facts) -> Columns:
    """Finds a count of the rows, the stations, MN and K among the columns that share a spacing."""
    spacing = spacing_column(block)
    if spacing is None or all(column.role for column in block):
        return block
    lengths = table.numbers(spacing.index)
    block = with_roles(block, _counters(table, block, spacing))
    block = with_roles(block, _stations(table, block, spacing))
    unknown = unknown_columns(table, block)
    shorter = [
        c
        for c in unknown[:MOST_SEARCHED]
        if (not c.unit or c.unit.kind == "length") and like_mn(table.numbers(c.index), lengths)
    ]
    is_wenner = Role.ARRAY in facts and facts[Role.ARRAY].text == Array.WENNER
    if is_wenner and shorter and np.ptp(known(table.numbers(shorter[0].index))) == 0:
        is_depth = "b" in (token.key for token in tokens(shorter[0].header))
        return (
            with_roles(block, {shorter[0].index: (Role.PROBE_DEPTH, Reason.CONSTANT)})
            if is_depth
            else block
        )
    if not any(column.role in (*INNER, Role.SEPARATION) for column in block):
        block = with_roles(block, _mn(table, block, spacing, shorter, len(unknown)))
    if not any(column.role is Role.FACTOR for column in block):
        factors = possible_factors(table, block, spacing)
        for column in unknown_columns(table, block)[:MOST_SEARCHED]:
            if equals_any(table.numbers(column.index), factors):
                return with_roles(block, {column.index: (Role.FACTOR, Reason.FACTOR)})
    return block


def _counters(table: Table, block: Columns, spacing: TableColumn) -> Roles:
    """A column n beside a is of no account while it is 1. Otherwise the array is not Wenner."""
    found: Roles = {}
    for column in unknown_columns(table, block)[: 2 * MOST_SEARCHED]:
        values, lengths = known(table.numbers(column.index)), table.numbers(spacing.index)
        is_counter = is_count(values) and (column.index < spacing.index or len(values) > 5)
        if key_of(column.header) == "n" and spacing.role in SPACINGS[-2:]:
            is_counter = bool(
                (values == 1).all() or (is_counter and np.mean(np.diff(lengths) != 0) > 0.6)
            )
            if not is_counter and any(each.role in MEASURED for each in block):
                found[column.index] = Role.SEPARATION, Reason.MULTIPLES
        if is_counter:
            found[column.index] = Role.IGNORE, Reason.COUNTER
    return found


def _stations(table: Table, block: Columns, spacing: TableColumn) -> Roles:
    """A column that changes just where the spacings start again names the soundings."""
    is_worded = table.grid.worded[table.rows[0]]
    unknown = [c for c in block if c.role is None and (len(block) < 20 or is_worded[c.index])]
    starts = fresh_starts(table.numbers(spacing.index)) if unknown else []
    for column in unknown:
        filled = np.flatnonzero(table.grid.filled[table.rows, column.index]).tolist()
        cells = [table.grid.cells[table.rows[place]][column.index] for place in filled]
        changes = [at for at, (a, b) in zip(filled[1:], pairwise(cells), strict=True) if a != b]
        is_bare_text = not table.header and column.index < spacing.index and is_worded[column.index]
        is_named = (
            column.index < spacing.index
            or is_worded[column.index]
            or is_count(np.unique(table.numbers(column.index)))
        )
        if (starts and changes == starts and is_named) or (
            is_bare_text and 3 * len({*cells}) <= len(table.rows)
        ):
            return {column.index: (Role.STATION, Reason.CHANGES)}
    return {}


def _mn(
    table: Table, block: Columns, spacing: TableColumn, shorter: Columns, unknown: int
) -> Roles:
    """One that K proves, or else one that looks like MN and is placed so."""
    lengths = table.numbers(spacing.index)
    loose = [c for c in block if c.is_loose and c is not spacing][: 2 * MOST_SEARCHED]
    factors = [c for c in block if c.role is Role.FACTOR] or [c for c in loose if c.role is None]
    for inner, factor in product(loose, factors):
        if inner is not factor and equals_any(
            table.numbers(factor.index), factors_from_mn(lengths, table.numbers(inner.index))
        ):
            return {inner.index: (Role.MN2, Reason.FACTOR)}
    if unknown < 2 and not any(column.role in MEASURED for column in block):
        return {}
    for column in shorter:
        values = known(table.numbers(column.index))
        is_placed = (
            column.unit
            or abs(column.index - spacing.index) == 1
            or (in_steps(values) and mostly_rising(values))
        )
        if is_placed and station_named(column.header) is None:
            # In the textbooks' notation, a and b are AB/2 and the whole MN.
            return {
                column.index: (
                    Role.MN if key_of(column.header) in ("b", "bm", "bft") else Role.MN2,
                    Reason.SHORTER,
                )
            }
    return {}
