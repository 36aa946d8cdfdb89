"""Columns parted only by white space, where headers hold spaces and blank cells leave no trace."""

import math
import re
from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from itertools import combinations, compress, pairwise

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.limits import check_extent
from stratohm.core.files.reading.options import MEASURED, Role
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.numbers import (
    is_ditto,
    is_formula_error,
    is_number,
    read_number,
)
from stratohm.core.files.reading.words.vocabulary import is_unit, key_of

_WORD = re.compile(r'"[^"\s][^"]*"|\S+')  # A quotation mark alone is a ditto mark.
_HEADER_WORD = re.compile(r'"[^"]*"|(?:[^\s(\[]|[(\[][^)\]]{0,30}[)\]]|[(\[])+')
_TRAILING_COMMENT = re.compile(r"(?<=\d)\s+(?:#|!|//)(?:\s.*|[a-z].*)")
_WIDE_GAP = re.compile(r"\s{2,}|\t")
_LONGEST_HEADING = 6  # words
_LINES_OVER_TABLE = 12
_LONG_TEXT = 1_000  # lines
_WIDEST_GUESS = 10  # columns


def split_on_white_space(lines: list[str]) -> tuple[list[list[str]], tuple[Message, ...]]:
    """The cells of each line, and a remark if blank cells had to be placed."""
    lines = [_TRAILING_COMMENT.sub("", line) for line in lines]
    rows = [list(map(_unquoted, _WORD.findall(line))) for line in lines]
    check_extent(len(rows), max(map(len, rows)))
    is_data = list(map(_is_data, rows))
    for index, row in enumerate(rows):
        if is_data[index] and len(row) > 3 and _starts_with_name(row):
            row[:2] = [" ".join(row[:2])]
        if is_data[index] and not (is_number(row[-1]) or is_ditto(row[-1])):
            row[:] = _with_one_note(row)
    widths = Counter(len(row) for row, data in zip(rows, is_data, strict=True) if data)
    width = max(widths, key=lambda count: (widths[count] * count, count), default=0)
    guessed: list[int] = []
    full: int | None = None
    is_in_table = is_data if len(rows) < _LONG_TEXT else _in_runs(rows, is_data)
    for row in compress(rows, is_data):
        if len(row) == width + 1 and not is_number(row[-1]):
            row.pop()
    for index, row in enumerate(rows):
        if not is_data[index]:
            near = slice(index, index + _LINES_OVER_TABLE)
            below = next(
                compress(zip(lines[near], rows[near], strict=True), is_in_table[near]), ("", [])
            )
            rows[index] = _text_cells(lines[index], *below, width)
            full = None if row else full
        elif full is None or len(row) >= len(rows[full]):
            full = index
        elif len(row) > 1 and any(read_number(cell).value for cell in row):
            places = _aligned(lines[index], row, lines[full], rows[full])
            if places is None:
                places = _likeliest_places(row, rows[index - 1] or rows[full], len(rows[full]))
                guessed.append(index + 1)
            rows[index] = _placed(row, places)
    remark = Message("assumed.short_lines", count=len(guessed), line=min(guessed, default=0))
    return rows, (remark,) * bool(guessed)


def _unquoted(word: str) -> str:
    return word[1:-1] if len(word) > 1 and word[0] == word[-1] == '"' else word


def _in_runs(rows: list[list[str]], is_data: list[bool]) -> list[bool]:
    """In a long text, a lone line of numbers is not worth a search for its header."""
    found = [False] * len(rows)
    for index, following in pairwise(index for index, row in enumerate(rows) if row):
        found[index] = is_data[index] and is_data[following]
    return found


def _with_one_note(row: list[str]) -> list[str]:
    """Words after the numbers make one cell."""
    last = max(index for index, cell in enumerate(row) if is_number(cell))
    return [*row[: last + 1], " ".join(row[last + 1 :])]


def _is_data(row: list[str]) -> bool:
    numbers = list(map(is_number, row))
    if any(numbers) and not all(numbers):
        numbers = [
            is_it or is_ditto(cell) or is_formula_error(cell)
            for is_it, cell in zip(numbers, row, strict=True)
        ]
    if 2 * sum(numbers) > len(row) or numbers[:2] == [True, True]:
        return True
    return len(row) > 2 and all(map(is_number, row[-2:])) and _starts_with_name(row)


def _starts_with_name(row: list[str]) -> bool:
    """As in ``VES 1``."""
    return row[1].isdigit() and read_heading(row[0]).role == "station"


def _aligned(line: str, row: list[str], full_line: str, full_row: list[str]) -> list[int] | None:
    """The columns that the cells stand under, if the file is laid out in fixed widths."""
    if not _WIDE_GAP.search(line):
        return None
    starts, ends = zip(*_spans(full_line, full_row), strict=True)
    places: list[int] = []
    for start, end in _spans(line, row):
        under = range(bisect_right(ends, start), bisect_left(starts, end))
        if len(under) != 1 or [under[0]] == places[-1:]:
            return None
        places += under
    return places


def _spans(line: str, row: list[str]) -> Iterator[tuple[int, int]]:
    """Where each cell starts and ends, even one of several words."""
    line, end = line.expandtabs(), 0
    for cell in row:
        words = cell.split() or [""]
        start = end = line.find(words[0], end)
        for word in words:
            end = line.find(word, end) + len(word)
        yield start, end


def _likeliest_places(row: list[str], above: list[str], width: int) -> list[int]:
    """The columns, in order, in which the numbers are nearest to those above them."""
    if width > _WIDEST_GUESS:
        return list(range(len(row)))
    upper = [read_number(cell).value for cell in [*above, *[""] * width][:width]]

    def distance(cell: str, column: int) -> float:
        value, other = read_number(cell).value, upper[column]
        return abs(math.log(value) - math.log(other)) if value > 0 and other > 0 else 2.0

    table = [[distance(cell, column) for column in range(width)] for cell in row]
    choices = combinations(range(width), len(row))
    return list(min(choices, key=lambda places: sum(map(list.__getitem__, table, places))))


def _placed(row: list[str], places: list[int]) -> list[str]:
    cells = dict(zip(places, row, strict=True))
    return [cells.get(column, "") for column in range(max(places) + 1)]


def _text_cells(line: str, line_below: str, below: list[str], usual_width: int) -> list[str]:
    """`below` is the row of numbers that follows closely, if one does."""
    words = line.split()
    spaced = [cell.strip('"') for cell in _WIDE_GAP.split(line.strip())] if words else []
    if not below or len(words) > _LONGEST_HEADING * max(usual_width, len(below)):
        return spaced
    if len(spaced) == 1 and _is_title(words, below):
        return spaced
    # Names or units may stand over only some of the columns.
    is_indented = 1 < len(spaced) < len(below) and line[0].isspace()
    places = _aligned(line, spaced, line_below, below) if is_indented else None
    if places and places[0]:
        return _placed(spaced, places)
    # The first row is the fullest where a value is written only as it changes.
    return _header_cells(line, len(below) if len(spaced) == len(below) > 1 else usual_width)


def _is_title(words: list[str], below: list[str]) -> bool:
    """“Site A” names no columns, nor does a line over a count of the readings."""
    roles = [read_heading(word).role for word in words[:_LONGEST_HEADING]]
    is_named = roles[0] == Role.STATION and len(below) < 4
    return (is_named or len(below) == 1) and not {*roles} & {*MEASURED, Role.AB2, Role.AZIMUTH}


def _header_cells(line: str, width: int) -> list[str]:
    words = [word.strip('"') for word in _HEADER_WORD.findall(line)]
    if all(map(is_unit, words)):
        return words
    spaced = [cell.strip('"') for cell in _WIDE_GAP.split(line.strip())]
    if len(spaced) == width or ":" in line or "=" in line:
        return spaced
    grouped = _grouped(words)
    if len(grouped) == width - 1 and key_of(words[0]) in ("no", "n", "nr", "id", "num"):
        # These also stand within headings, as in “Station no”, but first they are a column.
        grouped = [words[0], *_grouped(words[1:])]
    if len(grouped) != width and len(words) == width:
        return words
    is_prose = len(grouped) < width and any(word.endswith(",") for word in words)
    known = 0 if is_prose else sum(read_heading(cell).role is not None for cell in grouped)
    return grouped if len(grouped) == width or known > 1 else spaced


def _grouped(words: list[str]) -> list[str]:
    """Words joined into the longest runs that each read as one heading."""
    cells: list[str] = []
    start = 0
    while start < len(words):
        stop = start + 1
        for end in range(start + 2, min(start + _LONGEST_HEADING, len(words)) + 1):
            heading = read_heading(" ".join(words[start:end]))
            if heading.role and not heading.label:
                stop = end
        cell = " ".join(words[start:stop])
        follows_station = cells and cell.isdigit() and read_heading(cells[-1]).role == "station"
        if cells and (cell.startswith(("(", "[")) or follows_station):
            cells[-1] += f" {cell}"
        else:
            cells.append(cell)
        start = stop
    return cells
