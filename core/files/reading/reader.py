"""Soundings from a data file, and how each stage understood it."""

from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_SOUNDINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.flags import checked, flags_for
from stratohm.core.files.reading.formats.data_file import Contents, DataFile, Rest
from stratohm.core.files.reading.formats.delimited import with_lines_split
from stratohm.core.files.reading.formats.registry import contents_of, with_known_sheets
from stratohm.core.files.reading.layout.sheets import lay_out
from stratohm.core.files.reading.limits import check_count, check_opening
from stratohm.core.files.reading.options import AUTOMATIC, SPACINGS, ReadOptions, Role
from stratohm.core.files.reading.refusals import Question
from stratohm.core.files.reading.soundings.workbooks import (
    SheetReading,
    chosen_sheets,
    soundings_in,
)

_MOST_CAPTIONS = 3  # that may stand in the column of the names, as its header does


@dataclass(eq=False)
class Examination:
    """What came of reading: soundings or a fault, and the sheets as far as they were read."""

    source: str
    """The file's name."""
    sheets: list[SheetReading] = field(default_factory=list)
    soundings: list[Sounding] = field(default_factory=list)
    fault: InputError | None = None
    """The bare cause, or a `Question`."""
    path: str = ""

    def accepted(self) -> list[Sounding]:
        if self.fault:
            raise refusal(self.path or self.source, self.fault)
        return self.soundings


def read_data_file(path: str | PathLike[str], options: ReadOptions = AUTOMATIC) -> list[Sounding]:
    """Raises InputError, naming the file, the place and the cause."""
    return examine_file(Path(path), options).accepted()


def examine_file(
    path: Path, options: ReadOptions = AUTOMATIC, progress: Progress = ignore_progress
) -> Examination:
    return _examined(Examination(path.name, path=str(path)), path, options, progress)


def examine_text(
    text: str, source: str, options: ReadOptions = AUTOMATIC, progress: Progress = ignore_progress
) -> Examination:
    data = text.encode("utf-8", "replace")
    return _examined(Examination(source), data, replace(options, encoding="utf-8"), progress)


def refusal(source: str, fault: InputError) -> InputError:
    """One line that names the file, and for a question the flags that answer it."""
    cause = fault.message
    flag = cause.flag if isinstance(cause, Message) else ""
    if isinstance(fault, Question):
        written = {flags_for(answer.options): answer.words for answer in fault.answers}
        flags = tuple(Message("refusal.answer", flags=k, words=v) for k, v in written.items())
        others = (flag,) if flag and not any(flag in each for each in written) else ()
        return InputError(
            Message("refusal.question", file=source, cause=cause, flags=(*flags, *others))
        )
    if flag:
        return InputError(Message("refusal.flagged", file=source, cause=cause, flags=flag))
    return InputError(Message("refusal.file", file=source, cause=cause))


def _examined(
    found: Examination, source: Path | bytes, options: ReadOptions, progress: Progress
) -> Examination:
    try:
        file = DataFile(source, checked(options), part_of(progress, 0, 2))
        # Zeros and blanks are everywhere; what they lead to is marked row by row later.
        with np.errstate(all="ignore"):
            contents = contents_of(file)
            while rest := contents.rest:
                _judge_opening(found, _read(found, contents, file, ignore_progress), rest)
                contents = rest.whole()
            found.soundings = _read(found, contents, file, part_of(progress, 1, 2))
    except InputError as error:
        found.fault = error.with_traceback(None)
    return found


def _read(
    found: Examination, contents: Contents, file: DataFile, progress: Progress
) -> list[Sounding]:
    options = file.options
    contents = replace(contents, grids=[with_lines_split(grid, options) for grid in contents.grids])
    contents = with_known_sheets(contents, file)
    soundings = contents.soundings
    if not soundings:
        chosen = (grid for grid in chosen_sheets(contents.grids, options) if grid.filled.any())
        found.sheets = [SheetReading(lay_out(grid, options)) for grid in chosen]
        soundings = soundings_in(found.sheets, contents.grids, found.source, options, progress)
    model = contents.model if len(soundings) == 1 else None
    return [
        replace(
            each,
            source=found.source,
            model=each.model or model,
            remarks=tuple(dict.fromkeys(contents.remarks + each.remarks)),
        )
        for each in soundings
    ]


def _judge_opening(found: Examination, opening: list[Sounding], rest: Rest) -> None:
    """A large file's opening is read first, so that what it is refused for is found at once."""
    rows = sum(np.count_nonzero(each.sheet.grid.row_counts) for each in found.sheets)
    projected = check_opening(opening, int(rows), rest.share)
    if not (rest.column and found.sheets and projected > MAX_SOUNDINGS / 2):
        return
    # Near the limit, the soundings are counted: by their names, or by their first spacing.
    grid, table = found.sheets[0].sheet.grid, found.sheets[0].sheet.tables[0]
    for column in found.sheets[0].columns.values():
        if column.role not in (Role.STATION, Role.SOUNDING_NUMBER, *SPACINGS):
            continue
        cells = [grid.text(row, column.index) for row in range(grid.height)]
        first, names = cells[table.rows[0]], set[str]()
        is_named = column.role not in SPACINGS
        extra = (len(set(cells)) if is_named else cells.count(first)) - len(opening)
        if 0 <= extra <= _MOST_CAPTIONS:
            count = 0
            for batch in rest.column(column.index):
                names.update(batch if is_named else ())
                count = len(names) if is_named else count + batch.count(first)
                check_count(count - extra)
            return
