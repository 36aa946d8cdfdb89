"""A contoured quantity as an ESRI ASCII grid, or as GeoJSON lines."""

from pathlib import Path

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.atomic import write_atomically, write_together
from stratohm.core.files.maps.degrees import in_wgs84, projection_file
from stratohm.core.files.maps.stations import feature_collection
from stratohm.core.interpretation.geology.summary import PROTECTION_LIMITS
from stratohm.core.interpretation.maps.quantities import Kind
from stratohm.core.interpretation.maps.surface import Surface
from stratohm.core.interpretation.survey.coordinates import known_system

SUFFIXES = (".asc", ".geojson")
_BLANK = -9999


def write_surface(surface: Surface, system_name: str, path: Path) -> list[Message]:
    """As the suffix says, in the units in force. Returns notes for the user."""
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Message("map.suffix", file=path.name, suffixes=SUFFIXES))
    system, measure = known_system(system_name), surface.quantity.measure
    if path.suffix.lower() == ".asc":
        beside, notes = projection_file(path, system, "WKT1_ESRI")
        write_together({path: _grid(surface)} | beside)
        return notes
    if system is None:
        raise InputError(Message("map.contours_need_system"))
    features, notes = [], []
    for level, lines in surface.contours().items():
        degrees, notes = in_wgs84(np.vstack([np.empty((0, 2)), *lines]), system)
        if np.isnan(degrees).any():
            raise InputError(Message("map.contours_not_on_earth", system=system.name))
        parts = np.split(degrees, np.cumsum([len(line) for line in lines])[:-1])
        facts = {
            "quantity": surface.quantity.kind,
            "value": measure.shown(level),
            "unit": measure.symbol,
        }
        features.append(("MultiLineString", [part.tolist() for part in parts if len(part)], facts))
    write_atomically(path, feature_collection(features, path.stem))
    return notes


def _grid(surface: Surface) -> bytes:
    values = surface.quantity.measure.shown(surface.values)
    if surface.quantity.kind is Kind.PROTECTION:
        values = np.where(np.isnan(values), np.nan, 1.0 + np.digitize(values, PROTECTION_LIMITS))
    cell = float(surface.x[1] - surface.x[0])
    header = {
        "ncols": len(surface.x),
        "nrows": len(surface.y),
        "xllcorner": f"{surface.x[0] - cell / 2:.12g}",
        "yllcorner": f"{surface.y[0] - cell / 2:.12g}",
        "cellsize": f"{cell:.6g}",
        "NODATA_value": _BLANK,
    }
    # With a decimal point throughout, or GDAL may take the grid for whole numbers.
    rows = np.nan_to_num(values[::-1], nan=_BLANK).tolist()
    lines = [f"{name} {value}" for name, value in header.items()]
    lines += (" ".join(f"{value:#.6g}" for value in row) for row in rows)
    return "\n".join([*lines, ""]).encode()
