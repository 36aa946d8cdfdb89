"""Roles for the columns that no header names, from the numbers in them."""

from dataclasses import replace
from itertools import pairwise, permutations
from operator import ne

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading import patterns
from stratohm.core.files.reading.captions import facts_in
from stratohm.core.files.reading.columns import NamedColumn, describe, numbers_of, spacing_column
from stratohm.core.files.reading.grid import listed
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.options import ELECTRODES, MEASURED, SPACINGS, Role
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import find_unit, key_of

_AGREES = 0.02
_MOST_SEARCHED = 6  # columns
_LARGEST_FRACTION = 0.5


class NoReadings(InputError):
    """A table of something else, which is passed over if the file holds readings too."""


def with_spacing(table: Table, columns: list[NamedColumn]) -> list[NamedColumn]:
    """For a table whose header names no spacing."""
    if any(column.role in (*SPACINGS, *ELECTRODES) for column in columns):
        return columns
    for column in columns:
        # Some head it “Depth (AB/2)”.
        if column.role is not Role.IGNORE or column.chosen:
            continue
        words = [word for word in column.header.split() if read_heading(word).role != Role.IGNORE]
        if (inner := read_heading(" ".join(words))).role == Role.AB2:
            named = replace(column, role=Role.AB2, unit=inner.unit, label="")
            return [named if each is column else each for each in columns]
    unknown = [c for c in _unknown(table, columns) if not facts_in([[c.header]]).keys() & SPACINGS]
    rising = [c for c in unknown if patterns.like_spacings(numbers_of(table, c))]
    if len(unknown) > 2 and len(rising) > 1:
        first, second = numbers_of(table, rising[0]), numbers_of(table, unknown[1])
        rising = rising[patterns.is_count(first) and not patterns.like_mn(second, first) :]
    if len(rising) > 1 and _is_mn_first(*(numbers_of(table, c) for c in rising[:2])):
        rising = rising[1:]
    is_last = rising and not any(
        c.role in MEASURED or (c.role is None and c.index > rising[0].index) for c in columns
    )
    # Even steps under an unknown header are as likely the stations of a traverse.
    is_traverse = rising and table.header and patterns.evenly_spaced(numbers_of(table, rising[0]))
    if not rising or is_last or is_traverse:
        raise NoReadings(
            "no column is headed as a spacing (such as AB/2 or a) or rises like one; "
            "name the columns (--columns)"
        )
    return _with(columns, {rising[0].index: Role.SPACING})


def _is_mn_first(first: Floats, second: Floats) -> bool:
    """The spacings of several soundings also take few values, but rise on nearly every row."""
    if not patterns.like_mn(first, second):
        return False
    always_rises = np.mean(np.diff(patterns.known(first)) > 0) > 0.7
    in_ratio = patterns.agreement(first / np.nanmedian(first / second), second) < _AGREES
    return in_ratio or not always_rises


def with_measurements(
    table: Table, block: list[NamedColumn], is_ves: bool, default: NamedColumn
) -> list[NamedColumn]:
    """For the columns that share one spacing. Named ones take the role of `default`."""
    spacing = spacing_column(block)
    unknown = _unknown(table, block, empty_too=True)
    measured = [column for column in block if column.role in MEASURED]
    # "PK1" reads as a resistivity, and its neighbour "T2" is then another station.
    are_names = all(column.label and column.is_symbol for column in measured)
    if not any(column.role is Role.RHOA for column in measured):
        # R1 and R2 are stations only beside others like them.
        are_names &= not measured or any(map(str.isdigit, "".join(c.header for c in unknown)))
    if any(column.role in MEASURED[:3] for column in measured) and not are_names:
        return block
    unknown = [c for c in unknown if c.header or not measured]
    # An empty column keeps its place among the stations, but not before the spacing.
    first = spacing.index if spacing else 0
    unknown = [c for c in unknown if c.index > first or len(patterns.known(numbers_of(table, c)))]
    bare = [column for column in unknown if not column.header]
    if len(bare) > 1 and len(bare) == len(unknown) and spacing:
        if roles := _related(table, block, spacing, bare, is_ves):
            fraction = find_unit("fraction", Role.ERROR) if is_ves else None
            return [
                replace(c, unit=fraction) if c.role is Role.ERROR and not c.chosen else c
                for c in _with(block, roles)
            ]
        raise InputError(
            f"{listed([describe(table, column) for column in bare[:6]])} have no header, so they "
            "could be V and I, repeats or several soundings; name the columns (--columns)"
        )
    taken = {c.index for c in unknown if c.header or len(unknown) == 1}
    return [
        replace(c, role=default.role, unit=default.unit, is_symbol=True) if c.index in taken else c
        for c in block
    ]


def _unknown(
    table: Table, columns: list[NamedColumn], empty_too: bool = False
) -> list[NamedColumn]:
    def holds_numbers(column: NamedColumn) -> bool:
        numbers = np.count_nonzero(table.grid.numeric[table.rows, column.index])
        if column.header:
            filled = np.count_nonzero(table.grid.filled[table.rows, column.index])
            return bool(3 * numbers >= filled and (numbers or empty_too))
        return bool(2 * numbers >= len(table.rows) or (numbers and not table.header))

    return [column for column in columns if column.role is None and holds_numbers(column)]


def with_geometry(table: Table, block: list[NamedColumn], is_ves: bool) -> list[NamedColumn]:
    """Finds a count of the rows, the stations, an MN and a K among the unknown columns."""
    if (spacing := spacing_column(block)) is None:
        return block
    block = _with(block, _multiples(table, block, spacing) | _stations(table, block, spacing))
    lengths = numbers_of(table, spacing)
    roles: dict[int, Role] = {}
    present = {column.role for column in block}
    unknown = _unknown(table, block)
    spare = len(unknown) - (not present & {*MEASURED})
    for column in unknown:
        values = numbers_of(table, column)
        if len(roles) >= spare:
            break
        if patterns.is_count(values) and (
            column.index < spacing.index or (len(values) > 5 and not is_ves)
        ):
            roles[column.index] = Role.IGNORE
        elif present & {Role.MN, Role.MN2} or abs(column.index - spacing.index) > 1:
            continue
        elif patterns.like_mn(values, lengths) or (is_ves and column.index > spacing.index):
            # In the textbooks' notation, a and b are AB/2 and the whole MN.
            roles[column.index] = Role.MN if key_of(column.header)[:1] == "b" else Role.MN2
            present.add(Role.MN2)
    block = _with(block, roles)
    factors = _factors(table, block, spacing)
    for column in _unknown(table, block):
        values = numbers_of(table, column)
        if any(patterns.agreement(values, factor) < _AGREES for factor in factors):
            return _with(block, {column.index: Role.FACTOR})
    return block


def _stations(table: Table, block: list[NamedColumn], spacing: NamedColumn) -> dict[int, Role]:
    """A column that changes just where the spacings start again names the soundings."""
    is_worded = table.grid.worded[table.rows[0]]
    unknown = [
        c for c in block if c.role is None and (c.index < spacing.index or is_worded[c.index])
    ]
    if not unknown:
        return {}
    starts = patterns.fresh_starts(numbers_of(table, spacing))
    for column in unknown:
        filled = np.flatnonzero(table.grid.filled[table.rows, column.index]).tolist()
        cells = [table.grid.cells[table.rows[place]][column.index] for place in filled]
        changes = [at for at, pair in zip(filled[1:], pairwise(cells), strict=True) if ne(*pair)]
        is_bare_text = (
            not table.header
            and column.index < spacing.index
            and cells
            and not table.grid.numeric[table.rows[filled[0]], column.index]
        )
        if (starts and changes == starts) or (
            is_bare_text and 3 * len({*cells}) <= len(table.rows)
        ):
            return {column.index: Role.STATION}
    return {}


def _multiples(table: Table, block: list[NamedColumn], spacing: NamedColumn) -> dict[int, Role]:
    """A column n beside a is of no account while it is 1. Otherwise the array is not Wenner."""
    for column in _unknown(table, block):
        if key_of(column.header) == "n" and spacing.role in SPACINGS[-2:]:
            values = patterns.known(numbers_of(table, column))
            if (values == 1).all() or (
                column.index < spacing.index
                and patterns.is_count(values)
                and np.ptp(patterns.known(numbers_of(table, spacing))) > 0
            ):
                return {column.index: Role.IGNORE}
            if any(each.role in MEASURED for each in block):
                raise InputError(
                    f"{describe(table, column)} beside a spacing a is that of a dipole–dipole or "
                    "Wenner–Schlumberger line; give a sounding as AB/2 and MN/2"
                )
    return {}


def _factors(table: Table, block: list[NamedColumn], spacing: NamedColumn) -> list[Floats]:
    """The K of each array that the geometry could stand for."""
    lengths = numbers_of(table, spacing)
    mn = next((numbers_of(table, c) for c in block if c.role in (Role.MN, Role.MN2)), None)
    if mn is None:
        return [Array.WENNER.geometric_factor(lengths, lengths)]
    return [Array.SCHLUMBERGER.geometric_factor(lengths, mn * share) for share in (1, 0.5)]


def _related(
    table: Table,
    block: list[NamedColumn],
    spacing: NamedColumn,
    bare: list[NamedColumn],
    is_ves: bool,
) -> dict[int, Role]:
    """Roles that the columns prove: one is K times another, or K times a ratio, or an error."""
    values = {column.index: numbers_of(table, column) for column in bare}
    first, second, *others = values
    factors = _factors(table, block, spacing) if len(bare) <= _MOST_SEARCHED else []
    for factor in factors:
        for v, i, rhoa in permutations(values, 3):
            # ρa = K·V/I also holds with ρa and I exchanged, but ρa is written last.
            if (
                rhoa > i
                and patterns.agreement(factor * values[v] / values[i], values[rhoa]) < _AGREES
            ):
                return {v: Role.VOLTAGE, i: Role.CURRENT, rhoa: Role.RHOA}
        for r, rhoa in permutations(values, 2):
            if patterns.agreement(factor * values[r], values[rhoa]) < _AGREES:
                return {r: Role.RESISTANCE, rhoa: Role.RHOA}
    if is_ves and len(others) in (0, 2):
        return {first: Role.RHOA, second: Role.ERROR} | dict.fromkeys(others, Role.IGNORE)
    is_small = np.nanmax(values[second]) <= _LARGEST_FRACTION < np.nanmin(values[first])
    # A voltage beside a small current in amperes would fall steeply with the spacing.
    falls = patterns.slope(numbers_of(table, spacing), values[first]) < -1
    return {first: Role.RHOA, second: Role.ERROR} if is_small and not (others or falls) else {}


def _with(columns: list[NamedColumn], roles: dict[int, Role]) -> list[NamedColumn]:
    return [c.named(roles[c.index]) if c.index in roles else c for c in columns]
