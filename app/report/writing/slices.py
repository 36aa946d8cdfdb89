"""Paragraphs and tables cut into slices: the strips between which a page may end."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple, TypeAlias

from stratohm.app.report.content import Block, Column, Figure, Heading, Logo, Text, plain
from stratohm.app.report.writing.grid import Grid
from stratohm.app.report.writing.typesetting import (
    ACCENT,
    ADVICE_PADDING,
    CELL_RULE,
    CELL_SIDE,
    CELL_TOP,
    RULE,
    TINT,
    Style,
)

_MOST_LINES = 30  # in a row, which no page can break


class Words(NamedTuple):
    text: str
    left: float
    top: float
    style: Style


class Fill(NamedTuple):
    colour: str
    left: float
    top: float
    width: float
    height: float


class Picture(NamedTuple):
    block: Figure | Logo
    left: float


class PageNumber(NamedTuple):
    """That of a heading, at the right margin, with dots that lead to it from `left`."""

    heading: Heading
    left: float
    style: Style


Mark: TypeAlias = Words | Fill | Picture | PageNumber
"""Placed from the left margin and the top of its slice."""


@dataclass(slots=True)
class Slice:
    height: float
    marks: list[Mark]
    before: float = 0
    after: float = 0
    keep: bool = False
    """It stays on one page with the next."""
    header: "Slice | None" = None
    """To be repeated above it, should it start a page."""
    starts: Block | None = None


def paragraph_slices(
    text: Text, style: Style, width: float, label: str = "", room: float = 0, keep: bool = False
) -> list[Slice]:
    """A `label`, such as a bullet, hangs in the `room` before the text.

    As in Word, no single line is left at the foot or the head of a page.
    """
    left = max(style.indent, room)
    lines = style.wrapped(plain(text), width - left)
    slices = [
        Slice(style.line, [Words(line, left, 0, style)], keep=keep or index in (0, len(lines) - 2))
        for index, line in enumerate(lines)
    ]
    if label:
        slices[0].marks.insert(0, Words(label, left - room, 0, style))
    slices[0].before, slices[-1].after, slices[-1].keep = style.before, style.after, keep
    return slices


def advice_slices(text: Text, style: Style, width: float) -> list[Slice]:
    """A paragraph on a tinted ground."""
    lines = paragraph_slices(text, style, width - ADVICE_PADDING, keep=True)
    lines[0].before = lines[-1].after = 0
    top = Slice(ADVICE_PADDING, [], style.before, keep=True)
    slices = [top, *lines, Slice(ADVICE_PADDING, [], after=style.after)]
    for each in slices:
        # Each runs a little under the next, so that no seams show.
        each.marks.insert(0, Fill(TINT, 0, 0, width, each.height + 8))
    return slices


def table_slices(grid: Grid) -> list[Slice]:
    """The header, then each row. The first two rows stay together, and so do the last two."""
    columns, widths, title, cell, _ = grid
    header = _row([each.title.split("\n") for each in columns], columns, widths, title, ACCENT)
    header.marks.insert(0, Fill(TINT, 0, 0, sum(widths), header.height))
    header.keep = True
    slices, count = [header], len(columns[0].cells)
    for index in range(count):
        row = _row([[each.cells[index]] for each in columns], columns, widths, cell, RULE)
        for column, left, width in zip(columns, _lefts(widths), widths, strict=False):
            if column.fills and column.fills[index]:
                row.marks.insert(0, Fill(column.fills[index], left, 0, width, row.height))
        row.keep, row.header = row_keeps(index, count), header
        slices.append(row)
    return slices


def row_keeps(index: int, count: int) -> bool:
    """Whether a row stays with the next. A short table is never broken."""
    return index < count - 1 and (count <= 12 or index in (0, count - 2))


def _lefts(widths: Sequence[int]) -> Iterator[int]:
    return accumulate(widths, initial=0)


def _row(
    cells: list[list[str]],
    columns: Sequence[Column],
    widths: Sequence[int],
    style: Style,
    rule: str,
) -> Slice:
    marks: list[Mark] = []
    most = 1
    for parts, column, left, width in zip(cells, columns, _lefts(widths), widths, strict=False):
        room = width - 2 * CELL_SIDE
        lines = [line for part in parts for line in style.wrapped(plain(part), room)]
        if len(lines) > _MOST_LINES:
            lines[_MOST_LINES - 1 :] = ["…"]
        most = max(most, len(lines))
        for number, line in enumerate(lines):
            if line:
                x = left + CELL_SIDE + (0 if column.is_text else room - style.width(line))
                marks.append(Words(line, x, CELL_TOP + number * style.line, style))
    height = most * style.line + 2 * CELL_TOP
    marks.append(Fill(rule, 0, height, sum(widths), CELL_RULE))
    return Slice(height + CELL_RULE, marks)
