"""From an xlsx, xls or ods workbook to grids of cells."""

import datetime
import io
from collections.abc import Iterator, Sequence

from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress, part_of
from stratohm.core.files.reading.archives import check_archive, check_extents
from stratohm.core.files.reading.cell_numbers import make_grid
from stratohm.core.files.reading.grid import Cell, Grid

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_DAMAGED = "it is a damaged or password-protected workbook, or no workbook at all"

RawSheet = tuple[str, Sequence[Sequence[object]]]
"""A name, and rows of values as the library gives them."""


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def workbook_sheets(data: bytes) -> list[RawSheet]:
    try:
        return list(_zipped_sheets(data) if data.startswith(_ZIP) else _xls_sheets(data))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        raise InputError(_DAMAGED) from error


def sheet_grids(
    sheets: list[RawSheet], decimal: str | None, progress: Progress = ignore_progress
) -> list[Grid]:
    grids = []
    for index, (name, rows) in enumerate(sheets):
        cells = [[] if row.count("") == len(row) else list(map(_cell, row)) for row in rows]
        grids.append(
            make_grid(name.strip(), cells, decimal, "", part_of(progress, index, len(sheets)))
        )
    return grids


def _zipped_sheets(data: bytes) -> Iterator[RawSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    check_archive(data)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for sheet in workbook.sheets_metadata:
        if sheet.typ == SheetTypeEnum.WorkSheet:
            rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield sheet.name, rows


def _xls_sheets(data: bytes) -> Iterator[RawSheet]:
    # Calamine trusts the sizes that an xls file declares, and a damaged one aborts the process.
    import xlrd

    workbook = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE and 61 <= float(cell.value) < 100_000:
            return xlrd.xldate_as_datetime(float(cell.value), workbook.datemode)
        return "" if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    check_extents([(sheet.nrows, sheet.ncols) for sheet in workbook.sheets()])
    for sheet in workbook.sheets():
        yield sheet.name, [list(map(value, row)) for row in sheet.get_rows()]


def _cell(value: object) -> Cell:
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return str(value).strip()
