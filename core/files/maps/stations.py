"""The stations and their results as points for a GIS."""

import json
import math
import re
from collections.abc import Iterable
from itertools import compress
from os import PathLike
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.files.atomic import check_writable, write_atomically, write_together
from stratohm.core.files.export.text_tables import TextTable, Value, csv_bytes
from stratohm.core.files.maps.degrees import in_wgs84, outside_area, projection_file
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.geology.summary import StationSummary
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity, strike
from stratohm.core.interpretation.siting.assessment import Assessment, assess
from stratohm.core.interpretation.survey.coordinates import (
    CoordinateSystem,
    known_system,
    positions,
)

SUFFIXES = (".geojson", ".csv", ".kml")

Record = dict[str, Value]

_NOT_XML = re.compile("[\0-\x1f\ud800-\udfff\ufffe\uffff]")
_TEXT_FIELDS = (
    "name",
    "coordinate_system",
    "date",
    "notes",
    "borehole",
    "curve_type",
    "finding",
    "protection",
)


def write_map(
    project: Project,
    path: str | PathLike[str],
    depth: float = 10.0,
    progress: Progress = ignore_progress,
) -> list[Message]:
    """Write GeoJSON, CSV or KML, as the suffix says, and return notes for the user.

    `depth` is where the resistivity is sampled, in metres. GeoJSON and KML are in WGS 84. A CSV
    has a ``.csvt`` and a ``.prj`` file beside it, which tell a GIS its points and their system.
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
    needed = ("ground", "azimuthal", *["appraisal"] * bool(project.geology.setting))
    all_findings = findings_of_each(needed, fitted, progress)
    found = {each.key: findings for each, findings in zip(soundings, all_findings, strict=True)}
    for record, each in zip(records, soundings, strict=True):
        record |= _certainty(each, found[each.key], layers)
    if project.geology.setting:
        _add_siting(records, soundings, assess(project, known=found))
    if is_csv:
        return notes + _write_csv(records, path, system)
    points = (("Point", [each["longitude"], each["latitude"]], each) for each in records)
    is_kml = path.suffix.lower() == ".kml"
    write_atomically(
        path, _kml(records, path.stem) if is_kml else feature_collection(points, path.stem)
    )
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


def _add_siting(records: list[Record], soundings: list[Sounding], assessment: Assessment) -> None:
    sites = {site.key: site for site in assessment.siting.sites} if assessment.siting else {}
    for record, each in zip(records, soundings, strict=True):
        summary, site = assessment.summaries.get(each.key, StationSummary("")), sites.get(each.key)
        low, high = summary.bedrock_range or (math.nan, math.nan)
        record |= _rounded(
            {
                "rank": site.rank if site else math.nan,
                "drilling_depth_m": (site and site.drilling_depth) or math.nan,
                "bedrock_depth_m": summary.bedrock_depth,
                "bedrock_depth_low_m": low,
                "bedrock_depth_high_m": high,
                "bedrock_elevation_m": summary.bedrock_elevation,
                "aquifer_thickness_m": summary.aquifer_thickness,
                "aquifer_resistivity_ohm_m": summary.aquifer_resistivity,
            }
        )
        record["protection"] = str(summary.protection or "")


def _add_degrees(
    records: list[Record], soundings: list[Sounding], system: CoordinateSystem
) -> list[Message]:
    """Give each record its place in WGS 84, and say if the system seems not to be the right one."""
    degrees, notes = in_wgs84(positions(soundings), system)
    if names := names_of(compress(soundings, np.isnan(degrees[:, 0]))):
        raise InputError(Message("map.not_on_earth", names=names, system=system.name))
    for record, (longitude, latitude) in zip(records, degrees.tolist(), strict=True):
        record.update(longitude=longitude, latitude=latitude)
    names = names_of(compress(soundings, outside_area(degrees, system)))
    return notes + [Message("map.outside", system=system.name, names=names)] * bool(names)


def feature_collection(features: Iterable[tuple[str, object, object]], name: str) -> bytes:
    """GeoJSON, from the type, the coordinates and the properties of each feature."""
    listed = [
        {"type": "Feature", "geometry": {"type": kind, "coordinates": places}, "properties": facts}
        for kind, places, facts in features
    ]
    collection = {"type": "FeatureCollection", "name": name, "features": listed}
    return json.dumps(collection, ensure_ascii=False, allow_nan=False).encode(errors="replace")


def _kml(records: list[Record], name: str) -> bytes:
    def add(parent: Element, tag: str, value: Value) -> None:
        SubElement(parent, tag).text = _NOT_XML.sub(" ", "" if value is None else str(value))

    root = Element("kml", xmlns="http://www.opengis.net/kml/2.2")
    add(document := SubElement(root, "Document"), "name", name)
    for record in records:
        add(mark := SubElement(document, "Placemark"), "name", record["name"])
        facts = SubElement(mark, "ExtendedData")
        for field, value in record.items():
            if field != "name" and value not in (None, ""):
                add(SubElement(facts, "Data", name=field), "value", value)
        add(SubElement(mark, "Point"), "coordinates", f"{record['longitude']},{record['latitude']}")
    return bytes(tostring(root, "utf-8", xml_declaration=True))


def _write_csv(records: list[Record], path: Path, system: CoordinateSystem | None) -> list[Message]:
    beside, notes = projection_file(path, system, "WKT2_2019")
    rows = [list(record.values()) for record in records]
    types = {"easting": "CoordX", "northing": "CoordY"} | dict.fromkeys(_TEXT_FIELDS, "String")
    columns = ",".join(types.get(name, "Real") for name in records[0])
    table = csv_bytes(TextTable(path.stem, list(records[0]), rows))
    write_together({path: table, path.with_suffix(".csvt"): f"{columns}\n".encode()} | beside)
    return [Message("map.keep_beside", system=system.name)] if system else notes
