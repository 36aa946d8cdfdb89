"""Which columns belong together: soundings or azimuths side by side, and repeat readings."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from stratohm.core.files.reading import patterns
from stratohm.core.files.reading.columns import NamedColumn, numbers_of
from stratohm.core.files.reading.options import MEASURED, SPACINGS, Like, Role
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.tables import Table
from stratohm.core.files.reading.vocabulary import key_of

_PER_SERIES = (*MEASURED, Role.ERROR, Role.FACTOR, Role.MN, Role.MN2, Role.AZIMUTH, Role.USED)
_REPEATS_AGREE = 0.06


@dataclass(frozen=True, eq=False)
class Series:
    """The columns of one curve."""

    columns: dict[Role, list[NamedColumn]]
    """Several of one measured role are repeats."""
    span: range
    """The columns of the sheet over which its caption may stand."""
    label: str = ""
    remarks: tuple[str, ...] = ()


def blocks(columns: list[NamedColumn]) -> list[list[NamedColumn]]:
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
    return [columns[start:stop] for start, stop in pairwise([*cuts, len(columns)])]


def split_block(table: Table, block: list[NamedColumn], like: Like | None) -> list[Series]:
    by_role: dict[Role, list[NamedColumn]] = defaultdict(list)
    for column in block:
        if column.role not in (None, Role.IGNORE):
            by_role[Role(str(column.role))].append(column)
    _separate_resistances(by_role)
    for role in MEASURED:
        if role in by_role:
            by_role[role] = _preferred(by_role[role])
    span = range(block[0].index, block[-1].index + 1)
    final = next((by_role[role] for role in MEASURED[:3] if role in by_role), [])
    if len(final) < 2:
        # On a sheet that runs across, a title becomes the header of an empty column.
        titles = [
            c.header for c in block[:1] if table.grid.across and c.role in (None, Role.IGNORE)
        ]
        titles = titles if not table.grid.filled[table.rows, block[0].index].any() else []
        return [Series(dict(by_role), span, _label(by_role) or "".join(titles))] if final else []
    remarks: tuple[str, ...] = ()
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
                within = [c for c in columns if start <= c.index < stop]
                is_shared = len(columns) == 1 and (role not in MEASURED or role is Role.CURRENT)
                if is_shared or role not in _PER_SERIES or within:
                    each[role] = columns if is_shared or role not in _PER_SERIES else within
        series.append(Series(each, range(start, stop), _label(each), remarks))
    return series


def _separate_resistances(by_role: dict[Role, list[NamedColumn]]) -> None:
    """Beside a plain resistivity, a column headed “Res” is the resistance."""
    columns = by_role.get(Role.RHOA, [])
    short = [c for c in columns if key_of(c.header) in ("res", "resist") and not c.chosen]
    if short and len(short) < len(columns):
        by_role[Role.RHOA] = [column for column in columns if column not in short]
        by_role[Role.RESISTANCE] += [column.named(Role.RESISTANCE) for column in short]


def _preferred(columns: list[NamedColumn]) -> list[NamedColumn]:
    """Observed values before computed ones, a mean before its repeats, Ω·m before Ω·ft."""
    columns = [c for c in columns if c.chosen or "derived" not in c.qualifiers] or columns
    means = [c for c in columns if "mean" in c.qualifiers]
    if means and all(c.label.isdigit() or not c.label for c in columns):
        return [*(c for c in columns if c.chosen and c not in means), *means]
    if len(columns) == 2 and columns[0].label == columns[1].label and all(c.unit for c in columns):
        return [c for c in columns if c.unit and c.unit.size == 1] or columns
    return [c for c in columns if c not in means or c.chosen] or columns


def _likeness(
    table: Table, columns: list[NamedColumn], currents: list[NamedColumn]
) -> tuple[Like, tuple[str, ...]]:
    if all("repeat" in column.qualifiers for column in columns):
        return Like.REPEATS, ()
    labels = [column.label for column in columns]
    counted = [str(number + 1) for number in range(len(columns))]
    width = columns[1].index - columns[0].index
    over = slice(max(0, columns[0].index - width + 1), columns[-1].index + width)
    is_captioned = any(table.grid.filled[row, over].sum() == len(columns) for row in table.above)
    if (labels != counted and any(labels)) or is_captioned:
        return Like.SOUNDINGS, ()
    values = np.array([numbers_of(table, column) for column in columns])
    if columns[0].role is Role.VOLTAGE and len(currents) == len(columns):
        values /= [numbers_of(table, column) for column in currents]
    if max(patterns.agreement(values[0], other) for other in values[1:]) < _REPEATS_AGREE:
        return Like.REPEATS, ()
    return Like.SOUNDINGS, (
        Assumption(
            f"The {len(columns)} columns like “{columns[0].header}” differ too much to be repeat "
            "readings, and were taken as separate soundings.",
            "--like-columns",
        ),
    )


def _label(columns: dict[Role, list[NamedColumn]]) -> str:
    labels = [
        c.label for role in MEASURED for c in columns.get(role, ()) if len(columns[role]) == 1
    ]
    return next(filter(None, labels), "")
