"""Worked values for dipoles, poles and earthing sheets, through the command line."""

import re
from pathlib import Path

import pytest

from support.command_line import soundings_of, stratohm

TWO_LAYERS = "forward --rho 100 20 --thickness 5"


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("dipole-dipole --mn2 2.5 --spacing 10 15 25 45", [92.13, 65.10, 32.12, 21.86]),
        ("pole-dipole --mn2 2.5 --spacing 7.5 12.5 22.5 42.5", [77.81, 49.16, 26.24, 20.96]),
        ("pole-pole --spacing 5 10 20 40", [55.40, 32.99, 22.14, 20.34]),
    ],
)
def test_the_worked_arrays(flags, expected):
    (computed,) = soundings_of(*f"{TWO_LAYERS} --array {flags}".split())
    assert computed["rhoa"] == pytest.approx(expected, abs=0.006)


@pytest.mark.parametrize("array", ["dipole-dipole", "pole-pole", "pole-dipole", "wenner"])
def test_an_exact_curve_comes_back_from_its_file(array):
    model = "--rho 200 20 600 --thickness 4 30 --chargeability 3 40 8"
    assert stratohm(*f"forward {model} --array {array} -o a.csv".split()).status == 0
    (found,) = soundings_of("interpret", "a.csv", "--ranges")
    values = found["resistivity"] + found["thickness"] + found["layer_chargeability"]
    assert found["array"] == array
    assert values == pytest.approx([200, 20, 600, 4, 30, 3, 40, 8], rel=0.01)
    assert found["computed_chargeability"] == pytest.approx(found["chargeability"], rel=1e-3)
    assert found["chargeability_range"][1][0] < 40 < found["chargeability_range"][1][1]


def test_a_sheet_in_feet_and_ohms():
    Path("a.csv").write_text("a (ft),R (ohm)\n2.5,20\n5,8\n10,2.5\n15,1.2\n20,0.8\n")
    (site,) = soundings_of("soil", "a.csv", "--units", "feet")
    assert site["rhoa"][2] == pytest.approx(47.88, abs=0.01)
    barnes = [each["resistivity"] for each in site["barnes"]]
    assert barnes == pytest.approx([95.75, 63.83, 34.82, 22.10, 22.98], rel=3e-4)
    assert site["barnes"][-1]["base"] == pytest.approx(6.096)
    assert site["two_layer"]["reflection"] < 0
    for command in ("soil", "read", "interpret --ranges", "site --setting sediment"):
        out = stratohm(*command.split(), "a.csv", "--units", "feet").out
        assert "(ft)" in out
        assert not re.search(r"\(m\)|\d\sm\b", out)


def test_the_depth_of_the_probes_is_corrected_for():
    Path("a.csv").write_text("a (m),Probe depth (m),R (ohm)\n1,0.3,10\n2,0.3,5\n4,0.3,2.6\n")
    assert soundings_of("read", "a.csv")[0]["rhoa"][0] == pytest.approx(71.52, abs=0.01)


def test_directions_in_two_files_are_averaged():
    for name, upper in (("a", 90), ("b", 110)):
        model = f"--rho {upper} {3 * upper} --thickness 6.1 --array wenner -o {name}.csv"
        stratohm("forward", *model.split())
    (site,) = soundings_of("soil", "a.csv", "b.csv", "--average", "-o", "p.h5")
    soil = site["two_layer"]
    found = [*soil["resistivity"], soil["thickness"], soil["reflection"]]
    assert found == pytest.approx([100, 300, 6.1, 0.5], rel=1e-3)
    assert [each["name"] for each in soundings_of("read", "p.h5")] == ["a", "b", "a + b"]
