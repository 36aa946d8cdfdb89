"""Where on a sheet the tables are. A header that names a spacing anchors each."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Bools, Ints
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.layout.bodies import body_of, tables_among
from stratohm.core.files.reading.layout.kinds import kind_of, with_neighbours
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import INNER, MEASURED, SPACINGS, Role
from stratohm.core.files.reading.shapes import is_count
from stratohm.core.files.reading.words.captions import facts_in, is_key
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.vocabulary import is_unit

_HEADER_ROWS = 4
_MOST_BANDS = 6  # of numbers, parted by other columns, that are each tried as another table


@dataclass(frozen=True)
class Anchor:
    """A header row that names a spacing, the columns where it does, and the first row of data."""

    row: int
    columns: tuple[int, ...]
    start: int


def spacing_headers(grid: Grid) -> list[Anchor]:
    return _anchors(grid, range(grid.width), spacing_column=True)


def headed_tables(grid: Grid, anchors: list[Anchor]) -> list[Table]:
    """`anchors` are its `spacing_headers`."""
    if not anchors and not grid.across:
        return _tables(grid, range(grid.width), _anchors(grid, range(grid.width), False))
    bands = _bands(grid, anchors)
    if len(bands) == 1:
        return _tables(grid, bands[0], anchors)
    return [table for band in bands for table in _tables(grid, band, _anchors(grid, band, True))]


def bare_tables(grid: Grid) -> list[Table]:
    """The rows of numbers on a sheet where no header names a spacing."""
    edges = np.flatnonzero(np.diff(grid.numeric.any(axis=0), prepend=False, append=False)).tolist()
    bands = list(map(range, edges[::2], edges[1::2]))
    neighbours = {}
    for band in bands if 1 < len(bands) <= _MOST_BANDS else ():
        for table in _bare_tables(grid.keeping(_columns_in(grid, [band]))):
            if len(table.rows) and (kind := kind_of(table, band)):
                neighbours[band] = kind
    if not 0 < len(neighbours) < len(bands):
        return _bare_tables(grid)
    rest = grid.keeping(~_columns_in(grid, neighbours))
    return [replace(table, neighbours=neighbours) for table in _bare_tables(rest)]


def _columns_in(grid: Grid, bands: Iterable[range]) -> Bools:
    return np.isin(np.arange(grid.width), [column for band in bands for column in band])


def _bare_tables(grid: Grid, may_look_above: bool = True) -> list[Table]:
    counts = grid.numeric.sum(axis=1)
    if not (counts >= 2).any():
        return []
    usual = np.flatnonzero(grid.numeric[counts >= 2].mean(axis=0) > 0.5)
    full = grid.numeric[:, usual].sum(axis=1) >= max(2, len(usual) - 1)
    full &= ~grid.worded[:, usual[:1]].any(axis=1)
    if not full.any():
        return []
    start, columns = int(np.argmax(full)), range(grid.width)
    header = [
        row
        for row in range(max(0, start - 2 * _HEADER_ROWS), start)
        if _could_be_header(grid, row, usual)
    ]
    if header[-2:] == [start - 2, start - 1] and _holds_units(grid, start - 1):
        header.pop()
    anchor = Anchor(header[-1] if header else start, tuple(usual[:2].tolist()), start)
    tables = _tables(grid, columns, [anchor], recognised=False)
    # A longer table of another kind must not hide the readings over it.
    is_above = np.arange(grid.height) < anchor.row
    if (
        may_look_above
        and (counts[is_above] >= 2).sum() > 3
        and len(tables[0].rows)
        and kind_of(tables[0], columns)
    ):
        return [*_bare_tables(grid.keeping(is_above[:, None]), False), *tables]
    return tables


def _holds_units(grid: Grid, row: int) -> bool:
    """Whether a row gives only the units of the headers over it, where A is no spacing."""
    columns = np.flatnonzero(grid.worded[row]).tolist()
    return (
        bool(row and len(columns) > 1 and grid.worded[row - 1, columns].sum() > 1)
        and 4 * sum(is_unit(grid.text(row, column)) for column in columns) > 3 * len(columns) - 3
        and grid.text(row, columns[0]) != "a"
    )


def _could_be_header(grid: Grid, row: int, usual: Ints) -> bool:
    if grid.worded[row, usual].sum() >= max(2, len(usual) / 2):
        return True
    corner = read_heading(grid.text(row, usual[0])).role
    return corner in (Role.STATION, Role.AZIMUTH) and bool(grid.filled[row, usual].all())


def _anchors(grid: Grid, columns: range, spacing_column: bool) -> list[Anchor]:
    """Without `spacing_column`, those of tables whose spacings are in captions or headers."""
    by_row: dict[int, dict[int, int]] = {}
    is_worded = grid.worded[:, columns.start : columns.stop].any(axis=0)
    for column in (columns.start + np.flatnonzero(is_worded)).tolist():
        filled = np.flatnonzero(grid.filled[:, column])
        numbers = np.flatnonzero(grid.numeric[filled, column])
        words = np.flatnonzero(grid.worded[filled[: numbers[-1] if len(numbers) else 0], column])
        following = numbers[np.searchsorted(numbers, words)]
        near = following - words <= _HEADER_ROWS
        for row, start in zip(filled[words[near]], filled[following[near]], strict=True):
            names = _names_spacing if spacing_column else _stands_for_spacing
            if names(grid, row, column) and _is_header(grid, row, column):
                by_row.setdefault(int(row), {})[column] = int(start)
    by_start: dict[int, Anchor] = {}
    last: Anchor | None = None
    for row, starts in sorted(by_row.items()):
        # A station may be called "a", but its row has a spacing in the usual place.
        if last and grid.numeric[row, last.columns[0]] and grid.worded[last.row, min(starts)]:
            continue
        last = anchor = Anchor(row, tuple(starts), min(starts.values()))
        rival = by_start.get(anchor.start)
        if rival is None or _known_words(grid, row) >= _known_words(grid, rival.row):
            by_start[anchor.start] = anchor
    return sorted(by_start.values(), key=lambda anchor: anchor.row)


def _names_spacing(grid: Grid, row: int, column: int) -> bool:
    heading = read_heading(grid.text(row, column))
    return heading.role in (*SPACINGS, Role.ELECTRODE_A) and heading.value is None


def _stands_for_spacing(grid: Grid, row: int, column: int) -> bool:
    """“Azimuth” does, and “AB/2 = 10” beside another such header."""
    pair = [read_heading(text) for text in grid.texts(row, range(column, column + 2)).values()]
    if pair[0].value is None:
        return pair[0].role == Role.AZIMUTH
    return len(pair) == 2 and all(each.role in SPACINGS and each.value for each in pair)


def _is_header(grid: Grid, row: int, column: int) -> bool:
    """Rather than a title, or a key with its value."""
    if grid.row_counts[row] < 2:
        return (
            row + 1 < grid.height
            and grid.worded[row + 1].any()
            and len(grid.text(row, column)) < 12
        )
    if is_unit(grid.text(row, column)) and _holds_units(grid, row):
        return False
    beside = grid.numeric[row, column + 1 : column + 3].tolist()
    return beside not in ([True], [True, False]) and not grid.text(row, column).endswith("=")


def _known_words(grid: Grid, row: int) -> int:
    texts = grid.texts(row).values()
    headings = [read_heading(text) for text in texts if not is_unit(text) or text == "a"]
    return sum(
        (1 + (heading.role in SPACINGS[:-1])) * (1 + (not heading.label))
        for heading in headings
        if heading.role in (*SPACINGS, *MEASURED, *INNER, Role.AZIMUTH)
    )


def _bands(grid: Grid, anchors: list[Anchor]) -> list[range]:
    """The sheet cut at empty columns, where the tables either side begin on different rows."""
    rows_of: dict[int, set[int]] = {}
    for anchor in anchors:
        for column in anchor.columns:
            rows_of.setdefault(column, set()).add(anchor.row)
    has_numbers, cuts = grid.numeric.sum(axis=0) > 0, [0]
    for left, right in pairwise(sorted(rows_of)):
        gaps = left + np.flatnonzero(~has_numbers[left:right])
        if rows_of[left] != rows_of[right] and len(gaps):
            cuts.append(int(gaps[0]) + 1)
    return [range(*pair) for pair in pairwise([*cuts, grid.width])]


def _tables(
    grid: Grid, columns: range, anchors: list[Anchor], recognised: bool = True
) -> list[Table]:
    kept = anchors[:1]
    for anchor in anchors[1:]:
        # A word among the readings of a table does not start another.
        if anchor.row > kept[-1].start and not grid.numeric[anchor.row, kept[-1].columns[0]]:
            kept.append(anchor)
    tables: list[Table] = []
    written = grid.filled[:, columns.start : columns.stop].sum(axis=1) > 0
    top = 0
    for index, anchor in enumerate(kept):
        is_last = index + 1 == len(kept)
        stop = grid.height if is_last else kept[index + 1].row
        header, leading, start = _header(grid, columns, anchor)
        rows, between, foreign = body_of(
            grid, columns, anchor.row, anchor.columns, range(start, stop)
        )
        end = int(rows[-1]) + 1 if len(rows) else start
        # Text that touches a table is its footnote, if a gap parts it from the next.
        gaps = np.flatnonzero(~written[end:stop])
        is_parted = len(gaps) and written[end + gaps[0] : stop].any()
        foot = stop if is_last else end + int(gaps[0]) if is_parted else end
        around = [row for row in (*range(top, anchor.row), *range(end, foot)) if written[row]]
        others = {*foreign, *tables_among(grid, columns, around)}
        above = (*(row for row in around if row < anchor.row and row not in others), *leading)
        below = tuple(row for row in around if row >= end and row not in others)
        is_one_of_many = len(kept) > 1 or bool(between)
        table = Table(
            grid,
            columns,
            header,
            rows,
            above,
            between,
            below,
            tuple(sorted(others)),
            {},
            recognised,
            is_one_of_many,
        )
        tables.append(with_neighbours(table, anchor.columns) if recognised and len(rows) else table)
        top = max(foot, max(foreign, default=0) + 1)
    return tables


def _header(grid: Grid, columns: range, anchor: Anchor) -> tuple[tuple[int, ...], list[int], int]:
    """The header's rows, the captions between it and the readings, and where those start."""
    header = [anchor.row] if anchor.row < anchor.start else []
    captions: list[int] = []
    for row in range(anchor.row + 1, anchor.start):
        if texts := grid.texts(row, columns):
            column, text = next(iter(texts.items()))
            if _is_mistyped_reading(grid, row, anchor):
                return tuple(header), captions, row
            heading = read_heading(text)
            is_length = heading.role in (*SPACINGS, *INNER, Role.IGNORE)
            has_value = (
                heading.value is not None or grid.numeric[row, column + 1 : column + 2].any()
            )
            continues = is_unit(text) or (is_length and not has_value)
            (header if continues or column > anchor.columns[0] else captions).append(row)
    # Printed forms number their columns in a row under the header.
    first = grid.numbers[anchor.start, columns.start : columns.stop]
    return tuple(header), captions, anchor.start + bool(header and is_count(first))


def _is_mistyped_reading(grid: Grid, row: int, anchor: Anchor) -> bool:
    """Whether the row is like the first of the readings in all but its spacing."""
    differing = np.flatnonzero(grid.numeric[row] != grid.numeric[anchor.start]).tolist()
    numbers, spacing = np.flatnonzero(grid.numeric[row]), grid.text(row, anchor.columns[0])
    if differing != [anchor.columns[0]] or not len(numbers):
        return False
    if spacing:
        return not (is_unit(spacing) or is_key(spacing) or facts_in([[spacing]]))
    # Under merged or repeated headers, numbers may instead be labels.
    headers = [grid.text(anchor.row, column) for column in numbers.tolist()]
    return len({*headers} - {""}) == len(headers)
