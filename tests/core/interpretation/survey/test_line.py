from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.interpretation.survey.coordinates import known_system
from stratohm.core.interpretation.survey.line import (
    line_through,
    ordered_along_line,
    profile_line,
    profiles_of,
)


def stations(*places):
    return [
        Sounding(f"S{key}", station=Station(*place), key=key) for key, place in enumerate(places)
    ]


def test_distance_runs_from_station_to_station():
    line = line_through(stations((0, 0, 10), (30, 40, 12), (30, 140, 11)))
    assert line.distance.tolist() == [0, 50, 150]
    assert line.elevation.tolist() == [10, 12, 11]
    assert (line.to_scale, line.has_topography, line.notes) == (True, True, ())


@pytest.mark.parametrize("places", [[(), (), ()], [(), (5, 5), ()], [(1, 1)] * 3])
def test_stations_with_no_positions_are_spaced_evenly_with_a_note(places):
    line = line_through(stations(*places))
    assert line.distance.tolist() == [1, 2, 3]
    assert not line.to_scale
    assert "evenly" in str(line.notes[0])


def test_missing_positions_and_elevations_are_filled_in_and_named():
    line = line_through(stations((), (0, 0, 10), (7, None), (100, 0, 20)))
    assert line.distance.tolist() == [0, 50, 100, 150]
    assert line.elevation.tolist() == [10, 10, 15, 20]
    assert all("S0 and S2" in str(note) for note in line.notes)
    assert len(line.notes) == 2


def test_repeated_stations_stay_apart():
    line = line_through(stations((0, 0), (0, 0), (80, 0)))
    assert (np.diff(line.distance) > 0).all()


def test_longitude_and_latitude_become_metres():
    line = line_through(stations((10, 60), (10.01, 60), (10.01, 60.01)), "WGS 84")
    assert np.diff(line.distance) == pytest.approx([558, 1114], rel=0.01)


@pytest.mark.parametrize("turn", [0.01, 2.0, 4.5])
def test_picked_stations_are_ordered_along_a_straight_or_bent_line(turn):
    angle = np.linspace(0, turn, 12)
    arc = stations(*(500 / turn * np.column_stack([np.sin(angle), np.cos(angle)])))
    picked = [arc[index] for index in (1, 7, 3, 0, 11, 5, 9, 2, 4, 8, 6, 10)]
    assert ordered_along_line(picked) == arc


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("epsg: 32630", "EPSG:32630"),
        ("32630", "EPSG:32630"),
        ("WGS 84 / UTM zone 36S", "EPSG:32736"),
        ("utm 5n", "EPSG:32605"),
        ("WGS84", "EPSG:4326"),
        ("ED50 / UTM zone 30N", "EPSG:23030"),
        ("UTM 61N", None),
        ("site grid", None),
        ("foo", None),
        ("EPSG:99999", None),
        ("EPSG:5703", None),
        ("+init=epsg:4326", None),
    ],
)
def test_coordinate_systems_by_name(name, code):
    system = known_system(name)
    assert (system and system.code) == code


def test_feet_become_metres():
    line = line_through(stations((1e6, 2e5), (1e6 + 1000, 2e5)), "EPSG:2263")
    assert line.distance[1] == pytest.approx(304.8, rel=1e-4)


def test_degrees_with_no_named_system_are_recognised_and_noted():
    line = line_through(stations((10, 60), (10, 60.01)))
    assert line.distance[1] == pytest.approx(1112, rel=0.01)
    assert "longitude" in str(line.notes[0])


def test_a_project_with_no_profile_is_one_line():
    project = Project().adding(stations((0, 0), (200, 0), (100, 0), (300, 0)))
    assert profiles_of(project)[0].members == (1, 3, 2, 4)
    assert profiles_of(Project().adding(stations(()))) == ()


def along(*distances):
    return [Sounding(f"S{key}", station=Station(distance=d)) for key, d in enumerate(distances)]


def shown_line(project):
    return profile_line(project, profiles_of(project)[0])


def test_stations_with_only_a_distance_are_ordered_and_placed_by_it():
    line = shown_line(Project().adding(along(350, 100, 130, 900)))
    assert [each.name for each in line.stations] == ["S1", "S2", "S0", "S3"]
    assert (line.distance.tolist(), line.to_scale, line.notes) == ([100, 130, 350, 900], True, ())


def test_a_station_without_a_distance_goes_between_its_neighbours_and_is_named():
    line = line_through(along(0, None, 100, 100))
    assert line.distance.tolist() == [0, 50, 100, 102.5]
    assert "S1" in str(*line.notes)


def test_a_saved_profile_follows_its_distances_in_either_direction():
    project = Project().adding(along(0, 70, 20, 100))
    forwards = shown_line(replace(project, profiles=(Profile("A", (1, 2, 3, 4)),)))
    backwards = shown_line(replace(project, profiles=(Profile("A", (4, 3, 2, 1)),)))
    assert forwards.distance.tolist() == [0, 20, 70, 100]
    assert backwards.stations == forwards.stations[::-1]
    assert backwards.distance.tolist() == [0, 30, 80, 100]


def test_a_lone_coordinate_is_a_distance_and_the_line_says_so():
    line = line_through(stations((40,), (55,), (200,)))
    assert line.distance.tolist() == [40, 55, 200]
    assert [each.code for each in line.notes] == ["line.one_coordinate"]


def test_positions_come_first_and_distances_fill_the_legs_between_them():
    places = [Station(0, 0, distance=0), Station(30, 40, distance=45), Station(distance=65)]
    soundings = [Sounding("", station=each) for each in [*places, Station(30, 140)]]
    assert line_through(soundings[:2]).distance.tolist() == [0, 50]
    assert line_through(soundings[:3]).distance.tolist() == [0, 45, 65]
    assert line_through(soundings).distance.tolist() == [0, 50, 70, 150]
