import numpy as np
import pytest

from support.command_line import soundings_of, stratohm


def forward(words):
    (sounding,) = soundings_of("forward", *words.split())
    return sounding


def test_two_layers_follow_the_image_series():
    a, images = np.array([1.0, 10, 100]), np.arange(1, 400)[:, None]
    depth = 2 * images * 5 / a
    series = 0.5**images * (1 / np.hypot(1, depth) - 1 / np.hypot(2, depth))
    result = forward("--rho 100 300 --thickness 5 --array wenner --spacing 1 10 100")
    assert result["rhoa"] == pytest.approx(100 * (1 + 4 * series.sum(axis=0)), rel=1e-6)
    assert (result["ab2"], result["mn2"]) == ([1.5, 15, 150], [0.5, 5, 50])


def test_a_fabric_gives_its_ellipse_at_every_azimuth():
    result = forward("--rho 50 --fabric 1:2:90:30 --spacing 10 20")
    across = np.sin(np.radians(np.array(result["azimuth"]) - 30))
    assert result["spacing"] == [10, 20] * 12
    assert result["rhoa"] == pytest.approx(50 / np.sqrt(1 + 3 * across**2), rel=1e-5)


def test_a_tensor_is_the_same_as_its_fabric():
    layers = "--rho 80 50 --thickness 3 --spacing 20 --azimuth 0 -40 90"
    tensor = forward(f"{layers} --tensor 2:0.5:2:0.5:0:0:0")
    assert tensor["rhoa"] == pytest.approx(forward(f"{layers} --fabric 2:2:90:0")["rhoa"])


def test_over_level_layers_the_magnetic_field_circles_the_electrode():
    result = forward("--rho 100 10 --thickness 5 --magnetic --spacing 10 --azimuth 0 90")
    size = 1 / (4 * np.pi * 10)
    assert np.allclose(result["field"], [[0, size, 0], [-size, 0, 0]])


@pytest.mark.parametrize("array", ["schlumberger", "wenner", "square", "pole-dipole"])
def test_the_table_opens_as_a_data_file(array):
    made = forward(f"--rho 80 400 --thickness 3 --fabric 2:1.5:60:20 --array {array} -o table.csv")
    (read,) = soundings_of("read", "table.csv")
    for key in ("array", "spacing", "azimuth", "rhoa"):
        assert read[key] == made[key]


def test_the_table_for_people():
    run = stratohm("forward", "--rho", 75, "--spacing", 2, 40, "--mn2", 0.5, 5)
    rows = [line.split() for line in run.out.splitlines()[1:]]
    assert rows == [["2", "0.5", "75"], ["40", "5", "75"]]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("--rho 10 20", "one thickness for each layer but the last"),
        ("--rho -10", "must be from"),
        ("--rho nan", "not a number"),
        ("--rho 10 --spacing 1,10", "has a comma"),
        ("--rho 10 --spacing 1 2 --mn2 1", "less than AB/2"),
        ("--rho 10 --spacing 5 6 7 --mn2 1 2", "one per spacing"),
        ("--rho 10 --array wenner --mn2 0.1", "no separate --mn2"),
        ("--rho 10 --array square --magnetic", "one electrode"),
        ("--rho 10 --fabric 2:1.5:90:0", "no layer 2"),
        ("--rho 10 --fabric 1:0.5:90:0", "LAMBDA must be from 1"),
        ("--rho 10 --fabric 1:2", "LAYER:LAMBDA:DIP:STRIKE"),
        ("--rho 10 --fabric 1:2:90:0 --fabric 1:3:90:0", "more than one"),
        ("--rho 10 --tensor 1:1:1:1:5:0:0", "not positive definite"),
        ("--rho 10 --tensor 1:1e300:1:1:0:0:0", "XX must be from"),
        ("--rho 10 --tensor 1:1e-300:1:1:0:0:0", "a resistivity below"),
        ("--rho 10 -o survey.h5", "end its name in .csv"),
    ],
)
def test_wrong_usage(words, cause):
    assert cause in stratohm("forward", *words.split()).complaint(status=2)
