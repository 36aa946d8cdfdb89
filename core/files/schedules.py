"""Spacing schedules, as text that people edit. resources/schedules.txt shows the format."""

import math
from itertools import groupby

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import parse_number
from stratohm.core.data.presentation import presentation
from stratohm.core.data.readings import Readings
from stratohm.core.data.units import LengthUnit

_Row = tuple[Array, float, float]


def parse_schedules(text: str) -> dict[str, Readings]:
    """Blank field sheets by name."""
    rows: dict[str, list[_Row]] = {}
    for number, line in enumerate(text.splitlines(), 1):
        try:
            _parse_line(line.strip(), rows)
        except InputError as error:
            raise InputError(Message("schedule.line", line=number, cause=error.message)) from None
    sheets = {}
    for name, entries in rows.items():
        if not entries:
            raise InputError(Message("schedule.empty", name=name))
        arrays, spacing, mn2 = zip(*entries, strict=True)
        sheets[name] = Readings.from_columns(arrays[0], spacing=spacing, mn2=mn2)
    return sheets


def schedule_text(name: str, readings: Readings) -> str:
    """The distinct spacings of a sounding, in the form that `parse_schedules` reads."""
    mn2 = readings.mn2 if readings.array.has_mn else np.full(len(readings), np.nan)
    pairs = zip(mn2[readings.placed], readings.spacing[readings.placed], strict=True)
    written = dict.fromkeys((LENGTH.number(m, 6), LENGTH.number(s, 6)) for m, s in pairs)
    lines = [f"[{' '.join(name.split())}]"]
    unit = presentation().length_unit
    for half, run in groupby(written, lambda pair: pair[0]):
        array = "" if half and readings.array is Array.SCHLUMBERGER else readings.array
        lines.append(
            " ".join(filter(None, (array, half, unit * (unit is not LengthUnit.METRES))))
            + ": "
            + " ".join(spacing for _, spacing in run)
        )
    return "\n".join(lines) + "\n"


def _parse_line(line: str, rows: dict[str, list[_Row]]) -> None:
    if line.startswith("[") and line.endswith("]"):
        if (name := line[1:-1].strip()) in rows:
            raise InputError(Message("schedule.twice", name=name))
        rows[name] = []
        return
    if not (line := line.partition("#")[0].strip()):
        return
    head, colon, spacings = line.partition(":")
    if not rows:
        raise InputError(Message("schedule.no_name"))
    if not colon:
        raise InputError(Message("schedule.no_colon"))
    array, mn2, entries = Array.SCHLUMBERGER, math.nan, rows[next(reversed(rows))]
    size = 1.0
    for word in head.lower().split():
        if word in tuple(Array):
            array = Array(word)
        elif word in tuple(LengthUnit):
            size = LengthUnit(word).unit.size
        else:
            mn2 = _length(word)
    if entries and entries[0][0] is not array:
        raise InputError(Message("schedule.mixed"))
    for spacing in map(_length, spacings.replace(", ", " ").split()):
        if spacing <= mn2:
            raise InputError(Message("schedule.too_short", spacing=spacing * size))
        entries.append((array, spacing * size, mn2 * size))


def _length(word: str) -> float:
    value = parse_number(word)
    if value is None or value <= 0:
        raise InputError(Message("schedule.no_length", text=word))
    return value
