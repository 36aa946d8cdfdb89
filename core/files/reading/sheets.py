"""Reading one sheet: each of its tables, through columns and series, to curves."""

import re
from dataclasses import dataclass, field

from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, part_of
from stratohm.core.files.reading.captions import Fact, Facts, facts_in
from stratohm.core.files.reading.cell_numbers import number_remarks
from stratohm.core.files.reading.columns import NamedColumn, describe, name_columns
from stratohm.core.files.reading.curves import Curve, SeriesReader
from stratohm.core.files.reading.direction import is_bare_and_wide, turned
from stratohm.core.files.reading.fields import unit_columns
from stratohm.core.files.reading.grid import Grid, listed
from stratohm.core.files.reading.headings import read_heading
from stratohm.core.files.reading.inference import (
    NoReadings,
    with_geometry,
    with_measurements,
    with_spacing,
)
from stratohm.core.files.reading.labels import series_facts
from stratohm.core.files.reading.options import MEASURED, SPACINGS, TEXTS, ReadOptions, Role
from stratohm.core.files.reading.plausibility import plausible
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.series import Series, blocks, split_block
from stratohm.core.files.reading.tables import Table, bare_table, headed_tables
from stratohm.core.files.reading.vocabulary import arrays_named, mentions

_ROLE_NAMES = {
    Role.SPACING: "the spacing",
    Role.MN2: "MN/2",
    Role.MN: "MN",
    Role.RHOA: "apparent resistivity",
    Role.VOLTAGE: "V",
    Role.CURRENT: "I",
    Role.FACTOR: "K",
    Role.IGNORE: "no part of the sounding",
}
_MOST_LISTED = 8


@dataclass(eq=False)
class Sheet:
    """A sheet, and how far its reading has come. The preview shows this even after a refusal."""

    grid: Grid
    tables: list[Table]
    columns: dict[int, NamedColumn] = field(default_factory=dict)

    @property
    def roles(self) -> set[Role | None]:
        return {column.role for column in self.columns.values()}

    @property
    def is_recognised(self) -> bool:
        return any(table.recognised for table in self.tables)


def lay_out(grid: Grid, options: ReadOptions) -> Sheet:
    """The sheet, turned so that its spacings run down, with its tables."""
    grid = turned(grid, options.across)
    tables = headed_tables(grid)
    is_open = options.across is None and not (tables or grid.across or options.columns)
    if is_open and is_bare_and_wide(grid):
        grid = grid.transposed()
    if not tables and (table := bare_table(grid)):
        tables = [table]
    return Sheet(grid, [table for table in tables if len(table.rows)])


def read_table(
    sheet: Sheet, table: Table, facts: Facts, is_ves: bool, options: ReadOptions, progress: Progress
) -> list[Curve]:
    """`facts` come from the names of the file and the sheet."""
    headed = plausible(table, name_columns(table, options))
    sheet.columns |= {column.index: column for column in headed}
    _pass_over_results(headed)
    _refuse_split_numbers(table, headed)
    columns = headed if table.recognised else with_spacing(table, headed)
    default = _default_measurement(table)
    parts = [with_geometry(table, block, is_ves) for block in blocks(table, columns)]
    sheet.columns |= {column.index: column for block in parts for column in block}
    parts = [with_measurements(table, block, is_ves, default) for block in parts]
    columns = [column for block in parts for column in block]
    sheet.columns |= {column.index: column for column in columns}
    series = [each for block in parts for each in split_block(table, block, options.like_columns)]
    if not series:
        raise NoReadings(
            "no column holds apparent resistivity, resistance, or V and I; name one (--columns)"
        )
    common = _column_remarks(table, headed, columns, series)
    if len(arrays := set().union(*(arrays_named(column.header) for column in headed))) == 1:
        facts = facts | {Role.ARRAY: Fact(arrays.pop())}
    units, curves = unit_columns(table, columns), []
    said = series_facts(table, series, options)
    for place, (each, (own, remark)) in enumerate(zip(series, said, strict=True)):
        used = {c.index for found in each.columns.values() for c in found if c.role not in TEXTS}
        remarks = [
            *common,
            *each.remarks,
            *filter(None, [remark]),
            *number_remarks(table.grid, used),
        ]
        reader = SeriesReader(table, each, facts | own, options)
        curves += reader.curves(units, remarks, part_of(progress, place, len(series)))
        sheet.columns |= {column.index: column for column in reader.columns}
    if not curves:
        raise NoReadings("the table has spacings but no readings")
    if Role.STATION in series[0].columns:
        curves.sort(key=lambda curve: curve.row)
    return curves


def place_of(sheet: Sheet, table: Table, error: InputError) -> str:
    """A cause, led by where the table is."""
    places = [f"sheet “{sheet.grid.name}”"] if sheet.grid.name else []
    places.append(f"the table from {sheet.grid.row_names([*table.header, int(table.rows[0])][:1])}")
    return f"{', '.join(places)}: {error}"


def _pass_over_results(columns: list[NamedColumn]) -> None:
    roles = {column.role for column in columns}
    is_model = any(mentions(column.header, "tables", "model") for column in columns)
    is_ellipses = Role.SOUNDING_NUMBER in roles and Role.ARRAY not in roles
    if is_ellipses or (is_model and not roles & {*SPACINGS}):
        raise NoReadings("it holds a model or other results, not readings")


def _refuse_split_numbers(table: Table, columns: list[NamedColumn]) -> None:
    """A comma within a number, unquoted in a file of commas, pushes the cells after it along."""
    grid, beyond = table.grid, max((c.index for c in columns if c.header), default=-1) + 1
    if grid.separator != "," or not 0 < beyond < grid.width or not table.recognised:
        return
    rows = table.rows[grid.numeric[table.rows, beyond]].tolist()
    has_points = any("." in text for row in rows[:50] for text in grid.texts(row).values())
    in_thousands = len(rows) < len(table.rows) and all(
        re.search(r"(^|,)\d{1,3},\d{3}(\.\d+)?(,|$)", ",".join(grid.texts(row).values()))
        for row in rows
    )
    if rows and (in_thousands or not has_points) and not columns[-1].chosen:
        raise InputError(
            f"{grid.row_names(rows[:1])} has more cells than the header, so a comma may stand "
            "within a number; save it with semicolons, or name the last column (--columns)"
        )


def _default_measurement(table: Table) -> NamedColumn:
    """What columns headed only by names hold: a title may say, as in “Resistance (Ω)”."""
    for row in reversed(table.above[-3:]):
        for text in table.texts(row).values():
            heading = read_heading(text)
            if heading.role in MEASURED[:2] and (heading.unit or not heading.label):
                return NamedColumn(-1, text, Role(str(heading.role)), heading.unit)
    return NamedColumn(-1, "", Role.RHOA)


def _column_remarks(
    table: Table, headed: list[NamedColumn], columns: list[NamedColumn], series: list[Series]
) -> list[str]:
    """Which roles were inferred, and which columns and rows of numbers were passed over."""
    grid = table.grid
    remarks: list[str] = []
    used = {c.index for each in series for found in each.columns.values() for c in found}
    has_numbers = grid.numeric[table.rows].sum(axis=0) > 0
    inferred: dict[Role, list[NamedColumn]] = {}
    unused = []
    for before, column in zip(headed, columns, strict=True):
        if has_numbers[column.index] and before.role is None and column.role:
            inferred.setdefault(column.role, []).append(column)
        elif has_numbers[column.index] and column.index not in used:
            unused += [column] if column.role in (None, *MEASURED) else []
    if inferred:
        meanings = [
            f"{_some(table, found)} as {_ROLE_NAMES.get(role, f'the {role}')}"
            for role, found in inferred.items()
        ]
        remarks.append(
            Assumption(
                f"With no role in the headers, the reader took {'; '.join(meanings)}.", "--columns"
            )
        )
    unused = [c for c in unused if "derived" not in c.qualifiers]
    if unused:
        remarks.append(
            Assumption(f"The numbers in {_some(table, unused)} were not used.", "--columns")
        )
    if grid.across:
        remarks.append(
            Assumption("The spacings were read across the sheet, not down it.", "--direction")
        )
    passed = [row for row in (*table.above, *table.between, *table.below) if _is_stray(table, row)]
    if passed:
        remarks.append(f"The numbers in {grid.row_names(passed)} were not taken as readings.")
    return remarks


def _is_stray(table: Table, row: int) -> bool:
    """Whether a row that is no reading has numbers where the readings have theirs."""
    grid, columns = table.grid, slice(table.columns.start, table.columns.stop)
    own, usual = grid.numeric[row, columns], grid.numeric[table.rows[0], columns]
    is_among = table.rows[0] - 1 <= row <= table.rows[-1] + 1
    is_like = (own & usual).sum() >= (1 if is_among else max(2, usual.sum()))
    return bool(is_like and not facts_in([table.texts(row).values()]))


def _some(table: Table, columns: list[NamedColumn]) -> str:
    names = [describe(table, column) for column in columns[:_MOST_LISTED]]
    more = len(columns) - len(names)
    return listed([*names, f"{more:,} more"] if more else names)
