import numpy as np
import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Constraint, Model, Quantity
from stratohm.core.interpretation.curve.search_limits import SearchLimits
from stratohm.core.interpretation.layered.parameters import LayerParameters, model_logs
from support.constraints import assert_constraints_hold, constrained, randomly_constrained

LIMITS = SearchLimits((0.1, 1e5), (0.1, 1000.0))
MODEL = Model.from_values([100, 20, 300, 30, 1000], [1.7, 5.3, 21.1, 47.9])


def test_a_free_model_is_its_logarithms():
    parameters = LayerParameters(MODEL, LIMITS)
    assert parameters.start == pytest.approx(model_logs(MODEL))
    assert parameters.model(parameters.start).thickness == pytest.approx(MODEL.thickness)


def test_every_point_of_the_box_meets_every_constraint():
    random = np.random.default_rng(1)
    for _ in range(500):
        model = randomly_constrained(MODEL, random)
        parameters = LayerParameters(model, LIMITS)
        assert parameters.expand(parameters.start[None])[0][0] == pytest.approx(model_logs(model))
        share = np.clip(random.uniform(-0.2, 1.2, len(parameters)), 0, 1)
        vector = parameters.lower + share * (parameters.upper - parameters.lower)
        assert_constraints_hold(model, parameters.model(vector))


def test_the_derivative_matches_differences():
    random = np.random.default_rng(2)
    for _ in range(100):
        parameters = LayerParameters(randomly_constrained(MODEL, random), LIMITS)
        vector = random.uniform(parameters.lower, parameters.upper)
        steps = 1e-6 * np.eye(len(parameters))
        change = parameters.expand(vector + steps)[0] - parameters.expand(vector - steps)[0]
        assert parameters.expand(vector[None])[1][0] == pytest.approx(change.T / 2e-6, abs=1e-5)


def test_a_value_outside_its_bounds_moves_to_them():
    model = constrained(MODEL, 1, Quantity.DEPTH, Constraint(low=0.01, high=0.05))
    parameters = LayerParameters(model, LIMITS)
    assert parameters.model(parameters.start).depth[1] == pytest.approx(0.05)


def test_contradictions_are_refused():
    model = constrained(MODEL, 0, Quantity.THICKNESS, Constraint(low=10))
    model = constrained(model, 1, Quantity.DEPTH, Constraint(locked=True))
    with pytest.raises(InputError, match="base of layer 2"):
        LayerParameters(model, LIMITS)
