"""What the text around a table says: a name, a position, an azimuth, the array, an MN."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.files.reading.options import INNER, MEASURED, POSITIONS, SPACINGS, Role
from stratohm.core.files.reading.words.headings import Heading, read_heading
from stratohm.core.files.reading.words.numbers import read_number
from stratohm.core.files.reading.words.positions import position_in, read_degrees
from stratohm.core.files.reading.words.vocabulary import (
    Unit,
    arrays_named,
    find_unit,
    is_listed,
    is_unit,
    key_of,
    longest_phrases,
    mentions,
    phrases,
    plain,
    tokens,
    unit_words,
    word_list,
)

_NUMERIC = (
    *POSITIONS,
    *SPACINGS,
    *INNER,
    Role.AZIMUTH,
    Role.DECLINATION,
    Role.CURRENT,
    Role.PROBE_DEPTH,
)
_KEYS = (*_NUMERIC, Role.STATION, Role.DATE, Role.ARRAY, Role.UNIT)
_CLAUSES = re.compile(r"[;|]|,\s+|\s{2,}|\s[-–—]\s")
_BRACKETED = re.compile(r"[(\[]([^()\[\]]*)[)\]](?!\s*[:=])")
_KEY_THEN_NUMBER = re.compile(r"(.*?\S)\s*(-?[0-9][0-9.,]*\s*\D{0,12})")
_IDENTIFIER = re.compile(
    r"(?i)[\s._#№:-]*(?:n[or°]\.?\s*)?(?:([^\W\d]{1,4})-?)?\d[\w/-]*(?:\.\d+)?(?: ?\(\w+\))?"
)
_QUADRANT = re.compile(r"(?i)([NS])\s*([0-9]+[.,]?[0-9]*)\s*°?\s*([EWO]?)")
_BOTH_ENDS = re.compile(r"([0-9.,]+)°? ?[-–/] ?([0-9.,]+)°?")
_HEIGHT = re.compile(r"[~±]?\s*([-+]?\d+(?:[.,]\d+)*)\s*(ft|feet)?")  # as in “472 m a.s.l.”
_FULL_WIDTH = str.maketrans({"：": ":", "＝": "=", "，": ", ", "；": ";", "（": "(", "）": ")"})
_LONGEST_KEY = 3  # words
_LONGEST_CAPTION = 400  # characters


@dataclass(frozen=True, slots=True)
class Fact:
    text: str
    value: float = math.nan
    unit: Unit | None = None
    vague: bool = False
    """A name that may be a place's or a person's, or an array that is only hinted at."""


Facts = dict[str, Fact]
"""By role. The unit that a caption gives to all values of a kind is under `unit_key`."""


def unit_key(kind: str) -> str:
    return f"unit of {kind}"


# What a cover sheet or a title says of these holds for every sounding.
OF_ALL_SOUNDINGS = (Role.ARRAY, *map(unit_key, ("length", "resistivity", "resistance")))


def facts_in(rows: Iterable[Iterable[str]]) -> Facts:
    """From rows of cells. Later rows, which are nearer the table, prevail."""
    facts: Facts = {}
    for cells in _paired([tuple(row) for row in rows]):
        for role, fact in _row_facts(cells):
            if not (fact.vague and role in facts and not facts[role].vague):
                facts[role] = fact
    return facts


def lone_name(rows: list[list[str]]) -> Facts:
    """The last short title that says nothing else, as the name of what follows it."""
    for cells in reversed(rows):
        is_title = len(cells) == 1 and len(cells[0].split()) <= _LONGEST_KEY and key_of(cells[0])
        if not is_title or mentions(cells[0], "rows", "pages"):
            continue
        if not (
            facts_in([cells]) or read_heading(cells[0]).role or re.match(r"\W+\d+\S* ", cells[0])
        ):
            return {Role.STATION: Fact(cells[0], vague=True)}
    return {}


def is_key(text: str) -> bool:
    """Whether a text, such as “Elevation (m)”, asks for a value."""
    heading = read_heading(text)
    return heading.role in _KEYS and not heading.label and heading.value is None


def station_named(text: str) -> str | None:
    """The “VES 3” in a title."""
    found, text = tokens(text), plain(text)
    names = []
    for span, kind in phrases(found, word_list("names")):
        rest = _IDENTIFIER.match(text, found[span[-1]].end)
        if kind == "sounding" and rest:
            names.append(text[rest.start(1) if rest[1] else found[span[0]].start : rest.end()])
    return names[0] if names else None


def read_bearing(text: str) -> float:
    """Degrees from 45, 45°, N45E or NE–SW; NaN from anything else."""
    number = read_number(text)
    if not math.isnan(number.value):
        unit = find_unit(number.unit or "°", Role.AZIMUTH)
        return number.value * unit.size if unit else math.nan
    if ends := _BOTH_ENDS.fullmatch(plain(text)):
        first, second = (read_number(end).value for end in ends.groups())
        return first if abs(first - second) == 180 else math.nan
    if parts := _QUADRANT.fullmatch(plain(text).strip()):
        angle = read_number(parts[2]).value
        turned = -angle if parts[3].upper() in ("W", "O") else angle
        return turned % 360 if parts[1].upper() == "N" else (180 - turned) % 360
    return float(word_list("bearings").get(key_of(text), "nan"))


def _paired(rows: list[tuple[str, ...]]) -> Iterator[tuple[str, ...]]:
    """A row of keys over one row of values becomes a row for each pair."""
    while rows:
        row = rows.pop(0)
        if len(row) > 1 and rows and len(rows[0]) == len(row) and all(map(is_key, row)):
            values: list[tuple[str, ...]] = []
            while rows and len(rows[0]) == len(row) and not (values and is_key(rows[0][0])):
                values.append(rows.pop(0))
            yield from zip(row, values[0], strict=True) if len(values) == 1 else ()
        else:
            yield row


@lru_cache(maxsize=4096)
def _row_facts(cells: tuple[str, ...]) -> tuple[tuple[str, Fact], ...]:
    pieces = [piece for cell in cells for piece in _pieces(cell)]
    line = ", ".join(cells)[:_LONGEST_CAPTION]
    facts: list[tuple[str, Fact]] = [(role, Fact("", at)) for role, at in position_in(line).items()]
    if len(arrays := frozenset().union(*map(arrays_named, pieces))) == 1:
        facts.append((Role.ARRAY, Fact(min(arrays))))
    elif not arrays and mentions(line, "captions", "equal_spacings"):
        facts.append((Role.ARRAY, Fact(Array.WENNER, vague=True)))
    facts += (
        (unit_key(unit.kind), Fact("", unit=unit)) for each in pieces for unit in _units(each)
    )
    while pieces:
        piece = pieces.pop(0)
        if is_key(piece) and pieces and (fact := _keyed(piece, pieces[0])):
            facts.append(fact)
            pieces.pop(0)
        elif name := station_named(piece):
            facts.append((Role.STATION, Fact(name)))
            rest = plain(piece).partition(name)[2].strip(" _,")
            facts += filter(None, [_standing_alone(rest)])
        elif fact := _standing_alone(piece):
            facts.append(fact)
    return tuple(facts)


def _pieces(cell: str) -> Iterator[str]:
    """Keys and values in turn, from a cell such as “X = 10 Y = 20”."""
    cell = cell[:_LONGEST_CAPTION].translate(_FULL_WIDTH)
    for clause in [cell] if is_key(cell) else _CLAUSES.split(_BRACKETED.sub(_parted, cell)):
        parts = [part.strip() for part in re.split(r"=|:(?!\d\d(?:\b|:))|(?<!\d):", clause)]
        for index, part in enumerate(parts):
            words = part.split()
            if 0 < index < len(parts) - 1 and len(words) > 1:
                lengths = range(1, min(_LONGEST_KEY, len(words) - 1) + 1)
                keys = [n for n in lengths if is_key(" ".join(words[-n:]))]
                cut = keys[0] if keys else 1
                yield from (" ".join(words[:-cut]), " ".join(words[-cut:]))
            elif part:
                yield part


def _parted(bracketed: re.Match[str]) -> str:
    """Brackets stay with a name, as in “A (1)”, or a unit, unless they make a clause."""
    inside = bracketed[1]
    is_clause = (
        len(inside.split()) > 2 or _row_facts((inside,)) or mentions(inside, "rows", "pages")
    )
    return f";{inside};" if is_clause and not is_unit(inside) else bracketed[0]


def _units(text: str) -> Iterator[Unit]:
    """As in “Resistivity in Ω·cm” or “All spacings in feet”, but not “AB/2 up to 300 ft”."""
    found, role = tokens(text), read_heading(text).role
    of_spacings = role in (*SPACINGS, Role.UNIT) or mentions(text, "captions", "lengths")
    for span, unit in longest_phrases(text, unit_words("length", "resistivity", "resistance")):
        follows_word = span.start > 0 and not found[span.start - 1].key.isdigit()
        if unit.kind != "length":
            is_stated = follows_word or span.start == 0
        else:
            # A site may be called "School yard", and its elevation be given in feet.
            is_plain = (
                unit.name in ("ft", "cm") and span.stop == len(found) and role in (None, *MEASURED)
            )
            is_stated = (
                follows_word
                and role != Role.PROBE_DEPTH
                and (of_spacings or (is_plain and found[-1].key in ("ft", "feet", "cm")))
            )
        if is_stated:
            yield unit


def _keyed(key: str, text: str) -> tuple[str, Fact] | None:
    heading = read_heading(key)
    role = Role(str(heading.role))
    if role in _NUMERIC:
        fact = _numeric_fact(heading, text)
        return (role, fact) if fact else None
    if role is Role.UNIT:
        unit = find_unit(text, Role.SPACING)
        return (unit_key(unit.kind), Fact(text, unit=unit)) if unit else None
    if role is Role.ARRAY or (is_key(text) and len(text) > 2):
        return None
    vague = role is Role.STATION and is_listed(key, "names", "vague") and not station_named(text)
    return role, Fact(text, vague=vague)


def _numeric_fact(heading: Heading, text: str) -> Fact | None:
    number = read_number(text.rstrip(" EN") if heading.role in POSITIONS[:2] else text)
    if (
        heading.role == Role.ELEVATION
        and (height := _HEIGHT.match(text))
        and math.isnan(number.value)
    ):
        number = read_number(height[1])._replace(unit=height[2] or "")
    value, unit = number.value, find_unit(number.unit, str(heading.role)) or heading.unit
    if heading.role == Role.AZIMUTH:
        # “Direction 2” is the second direction.
        value, unit = math.nan if text in ("1", "2", "3", "4") else read_bearing(text), None
    elif heading.role in (Role.LONGITUDE, Role.LATITUDE) and math.isnan(value):
        value = read_degrees(text)
    return None if math.isnan(value) else Fact(text, value, unit)


def _standing_alone(text: str) -> tuple[str, Fact] | None:
    if (parts := _KEY_THEN_NUMBER.fullmatch(text)) and is_key(parts[1]):
        # One letter before a number, as in E1 or S2, is more likely a name.
        is_worded = len(key_of(parts[1])) > 1 or len(parts[2]) > 4
        if is_worded and read_heading(parts[1]).role in _NUMERIC:
            return _keyed(parts[1], parts[2])
    # A bare number or compass letter could be anything.
    is_angle = read_number(text).unit or (
        len(key_of(text)) > 1 and re.search("[-–°]|\\d[EW]", text)
    )
    if is_angle and not math.isnan(bearing := read_bearing(text)):
        return Role.AZIMUTH, Fact(text, bearing)
    words = text.split()
    if len(words) > 1 and is_key(words[0]) and read_heading(words[0]).role == Role.AZIMUTH:
        return _keyed(words[0], " ".join(words[1:]))
    return None
