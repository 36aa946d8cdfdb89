"""What the parts of step 3 share: the columns with no role yet, and the K that lengths give."""

import math

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    INNER,
    Role,
)
from stratohm.core.files.reading.roles.fields import last_marked
from stratohm.core.files.reading.roles.rule import Reason, TableColumn
from stratohm.core.files.reading.shapes import (
    AGREES,
    fixed_ratio,
    known,
)
from stratohm.core.files.reading.words.captions import read_bearing

MOST_SEARCHED = 6  # columns
# By which ρa may differ from K·V/I in the file's own numbers: V or A for mV or mA, cm, and feet.
_SCALES = np.array([1, 1e3, 1e-3, 100, 0.3048, 30.48])

Columns = list[TableColumn]
Roles = dict[int, tuple[Role, Reason]]


def is_name(header: str) -> bool:
    """Such as SE1, B, 45° or “Site A”, rather than a word that may name a quantity."""
    words = header.split()
    is_lettered = bool(words) and len(words[-1]) == 1 and words[-1].isupper()
    return is_lettered or any(map(str.isdigit, header)) or not math.isnan(read_bearing(header))


def unknown_columns(table: Table, columns: Columns, empty_too: bool = False) -> Columns:
    """Those with no role that hold numbers."""
    if all(column.role for column in columns):
        return []
    numbers = table.grid.numeric[table.rows].sum(axis=0)

    def holds_numbers(column: TableColumn) -> bool:
        count = numbers[column.index]
        if column.header:
            return bool(3 * count >= table.counts[column.index] and (count or empty_too))
        return bool(2 * count >= len(table.rows) or (count and not table.header))

    return [column for column in columns if column.role is None and holds_numbers(column)]


def possible_factors(table: Table, block: Columns, spacing: TableColumn) -> list[Floats]:
    """The K of each array that the geometry could stand for, the likeliest first."""
    lengths = table.numbers(spacing.index)
    given = [table.numbers(c.index) for c in block if c.role is Role.FACTOR][:1]
    if inner := next((c for c in block if c.role in INNER), None):
        mn = table.numbers(inner.index)
        return given + factors_from_mn(lengths, mn[last_marked(~np.isnan(mn))])
    return [*given, Array.WENNER.geometric_factor(lengths, lengths)]


def factors_from_mn(lengths: Floats, mn: Floats) -> list[Floats]:
    shares = ((1, 1), (1, 0.5), (0.5, 0.5))
    return [
        Array.SCHLUMBERGER.geometric_factor(lengths * outer, mn * inner) for outer, inner in shares
    ]


def equals_any(values: Floats, factors: list[Floats]) -> bool:
    """But for a unit."""
    ratios = (fixed_ratio(values, factor) for factor in factors if len(known(values)) > 2)
    return any(ratio and (np.abs(np.log(ratio / _SCALES)) < AGREES).any() for ratio in ratios)


def with_roles(columns: Columns, roles: Roles) -> Columns:
    return (
        [c.named(*roles[c.index]) if c.index in roles else c for c in columns] if roles else columns
    )
