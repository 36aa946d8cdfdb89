import csv
import json

import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.files.maps.stations import write_map

MODEL = Model.from_values([300, 20, 1000], [4, 26])


def project_in(system, *places):
    soundings = [
        Sounding(name, model=model, station=Station(*place))
        for name, model, place in zip(
            ["=测点3", "B", "C"], [MODEL, None, None], places, strict=False
        )
    ]
    return Project(coordinate_system=system).adding(soundings)


def features(path):
    return json.loads(path.read_text(encoding="utf-8"))["features"]


@pytest.mark.parametrize(
    ("system", "place", "degrees"),
    [
        # The central meridian, and 0.9996 times the meridian's arc of 4,984,944.4 m to 45°.
        ("EPSG:32630", (500_000, 4_982_950.4), (-3, 45)),
        ("UTM 36S", (500_000, 10_000_000 - 4_982_950.4), (33, -45)),
        ("WGS 84", (-4.5, 12.25), (-4.5, 12.25)),
        ("WGS 84", (350, 12.25), (-10, 12.25)),
    ],
)
def test_geojson_is_longitude_then_latitude(tmp_path, system, place, degrees):
    assert write_map(project_in(system, place), tmp_path / "map.geojson") == []
    (feature,) = features(tmp_path / "map.geojson")
    assert feature["geometry"]["coordinates"] == pytest.approx(degrees, abs=1e-6)


def test_results_go_with_each_point_and_unplaced_stations_are_named(tmp_path):
    project = project_in("EPSG:32630", (652_000, 1_361_000, 310), (652_050, 1_361_000), ())
    (note,) = write_map(project, tmp_path / "map.geojson", depth=50)
    fitted, bare = (each["properties"] for each in features(tmp_path / "map.geojson"))
    assert str(note).endswith(": C.")
    assert fitted["name"] == "=测点3"
    assert (fitted["depth_to_last_layer_m"], fitted["depth_1_m"]) == (30, 4)
    assert fitted["resistivity_at_50_m"] == 1000
    assert fitted["conductance_s"] == pytest.approx(4 / 300 + 26 / 20, rel=1e-5)
    assert bare.keys() == fitted.keys()
    assert bare["resistivity_1"] is None


def test_csv_names_its_coordinates_and_system_beside_it(tmp_path):
    write_map(project_in("utm 30n", (652_000.25, 1_361_000)), tmp_path / "map.csv")
    (row,) = csv.DictReader((tmp_path / "map.csv").read_text(encoding="utf-8-sig").splitlines())
    types = dict(zip(row, (tmp_path / "map.csvt").read_text().strip().split(","), strict=True))
    assert (row["name"], row["easting"]) == ("'=测点3", "652000.25")
    assert (types["easting"], types["northing"], types["name"]) == ("CoordX", "CoordY", "String")
    assert "32630" in (tmp_path / "map.prj").read_text()


def test_a_site_grid_goes_to_csv_only(tmp_path):
    project = project_in("site grid", (10, 20))
    assert "choose one" in str(write_map(project, tmp_path / "map.csv")[0])
    assert not (tmp_path / "map.prj").exists()
    with pytest.raises(InputError, match="coordinate system"):
        write_map(project, tmp_path / "map.geojson")


def test_swapped_columns_are_doubted(tmp_path):
    notes = write_map(project_in("EPSG:32630", (1_361_000, 652_000)), tmp_path / "map.geojson")
    assert "Outside the area" in str(notes[0])


@pytest.mark.parametrize(
    ("project", "name", "cause"),
    [
        (project_in("WGS 84", (652_000, 1_361_000)), "map.geojson", "not a place on Earth"),
        (project_in("WGS 84", ()), "map.csv", "No station has"),
        (project_in("WGS 84", (1, 2)), "map.shp", "must end in"),
        (project_in("WGS 84", (1, 2)), "wells.csv", "other data"),
        (project_in("WGS 84", (1, 2)), "cad.csv", "other data"),
    ],
)
def test_refusals_write_nothing(tmp_path, project, name, cause):
    (tmp_path / "wells.shp").touch()
    (tmp_path / "cad.prj").write_text("Another program's project")
    with pytest.raises(InputError, match=cause):
        write_map(project, tmp_path / name)
    assert {path.name for path in tmp_path.iterdir()} == {"wells.shp", "cad.prj"}
