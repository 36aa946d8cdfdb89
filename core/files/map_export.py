"""The stations and their results as points for a GIS."""

import json
import math
from itertools import compress
from os import PathLike
from pathlib import Path

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.files.atomic import check_writable, write_atomically
from stratohm.core.files.export.text_tables import TextTable, Value, csv_bytes
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.survey.coordinates import (
    CoordinateSystem,
    known_system,
    positions,
)
from stratohm.core.interpretation.survey.quantities import Kind, MapQuantity, strike

SUFFIXES = (".geojson", ".csv")

Record = dict[str, Value]

_TEXT_FIELDS = ("name", "coordinate_system", "date", "notes", "borehole", "curve_type", "finding")
# How far, in degrees, a station may lie outside the area that its system is meant for.
_AREA_SLACK = 2.0


def write_map(
    project: Project,
    path: str | PathLike[str],
    depth: float = 10.0,
    progress: Progress = ignore_progress,
) -> list[Message]:
    """Write GeoJSON or CSV, as the suffix says, and return notes for the user.

    `depth` is where the resistivity is sampled, in metres. GeoJSON is always in WGS 84. A CSV has
    a ``.csvt`` and a ``.prj`` file beside it, from which a GIS takes its points and their system.
    """
    path, system = Path(path), known_system(project.coordinate_system)
    if path.suffix.lower() not in SUFFIXES:
        raise InputError(Message("map.suffix", file=path.name, suffixes=SUFFIXES))
    is_csv, places = path.suffix.lower() == ".csv", positions(project.soundings)
    placed = ~np.isnan(places[:, 0])
    if not placed.any():
        raise InputError(Message("map.no_positions"))
    if system is None and not is_csv:
        raise InputError(Message("map.needs_system"))
    check_writable(path)
    soundings, notes = list(compress(project.soundings, placed)), []
    if not placed.all():
        names = names_of(compress(project.soundings, ~placed))
        notes.append(Message("map.left_out", names=names))
    layers = max((len(each.model.layers) for each in soundings if each.model), default=0)
    label = system.code if system else project.coordinate_system
    records = [_station(each, label) | _results(each, depth, layers) for each in soundings]
    if system:
        notes += _add_degrees(records, soundings, system)
    # A station with no model has no depth to give a range for, and is not sampled.
    fitted = [each if each.model else Sounding(each.name) for each in soundings]
    all_findings = findings_of_each(("ground", "azimuthal"), fitted, progress)
    for record, each, findings in zip(records, soundings, all_findings, strict=True):
        record |= _certainty(each, findings, layers)
    if is_csv:
        return notes + _write_csv(records, path, system)
    write_atomically(path, _geojson(records, path.stem))
    return notes


def _station(sounding: Sounding, system: str) -> Record:
    station = sounding.station
    return {
        "name": sounding.name,
        "easting": station.easting,
        "northing": station.northing,
        "elevation_m": station.elevation,
        "coordinate_system": system,
        "date": station.date,
        "notes": station.notes,
        "borehole": sounding.borehole.name if sounding.borehole else "",
    }


def _results(sounding: Sounding, depth: float, layers: int) -> Record:
    model = sounding.model
    quantities = {
        "rms_percent": MapQuantity(Kind.MISFIT),
        "depth_to_last_layer_m": MapQuantity(Kind.DEPTH),
        f"resistivity_at_{depth:g}_m": MapQuantity(Kind.RESISTIVITY, depth=depth),
        "conductance_s": MapQuantity(Kind.CONDUCTANCE),
        "transverse_resistance_ohm_m2": MapQuantity(Kind.TRANSVERSE_RESISTANCE),
    }
    values = {name: quantity.value(sounding) for name, quantity in quantities.items()}
    values["strike_degrees"] = strike(model)
    resistivities = model.resistivity.tolist() if model else []
    for number, resistivity in enumerate([*resistivities, *[math.nan] * layers][:layers], 1):
        values[f"resistivity_{number}"] = resistivity
        if number < layers:
            values[f"depth_{number}_m"] = MapQuantity(boundary=number).value(sounding)
    record: Record = {"curve_type": model.curve_type if model else ""}
    return record | _rounded(values)


def _certainty(sounding: Sounding, findings: Findings, layers: int) -> Record:
    """Each depth's 90 % range and the probability of its boundary, and the azimuthal finding."""
    ranges = findings.ranges(sounding.model)
    values: dict[str, float] = {}
    last = len(sounding.model.depth) if sounding.model else 0
    names = {"depth_to_last_layer": last} | {f"depth_{n}": n for n in range(1, layers)}
    for name, number in names.items():
        found, figures = ranges.of(number - 1, Quantity.DEPTH), [math.nan] * 3
        # A depth that is left off the map, as a borrowed one is, has no range there either.
        if found and math.isfinite(MapQuantity(boundary=number).value(sounding)):
            chance = ranges.probability[number - 1] if ranges.probability else math.nan
            figures = [found.low, found.high, chance]
        fields = (f"{name}_low_m", f"{name}_high_m", f"{name}_probability")
        values |= dict(zip(fields, figures, strict=True))
    survey = findings.azimuthal
    direction = math.nan if survey is None or survey.direction is None else survey.direction
    finding: Record = {"finding": str(survey.finding) if survey else ""}
    return _rounded(values) | finding | _rounded({"direction_degrees": direction})


def _rounded(values: dict[str, float]) -> Record:
    return {k: float(f"{v:.6g}") if math.isfinite(v) else None for k, v in values.items()}


def _add_degrees(
    records: list[Record], soundings: list[Sounding], system: CoordinateSystem
) -> list[Message]:
    """Give each record its place in WGS 84, and say if the system seems not to be the right one."""
    from pyproj import CRS, Transformer
    from pyproj.exceptions import ProjError

    source = CRS(system.code)
    try:
        transformer = Transformer.from_crs(source, "EPSG:4326", always_xy=True)
    except ProjError:
        raise InputError(Message("map.no_degrees", system=system.name)) from None
    degrees: Floats = np.column_stack(transformer.transform(*positions(soundings).T.tolist()))
    if (lost := ~((np.abs(degrees[:, 0]) <= 360) & (np.abs(degrees[:, 1]) <= 90))).any():
        names = names_of(compress(soundings, lost))
        raise InputError(Message("map.not_on_earth", names=names, system=system.name))
    degrees[:, 0] = (degrees[:, 0] + 180) % 360 - 180
    for record, (longitude, latitude) in zip(records, degrees.round(8).tolist(), strict=True):
        record.update(longitude=longitude, latitude=latitude)
    if (area := source.area_of_use) is None:
        return []
    width = (area.east - area.west) % 360 or 360
    outside = (degrees[:, 0] - area.west + _AREA_SLACK) % 360 > width + 2 * _AREA_SLACK
    outside |= (degrees[:, 1] < area.south - _AREA_SLACK) | (
        degrees[:, 1] > area.north + _AREA_SLACK
    )
    names = names_of(compress(soundings, outside))
    doubt = Message("map.outside", system=system.name, names=names)
    return [doubt] if names else []


def _geojson(records: list[Record], name: str) -> bytes:
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [each["longitude"], each["latitude"]]},
            "properties": each,
        }
        for each in records
    ]
    collection = {"type": "FeatureCollection", "name": name, "features": features}
    return json.dumps(collection, ensure_ascii=False, allow_nan=False).encode(errors="replace")


def _is_foreign(projection: Path) -> bool:
    """Other programs give their projects this suffix too."""
    try:
        with projection.open("rb") as file:
            return not file.read(4).startswith((b"PROJ", b"GEOG", b"COMP"))
    except OSError:
        return False


def _write_csv(records: list[Record], path: Path, system: CoordinateSystem | None) -> list[Message]:
    from pyproj import CRS

    projection = path.with_suffix(".prj")
    if path.with_suffix(".shp").exists() or _is_foreign(projection):
        raise InputError(Message("map.foreign", file=projection.name))
    rows = [list(record.values()) for record in records]
    write_atomically(path, csv_bytes(TextTable(path.stem, list(records[0]), rows)))
    types = {"easting": "CoordX", "northing": "CoordY"} | dict.fromkeys(_TEXT_FIELDS, "String")
    columns = ",".join(types.get(name, "Real") for name in records[0])
    write_atomically(path.with_suffix(".csvt"), f"{columns}\n".encode())
    if system is None:
        if projection.exists():
            return [Message("map.no_system_stale", file=projection.name)]
        return [Message("map.no_system")]
    write_atomically(projection, CRS(system.code).to_wkt().encode())
    return [Message("map.keep_beside", system=system.name)]
