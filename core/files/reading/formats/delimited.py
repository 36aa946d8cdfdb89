"""Plain text: CSV and its kin, white-space tables, and pyGIMLi's ``.ves``."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial
from itertools import islice

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.files.reading.formats.data_file import Contents, DataFile, Rest
from stratohm.core.files.reading.formats.thousands import join_thousands
from stratohm.core.files.reading.formats.white_space import split_on_white_space
from stratohm.core.files.reading.grid.cells import Cell, Grid
from stratohm.core.files.reading.grid.making import make_grid
from stratohm.core.files.reading.limits import (
    LARGEST_OPENING,
    check_extent,
    checked_lines,
    count_lines,
    opening_lines,
)
from stratohm.core.files.reading.options import SEPARATORS, ReadOptions
from stratohm.core.files.reading.words.numbers import is_formula_error, is_number

_DOCUMENT = re.compile(r'\s*(<[?!a-zA-Z]|\{\s*"|\[\s*\{|%PDF|\{\\rtf)')
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
# The first part passes over quoted cells, which may run over several lines.
_COMMENT = re.compile(
    r'(?<=[,;\t])"[^"]{0,5000}"(?=[,;\t\n"])|^(#+|//|%)(?![,;\t#]) *(.*)', re.MULTILINE
)
_NUMBERS_IN_LINE = re.compile(r".{0,40}\d[,;\s]{1,20}[\d.]")
_SPACED_DIGITS = re.compile(r"\d+ \d+")
_VES_HEADERS = ("AB/2", "MN/2", "ρa", "Error (fraction)", "Phase", "Phase error")
_OTHER_SEPARATORS = ("，", "；", "،", "؛")
_SAMPLE_LINES = 300
_SAMPLE_WIDTH = 1_000
_CLEAN_SPLIT = 1.5


def read(file: DataFile) -> Contents:
    if _DOCUMENT.match(file.start.text):
        raise InputError(Message("refusal.document"))

    def whole() -> Contents:
        text, remarks = file.whole()
        grid, more = text_grid(checked_lines(text), file.options, file.progress)
        if file.path.suffix.lower() == ".ves" and grid.numeric.sum(axis=1).max(initial=0) in (
            3,
            4,
            6,
        ):
            grid = replace(grid, headers=_VES_HEADERS)
        return Contents([grid], remarks=remarks + more)

    opening = opening_lines(start := checked_lines(file.start.text))
    share = len(opening) / max(len(start), 1) * len(file.head) / file.size
    if share > LARGEST_OPENING and file.is_small:
        return whole()
    height = count_lines(file.pieces())
    grid, _ = text_grid(opening, file.options)
    check_extent(height, grid.width)
    return Contents([grid], rest=Rest(share, whole, partial(_column, file, grid.separator)))


def text_grid(
    text: str, options: ReadOptions, progress: Progress = ignore_progress
) -> tuple[Grid, tuple[Message, ...]]:
    """The grid, with the rows that a spreadsheet would show, and remarks."""
    # pyGIMLi writes a backslash and a t between the names in its header.
    text = text.replace("ab/2\\tmn/2\\t", "ab/2 mn/2 ")
    if any(sign in text for sign in ("#", "//", "%")):
        text = _COMMENT.sub(_uncommented, text)
    separator = options.separator
    if declared := _DECLARED.match(text):
        separator, text = separator or declared[1], text[declared.end() - 1 :]
    separator = separator or _find_separator(text)
    if separator == " ":
        rows, remarks = split_on_white_space(text.split("\n"))
    else:
        check_extent(1, 1, cells=text.count(separator))
        rows, remarks = _split(text, separator), ()
    remarks += _align_header(rows)
    if separator == ",":
        remarks += join_thousands(rows)
    # Equal texts share one object, which matters in a long file.
    shared: dict[str, str] = {}
    cells: list[list[Cell]] = [[shared.setdefault(cell, cell) for cell in row] for row in rows]
    return make_grid("", cells, options.decimal, separator, progress), remarks


def with_lines_split(grid: Grid, options: ReadOptions) -> Grid:
    """A spreadsheet may have left a table unsplit, a line to a cell."""
    columns = np.flatnonzero(grid.filled.any(axis=0)).tolist()
    if len(columns) != 1 or grid.numeric.sum() > grid.worded.sum():
        return grid
    lines = [re.sub("[\r\n]+", " ", grid.text(row, columns[0])) for row in range(grid.height)]
    if sum(bool(_NUMBERS_IN_LINE.match(line)) for line in lines[:_SAMPLE_LINES]) < 3:
        return grid
    split, _ = text_grid("\n".join(lines), options)
    return replace(split, name=grid.name, is_hidden=grid.is_hidden)


def _column(file: DataFile, separator: str, column: int) -> Iterator[list[str]]:
    mark = re.escape(separator)
    cell, gap = (r"\S+", r"[ \t]+") if separator == " " else (rf"[^{mark}\r\n]*", mark)
    pattern = re.compile(rf"\n *(?:{cell}{gap}){{{column}}}({cell})")
    return (pattern.findall("\n" + piece.decode("latin-1")) for piece in file.pieces())


def _align_header(rows: list[list[str]]) -> tuple[Message, ...]:
    """R writes no header for its column of row numbers."""
    header, *body = [row for row in rows if row] or [[]]
    is_numbered = len(body) > 4 and all(
        len(row) == len(header) + 1 and row[0] == str(number) and is_number(row[-1])
        for number, row in enumerate(body, 1)
    )
    if not is_numbered or len(header) < 2 or any(map(is_number, header)):
        return ()
    header.insert(0, "No.")
    return (Message("assumed.row_numbers"),)


def _uncommented(comment: re.Match[str]) -> str:
    """A header or a note behind a comment sign is kept. A row of numbers keeps its sign too, for
    only the table can tell a reading that was struck out from a station called “#2”."""
    if comment[1] is None or is_formula_error(re.split(r"[\s,;]", comment[0])[0]):
        return comment[0]
    words = re.split(r"[\s,;]+", comment[2].strip())
    is_of_numbers = 2 * sum(map(is_number, words)) > len(words)
    return comment[1] * is_of_numbers + comment[2].replace("\\t", " ")


def _split(text: str, separator: str) -> list[list[str]]:
    def cells(source: str) -> list[list[str]]:
        reader = csv.reader(
            io.StringIO(source), delimiter=separator, skipinitialspace=True, strict=True
        )
        return [[cell.strip() for cell in row] for row in reader]

    mark = re.escape(separator)
    ditto = re.compile(rf'(?<![^{mark}\n]) *" *(?![^{mark}\n])')
    # Two ditto marks would pair up as quotes, around a separator or the rest of their row.
    swallowed = re.compile(rf"[{mark}\n][-\d., ]*(?:[{mark}\n]|\Z)")
    with suppress(csv.Error, ValueError):
        rows = cells(text)
        marks = list(islice(ditto.finditer(text), 2)) if '"' in text else []
        if len(marks) < 2 or not swallowed.match(text[marks[0].end() : marks[1].start()][:200]):
            return rows
    # A stray quotation mark must not swallow the lines after it.
    rows = []
    for line in ditto.sub("〃", text).split("\n"):
        try:
            rows += cells(line) or [[]]
        except (csv.Error, ValueError):
            rows.append([cell.strip().strip('"') for cell in line.split(separator)])
    return rows


def _find_separator(text: str) -> str:
    """The one that leaves the most lines with numbers standing cleanly in their own cells."""
    starts = (line[:_SAMPLE_WIDTH] for line in text[:1_000_000].split("\n"))
    lines = list(islice(filter(re.compile(r"\d").search, starts), _SAMPLE_LINES))
    sample, scores = "\n".join(lines), {}
    is_numeric, is_crowded = cache(is_number), cache(_is_crowded)
    for separator in (*SEPARATORS.values(), *filter(sample.count, _OTHER_SEPARATORS)):
        if separator == " ":
            rows = [line.replace('"', " ").split() for line in lines]
        else:
            rows = _split(sample, separator)
        clean = crowded = 0
        for row in rows:
            numbers = sum(map(is_numeric, row))
            clean += (numbers >= 2) + (numbers >= 1 and len(row) >= 2)
            crowded += sum(map(is_crowded, row))
            # “5 728,1” is two numbers: those who part thousands by spaces write a decimal comma.
            crowded += separator == "," and any(map(_SPACED_DIGITS.fullmatch, row))
        # Spaces also part the numbers out of names and titles, which are no readings.
        is_telling = separator not in " ," and not crowded
        scores[separator] = (clean - crowded) * (_CLEAN_SPLIT if is_telling else 1)
    return max(scores, key=lambda separator: scores[separator])


def _is_crowded(cell: str) -> bool:
    """Whether a cell looks like several numbers that another separator would have parted."""
    if cell in SEPARATORS.values():
        return True
    parts = re.split(r"[\s;|]+", cell)
    if len(parts) == 1:
        return cell.endswith(",") and is_number(cell)
    return not is_number(cell) and sum(map(is_number, parts)) > max(1, len(parts) / 3)
