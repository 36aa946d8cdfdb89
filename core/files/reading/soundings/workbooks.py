"""The soundings of all the sheets of a file, and an account of the tables that gave none."""

from dataclasses import dataclass, field, replace

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.grid.cells import Grid, some
from stratohm.core.files.reading.layout.sheets import Sheet
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import MEASURED, ReadOptions
from stratohm.core.files.reading.refusals import NoSpacing, NotASounding, Question
from stratohm.core.files.reading.roles.rule import Reason, TableColumn
from stratohm.core.files.reading.soundings.assembly import SheetCurves, assemble
from stratohm.core.files.reading.soundings.sheet_names import names_say
from stratohm.core.files.reading.soundings.stations import StationList
from stratohm.core.files.reading.soundings.tables import read_table, unused_rows
from stratohm.core.files.reading.words.captions import OF_ALL_SOUNDINGS, Facts

_MOST_REMARKS = 50  # about other tables, since each sounding carries them


@dataclass(eq=False)
class SheetReading:
    """A sheet, and how far its reading came. The preview shows this even after a refusal."""

    sheet: Sheet
    columns: dict[int, TableColumn] = field(default_factory=dict)
    has_soundings: bool = False
    is_at_fault: bool = False
    """Whether the refusal is about it."""

    @property
    def grid(self) -> Grid:
        return self.sheet.grid


def chosen_sheets(grids: list[Grid], options: ReadOptions) -> list[Grid]:
    if options.sheet is None or [grid.name for grid in grids] == [""]:
        return grids
    wanted = options.sheet.strip().casefold()
    named = [grid for grid in grids if grid.name.casefold() == wanted]
    numbered = [grid for number, grid in enumerate(grids, 1) if str(number) == wanted]
    if not named and not numbered:
        names = some([Message("place.quoted", name=grid.name) for grid in grids])
        raise InputError(Message("refusal.no_sheet", name=options.sheet, names=names))
    return named or numbered


def soundings_in(
    shown: list[SheetReading],
    grids: list[Grid],
    source: str,
    options: ReadOptions,
    progress: Progress,
) -> list[Sounding]:
    """`shown` are the sheets to read. A list of stations may be on any of `grids`."""
    for choice in options.columns if shown else ():
        if all(choice.column >= each.grid.width for each in shown):
            column = (
                shown[0].grid.column_name(choice.column)
                if not shown[0].grid.origins
                else Message("place.columns", count=1, labels=str(choice.column + 1))
            )
            raise InputError(Message("refusal.no_column", column=column, flag="--columns"))
    stations = StationList()
    listed = {grid.name: stations.add(grid) for grid in grids}
    covers = [each.sheet.facts for each in shown if not (each.sheet.tables or each.grid.is_hidden)]
    # They speak for the whole file only where they agree.
    cover = {
        key: fact
        for facts in covers
        for key, fact in facts.items()
        if all(other.get(key, fact) == fact for other in covers)
    }
    remarks = []
    if any(each.sheet.is_recognised and not each.grid.is_hidden for each in shown):
        hidden = [each for each in shown if each.grid.is_hidden]
        shown = [each for each in shown if each not in hidden]
        remarks += [
            Message("unused.hidden", name=each.grid.name, flag="--sheet")
            for each in hidden
            if each.sheet.tables
        ]
    remarks += [
        Message(
            "unused.table",
            place=Message("place.sheet", name=grid.name),
            cause=Message("refusal.no_table"),
        )
        for grid in (each.grid for each in shown if not (each.sheet.tables or each.sheet.facts))
        if grid.numeric.any() and not listed[grid.name]
    ]
    read, passed = _read_sheets(
        [each for each in shown if each.sheet.tables], cover, listed, source, options, progress
    )
    if not read:
        # A question is of more use than the news that another table is something else.
        reading, table, error = max(
            passed,
            key=lambda each: (each[1].recognised, isinstance(each[2], Question)),
            default=(None, None, None),
        )
        if not (reading and table and error):
            raise InputError(Message("refusal.no_table"))
        raise _placed(reading, table, error)
    for reading, table, error in passed:
        if not set(table.rows.tolist()) <= listed[reading.grid.name]:
            cause = Message("refusal.no_spacing") if isinstance(error, Question) else error.message
            remarks.append(Message("unused.table", place=_place(table), cause=cause))
    soundings = assemble(read, stations, cover, source.rpartition(".")[0] or source)
    return (
        [replace(each, remarks=(*remarks[:_MOST_REMARKS], *each.remarks)) for each in soundings]
        if remarks
        else soundings
    )


def _read_sheets(
    shown: list[SheetReading],
    cover: Facts,
    listed: dict[str, set[int]],
    source: str,
    options: ReadOptions,
    progress: Progress,
) -> tuple[list[SheetCurves], list[tuple[SheetReading, Table, InputError]]]:
    """The curves of each sheet that has any, and the tables that were passed over."""
    sheets = [each.sheet for each in shown]
    has_headers = any(sheet.is_recognised for sheet in sheets)
    common = {key: fact for key, fact in cover.items() if key in OF_ALL_SOUNDINGS}
    read, passed = [], []
    total, done = sum(len(sheet.tables) for sheet in sheets), 0
    for reading, (name, named) in zip(shown, names_say(source, sheets, options), strict=True):
        sheet, curves = reading.sheet, []
        for table in sheet.tables:
            share, done = part_of(progress, done, total), done + 1
            is_doubtful = has_headers and not table.recognised
            try:
                found = read_table(
                    table, common | named | sheet.facts, options, reading.columns, share
                )
                # Beside headed soundings, a table under other headers must prove itself.
                if (
                    is_doubtful
                    and table.header
                    and not options.columns
                    and not any(
                        c.role in MEASURED
                        and c.reason is not Reason.ONLY
                        and c.reason is not Reason.CURVES
                        for c in reading.columns.values()
                    )
                ):
                    raise NoSpacing(Message("question.spacing", flag="--columns"))
            except InputError as error:
                if not (is_doubtful or isinstance(error, NotASounding | NoSpacing)):
                    raise _placed(reading, table, error) from None
                passed.append((reading, table, error))
                continue
            rows = listed[sheet.grid.name] if not sheet.grid.across else ()
            more = (*sheet.remarks, *unused_rows(table, found, rows))
            curves += (
                [replace(curve, remarks=curve.remarks + more) for curve in found] if more else found
            )
        reading.has_soundings = bool(curves)
        read += [SheetCurves(name, curves)] if curves else []
    return read, passed


def _place(table: Table) -> Message:
    place = Message(
        "place.table", row=table.grid.row_names([*table.header, int(table.rows[0])][:1])
    )
    if not table.grid.name:
        return place
    return Message("place.within", outer=Message("place.sheet", name=table.grid.name), inner=place)


def _placed(reading: SheetReading, table: Table, error: InputError) -> InputError:
    """The same refusal, led by where the table is."""
    reading.is_at_fault = True
    flag = error.message.flag if isinstance(error.message, Message) else ""
    words = Message("refusal.at", place=_place(table), cause=error.message, flag=flag)
    return Question(words, error.answers) if isinstance(error, Question) else InputError(words)
