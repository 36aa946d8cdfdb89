"""What is too large, and the opening by which a large file is judged before all of it is parsed."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_READINGS, MAX_SOUNDINGS
from stratohm.core.data.sounding import Sounding

MAX_CELLS = 30_000_000
MAX_COLUMNS = 20_000  # A spreadsheet has 16,384.
MAX_LINES = 6_000_000
MAX_LINE_LENGTH = 2_000_000

# Enough to show a sounding that has too many readings.
_OPENING_ROWS = MAX_READINGS + 1_000
_LEAST_OPENING_ROWS = 50
_OPENING_CELLS = 300_000
_OPENING_LENGTH = 2_000_000
_FEWEST_READINGS = 0.01  # of the rows
_SURELY = 1.25  # times the limit, since the count is projected from the opening


def check_extent(height: int, width: int, most: int = MAX_CELLS) -> None:
    if width > MAX_COLUMNS:
        raise InputError(f"it has more than the limit of {MAX_COLUMNS:,} columns")
    if height * width > most:
        raise InputError(
            f"its cells reach row {height:,} and column {width:,}, and the limit is "
            f"{most:,} cells; delete any stray cells far from the table, or split the file"
        )


def check_count(soundings: int) -> None:
    if soundings > MAX_SOUNDINGS:
        raise InputError(f"it holds more than the limit of {MAX_SOUNDINGS:,} soundings")


def check_opening(opening: Sequence[Sounding], rows: int, share: float) -> None:
    """`opening` are the soundings in the first `rows` with text, which are `share` of the file."""
    if sum(each.readings.valid.sum() for each in opening) < _FEWEST_READINGS * rows:
        raise InputError(f"its first {rows:,} rows hold hardly any readings")
    # Where the stations take turns row by row, the opening has a little of every one.
    if np.median([len(each.readings) for each in opening]) > 2:
        check_count(int(len(opening) / share / _SURELY))


def checked_lines(text: str) -> str:
    """The text with plain line ends, and without the empty cells that spreadsheets pad it with."""
    text = text.rstrip(",;\t \r\n")
    if max(text.count("\n"), text.count("\r")) > MAX_LINES:
        raise InputError(f"it has more than the limit of {MAX_LINES:,} lines")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    start = 0
    while len(text) - start > MAX_LINE_LENGTH:
        end = text.rfind("\n", start, start + MAX_LINE_LENGTH + 1)
        if end < 0:
            line = text.count("\n", 0, start) + 1
            raise InputError(
                f"line {line:,} has more than the limit of {MAX_LINE_LENGTH:,} characters"
            )
        start = end + 1
    return text


def opening_lines(text: str) -> str:
    end = 0
    for count in range(_OPENING_ROWS):
        if end > _OPENING_LENGTH and count >= _LEAST_OPENING_ROWS:
            break
        if not (end := text.find("\n", end) + 1):
            return text
    return text[:end]


def opening_height(width: int) -> int:
    """How many rows of a sheet make its opening."""
    return max(_LEAST_OPENING_ROWS, min(_OPENING_ROWS, _OPENING_CELLS // max(width, 1)))
