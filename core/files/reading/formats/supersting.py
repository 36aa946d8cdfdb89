"""The ``.stg`` of an AGI SuperSting: three lines of header, then records with no column names."""

import math
import re

from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import Lines
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role

_FOOT = 0.3048
_FIELDS = 21
_IP_TOTAL = 30


def read(file: DataFile) -> Contents | None:
    if not re.match(r"Advanced Geosciences.*Sting", file.first_lines[0]):
        return None
    # In feet, ρa is in Ω·ft too.
    size = _FOOT if re.search(r"(?i)unit: *f", file.first_lines[2]) else 1.0
    lines, records = Lines(file.start.text, 3), Records()
    for line in lines:
        cells = line.split(",")
        if len(cells) < _FIELDS:
            wanted = Message("wanted.fields")
            raise lines.fault(
                Message("line_fault.count", wanted=wanted, due=_FIELDS, found=len(cells))
            )
        numbers = [math.nan if (value := parse_number(cell)) is None else value for cell in cells]
        has_ip = len(cells) > _IP_TOTAL and cells[_FIELDS].strip() == "IP:" and numbers[22] > 0
        values: dict[Role, Cell] = {
            Role.RESISTANCE: numbers[4],
            Role.ERROR: numbers[5] / 10,
            Role.RHOA: numbers[7] * size,
            Role.STATION: cells[8].strip(),
            # The integral over six slots, in seconds, by their length in milliseconds.
            Role.CHARGEABILITY: 1e6 * numbers[_IP_TOTAL] / (6 * numbers[22]) if has_ip else 0.0,
        }
        records.add(
            lines.number,
            values,
            [[size * x for x in numbers[at : at + 3]] for at in range(9, _FIELDS, 3)],
        )
    remarks = [Message("assumed.converted", unit="ft")] * (size != 1)
    return records.contents(*remarks, *_cut_short(len(records.lines), file.first_lines[1]))


def _cut_short(count: int, header: str) -> list[Message]:
    declared = re.search(r"Records: *(\d{1,9})", header)
    is_short = declared and int(declared[1]) > count
    return (
        [Message("unused.fewer_records", due=int(declared[1]), found=count)]
        if declared and is_short
        else []
    )
