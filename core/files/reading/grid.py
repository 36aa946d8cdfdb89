"""A sheet of cells, whichever kind of file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints

Cell = str | float


@dataclass(frozen=True, eq=False)
class Grid:
    name: str
    """Of the sheet; empty for a text file."""
    cells: Sequence[Sequence[Cell]]
    """Rows of equal length, as written; a blank is an empty string."""
    numbers: Floats
    """NaN where a cell holds no number."""
    filled: Bools
    assumed: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """By cell, how a number such as 1,234 was read."""
    undecided: Mapping[tuple[int, int], str] = field(default_factory=dict)
    """By cell, why such a number cannot be read."""
    separator: str = ""
    across: bool = False
    """Whether rows and columns are those of the file exchanged."""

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
    def doubts(self) -> dict[int, list[tuple[int, int]]]:
        """By column, the cells that are assumed or undecided."""
        found: dict[int, list[tuple[int, int]]] = {}
        for cell in (*self.undecided, *self.assumed):
            found.setdefault(cell[1], []).append(cell)
        return found

    def text(self, row: int, column: int) -> str:
        cell = self.cells[row][column]
        return cell if isinstance(cell, str) else f"{cell:.15g}"

    def texts(self, row: int, columns: range | None = None) -> dict[int, str]:
        """The filled cells of a row, by column."""
        start, stop = (0, self.width) if columns is None else (columns.start, columns.stop)
        filled = start + np.flatnonzero(self.filled[row, start:stop])
        return {column: self.text(row, column) for column in filled.tolist()}

    def transposed(self) -> Self:
        return replace(
            self,
            cells=list(zip(*self.cells, strict=True)),
            numbers=self.numbers.T,
            filled=self.filled.T,
            assumed={(column, row): text for (row, column), text in self.assumed.items()},
            undecided={(column, row): text for (row, column), text in self.undecided.items()},
            across=not self.across,
        )

    def column_name(self, column: int) -> str:
        """As the user sees it in the file."""
        return f"row {column + 1}" if self.across else f"column {column_letters(column)}"

    def row_names(self, rows: Sequence[int]) -> str:
        """As in “rows 4, 7 and 9”; a long list is cut short."""
        names = [column_letters(row) if self.across else str(row + 1) for row in rows[:6]]
        if len(rows) > len(names):
            names.append(f"{len(rows) - len(names):,} more")
        kind = "column" if self.across else "row"
        return f"{kind}{'s' if len(rows) > 1 else ''} {listed(names)}"


def listed(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else "".join(names)


def column_letters(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + letter)


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1
