import pickle
from dataclasses import replace

from stratohm.core import probable_ground
from stratohm.core.data.model import Model, Quantity
from support.simulated_curves import simulated

TRUTH = Model.from_values([200, 20, 600], [4, 26])


def test_ranges_hold_the_truth_and_a_lock_is_a_point():
    sounding = simulated(TRUTH, 0.03)
    ground = pickle.loads(pickle.dumps(probable_ground(sounding)))
    assert ground.depth_to(110).low < 30 < ground.depth_to(110).high
    assert [
        b.low < z < b.high for b, z in zip(ground.boundaries(TRUTH), TRUTH.depth, strict=True)
    ] == [True] * 2
    assert not any(r.widened for r in ground.resistivities(TRUTH))
    assert (ground.band.low < ground.band.high).all()
    locked = TRUTH.with_layer(1, TRUTH.layers[1].locked(Quantity.DEPTH))
    assert probable_ground(replace(sounding, model=locked)).depth_to(110).median == 30
