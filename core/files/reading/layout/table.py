"""One table on a sheet: its header, its rows and the text around it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.words.headings import Heading, read_heading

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
    foreign: tuple[int, ...] = ()
    """Rows near it that were struck out, or belong to tables of other things."""
    neighbours: Mapping[range, Message] = field(default_factory=dict)
    """Columns that belong to tables of other things, and what those are."""
    recognised: bool = True
    """Whether a header names the spacing, or it has to be found from the numbers."""
    is_one_of_many: bool = False

    @cached_property
    def counts(self) -> Ints:
        """How many of the rows are filled, in each column of the sheet."""
        return np.asarray(self.grid.filled[self.rows].sum(axis=0))

    @cached_property
    def has_numbers(self) -> Bools:
        """For each column of the sheet."""
        return np.asarray(self.grid.numeric[self.rows].any(axis=0))

    @cached_property
    def neighbours_columns(self) -> set[int]:
        return {column for columns in self.neighbours for column in columns}

    @property
    def captions(self) -> list[list[str]]:
        """The cells of each row above it."""
        rows = (list(self.texts(row).values()) for row in self.above[-_CAPTION_ROWS:])
        return list(filter(None, rows))

    def numbers(self, column: int) -> Floats:
        return np.asarray(self.grid.numbers[self.rows, column])

    def texts(self, row: int) -> dict[int, str]:
        """Of a row, but for a neighbour's header and body."""
        texts = self.grid.texts(row, self.columns)
        if self.neighbours and row >= self.rows[0] - 3:
            return {at: text for at, text in texts.items() if at not in self.neighbours_columns}
        return texts

    def header_text(self, column: int) -> str:
        """Roughly, before the columns are named. A neighbour's header may stand a row higher."""
        rows = (*self.header[:1], *self.header[1:], *(row - 1 for row in self.header[:1] if row))
        return next(
            (self.grid.text(row, column) for row in rows if self.grid.worded[row, column]), ""
        )

    def heading(self, column: int) -> Heading:
        return read_heading(self.header_text(column))
