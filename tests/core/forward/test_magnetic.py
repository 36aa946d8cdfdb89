import numpy as np
import pytest

from stratohm.core import AnisotropicEarth, Earth, InputError, fabric_tensor, magnetic_field
from support.paths import reference

POINTS = np.array([[10.0, 0.0], [-3.0, 4.0], [20.0, -35.0]])


def assert_close(found, expected, tolerance):
    size = np.linalg.norm(expected, axis=1, keepdims=True)
    assert np.abs((found - expected) / size).max() < tolerance


def biot_savart(tensor, points, count=1200):
    """In a half-space the current leaves the electrode in straight rays."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    fields = []
    for point in points:
        # Polar axis through the point, so that the nearest rays leave no singularity.
        distance = np.hypot(*point)
        axis, side = np.append(point, 0) / distance, np.array([-point[1], point[0], 0]) / distance
        polar, turn = np.meshgrid(*[(nodes + 1) * np.pi / 2] * 2, sparse=True)
        outward = np.cos(turn)[..., None] * side + np.sin(turn)[..., None] * np.array([0, 0, 1])
        ray = np.cos(polar)[..., None] * axis + np.sin(polar)[..., None] * outward
        current = np.sqrt(np.linalg.det(tensor)) / (ray @ tensor * ray).sum(-1) ** 1.5 / (2 * np.pi)
        size = current * (1 + np.cos(polar)) * np.outer(weights, weights) * np.pi / 16 / distance
        fields.append((size[..., None] * np.cross(outward, axis)).sum(axis=(0, 1)))
    return np.array(fields)


@pytest.mark.parametrize("case", reference("anisotropic"))
def test_reference_values(case):
    earth = AnisotropicEarth([fabric_tensor(*row) for row in case["fabric"]], case["thickness"])
    assert_close(magnetic_field(earth, case["points"]), case["magnetic"], 1e-4)


@pytest.mark.parametrize("fabric", [(25, 100, 45, 30), (1, 100, 20, 200), (1, 100, 80, 100)])
@pytest.mark.parametrize("thickness", [(), (1e-6, 1e6), (3, 10)])
def test_a_half_space_agrees_with_biot_savart_however_it_is_divided(fabric, thickness):
    tensor = fabric_tensor(*fabric)
    earth = AnisotropicEarth([tensor] * (len(thickness) + 1), thickness)
    assert_close(magnetic_field(earth, POINTS), biot_savart(tensor, POINTS, 250), 1e-4)


@pytest.mark.parametrize(
    "earth",
    [
        Earth([10, 500], [3]),
        AnisotropicEarth([10 * np.eye(3), fabric_tensor(25, 100, 0, 0)], [3]),
    ],
)
def test_with_no_dipping_fabric_the_field_circles_the_electrode(earth):
    circling = np.column_stack([-POINTS[:, 1], POINTS[:, 0], np.zeros(3)])
    expected = circling / (4 * np.pi * (POINTS**2).sum(axis=1, keepdims=True))
    assert_close(magnetic_field(earth, POINTS), expected, 1e-9)


@pytest.mark.parametrize(
    ("points", "message"),
    [
        ([[1, 2], [0, 0]], "Point 2 lies on the electrode"),
        ([[1, np.nan]], "Point 1 is not a finite"),
        ([[1, 2, 3]], "north, east"),
        ([[1, 2], [3]], "must be numbers"),
    ],
)
def test_bad_points_are_refused(points, message):
    with pytest.raises(InputError, match=message):
        magnetic_field(AnisotropicEarth([fabric_tensor(25, 100, 45, 0)]), points)
