from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Constraint, Layer, Model, Origin, Quantity
from stratohm.core.data.model_edits import nearest_allowed, value_of, with_lock
from stratohm.core.data.sounding import ShiftRule
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.layered.automatic import interpret, layer_count_scan
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.interpretation.layered.refit import follow, refit
from support.constraints import assert_constraints_hold, constrained, randomly_constrained
from support.published_curves import worst_error
from support.simulated_curves import OVERLAPPING, simulated

GROUND = Model.from_values([100, 15, 400, 30], [2, 7, 30])
GUESS = Model.from_values([70, 25, 250, 50], [1.3, 10.1, 21.7])
SOUNDING = simulated(GROUND, 0.02)


@pytest.mark.parametrize("seed", range(20))
def test_every_fit_keeps_every_lock_and_bound(seed):
    model = randomly_constrained(GUESS, np.random.default_rng(seed))
    refitted = refit(SOUNDING, model)
    assert misfit(refitted, SOUNDING.readings) <= misfit(model, SOUNDING.readings)
    searched = interpret(replace(SOUNDING, model=model), 4).model
    for result in (refitted, searched, follow(SOUNDING, model, GUESS)):
        assert_constraints_hold(model, result)


def test_a_model_that_is_all_locked_stays_as_it_is():
    model = Model((Layer(80.0).locked(Quantity.RESISTIVITY),))
    assert refit(SOUNDING, model) == follow(SOUNDING, model, model) == model
    assert interpret(replace(SOUNDING, model=model)).model == model.made_by(Origin.AUTOMATIC)


def test_refit_recovers_exact_ground_and_never_spoils_a_fit():
    assert worst_error(refit(simulated(GROUND), GUESS), GROUND) < 1e-4
    once = refit(SOUNDING, GUESS)
    twice = refit(SOUNDING, once)
    assert misfit(twice, SOUNDING.readings) <= misfit(once, SOUNDING.readings) + 1e-9


def test_a_known_depth_resolves_an_equivalence():
    truth = Model.from_values([100, 2, 100], [10, 1])
    model = with_lock(Model.from_values([50, 50, 50], [10, 1]), 1, Quantity.THICKNESS, True)
    result = interpret(replace(simulated(truth, 0.01), model=model))
    assert worst_error(result.model, truth) < 0.05


@pytest.mark.parametrize("layers", [2, 3, 4, 5])
def test_locks_and_labels_survive_a_change_of_count(layers):
    model = with_lock(Model.from_values([90, 20, 200], [2, 7.1]), 1, Quantity.DEPTH, True)
    model = model.with_layer(1, replace(model.layers[1], label="Clay"))
    sounding = replace(SOUNDING, model=model)
    result = interpret(sounding, layers)
    found = result.model
    assert len(found.layers) == layers
    assert 9.1 in found.depth
    clay = [i for i, layer in enumerate(found.layers) if layer.label == "Clay"]
    # Two layers mix the clay with its cover, and then no layer is clay.
    assert list(found.depth[clay]) == ([9.1] if layers > 2 else [])
    assert any(message.code == "label.dropped" for message in result.messages) == (layers == 2)
    assert found in [candidate.model for candidate in layer_count_scan(sounding)]
    assert layers < 4 or misfit(found, SOUNDING.readings) < 2.5


def test_a_count_that_the_locks_rule_out_is_refused():
    model = with_lock(with_lock(GUESS, 0, Quantity.DEPTH, True), 1, Quantity.DEPTH, True)
    with pytest.raises(InputError, match="need more layers than 2"):
        interpret(replace(SOUNDING, model=model), 2)


def test_a_method_that_cannot_keep_locks_keeps_the_model_aside():
    sounding = replace(SOUNDING, model=constrained(GUESS, 0, Quantity.THICKNESS, Constraint(True)))
    applied = interpret(sounding, method="smooth").applied_to(sounding)
    assert sounding.model.layers in [model.layers for model in applied.alternatives]


def test_dragged_shifts_are_held_when_shifts_are_not_fitted():
    shifts = ((0.3, 0.8), (2.0, 1.25))
    sounding = simulated(replace(GROUND, shifts=shifts), **OVERLAPPING, shifts=ShiftRule.NONE)
    model = replace(GUESS, shifts=shifts)
    assert refit(sounding, model).shifts == follow(sounding, model, model).shifts == shifts
    assert worst_error(refit(sounding, model), GROUND) < 1e-4


@pytest.mark.parametrize("quantity", [Quantity.RESISTIVITY, Quantity.DEPTH])
@pytest.mark.parametrize("index", [1, 2])
def test_a_drag_refits_smoothly_and_comes_back(quantity, index):
    model = anchor = interpret(SOUNDING, 4).model
    start, out = value_of(anchor, index, quantity), np.arange(1, 16)
    for frame, stretch in enumerate(1.03 ** np.concatenate([out, 15 - out])):
        moved = nearest_allowed(model, index, quantity, start * stretch)
        fitted = follow(SOUNDING, with_lock(moved, index, quantity, True), anchor)
        assert value_of(fitted, index, quantity) == value_of(moved, index, quantity)
        assert np.abs(model_logs(fitted) - model_logs(model)).max() < 0.2
        model = with_lock(fitted, index, quantity, False)
        if frame == 14:
            plain = nearest_allowed(anchor, index, quantity, start * stretch)
            assert misfit(model, SOUNDING.readings) < 0.7 * misfit(plain, SOUNDING.readings)
    assert worst_error(model, anchor) < 0.15
