"""A table fitted to the width of the paper, so that no word or number is broken."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from stratohm.app.report.content import Column, Role, Table
from stratohm.app.report.writing.typesetting import CELL_SIDE, Paper, Style
from stratohm.core.data.arrays import Floats

_SWATCH = 260
_MOST_SPARE = 400  # for each column, where a last column of text can take the rest
# A word processor whose widths differ by a hair must not break a number in two.
_SLACK = 24
_LONGEST_WORD = 16  # in characters; a longer one is broken, so that it cannot crowd out the rest
_HALF_POINT, _SMALLEST_TYPE = 10, 120


class Grid(NamedTuple):
    columns: Sequence[Column]
    widths: Sequence[int]
    title: Style
    cell: Style
    is_shrunk: bool
    """Its type is smaller than the paper's styles say."""


def grid_of(table: Table, paper: Paper) -> Grid:
    """Spare room goes to all columns. A lack of it wraps the widest, then shrinks the type."""
    total = paper.text_width
    title, cell = paper.styles[Role.COLUMN_TITLE], paper.styles[Role.CELL]
    columns = _filled(table.columns)
    if table.may_halve and _widths(halves := _halved(columns), title, cell).sum() <= total:
        columns = halves
    widths = _widths(columns, title, cell)
    if widths.sum() <= total:
        shares = np.array([any(each.cells) for each in columns])
        spare = (total - widths.sum()) / shares.sum()
        widths += shares * (min(spare, _MOST_SPARE) if columns[-1].is_text else spare)
        widths[-1] += total - widths.sum()
    else:
        words = [_in_words(each) for each in columns]
        while (least := _widths(words, title, cell)).sum() > total and cell.size > _SMALLEST_TYPE:
            title, cell = (replace(each, size=each.size - _HALF_POINT) for each in (title, cell))
        widths = _widths(columns, title, cell)
        limit = min(widths.max(), total)
        while widths.sum() > total and limit > 0:
            limit -= 20
            widths = np.minimum(widths, np.maximum(least, limit))
    fitted = [int(each) for each in widths * total / widths.sum()]
    return Grid(columns, fitted, title, cell, cell != paper.styles[Role.CELL])


def _filled(columns: Sequence[Column]) -> list[Column]:
    return [each for each in columns if any(each.cells) or any(each.fills)]


def _halved(columns: Sequence[Column]) -> list[Column]:
    half = (len(columns[0].cells) + 1) // 2
    return _filled(
        [
            Column(each.title, [*each.cells, ""][start : start + half], each.is_text)
            for start in (0, half)
            for each in columns
        ]
    )


def _in_words(column: Column) -> Column:
    """Wrapped as narrowly as it may be. A cell of numbers stays whole."""

    def words(texts: Sequence[str]) -> list[str]:
        return [word[:_LONGEST_WORD] for text in texts for word in text.split(" ")]

    title = "\n".join(words(column.title.split("\n")))
    return Column(title, words(column.cells) if column.is_text else column.cells)


def _widths(columns: Sequence[Column], title: Style, cell: Style) -> Floats:
    """With nothing wrapped."""
    longest = [
        max(*map(title.width, each.title.split("\n")), *map(cell.width, set(each.cells)))
        for each in columns
    ]
    return np.array([max(each + 2 * CELL_SIDE + _SLACK, _SWATCH) for each in longest], float)
