import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.sounding import Borehole, LogInterval
from stratohm.core.interpretation.survey.borehole_ties import (
    lock_to_depth,
    locked_boundary,
    with_log_labels,
)

MODEL = Model.from_values([300, 20, 1000], [4.1, 26.2])
LOG = Borehole(
    "BH",
    (LogInterval(0, 1, "Soil"), LogInterval(1, 5, "Sand"), LogInterval(5, 22.7, "Clay")),
)


def test_the_nearest_boundary_moves_and_the_others_stay():
    locked = lock_to_depth(MODEL, 22.7)
    assert locked.depth.tolist() == [pytest.approx(4.1), 22.7]
    assert locked_boundary(locked, 22.7) == 1
    assert lock_to_depth(locked, 22.7) == locked
    assert lock_to_depth(locked, 5.0).depth.tolist() == [5.0, 22.7]


def test_a_layer_is_split_where_no_boundary_is_free():
    model = lock_to_depth(lock_to_depth(lock_to_depth(MODEL, 5.0), 22.7), 12.0)
    assert model.depth.tolist() == [5.0, 12.0, 22.7]
    assert model.resistivity.tolist() == [300, 20, 20, 1000]
    assert lock_to_depth(Model.from_values([80]), 3.0).depth.tolist() == [3.0]


def test_a_chosen_boundary_pushes_free_ones_but_not_locked_ones():
    pushed = lock_to_depth(MODEL, 40.0, boundary=0)
    assert pushed.depth[0] == 40 < pushed.depth[1]
    with pytest.raises(InputError, match="in the way"):
        lock_to_depth(lock_to_depth(MODEL, 22.7), 40.0, boundary=0)


def test_the_log_outranks_a_locked_thickness():
    model = MODEL.with_layer(1, MODEL.layers[1].locked(Quantity.THICKNESS))
    assert not lock_to_depth(model, 22.7).layers[1].constraint(Quantity.THICKNESS).locked


def test_layers_take_the_main_lithology_and_unlogged_ones_none():
    assert [layer.label for layer in with_log_labels(MODEL, LOG).layers] == ["Sand", "Clay", ""]


def test_a_far_boundary_stays_and_a_new_one_is_locked():
    model = lock_to_depth(Model.from_values([100, 10], [2.5]), 18)
    assert model.depth.tolist() == [2.5, 18]
