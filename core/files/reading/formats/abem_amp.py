"""The ``.amp`` of an ABEM Terrameter SAS: lines of ``Key: value``, column names, then rows."""

import re
from itertools import islice

from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Record, Records, window_mean
from stratohm.core.files.reading.formats.lines import Lines
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import NotASounding

_COUNTS = re.compile(r"Rows header/data/topography:\s*(\d{1,4})\s+(\d{1,9})")
_WENNER, _SCHLUMBERGER = "1", "10"


def read(file: DataFile) -> Contents | None:
    counts = next(filter(None, map(_COUNTS.match, file.first_lines[:10])), None)
    if not counts:
        return None
    pairs = (line.partition(":") for line in file.first_lines[: int(counts[1])])
    settings = Record(*zip(*((key, value) for key, _, value in pairs), ("", ""), strict=True))
    layout = settings.text("Electrode layout").partition(" ")[0]
    is_resistance = "R" in settings.text("Acquisition mode") or layout in ("0", "-1")
    lines, records = Lines(file.start.text, max(int(counts[1]) - 1, 0)), Records()
    names = lines.text(Message("wanted.names")).split()
    for line in islice(lines, int(counts[2])):
        fields = Record(names, cells := line.split())
        result = fields.number("App.R.(ohmm)", "Res.(ohm)", "Resistance(ohm)")
        # IP follows the error: the on-time, the delay, then each window's width and its integral.
        after = cells[names.index("Error(%)") + 1 :] if "Error(%)" in names else []
        values: dict[Role, Cell] = {
            Role.CURRENT: fields.number("I(mA)"),
            Role.VOLTAGE: 1000 * fields.number("Voltage(V)"),
            Role.RESISTANCE if is_resistance else Role.RHOA: result,
            Role.ERROR: fields.number("Error(%)"),
            Role.CHARGEABILITY: _chargeability(after[2:]),
        }
        is_indexed = not fields.has("A(x)") and fields.has("Tx")
        step = settings.number("Smallest electrode spacing")
        places = (
            _indexed(fields, layout, step) if is_indexed else fields.electrodes("{name}({axis})")
        )
        records.add(lines.number, values, places)
    due, found = int(counts[2]), len(records.lines)
    return records.contents(
        *[Message("unused.fewer_records", due=due, found=found)] * (found < due)
    )


def _chargeability(cells: list[str]) -> float:
    """In mV/V, from pairs of a width in seconds and an integral in milliseconds."""
    pairs = zip(map(parse_number, cells[::2]), map(parse_number, cells[1::2]), strict=False)
    windows = [(integral / width, width) for width, integral in pairs if width and integral]
    return window_mean((each for each, _ in windows), (width for _, width in windows))


def _indexed(fields: Record, layout: str, step: float) -> list[list[float]]:
    """Tx is the place of A and Rx that of M, in steps, and Dx is MN. The array gives B."""
    if layout not in (_WENNER, _SCHLUMBERGER):
        raise NotASounding(Message("kind.line"))
    a, m, mn = (step * fields.number(name) for name in ("Tx", "Rx", "Dx"))
    return [[x, 0.0, 0.0] for x in (a, 2 * m + mn - a, m, m + mn)]
