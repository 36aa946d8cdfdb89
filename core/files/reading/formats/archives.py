"""The parts of an xlsx or ods file, checked for size before calamine makes room for them."""

import re
import zipfile
from collections import Counter
from operator import itemgetter
from typing import IO

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.grid.addresses import column_index
from stratohm.core.files.reading.limits import LARGEST_OPENING, check_extent

# More than can be written in the limit on bytes, so only stray or repeated cells reach it.
MAX_WORKBOOK_CELLS = 10_000_000

_XLSX_PREFIXED = re.compile(rb":(?:c|row)[\s>/]")
_XLSX_PREFIX = re.compile(rb"<[\w.-]+:")
_XLSX_CELL = re.compile(rb"""<c\s(?:[^<>]*?\s)??r=["']([A-Za-z]+)(\d+)["'][^<>]*(?<!/)>""")
_XLSX_UNPLACED_CELL = re.compile(rb"<c(?! r=)(?=[\s>/])(?![^<>]*\sr=)")
_XLSX_ROW = re.compile(rb"""<row\b(?:[^<>]*?\sr=["'](\d+))?""")
_XLSX_STRING = re.compile(rb"<(?:\w+:)?si\b")
_XLSX_STRING_USE = re.compile(rb"""t=["']s["'][^<>]{0,99}>\s*<(?:\w+:)?v>(\d+)""")
_ODS_PART = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?/?>")
_ODS_REPEAT = re.compile(rb"""-repeated=["'](\d+)""")
_ODS_SPACES = re.compile(rb"""text:c=["'](\d+)""")
_CHUNK = 100_000  # bytes
_PLAIN_STRING = 200  # bytes; however often one is used, the cells stay within bounds
_OPENING = 4_000_000  # bytes of a sheet: 11,000 rows of eight numbers

Extent = tuple[int, int]


def checked_parts(stream: IO[bytes], only_opening: bool) -> tuple[dict[str, bytes], float]:
    """The parts by name, and their share of the whole. An opening has long sheets cut short."""
    parts = {}
    glimpsed: list[Extent] = []
    with zipfile.ZipFile(stream) as archive:
        _check_unpacked(size := sum(part.file_size for part in archive.infolist()))
        if "xl/workbook.bin" in archive.namelist():
            raise InputError(Message("refusal.xlsb"))
        for part in archive.infolist():
            is_long = part.file_size * LARGEST_OPENING > _OPENING
            # Read as a stream, which stops at the declared size and then fails its checksum.
            with archive.open(part) as content:
                if only_opening and is_long and part.filename.startswith("xl/worksheets/"):
                    parts[part.filename], extent = _opening(content)
                    check_extents(glimpsed := [*glimpsed, extent])
                else:
                    parts[part.filename] = content.read(part.file_size + 1)
    if "content.xml" in parts:
        extents, text_bytes = _ods_sizes(parts["content.xml"])
    else:
        extents, text_bytes = list(map(_xlsx_extent, parts.values())), _xlsx_text_bytes(parts)
    check_extents(extents)
    _check_unpacked(text_bytes)
    return parts, min(0.99, sum(map(len, parts.values())) / size) if glimpsed else 1


def check_extents(extents: list[Extent]) -> None:
    for height, width in extents:
        check_extent(height, width, MAX_WORKBOOK_CELLS)
    check_extent(1, 1, MAX_WORKBOOK_CELLS, sum(height * width for height, width in extents))


def _check_unpacked(size: int) -> None:
    if size > MAX_FILE_BYTES:
        most = MAX_FILE_BYTES // 10**6
        raise InputError(Message("limit.unpacked", size=round(size / 1e6), most=most))


def _opening(content: IO[bytes]) -> tuple[bytes, Extent]:
    """The first rows of a sheet, and the least extent that glimpses of the rest show."""
    piece = start = content.read(_OPENING)
    extents = []
    while piece:
        extents.append(_xlsx_extent(piece[-_CHUNK // 10 :]))
        piece = content.read(_OPENING)
    heights, widths = zip(*extents, strict=True)
    rows = start[: max(0, start.rfind(b"</row>"))]
    return rows + b"</row></sheetData></worksheet>", (max(heights), max(widths))


def _xlsx_extent(content: bytes) -> Extent:
    if _XLSX_PREFIXED.search(content):
        content = _XLSX_PREFIX.sub(b"<", content)
    letters: set[bytes] = set()
    height = start = 0
    while start < len(content):
        end = content.find(b">", start + _CHUNK) + 1 or len(content)
        if cells := _XLSX_CELL.findall(content, start, end):
            letters.update(map(itemgetter(0), cells))
            height = max(height, *map(int, set(map(itemgetter(1), cells))))
        start = end
    width = max((column_index(name[:8].decode()) + 1 for name in letters), default=0)
    if not _XLSX_UNPLACED_CELL.search(content):
        return height, width
    # A row or a cell that does not give its place follows the one before.
    row = longest = start = 0
    for tag in _XLSX_ROW.finditer(content):
        row = int(tag[1]) if tag[1] else row + 1
        longest = max(longest, len(_XLSX_UNPLACED_CELL.findall(content, start, tag.start())))
        height, start = max(height, row), tag.start()
    return height, width + max(longest, len(_XLSX_UNPLACED_CELL.findall(content, start)))


def _xlsx_text_bytes(parts: dict[str, bytes]) -> int:
    """A text is stored once, but copied into every cell that shows it."""
    shared = b"".join(part for name, part in parts.items() if "sharedstrings" in name.lower())
    lengths = list(map(len, _XLSX_STRING.split(shared)[1:]))
    if max(lengths, default=0) <= _PLAIN_STRING:
        return 0
    uses = Counter(
        int(use[1]) for part in parts.values() for use in _XLSX_STRING_USE.finditer(part)
    )
    return sum(length * uses[index] for index, length in enumerate(lengths))


def _ods_sizes(content: bytes) -> tuple[list[Extent], int]:
    """The extent of each sheet, and the bytes that its cells hold once they are repeated."""
    extents = []
    row = rows = column = copies = end = text_bytes = 0
    for part in _ODS_PART.finditer(content):
        text_bytes += copies * _ods_text_bytes(content[end : part.start()]) if copies else 0
        attributes, copies, end = part[2] or b"", 0, part.start()
        repeats = int(found[1]) if (found := _ODS_REPEAT.search(attributes)) else 1
        if part[1] == b"table":
            extents.append((0, 0))
            row = 0
        elif part[1] == b"table-row":
            row, rows, column = row + repeats, repeats, 0
        else:
            column += repeats
            if b"value" in attributes or b"formula" in attributes:
                extents[-1] = (row, max(extents[-1][1], column))
                copies = rows * repeats
    return extents, text_bytes + copies * _ods_text_bytes(content[end:])


def _ods_text_bytes(cell: bytes) -> int:
    return len(cell) + sum(map(int, _ODS_SPACES.findall(cell)))
