"""The ``.dat`` of RES2DINV: a header of one value a line, then a row for each reading."""

import math
import re

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import Lines, numbers_in
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import NotASounding
from stratohm.core.files.reading.words.vocabulary import find_unit

_WENNER, _POLE_POLE, _DIPOLE_DIPOLE, _POLE_DIPOLE, _SCHLUMBERGER, _GENERAL = 1, 2, 3, 6, 7, 11
_OTHER_CODES = (_POLE_POLE, _DIPOLE_DIPOLE, 4, 5, _POLE_DIPOLE, 8, 12, 13)
_MOST = 10**9
_REMOTE = [math.inf] * 3


def read(file: DataFile) -> Contents | None:
    # Words may follow each value.
    opening = [
        re.split(r"[\s,]*(?=[^\W\d]{2})|\s[;!]", line)[0] for line in file.first_lines[1:] if line
    ]
    step, code, third, *after = [numbers_in(line) or [] for line in [*opening, *[""] * 5][:5]]
    if not (
        len(step) == len(code) == len(third) == 1
        and code[0] in (_WENNER, _SCHLUMBERGER, _GENERAL, *_OTHER_CODES)
    ):
        return None
    has_type = any(line.lower().startswith("type of meas") for line in file.first_lines[3:12])
    is_counted = third[0] > 2 and all(each in ([0], [1], [2]) for each in after)
    if numbers_in(file.first_lines[0]) == step or not (has_type or is_counted):
        return None
    lines, header = Lines(file.start.text, 1), Message("wanted.header")
    for _ in range(2):
        lines.text(header)
    result = Role.RHOA
    if has_type:
        next(line for line in lines if line.lower().startswith("type of meas"))
        result = Role.RESISTANCE if lines.count(1, header) else Role.RHOA
    count = lines.count(_MOST, Message("wanted.reading_count"))
    is_midpoint, has_ip = lines.count(2, header) == 1, lines.count(_MOST, header)
    _, unit, _ = [lines.text(header) if has_ip else "" for _ in range(3)]
    records = Records(f"IP ({unit})" if find_unit(unit, Role.CHARGEABILITY) else "IP")
    while len(records.lines) < count:
        # Before the rows, a file with errors says so in two lines of words, each with a value.
        if not records.lines and len(re.findall(r"[-+.\d]+", lines.text(header))) < 3:
            continue
        if not records.lines and re.search("[a-df-zA-DF-Z]", lines.last):
            continue
        wanted = Message("wanted.readings")
        row = lines.row(3, wanted) if records.lines else lines.this_row(3, wanted)
        places, rest = _general(row) if code == [_GENERAL] else _indexed(row, code[0], is_midpoint)
        if not rest:
            raise lines.fault(Message("line_fault.no_value"))
        ip = rest[1] if has_ip and rest[1:] else 0.0
        records.add(lines.number, {result: rest[0], Role.CHARGEABILITY: ip}, places)
    return records.contents()


def _general(row: list[float]) -> tuple[list[list[float]], list[float]]:
    """The count of electrodes, then x and z of each. With three, B is remote; with two, N too."""
    names = {4: "ABMN", 3: "AMN", 2: "AM"}.get(int(row[0]) if row[0] in (2, 3, 4) else 0, "")
    end = 1 + 2 * len(names)
    places = {name: [x, 0.0, z] for name, x, z in zip(names, row[1::2], row[2::2], strict=False)}
    return [places.get(name, _REMOTE) for name in "ABMN"], row[end:] if names else []


def _indexed(
    row: list[float], code: float, is_midpoint: bool
) -> tuple[list[list[float]], list[float]]:
    """x, a and, for all but the simplest arrays, n."""
    x, a, n, *rest = [*row[:2], 1.0, *row[2:]] if code in (_WENNER, _POLE_POLE, 4, 5) else row
    offsets = {
        _WENNER: (0, 3, 1, 2),
        _SCHLUMBERGER: (0, 2 * n + 1, n, n + 1),
        _DIPOLE_DIPOLE: (1, 0, n + 1, n + 2),
        _POLE_DIPOLE: (0, math.inf, n, n + 1),
        _POLE_POLE: (0, math.inf, 1, math.inf),
    }.get(int(code))
    if offsets is None:
        raise NotASounding(Message("kind.line"))
    first = x - a * max(each for each in offsets if each != math.inf) / 2 if is_midpoint else x
    return [[first + a * offset, 0.0, 0.0] for offset in offsets], rest
