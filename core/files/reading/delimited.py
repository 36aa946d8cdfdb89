"""From text to a grid of cells."""

import csv
import io
import re
from collections import Counter

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.files.reading.cell_numbers import is_number, make_grid
from stratohm.core.files.reading.grid import Cell, Grid
from stratohm.core.files.reading.options import SEPARATORS, ReadOptions
from stratohm.core.files.reading.sizes import MAX_CELLS
from stratohm.core.files.reading.white_space import split_on_white_space

_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*\n', re.IGNORECASE)
# The first part passes over quoted cells, which may run over several lines.
_COMMENT = re.compile(
    r'(?<=[,;\t])"[^"]{0,5000}"(?=[,;\t\n"])|' r"^(?:#+|//|%)(?![,;\t]|DIV|N/A|VALUE|REF) *(.*)",
    re.MULTILINE,
)
_NUMBERS_IN_LINE = re.compile(r".{0,40}\d[,;\s]{1,20}[\d.]")
_SPACED_DIGITS = re.compile(r"\d+ \d+")
_SAMPLE_LINES = 300
_SAMPLE_WIDTH = 1_000
_CLEAN_SPLIT = 1.5


def text_grid(
    text: str, options: ReadOptions, progress: Progress = ignore_progress
) -> tuple[Grid, list[str]]:
    """The grid, with one row for each line, and remarks. Lines end in a line feed alone."""
    # pyGIMLi writes a backslash and a t between the names in its header.
    text = text.replace("ab/2\\tmn/2\\t", "ab/2 mn/2 ")
    text = _COMMENT.sub(_uncommented, text)
    separator = options.separator
    if declared := _DECLARED.match(text):
        separator, text = separator or declared[1], text[declared.end() - 1 :]
    separator = separator or _find_separator(text)
    if separator != " " and text.count(separator) > MAX_CELLS:
        raise InputError(f"it has more than the limit of {MAX_CELLS:,} cells")
    remarks: list[str] = []
    if separator == " ":
        rows, remarks = split_on_white_space(text.split("\n"))
    else:
        rows = _split(text, separator)
    remarks += _align_header(rows)
    # Equal texts share one object, which matters in a long file.
    shared: dict[str, str] = {}
    cells: list[list[Cell]] = [[shared.setdefault(cell, cell) for cell in row] for row in rows]
    return make_grid("", cells, options.decimal, separator, progress), remarks


def lines_in_cells(grid: Grid) -> str:
    """The text of a table that a spreadsheet left unsplit, a line to a cell; else nothing."""
    columns = np.flatnonzero(grid.filled.any(axis=0)).tolist()
    if len(columns) != 1 or grid.numeric.sum() > grid.worded.sum():
        return ""
    lines = [
        grid.text(row, columns[0]).replace("\n", " ").replace("\r", "")
        for row in range(grid.height)
    ]
    is_table = sum(bool(_NUMBERS_IN_LINE.match(line)) for line in lines[:_SAMPLE_LINES]) > 2
    return "\n".join(lines) if is_table else ""


def _align_header(rows: list[list[str]]) -> list[str]:
    """R writes no header for its column of row numbers. Gives a remark if one had to be added."""
    header, *body = [row for row in rows if row] or [[]]
    is_numbered = len(body) > 4 and all(
        len(row) == len(header) + 1 and row[0] == str(number) and is_number(row[-1])
        for number, row in enumerate(body, 1)
    )
    if not is_numbered or len(header) < 2 or any(map(is_number, header)):
        return []
    header.insert(0, "No.")
    return ["The header is one name short, so the first column was taken as a count of the rows."]


def _uncommented(comment: re.Match[str]) -> str:
    """A header or a note behind a comment sign is kept, but a reading put there is not."""
    if comment[1] is None:
        return comment[0]
    words = re.split(r"[\s,;]+", comment[1].strip())
    is_reading = 2 * sum(map(is_number, words)) > len(words)
    return "" if is_reading else comment[1].replace("\\t", " ")


def _split(text: str, separator: str) -> list[list[str]]:
    def cells(source: str, *, quoted: bool) -> list[list[str]]:
        reader = csv.reader(
            io.StringIO(source),
            delimiter=separator,
            skipinitialspace=True,
            quoting=csv.QUOTE_MINIMAL if quoted else csv.QUOTE_NONE,
            strict=True,
        )
        return [[cell.strip() for cell in row] for row in reader]

    try:
        return cells(text, quoted=True)
    except (csv.Error, ValueError):
        # A stray quotation mark must not swallow the lines after it.
        rows = []
        for line in text.split("\n"):
            try:
                rows += cells(line, quoted=True) or [[]]
            except (csv.Error, ValueError):
                rows.append([cell.strip().strip('"') for cell in line.split(separator)])
        return rows


def _find_separator(text: str) -> str:
    """The one that leaves the most lines with numbers standing cleanly in their own cells."""
    starts = (line[:_SAMPLE_WIDTH] for line in text[:1_000_000].split("\n"))
    lines = [line for line in starts if re.search("[0-9]", line)]
    del lines[_SAMPLE_LINES:]
    scores: dict[str, float] = {}
    for separator in SEPARATORS.values():
        if separator == " ":
            rows = [line.replace('"', " ").split() for line in lines]
        else:
            rows = _split("\n".join(lines), separator)
        tally: Counter[str] = Counter()
        for row in rows:
            numbers = sum(map(is_number, row))
            tally["readings"] += numbers >= 2
            tally["split"] += numbers >= 1 and len(row) >= 2
            tally["crowded"] += sum(map(_is_crowded, row))
            # “5 728,1” is two numbers: those who part thousands by spaces write a decimal comma.
            tally["crowded"] += separator == "," and any(map(_SPACED_DIGITS.fullmatch, row))
        scores[separator] = tally["readings"] + tally["split"] - tally["crowded"]
        if separator not in " ," and not tally["crowded"]:
            # Spaces also part the numbers out of names and titles, which are no readings.
            scores[separator] *= _CLEAN_SPLIT
    return max(scores, key=lambda separator: scores[separator])


def _is_crowded(cell: str) -> bool:
    """Whether a cell looks like several numbers that another separator would have parted."""
    if cell in SEPARATORS.values():
        return True
    parts = re.split(r"[\s;|]+", cell)
    if len(parts) == 1:
        return cell.endswith(",") and is_number(cell)
    return not is_number(cell) and sum(map(is_number, parts)) > max(1, len(parts) / 3)
