"""Reading one table: its columns get their roles, and each of its series becomes curves."""

import re
from collections.abc import Collection, Iterator

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, part_of
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import MEASURED, POSITIONS, TEXTS, ReadOptions, Role
from stratohm.core.files.reading.refusals import NotASounding, Question
from stratohm.core.files.reading.roles.belied import without_belied
from stratohm.core.files.reading.roles.fields import unit_columns
from stratohm.core.files.reading.roles.geometry import with_geometry
from stratohm.core.files.reading.roles.headers import headed_columns, titled_measurement
from stratohm.core.files.reading.roles.labels import series_facts
from stratohm.core.files.reading.roles.measurements import with_measurements, with_one_voltage
from stratohm.core.files.reading.roles.rule import TableColumn, account_for, spacing_column
from stratohm.core.files.reading.roles.series import Series, blocks, split_block
from stratohm.core.files.reading.roles.spacings import with_spacing
from stratohm.core.files.reading.soundings.curves import Curve, SeriesReader
from stratohm.core.files.reading.words.captions import Fact, Facts, facts_in, is_key, station_named
from stratohm.core.files.reading.words.vocabulary import arrays_named, mentions

_NUMBER_IN_TEXT = re.compile(r"\d[.,]\d|\d{5}|^[#%/]+\d")
_MOST_CAPTIONS = 100


def read_table(
    table: Table,
    facts: Facts,
    options: ReadOptions,
    shown: dict[int, TableColumn],
    progress: Progress,
) -> list[Curve]:
    """`facts` come from the file and the sheet. `shown` follows the roles, for the preview."""

    def showing(columns: list[TableColumn]) -> list[TableColumn]:
        shown.update((column.index, column) for column in columns)
        return columns

    columns = showing(without_belied(table, headed_columns(table, options)))
    if len(arrays := frozenset().union(*(arrays_named(column.header) for column in columns))) == 1:
        facts = facts | {Role.ARRAY: Fact(min(arrays))}
    elif Role.ARRAY not in facts and any(
        mentions(c.header, "captions", "equal_spacings") for c in columns[:9]
    ):
        facts = facts | {Role.ARRAY: Fact(Array.WENNER, vague=True)}
    around = facts | facts_in(table.captions)
    _refuse_blank_form(table, columns)
    _refuse_split_numbers(table, columns)
    columns = showing(with_spacing(table, columns, around, options))
    parts = [showing(with_geometry(table, block, around)) for block in blocks(table, columns)]
    if any(column.role in (None, Role.VOLTAGE) for column in columns):
        titled, array = (
            titled_measurement(table, around),
            options.array or around.get(Role.ARRAY, Fact("")).text,
        )
        parts = [
            showing(with_one_voltage(table, with_measurements(table, block, titled, array)))
            for block in parts
        ]
    columns = [column for block in parts for column in block]
    _refuse_moving_centre(table, columns)
    series = [each for block in parts for each in split_block(table, block, options.like_columns)]
    if not series:
        raise NotASounding(Message("kind.lengths"))

    units = unit_columns(table, columns)
    used = {c.index for each in series for found in each.columns.values() for c in found}
    common, curves = account_for(table, columns, used), []
    for place, (each, (own, remarks)) in enumerate(
        zip(series, series_facts(table, series, options), strict=True)
    ):
        reader = SeriesReader(table, each, facts | own, options)
        remarks = [*common, *each.remarks, *remarks, *_about_numbers(table, each)]
        curves += reader.curves(units, remarks, part_of(progress, place, len(series)))
        showing(reader.columns)
    if not curves:
        raise NotASounding(Message("kind.blank_form"))
    if Role.STATION in series[0].columns:
        curves.sort(key=lambda curve: curve.rows[0])
    return curves


def unused_rows(table: Table, curves: list[Curve], listed: Collection[int]) -> Iterator[Message]:
    """Accounts for the rows that gave no readings. `listed` are those that gave positions."""
    grid, is_read = table.grid, np.zeros(table.rows[-1] + 1 - table.rows[0], dtype=bool)
    for curve in curves:
        is_read[curve.rows - table.rows[0]] = True
    if blank := table.rows[~is_read[table.rows - table.rows[0]]].tolist():
        yield Message("unused.unmeasured", rows=grid.row_names(blank))
    # The rows just over several curves may number them.
    labels = table.above[-2:] if len({curve.lane for curve in curves}) > 1 else ()
    around = [row for row in (*table.above, *table.between, *table.below) if row not in labels]
    passed = {*table.foreign, *(row for row in around[_MOST_CAPTIONS:] if grid.numeric[row].any())}
    for row in around[:_MOST_CAPTIONS]:
        texts = table.texts(row)
        has_numbers = any(
            grid.numeric[row, at] or _NUMBER_IN_TEXT.search(text) for at, text in texts.items()
        )
        passed |= (
            {row}
            if has_numbers and not facts_in([texts.values()]) and row not in _values_of_keys(table)
            else set()
        )
    if rows := sorted(passed.difference(listed)):
        yield Message("unused.rows", rows=grid.row_names(rows))


def _values_of_keys(table: Table) -> list[int]:
    """Rows such as “150, 200” under “Easting, Northing”."""
    return [
        row + 1
        for row in table.above[-_MOST_CAPTIONS:]
        if all(map(is_key, table.texts(row).values()))
    ]


def _about_numbers(table: Table, series: Series) -> Iterator[Message]:
    """What was assumed about the numbers of these columns. Asks about any that stays ambiguous."""
    if not table.grid.doubts:
        return
    for column in sorted(
        c.index for found in series.columns.values() for c in found if c.role not in TEXTS
    ):
        for row in table.grid.doubtful_rows.get(column, ())[:_MOST_CAPTIONS]:
            doubt = table.grid.doubts[row, column]
            if isinstance(doubt, Question):
                raise doubt
            if doubt.flag or table.rows[0] <= row <= table.rows[-1]:
                yield doubt


def _refuse_blank_form(table: Table, columns: list[TableColumn]) -> None:
    """Its other columns are lengths, whatever they are called."""
    measured = [column for column in columns if column.role in MEASURED]
    has_numbers = table.has_numbers
    if measured and not any(has_numbers[column.index] for column in measured):
        names = [
            c
            for c in columns
            if c.role is None and has_numbers[c.index] and station_named(c.header)
        ]
        if not names:
            raise NotASounding(Message("kind.blank_form"))


def _refuse_split_numbers(table: Table, columns: list[TableColumn]) -> None:
    """A comma within a number, unquoted in a file of commas, pushes the cells after it along."""
    grid, beyond = table.grid, max((c.index for c in columns if c.header), default=-1) + 1
    if (
        grid.separator != ","
        or not 0 < beyond < grid.width
        or not table.recognised
        or beyond in table.neighbours_columns
    ):
        return
    rows = table.rows[grid.numeric[table.rows, beyond]].tolist()
    lines = [",".join(grid.texts(row).values()) for row in rows[:50]]
    in_thousands = len(rows) < len(table.rows) and all(
        re.search(r"(^|,)\d{1,3},\d{3}(\.\d+)?(,|$)", line) for line in lines
    )
    if rows and (in_thousands or "." not in "".join(lines)) and not columns[-1].is_settled:
        raise Question(
            Message("question.split_number", row=grid.row_names(rows[:1]), flag="--columns")
        )


def _refuse_moving_centre(table: Table, columns: list[TableColumn]) -> None:
    """In a traverse or an imaging line, a position moves in equal steps while the spacing stays."""
    spacing = spacing_column(columns)
    if (
        not spacing
        or any(c.role is Role.AZIMUTH for c in columns)
        or len(table.rows) < 5
        or spacing.is_settled
    ):
        return
    lengths = table.numbers(spacing.index)
    if separation := next((c for c in columns if c.role is Role.SEPARATION), None):
        lengths = lengths * (table.numbers(separation.index) + 1)
        is_named = any(column.role is Role.STATION for column in columns)
        if 3 * len(np.unique(lengths)) <= len(lengths) and not is_named:
            raise NotASounding(Message("kind.line"))
    stays = lengths[1:] == lengths[:-1]
    if stays.mean() < 0.7:
        return
    if stays.all():
        raise NotASounding(Message("kind.traverse"))
    counts = np.unique(lengths, return_counts=True)[1]
    for column in (
        c for c in columns[:20] if c.role in (None, Role.IGNORE, Role.STATION, *POSITIONS)
    ):
        steps = np.diff(table.numbers(column.index))[stays]
        # Stations that take turns are read at every spacing, but a line shortens as it deepens.
        is_position = (steps[0] != 1 and column.role is not Role.STATION) or (
            np.diff(counts) < 0
        ).all()
        if steps[0] > 0 and np.allclose(steps, steps[0]) and is_position:
            raise NotASounding(Message("kind.line"))
