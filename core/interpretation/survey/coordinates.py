"""Coordinate systems as users name them, and positions in metres."""

import re
from collections.abc import Sequence

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.sounding import Sounding

_METRES_PER_DEGREE = 111_195.0
_CODE = re.compile(r"(?:(EPSG|ESRI|IGNF)\s*:*\s*)?(\d{4,6})")
_UTM = re.compile(r"(?:WGS\s*84\s*/?\s*)?UTM\s*(?:ZONE)?\s*(\d{1,2})\s*(N|S|NORTH|SOUTH)")


def system_code(name: str) -> str | None:
    """The register entry that `name` stands for, such as ``EPSG:32630``; None if it is unknown.

    Besides codes, it knows WGS 84 and its UTM zones, where N and S are the hemispheres.
    """
    text = name.strip().upper()
    if code := _CODE.fullmatch(text):
        return f"{code[1] or 'EPSG'}:{code[2]}"
    if re.fullmatch(r"WGS\s*84", text):
        return "EPSG:4326"
    if (utm := _UTM.fullmatch(text)) and 1 <= int(utm[1]) <= 60:
        return f"EPSG:{(32600 if utm[2][0] == 'N' else 32700) + int(utm[1])}"
    return None


def positions(soundings: Sequence[Sounding]) -> Floats:
    """Easting and northing as entered, shape (stations, 2); both NaN if either is unknown."""
    pairs = [(each.station.easting, each.station.northing) for each in soundings]
    places = np.array(pairs, dtype=np.float64).reshape(-1, 2)
    places[~np.isfinite(places).all(axis=1)] = np.nan
    return places


def names_degrees(system: str) -> bool:
    """Whether the code is in EPSG's block of longitude and latitude systems."""
    return bool(re.fullmatch(r"EPSG:4\d{3}", system_code(system) or ""))


def in_degrees(places: Floats, system: str) -> bool:
    """Whether `places` are longitudes and latitudes."""
    return names_degrees(system) and not (np.abs(places) > (360, 90)).any()


def metres_per_unit(places: Floats, system: str) -> Floats:
    """The ground length of one unit of easting and of northing, near these places."""
    if np.isnan(places).all() or not in_degrees(places, system):
        return np.ones(2)
    latitude = np.radians(np.nanmean(places[:, 1]))
    return np.array([_METRES_PER_DEGREE * max(np.cos(latitude), 0.01), _METRES_PER_DEGREE])
