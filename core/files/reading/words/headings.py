"""What one header says: a role, a unit, and whatever else is written in it."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.options import ACROSS, ELECTRODES, INNER, MEASURED, SPACINGS, Role
from stratohm.core.files.reading.words.vocabulary import (
    Meaning,
    Unit,
    find_unit,
    is_unit,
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
# In brackets, or at the end after a comma, a slash or “in”.
_UNIT_PLACES = re.compile(r"[(\[]([^()\[\]]+)[)\]]|(?:[,/_]|\s(?:in|en|em)\s)\s*([^,/_]+)$")
_HALVES: Mapping[str, str] = {Role.AB: Role.AB2, Role.MN: Role.MN2, Role.SPACING: Role.AB2}
_ROLE_OF_UNIT = {
    "resistivity": Role.RHOA,
    "resistance": Role.RESISTANCE,
    "voltage": Role.VOLTAGE,
    "current": Role.CURRENT,
    "chargeability": Role.CHARGEABILITY,
}

# These are an electrode, or milliamperes, unless a unit of polarisation follows.
_CHARGEABILITY_SYMBOLS = ("m", "ma", "mx", "mapp")
_NOT_MEASURED = (Role.IGNORE, Role.ERROR, Role.CHARGEABILITY, Role.UNIT, Role.FACTOR)


@dataclass(frozen=True, slots=True)
class Heading:
    role: str | None = None
    unit: Unit | None = None
    label: str = ""
    """The rest of the text: a station, an azimuth or an index, perhaps."""
    qualifiers: frozenset[str] = frozenset()
    is_symbol: bool = False
    """Known only by a short symbol, which other evidence may overrule."""
    by_unit: bool = False
    """Known only by its unit."""
    value: float | None = None
    """As in ``MN/2 = 5``."""


@lru_cache(maxsize=65536)
def read_heading(text: str, section: str = "readings") -> Heading:
    if equation := _VALUE.fullmatch(plain(text)):
        named = read_heading(f"{equation[1]} {equation[3]}", section)
        return replace(named, value=parse_number(equation[2]))
    heading = _by_words(text, section)
    if section != "readings":
        return heading
    if heading.role == Role.ERROR and _is_of_polarisation(heading.label):
        return Heading(Role.IGNORE)  # It must not pass for the error of ρa.
    return _with_stated_unit(text, heading)


def _is_of_polarisation(label: str) -> bool:
    role = _by_words(label, "readings").role
    return role == Role.CHARGEABILITY or key_of(label) in _CHARGEABILITY_SYMBOLS


def _with_stated_unit(text: str, heading: Heading) -> Heading:
    """A unit means the same in any language, and outweighs a word: “Direction 1 (Ω)” is a
    resistance, and “Voltage position (m)” is no voltage."""
    for found in _UNIT_PLACES.finditer(text := plain(text)):
        unit = unit_words().get(key_of(found[1] or found[2]))
        if heading.role == Role.CHARGEABILITY and "pfe" in (token.key for token in tokens(text)):
            return replace(heading, unit=find_unit("pfe", heading.role))  # It is in percent too.
        own = find_unit(found[1] or found[2], Role.CHARGEABILITY)
        if own and key_of(text[: found.start()]) in _CHARGEABILITY_SYMBOLS:
            return Heading(Role.CHARGEABILITY, own)
        if unit is None or unit.kind in unit_kinds(heading.role or ""):
            continue
        role = _ROLE_OF_UNIT.get(unit.kind)
        is_electrical = role and (not heading.role or len(unit.name) > 1 or unit.name == "Ω")
        if is_electrical and heading.role not in (*MEASURED, *_NOT_MEASURED):
            label = f"{text[: found.start()]} {text[found.end() :]}".strip()
            return Heading(role, unit, label, heading.qualifiers, is_symbol=True, by_unit=True)
        is_length = unit.kind == "length" and heading.role in (Role.VOLTAGE, Role.CURRENT)
        if not heading.role or is_length:
            return Heading(None, unit, text, heading.qualifiers)
    return heading


def _by_words(text: str, section: str) -> Heading:
    found = tokens(text)
    matches = list(phrases(found, role_words(section)))
    words = [span for span, (_, _, strength) in matches if strength == "words"]
    # A symbol that explains the whole header is surer than a word within it.
    matches.sort(key=lambda match: (match[1][2] == "words", match[1][0], -len(match[0])))
    if heading := _measured_first(text, matches, words):
        return heading
    for span, (_, role, strength) in matches:
        if is_within(span, words) or (words and role in (*ELECTRODES, *ACROSS)):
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
    if not roles & {*SPACINGS, *INNER} or roles & {Role.IGNORE, Role.ERROR}:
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
    if role in (Role.IGNORE, Role.CHARGEABILITY) and is_symbol and is_unit(label):
        label = ""  # As in "SP (mV)".
    return Heading(role, unit, label, qualifiers, is_symbol)


def _by_unit(text: str, section: str) -> Heading:
    """A header with no known word, such as ``SE1 (Ω·m)`` or ``mV``."""
    taken: set[int] = set()
    if section == "readings" and (units := _take(text, _telling_units(), taken)):
        label = _rest(text, taken)
        # "MA 1" and "MV 2" are stations.
        if units[0].kind not in ("voltage", "current") or not label.isdigit():
            return Heading(
                _ROLE_OF_UNIT[units[0].kind], units[0], label, is_symbol=True, by_unit=True
            )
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
    rest = plain(text)[free[0].start : free[-1].end] if free else ""
    return rest + ")" * (rest.count("(") > rest.count(")"))
