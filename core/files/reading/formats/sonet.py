"""SONET: the readings in an ``.EXP``, their spacings in the ``.STT`` that it names, and a model in
the ``.MOD`` of the same stem. All are in CP866, and a table ends at ``$`` or ``-1.0``."""

import math
import re
from collections.abc import Iterator
from itertools import islice, takewhile

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.decoding import decode
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import Lines, model_or_remark, numbers_in
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.limits import OPENING_ROWS
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import NotASounding

_SCHEDULE = re.compile(r"(?i)(?:.*[\\/])?([^\\/]{1,60}\.stt)")
_END = re.compile(r"\$.*|-1(\.0*)?(\s.*)?")


def read(file: DataFile) -> Contents | None:
    named, suffix = _SCHEDULE.fullmatch(file.first_lines[0]), file.path.suffix.lower()
    if not named:
        rows = [line for line in file.first_lines if line]
        is_ended = rows and rows[-1] == "$" and all(map(numbers_in, rows[:-1]))
        is_table = rows and len(numbers_in(rows[0]) or ()) > 1
        # A model's last layer has no thickness.
        last = numbers_in(rows[-2]) if is_ended and rows[1:] else None
        if (is_table and suffix == ".mod") or (last and last[1:2] == [0]):
            raise NotASounding(Message("kind.sonet_model"))
        if (is_table and suffix == ".stt") or (
            last and len(last) == 2 and all(_is_spacing(row) for row in rows[:-1])
        ):
            raise NotASounding(Message("kind.sonet_spacings"))
        return None
    name = named[1] if named[1].isascii() else _lines(file).text(Message("wanted.header"))
    if not (schedule := file.beside(name)):
        raise InputError(Message("format.sonet_missing", name=name))
    try:
        spacings = list(_table(_lines(schedule), 2, Message("wanted.spacings")))
    except InputError as error:
        raise InputError(Message("refusal.at", place=name, cause=error.message)) from None
    lines, records = _lines(file), Records("Polarisability (%)")
    if not any(line.startswith("$") for line in lines):
        raise InputError(
            Message("line_fault.ends", line=lines.number, wanted=Message("wanted.readings"))
        )
    roles = (Role.CURRENT, Role.VOLTAGE, Role.RHOA, Role.ERROR, Role.CHARGEABILITY)
    for at, row in enumerate(_table(lines, 3, Message("wanted.readings"))):
        if at >= len(spacings):
            raise lines.fault(Message("format.sonet_spacings", name=name))
        # Zero stands for what was not recorded.
        values: dict[Role, Cell] = {
            role: value or math.nan for role, value in zip(roles, [*row, 0, 0], strict=False)
        }
        records.add(lines.number, values | {Role.AB2: spacings[at][0], Role.MN2: spacings[at][1]})
    name = file.path.with_suffix(".MOD").name
    model, remarks = model_or_remark(lambda: _model(file.beside(name)), name)
    return records.contents(*remarks, model=model)


def _is_spacing(line: str) -> bool:
    row = numbers_in(line) or []
    return len(row) == 2 and row[1] < row[0]


def _lines(file: DataFile) -> Lines:
    return Lines(decode(file.head, file.options.encoding or "cp866").text)


def _table(lines: Lines, least: int, wanted: Message) -> Iterator[list[float]]:
    for _ in islice(takewhile(lambda line: not _END.fullmatch(line), lines), OPENING_ROWS):
        yield lines.this_row(least, wanted)


def _model(file: DataFile | None) -> Model | None:
    if file is None:
        return None
    layers = list(_table(lines := _lines(file), 2, Message("wanted.layers")))
    return (
        lines.model([row[0] for row in layers], [row[1] for row in layers[:-1]]) if layers else None
    )
