"""The probable ground of synthetic soundings, whose truth is known, and of field soundings."""

import pickle
from dataclasses import replace

import numpy as np
import pytest

from stratohm.core import InputError, probable_ground, read_soundings
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import ShiftRule
from stratohm.core.interpretation.probable.inputs import ground_inputs
from stratohm.core.interpretation.probable.sampling import sampled_ground
from support.paths import field_files, reference
from support.rough_ground import judged, sounding_of_case
from support.simulated_curves import OVERLAPPING, SPACING, simulated, sounding_of

TRUTH = Model.from_values([200, 20, 600], [4, 26])
CURVE = simulated(TRUTH, 0.03, **OVERLAPPING)


def holds(depth, truth, width=2.0):
    return depth.low < truth < depth.high < width * depth.low


def codes(ground):
    return [message.code for message in ground.messages]


def with_rows(sounding, rows):
    old = sounding.readings
    return replace(sounding, readings=Readings(old.array, old.cells[rows], old.enabled[rows]))


def test_ranges_hold_on_rough_ground():
    """A third of the cases, to be quick; tests/benchmarks/coverage.py has them all."""
    cases = reference("rough-ground")[::3]
    depths = [probable_ground(sounding_of_case(case)).depth_to(case["level"]) for case in cases]
    held, _, score = judged([(d.low, d.high) for d in depths], [case["depth"] for case in cases])
    assert held >= 0.85
    assert score <= 1.15


def test_the_deepest_crossing_is_meant_and_some_levels_have_none():
    ground = probable_ground(CURVE)
    assert holds(ground.depth_to(100), 30)
    assert ground.depth_to(100).probability > 0.99
    nowhere = ground.depth_to(0.5)
    assert (nowhere.low, nowhere.median, nowhere.high) == (None, None, None)
    assert nowhere.probability < 0.02
    for level in (0, -1, np.inf, np.nan):
        with pytest.raises(InputError, match="positive and finite"):
            ground.depth_to(level)


def test_uniform_ground_is_given_no_boundary():
    ground = probable_ground(simulated(Model.from_values([100]), 0.03))
    assert max(ground.depth_to(level).probability for level in (50, 200)) < 0.05
    assert 85 < ground.band.low.min() < 100 < ground.band.high.max() < 118


def test_it_repeats_itself_whatever_the_order_of_rows_and_however_often_they_are_written():
    first, rows = probable_ground(CURVE), np.arange(len(CURVE.readings))
    for order in (rows, np.random.default_rng(0).permutation(rows), np.repeat(rows, 2)):
        assert probable_ground(with_rows(CURVE, order)).depth_to(100) == first.depth_to(100)
    no_mn = simulated(TRUTH, 0.03)
    twice = with_rows(no_mn, np.tile(np.arange(len(SPACING)), 2))
    assert probable_ground(twice).depth_to(100) == probable_ground(no_mn).depth_to(100)


def test_other_seeds_give_nearly_the_same_range():
    depths = [
        sampled_ground(ground_inputs(CURVE), np.random.default_rng(seed)).depth_to(100)
        for seed in range(4)
    ]
    assert np.ptp(np.log([(d.low, d.median, d.high) for d in depths]), axis=0).max() < 0.1


def test_it_is_small_and_survives_pickling():
    ground = probable_ground(CURVE)
    ground.boundaries(TRUTH)
    stored = pickle.dumps(ground)
    assert len(stored) < 70_000
    assert pickle.loads(stored).boundaries(TRUTH) == ground.boundaries(TRUTH)


@pytest.mark.parametrize("array", Array)
def test_every_array(array):
    depth = probable_ground(simulated(TRUTH, 0.03, array=array)).depth_to(100)
    # One potential against a remote one sees deep, but blurs the layers most.
    assert holds(depth, 30, 3.5 if array is Array.POLE_POLE else 2)


@pytest.mark.parametrize(("metres", "ohms"), [(1e-3, 1e-6), (500, 1e7)])
def test_the_scales_of_length_and_resistivity_do_not_matter(metres, ohms):
    model = Model.from_values(ohms * TRUTH.resistivity, metres * TRUTH.thickness)
    ground = probable_ground(simulated(model, 0.03, spacing=metres * SPACING))
    assert holds(ground.depth_to(100 * ohms), 30 * metres)


@pytest.mark.parametrize("rho", [(200, 20, 600), (1e4, 1, 1e4), (1e5, 1e3, 0.1)])
def test_exact_curves_of_any_contrast(rho):
    ground = probable_ground(simulated(Model.from_values(rho, [4, 26])))
    assert holds(ground.depth_to(np.sqrt(rho[1] * rho[2]) / 3), 30)
    assert ground.noise.scatter < 0.012
    assert not ground.messages


def test_the_most_readings():
    ground = probable_ground(simulated(TRUTH, 0.03, spacing=np.geomspace(1, 1000, 10_000)))
    assert holds(ground.depth_to(100), 30)


@pytest.mark.parametrize("count", [1, 2, 4])
def test_few_readings_leave_the_ground_open_and_say_so(count):
    ground = probable_ground(simulated(TRUTH, spacing=np.geomspace(3, 9, count)))
    assert codes(ground) == ["probable.few"]
    assert ground.band.high[-1] > 2 * ground.band.low[-1]


def test_no_reading_is_refused():
    with pytest.raises(InputError):
        probable_ground(sounding_of(None))


def test_a_curve_that_no_layers_can_make_is_called_rough():
    assert codes(probable_ground(sounding_of(SPACING**2))) == ["probable.rough"]


def test_a_blunder_is_named_and_leaves_the_band_as_it_was():
    rhoa = CURVE.readings.rhoa.copy()
    rhoa[[0, 21]] *= [np.nan, 3]
    ground, clean = probable_ground(sounding_of(rhoa, **OVERLAPPING)), probable_ground(CURVE)
    assert ground.set_aside == (21,)
    assert str(ground.messages[0]).startswith("Row 22 lies far off")
    widths = [np.median(each.band.high / each.band.low) for each in (ground, clean)]
    assert widths[0] == pytest.approx(widths[1], rel=0.15)


def test_stated_errors_are_a_floor():
    def found(**stated):
        ground = probable_ground(simulated(TRUTH, 0.03, **stated))
        return ground.noise.scatter, ground.depth_to(100).high / ground.depth_to(100).low

    scatter, width = found()
    assert found(error=0.1) == (scatter, width)
    assert found(error=20) == pytest.approx(found(errors=np.full(25, 20.0)), rel=0.1)
    assert found(error=20)[0] == pytest.approx(0.2, rel=0.02)
    assert found(error=20)[1] > 1.5 * width
    assert found(errors=np.where(SPACING > 30, 30.0, 1.0))[1] > 1.5 * width


STEPPED = replace(TRUTH, shifts=((0.3, 0.25), (2.0, 2.0)))


@pytest.mark.parametrize("rule", ShiftRule)
def test_large_steps_between_segments_are_not_taken_for_layers(rule):
    ground = probable_ground(simulated(STEPPED, 0.03, **OVERLAPPING, shifts=rule))
    assert holds(ground.depth_to(100), 30, 3)
    assert ground.noise.scatter < 0.06
    assert ground.noise.step == 0 if rule is ShiftRule.OVERLAPS else ground.noise.step > 0.2


def test_shifts_that_the_user_holds_and_the_segment_that_stays_put_set_the_level():
    held = simulated(STEPPED, 0.03, **OVERLAPPING, shifts=ShiftRule.NONE)
    ground = probable_ground(replace(held, model=STEPPED))
    assert ground.noise.step == 0
    assert ground.band.median[10] == pytest.approx(200, rel=0.1)
    ground = probable_ground(simulated(STEPPED, 0.03, **OVERLAPPING, fixed_segment=0.3))
    assert ground.band.median[10] == pytest.approx(50, rel=0.1)


@pytest.mark.parametrize("path", field_files(), ids=lambda path: path.stem)
def test_field_soundings(path):
    for sounding in read_soundings(path):
        ground = probable_ground(sounding)
        band = ground.band
        assert ((band.low <= band.median) & (band.median <= band.high)).all()
        assert np.min(band.high / band.low) < 4 or ground.messages
