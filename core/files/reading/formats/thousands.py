"""1,370 in a file of commas, where the comma that parts the thousands also parts the cells."""

import math
import re
from collections.abc import Collection
from itertools import combinations, groupby, pairwise

from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import parse_number

_THOUSANDS, _UNITS = re.compile(r"-?[1-9]\d{0,2}"), re.compile(r"\d{3}(\.\d+)?")
_NEAR = 6  # the factor within which a joined number must lie of the one in the next row
_MOST_JOINS = 12  # that are tried in one row


def join_thousands(rows: list[list[str]]) -> tuple[Message, ...]:
    """Mends, in place, each table in which every row that is longer than its header can be joined
    to that length, so that its numbers follow from those of the row beside it."""
    if len(set(map(len, rows)) - {0, 1}) < 2:
        return ()
    joined: list[int] = []
    header = 0
    for is_text, group in groupby(range(len(rows)), lambda at: _is_text(rows[at])):
        run = [at for at in group if len(rows[at]) > 1]
        if is_text:
            header = len(rows[run[-1]]) if run else header
        elif run and (mended := _mended([rows[at] for at in run], header)):
            for at, row in zip(run, mended, strict=True):
                joined += [at + 1] * (row != rows[at])
                rows[at] = row
    return (Message("assumed.thousands", count=len(joined), row=joined[0]),) if joined else ()


def _is_text(row: list[str]) -> bool:
    return bool(row) and not any(cell[:1].isdigit() for cell in row[-3:])


def _mended(rows: list[list[str]], header: int) -> list[list[str]] | None:
    width = header or min(map(len, rows))
    if max(map(len, rows)) <= width or not all(ways := [_ways(row, width) for row in rows]):
        return None
    surest = min(range(len(rows)), key=lambda at: (len(ways[at]), len(rows[at])))
    # With no row to compare, a last column that has no header would look the same.
    if len(rows[surest]) > width and not all(
        len(row[-2]) == 1 or row[-1][:1] == "0" for row in rows
    ):
        return None
    mended = [each[0] for each in ways]
    for at in (*range(surest + 1, len(rows)), *range(surest - 1, -1, -1)):
        beside = mended[at - 1 if at > surest else at + 1]
        mended[at] = min(ways[at], key=lambda way: sum(_apart(way, beside)))
        if len(rows[at]) > width and max(_apart(mended[at], beside, rows[at])) > math.log(_NEAR):
            return None
    return mended


def _ways(row: list[str], width: int) -> list[list[str]]:
    """Of making the row that short."""
    if len(row) <= width:
        return [row]
    pairs = enumerate(pairwise(row))
    places = [at for at, (a, b) in pairs if _THOUSANDS.fullmatch(a) and _UNITS.fullmatch(b)]
    return [
        [
            cell + row[at + 1] if at in chosen else cell
            for at, cell in enumerate(row)
            if at - 1 not in chosen
        ]
        for chosen in combinations(places[:_MOST_JOINS], len(row) - width)
        if all(b - a > 1 for a, b in pairwise(chosen))
    ]


def _apart(row: list[str], other: list[str], but: Collection[str] = ()) -> list[float]:
    """|ln| of the ratio of each pair of numbers, except for the cells `but`."""
    pairs = (
        (parse_number(a), parse_number(b)) for a, b in zip(row, other, strict=False) if a not in but
    )
    return [abs(math.log(abs(a)) - math.log(abs(b))) for a, b in pairs if a and b] or [0.0]
