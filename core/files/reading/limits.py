"""What is too large, and the opening by which a large file is judged before all of it is parsed."""

from collections.abc import Iterable, Sequence

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_READINGS, MAX_SOUNDINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding

MAX_CELLS = 30_000_000
MAX_COLUMNS = 20_000  # A spreadsheet has 16,384.
MAX_LINES = 6_000_000
MAX_LINE_LENGTH = 2_000_000

LARGEST_OPENING = 0.25  # of a file; beyond it, reading the opening first saves little
# Enough to show a sounding that has too many readings.
OPENING_ROWS = MAX_READINGS + 1_000
_LEAST_OPENING_ROWS = 50
_OPENING_CELLS = 300_000
_OPENING_LENGTH = 2_000_000
_FEWEST_READINGS = 0.01  # of the rows
_SURELY = 1.25  # times the limit, where the count is only projected from the opening
_PADDING = ",;\t \r\n"  # Spreadsheets write rows of empty cells after a table.


def check_extent(height: int, width: int, most: int = MAX_CELLS, cells: int = 0) -> None:
    if width > MAX_COLUMNS:
        raise InputError(Message("limit.columns", most=MAX_COLUMNS))
    if height * width > most:
        raise InputError(Message("limit.extent", row=height, column=width, most=most))
    if cells > most:
        raise InputError(Message("limit.cells", most=most))


def check_count(soundings: int) -> None:
    if soundings > MAX_SOUNDINGS:
        raise InputError(Message("limit.soundings", most=MAX_SOUNDINGS))


def check_length(readings: int) -> None:
    if readings > MAX_READINGS:
        raise InputError(Message("limit.readings", most=MAX_READINGS))


def check_opening(opening: Sequence[Sounding], rows: int, share: float) -> int:
    """`opening` are the soundings in the first `rows` with text, which are `share` of the file.

    Gives the number of soundings that the whole file would have at that rate.
    """
    if sum(each.readings.valid.sum() for each in opening) < _FEWEST_READINGS * rows:
        raise InputError(Message("limit.hardly_any", rows=rows))
    # Where the stations take turns row by row, the opening has a little of every one.
    projected = (
        len(opening) / share if np.median([len(each.readings) for each in opening]) > 2 else 0
    )
    check_count(int(projected / _SURELY))
    return int(projected)


def checked_lines(text: str) -> str:
    """The text without its padding."""
    text = text.rstrip(_PADDING)
    count_lines([text.encode("ascii", "replace")] if len(text) > MAX_LINE_LENGTH else [])
    return text


def count_lines(pieces: Iterable[bytes]) -> int:
    """Up to the padding. Refuses too many lines, or one that is too long."""
    lines = written = 0
    for piece in pieces:
        end = b"\n" if b"\n" in piece else b"\r"
        start = 0
        while len(piece) - start > MAX_LINE_LENGTH:
            if (last := piece.rfind(end, start, start + MAX_LINE_LENGTH + 1)) < 0:
                line = lines + piece.count(end, 0, start) + 1
                raise InputError(Message("limit.line", line=line, most=MAX_LINE_LENGTH))
            start = last + 1
        content, count = len(piece.rstrip(_PADDING.encode() + b"\0")), piece.count(end)
        written = lines + count - piece.count(end, content) + 1 if content else written
        lines += count
        if written > MAX_LINES:
            raise InputError(Message("limit.lines", most=MAX_LINES))
    return written


def opening_lines(text: str) -> str:
    end = 0
    for count in range(OPENING_ROWS):
        if end > _OPENING_LENGTH and count >= _LEAST_OPENING_ROWS:
            break
        if not (end := text.find("\n", end) + 1):
            return text
    return text[:end]


def opening_height(width: int) -> int:
    """How many rows of a sheet make its opening."""
    return max(_LEAST_OPENING_ROWS, min(OPENING_ROWS, _OPENING_CELLS // max(width, 1)))
