import numpy as np
import pytest

from stratohm.core.inversion.least_squares import minimise, normal_equations

STARTS = np.array([[-1.2, 1.0], [0.0, 0.0], [3.0, -2.0]])
WIDE = np.full(2, 10.0)


def rosenbrock(points, rows):
    x, y = points.T
    jacobian = np.array([[-20 * x, 10 + 0 * x], [-1 + 0 * x, 0 * x]]).transpose(2, 0, 1)
    return normal_equations(np.stack([10 * (y - x**2), 1 - x], axis=1), jacobian)


def test_every_start_follows_a_curved_valley_to_its_end():
    assert minimise(rosenbrock, STARTS, -WIDE, WIDE).points == pytest.approx(np.ones((3, 2)))


def test_a_bound_holds_and_the_rest_adapts():
    solutions = minimise(rosenbrock, STARTS, -WIDE, np.array([0.5, 10]), tolerance=1e-12)
    assert solutions.points == pytest.approx(np.tile([0.5, 0.25], (3, 1)), abs=1e-5)


def test_pruned_starts_stay_where_they_were():
    solutions = minimise(
        rosenbrock, STARTS, -WIDE, WIDE, prune=lambda *_: np.array([True, False, True])
    )
    assert solutions.points == pytest.approx(np.array([[1, 1], [0, 0], [1, 1]]))
