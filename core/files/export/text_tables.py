"""A table as CSV or xlsx, in which users' text stays text."""

import csv
import io
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from typing import Self

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message, measure_named_in, with_units
from stratohm.core.data.presentation import presentation

Value = str | float | None
"""None, NaN and infinity are written as blanks."""

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "'")
_SHEET_ROWS = 1_048_576
_COLUMN_WIDTHS = (9, 40)  # characters


@dataclass(frozen=True)
class TextTable:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Value]]

    def in_units(self) -> Self:
        """Converts each column whose heading names a measure, as ``Top ({:length})`` does."""
        measures = [measure_named_in(name) for name in self.header]
        rows = [
            [
                cell if cell is None or isinstance(cell, str) else measure.shown(cell)
                for measure, cell in zip(measures, row, strict=True)
            ]
            for row in self.rows
        ]
        return replace(self, header=list(map(with_units, self.header)), rows=rows)

    def without_blank_columns(self, always: Collection[str] = ()) -> Self:
        kept = [
            index
            for index, name in enumerate(self.header)
            if name in always or not all(_is_blank(row[index]) for row in self.rows)
        ]
        rows = [[row[index] for index in kept] for row in self.rows]
        return replace(self, header=[self.header[index] for index in kept], rows=rows)


def csv_bytes(table: TextTable) -> bytes:
    """With every digit, and a byte-order mark so that Excel reads it as UTF-8."""
    text = io.StringIO()
    mark, separator = (",", ";") if presentation().comma_csv else (".", ",")
    writer = csv.writer(text, delimiter=separator)
    writer.writerow(table.header)
    writer.writerows([_csv_cell(value, mark) for value in row] for row in table.rows)
    return text.getvalue().encode("utf-8-sig", "replace")


def unguarded(text: str) -> str:
    """A CSV cell without the apostrophe that kept a spreadsheet from running it."""
    return text[1:] if text.startswith("'") and text[1:].startswith(_FORMULA_STARTS) else text


def xlsx_bytes(tables: Sequence[TextTable]) -> bytes:
    """One sheet for each table."""
    import xlsxwriter

    for table in tables:
        if len(table.rows) >= _SHEET_ROWS:
            raise InputError(
                Message(
                    "export.too_many_rows",
                    most=_SHEET_ROWS - 1,
                    table=table.title,
                    rows=len(table.rows),
                )
            )
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        bold = workbook.add_format({"bold": True, "bottom": 1})
        # The text format keeps "=1+1" from becoming a formula when its cell is edited.
        as_text = workbook.add_format({"num_format": "@"})
        for table in tables:
            sheet = workbook.add_worksheet(table.title)
            sheet.write_row(0, 0, table.header, bold)
            sheet.freeze_panes(1, 0)
            widths = [max(len(name), _COLUMN_WIDTHS[0]) for name in table.header]
            for row, values in enumerate(table.rows, 1):
                for column, value in enumerate(values):
                    if isinstance(value, str) and value:
                        sheet.write_string(row, column, value, as_text)
                        widths[column] = max(widths[column], len(value))
                    elif not _is_blank(value):
                        sheet.write_number(row, column, value)
            for column, width in enumerate(widths):
                sheet.set_column(column, column, min(width, _COLUMN_WIDTHS[1]) + 2)
    return data.getvalue()


def _is_blank(value: Value) -> bool:
    return not value if isinstance(value, str) else value is None or not math.isfinite(value)


def _csv_cell(value: Value, mark: str) -> str:
    if isinstance(value, str):
        return f"'{value}" if value.startswith(_FORMULA_STARTS) else value
    if value is None or _is_blank(value):
        return ""
    return repr(float(value)).removesuffix(".0").replace(".", mark)
