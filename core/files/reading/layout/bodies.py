"""Which of the rows under a header are readings, and which are captions or another table."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from stratohm.core.data.arrays import Bools, Ints
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.options import POSITIONS, Role
from stratohm.core.files.reading.shapes import evenly_spaced, is_count, known, like_spacings
from stratohm.core.files.reading.words.captions import is_key
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.numbers import is_blank, is_formula_error
from stratohm.core.files.reading.words.vocabulary import is_listed, mentions

_STRUCK_OUT = re.compile(r"(?:#+|//|%)(.+)")


class Body(NamedTuple):
    rows: Ints
    between: tuple[int, ...]
    foreign: tuple[int, ...]


def body_of(grid: Grid, columns: range, header: int, spacings: Sequence[int], span: range) -> Body:
    """`span` are the rows down to the next header, and `spacings` the columns of the spacings."""
    window = (slice(span.start, span.stop), slice(columns.start, columns.stop))
    numeric, worded = grid.numeric[window], grid.worded[window]
    spaced = np.asarray(numeric[:, np.subtract(spacings, columns.start)].any(axis=1))
    of_numbers = numeric[spaced].sum(axis=0) > worded[spaced].sum(axis=0)
    for column, text in grid.texts(header, columns).items():
        of_numbers[column - columns.start] &= read_heading(text).role != Role.STATION
    counts = (numeric & of_numbers).sum(axis=1)
    is_reading = spaced | (2 * counts >= max(1, of_numbers.sum()))
    is_foreign = np.zeros(len(span), dtype=bool)
    has_words = np.asarray(worded.any(axis=1))
    for index in np.flatnonzero(
        (worded & of_numbers).any(axis=1) | (has_words & (counts < 2))
    ).tolist():
        first = int(np.argmax(numeric[index] | worded[index]))
        if is_reading[index] and worded[index, first] and (of_numbers[first] or counts[index] < 2):
            text = grid.text(span.start + index, columns.start + first)
            is_reading[index] = not _is_caption(text, spaced[index] or counts[index] > 1)
    for index in np.flatnonzero(spaced & (grid.row_counts[window[0]] == 1)).tolist():
        is_reading[index] &= not grid.text(span.start + index, spacings[0]).endswith("°")
    if grid.separator and worded[is_reading, :1].any():
        is_foreign[is_reading] = _struck_out(
            grid, span.start + np.flatnonzero(is_reading), columns.start, spacings
        )
    runs = _runs(is_reading)
    for before, run in pairwise(runs):
        # After a break, a note such as “Battery, 12.4” is no mistyped reading.
        rows = slice(run.start, run.stop)
        is_noted = (worded[rows] & of_numbers).any(axis=1) & (counts[rows] < 2)
        if is_noted.all():
            is_foreign[rows] = True
        elif _is_another_table(
            grid,
            columns,
            spacings[0],
            *(
                range(span.start + each.start, span.start + each.stop)
                for each in (runs[0], before, run)
            ),
        ):
            is_foreign[run.start - bool(has_words[run.start - 1]) : run.stop] = True
    is_reading &= ~is_foreign
    # After the last spacing, only an unbroken run of numbers still belongs to the table.
    placed = np.flatnonzero(is_reading & spaced)
    end = int(placed[-1]) + 1 if len(placed) else 0
    while 0 < end < len(span) and is_reading[end]:
        end += 1
    while end > 2 and has_words[end - 1] and _is_total(grid, span.start + end - 1, columns):
        end -= 1
    is_between = (numeric | worded)[:end].any(axis=1) & ~(is_reading | is_foreign)[:end]
    readings, between, foreign = (
        span.start + np.flatnonzero(each) for each in (is_reading[:end], is_between, is_foreign)
    )
    return Body(readings, tuple(between.tolist()), tuple(foreign.tolist()))


def tables_among(grid: Grid, columns: range, rows: Sequence[int]) -> set[int]:
    """Of the rows around a table, those of other tables, which are no captions."""
    found = set()
    for row, following in pairwise(rows if len(rows) > 1 else ()):
        pair = (
            [grid.texts(each, columns) for each in (row, following)] if following == row + 1 else []
        )
        if pair and all(
            grid.numeric[each, list(texts)].sum() > 1 and not is_key(texts[min(texts)])
            for each, texts in zip((row, following), pair, strict=True)
        ):
            found |= {row, following} | (
                {row - 1} if grid.worded[row - 1, list(pair[0])].sum() > 1 else set()
            )
    return found & {*rows}


def _runs(marked: Bools) -> list[range]:
    edges = np.flatnonzero(np.diff(marked, prepend=False, append=False)).tolist()
    return list(map(range, edges[::2], edges[1::2]))


def _is_another_table(
    grid: Grid, columns: range, spacing: int, first: range, before: range, run: range
) -> bool:
    """Whether a run of numbers after a break, such as a model's, does not carry on from `first`."""
    own, usual = (grid.numbers[each.start : each.stop, spacing] for each in (run, first))
    above = range(max(before.stop, run.start - 2), run.start)
    texts = next(
        filter(None, (list(grid.texts(row, columns).values()) for row in reversed(above))), []
    )
    is_header = (
        len(texts) > 1
        and not grid.numeric[above.start : above.stop, columns.start : columns.stop].any()
    )
    if is_header and (
        any(mentions(text, "tables", "model") for text in texts)
        or sum(
            read_heading(text).role in (Role.RHOA, Role.STATION, *POSITIONS)
            and not read_heading(text).label
            and ":" not in text
            for text in texts
        )
        > 1
    ):
        return True
    if len(run) < 2 or evenly_spaced(usual) or is_count(usual):
        return False
    # Spacings after a change of MN may come in equal steps too, but not from the very start.
    starts_low = not np.nan_to_num(own[0]) > max(1, np.nanmin(usual, initial=np.inf))
    is_numbered = (
        is_count(own)
        and (len(run) <= MAX_LAYERS / 3)
        and (bool(texts) or len(run) < 6)
        and len(first) > len(run)
        and not (known(usual)[:3].tolist() == [1, 2, 3] and not is_header)
    )
    differs = (
        grid.numeric[run.start : run.stop].any(axis=0)
        != grid.numeric[first.start : first.stop].any(axis=0)
    )[columns.start : columns.stop].any()
    return (
        is_numbered
        or bool(evenly_spaced(own) and (own[0] == 0 or (is_header and starts_low)))
        or bool(
            is_header
            and differs
            and len(texts) == grid.filled[run.start, columns.start : columns.stop].sum()
            and not like_spacings(own)
        )
    )


def _struck_out(grid: Grid, rows: Ints, column: int, spacings: Collection[int]) -> list[bool]:
    """A row behind a comment sign, unless the sign is part of a name, as in “#2”."""
    texts = [grid.text(row, column) for row in rows.tolist()]
    seen = Counter(texts)
    marks = {
        text: found[1]
        for text in seen
        if (found := _STRUCK_OUT.fullmatch(text)) and not is_formula_error(text)
    }
    if column not in spacings:
        # A name stands on each of its rows, or on the first with blanks beneath.
        has_names = seen[""] > len(texts) / 2 or len(marks) == len(seen)
        marks = {
            text: bare
            for text, bare in marks.items()
            if bare in seen or not (has_names or seen[text] > 2)
        }
    return [text in marks for text in texts]


def _is_total(grid: Grid, row: int, columns: range) -> bool:
    column, text = next(iter(grid.texts(row, columns).items()), (0, ""))
    return is_listed(text, "rows", "totals") and text != grid.text(row - 1, column)


def _is_caption(text: str, has_numbers: bool) -> bool:
    if is_key(text) or text.endswith((":", "=")) or mentions(text, "rows", "totals"):
        return True
    # With a digit in it, it may be a mistyped spacing, and the row is kept to be corrected.
    return not (has_numbers or is_blank(text) or any(map(str.isdigit, text[:2])))
