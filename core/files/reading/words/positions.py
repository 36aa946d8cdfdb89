"""Positions as people copy them from a GPS receiver."""

import math
import re

from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.words.vocabulary import mentions, plain

_NUMBER = r"\d+(?:[.,]\d+)?"
_ANGLE = (
    rf"""({_NUMBER})\s*°?(?:\s*({_NUMBER})\s*['′’](?:\s*({_NUMBER})\s*(?:["”]|['′’]{{2}}))?)?"""
)
_DEGREES = re.compile(rf"(?i)([NSEWO-]?)\s*{_ANGLE}[\s\"]*([NSEWO]?)")
_LETTER_FIRST = re.compile(rf"(?<![^\W\d])(?P<side>[NSEWO])\s*(?P<angle>{_ANGLE})")
_LETTER_LAST = re.compile(rf"(?P<angle>{_ANGLE})\s*m?(?P<side>[NSEWO])(?![^\W\d])")
_PAIR = re.compile(
    r"(-?\d+[.,]\d{3,}|\d{6,7}(?:\.\d+)?)°?[\s,;/]+(-?\d+[.,]\d{3,}|\d{6,7}(?:\.\d+)?)"
)
_SIDES = {"с.ш.": "N", "ю.ш.": "S", "в.д.": "E", "з.д.": "W"}
_SIDES |= {"北纬": " N", "南纬": " S", "东经": " E", "西经": " W"}
_LEAST_METRES = 10_000  # A grid reference is larger, and an angle or a bearing smaller.


def read_degrees(text: str) -> float:
    """A latitude or longitude such as 7°30'15"N; NaN from anything else."""
    parts = _DEGREES.fullmatch(plain(text).strip())
    if not parts:
        return math.nan
    value = sum(float((parts[2 + i] or "0").replace(",", ".")) / 60.0**i for i in range(3))
    return -value if set((parts[1] + parts[5]).upper()) & set("SWO-") else value


def position_in(line: str) -> dict[Role, float]:
    """From “9.0412 N, 7.5236 E”, “E 410200 N 877100” or “GPS: 9.0412, 7.5236”."""
    if not re.search(r"\d[.,°]\s*\d|\d{5}", line):
        return {}
    line = plain(line)
    for words, side in _SIDES.items():
        line = line.replace(words, side)
    for pattern in (_LETTER_LAST, _LETTER_FIRST):
        found = {
            match["side"] in "NS": read_degrees(match["angle"] + match["side"])
            for match in pattern.finditer(line)
            if not match["angle"].strip("° ").isdigit() or len(match["angle"].strip("° ")) > 4
        }
        if len(found) == 2:
            return _position(found[True], found[False])
    if (pair := _PAIR.search(line)) and mentions(line[: pair.start()], "captions", "position"):
        first, second = (float(each.replace(",", ".")) for each in pair.groups())
        # Latitude comes before longitude, but easting before northing.
        is_east_first = first > _LEAST_METRES or re.search("(?i)lon.*lat", line)
        return _position(second, first) if is_east_first else _position(first, second)
    return {}


def _position(north: float, east: float) -> dict[Role, float]:
    if min(north, east) > _LEAST_METRES:
        return {Role.NORTHING: north, Role.EASTING: east}
    return (
        {Role.LATITUDE: north, Role.LONGITUDE: east}
        if abs(north) <= 90 and abs(east) <= 180
        else {}
    )
