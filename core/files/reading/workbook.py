"""From an xlsx, xls or ods workbook to grids of cells."""

import datetime
import io
import re
import zipfile
from collections.abc import Iterator

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.files.reading.cell_numbers import make_grid
from stratohm.core.files.reading.grid import Cell, Grid, check_extent, column_index

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb"""<(?:\w+:)?c\s[^<>]*?\br=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>""")
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_ODS_REPEAT = re.compile(rb"""-repeated=["'](\d+)""")
_DAMAGED = "it is a damaged or password-protected workbook, or no workbook at all"

Sheets = Iterator[tuple[str, list[list[Cell]]]]


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _COMPOUND_FILE))


def workbook_grids(
    data: bytes, decimal: str | None, progress: Progress = ignore_progress
) -> list[Grid]:
    try:
        sheets = list(_zipped_sheets(data) if data.startswith(_ZIP) else _xls_sheets(data))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # A panic in calamine is not an Exception.
        raise InputError(_DAMAGED) from error
    return [make_grid(name, rows, decimal, "", progress) for name, rows in sheets]


def _zipped_sheets(data: bytes) -> Sheets:
    from python_calamine import CalamineWorkbook, SheetTypeEnum

    _check_archive(data)
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(data))
    for sheet in workbook.sheets_metadata:
        if sheet.typ == SheetTypeEnum.WorkSheet:
            rows = workbook.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            yield sheet.name.strip(), [[_cell(value) for value in row] for row in rows]


def _xls_sheets(data: bytes) -> Sheets:
    # Calamine trusts the sizes that an xls file declares, and a damaged one aborts the process.
    import xlrd

    workbook = xlrd.open_workbook(file_contents=data, logfile=io.StringIO(), ragged_rows=True)

    def value(cell: xlrd.sheet.Cell) -> object:
        if cell.ctype == xlrd.XL_CELL_DATE and 61 <= float(cell.value) < 100_000:
            return xlrd.xldate_as_datetime(float(cell.value), workbook.datemode)
        return "" if cell.ctype == xlrd.XL_CELL_ERROR else cell.value

    for sheet in workbook.sheets():
        check_extent(sheet.nrows, sheet.ncols)
        yield sheet.name.strip(), [[_cell(value(cell)) for cell in row] for row in sheet.get_rows()]


def _cell(value: object) -> Cell:
    if isinstance(value, int | float):
        return float(value)
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        value = value.date()
    return str(value).strip()


def _check_archive(data: bytes) -> None:
    """Calamine makes room for every cell up to the farthest, so sizes are checked beforehand."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > MAX_FILE_BYTES:
            raise InputError(
                f"it unpacks to {unpacked / 1e6:,.0f} MB, and the limit is "
                f"{MAX_FILE_BYTES / 1e6:.0f} MB"
            )
        if "xl/workbook.bin" in archive.namelist():
            raise InputError("it is a binary (xlsb) workbook; save it as xlsx")
        extents = []
        for part in archive.infolist():
            # Read as a stream, which stops at the declared size and then fails its checksum.
            with archive.open(part) as stream:
                content = stream.read(part.file_size + 1)
            is_ods = part.filename == "content.xml"
            extents += _ods_extents(content) if is_ods else [_xlsx_extent(content)]
    for height, width in extents:
        check_extent(height, width)
    check_extent(sum(height * width for height, width in extents) // 100, 100)


def _xlsx_extent(content: bytes) -> tuple[int, int]:
    letters, height = set(), 0
    for cell in _XLSX_CELL.finditer(content):
        letters.add(cell[1])
        height = max(height, int(cell[2]))
    return height, max((column_index(name[:8].decode()) + 1 for name in letters), default=0)


def _ods_extents(content: bytes) -> list[tuple[int, int]]:
    extents = []
    row = column = 0
    for part in _ODS_PART.finditer(content):
        attributes = part[2] or b""
        repeats = int(found[1]) if (found := _ODS_REPEAT.search(attributes)) else 1
        if part[1] == b"table":
            extents.append((0, 0))
            row = 0
        elif part[1] == b"table-row":
            row, column = row + repeats, 0
        else:
            column += repeats
            if b"value" in attributes or b"formula" in attributes:
                extents[-1] = (row, max(extents[-1][1], column))
    return extents
