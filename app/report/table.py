"""Tables that flow on over pages, under a repeated header."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF

from stratohm.app.report.pages import Pages
from stratohm.app.report.typesetting import SMALL, SMALL_BOLD, Style, TextLine
from stratohm.app.theme import LIGHT
from stratohm.core.data.arrays import Floats

_PADDING = 5  # on each side of a cell
_GUTTER = 16
_MOST_SPARE = 24  # for each column, where a last column of text can take the rest
_ROW_GAP = 1.5
_MOST_LINES = 6  # in a cell
_SHORTEST_BLOCK = 5  # rows

Lines = list[list[str]]
"""A row: the lines of each of its cells."""


@dataclass(frozen=True)
class Column:
    title: str
    """A line break parts the name from its unit."""
    cells: Sequence[str]
    is_text: bool = False
    """Set to the left, and wrapped if need be; numbers are set to the right."""


def add_table(pages: Pages, columns: Sequence[Column], in_blocks: bool = False) -> None:
    """Empty columns are left out. With `in_blocks`, a narrow table runs in blocks side by side."""
    columns = [column for column in columns if any(column.cells)]
    count, whole = len(columns[0].cells), pages.body.width()
    natural = np.array([_natural_width(column) for column in columns])
    blocks = int((whole + _GUTTER) // (natural.sum() + _GUTTER)) if in_blocks else 1
    blocks = max(1, min(blocks, math.ceil(count / _SHORTEST_BLOCK)))
    width = (whole + _GUTTER) / blocks - _GUTTER
    widths = _shared_out(natural, [column.is_text for column in columns], width)
    header = [column.title.split("\n") for column in columns]
    rows = [
        [_cell_lines(each, row, room) for each, room in zip(columns, widths, strict=True)]
        for row in range(count)
    ]
    done = 0
    while done < count:
        pages.need(_height(header) + sum(map(_height, rows[done : done + 3])))
        top, bottom = pages.y, pages.y
        most = math.ceil((count - done) / blocks)
        for block in range(blocks):
            if done == count:
                break
            left, pages.y = pages.body.left() + block * (width + _GUTTER), top
            _add_row(pages, header, columns, widths, left, SMALL_BOLD)
            pages.fill(QRectF(left, pages.y - 0.8, width, 0.8), LIGHT.muted)
            for number, row in enumerate(rows[done : done + most]):
                if _height(row) > pages.room:
                    break
                if number % 2:
                    pages.fill(QRectF(left, pages.y, width, _height(row)), LIGHT.minor_grid)
                _add_row(pages, row, columns, widths, left, SMALL)
                done += 1
            bottom = max(bottom, pages.y)
        pages.y = bottom
    pages.y += 5


def _natural_width(column: Column) -> float:
    title = max(map(SMALL_BOLD.width, column.title.split("\n")))
    return max(title, *map(SMALL.width, set(column.cells))) + 2 * _PADDING + 1


def _shared_out(natural: Floats, is_text: Sequence[bool], total: float) -> list[float]:
    """Spare room goes to all columns alike. A lack of it narrows the widest columns of text."""
    widths = np.array(natural)
    if widths.sum() <= total:
        spare = (total - widths.sum()) / len(widths)
        widths += min(spare, _MOST_SPARE) if is_text[-1] else spare
        widths[-1] += total - widths.sum()
        return [float(each) for each in widths]
    limit = widths.max()
    while widths.sum() > total and limit > 60:
        limit -= 4
        widths = np.where(is_text, np.minimum(widths, limit), widths)
    return [float(each) for each in widths * total / widths.sum()]


def _cell_lines(column: Column, row: int, width: float) -> list[str]:
    if not column.is_text:
        return [column.cells[row]]
    lines = SMALL.wrapped(column.cells[row], width - 2 * _PADDING)
    return lines if len(lines) <= _MOST_LINES else [*lines[: _MOST_LINES - 1], "…"]


def _height(row: Lines) -> float:
    return max(map(len, row)) * SMALL.line_height + _ROW_GAP


def _add_row(
    pages: Pages,
    row: Lines,
    columns: Sequence[Column],
    widths: list[float],
    left: float,
    style: Style,
) -> None:
    for lines, column, width in zip(row, columns, widths, strict=True):
        for number, line in enumerate(lines):
            x = left + (_PADDING if column.is_text else width - _PADDING - style.width(line))
            if line:
                pages.add(TextLine(line, x, pages.y + number * style.line_height, style))
        left += width
    pages.y += _height(row)
