"""The header words of ``resources/header_words.toml``, and how they are found in a text."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple, TypeVar

from stratohm.core.files.reading.options import ACROSS, ELECTRODES, INNER, SPACINGS, Role

Meaning = TypeVar("Meaning")

# Chinese has no spaces, so each of its characters is a token.
_TOKEN = re.compile(r"[\u3400-\u9fff]|[^\W\d_\u3400-\u9fff]+|\d+|[%°№]")
_SPELLED = str.maketrans(
    {"ρ": "rho", "ω": "ohm", "δ": "d", "№": "no", "ı": "i", "ł": "l", "đ": "d"}
)
_INCHES = re.compile(r"\(in\.?\)")  # Elsewhere, "in" is a word.
_LONGEST_PHRASE = 6  # tokens
_LONGEST_TEXT = 200  # characters

_LENGTHS = (*SPACINGS, *ELECTRODES, *ACROSS, *INNER, Role.FACTOR, Role.PROBE_DEPTH)
_POSITIONS = (Role.EASTING, Role.NORTHING, Role.ELEVATION)
_KINDS: Mapping[str, tuple[str, ...]] = {
    **dict.fromkeys((*_LENGTHS, *_POSITIONS, "top", "base", "depth", "thickness"), ("length",)),
    Role.RHOA: ("resistivity",),
    Role.RESISTANCE: ("resistance",),
    Role.VOLTAGE: ("voltage",),
    Role.CURRENT: ("current",),
    Role.ERROR: ("ratio", "resistivity"),
    Role.CHARGEABILITY: ("chargeability", "polarisation"),
    Role.AZIMUTH: ("angle",),
    Role.DECLINATION: ("angle",),
}


class Token(NamedTuple):
    key: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Unit:
    name: str
    kind: str
    size: float
    """In m, Ω·m, Ω, mV, mA, % or degrees."""


def plain(text: str) -> str:
    """With look-alike characters made one. Tokens give their places in this form."""
    text = text[:_LONGEST_TEXT].replace("º", "°").replace("˚", "°").replace("∆", "Δ")
    parts = _INCHES.sub("(inch)", text).replace("½", " 1/2 ").split("№")
    return "№".join(unicodedata.normalize("NFKC", part) for part in parts)


@lru_cache(maxsize=4096)
def tokens(text: str) -> tuple[Token, ...]:
    return tuple(Token(_folded(found[0]), *found.span()) for found in _TOKEN.finditer(plain(text)))


@lru_cache(maxsize=4096)
def key_of(text: str) -> str:
    """What is left of a text without its case, accents, spaces and punctuation."""
    return "".join(token.key for token in tokens(text))


def phrases(
    found: tuple[Token, ...], known: Mapping[str, Meaning]
) -> Iterator[tuple[range, Meaning]]:
    """Every run of tokens that spells a known phrase."""
    for start in range(len(found)):
        key = ""
        for stop in range(start, min(start + _LONGEST_PHRASE, len(found))):
            key += found[stop].key
            if key in known:
                yield range(start, stop + 1), known[key]


@cache
def word_list(section: str) -> dict[str, str]:
    """For a section of plain lists, the name of the list that each word is in."""
    return {key: name for name, words in _resource()[section].items() for key in _keys(words)}


def is_listed(text: str, section: str, name: str) -> bool:
    return word_list(section).get(key_of(text)) == name


@lru_cache(maxsize=4096)
def mentions(text: str, section: str, name: str) -> bool:
    return any(found == name for _, found in phrases(tokens(text), word_list(section)))


@cache
def role_words(section: str) -> dict[str, tuple[int, str, str]]:
    """For each word, its role's rank and name, and whether it is a word, a symbol or numbered."""
    return {
        key: (rank, role, strength)
        for rank, (role, lists) in enumerate(_resource()[section].items())
        for strength, words in lists.items()
        for key in _keys(words)
    }


@cache
def unit_words(*kinds: str) -> dict[str, Unit]:
    """The spellings of the units of these kinds, or of all."""
    return {
        key: Unit(name, kind, float(entry["size"]))
        for kind in kinds or _resource()["units"]
        for name, entry in _resource()["units"][kind].items()
        for key in _keys(entry["words"])
    }


def unit_kinds(role: str) -> tuple[str, ...]:
    return _KINDS.get(role, ())


@cache
def units_of(role: str) -> list[Unit]:
    """The units that a role can have, the usual one first."""
    kinds = unit_kinds(role)
    return list(dict.fromkeys(unit_words(*kinds).values())) if kinds else []


def find_unit(text: str, role: str) -> Unit | None:
    kinds = unit_kinds(role)
    return unit_words(*kinds).get(key_of(text)) if kinds else None


def is_unit(text: str) -> bool:
    return key_of(text) in unit_words()


@lru_cache(maxsize=4096)
def arrays_named(text: str) -> frozenset[str]:
    return frozenset(name for _, name in longest_phrases(text, word_list("arrays")))


def longest_phrases(text: str, known: Mapping[str, Meaning]) -> list[tuple[range, Meaning]]:
    """Those that are no part of a longer one."""
    found = list(phrases(tokens(text), known))
    return [match for match in found if not is_within(match[0], [span for span, _ in found])]


def is_within(span: range, others: list[range]) -> bool:
    """Whether a longer phrase covers this one."""
    return any(
        len(other) > len(span) and other.start <= span.start and span.stop <= other.stop
        for other in others
    )


def alphabets() -> dict[str, dict[str, Any]]:
    return dict(_resource()["alphabets"])


@lru_cache(maxsize=4096)
def _folded(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.casefold().translate(_SPELLED))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _keys(words: str) -> list[str]:
    return [key_of(word) for word in words.split("|")]


@cache
def _resource() -> dict[str, Any]:
    return tomllib.loads((files("stratohm.resources") / "header_words.toml").read_text("utf-8"))
