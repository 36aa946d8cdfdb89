"""A sheet of cells, whichever kind of file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.addresses import column_letters
from stratohm.core.files.reading.refusals import Question

Cell = str | float
Place = tuple[int, int]

_MOST_LISTED = 12


@dataclass(frozen=True, eq=False)
class Grid:
    name: str
    """Of the sheet; empty for a text file."""
    cells: Sequence[Sequence[Cell]]
    """Rows of equal length, as written; a blank is an empty string."""
    numbers: Floats
    """NaN where a cell holds no number."""
    filled: Bools
    """False also for cells that are to be left alone, whatever they hold."""
    doubts: Mapping[Place, Message | Question] = field(default_factory=dict)
    """By cell, how an odd number was read, or why it cannot be."""
    separator: str = ""
    is_hidden: bool = False
    headers: tuple[str, ...] = ()
    """Of the columns, where the format fixes them and the file need not."""
    is_decoded: bool = False
    """Whether a format's module wrote these cells, headers and all, so that none is in doubt."""
    across: bool = False
    """Whether rows and columns are those of the file exchanged."""
    origins: tuple[Sequence[int], Sequence[int]] | None = None
    """Where each row and each column is in the file, if they were rearranged."""

    @property
    def height(self) -> int:
        return int(self.numbers.shape[0])

    @property
    def width(self) -> int:
        return int(self.numbers.shape[1])

    @cached_property
    def numeric(self) -> Bools:
        return ~np.isnan(self.numbers)

    @cached_property
    def worded(self) -> Bools:
        """Cells with text that is not a number."""
        return self.filled & ~self.numeric

    @cached_property
    def row_counts(self) -> Ints:
        """How many cells of each row are filled."""
        return np.asarray(self.filled.sum(axis=1))

    @cached_property
    def doubtful_rows(self) -> dict[int, list[int]]:
        """By column."""
        found: dict[int, list[int]] = {}
        for row, column in self.doubts:
            found.setdefault(column, []).append(row)
        return found

    def text(self, row: int, column: int) -> str:
        cell = self.cells[row][column] if self.filled[row, column] else ""
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    def texts(self, row: int, columns: range | None = None) -> dict[int, str]:
        """The filled cells of a row, by column."""
        start, stop = (0, self.width) if columns is None else (columns.start, columns.stop)
        filled = self.filled[row, start:stop].nonzero()[0].tolist()
        return {start + column: self.text(row, start + column) for column in filled}

    def keeping(self, kept: Bools) -> Self:
        """With the other cells left alone."""
        return replace(
            self, numbers=np.where(kept, self.numbers, np.nan), filled=self.filled & kept
        )

    def transposed(self) -> Self:
        return replace(
            self,
            cells=list(zip(*self.cells, strict=True)),
            numbers=self.numbers.T,
            filled=self.filled.T,
            doubts={(column, row): doubt for (row, column), doubt in self.doubts.items()},
            across=not self.across,
            origins=self.origins and self.origins[::-1],
        )

    def origin(self, axis: int, index: int) -> int:
        """The place in the file of a row (axis 0) or a column (axis 1)."""
        return self.origins[axis][index] if self.origins else index

    def label(self, axis: int, index: int) -> str:
        """The number or the letters by which the user knows a row or a column."""
        origin = self.origin(axis, index)
        return column_letters(origin) if axis != self.across else str(origin + 1)

    def column_name(self, column: int) -> Message:
        code = "place.rows" if self.across else "place.columns"
        return Message(code, count=1, labels=self.label(1, column))

    def row_names(self, rows: Sequence[int]) -> Message:
        """As in “rows 4, 7 and 9–15”."""
        labels = []
        for _, pairs in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            run = [self.label(0, row) for _, row in pairs]
            labels += [f"{run[0]}–{run[-1]}"] if len(run) > 2 else run
        code = "place.columns" if self.across else "place.rows"
        return Message(code, count=len(rows), labels=some(labels))


def some(items: Sequence[str | Message]) -> tuple[str | Message, ...]:
    """For a message. A long list is cut short."""
    more = len(items) - _MOST_LISTED
    return (*items[:_MOST_LISTED], Message("list.more", count=more)) if more > 1 else tuple(items)
