"""The engine on a problem that has nothing to do with resistivity, and whose answers are known."""

from dataclasses import dataclass, replace

import numpy as np
import pytest
from scipy import stats

from stratohm.core.inversion.chain import Chain, Member
from stratohm.core.inversion.following import next_frame
from stratohm.core.inversion.noise import Noise
from stratohm.core.inversion.problem import Box, Misfit, Problem, quadratic_penalty
from stratohm.core.inversion.profile import points_within
from stratohm.core.inversion.quantities import Quantities
from stratohm.core.inversion.search import best_minima
from stratohm.core.inversion.shared_errors import weigh_two_patterns, with_likeliest_sharing

X = np.linspace(-1, 1, 20)
DESIGN = np.vander(X, 3)
GROUPS = (np.arange(20)[:, None] // 5 == np.arange(4)).astype(float)
NOTHING = GROUPS[:, :0]


@dataclass
class Linear:
    observed: np.ndarray

    def residuals(self, values):
        return values @ DESIGN.T - self.observed

    def linearised(self, values):
        slopes = np.repeat(DESIGN.T[:, None], len(values), axis=1)
        return np.concatenate([slopes, self.residuals(values)[None]])

    def roughened(self):
        return self


def parabola(seed=0, noise=None):
    observed = DESIGN @ [1, -2, 0.5] + np.random.default_rng(seed).normal(0, 0.05, len(X))
    box = Box(np.zeros(3), np.full(3, -9.0), np.full(3, 9.0))
    return Problem(Misfit(Linear(observed), noise or Noise.of(None, NOTHING)), box), observed


@pytest.mark.parametrize("size", [20, 200])
def test_the_cost_is_that_of_generalised_least_squares(size):
    random = np.random.default_rng(0)
    errors, residual = random.uniform(0.01, 0.1, size), random.normal(size=size)
    free, shared = random.normal(size=(size, 2)), random.normal(size=(size, 5))
    noise = replace(Noise.of(errors, free), shared=shared)
    precision = np.linalg.inv(np.diag((errors / noise.stated) ** 2) + shared @ shared.T)
    left = residual - free @ np.linalg.solve(
        free.T @ precision @ free, free.T @ precision @ residual
    )
    assert noise.cost(residual) == pytest.approx(left @ precision @ left)
    assert noise.freedom(3) == size - 5


def test_the_search_and_the_profile_give_the_regression_and_students_ranges():
    problem, observed = parabola()
    expected, (cost,), *_ = np.linalg.lstsq(DESIGN, observed)
    found = best_minima(problem, np.random.default_rng(0).normal(size=(5, 3)))
    assert found.best == pytest.approx(expected, abs=1e-4)

    allowance = problem.misfit.noise.level(cost, 17).allowance
    stops = np.array([[-9.0] * 3, [9.0] * 3])
    points = points_within(
        problem, Quantities(np.eye(3), np.eye(0, 3)), found.points, allowance, stops
    )
    errors = np.sqrt(cost / 17 * np.linalg.inv(DESIGN.T @ DESIGN).diagonal())
    assert np.ptp(points, axis=0) == pytest.approx(2 * stats.t.ppf(0.95, 17) * errors, rel=0.02)


def test_a_drag_keeps_the_held_value_and_lets_the_others_make_up_for_it():
    problem, observed = parabola()
    home = np.linalg.lstsq(DESIGN, observed)[0]
    start, held = home + np.array([0.1, 0, 0]), np.array([0, 9, 9])
    dragged = replace(problem, parameters=Box(start, start - held, start + held))
    point = next_frame(dragged, home, problem.costs(home[None])[0])
    rest = np.linalg.lstsq(DESIGN[:, 1:], observed - start[0] * DESIGN[:, 0])[0]
    assert point == pytest.approx([start[0], *rest], abs=1e-3)


class Springs:
    left, right, width = np.arange(4), np.arange(1, 5), np.full(4, 0.01)

    def strain(self, values):
        return np.diff(values) / self.width

    def weight(self, values):
        return np.ones(4)

    def cost(self, values):
        return float(self.strain(values) @ self.strain(values))


def test_a_chain_solves_the_same_equations_as_one_dense_fit():
    problems, observed = zip(*map(parabola, range(5)), strict=True)
    slope, nothing = Quantities(np.eye(3)[1:2], np.eye(0, 3)), quadratic_penalty(np.eye(3), 0.0)
    chain = Chain([Member(problem, 0.05**2, nothing, slope) for problem in problems])
    point = chain.solve(chain.start, Springs(), 40, lambda fraction: None)
    ties = np.diff(np.eye(15)[1::3], axis=0) / 0.01
    rows = np.vstack([np.kron(np.eye(5), DESIGN) / 0.05, ties])
    expected = np.linalg.lstsq(rows, np.r_[np.concatenate(observed) / 0.05, np.zeros(4)])[0]
    assert point == pytest.approx(expected, abs=1e-3)
    leverage = np.diag(ties @ np.linalg.solve(rows.T @ rows, ties.T))
    assert chain.leverage(point, Springs()) == pytest.approx(leverage, rel=1e-3)


def test_shared_errors_are_found_with_their_kind_and_only_where_they_are():
    random, noise = np.random.default_rng(0), Noise.of(None, NOTHING)
    own, kinds = random.normal(0, 0.02, 20), [DESIGN, GROUPS]
    shared = with_likeliest_sharing(noise, kinds, own + GROUPS @ [0.1, -0.1, 0.1, -0.1]).shared
    assert shared == pytest.approx(5 * GROUPS, rel=0.35)
    assert not with_likeliest_sharing(noise, kinds, own).shared.size


def test_with_nothing_shared_the_test_of_two_patterns_is_about_the_f_test():
    residual = 0.02 * X + np.random.default_rng(1).normal(0, 0.03, 20)
    fitted, (left,), *_ = np.linalg.lstsq(DESIGN[:, :2], residual)
    ratio = np.sum((DESIGN[:, :2] @ fitted) ** 2) / 2 / (left / 18)
    noise = Noise.of(None, NOTHING)
    test = weigh_two_patterns(noise, [noise.spectrum(NOTHING)], residual, DESIGN.T[:2], 0.1, 1)
    assert test.chance == pytest.approx(stats.f.sf(ratio, 2, 18), rel=0.15)
