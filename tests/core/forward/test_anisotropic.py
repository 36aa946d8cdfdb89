import numpy as np
import pytest

from stratohm.core import (
    AnisotropicEarth,
    Earth,
    InputError,
    Spread,
    apparent_resistivity,
    fabric_tensor,
)
from support.paths import reference

SPACING = np.repeat(np.geomspace(1, 1000, 7), 5)
AZIMUTH = np.tile([0.0, 25.0, 70.0, 115.0, 250.0], 7)
SPREADS = {
    "schlumberger": lambda azimuth: Spread.schlumberger(SPACING, SPACING / 10, azimuth),
    "no MN": lambda azimuth: Spread.schlumberger(SPACING, None, azimuth),
    "wenner": lambda azimuth: Spread.wenner(SPACING, azimuth),
    "pole-dipole": lambda azimuth: Spread.pole_dipole(SPACING, SPACING / 5, azimuth),
    "pole-dipole, no MN": lambda azimuth: Spread.pole_dipole(SPACING, None, azimuth),
    "dipole-dipole": lambda azimuth: Spread.dipole_dipole(SPACING, 4, azimuth),
    "square": lambda azimuth: Spread.square(SPACING, azimuth),
}
FABRICS = [(30, 200, 50, 20), (400, 900, 80, 140), (10, 90, 35, 300)]


def layered(fabrics, thickness=()):
    return AnisotropicEarth([fabric_tensor(*fabric) for fabric in fabrics], thickness)


def scattered_electrodes(count):
    return np.random.default_rng(1).uniform(-60, 60, (4, count, 2))


def from_potential(potential, a, b, m, n):
    def total(function):
        return function(m - a) - function(m - b) - function(n - a) + function(n - b)

    return total(potential) / total(lambda offset: 1 / np.hypot(*offset.T))


def quadratic(tensor, offset):
    return np.einsum("ri,ij,rj->r", offset, tensor[:2, :2], offset)


@pytest.mark.parametrize("case", reference("anisotropic"))
def test_reference_values(case):
    earth = layered(case["fabric"], case["thickness"])
    line = Spread.schlumberger(case["spacing"], case["mn2"], case["azimuth"])
    square = Spread.square(case["spacing"], case["azimuth"])
    assert apparent_resistivity(earth, line) == pytest.approx(case["schlumberger"], rel=1e-6)
    assert apparent_resistivity(earth, square) == pytest.approx(case["square"], rel=1e-6)


@pytest.mark.parametrize("array", [name for name in SPREADS if name != "square"])
@pytest.mark.parametrize(("coefficient", "dip"), [(1.001, 90), (2, 45), (10, 90), (30, 90)])
def test_collinear_arrays_read_an_ellipse_on_a_half_space(array, coefficient, dip):
    earth = layered([(50 / coefficient, 50 * coefficient, dip, 25)])
    excess = (coefficient**2 - 1) * np.sin(np.radians(dip)) ** 2
    expected = 50 / np.sqrt(1 + excess * np.sin(np.radians(AZIMUTH - 25)) ** 2)
    assert apparent_resistivity(earth, SPREADS[array](AZIMUTH)) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("count", [20, 1500])
def test_any_tensor_and_any_electrodes_on_a_half_space(count):
    tensor = np.array([[90.0, 20, -35], [20, 40, 10], [-35, 10, 150]])
    places = scattered_electrodes(count)
    expected = from_potential(
        lambda offset: np.sqrt(np.linalg.det(tensor) / quadratic(tensor, offset)), *places
    )
    found = apparent_resistivity(AnisotropicEarth([tensor]), Spread.from_electrodes(*places))
    assert found == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("array", ["wenner", "no MN", "dipole-dipole"])
@pytest.mark.parametrize("contrast", [1e-4, 1e-2, 1e4])
@pytest.mark.parametrize("coefficient", [2, 10])
def test_layers_of_one_fabric_are_stretched_isotropic_ground(array, contrast, coefficient):
    # Stretching the distance across strike by λ turns this ground into isotropic layers.
    fabric = np.array([1, coefficient**2])
    earth = layered([(*fabric, 90, 25), (*fabric * contrast, 90, 25)], [5])
    stretch = np.sqrt(1 + (coefficient**2 - 1) * np.sin(np.radians(AZIMUTH - 25)) ** 2)
    expected = np.empty(len(AZIMUTH))
    for factor in np.unique(stretch):
        plain = Earth(np.array([1, contrast]) * coefficient / factor, [5 / factor])
        expected[stretch == factor] = apparent_resistivity(plain, SPREADS[array](0))[
            stretch == factor
        ]
    assert apparent_resistivity(earth, SPREADS[array](AZIMUTH)) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize("array", SPREADS)
def test_isotropic_limit_and_horizontal_fabric(array):
    spread = SPREADS[array](AZIMUTH)
    expected = apparent_resistivity(Earth([100, 50, 1000], [4, 40]), spread)
    isotropic = layered([(100, 100, 10, 0), (50, 50, 40, 70), (1000, 1000, 90, 5)], [4, 40])
    bedded = layered([(100, 100, 0, 0), (25, 100, 0, 70), (1000, 1000, 0, 0)], [4, 20])
    assert apparent_resistivity(isotropic, spread) == pytest.approx(expected, rel=1e-6)
    assert apparent_resistivity(bedded, spread) == pytest.approx(expected, rel=1e-6)


def test_reciprocity():
    a, b, m, n = scattered_electrodes(30)
    earth = layered(FABRICS, [4, 15])
    direct = apparent_resistivity(earth, Spread.from_electrodes(a, b, m, n))
    swapped = apparent_resistivity(earth, Spread.from_electrodes(m, n, a, b))
    assert swapped == pytest.approx(direct, rel=1e-7)


@pytest.mark.parametrize("array", SPREADS)
def test_turning_ground_and_array_together_changes_nothing(array):
    turned = layered([(*fabric[:3], fabric[3] + 37) for fabric in FABRICS], [4, 15])
    expected = apparent_resistivity(layered(FABRICS, [4, 15]), SPREADS[array](AZIMUTH))
    found = apparent_resistivity(turned, SPREADS[array](AZIMUTH + 37))
    assert found == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(("thickness", "seen"), [(1e-9, 1), (1e9, 0)])
def test_very_thin_and_very_thick_layers(thickness, seen):
    fabrics = [(10, 1000, 70, 30), (40, 4000, 85, 100)]
    spread = SPREADS["schlumberger"](AZIMUTH)
    expected = apparent_resistivity(layered([fabrics[seen]]), spread)
    found = apparent_resistivity(layered(fabrics, [thickness]), spread)
    assert found == pytest.approx(expected, rel=1e-5)


def test_the_long_axis_lies_across_strike_under_cover():
    earth = layered([(100, 100, 0, 0), (25, 100, 90, 0), (1000, 1000, 0, 0)], [10, 20])
    found = apparent_resistivity(earth, Spread.schlumberger(40, None, [0, 90]))
    assert found == pytest.approx([70, 83], abs=1)


def test_impossible_tensors_are_refused():
    with pytest.raises(InputError, match="layer 2 is not positive definite"):
        AnisotropicEarth([np.eye(3), [[1, 2, 0], [2, 1, 0], [0, 0, 1]]], [1])
    with pytest.raises(InputError, match="Layer 1 has a coefficient of anisotropy of 100"):
        apparent_resistivity(layered([(1, 1e4, 90, 0)]), Spread.wenner(1))
