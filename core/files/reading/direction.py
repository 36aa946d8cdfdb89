"""Which way the spacings run. A sheet on which they run across is turned."""

from dataclasses import replace

import numpy as np

from stratohm.core.files.reading.grid import Grid
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.options import SPACINGS, Role
from stratohm.core.files.reading.patterns import evenly_spaced, is_count, like_spacings
from stratohm.core.files.reading.tables import Anchor, spacing_headers

_ROWS_SEARCHED = 60


def turned(grid: Grid, across: bool | None) -> Grid:
    """With its spacings running down. `across` is the user's choice, if any."""
    if across is False:
        return grid
    anchors = spacing_headers(grid)
    if anchors and _is_over_row_of_spacings(grid, anchors[0]):
        return _with_header_at_left(grid, anchors[0]).transposed()
    return grid.transposed() if across or _runs_across(grid, anchors) else grid


def is_bare_and_wide(grid: Grid) -> bool:
    height, width = (int((grid.numeric.sum(axis=axis) > 1).sum()) for axis in (1, 0))
    return width > max(6, 2 * height) and not (grid.worded.sum(axis=1) > width / 2).any()


def _runs_across(grid: Grid, anchors: list[Anchor]) -> bool:
    """Whether a row of spacings follows a word such as “AB/2” or “Station” at its left."""
    for row in np.flatnonzero(grid.numeric.sum(axis=1) >= 3)[:_ROWS_SEARCHED].tolist():
        if anchors and row > anchors[0].row:
            break
        first = int(np.argmax(grid.numeric[row]))
        roles = {read_heading(text).role for text in grid.texts(row, range(first)).values()}
        if not like_spacings(grid.numbers[row]):
            continue
        if anchors:
            # With numbers both ways, the even steps are the stations or azimuths.
            beneath = grid.numbers[anchors[0].start :, anchors[0].columns[0]]
            is_listing = evenly_spaced(beneath) or not like_spacings(beneath)
            if row == anchors[0].row and is_listing and not evenly_spaced(grid.numbers[row]):
                return True
        elif roles & {*SPACINGS, Role.STATION, Role.AZIMUTH} and not is_count(grid.numbers[row]):
            return True
    return False


def _is_over_row_of_spacings(grid: Grid, anchor: Anchor) -> bool:
    """Whether the header is merged over the spacings, with the stations or azimuths to its left."""
    column, row = anchor.columns[0], anchor.start
    return bool(
        column
        and row + 1 < grid.height
        and not grid.filled[anchor.row, column + 1 :].any()
        and not grid.filled[row, :column].any()
        and grid.filled[row + 1, :column].any()
        and like_spacings(grid.numbers[row])
    )


def _with_header_at_left(grid: Grid, anchor: Anchor) -> Grid:
    column = anchor.columns[0]
    left = int(np.argmax(grid.filled[anchor.start + 1]))
    cells, filled = list(grid.cells), grid.filled.copy()
    for row, at, text in (
        (anchor.start, left, grid.text(anchor.row, column)),
        (anchor.row, column, ""),
    ):
        cells[row] = [*cells[row][:at], text, *cells[row][at + 1 :]]
        filled[row, at] = bool(text)
    return replace(grid, cells=cells, filled=filled)
