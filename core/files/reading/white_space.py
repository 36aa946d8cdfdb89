"""Columns parted only by white space, where headers hold spaces and blank cells leave no trace."""

import math
import re
from collections import Counter
from itertools import combinations

from stratohm.core.files.reading.cell_numbers import is_number, read_number
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.vocabulary import is_unit, key_of

_WORD = re.compile(r'"[^"]*"|\S+')
_HEADER_WORD = re.compile(r'"[^"]*"|(?:[^\s(\[]|[(\[][^)\]]{0,30}[)\]]|[(\[])+')
_TRAILING_COMMENT = re.compile(r"(?<=\d)\s+(?:#|!|//)(?:\s.*|[a-z].*)")
_WIDE_GAP = re.compile(r"\s{2,}|\t")
_LONGEST_HEADING = 6  # words
_WIDEST_GUESS = 12  # columns


def split_on_white_space(lines: list[str]) -> tuple[list[list[str]], list[str]]:
    """The cells of each line, and a remark if blank cells had to be placed."""
    lines = [_TRAILING_COMMENT.sub("", line) for line in lines]
    rows = [[word.strip('"') for word in _WORD.findall(line)] for line in lines]
    is_data = list(map(_is_data, rows))
    for index, row in enumerate(rows):
        if is_data[index] and len(row) > 3 and _starts_with_name(row):
            row[:2] = [" ".join(row[:2])]
        if is_data[index] and not is_number(row[-1]):
            row[:] = _with_one_note(row)
    widths = Counter(len(row) for row, data in zip(rows, is_data, strict=True) if data)
    width = max(widths, key=lambda count: (widths[count] * count, count), default=0)
    guessed: list[int] = []
    full: int | None = None
    for index, row in enumerate(rows):
        if is_data[index] and len(row) == width + 1 and not is_number(row[-1]):
            row.pop()
        if not is_data[index]:
            rows[index] = _header_cells(lines[index], width)
            full = None if row else full
        elif full is None or len(row) >= len(rows[full]):
            full = index
        elif len(row) > 1 and any(read_number(cell).value for cell in row):
            places = _aligned(lines[index], lines[full])
            if places is None or len(places) != len(row):
                places = _likeliest_places(row, rows[index - 1] or rows[full], len(rows[full]))
                guessed.append(index + 1)
            placed = dict(zip(places, row, strict=True))
            rows[index] = [placed.get(column, "") for column in range(max(places) + 1)]
    if not guessed:
        return rows, []
    return rows, [
        f"Line {guessed[0]} and any like it ({len(guessed)} in all) have fewer numbers than the "
        "lines above; each number was put in the column that it most resembles."
    ]


def _with_one_note(row: list[str]) -> list[str]:
    """Words after the numbers make one cell."""
    last = max(index for index, cell in enumerate(row) if is_number(cell))
    return [*row[: last + 1], " ".join(row[last + 1 :])]


def _is_data(row: list[str]) -> bool:
    numbers = list(map(is_number, row))
    if 2 * sum(numbers) > len(row) or numbers[:2] == [True, True]:
        return True
    return len(row) > 2 and all(map(is_number, row[-2:])) and _starts_with_name(row)


def _starts_with_name(row: list[str]) -> bool:
    """As in ``VES 1``."""
    return row[1].isdigit() and read_heading(row[0]).role == "station"


def _aligned(line: str, full: str) -> list[int] | None:
    """The columns that the words stand under, if the file is laid out in fixed widths."""
    if not _WIDE_GAP.search(line):
        return None
    spans = [word.span() for word in _WORD.finditer(full.expandtabs())]
    places = []
    for word in _WORD.finditer(line.expandtabs()):
        under = [
            column
            for column, (start, end) in enumerate(spans)
            if start < word.end() and word.start() < end
        ]
        if len(under) != 1 or under[0] in places:
            return None
        places += under
    return places


def _likeliest_places(row: list[str], above: list[str], width: int) -> list[int]:
    def distance(cell: str, column: int) -> float:
        value = read_number(cell).value
        other = read_number(above[column]).value if column < len(above) else math.nan
        return abs(math.log(value) - math.log(other)) if value > 0 and other > 0 else 2.0

    if width > _WIDEST_GUESS:
        return list(range(len(row)))
    options = combinations(range(width), len(row))
    return list(min(options, key=lambda places: sum(map(distance, row, places))))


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
