"""The text and CSV that Prosys exports from IRIS Syscal instruments. Its user picks the columns."""

import re

from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Record, Records, window_mean
from stratohm.core.files.reading.grid.cells import Cell
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.words.vocabulary import key_of

_POSITIONS = re.compile(r"(?i)\bSpa\.1\b.*\bSpa\.4\b|\bxA ?\(m\).*\bxN ?\(m\)")
_SPACED_NAME = re.compile(
    r"(?:Dev\. (?:Rho|M)(?= \()|Coef\. k|N° electrode \w|\S+)(?: ?\([^()]*\))?"
)
_DATE = re.compile(r"(\d+[/.-]\d+[/.-]\d+) +(\d+:\d+(?::\d+)?)(?: ([AP]M))?")
_WINDOWS = range(1, 21)
_COLUMNS = {
    Role.RHOA: ("Rho", "Rho (Ohm.m)"),
    Role.ERROR: ("Dev.", "Dev. Rho (%)", "Dev. Rho"),
    Role.VOLTAGE: ("Vp", "VMN (mV)", "Vp (mV)"),
    Role.CURRENT: ("In", "IAB (mA)", "In (mA)"),
    Role.CHARGEABILITY: ("M", "M (mV/V)"),
    Role.LATITUDE: ("Latitude",),
    Role.LONGITUDE: ("Longitude",),
}


def read(file: DataFile) -> Contents | None:
    header = next(filter(None, file.first_lines), "")
    if not _POSITIONS.search(header) or file.options.columns or file.options.cells:
        return None
    separator = file.options.separator or next((mark for mark in "\t;," if mark in header), " ")
    rows = (line.split(separator) for line in file.start.text.split("\n"))
    names = _SPACED_NAME.findall(header) if separator == " " else next(filter(any, rows))
    names = [
        re.sub(r"(?i)spa\.([1-4])", lambda at: "x" + "ABMN"[int(at[1]) - 1], name) for name in names
    ]
    records = Records()
    for number, line in enumerate(file.start.text.split("\n"), 1):
        if not line.strip(" \t,;") or _POSITIONS.search(line):
            continue
        fields = Record(
            names,
            _words(line, names) if separator == " " else line.replace('"', "").split(separator),
        )
        values: dict[Role, Cell] = {role: fields.number(*each) for role, each in _COLUMNS.items()}
        if not fields.has(*_COLUMNS[Role.CHARGEABILITY]) and fields.has("M1", "M1 (mV/V)"):
            values[Role.CHARGEABILITY] = window_mean(
                (fields.number(f"M{at}", f"M{at} (mV/V)") for at in _WINDOWS),
                (fields.number(f"TM{at}", f"TM{at} (ms)") for at in _WINDOWS),
            )
        values[Role.STATION] = fields.text("Name") if separator != " " else ""
        records.add(number, values, fields.electrodes("{axis}{name}", "{axis}{name} (m)"))
    return records.contents(*file.start.remarks)


def _words(line: str, names: list[str]) -> list[str]:
    """The array's name, as in “Schlum. VES”, and the date take several words."""
    words = _DATE.sub(r"\1", line).split()
    if key_of(names[0]) != "elarray":
        return words
    first = next((at for at, word in enumerate(words) if parse_number(word) is not None), 0)
    return [" ".join(words[:first]), *words[first:]]
