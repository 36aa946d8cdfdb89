"""Step 3 of the rule, for the measurements: by arithmetic, or as the only possible reading."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations, product

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.cells import some
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import (
    INNER,
    MEASURED,
    RESULTS,
    ColumnChoice,
    ReadOptions,
    Role,
)
from stratohm.core.files.reading.refusals import (
    Answer,
    NotASounding,
    Question,
)
from stratohm.core.files.reading.roles.evidence import (
    MOST_SEARCHED,
    Columns,
    Roles,
    equals_any,
    is_name,
    possible_factors,
    unknown_columns,
    with_roles,
)
from stratohm.core.files.reading.roles.rule import Reason, TableColumn, role_name, spacing_column
from stratohm.core.files.reading.shapes import (
    digits,
    fixed_ratio,
    in_steps,
    jumps_with_mn,
    known,
    like_a_curve,
    like_mn,
    like_resistances,
    slope,
)

_LARGEST_FRACTION = 0.5


def with_measurements(
    table: Table, block: Columns, titled: TableColumn | None, array: str
) -> Columns:
    """`titled` has the role and unit that a title gives to the readings, if one does."""
    block = _without_strangers(_as_stations(block))
    roles = {column.role for column in block}
    unknown = [c for c in unknown_columns(table, block, empty_too=True) if not c.unit]
    filled = [c for c in unknown if table.counts[c.index]]
    spacing = spacing_column(block)
    if Role.RHOA in roles or not filled:
        return block
    if (
        spacing
        and len(filled) <= MOST_SEARCHED
        and (proven := _proven(table, block, spacing, filled))
    ):
        return with_roles(block, proven)
    if Role.RESISTANCE in roles or {Role.VOLTAGE, Role.CURRENT} <= roles:
        return block
    found = _by_shape(table, block, filled, titled, array) if not roles & {*MEASURED} else {}
    if not found:
        raise _question(table, block, filled)
    # An empty column keeps its place among the stations, but not before the spacing.
    first = spacing.index if spacing else 0
    empty = {c.index for c in unknown if c.index > first} - {c.index for c in filled}
    found |= dict.fromkeys(empty, (Role.RHOA, Reason.CURVES))
    block = with_roles(block, found)
    if titled:
        return [
            replace(c, role=titled.role, unit=titled.unit, reason=Reason.WORD)
            if c.index in found and c.role is Role.RHOA
            else c
            for c in block
        ]
    return block


def _as_stations(block: Columns) -> Columns:
    """“PK1” reads as a resistivity, and “R1” as a resistance, but not beside “T2”."""
    measured = [column for column in block if column.role in MEASURED]
    unknown = [c for c in block if c.role is None and not c.unit and is_name(c.header)]
    if not (unknown and measured and all(c.label and c.is_loose for c in measured)):
        return block
    model = measured[0]
    if model.unit:
        return [
            replace(c, role=model.role, unit=model.unit, reason=Reason.CURVES)
            if c in unknown and model.role in RESULTS[:2]
            else c
            for c in block
        ]
    return [c.unnamed() if c in measured else c for c in block]


def _without_strangers(block: Columns) -> Columns:
    """Beside a voltage that is headed as one, another column in mV is something else."""
    for role in (Role.VOLTAGE, Role.CURRENT):
        reasons = {column.reason for column in block if column.role is role}
        if Reason.UNIT in reasons and len(reasons) > 1:
            block = [
                c.named(Role.IGNORE, Reason.NONE)
                if c.role is role and c.reason is Reason.UNIT and not is_name(c.label)
                else c
                for c in block
            ]
    return block


def with_one_voltage(table: Table, block: Columns) -> Columns:
    """Of several columns in mV under unknown words, only one is V."""
    voltages = [c for c in block if c.role is Role.VOLTAGE]
    currents, spacing = [c for c in block if c.role is Role.CURRENT], spacing_column(block)
    if (
        len(voltages) < 2
        or len(currents) > 1
        or not spacing
        or not all(c.reason is Reason.UNIT and c.label and not is_name(c.label) for c in voltages)
    ):
        return block
    lengths, current = (
        table.numbers(spacing.index),
        table.numbers(currents[0].index) if currents else 1.0,
    )
    factor = possible_factors(table, block, spacing)[0]
    curves = [
        c
        for c in voltages
        if like_a_curve(lengths, rhoa := factor * np.abs(table.numbers(c.index)) / current)
        and abs(slope(lengths, rhoa)) < 0.9
        and len({*np.sign(known(table.numbers(c.index)))}) == 1
        and not jumps_with_mn(lengths, 1 / factor, rhoa)
    ]
    if len(curves) != 1 and not any(c.role is Role.RHOA for c in block):
        answers = tuple(
            Answer(
                each.name_in(table),
                ReadOptions(
                    columns=tuple(
                        ColumnChoice(
                            c.index,
                            Role.VOLTAGE if c is each else Role.IGNORE,
                            sheet=table.grid.name,
                        )
                        for c in voltages
                    )
                ),
            )
            for each in voltages[:4]
        )
        raise Question(
            Message("question.voltage", columns=some([c.name_in(table) for c in voltages])), answers
        )
    return [
        c.named(Role.IGNORE, Reason.NONE) if c in voltages and c not in curves[:1] else c
        for c in block
    ]


def _by_shape(
    table: Table, block: Columns, columns: Columns, titled: TableColumn | None, array: str
) -> Roles:
    """The only reading of columns that nothing else names; empty if there are several."""
    spacing = spacing_column(block)
    curves = {column.index: (Role.RHOA, Reason.CURVES) for column in columns}
    if spacing is None:
        return curves  # Their headers give the spacings.
    lengths, values = table.numbers(spacing.index), [table.numbers(c.index) for c in columns]
    has_mn = any(column.role in (*INNER, Role.FACTOR) for column in block)
    is_wenner = array == Array.WENNER or spacing.role is Role.WENNER_A
    factor = (
        possible_factors(table, block, spacing)[0]
        if has_mn or is_wenner
        else np.full(len(lengths), np.nan)
    )
    if len(columns) == 1:
        is_mn = (
            like_mn(values[0], lengths)
            and in_steps(values[0])
            and (np.diff(known(values[0])) >= 0).all()
            and not has_mn
        )
        if (
            (is_mn or fixed_ratio(values[0], lengths))
            and len(known(values[0])) > 3
            and not is_name(columns[0].header)
        ):
            raise NotASounding(Message("kind.lengths"))
        return {columns[0].index: (Role.RHOA, Reason.ONLY)}
    if titled and titled.role is Role.RESISTANCE and all(c.header for c in columns):
        return curves
    # A voltage beside a small current in amperes would fall steeply with the spacing.
    is_steep = [slope(lengths, each) < -1 for each in values[:MOST_SEARCHED]]
    if any(like_resistances(lengths, factor, each) for each in values[:MOST_SEARCHED]):
        return {}
    is_numbered_alike = _family(spacing.header) == _family(columns[0].header) != spacing.header
    if all(is_name(c.header) for c in columns) and not is_numbered_alike:
        return curves
    if (
        len(columns) == 2
        and np.nanmax(values[1]) <= _LARGEST_FRACTION < np.nanmin(values[0])
        and not is_steep[0]
    ):
        return {
            columns[0].index: (Role.RHOA, Reason.ONLY),
            columns[1].index: (Role.ERROR, Reason.SMALL),
        }
    is_headed = (
        all(c.header for c in columns)
        and not is_numbered_alike
        and (spacing.reason is not Reason.RISES or table.grid.across)
    )
    return (
        curves
        if is_headed and not any(is_steep) and all(like_a_curve(lengths, each) for each in values)
        else {}
    )


def _question(table: Table, block: Columns, columns: Columns) -> Question:
    missing = [
        role for role in (Role.VOLTAGE, Role.CURRENT) if all(c.role is not role for c in block)
    ]
    guesses = [*permutations(missing)] if len(missing) == len(columns) else []
    guesses += (
        [(role,) * len(columns) for role in RESULTS[:2]] if len(columns) <= MOST_SEARCHED else []
    )
    answers = tuple(
        Answer(
            Message("answer.each", role=role_name(roles[0]))
            if len(set(roles)) < len(roles)
            else Message("answer.roles", roles=tuple(map(role_name, roles))),
            ReadOptions(
                columns=tuple(
                    ColumnChoice(c.index, role, sheet=table.grid.name)
                    for c, role in zip(columns, roles, strict=True)
                )
            ),
        )
        for roles in guesses
    )
    names = some([column.name_in(table) for column in columns])
    return Question(
        Message("question.columns", columns=names, count=len(columns), flag="--columns"), answers
    )


def _family(header: str) -> str:
    return header.rstrip("0123456789")


def _proven(table: Table, block: Columns, spacing: TableColumn, unknown: Columns) -> Roles:
    """Roles that ρa = K·V/I or ρa = K·R proves, with the columns that are known already."""
    factors, lengths = possible_factors(table, block, spacing), table.numbers(spacing.index)
    named = {c.role: c for c in reversed(block)}
    values = {c.index: table.numbers(c.index) for c in block if c in unknown or c.role in MEASURED}

    def solutions(*roles: Role) -> Iterator[list[TableColumn]]:
        for columns in product(*([named[role]] if role in named else unknown for role in roles)):
            rhoa, above, *below = (values[column.index] for column in columns)
            if len({*columns}) == len(roles) and equals_any(
                rhoa / above * (below[0] if below else 1), factors
            ):
                yield list(columns)

    roles: tuple[Role, ...] = (Role.RHOA, Role.VOLTAGE, Role.CURRENT)
    found = list(solutions(*roles))
    # The equation also holds with ρa and I exchanged, but ρa = K·R, or their shapes, may tell.
    by_resistance = next(solutions(Role.RHOA, Role.RESISTANCE), None)
    if len(found) > 1:
        found = [each for each in found if by_resistance and each[0] is by_resistance[0]] or found
        found = [each for each in found if like_a_curve(lengths, values[each[0].index])] or found
    if len(found) > 1:
        found = [
            each
            for each in found
            if each[0].index > each[2].index
            and digits(values[each[0].index]) >= digits(values[each[2].index])
        ]
    proven = dict(zip(roles, found[0], strict=True)) if found else {}
    if by_resistance and (
        not proven or (proven[Role.RHOA] is by_resistance[0] and by_resistance[1] not in found[0])
    ):
        proven |= dict(zip((Role.RHOA, Role.RESISTANCE), by_resistance, strict=True))
    return {
        column.index: (role, Reason.PRODUCT) for role, column in proven.items() if column in unknown
    }
