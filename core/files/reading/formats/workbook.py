"""xlsx, xls and ods workbooks."""

import datetime
import io
import zipfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import part_of
from stratohm.core.files.reading.formats.archives import check_extents, checked_parts
from stratohm.core.files.reading.formats.data_file import Contents, DataFile, Rest
from stratohm.core.files.reading.formats.shown_cells import (
    as_percent,
    shows_percent,
    with_cells_as_shown,
)
from stratohm.core.files.reading.grid.cells import Cell, Grid
from stratohm.core.files.reading.grid.making import make_grid
from stratohm.core.files.reading.limits import LARGEST_OPENING, opening_height

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


class _RawSheet(NamedTuple):
    name: str
    rows: Sequence[Sequence[object]]
    """Values as the library gives them."""
    is_hidden: bool


def read(file: DataFile) -> Contents | None:
    if file.head.startswith(_COMPOUND_FILE):
        with _refusing_damage():
            sheets = list(_xls_sheets(file.data()))
        return _contents(sheets, file)
    if not file.head.startswith(_ZIP):
        return None

    def unpacked(only_opening: bool) -> Contents:
        with file.opened() as stream, _refusing_damage():
            parts, share = checked_parts(stream, only_opening)
            sheets = list(_zipped_sheets(with_cells_as_shown(parts)))
        if share == 1:
            return _contents(sheets, file)
        return Contents(_grids(sheets, file), rest=Rest(share, partial(unpacked, False)))

    return unpacked(only_opening=True)


@contextmanager
def _refusing_damage() -> Iterator[None]:
    try:
        yield
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        raise InputError(Message("refusal.damaged_workbook")) from error


def _contents(sheets: list[_RawSheet], file: DataFile) -> Contents:
    opening = [
        sheet._replace(rows=sheet.rows[: opening_height(max(map(len, sheet.rows), default=0))])
        for sheet in sheets
    ]
    part, whole = (sum(len(sheet.rows) for sheet in each) for each in (opening, sheets))
    if part >= LARGEST_OPENING * whole:
        return Contents(_grids(sheets, file))
    return Contents(
        _grids(opening, file), rest=Rest(part / whole, lambda: Contents(_grids(sheets, file)))
    )


def _grids(sheets: list[_RawSheet], file: DataFile) -> list[Grid]:
    grids = []
    for index, (name, rows, is_hidden) in enumerate(sheets):
        cells = [[] if row.count("") == len(row) else list(map(_cell, row)) for row in rows]
        progress = part_of(file.progress, index, len(sheets))
        grid = make_grid(name.strip(), cells, file.options.decimal, "", progress)
        grids.append(replace(grid, is_hidden=is_hidden))
    return grids


def _zipped_sheets(parts: Mapping[str, bytes]) -> Iterator[_RawSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    packed.seek(0)
    workbook = CalamineWorkbook.from_filelike(packed)
    for sheet in workbook.sheets_metadata:
        if sheet.typ == SheetTypeEnum.WorkSheet:
            rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield _RawSheet(sheet.name, rows, sheet.visible != SheetVisibleEnum.Visible)


def _xls_sheets(data: bytes) -> Iterator[_RawSheet]:
    # Calamine trusts the sizes that an xls file declares, and a damaged one aborts the process.
    import xlrd

    load = partial(xlrd.open_workbook, file_contents=data, logfile=io.StringIO(), ragged_rows=True)
    try:
        workbook = load(formatting_info=True)
        formats = [workbook.format_map[style.format_key].format_str for style in workbook.xf_list]
    except Exception:  # Some programs write formats that cannot be read, but sound cells.
        workbook, formats = load(), []
    percent_styles = {index for index, code in enumerate(formats) if shows_percent(code or "")}

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE and 61 <= float(cell.value) < 100_000:
            return xlrd.xldate_as_datetime(float(cell.value), workbook.datemode)
        if cell.ctype == xlrd.XL_CELL_NUMBER and cell.xf_index in percent_styles:
            return as_percent(cell.value)
        return (
            xlrd.error_text_from_code.get(cell.value, "#N/A")
            if cell.ctype == xlrd.XL_CELL_ERROR
            else cell.value
        )

    check_extents([(sheet.nrows, sheet.ncols) for sheet in workbook.sheets()])
    for sheet in workbook.sheets():
        rows = [list(map(value, row)) for row in sheet.get_rows()]
        yield _RawSheet(sheet.name, rows, bool(sheet.visibility))


def _cell(value: object) -> Cell:
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return str(value).strip()
