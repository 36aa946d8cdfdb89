"""What one header says: a role, a unit, and whatever else is written in it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.options import ELECTRODES, MEASURED, SPACINGS, Role
from stratohm.core.files.reading.vocabulary import (
    Meaning,
    Unit,
    is_within,
    key_of,
    phrases,
    plain,
    role_words,
    tokens,
    unit_kinds,
    unit_words,
    word_list,
)

_VALUE = re.compile(r"(.+?)=\s*([0-9]+[.,]?[0-9]*)\s*(\D*)")
_IDLE_UNIT = re.compile(r"(?i)m?v(/v)?|мв|m?s|sec|min|mrad|%")  # as in “SP (mV)”
_HALVES: Mapping[str, str] = {Role.AB: Role.AB2, Role.MN: Role.MN2, Role.SPACING: Role.AB2}
_ROLE_OF_UNIT = {
    "resistivity": Role.RHOA,
    "resistance": Role.RESISTANCE,
    "voltage": Role.VOLTAGE,
    "current": Role.CURRENT,
}


@dataclass(frozen=True, slots=True)
class Heading:
    role: str | None = None
    unit: Unit | None = None
    label: str = ""
    """The rest of the text: a station, an azimuth or an index, perhaps."""
    qualifiers: frozenset[str] = frozenset()
    is_symbol: bool = False
    """Known only by a short symbol, which other evidence may overrule."""
    value: float | None = None
    """As in ``MN/2 = 5``."""


@lru_cache(maxsize=65536)
def read_heading(text: str, section: str = "readings") -> Heading:
    if equation := _VALUE.fullmatch(plain(text)):
        named = read_heading(f"{equation[1]} {equation[3]}", section)
        return replace(named, value=parse_number(equation[2]))
    found = tokens(text)
    matches = list(phrases(found, role_words(section)))
    words = [span for span, (_, _, strength) in matches if strength == "words"]
    # A symbol that explains the whole header is surer than a word within it.
    matches.sort(key=lambda match: (match[1][2] == "words", match[1][0], -len(match[0])))
    if heading := _measured_first(text, matches, words):
        return heading
    for span, (_, role, strength) in matches:
        if is_within(span, words) or (words and role in ELECTRODES):
            continue
        heading = _around(text, span, role, is_symbol=strength != "words")
        indexed = strength == "numbered" and _is_index(heading.label)
        if strength == "words" or not heading.label or indexed:
            return heading
    return _by_unit(text, section)


def _is_index(label: str) -> bool:
    """A count, an angle, or a direction such as N–S."""
    is_direction = len(tokens(label)) == 2 and key_of(label) in word_list("bearings")
    return is_direction or label.rstrip("° ").isdigit()


def _measured_first(
    text: str, matches: list[tuple[range, tuple[int, str, str]]], words: list[range]
) -> Heading | None:
    """“Current AB (mA)” and “ρa at each spacing” are measurements, whatever follows their name."""
    roles = {role for span, (_, role, strength) in matches if strength == "words"}
    if not roles & {*SPACINGS, Role.MN, Role.MN2} or roles & {Role.IGNORE, Role.ERROR}:
        return None
    for span, (_, role, strength) in matches:
        if span.start == 0 and role in MEASURED and not is_within(span, words):
            heading = _around(text, span, role, is_symbol=False)
            if (heading.unit and len(heading.unit.name) > 1) or (
                role == Role.RHOA and strength == "words"
            ):
                return replace(heading, label="")
    return None


def _around(text: str, span: range, role: str, *, is_symbol: bool) -> Heading:
    """The heading, given that the tokens of `span` name its role."""
    taken = set(span)
    is_ohmic = role in (Role.RHOA, Role.RESISTANCE)
    kinds = ("resistivity", "resistance") if is_ohmic else unit_kinds(role)
    units = _take(text, unit_words(*kinds), taken) if kinds else []
    qualifiers = frozenset(_take(text, word_list("qualifiers"), taken))
    unit = units[0] if units else None
    if is_ohmic and unit:
        if role == Role.RHOA and unit.kind == "resistance" and not is_symbol:
            unit = None  # "Resistivity (ohm)" is a common slip for Ω·m.
        else:
            role = _ROLE_OF_UNIT[unit.kind]
    if "half" in qualifiers:
        role = _HALVES.get(role, role)
    label = _rest(text, taken)
    if role == Role.IGNORE and is_symbol and _IDLE_UNIT.fullmatch(label):
        label = ""
    return Heading(role, unit, label, qualifiers, is_symbol)


def _by_unit(text: str, section: str) -> Heading:
    """A header with no known word, such as ``SE1 (Ω·m)`` or ``mV``."""
    taken: set[int] = set()
    if section == "readings" and (units := _take(text, _telling_units(), taken)):
        label = _rest(text, taken)
        if not label or units[0].kind in ("resistivity", "resistance"):
            return Heading(_ROLE_OF_UNIT[units[0].kind], units[0], label, is_symbol=True)
    qualifiers = frozenset(_take(text, word_list("qualifiers"), set()))
    return Heading(label=text.strip(), qualifiers=qualifiers)


@cache
def _telling_units() -> dict[str, Unit]:
    return {key: unit for key, unit in unit_words(*_ROLE_OF_UNIT).items() if len(key) > 1}


def _take(text: str, known: Mapping[str, Meaning], taken: set[int]) -> list[Meaning]:
    """The meanings of the phrases among the free tokens, longest first; these become taken."""
    found, meanings = tokens(text), []
    for span, meaning in sorted(phrases(found, known), key=lambda match: -len(match[0])):
        # A unit given twice, as in "(m) m", is not millimetres.
        is_echo = len(span) == 2 and found[span[0]].key == found[span[1]].key == "m"
        # The K of "R·K (Ω·m)" is no kilo.
        first, second = found[span[0]], found[span[:2][-1]]
        is_parted = first.key in "kкmм" and {*plain(text)[first.end : second.start]} & {*"([,/"}
        if taken.isdisjoint(span) and not is_echo and not is_parted:
            taken.update(span)
            meanings.append(meaning)
    return meanings


def _rest(text: str, taken: set[int]) -> str:
    free = [token for index, token in enumerate(tokens(text)) if index not in taken]
    return plain(text)[free[0].start : free[-1].end] if free else ""
