"""Where on a sheet the tables are: their headers, their rows and the text around them."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Ints
from stratohm.core.files.reading.captions import facts_in, is_key
from stratohm.core.files.reading.grid import Grid
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.options import MEASURED, POSITIONS, SPACINGS, Role
from stratohm.core.files.reading.patterns import is_count
from stratohm.core.files.reading.vocabulary import is_listed, is_unit, mentions

_HEADER_ROWS = 4
_CAPTION_ROWS = 60


@dataclass(frozen=True, eq=False)
class Table:
    grid: Grid
    columns: range
    header: tuple[int, ...]
    """The row that names the spacing, and any under it. Empty if there is no header."""
    rows: Ints
    """Those that hold readings."""
    above: tuple[int, ...] = ()
    between: tuple[int, ...] = ()
    """Rows of text among the readings."""
    below: tuple[int, ...] = ()
    recognised: bool = True
    """Whether a header names the spacing, or it has to be found from the numbers."""
    is_one_of_many: bool = False

    @cached_property
    def counts(self) -> Ints:
        """How many of the rows are filled, in each column of the sheet."""
        return np.asarray(self.grid.filled[self.rows].sum(axis=0))

    def texts(self, row: int) -> dict[int, str]:
        return self.grid.texts(row, self.columns)


@dataclass(frozen=True)
class Anchor:
    """A header row that names a spacing, the columns where it does, and the first row of data."""

    row: int
    columns: tuple[int, ...]
    start: int


def is_own_table(grid: Grid) -> bool:
    """Stratohm's have one header, in the first row, whatever the soundings are called."""
    return read_heading(grid.text(0, 0)).role == Role.SOUNDING_NUMBER


def spacing_headers(grid: Grid) -> list[Anchor]:
    return _anchors(grid, range(grid.width), spacing_column=True)


def headed_tables(grid: Grid) -> list[Table]:
    anchors = spacing_headers(grid)
    if not anchors and not grid.across:
        return _tables(grid, range(grid.width), _anchors(grid, range(grid.width), False))
    bands = _bands(grid, anchors)
    if len(bands) == 1:
        return _tables(grid, bands[0], anchors)
    return [table for band in bands for table in _tables(grid, band, _anchors(grid, band, True))]


def bare_table(grid: Grid) -> Table | None:
    """The rows of numbers on a sheet where no header names a spacing."""
    counts = grid.numeric.sum(axis=1)
    if not (counts >= 2).any():
        return None
    usual = np.flatnonzero(grid.numeric[counts >= 2].mean(axis=0) > 0.5)
    full = grid.numeric[:, usual].sum(axis=1) >= max(2, len(usual) - 1)
    full &= ~grid.worded[:, usual[:1]].any(axis=1)
    if not full.any():
        return None
    start, columns = int(np.argmax(full)), range(grid.width)
    header = [
        row
        for row in range(max(0, start - 2 * _HEADER_ROWS), start)
        if _could_be_header(grid, row, usual)
    ]
    anchor = Anchor(header[-1] if header else start, tuple(usual[:2].tolist()), start)
    return replace(_tables(grid, columns, [anchor])[0], recognised=False)


def _could_be_header(grid: Grid, row: int, usual: Ints) -> bool:
    if grid.worded[row, usual].sum() >= max(2, len(usual) / 2):
        return True
    corner = read_heading(grid.text(row, usual[0])).role
    return corner in (Role.STATION, Role.AZIMUTH) and bool(grid.filled[row, usual].all())


def _anchors(grid: Grid, columns: range, spacing_column: bool) -> list[Anchor]:
    """Without `spacing_column`, those of tables whose spacings are in captions or headers."""
    by_row: dict[int, dict[int, int]] = {}
    is_own = is_own_table(grid)
    is_worded = grid.worded[:, columns.start : columns.stop].any(axis=0)
    for column in (columns.start + np.flatnonzero(is_worded)).tolist():
        filled = np.flatnonzero(grid.filled[:, column])
        numbers = np.flatnonzero(grid.numeric[filled, column])
        words = np.flatnonzero(grid.worded[filled[: numbers[-1] if len(numbers) else 0], column])
        following = numbers[np.searchsorted(numbers, words)]
        near = (following - words <= _HEADER_ROWS) & ((filled[words] == 0) | (not is_own))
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
    beside = grid.numeric[row, column + 1 : column + 3].tolist()
    return beside not in ([True], [True, False]) and not grid.text(row, column).endswith("=")


def _known_words(grid: Grid, row: int) -> int:
    texts = grid.texts(row).values()
    headings = [read_heading(text) for text in texts if not is_unit(text) or text == "a"]
    return sum(
        (1 + (heading.role in SPACINGS[:-1])) * (1 + (not heading.label))
        for heading in headings
        if heading.role in (*SPACINGS, *MEASURED, Role.MN, Role.MN2, Role.AZIMUTH)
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


def _tables(grid: Grid, columns: range, anchors: list[Anchor]) -> list[Table]:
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
        rows, between = _body(grid, columns, anchor, range(start, stop))
        end = int(rows[-1]) + 1 if len(rows) else start
        # Text that touches a table is its footnote, if a gap parts it from the next.
        gaps = np.flatnonzero(~written[end:stop])
        is_parted = len(gaps) and written[end + gaps[0] : stop].any()
        foot = stop if is_last else end + int(gaps[0]) if is_parted else end
        above = [row for row in range(top, anchor.row) if written[row]][-_CAPTION_ROWS:]
        below = tuple(row for row in range(end, foot) if written[row])
        tables.append(Table(grid, columns, header, rows, (*above, *leading), between, below))
        top = foot
    return [
        replace(table, is_one_of_many=len(tables) > 1 or bool(table.between)) for table in tables
    ]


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
            is_length = heading.role in (*SPACINGS, Role.MN, Role.MN2, Role.IGNORE)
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


def _body(grid: Grid, columns: range, anchor: Anchor, span: range) -> tuple[Ints, tuple[int, ...]]:
    """The rows of readings, and the rows of text among them."""
    window = (slice(span.start, span.stop), slice(columns.start, columns.stop))
    numeric, worded = grid.numeric[window], grid.worded[window]
    spaced = numeric[:, np.subtract(anchor.columns, columns.start)].sum(axis=1) > 0
    of_numbers = numeric[spaced].sum(axis=0) > worded[spaced].sum(axis=0)
    for column, text in grid.texts(anchor.row, columns).items():
        of_numbers[column - columns.start] &= read_heading(text).role != Role.STATION
    counts = (numeric & of_numbers).sum(axis=1)
    is_reading = spaced | (2 * counts >= max(1, of_numbers.sum()))
    doubtful = (worded & of_numbers).any(axis=1) | (worded.any(axis=1) & (counts < 2))
    for index in np.flatnonzero(doubtful).tolist():
        texts = grid.texts(span.start + index, columns)
        if not spaced[index] and len(texts) > 1 and _is_other_header(list(texts.values())):
            is_reading[index:] = False
            break
        first = next(iter(texts))
        if grid.worded[span.start + index, first]:
            stands_out = of_numbers[first - columns.start] or counts[index] < 2
            is_reading[index] &= not (
                stands_out and _is_caption(texts[first], spaced[index] or counts[index] > 1)
            )
    for index in np.flatnonzero(spaced & (grid.filled[window].sum(axis=1) == 1)).tolist():
        is_reading[index] &= not grid.text(span.start + index, anchor.columns[0]).endswith("°")
    # After the last spacing, only an unbroken run of numbers still belongs to the table.
    placed = np.flatnonzero(is_reading & spaced)
    end = int(placed[-1]) + 1 if len(placed) else 0
    while 0 < end < len(span) and is_reading[end]:
        end += 1
    while end > 2 and _is_total(grid, span.start + end - 1, columns):
        end -= 1
    between = np.flatnonzero((numeric | worded)[:end].any(axis=1) & ~is_reading[:end])
    return span.start + np.flatnonzero(is_reading[:end]), tuple((span.start + between).tolist())


def _is_total(grid: Grid, row: int, columns: range) -> bool:
    column, text = next(iter(grid.texts(row, columns).items()), (0, ""))
    return is_listed(text, "rows", "totals") and text != grid.text(row - 1, column)


def _is_caption(text: str, has_numbers: bool) -> bool:
    if is_key(text) or text.endswith((":", "=")) or mentions(text, "rows", "totals"):
        return True
    # With a digit in it, it may be a mistyped spacing, and the row is kept to be corrected.
    is_ditto = not any(map(str.isalpha, text)) or is_listed(text, "rows", "blank")
    return not (has_numbers or is_ditto or any(map(str.isdigit, text[:2])))


def _is_other_header(texts: list[str]) -> bool:
    """That of a model or of a list of stations."""
    is_model = any(mentions(text, "tables", "model") for text in texts)
    if not is_model and not all(read_heading(text).role for text in texts):
        return False
    roles = {read_heading(text).role for text in texts}
    is_list = Role.STATION in roles and all(roles) and bool(roles & {*POSITIONS})
    return is_list or (is_model and Role.RHOA in roles)
