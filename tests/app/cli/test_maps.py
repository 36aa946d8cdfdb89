"""Grids, contours and stations, read back by GDAL, over ground whose depth is a plane."""

import json
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.files.project.store import save_project
from support.command_line import stratohm, write_line

needs_gdal = pytest.mark.skipif(not shutil.which("gdalinfo"), reason="GDAL is not installed")
EAST, NORTH = 500_000, 1_000_000


def depth_at(east, north):
    return 10 + 0.05 * (east - EAST) + 0.02 * (north - NORTH)


def gdal(*words):
    return subprocess.run(list(map(str, words)), capture_output=True, text=True, check=True).stdout


@pytest.fixture(autouse=True)
def plane():
    places = [(EAST + 100 * i, NORTH + 100 * j) for i in range(4) for j in range(4) if i + j < 5]
    soundings = (
        Sounding(
            f"<{number}> & co",
            model=Model.from_values([50, 2000], [depth_at(*place)]),
            station=Station(easting=place[0], northing=place[1]),
        )
        for number, place in enumerate(places)
    )
    save_project(replace(Project().adding(soundings), coordinate_system="EPSG:32630"), "p.h5")


@needs_gdal
def test_a_grid_has_the_plane_in_its_place_and_is_blank_away_from_the_stations():
    assert stratohm("export", "p.h5", "--quantity", "depth", "-o", "d.asc").status == 0
    info = json.loads(gdal("gdalinfo", "-json", "d.asc"))
    assert "UTM zone 30N" in info["coordinateSystem"]["wkt"]

    def at(east, north):
        return float(gdal("gdallocationinfo", "-valonly", "-geoloc", "d.asc", east, north))

    for place in ((EAST + 50, NORTH + 250), (EAST + 230, NORTH + 40)):
        assert at(*place) == pytest.approx(depth_at(*place), rel=0.03)
    assert at(EAST + 300, NORTH + 300) == info["bands"][0]["noDataValue"]


@needs_gdal
def test_contours_lie_at_their_levels():
    assert stratohm("export", "p.h5", "--quantity", "depth", "-o", "c.geojson").status == 0
    text = gdal("ogr2ogr", "-f", "GeoJSON", "-t_srs", "EPSG:32630", "/vsistdout/", "c.geojson")
    features = json.loads(text)["features"]
    assert len(features) >= 4
    for each in features:
        points = np.vstack(each["geometry"]["coordinates"])
        level = each["properties"]["value"]
        assert np.median(depth_at(*points.T)) == pytest.approx(level, rel=0.04)


@needs_gdal
def test_the_stations_as_kml():
    assert stratohm("export", "p.h5", "-o", "s.kml").status == 0
    first = json.loads(gdal("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", "s.kml"))["features"][0]
    assert first["properties"]["Name"] == "<0> & co"
    assert first["geometry"]["coordinates"][:2] == pytest.approx([-3, 9.04656], abs=1e-5)


def test_stations_on_one_line_get_a_message():
    write_line("line.csv", 4)
    run = stratohm("export", "line.csv", "--quantity", "apparent-resistivity", "-o", "d.asc")
    assert "line" in run.complaint()


def test_bedrock_needs_a_setting():
    run = stratohm("export", "p.h5", "--quantity", "bedrock-depth", "-o", "d.asc")
    assert (run.status, "--setting" in run.err) == (2, True)
