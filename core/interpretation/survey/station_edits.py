"""A station's particulars as text: typed into one cell, or pasted as a block."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH, PLAIN, Measure
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding

FIELDS = ("name", "easting", "northing", "elevation", "distance", "date", "notes")
NUMBERS = FIELDS[1:5]

_FARTHEST = 1e9


def field_value(sounding: Sounding, field: str) -> str | float | None:
    return sounding.name if field == "name" else getattr(sounding.station, field)


def field_text(sounding: Sounding, field: str) -> str:
    """With all its digits; empty where it is unknown."""
    value = field_value(sounding, field)
    if value is None or isinstance(value, str):
        return value or ""
    return _measure(field).number(value, 12)


def with_field(sounding: Sounding, field: str, text: str) -> Sounding:
    text = text.strip()
    if text == field_text(sounding, field):
        return sounding
    if field == "name":
        if not text:
            raise InputError(Message("station.needs_name", name=sounding.name))
        return replace(sounding, name=text)
    value: Any = text
    if field in NUMBERS:
        value = _measure(field).parse(text)
        if text and (value is None or abs(value) > _FARTHEST):
            raise InputError(
                Message("station.no_number", name=sounding.name, field=_term(field), text=text)
            )
    return replace(sounding, station=replace(sounding.station, **{field: value}))


def pasted_onto(
    soundings: Sequence[Sounding], row: int, field: str, block: Sequence[Sequence[str]]
) -> tuple[list[Sounding], Message | None]:
    """The soundings that a block changes when its corner is at this row and field, and a note.

    Rows that begin with the names of stations go to those stations, in whatever order they come.
    """
    fields = FIELDS[FIELDS.index(field) :]
    if any(any(cells[len(fields) :]) for cells in block):
        raise InputError(Message("station.too_wide", field=_term(field), count=len(fields)))
    rows = [dict(zip(fields, cells, strict=False)) for cells in block]
    if len(rows) > 1 and _is_header(rows[0]):
        del rows[0]
    names = [cells.get("name", "").strip() for cells in rows]
    by_name = {each.name: each for each in soundings}
    note = None
    if any(len(cells) > 1 for cells in rows) and any(name in by_name for name in names if name):
        counts = Counter(each.name for each in soundings) + Counter(names)
        if twice := next((name for name in names if name in by_name and counts[name] > 2), None):
            raise InputError(Message("station.twice", name=twice))
        pairs = [(by_name[n], cells) for n, cells in zip(names, rows, strict=True) if n in by_name]
        if strangers := [name for name in names if name and name not in by_name]:
            note = Message("station.strangers", rows=len(strangers), first=strangers[0])
    elif row + len(rows) > len(soundings):
        raise InputError(Message("station.too_long", rows=len(rows), stations=len(soundings) - row))
    else:
        pairs = list(zip(soundings[row:], rows, strict=False))
    changed = []
    for sounding, cells in pairs:
        for name, text in cells.items():
            sounding = with_field(sounding, name, text)
        changed.append(sounding)
    return changed, note


def _measure(field: str) -> Measure:
    """Eastings and northings are in the units of their coordinate system."""
    return LENGTH if field in ("elevation", "distance") else PLAIN


def _term(field: str) -> Message:
    return Message(f"station.field_{field}")


def _is_header(cells: dict[str, str]) -> bool:
    """Words where numbers belong. A mistyped number has digits, and is not passed over."""
    words = [cells[field].strip() for field in NUMBERS if field in cells]
    return bool(words) and all(word[:1].isalpha() for word in words)
