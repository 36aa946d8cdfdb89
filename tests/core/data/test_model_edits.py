import pytest

from stratohm.core.data import model_edits as edits
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.readings import Readings
from stratohm.core.forward.response import computed_values

MODEL = Model.from_values([100, 10, 300, 20], [2, 8, 30])
DEPTH, THICKNESS = Quantity.DEPTH, Quantity.THICKNESS


@pytest.mark.parametrize(
    ("resistivity", "letters"),
    [([9, 1, 9], "H"), ([1, 9, 1], "K"), ([1, 2, 3, 1], "AK"), ([3, 2, 1, 9], "QH"), ([1, 2], "")],
)
def test_curve_types(resistivity, letters):
    assert Model.from_values(resistivity, [1] * (len(resistivity) - 1)).curve_type == letters


def test_a_depth_moves_one_boundary_and_a_thickness_those_below():
    assert edits.with_value(MODEL, 1, DEPTH, 12).depth.tolist() == [2, 12, 40]
    assert edits.with_value(MODEL, 0, THICKNESS, 3).depth.tolist() == [3, 11, 41]


def test_locks_hold_through_other_edits():
    pinned = edits.with_lock(MODEL, 2, DEPTH, True)
    assert edits.with_value(pinned, 0, THICKNESS, 3).depth.tolist() == [3, 11, 40]
    rigid = edits.with_lock(MODEL, 1, THICKNESS, True)
    assert edits.with_value(rigid, 1, DEPTH, 12).depth.tolist() == [4, 12, 40]
    with pytest.raises(InputError, match="depth of layer 1 is locked"):
        edits.with_value(edits.with_lock(rigid, 0, DEPTH, True), 1, DEPTH, 12)


def test_a_drag_stops_short_of_a_neighbour_or_a_bound():
    assert 39 < edits.nearest_allowed(MODEL, 1, DEPTH, 500).depth[1] < 40
    bounded = edits.with_bounds(MODEL, 1, THICKNESS, 5, 9)
    assert edits.nearest_allowed(bounded, 1, DEPTH, 30).depth[1] == pytest.approx(11, abs=1e-3)


@pytest.mark.parametrize("index", range(4))
def test_splitting_keeps_the_curve_and_merging_undoes_it(index):
    readings, divided = Readings.from_columns(spacing=[1, 5, 25, 125]), edits.split(MODEL, index)
    assert computed_values(divided, readings) == pytest.approx(computed_values(MODEL, readings))
    merged = edits.merge(divided, index)
    assert merged.depth == pytest.approx(MODEL.depth)
    assert merged.resistivity == pytest.approx(MODEL.resistivity)


def test_a_locked_depth_stays_at_its_boundary():
    divided = edits.split(edits.with_lock(MODEL, 1, DEPTH, True), 1)
    assert [layer.constraint(DEPTH).locked for layer in divided.layers[:3]] == [False, False, True]
    assert edits.remove(divided, 2).layers[1].constraint(DEPTH).locked
