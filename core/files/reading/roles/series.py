"""Which columns belong together: soundings or azimuths side by side, and repeat readings."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import INNER, MEASURED, RESULTS, SPACINGS, Like, Role
from stratohm.core.files.reading.roles.rule import Reason, TableColumn
from stratohm.core.files.reading.shapes import agreement
from stratohm.core.files.reading.words.vocabulary import key_of

_PER_SERIES = (
    *MEASURED,
    Role.ERROR,
    Role.FACTOR,
    *INNER,
    Role.AZIMUTH,
    Role.USED,
    Role.CHARGEABILITY,
)
_REPEATS_AGREE = 0.06
_RAW_REPEATS_AGREE = 0.2


@dataclass(frozen=True, eq=False)
class Series:
    """The columns of one curve."""

    columns: dict[Role, list[TableColumn]]
    """Several of one measured role are repeats."""
    span: range
    """The columns of the sheet over which its caption may stand."""
    label: str = ""
    remarks: tuple[Message, ...] = ()


def blocks(table: Table, columns: list[TableColumn]) -> list[list[TableColumn]]:
    """The columns, parted where a spacing comes round again."""
    first = next((i for i, c in enumerate(columns) if c.role in SPACINGS), None)
    if first is None:
        return [columns]
    leading = {column.role for column in columns[:first]}
    cuts, last = [0], first
    for position in range(first + 1, len(columns)):
        if columns[position].role is not columns[first].role:
            continue
        if any(c.role in (*MEASURED, None) for c in columns[last + 1 : position]):
            cut = position
            while position - cut < first and cut - 1 > last and columns[cut - 1].role in leading:
                cut -= 1
            cuts.append(cut)
            last = position
    found = [columns[start:stop] for start, stop in pairwise([*cuts, len(columns)])]
    if len(found) != 2 or not _is_for_chart(table, *found):
        return found
    roles = {column.role for column in found[0]}
    return [
        found[0]
        + [c.named(Role.IGNORE, Reason.REPEATED) if c.role in roles else c for c in found[1]]
    ]


def _is_for_chart(table: Table, block: list[TableColumn], beside: list[TableColumn]) -> bool:
    """Whether AB/2 and ρa are only set side by side again, as a spreadsheet's chart needs them."""
    own = {c.role: table.numbers(c.index) for c in block}
    is_pair = len(beside) == 2 < len(block) and beside[1].role is Role.RHOA
    is_copy = is_pair and all(
        np.allclose(own[c.role], table.numbers(c.index), rtol=0.005, equal_nan=True)
        for c in beside
        if c.role in own
    )
    return is_copy and bool(own.keys() & MEASURED) and not any(c.label for c in beside)


def split_block(table: Table, block: list[TableColumn], like: Like | None) -> list[Series]:
    by_role: dict[Role, list[TableColumn]] = defaultdict(list)
    for column in block:
        if column.role not in (None, Role.IGNORE):
            by_role[Role(str(column.role))].append(column)
    _separate_resistances(by_role)
    for role in MEASURED:
        if role in by_role:
            by_role[role] = _preferred(by_role[role])
    span = range(block[0].index, block[-1].index + 1)
    final = next((by_role[role] for role in RESULTS if role in by_role), [])
    if len(polarisation := by_role.pop(Role.CHARGEABILITY, [])) > max(len(final), 1):
        # Windows such as M1 and M2 cannot be averaged without their widths.
        whole = [c for c in _preferred(polarisation) if c.is_settled or not c.label]
        polarisation = sorted(whole, key=lambda column: not column.is_settled)[:1]
    if polarisation:
        by_role[Role.CHARGEABILITY] = polarisation
    if len(final) < 2:
        # On a sheet that runs across, a title becomes the header of an empty column.
        titles = [
            c.header for c in block[:1] if table.grid.across and c.role in (None, Role.IGNORE)
        ]
        titles = titles if not table.grid.filled[table.rows, block[0].index].any() else []
        return [Series(dict(by_role), span, _label(by_role) or "".join(titles))] if final else []
    for role in by_role.keys() & MEASURED:
        # What every header says, as in “ρa = K·R”, tells none of them from the others.
        if len(by_role[role]) > 1 and len({column.label for column in by_role[role]}) == 1:
            by_role[role] = [replace(column, label="") for column in by_role[role]]
    final = by_role[Role(str(final[0].role))]
    remarks: tuple[Message, ...] = ()
    if like is None:
        like, remarks = _likeness(table, final, by_role.get(Role.CURRENT, []))
    if like is Like.REPEATS:
        return [Series(dict(by_role), span)]
    own = [
        {
            role: [columns[place]]
            for role, columns in by_role.items()
            if role in _PER_SERIES and len(columns) == len(final)
        }
        for place in range(len(final))
    ]
    starts = [min(columns[0].index for columns in each.values()) for each in own]
    series = []
    for each, (start, stop) in zip(own, pairwise([*starts, span.stop]), strict=True):
        for role, columns in by_role.items():
            if role not in each:
                low, high = (
                    bisect_left(columns, at, key=lambda c: c.index) for at in (start, stop)
                )
                within = columns[low:high]
                is_shared = len(columns) == 1 and role not in (*RESULTS, Role.CHARGEABILITY)
                if is_shared or role not in _PER_SERIES or within:
                    each[role] = columns if is_shared or role not in _PER_SERIES else within
        series.append(Series(each, range(start, stop), _label(each), remarks))
    return series


def _separate_resistances(by_role: dict[Role, list[TableColumn]]) -> None:
    """Beside a plain resistivity, a column headed “Res” is the resistance."""
    columns = by_role.get(Role.RHOA, [])
    short = {
        c.index: c for c in columns if key_of(c.header) in ("res", "resist") and not c.is_settled
    }
    if short and len(short) < len(columns):
        by_role[Role.RHOA] = [column for column in columns if column.index not in short]
        by_role[Role.RESISTANCE] += [
            column.named(Role.RESISTANCE, Reason.SYMBOL) for column in short.values()
        ]


def _preferred(columns: list[TableColumn]) -> list[TableColumn]:
    """Observed values before computed ones, a mean before its repeats, Ω·m before Ω·ft."""
    columns = [c for c in columns if c.is_settled or "derived" not in c.qualifiers] or columns
    if sorted(c.label for c in columns) == ["", "0"]:
        # V0 beside V is the reading with no current.
        return [c for c in columns if c.is_settled or not c.label]
    has_mean = any("mean" in c.qualifiers for c in columns)
    if has_mean and all(c.label.isdigit() or not c.label for c in columns):
        return [c for c in columns if c.is_settled or "mean" in c.qualifiers]
    if len(columns) == 2 and columns[0].label == columns[1].label and all(c.unit for c in columns):
        return [c for c in columns if c.unit and c.unit.size == 1] or columns
    return [c for c in columns if "mean" not in c.qualifiers or c.is_settled] or columns


def _likeness(
    table: Table, columns: list[TableColumn], currents: list[TableColumn]
) -> tuple[Like, tuple[Message, ...]]:
    if all("repeat" in column.qualifiers for column in columns):
        return Like.REPEATS, ()
    labels = [column.label for column in columns]
    counted = [str(number + 1) for number in range(len(columns))]
    width = columns[1].index - columns[0].index
    over = slice(max(0, columns[0].index - width + 1), columns[-1].index + width)
    is_captioned = any(table.grid.filled[row, over].sum() == len(columns) for row in table.above)
    if (labels != counted and any(labels)) or is_captioned:
        return Like.SOUNDINGS, ()
    values = np.array([table.numbers(column.index) for column in columns])
    if columns[0].role is Role.VOLTAGE and len(currents) == len(columns):
        values /= [table.numbers(column.index) for column in currents]
    # Stations are seldom called R1 and R2, so resistances may scatter more.
    limit = _REPEATS_AGREE if columns[0].role is Role.RHOA else _RAW_REPEATS_AGREE
    if max(agreement(values[0], other) for other in values[1:]) < limit:
        return Like.REPEATS, ()
    header = " ".join(columns[0].header[:60].split())
    return Like.SOUNDINGS, (
        Message("assumed.not_repeats", total=len(columns), header=header, flag="--like-columns"),
    )


def _label(columns: dict[Role, list[TableColumn]]) -> str:
    labels = [
        c.label for role in MEASURED for c in columns.get(role, ()) if len(columns[role]) == 1
    ]
    return next(filter(None, labels), "")
