from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import least_squares
from scipy.stats import t as student

from stratohm.core.data.model import Constraint, Model, Origin, Quantity
from stratohm.core.forward.response import computed_values, misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.layered.automatic import interpret
from support.constraints import constrained, randomly_constrained, values_of
from support.simulated_curves import random_model, simulated

GROUND = Model.from_values([100, 15, 400], [3, 12])


def ranges_of(truth, noise=0.03, seed=0, **settings):
    sounding = simulated(truth, noise, seed, **settings)
    return model_ranges(sounding, interpret(sounding, len(truth.layers)).model)


def holds(model, ranges):
    values, ends = np.concatenate(list(values_of(model).values())), ranges.resistivity
    low, high = np.concatenate([ends, ranges.thickness, ranges.depth]).T
    return (low <= values) & (values <= high)


def test_uniform_ground_has_students_interval():
    sounding = simulated(Model.from_values([50]), 0.1, spacing=[1, 3, 10, 30, 100, 300])
    logs = np.log(sounding.readings.rhoa)
    expected = student.interval(0.9, 5, logs.mean(), logs.std(ddof=1) / np.sqrt(6))
    ranges = model_ranges(sounding, interpret(sounding, 1).model)
    assert np.log(ranges.resistivity[0]) == pytest.approx(expected, abs=0.002)


def test_the_ends_are_where_an_independent_profile_rises_by_the_right_amount():
    sounding = simulated(GROUND, 0.03, error=3.0)

    def chi_square(depth=None):
        def residuals(logs):
            values = np.exp(logs)
            thickness = values[3:] if depth is None else [values[3], depth - values[3]]
            computed = computed_values(Model.from_values(values[:3], thickness), sounding.readings)
            return np.log(computed / sounding.readings.rhoa) / 0.03

        start = np.log([100, 15, 400, 3, 12])
        return 2 * least_squares(residuals, start, bounds=(start - 1, start + 1)).cost

    for end in model_ranges(sounding, GROUND).depth[1]:
        assert chi_square(end) - chi_square() == pytest.approx(2.71, abs=0.1)


def test_the_truth_is_held_nine_times_in_ten():
    random = np.random.default_rng(0)
    truths = [random_model(layers, random) for layers in (3, 4) * 25]
    held = [holds(truth, ranges_of(truth, seed=seed)) for seed, truth in enumerate(truths)]
    assert 0.85 <= np.concatenate(held).mean() <= 0.95


def test_a_thin_conductor_is_open_ended_and_known_by_its_conductance():
    ranges = ranges_of(Model.from_values([100, 1, 100], [10, 0.5]), 0.02)
    assert ranges.resistivity[1, 0] == ranges.thickness[1, 0] == 0
    assert list(ranges.notes) == [1]
    assert "conductance" in str(ranges.notes[1])


def test_a_thin_resistor_is_known_by_its_transverse_resistance():
    ranges = ranges_of(Model.from_values([100, 1e4, 100], [10, 0.5]), 0.02)
    assert ranges.resistivity[1, 1] == np.inf
    assert "transverse resistance" in str(ranges.notes[1])


def test_a_basement_on_the_45_degree_line_has_no_upper_end():
    low, high = ranges_of(Model.from_values([10, 1e6], [50])).resistivity[1]
    assert (low > 300, high) == (True, np.inf)


def test_equivalents_fit_and_lie_within_the_ranges():
    sounding = simulated(GROUND, 0.03)
    result = interpret(sounding)
    ranges = model_ranges(sounding, result.model)
    assert len(ranges.equivalents) >= 8
    assert not ranges.notes
    for model in ranges.equivalents:
        assert misfit(model, sounding.readings) < 1.08 * result.rms_percent
        assert (ranges.depth[:, 0] <= model.depth * (1 + 1e-9)).all()
        assert (model.depth <= ranges.depth[:, 1] * (1 + 1e-9)).all()


@pytest.mark.parametrize("seed", range(8))
def test_ranges_hold_a_fitted_model_and_keep_its_locks_and_bounds(seed):
    model = Model.from_values([60, 30, 900], [1, 20])
    model = randomly_constrained(model, np.random.default_rng(seed))
    model = interpret(replace(simulated(GROUND, 0.03), model=model)).model
    ranges = model_ranges(simulated(GROUND, 0.03), model)
    assert holds(model, ranges).all()
    for index, layer in enumerate(model.layers):
        for quantity, rule in layer.constraints:
            low, high = getattr(ranges, quantity)[index]
            assert low == high if rule.locked else rule.low <= low <= high <= rule.high


def test_a_bound_closes_an_open_end():
    truth = Model.from_values([10, 1e6], [50])
    model = constrained(truth, 1, Quantity.RESISTIVITY, Constraint(high=2e6))
    assert model_ranges(simulated(truth, 0.03), model).resistivity[1, 1] == 2e6


def test_dar_zarrouk_parameters():
    assert conductance(GROUND) == pytest.approx([0.03, 0.8])
    assert transverse_resistance(GROUND) == pytest.approx([300, 180])


def test_a_lateral_model_is_held_even_if_its_own_readings_prefer_another():
    sounding = simulated(GROUND, 0.03)
    tied = Model.from_values([100, 15, 700], [3, 12])
    assert not holds(tied, model_ranges(sounding, tied)).all()
    assert holds(tied, model_ranges(sounding, tied.made_by(Origin.LATERAL))).all()
