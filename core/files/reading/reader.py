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
from stratohm.core.files.reading.captions import Fact, Facts, facts_in
from stratohm.core.files.reading.choices import checked
from stratohm.core.files.reading.decoding import decode
from stratohm.core.files.reading.delimited import lines_in_cells, text_grid
from stratohm.core.files.reading.grid import Grid, listed
from stratohm.core.files.reading.inference import NoReadings
from stratohm.core.files.reading.labels import azimuths_in
from stratohm.core.files.reading.loading import file_bytes, refusal
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions, Role
from stratohm.core.files.reading.patterns import like_azimuths
from stratohm.core.files.reading.remarks import without_advice
from stratohm.core.files.reading.sheets import Sheet, lay_out, place_of, read_table
from stratohm.core.files.reading.stations import StationList
from stratohm.core.files.reading.vocabulary import arrays_named, is_listed
from stratohm.core.files.reading.workbook import is_workbook, workbook_grids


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
            grids = workbook_grids(data, options.decimal, part_of(progress, 0, 2))
            _read_grids(found, grids, [], options, part_of(progress, 1, 2))
        else:
            _read_text(found, *decode(data, options.encoding), options, progress)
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
    if (start := ipi2win.counts_line(text)) is not None:
        soundings = ipi2win.read_dat(text, start, found.source, options)
        found.soundings = [replace(each, remarks=(*remarks, *each.remarks)) for each in soundings]
    elif re.match(r'\s*(<[?!a-zA-Z]|\{\s*"|\[\s*\{|%PDF|\{\\rtf)', text):
        raise InputError("it is a document, not a table; copy the table, or save it as CSV or xlsx")
    elif re.search(r"\dfix\s+Ro\b", text[:10_000]):
        raise InputError("it holds IPI2Win's models only; open the .dat file of the same name")
    else:
        grid, more = text_grid(text, options, part_of(progress, 0, 2))
        _read_grids(found, [grid], [*remarks, *more], options, part_of(progress, 1, 2))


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
                return [replace(each, remarks=(*each.remarks, remark)) for each in soundings]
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
    return Role.SOUNDING_NUMBER in sheet.roles and Role.USED not in sheet.roles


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
    for sheet, (name, facts) in zip(sheets, _names_say(found.source, sheets, options), strict=True):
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


def _names_say(source: str, sheets: list[Sheet], options: ReadOptions) -> list[tuple[str, Facts]]:
    """For each sheet, the sounding that its name stands for, and other facts in the names."""
    common: Facts = {}
    if len(arrays := arrays_named(source)) == 1:
        common[Role.ARRAY] = Fact(arrays.pop(), vague=True)
    names = [sheet.grid.name for sheet in sheets]
    bearings, _ = azimuths_in(names, options.like_columns, hinted=False)
    unnamed = [n for n in names if is_listed(n.rstrip("0123456789 ()"), "sheets", "unnamed")]
    is_one_sounding = unnamed == names and like_azimuths(
        np.array([*map(_captioned_azimuth, sheets)])
    )
    said = []
    for index, name in enumerate(names):
        facts = {
            role: fact
            for role, fact in facts_in([[name]]).items()
            if role in (Role.ARRAY, Role.AZIMUTH, Role.STATION)
        }
        station = facts.pop(Role.STATION, None)
        if bearings:
            facts[Role.AZIMUTH] = Fact(name, bearings[index])
        if Role.AZIMUTH in facts:
            name = station.text if station else ""
        elif unnamed == [name] or is_one_sounding:
            name = ""
        said.append((name, common | facts))
    return said


def _captioned_azimuth(sheet: Sheet) -> float:
    table = sheet.tables[0]
    facts = facts_in(table.texts(row).values() for row in table.above)
    return facts.get(Role.AZIMUTH, Fact("")).value
