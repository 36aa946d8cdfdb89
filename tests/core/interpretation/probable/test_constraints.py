"""Locks, bounds and borehole ties, on a thin conductor whose thickness the curve leaves open."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core import InputError, probable_ground
from stratohm.core.data.model import Constraint, Model, Quantity
from stratohm.core.data.model_edits import with_value
from stratohm.core.interpretation.probable.ground import Depth, Range
from stratohm.core.interpretation.probable.inputs import ground_inputs
from stratohm.core.interpretation.probable.sampling import sampled_ground
from stratohm.core.interpretation.survey.borehole_ties import lock_to_depth
from stratohm.core.inversion.sampler import Effort
from support.simulated_curves import simulated

TRUTH = Model.from_values([200, 20, 600], [10, 5])
CURVE = simulated(TRUTH, 0.03)
LOCKED = Constraint(locked=True)
RHO, THICKNESS, DEPTH = Quantity.RESISTIVITY, Quantity.THICKNESS, Quantity.DEPTH


def constrained(*rules, model=TRUTH):
    for index, quantity, rule in rules:
        model = model.with_layer(index, model.layers[index].constrained(quantity, rule))
    return model


def ground_with(model):
    return probable_ground(replace(CURVE, model=model))


def key(model, **settings):
    return ground_inputs(replace(CURVE, model=model, settings=replace(CURVE.settings, **settings)))


def test_only_constraints_and_the_settings_that_matter_change_the_inputs():
    other = Model.from_values([1, 2, 3, 4, 5], [1, 2, 3, 4])
    assert {key(None), key(other), key(TRUTH, layers=4, robust=True)} == {key(TRUTH)}
    assert key(TRUTH, error=5) != key(TRUTH)
    tied = lock_to_depth(TRUTH, 15.3)
    assert key(tied) != key(TRUTH)
    assert key(tied) != key(lock_to_depth(TRUTH, 16))
    assert key(tied) == key(lock_to_depth(other, 15.3)) == key(with_value(tied, 0, DEPTH, 7.1))


def test_a_borehole_tie_is_a_point_and_settles_the_layer_above():
    tied = lock_to_depth(TRUTH, 15)
    ground = ground_with(tied)
    assert ground.boundaries(tied)[1] == Depth(15, 15, 15, 1)
    assert ground.depth_to(110).median == 15
    # Its 95 % point lies in a thin tail, and is 23 to 35 Ω·m with different seeds.
    above, free = ground.resistivities(tied)[1], ground_with(None).resistivities(TRUTH)[1]
    assert above.median == pytest.approx(20, rel=0.1)
    assert above.high < 40 < free.high


@pytest.mark.parametrize("quantity", [RHO, THICKNESS])
def test_a_lock_settles_the_equivalence(quantity):
    model = constrained((1, quantity, LOCKED))
    ground = ground_with(model)
    depth = ground.depth_to(110)
    # One earth in twenty puts the locked thickness on another layer, and its base near 25 m.
    assert 12 < depth.low < 15 < depth.high < 26 < ground_with(None).depth_to(110).high
    assert depth.median == pytest.approx(15, rel=0.05)
    ranges = {RHO: ground.resistivities(model)[1], THICKNESS: ground.thicknesses(model)[1]}
    assert ranges.pop(quantity) in (Range(20, 20, 20), Range(5, 5, 5))
    (other,) = ranges.values()
    assert other.median == pytest.approx(5 if quantity is RHO else 20, rel=0.1)
    assert other.median < 1.2 * other.low


def test_every_earth_keeps_within_the_bounds():
    model = constrained(
        (0, RHO, Constraint(low=205)),
        (1, DEPTH, Constraint(low=17, high=19)),
        (1, THICKNESS, Constraint(high=9)),
        (2, RHO, Constraint(high=590)),
        model=Model.from_values([210, 30, 580], [10, 8]),
    )
    ground = ground_with(model)
    rho, base = np.exp(ground.packed / 1000)
    rho *= np.exp(ground.centre)
    assert rho[0].min() > 204.8
    assert rho[(base < 1e12).sum(axis=0), range(rho.shape[1])].max() < 590.5
    assert ((base > 16.99) & (base < 19.01)).any(axis=0).all()
    assert ground.thicknesses(model)[1].high <= 9


def test_a_locked_thickness_above_a_locked_depth_pins_both_boundaries():
    model = constrained((1, THICKNESS, LOCKED), (1, DEPTH, LOCKED))
    ground = ground_with(model)
    assert ground.boundaries(model) == (Depth(10, 10, 10, 1), Depth(15, 15, 15, 1))
    assert ground.thicknesses(model) == (Range(10, 10, 10), Range(5, 5, 5))


@pytest.mark.parametrize("depth", [0.01, 5000])
def test_a_tie_out_of_reach_changes_little(depth):
    found = ground_with(lock_to_depth(TRUTH, depth)).depth_to(110)
    assert found.median == pytest.approx(ground_with(None).depth_to(110).median, rel=0.1)


def test_locks_that_the_readings_belie_are_kept_with_a_caution():
    ground = ground_with(constrained((0, RHO, LOCKED), model=Model.from_values([100])))
    assert ground.band.low == pytest.approx(100, rel=0.001)
    assert ground.band.high == pytest.approx(100, rel=0.001)
    assert [message.code for message in ground.messages] == ["probable.rough"]


def test_constraints_that_contradict_each_other_are_refused():
    with pytest.raises(InputError, match="base of layer 2"):
        ground_with(constrained((0, DEPTH, Constraint(low=20)), (1, DEPTH, LOCKED)))


def random_constraints(model, random):
    """Any that the model itself keeps."""
    values = {RHO: model.resistivity, THICKNESS: model.thickness, DEPTH: model.depth}
    for quantity, own in values.items():
        for index, value in enumerate(own):
            low, high = value * np.exp([-1, 1] * 10 ** random.uniform(-5, 0.5, 2))
            rules = LOCKED, Constraint(low=low), Constraint(high=high), Constraint(False, low, high)
            if random.random() < 0.35:
                yield index, quantity, rules[random.integers(4)]


def test_any_constraints_that_can_hold_are_met_by_every_earth():
    random = np.random.default_rng(0)
    for _ in range(60):
        rho, thickness = 10 ** random.uniform([[0], [-2]], 3, (2, random.integers(1, 7)))
        model = Model.from_values(rho, thickness[1:])
        model = constrained(*random_constraints(model, random), model=model)
        ground = sampled_ground(key(model), random, Effort(32, 1, 1, 1))
        rho, base = np.exp(ground.packed / 1000)
        assert (np.diff(base, axis=0) >= 0).all()
        for unit in key(model).units:
            for (low, high), found in (
                (unit.base, base),
                (unit.resistivity, rho * np.exp(ground.centre)),
            ):
                assert ((found > low / 1.001) & (found < high * 1.001)).any(axis=0).all()
