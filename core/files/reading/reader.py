"""Soundings from a data file, and how each stage understood it."""

import re
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading import ipi2win
from stratohm.core.files.reading.assembly import SheetCurves, assemble
from stratohm.core.files.reading.choices import checked
from stratohm.core.files.reading.decoding import decode
from stratohm.core.files.reading.delimited import lines_in_cells, text_grid
from stratohm.core.files.reading.grid import Grid, listed
from stratohm.core.files.reading.inference import NoReadings
from stratohm.core.files.reading.loading import file_bytes, refusal
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions, Role
from stratohm.core.files.reading.remarks import as_messages, without_advice
from stratohm.core.files.reading.sheet_names import names_say
from stratohm.core.files.reading.sheets import Sheet, lay_out, place_of, read_table
from stratohm.core.files.reading.sizes import (
    check_opening,
    checked_lines,
    opening_height,
    opening_lines,
)
from stratohm.core.files.reading.stations import StationList
from stratohm.core.files.reading.tables import is_own_table
from stratohm.core.files.reading.workbook import RawSheet, is_workbook, sheet_grids, workbook_sheets

_LARGEST_OPENING = 0.25  # of a file; beyond it, reading the opening first saves little


@dataclass(eq=False)
class Examination:
    """What came of reading: soundings or a refusal, and the sheets as far as they were read."""

    source: str
    sheets: list[Sheet] = field(default_factory=list)
    soundings: list[Sounding] = field(default_factory=list)
    refusal: InputError | None = None

    def accepted(self) -> list[Sounding]:
        if self.refusal:
            raise self.refusal
        return self.soundings


def read_data_file(path: str | PathLike[str], options: ReadOptions = AUTOMATIC) -> list[Sounding]:
    """Raises InputError, naming the file, the place and the cause."""
    return examine_file(Path(path), options).accepted()


def examine_file(
    path: Path, options: ReadOptions = AUTOMATIC, progress: Progress = ignore_progress
) -> Examination:
    found = Examination(path.name)
    try:
        options, data = checked(options), file_bytes(path)
        if is_workbook(data):
            _read_workbook(found, workbook_sheets(data), options, progress)
        else:
            text, remarks = decode(data, options.encoding)
            del data  # It may be large.
            _read_text(found, text, remarks, options, progress)
            if not found.sheets:
                found.soundings = _with_models_beside(path, found.soundings, options)
    except InputError as error:
        found.refusal = refusal(str(path), error)
    return found


def examine_text(
    text: str, source: str, options: ReadOptions = AUTOMATIC, progress: Progress = ignore_progress
) -> Examination:
    found = Examination(source)
    try:
        _read_text(found, text, [], checked(options), progress)
    except InputError as error:
        found.refusal = refusal(source, error)
    return found


def _read_text(
    found: Examination, text: str, remarks: list[str], options: ReadOptions, progress: Progress
) -> None:
    text = checked_lines(text)
    if (start := ipi2win.counts_line(text)) is not None:
        soundings = ipi2win.read_dat(text, start, found.source, options)
        found.soundings = [
            replace(each, remarks=as_messages(remarks) + each.remarks) for each in soundings
        ]
    elif re.match(r'\s*(<[?!a-zA-Z]|\{\s*"|\[\s*\{|%PDF|\{\\rtf)', text):
        raise InputError("it is a document, not a table; copy the table, or save it as CSV or xlsx")
    elif re.search(r"\dfix\s+Ro\b", text[:10_000]):
        raise InputError("it holds IPI2Win's models only; open the .dat file of the same name")
    else:
        if (share := len(opening := opening_lines(text)) / max(len(text), 1)) < _LARGEST_OPENING:
            _read_grids(found, [text_grid(opening, options)[0]], [], options, ignore_progress)
            _accept_opening(found, share)
        grid, more = text_grid(text, options, part_of(progress, 0, 2))
        _read_grids(found, [grid], [*remarks, *more], options, part_of(progress, 1, 2))


def _read_workbook(
    found: Examination, sheets: list[RawSheet], options: ReadOptions, progress: Progress
) -> None:
    opening = [
        (name, rows[: opening_height(max(map(len, rows), default=0))]) for name, rows in sheets
    ]
    part, whole = (sum(len(rows) for _, rows in each) for each in (opening, sheets))
    if part < _LARGEST_OPENING * whole:
        _read_grids(found, sheet_grids(opening, options.decimal), [], options, ignore_progress)
        _accept_opening(found, part / whole)
    grids = sheet_grids(sheets, options.decimal, part_of(progress, 0, 2))
    _read_grids(found, grids, [], options, part_of(progress, 1, 2))


def _accept_opening(found: Examination, share: float) -> None:
    """A large file's opening is read first, so that what it is refused for is found at once."""
    opening, found.soundings = found.soundings, []
    rows = sum(np.count_nonzero(sheet.grid.row_counts) for sheet in found.sheets)
    check_opening(opening, int(rows), share)


def _with_models_beside(
    path: Path, soundings: list[Sounding], options: ReadOptions
) -> list[Sounding]:
    for beside in (path.with_suffix(suffix) for suffix in (".res", ".RES", ".Res")):
        if beside != path and beside.is_file():
            try:
                return ipi2win.with_models(
                    soundings, decode(file_bytes(beside), options.encoding)[0]
                )
            except InputError as error:
                remark = f"The models were not read from {refusal(beside.name, error)}"
                return [
                    replace(each, remarks=each.remarks + as_messages([remark]))
                    for each in soundings
                ]
    return soundings


def _read_grids(
    found: Examination,
    grids: list[Grid],
    remarks: list[str],
    options: ReadOptions,
    progress: Progress,
) -> None:
    for index, grid in enumerate(grids):
        if text := lines_in_cells(grid):
            split, more = text_grid(text, options)
            grids[index], remarks = replace(split, name=grid.name), [*remarks, *more]
    # Zeros and blanks are everywhere in such tables; what they lead to is marked row by row later.
    with np.errstate(all="ignore"):
        found.sheets = [
            lay_out(grid, options) for grid in _chosen(grids, options) if grid.filled.any()
        ]
        _check_choices(found.sheets, options)
        read, passed = _read_sheets(found, options, progress)
        if not read:
            raise InputError(next(iter(passed.values()), "it has no table of numbers"))
        if any(sheet.roles >= {Role.SOUNDING_NUMBER, Role.USED} for sheet in read):
            # In Stratohm's own workbook, the other sheets follow from that of the readings.
            derived = [each for each in found.sheets if _is_derived(each)]
            read = {sheet: curves for sheet, curves in read.items() if sheet not in derived}
            passed = {sheet: cause for sheet, cause in passed.items() if sheet not in derived}
        stations = StationList()
        lists = {grid.name for grid in grids if stations.add(grid)}
        for sheet, cause in passed.items():
            if sheet.grid.name not in lists:
                remarks.append(f"Nothing was read from {without_advice(cause)}.")
        found.soundings = assemble(list(read.values()), stations, found.source, remarks)


def _check_choices(sheets: list[Sheet], options: ReadOptions) -> None:
    for choice in options.columns if sheets else ():
        if all(choice.column >= sheet.grid.width for sheet in sheets):
            raise InputError(f"it has no {sheets[0].grid.column_name(choice.column)} (--columns)")


def _is_derived(sheet: Sheet) -> bool:
    return is_own_table(sheet.grid) and Role.USED not in sheet.roles


def _chosen(grids: list[Grid], options: ReadOptions) -> list[Grid]:
    if options.sheet is None or [grid.name for grid in grids] == [""]:
        return grids
    wanted = options.sheet.strip().casefold()
    named = [grid for grid in grids if grid.name.casefold() == wanted]
    numbered = [grid for number, grid in enumerate(grids, 1) if str(number) == wanted]
    if not named and not numbered:
        names = listed([f"“{grid.name}”" for grid in grids[:20]])
        raise InputError(f"it has no sheet “{options.sheet}”, only {names}")
    return named or numbered


def _read_sheets(
    found: Examination, options: ReadOptions, progress: Progress
) -> tuple[dict[Sheet, SheetCurves], dict[Sheet, str]]:
    """The curves of each sheet that has any, and the cause wherever a table was passed over."""
    sheets = [sheet for sheet in found.sheets if sheet.tables]
    is_ves = found.source.lower().endswith(".ves")
    has_headers = any(sheet.is_recognised for sheet in sheets)
    read: dict[Sheet, SheetCurves] = {}
    passed: dict[Sheet, str] = {}
    total, done = sum(len(sheet.tables) for sheet in sheets), 0
    for sheet, (name, facts) in zip(sheets, names_say(found.source, sheets, options), strict=True):
        for table in sheet.tables:
            share, done = part_of(progress, done, total), done + 1
            try:
                if has_headers and table.header and not (table.recognised or options.columns):
                    raise NoReadings("no column is headed as a spacing; name one (--columns)")
                curves = read_table(sheet, table, facts, is_ves, options, share)
            except InputError as error:
                is_doubtful = has_headers and not table.recognised
                if not isinstance(error, NoReadings) and not is_doubtful:
                    raise InputError(place_of(sheet, table, error)) from None
                passed.setdefault(sheet, place_of(sheet, table, error))
            else:
                read.setdefault(sheet, SheetCurves(name, [])).curves.extend(curves)
    return read, passed
