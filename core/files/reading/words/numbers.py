"""The number that a cell holds, in any of the ways that people and spreadsheets write one."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from stratohm.core.data.numbers import parse_number
from stratohm.core.files.reading.words.vocabulary import is_listed, is_unit, key_of, plain

_PLAIN = re.compile(r"-?[0-9]+(?:([.,])(?:[0-9]{1,2}|[0-9]{4,}))?")
_EITHER_WAY = re.compile(r"[+-]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_GROUPED = re.compile(r"([+-]?[1-9][0-9]{0,2}([., '’])[0-9]{3}(?:\2[0-9]{3})*)(?:([.,])([0-9]*))?")
_WITH_UNIT = re.compile(r"([-+0-9., ]*[0-9]) ?((?:[^\W\d]|[%°])\D*)")
_FEET_AND_INCHES = re.compile(
    r"""(?:([0-9.,]+) ?(?:['’′](?!['’′])|ft\.?|feet))?[- ]*"""
    r"""(?:([0-9.,]+)(?: ([1357])[/⁄]([248]))? ?("|”|['’′]{2}|in\.?|inch|inches)?)?"""
)
_FORTRAN = re.compile(r"(?<=[0-9])[dD](?=[+-][0-9]+$)")
# As in #DIV/0!, #ДЕЛ/0!, #NAME?, #N/A and Err:502, in whichever language the spreadsheet speaks.
_FORMULA_ERROR = re.compile(r"#\D[^\s,;]{1,14}[!?]|#\w{1,2}/\w|#NV|#YOK|#{3,}|Err:\d+")
_SIGNS = str.maketrans({"−": "-", "–": "-", "٫": ".", "،": ",", "٬": " ", "。": ".", "٪": "%"})
_OTHER_MARK = {".": ",", ",": "."}
_LONGEST_NUMBER = 40  # characters


class Written(NamedTuple):
    """A number as it was written."""

    value: float
    mark: str = ""
    """The decimal mark that it shows or implies."""
    either_way: bool = False
    """Whether that mark might instead part the thousands."""
    unit: str = ""
    """As written after it."""


_NO_NUMBER = Written(math.nan)


def read_number(text: str) -> Written:
    if len(text) > _LONGEST_NUMBER:
        return _NO_NUMBER
    if text.isalpha():
        return _NO_NUMBER
    if usual := _PLAIN.fullmatch(text):
        return Written(float(text.replace(",", ".")), usual[1] or "")
    if not text.isascii():
        text = re.sub(r"\d", lambda digit: str(int(digit[0])), plain(text).translate(_SIGNS))
    # A spreadsheet's mark for text, and Fortran's exponent.
    text = _FORTRAN.sub("E", text.removeprefix("'"))
    if (value := parse_number(text)) is not None:
        mark = "." if "." in text else "," if "," in text else ""
        return Written(value, mark, bool(_EITHER_WAY.fullmatch(text)))
    if (parts := _GROUPED.fullmatch(text)) and parts[2] != parts[3]:
        value = float(f"{parts[1].replace(parts[2], '')}.{parts[4] or 0}")
        return Written(value, parts[3] or _OTHER_MARK.get(parts[2], ""))
    if (parts := _WITH_UNIT.fullmatch(text)) and is_unit(parts[2]):
        return read_number(parts[1])._replace(unit=parts[2])
    if (parts := _FEET_AND_INCHES.fullmatch(text)) and (parts[1] or parts[5]):
        feet, inches, above, below = (read_number(part or "0").value for part in parts.groups()[:4])
        return Written(feet + (inches + above / (below or 1)) / 12, unit="ft")
    return _NO_NUMBER


@lru_cache(maxsize=16384)
def is_number(text: str) -> bool:
    return not math.isnan(read_number(text).value)


def is_formula_error(text: str) -> bool:
    return bool(_FORMULA_ERROR.fullmatch(text))


def is_blank(text: str) -> bool:
    """A dash, “n/a” or a formula's error."""
    return not key_of(text) or is_formula_error(text) or is_listed(text, "rows", "blank")


@lru_cache(maxsize=4096)
def is_ditto(text: str) -> bool:
    """A mark or a word that stands for the cell above."""
    marks = text.strip("-–—_ ")
    return marks in ('"', "''", "〃", "”", "“", "„", "″", "»", "//", ",,", "↓") or is_listed(
        text, "rows", "ditto"
    )


def is_off(text: str) -> bool:
    """In a column that says which readings are in use."""
    return text == "0" or is_listed(text, "rows", "off")
