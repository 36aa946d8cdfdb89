"""Coordinate systems as users name them, and positions in metres."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.sounding import Sounding

_METRES_PER_DEGREE = 111_195.0
_CODE = re.compile(r"(?:(EPSG|ESRI)\s*:*\s*)?(\d{4,6})")
_UTM = re.compile(r"(?:WGS\s*84\s*/?\s*)?UTM\s*(?:ZONE)?\s*(\d{1,2})\s*(N|S|NORTH|SOUTH)")


@dataclass(frozen=True, slots=True)
class CoordinateSystem:
    code: str
    """Such as ``EPSG:32630``."""
    name: str
    unit: str
    metres: float | None
    """The length of the unit; None for longitude and latitude."""


@lru_cache(maxsize=32)
def known_system(name: str) -> CoordinateSystem | None:
    """The registered system that `name` stands for; None for any other, such as a site grid.

    It takes a code, a registered name, or a WGS 84 zone such as ``UTM 30N``, where N and S are
    the hemispheres. PROJ is never given the text itself: it would guess, and can open files.
    """
    code = _code_for(name.strip().upper())
    if code is None:
        return None
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    try:
        system = CRS.from_authority(*code.split(":"))
    except CRSError:
        return None
    if not (system.is_projected or system.is_geographic):
        return None
    axis = system.axis_info[0]
    metres = axis.unit_conversion_factor if system.is_projected else None
    return CoordinateSystem(code, system.name, axis.unit_name, metres)


def positions(soundings: Sequence[Sounding]) -> Floats:
    """Easting and northing as entered, shape (stations, 2); both NaN if either is unknown."""
    pairs = [(each.station.easting, each.station.northing) for each in soundings]
    places = np.array(pairs, dtype=np.float64).reshape(-1, 2)
    places[~np.isfinite(places).all(axis=1)] = np.nan
    return places


def in_degrees(places: Floats, system: str) -> bool:
    """Whether `places` are longitudes and latitudes.

    With no known system they are if they can be, and the whole survey would lie within a metre.
    """
    placed = places[~np.isnan(places[:, 0])]
    if not len(placed) or (np.abs(placed) > (360, 90)).any():
        return False
    if known := known_system(system):
        return known.metres is None
    return bool(0 < np.ptp(placed, axis=0).max() < 1)


def metres_per_unit(places: Floats, system: str) -> Floats:
    """The ground length of one unit of easting and of northing, near these places."""
    if in_degrees(places, system):
        latitude = np.radians(np.nanmean(places[:, 1]))
        return np.array([_METRES_PER_DEGREE * max(np.cos(latitude), 0.01), _METRES_PER_DEGREE])
    known = known_system(system)
    return np.full(2, known.metres if known and known.metres else 1.0)


def _code_for(text: str) -> str | None:
    if not text:
        return None
    if code := _CODE.fullmatch(text):
        return f"{code[1] or 'EPSG'}:{code[2]}"
    if (utm := _UTM.fullmatch(text)) and 1 <= int(utm[1]) <= 60:
        return f"EPSG:{(32600 if utm[2][0] == 'N' else 32700) + int(utm[1])}"
    return _codes_by_name().get(_letters(text))


@cache
def _codes_by_name() -> dict[str, str]:
    from pyproj.database import query_crs_info
    from pyproj.enums import PJType

    entries = query_crs_info("EPSG", [PJType.PROJECTED_CRS, PJType.GEOGRAPHIC_2D_CRS])
    return {_letters(entry.name): f"EPSG:{entry.code}" for entry in entries}


def _letters(name: str) -> str:
    return re.sub(r"[\s/]", "", name.upper())
