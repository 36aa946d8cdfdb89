"""Cells that are pasted into a field sheet. They are parted and named as those of a file are."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.readings import GEOMETRY, Column, Readings
from stratohm.core.files.reading.formats.delimited import text_grid
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.limits import checked_lines
from stratohm.core.files.reading.options import ReadOptions, Role
from stratohm.core.files.reading.reader import examine_text
from stratohm.core.files.reading.refusals import Question
from stratohm.core.files.reading.shapes import agreement, like_mn
from stratohm.core.files.reading.words.numbers import is_number

Places = Sequence[Column | None]
"""The column of a field sheet for each column of cells. None is one that is derived, such as K."""

_COLUMNS = {
    **dict.fromkeys((Role.AB2, Role.WENNER_A, Role.SIDE, Role.AO, Role.SPACING), Column.SPACING),
    **{role: Column[role.name] for role in Role if role.name in Column.__members__},
    **dict.fromkeys((Role.FACTOR, Role.IGNORE)),
}
_LEAST_TO_WEIGH = 3  # rows


@dataclass(frozen=True)
class Pasted:
    texts: dict[tuple[int, Column], str]
    """As if typed, by row from 0 and column. A blank cell is an empty text."""
    remarks: tuple[Message, ...]


def pasted_cells(
    text: str, readings: Readings, ahead: Places, headings: Mapping[str, Column | None], mark: str
) -> Pasted | None:
    """None if the text is a table in a layout of its own, which needs the preview.

    `ahead` are the sheet's columns from the cursor on, and `headings` all of them by their titles.
    `mark` is the user's decimal mark, which settles a 1,370 that its neighbours leave open.
    """
    text = checked_lines(text.replace("\r\n", "\n").replace("\r", "\n"))
    is_one_column = all(is_number(line) for line in map(str.strip, text.split("\n")) if line)
    separator = "\t" if "\t" in text or is_one_column else None
    options = ReadOptions(separator=separator, array=readings.array)
    grid, remarks = text_grid(text, options)
    if any(isinstance(doubt, Question) for doubt in grid.doubts.values()):
        options = options.with_choices_of(ReadOptions(decimal=mark))
        grid, remarks = text_grid(text, options)
    if not grid.filled.any():
        return Pasted({}, ())
    top = int(np.argmax(grid.filled.any(axis=1)))
    first = [grid.text(top, column) for column in range(grid.width)]
    places: Places | None
    if all(title in headings for title in first):
        places, top = [headings[title] for title in first], top + 1
    elif grid.width > 1 and not grid.numeric[top].any():
        return None
    else:
        places, top = _places(grid, text, options, ahead), 0
    if places is None:
        return None
    texts = {
        (row - top, column): repr(float(grid.numbers[row, at]))
        if grid.numeric[row, at] and not grid.text(row, at)[-1].isalpha()
        else grid.text(row, at)
        for row in range(top, grid.height)
        for at, column in enumerate(places)
        if column is not None
    }
    doubts = (doubt for doubt in grid.doubts.values() if isinstance(doubt, Message))
    return Pasted(texts, (*remarks, *doubts))


def _places(grid: Grid, text: str, options: ReadOptions, ahead: Places) -> Places | None:
    """Whole rows go where the reader can show that they belong; all else, where it is pasted."""
    if ahead[0] not in GEOMETRY or grid.width == 1:
        return ahead[: grid.width] if grid.width <= len(ahead) else None
    if ahead[0] is Column.SPACING and grid.height >= _LEAST_TO_WEIGH:
        found = examine_text(text, "", options)
        if not found.fault:
            if len(found.soundings) > 1 or not found.sheets or found.sheets[0].grid.across:
                return None
            named = found.sheets[0].columns
            roles = [named[at].role if at in named else None for at in range(grid.width)]
            is_plain = all(not each.unit or each.unit.size == 1 for each in named.values())
            if is_plain and all(role is None or role in _COLUMNS for role in roles):
                return [_COLUMNS[role] if role else None for role in roles]
            return None
    geometry: list[Column | None] = [column for column in ahead if column in GEOMETRY]
    if grid.width == 2 and Column.MN2 in geometry[1:]:
        values = grid.numbers.T
        if not like_mn(2 * values[1], values[0]):
            geometry.remove(Column.MN2)
    if grid.width == len(geometry) + 1:
        return [*geometry, Column.RHOA]
    return ahead[: grid.width] if _fits_as_it_stands(grid, ahead) else None


def _fits_as_it_stands(grid: Grid, ahead: Places) -> bool:
    """Unless what would land under R is not the V/I beside it."""
    if grid.width > len(ahead):
        return False
    start = ahead.index(Column.VOLTAGE)
    if grid.width < start + 3:
        return True
    voltage, current, resistance = grid.numbers[:, start : start + 3].T
    with np.errstate(all="ignore"):
        return not 0.05 < agreement(voltage / current, resistance) < np.inf
