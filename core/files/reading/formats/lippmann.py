"""The ``.tx0`` that GeoTest writes for Lippmann instruments."""

import re
from itertools import takewhile

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Record, Records, numbered_electrodes
from stratohm.core.files.reading.formats.lines import Lines, numbers_in
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role

_ELECTRODE = re.compile(r"\* *Electrode *\[ *(\d{1,6})\].*=(.*)")


def read(file: DataFile) -> Contents | None:
    if not (
        file.first_lines[0].startswith("* Data file") and "GeoTest" in file.start.text[:10_000]
    ):
        return None
    lines, records = Lines(file.start.text), Records("Phase (mrad)")
    places = {}
    for line in takewhile(lambda line: not re.match(r"\* *Data \*", line), lines):
        if (found := _ELECTRODE.match(line)) and (place := numbers_in(found[2])):
            places[int(found[1])] = [*place, 0.0, 0.0][:3]
    names = lines.text(Message("wanted.names")).lstrip("*").split()
    for line in (line for line in lines if not line.startswith("*")):
        # The first "n" is the electrode, and the second a count of the stack.
        fields = Record(names, line.split())
        values: dict[Role, Cell] = {
            Role.CURRENT: fields.number("I"),
            Role.VOLTAGE: fields.number("U"),
            Role.ERROR: fields.number("dU"),
            Role.RHOA: fields.number("rho"),
            Role.CHARGEABILITY: fields.number("phi"),
        }
        records.add(
            lines.number,
            values,
            numbered_electrodes(places, map(fields.number, "ABMN"), lines.number),
        )
    return records.contents()
