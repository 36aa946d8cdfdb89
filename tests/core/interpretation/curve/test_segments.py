from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.curve.resample import resampled_curve
from stratohm.core.interpretation.curve.segments import (
    ShiftPlan,
    overlap_chains,
    overlap_shifts,
    shift_caution,
    shift_plan,
)
from support.soundings import AB2, MN2, THREE_LAYERS, measured

SHEET = {
    "spacing": [2, 5, 10, 15, 10, 15, 30, 50, 50, 80, 120],
    "mn2": [0.5] * 4 + [2.0] * 4 + [10.0] * 3,
    "rhoa": [90, 70, 60, 54, 40, 27, 44, 66, 55, 80, 110],
}
# By hand: 60/40 and 54/27 at the first overlap, and 66/55 at the second.
FIRST, SECOND = (1.5 * 2) ** 0.5, 1.2
READINGS = Readings.from_columns(**SHEET)
OVERLAPS = Settings(shifts=ShiftRule.OVERLAPS)


@pytest.mark.parametrize(
    ("fixed", "shifts"),
    [
        (None, {0.5: FIRST * SECOND, 2: SECOND}),
        (0.5, {2: 1 / FIRST, 10: 1 / FIRST / SECOND}),
        (2.0, {0.5: FIRST, 10: 1 / SECOND}),
        (7.0, {0.5: FIRST * SECOND, 2: SECOND}),
    ],
)
def test_the_overlaps_give_the_shifts_against_the_segment_that_stays_put(fixed, shifts):
    plan = shift_plan(READINGS, replace(OVERLAPS, fixed_segment=fixed), ((2.0, 3.0),))
    assert (plan.fitted, dict(plan.held)) == ((), pytest.approx(shifts))
    assert shift_plan(READINGS, Settings(fixed_segment=fixed)) == ShiftPlan(tuple(shifts))


def test_with_no_shifts_only_the_dragged_are_held():
    plan = shift_plan(READINGS, Settings(shifts=ShiftRule.NONE), ((2.0, 3.0),))
    assert plan == ShiftPlan(held=((2.0, 3.0),))


def test_segments_that_interleave_or_do_not_meet():
    spacing = np.array([1, 2, 4, 8, 3, 6, 12, 24, 50, 100])
    mn2 = np.repeat([0.2, 1, 10], [4, 4, 2])
    rhoa = 10 * spacing**0.5 * np.where(mn2 == 0.2, 1.3, 1)
    readings = Readings.from_columns(spacing=spacing, mn2=mn2, rhoa=rhoa)
    assert dict(overlap_shifts(readings, 10)) == pytest.approx({0.2: 1.3})


def test_only_like_azimuths_are_compared():
    readings = Readings.from_columns(
        spacing=[5, 5, 10, 10, 10, 20, 20],
        mn2=[1, 1, 1, 1, 3, 3, 3],
        azimuth=[0, 90, 0, 90, 0, 0, 90],
        rhoa=[110, 55, 110, 55, 100, 100, 50],
    )
    assert dict(overlap_shifts(readings)) == pytest.approx({1: 1.1})


def test_a_reading_that_is_switched_off_measures_nothing():
    readings = replace(READINGS, enabled=np.arange(11) != 5)
    assert dict(overlap_shifts(readings, 2)) == pytest.approx({0.5: 1.5, 10: 1 / SECOND})


@pytest.mark.parametrize("with_mn", [True, False])
@pytest.mark.parametrize("agreeing", [True, False])
@pytest.mark.parametrize("rows", [np.repeat(np.arange(11), 2), np.tile(np.arange(11), 3)])
def test_copies_of_the_rows_change_nothing(with_mn, agreeing, rows):
    sheet = {name: np.array(cells) for name, cells in SHEET.items() if with_mn or name != "mn2"}
    if agreeing:
        sheet["rhoa"][8] = sheet["rhoa"][7]
    once = Readings.from_columns(**sheet)
    again = Readings.from_columns(**{name: cells[rows] for name, cells in sheet.items()})
    assert len(set(once.segment)) == 3
    assert overlap_chains(again) == overlap_chains(once)
    assert dict(overlap_shifts(again)) == pytest.approx(dict(overlap_shifts(once)))
    curves = [resampled_curve(each, Settings()).rhoa for each in (once, again)]
    assert curves[1] == pytest.approx(curves[0])


def test_the_joined_curve_keeps_the_level_of_the_segment_that_stays_put():
    assert resampled_curve(READINGS, Settings(fixed_segment=0.5)).rhoa[0] == pytest.approx(90)
    assert resampled_curve(READINGS, Settings()).rhoa[0] == pytest.approx(90 / FIRST / SECOND)


def test_shifts_that_the_overlaps_do_not_show_are_named():
    model = replace(THREE_LAYERS, shifts=((0.5, 1.3), (2.5, 1.0)))
    assert shift_caution(measured(model), Settings(), model) is None
    caution = shift_caution(measured(THREE_LAYERS), Settings(), model)
    assert caution.code == "shift.contradicted"
    assert (caution.value("fitted"), caution.value("measured")) == pytest.approx((1.3, 1), abs=0.02)
    assert "MN/2 = 0.5 m is shifted by ×1.30 against MN/2 = 2.5 m" in str(caution)


def test_noise_seldom_passes_for_a_contradiction():
    model = replace(THREE_LAYERS, shifts=((0.5, 1.2), (2.5, 0.9)))
    sheets = (measured(model, noise=0.04, seed=seed) for seed in range(200))
    assert sum(shift_caution(each, Settings(), model) is not None for each in sheets) <= 2


def test_a_step_from_the_length_of_mn_contradicts_nothing_but_misleads_the_join():
    steep, mn2 = Model.from_values([1000, 10], [4]), np.where(MN2 == 2.5, 4, MN2)
    rhoa = computed_values(steep, Readings.from_columns(spacing=AB2, mn2=mn2))
    readings = Readings.from_columns(spacing=AB2, mn2=mn2, rhoa=rhoa)
    assert shift_caution(readings, Settings(), replace(steep, shifts=((0.5, 1.0),))) is None
    caution = shift_caution(readings, OVERLAPS, replace(steep, shifts=overlap_shifts(readings)))
    step = np.sqrt(rhoa[8] * rhoa[9] / rhoa[6] / rhoa[7])
    assert caution.value("share") == pytest.approx(100 * (step - 1))
