"""Which way the spacings run. A sheet on which they run across is turned."""

from dataclasses import replace

import numpy as np

from stratohm.core.files.reading.grid.cells import Cell, Grid
from stratohm.core.files.reading.grid.making import make_grid
from stratohm.core.files.reading.layout.tables import Anchor
from stratohm.core.files.reading.options import SPACINGS, Role
from stratohm.core.files.reading.shapes import evenly_spaced, is_count, like_spacings
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.vocabulary import mentions

_ROWS_SEARCHED = 60


def turned(grid: Grid, anchors: list[Anchor], is_across: bool) -> tuple[Grid, list[int]]:
    """With its spacings running down, and any rows of totals that were dropped on the way."""
    if unfolded := _unfolded(grid):
        return unfolded
    if anchors and _is_over_row_of_spacings(grid, anchors[0]):
        return _with_header_at_left(grid, anchors[0]).transposed(), []
    return grid.transposed() if is_across or _runs_across(grid, anchors) else grid, []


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


def _unfolded(grid: Grid) -> tuple[Grid, list[int]] | None:
    """Where each spacing heads several columns, such as R and ρa, and each row is a sounding."""
    for row in np.flatnonzero(
        grid.numeric[: min(_ROWS_SEARCHED, grid.height - 2)].sum(axis=1) >= 3
    ).tolist():
        starts = np.flatnonzero(grid.numeric[row]).tolist()
        width, first = starts[1] - starts[0], starts[0]
        names = [list(grid.texts(row + 1, range(at, at + width)).values()) for at in starts]
        if not (
            len(names[0]) == width > 1
            and names.count(names[0]) == len(names)
            and like_spacings(grid.numbers[row])
        ):
            continue
        titles = [
            text for at in range(max(0, row - 1), row + 1) for text in grid.texts(at).values()
        ]
        title = next((text for text in titles if read_heading(text).role in SPACINGS), None)
        if not title or any(read_heading(text).role in SPACINGS for text in names[0]):
            continue
        rows: list[list[Cell]] = [["Station", title, *grid.numbers[row, starts].tolist()]]
        origins, totals, labels = [row], [], dict[int, str]()
        for at in (at for at in range(row + 2, grid.height) if grid.numeric[at, first:].any()):
            own = grid.texts(at, range(first))
            if any(mentions(text, "rows", "totals") for text in own.values()):
                totals.append(at)
                continue
            labels |= own  # A name stands until the next.
            for step, quantity in enumerate(names[0]):
                cells = (grid.text(at, start + step) for start in starts)
                rows.append([" ".join(labels.values()) * (not step), quantity, *cells])
                origins.append(at)
        folded = make_grid(grid.name, rows)
        return replace(
            folded, is_hidden=grid.is_hidden, origins=(origins, [0, 0, *starts])
        ).transposed(), totals
    return None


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
