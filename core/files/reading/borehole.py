"""A borehole log from a table of depths and lithology."""

import math
import re
from dataclasses import replace
from functools import reduce
from os import PathLike
from pathlib import Path

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_READINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Borehole, LogInterval
from stratohm.core.files.reading.formats import workbook
from stratohm.core.files.reading.formats.data_file import DataFile
from stratohm.core.files.reading.formats.delimited import text_grid
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.limits import checked_lines
from stratohm.core.files.reading.options import AUTOMATIC, Role
from stratohm.core.files.reading.reader import refusal
from stratohm.core.files.reading.refusals import Question
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.numbers import read_number
from stratohm.core.files.reading.words.vocabulary import find_unit

_INTERVAL = re.compile(r"([0-9][0-9.,]*)\s*(?:[-–—~]|to|à|a)\s*([0-9].*)")
_LEADING_NUMBERS = re.compile(r"\s*((?:[0-9][-–0-9.,]*\s+)+)(.*)")
_DEPTHS = ("top", "base", "depth", "thickness")
_HEADER_WITHIN = 60  # rows
_Columns = dict[str, tuple[int, float]]
"""By role, a column and the size of its unit."""


def read_borehole(path: str | PathLike[str]) -> Borehole:
    """Raises InputError, naming the file, the place and the cause."""
    path = Path(path)
    try:
        file = DataFile(path)
        contents = workbook.read(file)
        while contents and contents.rest:
            contents = contents.rest.whole()
        grids = contents.grids if contents else [_grid(checked_lines(file.whole().text))]
        for find in (_headed, _bare):
            for grid in grids:
                if found := find(grid):
                    return _log(grid, *found, path.stem)
        raise InputError(Message("log_file.no_table"))
    except InputError as error:
        raise refusal(str(path), error) from None


def _grid(text: str) -> Grid:
    """Descriptions are full of spaces and commas, so a header's separator is the surest."""
    for line in text.splitlines()[:_HEADER_WITHIN]:
        for separator in "\t;,|":
            roles = {read_heading(cell, "log").role for cell in line.split(separator)}
            if "lithology" in roles and roles & {*_DEPTHS}:
                return text_grid(text, replace(AUTOMATIC, separator=separator))[0]
    grid = text_grid(text, AUTOMATIC)[0]
    if grid.separator != " ":
        return grid
    lines = (_LEADING_NUMBERS.match(line) or line for line in text.splitlines())
    tabbed = (
        re.sub(r"\s+(?![(\[])", "\t", line.strip())
        if isinstance(line, str)
        else "\t".join([*line[1].split(), line[2]])
        for line in lines
    )
    return text_grid("\n".join(tabbed), replace(AUTOMATIC, separator="\t"))[0]


def _headed(grid: Grid) -> tuple[int, _Columns] | None:
    """The first row under the header, and the columns."""
    for row in range(min(grid.height, _HEADER_WITHIN)):
        columns: _Columns = {}
        size = 1.0
        for column in range(grid.width):
            # "Depth (ft)" may stand over "From" and "To", and a unit under either.
            for part in range(row, min(row + 2, grid.height)):
                text = grid.text(part, column) if grid.worded[part, column] else ""
                heading = read_heading(text, "log")
                unit = heading.unit or find_unit(text, "depth")
                size = unit.size if unit else size
                is_header = part == row or (
                    not grid.numeric[part].any() and heading.role in _DEPTHS
                )
                if heading.role and is_header and read_heading(text).role != Role.ELEVATION:
                    columns.setdefault(heading.role, (column, size))
        if "lithology" in columns and columns.keys() & _DEPTHS:
            return row + 1, {
                role: (at, own if own != 1 else size) for role, (at, own) in columns.items()
            }
    return None


def _bare(grid: Grid) -> tuple[int, _Columns] | None:
    """Rows of one or two depths and then words, with no header."""
    for row in range(min(grid.height, _HEADER_WITHIN)):
        cells = list(grid.texts(row))
        if len(cells) > 1 and not math.isnan(_ends(grid, row, cells[0])[1]):
            roles = ("top", "base") if grid.numeric[row, cells[1]] else ("depth",)
            if len(cells) <= len(roles) or grid.numeric[row, cells[len(roles)]]:
                return None
            return row, {
                role: (at, 1.0) for role, at in zip((*roles, "lithology"), cells, strict=False)
            }
    return None


def _ends(grid: Grid, row: int, column: int, size: float = 1.0) -> tuple[float, float]:
    """Both ends of “2–5.5” in metres; for one number, NaN and it."""
    parts = _INTERVAL.fullmatch(grid.text(row, column)) if grid.worded[row, column] else None
    last = read_number(parts[2] if parts else grid.text(row, column))
    unit = find_unit(last.unit, "depth")
    size = unit.size if unit else size
    if parts:
        return read_number(parts[1]).value * size, last.value * size
    return math.nan, float(grid.numbers[row, column]) * size


def _log(grid: Grid, start: int, columns: _Columns, name: str) -> Borehole:
    depths = {role: place for role, place in columns.items() if role in _DEPTHS}
    for (_, column), doubt in grid.doubts.items():
        if isinstance(doubt, Question) and any(column == at for at, _ in depths.values()):
            raise doubt
    rows: dict[int, dict[str, tuple[float, float]]] = {}
    for row in range(start, grid.height):
        ends = {role: _ends(grid, row, *place) for role, place in depths.items()}
        if not all(math.isnan(last) for _, last in ends.values()):
            rows[row] = ends
        elif rows and any(re.search(r"\d", grid.text(row, at)[:3]) for at, _ in depths.values()):
            raise InputError(Message("log_file.no_depth", row=grid.row_names([row])))
    if not 0 < len(rows) <= MAX_READINGS:
        raise InputError(Message("log_file.length", most=MAX_READINGS, found=len(rows)))
    if "borehole" in columns:
        names = {grid.text(row, columns["borehole"][0]) for row in rows} - {""}
        if len(names) > 1:
            raise InputError(Message("log_file.several", found=len(names)))
        name = names.pop() if names else name
    return Borehole(name, tuple(_intervals(grid, rows, columns)))


def _intervals(
    grid: Grid, rows: dict[int, dict[str, tuple[float, float]]], columns: _Columns
) -> list[LogInterval]:
    def values(role: str, end: int = 1) -> Floats:
        return np.array([ends.get(role, (math.nan, math.nan))[end] for ends in rows.values()])

    def first_known(*choices: Floats) -> Floats:
        return reduce(lambda known, other: np.where(np.isnan(known), other, known), choices)

    top, depth = first_known(values("top"), values("depth", 0)), values("depth")
    # Depths that start from zero are those of the tops.
    if depth[0] == 0 and np.isnan(top).all():
        top, depth = depth, np.full(len(depth), np.nan)
    thickness = values("thickness")
    from_tops = first_known(top + thickness, np.append(top[1:], np.nan))
    summed = np.cumsum(thickness) if np.isnan(top).all() else np.full(len(top), np.nan)
    base = first_known(values("base"), depth, from_tops, summed)
    top = first_known(top, np.append(0, base[:-1]))

    intervals: list[LogInterval] = []
    for row, upper, lower in zip(rows, top.tolist(), base.tolist(), strict=True):
        column, place = columns["lithology"][0], grid.row_names([row])
        words = grid.text(row, column)
        if math.isnan(lower) and row == max(rows) and intervals and not words:
            break
        if math.isnan(lower):
            raise InputError(Message("log_file.no_base", row=place))
        if not 0 <= upper < lower <= LENGTH_RANGE[1]:
            raise InputError(Message("log_file.upwards", row=place, top=upper, base=lower))
        if intervals and upper < intervals[-1].base - 1e-6:
            raise InputError(Message("log_file.overlap", row=place, top=upper))
        intervals.append(LogInterval(upper, lower, words))
    return intervals
