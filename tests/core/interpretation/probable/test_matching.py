"""Ranges for the boundaries and layers of whatever model is displayed."""

import numpy as np
import pytest

from stratohm.core import probable_ground
from stratohm.core.data.model import Model
from support.simulated_curves import simulated

TRUTH = Model.from_values([200, 20, 600], [4, 26])


@pytest.fixture(scope="module")
def ground():
    return probable_ground(simulated(TRUTH, 0.03))


def ranges_and_values(ground, model):
    ranges = (*ground.boundaries(model), *ground.thicknesses(model), *ground.resistivities(model))
    return list(zip(ranges, [*model.depth, *model.thickness, *model.resistivity], strict=True))


def test_the_true_model_is_held_closely(ground):
    assert min(boundary.probability for boundary in ground.boundaries(TRUTH)) > 0.98
    for found, value in ranges_and_values(ground, TRUTH):
        assert found.low < value < found.high < 2 * found.low
        assert not found.widened


@pytest.mark.parametrize("extra", [19, 20, 22])
def test_a_needless_boundary_is_improbable_and_leaves_the_others(ground, extra):
    first, needless, last = ground.boundaries(Model.from_values([200, 20, extra, 600], [4, 8, 18]))
    assert needless.probability < 0.2
    assert (first.median, last.median) == pytest.approx((4, 30), rel=0.08)
    assert last.probability > 0.95


def test_two_boundaries_for_one_step_share_its_probability(ground):
    _, upper, lower = ground.boundaries(Model.from_values([200, 20, 110, 600], [4, 22, 8]))
    assert upper.probability + lower.probability == pytest.approx(1, abs=0.2)
    assert upper.low < 30 < upper.high
    assert lower.low < 30 < lower.high


@pytest.mark.parametrize("thickness", [3, 100])
def test_a_boundary_that_is_dragged_away_is_marked(ground, thickness):
    model = Model.from_values([200, 20, 600], [4, thickness])
    kept, dragged = ground.boundaries(model)
    assert (kept.widened, dragged.widened) == (False, True)
    assert dragged.median == pytest.approx(30, rel=0.08)
    assert model.depth[1] in (dragged.low, dragged.high)


def test_an_extreme_resistivity_does_not_lose_its_boundary(ground):
    model = Model.from_values([200, 20, 1e6], [4, 26])
    assert ground.boundaries(model)[1].probability > 0.98
    assert ground.resistivities(model)[2].widened


def test_boundaries_that_cross_one_level_alike_are_told_apart():
    model = Model.from_values([30, 300, 30, 300], [2, 8, 70])
    found = probable_ground(simulated(model, 0.02)).boundaries(model)
    assert [each.median for each in found] == pytest.approx(model.depth, rel=0.35)


@pytest.mark.parametrize("layers", [1, 2, 5, 30])
def test_no_range_excludes_its_own_value(ground, layers):
    random = np.random.default_rng(layers)
    for _ in range(10):
        rho, thickness = 10 ** random.uniform(-3, 5, (2, layers))
        for found, value in ranges_and_values(ground, Model.from_values(rho, thickness[1:])):
            assert found.low <= value <= found.high
            assert found.low <= found.median <= found.high
