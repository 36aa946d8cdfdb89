"""Places on a sheet, as a spreadsheet names them."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class CellRange:
    """Rows and columns of the file, counted from 0."""

    rows: range
    columns: range

    def __str__(self) -> str:
        left, right = column_letters(self.columns[0]), column_letters(self.columns[-1])
        return f"{left}{self.rows[0] + 1}:{right}{self.rows[-1] + 1}"


def column_letters(column: int) -> str:
    higher, letter = divmod(column, 26)
    return (column_letters(higher - 1) if higher else "") + chr(ord("A") + letter)


def column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper():
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1
