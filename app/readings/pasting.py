"""Which columns a block of pasted cells belongs in."""

from collections.abc import Sequence

from stratohm.core.data.numbers import parse_number
from stratohm.core.data.readings import GEOMETRY, Column

Block = Sequence[Sequence[str]]


def columns_for(block: Block, ahead: Sequence[Column | None]) -> Sequence[Column | None] | None:
    """The column of each cell in a row, given the table's own from the cursor onwards.

    None if the block is a whole table in a layout of its own, which the file reader must make out.
    """
    width = max(map(len, block))
    if width > 1 and not any(parse_number(cell) is not None for cell in block[0]):
        return None
    if ahead[0] not in GEOMETRY or width == 1:
        return list(ahead[:width]) if width <= len(ahead) else None
    geometry = [column for column in ahead if column in GEOMETRY]
    may_lack_mn = ahead[0] is Column.SPACING and Column.MN2 in geometry and width <= len(geometry)
    if may_lack_mn and not _could_be_mn(block):
        geometry.remove(Column.MN2)
    measurements = width - len(geometry)
    if measurements == 1:
        return [*geometry, Column.RHOA]
    if measurements <= 2:
        return [*geometry, Column.VOLTAGE, Column.CURRENT][:width]
    return list(ahead[:width]) if _is_own_layout(block, ahead) else None


def _could_be_mn(block: Block) -> bool:
    pairs = [[parse_number(cell) for cell in row[:2]] for row in block if len(row) > 1]
    return all(a is None or m is None or m <= a / 2 for a, m in pairs)


def _is_own_layout(block: Block, ahead: Sequence[Column | None]) -> bool:
    """Whether R follows V and I, as in rows copied from the table itself."""
    start = ahead.index(Column.VOLTAGE)
    for row in block:
        v, i, r = (parse_number(cell) for cell in [*row[start:], "", "", ""][:3])
        if v and i and r and abs(r * i / v - 1) > 0.05:
            return False
    return max(map(len, block)) <= len(ahead)
