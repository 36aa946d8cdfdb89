"""The unified data format of BERT and pyGIMLi: electrodes, then readings by their numbers."""

import re

from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records, numbered_electrodes
from stratohm.core.files.reading.formats.lines import Lines
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import RESULTS, Role
from stratohm.core.files.reading.refusals import NotASounding
from stratohm.core.files.reading.words.vocabulary import find_unit

_COUNT = re.compile(r"\d{1,9}\s*(#.*)?")
_NAMES = re.compile(
    r"^[ \t]*#[ \t]*(a[ \t]+b[ \t]+m[ \t]+n\b.*|c1[ \t]+c2[ \t]+p1[ \t]+p2\b.*)", re.I | re.M
)
_AXES = re.compile(r"^[ \t]*#[ \t]*(x(?:[ \t]+[yz]){0,2})[ \t]*$", re.I | re.M)
# Each column's names, and the size of the unit that it has when it states none.
_COLUMNS = {
    Role.RHOA: (("rhoa", "ra", "rho_a"), 1),
    Role.RESISTANCE: (("r", "rho"), 1),
    Role.VOLTAGE: (("u",), 1000),
    Role.CURRENT: (("i",), 1000),
    Role.ERROR: (("err",), 100),
    Role.CHARGEABILITY: (("ip",), 1),
}
_MOST = 10**9


def read(file: DataFile) -> Contents | None:
    text = file.start.text
    first = next((line for line in file.first_lines if line and line[0] != "#"), "")
    header = _NAMES.search(text) if _COUNT.fullmatch(first) else None
    if not header:
        return None
    lines, records = Lines(text, comment="#"), Records()
    stated = _AXES.search(text, 0, header.start())
    places = {}
    for number in range(lines.count(_MOST, Message("wanted.electrode_count"))):
        place = lines.row(1, Message("wanted.electrodes"))
        axes = stated[1].lower().split() if stated else "xz" if len(place) < 3 else "xyz"
        places[number + 1] = [dict(zip(axes, place, strict=False)).get(axis, 0.0) for axis in "xyz"]
    names = [name.partition("/")[::2] for name in header[1].lower().split()]
    columns = {
        role: (at, found.size if (found := find_unit(unit, role)) else size)
        for at, (name, unit) in enumerate(names)
        for role, (spellings, size) in _COLUMNS.items()
        if name in spellings
    }
    # It is a phase by the format's description, but time-domain files use it too.
    unit = dict(names).get("ip")
    records.chargeability = f"IP ({unit})" if unit else "Phase"
    if not columns.keys() & {*RESULTS}:
        raise NotASounding(Message("kind.plan"))
    for _ in range(lines.count(_MOST, Message("wanted.reading_count"))):
        row = lines.row(len(names), Message("wanted.readings"))
        values: dict[Role, Cell] = {role: row[at] * size for role, (at, size) in columns.items()}
        records.add(lines.number, values, numbered_electrodes(places, row[:4], lines.number))
    return records.contents()
