"""Dip, λ, porosity and the editing of a layer's anisotropy."""

import numpy as np
import pytest

from stratohm.core.data.earth import fabric_tensor
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.data.model_edits import with_bounds, with_lock
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.azimuthal import fabric_edits as edits
from stratohm.core.interpretation.azimuthal.fabric import fracture_porosity
from support.azimuthal_surveys import survey

MODEL = Model((Layer(100, 5), Layer(50, 20, Fabric(2, 45, 200)), Layer(300)))
READINGS = survey(MODEL, noise=0).readings


@pytest.mark.parametrize(
    ("change", "value", "dip", "coefficient"),
    [
        (edits.with_stated_dip, 90, 90, 2.5**0.5),
        (edits.with_stated_dip, 30, 30, 7**0.5),
        (edits.with_stated_coefficient, 7**0.5, 30, 7**0.5),
    ],
)
def test_dip_trades_against_lambda_with_no_change_in_any_reading(change, value, dip, coefficient):
    changed = change(MODEL, 1, value, keep_response=True)
    fabric = changed.layers[1].fabric
    assert (fabric.dip, fabric.coefficient) == pytest.approx((dip, coefficient))
    assert computed_values(changed, READINGS) == pytest.approx(READINGS.rhoa, rel=1e-7)


def test_otherwise_only_the_typed_value_changes():
    assert edits.with_stated_dip(MODEL, 1, 0, False).layers[1] == Layer(50, 20, Fabric(2, 0, 200))
    changed = edits.with_stated_coefficient(MODEL, 1, 1.2, False)
    assert changed.layers[1] == Layer(50, 20, Fabric(1.2, 45, 200))


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda: edits.with_stated_coefficient(MODEL, 1, 1.2, True), "at least N = 1.581"),
        (lambda: edits.with_stated_dip(MODEL, 1, 0, True), "flat fabric"),
        (lambda: edits.with_stated_dip(MODEL, 1, 1, True), "would need λ = 70"),
        (lambda: edits.with_stated_dip(MODEL, 1, 91, False), "between 0° and 90°"),
        (lambda: edits.with_principal_values(MODEL, 1, 100, 25), "full tensor"),
        (lambda: edits.with_apparent_anisotropy(MODEL, 1, 0.5), "N must lie"),
        (lambda: edits.with_tensor(MODEL, 1, np.diag([1.0, -2, 3])), "not positive definite"),
        (lambda: edits.with_tensor(MODEL, 1, np.diag([1.0, 1, 1e4])), "λ = 100"),
        (
            lambda: edits.with_stated_dip(with_lock(MODEL, 1, Quantity.DEPTH, True), 1, 60, True),
            "lock forbids",
        ),
        (
            lambda: edits.with_principal_values(
                with_bounds(MODEL, 1, Quantity.RESISTIVITY, 40, 60), 1, 100, 400
            ),
            "within its bounds",
        ),
    ],
)
def test_impossible_values_are_refused(edit, message):
    with pytest.raises(InputError, match=message):
        edit()


def test_principal_values_and_n_give_the_tensor_that_they_name():
    layer = edits.with_principal_values(MODEL, 1, 10, 90).layers[1]
    assert layer.tensor == pytest.approx(fabric_tensor(10, 90, 45, 200))
    layer = edits.with_apparent_anisotropy(MODEL, 1, 5**0.5).layers[1]
    assert layer.fabric.coefficient == pytest.approx(3)


def test_a_fabric_survives_the_way_through_a_full_tensor():
    locked = with_lock(MODEL, 1, Quantity.STRIKE, True)
    full = edits.with_tensor(locked, 1, MODEL.layers[1].tensor)
    assert full.layers[1].tensor == pytest.approx(MODEL.layers[1].tensor)
    assert full.layers[1].constraints == ()
    layer = edits.as_fabric(full, 1).layers[1]
    assert (layer.fabric.dip, layer.fabric.strike) == (45, 200)
    assert (layer.resistivity, layer.fabric.coefficient) == pytest.approx((50, 2))


def test_porosity_is_that_of_thin_sheets_of_water_in_rock():
    share, water, rock = 0.002, 5.0, 5000.0
    along = 1 / (share / water + (1 - share) / rock)
    across = share * water + (1 - share) * rock
    porosity = fracture_porosity((along * across) ** 0.5, (across / along) ** 0.5, water)
    assert porosity == pytest.approx(share, rel=0.01)
