"""From rows of cells to a grid, settling the cells whose number only their neighbours can tell:
1,234, a ditto mark, and a number that a spreadsheet turned into a date."""

import math
from collections import defaultdict
from functools import cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.files.reading.grid.addresses import column_letters
from stratohm.core.files.reading.grid.cells import Cell, Grid, Place
from stratohm.core.files.reading.grid.dates import numbers_behind, restored
from stratohm.core.files.reading.limits import check_extent
from stratohm.core.files.reading.options import ReadOptions
from stratohm.core.files.reading.refusals import Answer, Question
from stratohm.core.files.reading.words.numbers import Written, is_ditto, read_number

_Doubts = dict[Place, Message | Question]


def make_grid(
    name: str,
    rows: list[list[Cell]],
    decimal: str | None = None,
    separator: str = "",
    progress: Progress = ignore_progress,
) -> Grid:
    """The grid of these rows, which are padded in place to one length."""
    width = max(map(len, rows), default=0)
    check_extent(len(rows), width)
    numbers = np.full((len(rows), width), np.nan)
    filled = np.zeros(numbers.shape, dtype=bool)
    # One stray cell may lie a million blank rows down.
    written = [index for index, row in enumerate(rows) if row]
    blank: list[Cell] = [""] * width
    rows = [row or blank for row in rows]
    for index in written:
        rows[index] += blank[len(rows[index]) :]
    at = np.array(written, dtype=np.intp)
    marks: dict[int, set[str]] = {}
    either_way: dict[tuple[int, str], list[int]] = defaultdict(list)
    dittos: list[Place] = []
    dates: dict[Place, tuple[float, ...]] = {}
    read = cache(read_number)
    for column, cells in enumerate(zip(*(rows[index] for index in written), strict=True)):
        progress(column / width)
        texts = {cell: read(cell) for cell in set(cells) if isinstance(cell, str)}
        numbers[at, column] = [texts[c].value if isinstance(c, str) else c for c in cells]
        filled[at, column] = [cell != "" for cell in cells]
        marks[column] = {number.mark for number in texts.values() if not number.either_way} - {""}
        odd = {text for text, number in texts.items() if number.either_way or _is_odd(text, number)}
        for index, cell in zip(written, cells, strict=True) if odd else ():
            if not isinstance(cell, str) or cell not in odd:
                continue
            if texts[cell].either_way:
                either_way[column, texts[cell].mark].append(index)
            elif not numbers_behind(cell):
                dittos.append((index, column))
            else:
                dates[index, column] = numbers_behind(cell)
    numbers[np.isinf(numbers)] = np.nan

    doubts: _Doubts = {}
    in_file = set().union(*marks.values())
    for (column, mark), places in either_way.items():
        shown = {decimal} if decimal else marks[column] or in_file
        is_decimal, reason = _is_decimal_mark(mark, shown, numbers[:, column], places, separator)
        if is_decimal is False:
            numbers[places, column] = np.round(numbers[places, column] * 1000)
        if is_decimal is None or (reason and not decimal):
            first = (places[0], column)
            doubts[first] = _about_mark(str(rows[first[0]][column]), first, numbers[first], reason)
    for place, value in restored(dates, numbers).items():
        numbers[place], text = value, str(rows[place[0]][place[1]])
        doubts[place] = Message("assumed.date", text=text, cell=_address(place), value=value)
    for row, column in dittos:
        in_table = not np.isnan(numbers[row - 1 : row + 1]).all(axis=1).any()
        if row and filled[row - 1, column] and in_table:
            rows[row][column] = rows[row - 1][column]
            numbers[row, column] = numbers[row - 1, column]
            doubts[row, column] = Message("assumed.ditto")
    return Grid(name, rows, numbers, filled, doubts, separator)


def _is_odd(text: str, number: Written) -> bool:
    return (
        math.isnan(number.value)
        and len(text) < 20
        # A station may be called “Do”, so a word for ditto waits until its column's role is known.
        and bool((is_ditto(text) and not text[0].isalpha()) or numbers_behind(text))
    )


def _is_decimal_mark(
    mark: str, shown: set[str], column: Floats, places: list[int], separator: str
) -> tuple[bool | None, Message | None]:
    """Whether `mark` is a decimal mark in these places, and the reason if one is worth giving."""
    if shown == {mark}:
        return True, None
    if len(shown) == 1:
        return False, Message("reason.other_mark")
    if separator == "," and mark == ".":
        return True, None
    others = np.setdiff1d(np.flatnonzero(np.abs(column) > 0), places)
    if len(others):
        nearest = others[np.minimum(np.searchsorted(others, places), len(others) - 1)]
        decades = np.log10(np.abs(column[nearest])) - np.log10(np.abs(column[places]))
        # The two readings are three decades apart.
        return bool(np.median(decades) < 1.5), Message("reason.neighbours")
    if mark == ".":
        return True, Message("reason.usual_mark")
    return (True, Message("reason.semicolons")) if separator == ";" else (None, None)


def _about_mark(
    text: str, place: Place, value: float, reason: Message | None
) -> Message | Question:
    cell, value = _address(place), float(value)
    if reason:
        return Message(
            "assumed.decimal", text=text, cell=cell, value=value, reason=reason, flag="--decimal"
        )
    answers = tuple(
        Answer(Message("answer.number", value=number), ReadOptions(decimal=mark))
        for mark, number in ((",", value), (".", 1000 * value))
    )
    words = Message("question.decimal", text=text, cell=cell, small=value, large=1000 * value)
    return Question(words, answers)


def _address(place: Place) -> str:
    return f"{column_letters(place[1])}{place[0] + 1}"
