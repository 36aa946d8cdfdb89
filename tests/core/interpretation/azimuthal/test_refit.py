"""Refitting anisotropic layers, and the derivatives that it rests on."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Fabric, FullTensor, Layer, Model, Quantity
from stratohm.core.data.model_edits import with_bounds, with_lock, with_value
from stratohm.core.forward.response import computed_values, misfit
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.azimuthal.problem import problem_near
from stratohm.core.interpretation.azimuthal.refit import follow_anisotropic, refit_anisotropic
from stratohm.core.interpretation.curve.observations import observations_of
from support.azimuthal_surveys import COVERED, survey

ROUGH = Model((Layer(70, 4), Layer(90, anisotropy=Fabric(1.2, 90, 100))))
MIXED = Model(
    (
        Layer(80, 3, Fabric(1.4, 0, 0)),
        Layer(30, 9, Fabric(1.8, 50, 250)),
        Layer(200, 15, FullTensor((1.2, 0.7, 1.1, 0.2, -0.1, 0.3))),
        Layer(60, anisotropy=Fabric(1.3, 90, 10)),
    )
)


def test_the_fitted_response_and_its_gradient_agree_with_the_forward_model():
    sounding = survey(COVERED)
    readings, observations = (
        sounding.readings,
        observations_of(sounding.readings, sounding.settings),
    )
    parameters = FabricParameters(MIXED, observations.limits)
    problem = problem_near(observations, parameters, parameters.start, 1e-7)

    def cost(vector):
        logs = np.log(readings.rhoa / computed_values(parameters.model(vector), readings))
        return ((logs * observations.noise.weight / 0.03) ** 2).sum()

    equations = problem.equations(parameters.start[None])[0] / 0.03**2
    assert equations[-1, -1] == pytest.approx(cost(parameters.start), rel=1e-5)
    free = parameters.lower < parameters.upper
    steps = 1e-4 * np.eye(len(free))[free]
    slopes = [(cost(parameters.start + s) - cost(parameters.start - s)) / 2e-4 for s in steps]
    assert 2 * equations[:-1, -1][free] == pytest.approx(slopes, rel=2e-3, abs=0.05)


def test_a_rough_model_with_the_wrong_strike_reaches_the_truth():
    model = refit_anisotropic(survey(COVERED, noise=0), ROUGH)
    fabric = model.layers[1].fabric
    assert (fabric.strike, fabric.coefficient) == pytest.approx((40, 1.6), rel=1e-3)
    assert [*model.resistivity, *model.thickness] == pytest.approx([100, 60, 8], rel=1e-3)


def test_the_dip_and_its_direction_are_never_fitted():
    start = ROUGH.with_layer(1, Layer(90, anisotropy=Fabric(1.2, 35, 250)))
    fabric = refit_anisotropic(survey(COVERED, noise=0), start).layers[1].fabric
    assert fabric.dip == 35
    assert (fabric.strike, fabric.apparent_anisotropy) == pytest.approx((220, 1.6), rel=1e-3)


def test_locks_and_bounds_hold():
    start = with_lock(with_lock(ROUGH, 0, Quantity.DEPTH, True), 1, Quantity.STRIKE, True)
    start = with_bounds(with_value(start, 1, Quantity.STRIKE, 47), 1, Quantity.COEFFICIENT, 1, 1.3)
    model = refit_anisotropic(survey(COVERED), start)
    assert (model.thickness[0], model.layers[1].fabric.strike) == (4, 47)
    assert model.layers[1].fabric.coefficient == pytest.approx(1.3)


def test_a_full_tensor_is_only_scaled():
    sounding = survey(MIXED, noise=0)
    start = MIXED.with_layer(2, replace(MIXED.layers[2], resistivity=90))
    model = refit_anisotropic(sounding, start)
    assert model.layers[2].anisotropy == MIXED.layers[2].anisotropy
    assert misfit(model, sounding.readings) < 0.05


def test_one_direction_leaves_the_fabric_alone():
    model = refit_anisotropic(survey(COVERED, azimuths=[10]), ROUGH)
    assert model.layers[1].fabric == ROUGH.layers[1].fabric
    assert model.thickness[0] != 4


def test_a_strike_dragged_right_round_comes_back_to_the_fit():
    sounding = survey(COVERED)
    model = anchor = refit_anisotropic(sounding, COVERED)
    start, misfits = anchor.layers[1].fabric.strike, []
    for turn in range(5, 181, 5):
        held = with_value(model, 1, Quantity.STRIKE, start + turn)
        model = follow_anisotropic(sounding, with_lock(held, 1, Quantity.STRIKE, True), anchor)
        assert model.layers[1].fabric.strike == start + turn
        misfits.append(misfit(model, sounding.readings))
        assert misfits[-1] <= misfit(held, sounding.readings) + 0.05
    assert max(misfits) > 2 * misfits[-1]
    assert model.resistivity == pytest.approx(anchor.resistivity, rel=0.01)
