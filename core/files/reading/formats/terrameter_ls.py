"""The tab-separated text export of an ABEM Terrameter LS."""

import re
from itertools import takewhile

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Record, Records, window_mean
from stratohm.core.files.reading.formats.lines import Lines, numbers_in
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role

_HEADER = re.compile(r"^(?:Time\tMeasID|N\tTime)\t.*A\(x\).*", re.MULTILINE)
_WINDOWS = re.compile(r"IP_WindowSecList:(.*)")
_MOST_WINDOWS = 50


def read(file: DataFile) -> Contents | None:
    text = file.start.text
    header = _HEADER.search(text, 0, 100_000)
    if not header or file.options.columns or file.options.cells:
        return None
    names, records = header[0].split("\t"), Records()
    # The list begins with the delay. Without it, only a lone window can be used.
    windows = _WINDOWS.search(text)
    widths = (numbers_in(windows[1]) or [])[1:_MOST_WINDOWS] if windows else []
    is_lone = "IP #2(mV/V)" not in names
    remarks = [Message("unused.windows")] * (not widths and not is_lone)
    widths = widths or [1.0] * is_lone
    lines = Lines(text, text.count("\n", 0, header.start()) + 1)
    for line in takewhile(lambda line: not line.startswith("--"), lines):
        fields = Record(names, line.split("\t"))
        values: dict[Role, Cell] = {
            Role.CURRENT: fields.number("I(mA)"),
            Role.VOLTAGE: 1000 * fields.number("U(V)"),
            Role.RESISTANCE: fields.number("R(Ohm)", "R(O)"),
            Role.ERROR: fields.number("Var(%)"),
            Role.RHOA: fields.number("Rho-a(Ohm-m)", "Rho-a(Om)", "App.R(Ohmm)"),
            Role.CHARGEABILITY: window_mean(
                (fields.number(f"IP #{at + 1}(mV/V)") for at in range(len(widths))), widths
            ),
        }
        records.add(lines.number, values, fields.electrodes("{name}({axis})"))
    return records.contents(*file.start.remarks, *remarks)
