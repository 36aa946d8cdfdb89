"""Which cells are numbers, and whether 1,234 means one and a bit or over a thousand."""

import math
import re
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.numbers import parse_number
from stratohm.core.data.progress import Progress
from stratohm.core.files.reading.grid import Cell, Grid, column_letters
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.sizes import check_extent
from stratohm.core.files.reading.vocabulary import is_unit, plain

_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)(?:([.,])([0-9]*))?")
_WITH_UNIT = re.compile(r"([-+0-9., ]*[0-9]) ?((?:[^\W\d]|[%°])\D*)")
_FORTRAN = re.compile(r"(?<=[0-9])[dD](?=[+-][0-9]+$)")
_OTHER_MARK = {".": ",", ",": "."}
_LONGEST_NUMBER = 40


class Written(NamedTuple):
    """A number as it was written."""

    value: float
    mark: str = ""
    """The decimal mark that it shows or implies."""
    either_way: bool = False
    """Whether that mark might instead part the thousands."""
    unit: str = ""
    """As written after it."""


_NO_NUMBER = Written(math.nan)


def read_number(text: str) -> Written:
    if len(text) > _LONGEST_NUMBER:
        return _NO_NUMBER
    if not text.isascii():
        text = plain(text).replace("−", "-")
    # A spreadsheet's mark for text, and Fortran's exponent.
    text = _FORTRAN.sub("E", text.removeprefix("'"))
    if (value := parse_number(text)) is not None:
        mark = "." if "." in text else "," if "," in text else ""
        return Written(value, mark, bool(_EITHER_WAY.fullmatch(text)))
    if (parts := _GROUPED.fullmatch(text)) and parts[2] != parts[3]:
        value = float(f"{parts[1].replace(parts[2], '')}.{parts[4] or 0}")
        return Written(value, parts[3] or _OTHER_MARK.get(parts[2], ""))
    if text.endswith(("'", "′")) and text[-2:-1].isdigit():
        return read_number(text[:-1])._replace(unit="ft")
    if (parts := _WITH_UNIT.fullmatch(text)) and is_unit(parts[2]):
        return read_number(parts[1])._replace(unit=parts[2])
    return _NO_NUMBER


def is_number(text: str) -> bool:
    return not math.isnan(read_number(text).value)


def make_grid(
    name: str, rows: list[list[Cell]], decimal: str | None, separator: str, progress: Progress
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
    doubtful: dict[int, dict[str, list[int]]] = {}
    for column, cells in enumerate(zip(*(rows[index] for index in written), strict=True)):
        progress(column / width)
        texts = {cell: read_number(cell) for cell in set(cells) if isinstance(cell, str)}
        numbers[at, column] = [texts[c].value if isinstance(c, str) else c for c in cells]
        filled[at, column] = [cell != "" for cell in cells]
        marks[column] = {number.mark for number in texts.values() if not number.either_way} - {""}
        if any(number.either_way for number in texts.values()):
            doubtful[column] = defaultdict(list)
            for index, cell in zip(written, cells, strict=True):
                if isinstance(cell, str) and texts[cell].either_way:
                    doubtful[column][texts[cell].mark].append(index)
    numbers[np.isinf(numbers)] = np.nan

    assumed, undecided = {}, {}
    in_file = set().union(*marks.values())
    for column, by_mark in doubtful.items():
        for mark, places in by_mark.items():
            shown = {decimal} if decimal else marks[column] or in_file
            is_decimal, reason = _settle(mark, shown, numbers[:, column], places, separator)
            first = (places[0], column)
            cell = f"“{rows[places[0]][column]}” in cell {column_letters(column)}{places[0] + 1}"
            if is_decimal is False:
                numbers[places, column] = np.round(numbers[places, column] * 1000)
            if is_decimal is None:
                undecided[first] = (
                    f"{cell} could be {numbers[first]:g} or {numbers[first] * 1000:g}, and "
                    "nothing in the file shows which; choose the decimal mark (--decimal)"
                )
            elif reason and not decimal:
                assumed[first] = Assumption(
                    f"{cell} was read as {numbers[first]:g}, {reason}.", "--decimal"
                )
    return Grid(name, rows, numbers, filled, assumed, undecided, separator)


def number_remarks(grid: Grid, columns: set[int]) -> list[str]:
    """What was assumed about the numbers of these columns. Refuses what stays ambiguous."""
    doubts = [doubt for column in sorted(columns) for doubt in grid.doubts.get(column, ())]
    for cell in doubts:
        if cell in grid.undecided:
            raise InputError(grid.undecided[cell])
    return [grid.assumed[cell] for cell in doubts]


def _settle(
    mark: str, shown: set[str], column: Floats, places: list[int], separator: str
) -> tuple[bool | None, str]:
    """Whether `mark` is a decimal mark in these places, and the reason if one is worth giving."""
    if shown == {mark}:
        return True, ""
    if len(shown) == 1:
        return False, "since other numbers use the other decimal mark"
    if separator == "," and mark == ".":
        return True, ""
    others = np.setdiff1d(np.flatnonzero(np.abs(column) > 0), places)
    if len(others):
        nearest = others[np.minimum(np.searchsorted(others, places), len(others) - 1)]
        decades = np.log10(np.abs(column[nearest])) - np.log10(np.abs(column[places]))
        return bool(np.median(decades) < 1.5), "to agree with the numbers beside it"
    if mark == ".":
        return True, "taking the point as the decimal mark"
    if separator == ";":
        return True, "since files with semicolons use a decimal comma"
    return None, ""
