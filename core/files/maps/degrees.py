"""From a project's coordinates to longitude and latitude, and the file that names its system."""

from pathlib import Path

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.interpretation.survey.coordinates import CoordinateSystem

# How far, in degrees, a station may lie outside the area that its system is meant for.
_AREA_SLACK = 2.0


def in_wgs84(places: Floats, system: CoordinateSystem) -> tuple[Floats, list[Message]]:
    """Longitude and latitude, NaN for what is no place on Earth, and any doubt about the datum."""
    from pyproj import Transformer
    from pyproj.exceptions import ProjError

    try:
        transformer = Transformer.from_crs(system.code, "EPSG:4326", always_xy=True)
    except ProjError:
        raise InputError(Message("map.no_degrees", system=system.name)) from None
    degrees = np.column_stack(transformer.transform(*places.T.tolist()))
    degrees[~((np.abs(degrees[:, 0]) <= 360) & (np.abs(degrees[:, 1]) <= 90))] = np.nan
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    try:
        used = transformer.get_last_used_operation().description
    except ProjError:
        used = transformer.description
    # Where PROJ knows no shift between the datums it leaves it out, and says nothing.
    is_rough = "ballpark" in used.lower()
    return degrees.round(8), [Message("map.ballpark", system=system.name)] * is_rough


def outside_area(degrees: Floats, system: CoordinateSystem) -> Bools:
    from pyproj import CRS

    if (area := CRS(system.code).area_of_use) is None:
        return np.zeros(len(degrees), dtype=bool)
    longitude, latitude = degrees.T
    width = (area.east - area.west) % 360 or 360
    outside = (longitude - area.west + _AREA_SLACK) % 360 > width + 2 * _AREA_SLACK
    return np.asarray(
        outside | (latitude < area.south - _AREA_SLACK) | (latitude > area.north + _AREA_SLACK)
    )


def projection_file(
    path: Path, system: CoordinateSystem | None, version: str
) -> tuple[dict[Path, bytes], list[Message]]:
    """The ``.prj`` that goes beside `path`, in this version of WKT, or why there is none."""
    from pyproj import CRS

    projection = path.with_suffix(".prj")
    if path.with_suffix(".shp").exists() or _is_foreign(projection):
        raise InputError(Message("map.foreign", file=projection.name))
    if system is None and projection.exists():
        return {}, [Message("map.no_system_stale", file=projection.name)]
    if system is None:
        return {}, [Message("map.no_system")]
    return {projection: CRS(system.code).to_wkt(version).encode()}, []


def _is_foreign(projection: Path) -> bool:
    """Other programs give their projects this suffix too."""
    try:
        with projection.open("rb") as file:
            return not file.read(4).startswith((b"PROJ", b"GEOG", b"COMP"))
    except OSError:
        return False
