from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Constraint, Fabric, Layer, Model, Quantity
from stratohm.core.data.reading_edits import with_texts
from stratohm.core.data.readings import Column
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.files.sources import read_soundings
from stratohm.core.interpretation.any_model import appraise_any
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.appraisal.verdict import appraise
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.layered.refit import refit
from support.constraints import constrained
from support.paths import field_files
from support.simulated_curves import OVERLAPPING, SPACING, simulated, sounding_of
from support.soundings import measured

GROUND = Model.from_values([100, 15, 400], [3, 12])


def appraised(sounding, layers=None):
    return appraise(sounding, interpret(sounding, layers).model)


def says(appraisal, words):
    return any(words in str(reason) for reason in appraisal.reasons)


def test_clean_curves_are_good_and_show_their_noise():
    appraisals = [appraised(simulated(GROUND, 0.03, seed)) for seed in range(20)]
    assert sum(each.verdict == "good" for each in appraisals) >= 18
    assert np.mean([each.noise_percent for each in appraisals]) == pytest.approx(3, rel=0.1)
    assert all(each.noise_estimated and says(each, "noise is estimated") for each in appraisals)


def test_stated_errors_are_taken_as_stated():
    appraisal = appraised(simulated(GROUND, 0.03, error=3.0))
    assert (appraisal.noise_percent, appraisal.noise_estimated) == (pytest.approx(3), False)


@pytest.mark.parametrize("robust", [False, True])
@pytest.mark.parametrize("row", [3, 12, 20])
def test_a_wild_reading_is_flagged_and_stays_in_use(row, robust):
    rhoa = simulated(GROUND, 0.02).readings.rhoa.copy()
    rhoa[row] *= 1.5
    rhoa[0] = -1
    sounding = sounding_of(rhoa, robust=robust)
    appraisal = appraised(sounding)
    assert appraisal.suspects == (row,)
    assert says(appraisal, f"row {row + 1} ")


def test_an_impossible_rise_is_named():
    appraisal = appraised(sounding_of(20 * np.maximum(SPACING / 50, 1) ** 1.8))
    assert appraisal.verdict == "poor"
    assert says(appraisal, "45°")


def test_a_missing_layer_is_no_fault_of_the_readings():
    appraisal = appraised(simulated(GROUND, 0.01), 2)
    assert (appraisal.verdict, appraisal.suspects) == ("poor", ())
    assert says(appraisal, "a layer may be missing")


def test_a_great_shift_spoils_a_close_fit():
    appraisal = appraised(simulated(replace(GROUND, shifts=((0.3, 0.25),)), **OVERLAPPING))
    assert appraisal.verdict == "poor"
    assert says(appraisal, "factor of 4")


def test_a_value_on_a_bound_is_marked():
    sounding = simulated(GROUND, 0.01)
    model = refit(sounding, constrained(GROUND, 2, Quantity.RESISTIVITY, Constraint(high=300)))
    assert appraise(sounding, model).on_bound == {(2, Quantity.RESISTIVITY)}
    assert not appraise(sounding, GROUND).on_bound


def test_the_depth_of_investigation_matches_the_image_series():
    uniform = Model.from_values([50])
    depth = appraise(simulated(uniform, error=3.0), uniform).depth_of_investigation
    order = np.arange(1, 50)
    images = (1 + (2 * order * depth / SPACING[-1]) ** 2) ** -1.5
    changes = [np.log1p(2 * reflection**order @ images) for reflection in (1 / 3, -1 / 3)]
    assert np.abs(changes).max() == pytest.approx(0.18, rel=0.02)


def test_an_insulator_hides_what_lies_below_it():
    model = Model.from_values([10, 1e6], [20])
    assert appraise(simulated(model, error=3.0), model).depth_of_investigation < 25


def test_an_anisotropic_model_is_appraised_too():
    model = Model((Layer(100, 5), Layer(50, anisotropy=Fabric(2, 90, 30))))
    appraisal = appraise(simulated(model, 0.01), model)
    assert (appraisal.verdict, appraisal.depth_of_investigation) == ("good", None)


def test_a_boundary_that_shows_lies_above_the_depth_of_investigation():
    model = Model.from_values([10, 1e6], [20])
    assert appraise(simulated(model, error=3.0), model).depth_of_investigation > 20


def test_a_model_that_was_dragged_off_does_not_raise_the_noise():
    truth, dragged = (Model.from_values([200, 30, 600], [3, h]) for h in (17, 25))
    sounding = simulated(truth, 0.01)
    appraisal = appraise_any(sounding, dragged)
    assert appraisal.suspects == ()
    assert 0.6 < appraisal.noise_percent < 1.4
    assert any("not the best fit" in str(reason) for reason in appraisal.reasons)
    low, high = model_ranges(sounding, dragged).depth[1]
    assert low < 20 < high < 24


@pytest.mark.parametrize("row", [3, 11, 16])
@pytest.mark.parametrize("slip", [10, 0.1])
def test_a_slipped_decimal_point_hides_no_layers_and_is_named(row, slip):
    readings = measured()
    slipped = with_texts(readings, {(row, Column.RHOA): str(readings.rhoa[row] * slip)})
    result = interpret(Sounding("", slipped))
    assert len(result.model.layers) >= 3
    (advice,) = [sentence for sentence in result.warnings if "switch it off" in sentence]
    assert f"row {row + 1} " in advice


def rough(seed):
    random = np.random.default_rng(seed)
    sounding = simulated(
        replace(GROUND, shifts=((0.3, 1.4),) * (seed % 2)), 0.02, seed, **OVERLAPPING
    )
    rhoa = sounding.readings.rhoa * np.exp(np.cumsum(random.normal(0, 0.01 * seed, 29)))
    return sounding_of(rhoa * np.where(np.arange(29) == 12, 1 + seed // 3, 1), **OVERLAPPING)


@pytest.mark.parametrize(
    "sounding",
    [*map(rough, range(4)), *(read_soundings(path)[0] for path in field_files()[:4])],
)
def test_a_worse_fit_never_has_a_better_verdict(sounding):
    graded = []
    for settings in (Settings(), Settings(shifts=ShiftRule.NONE), Settings(robust=True)):
        asked = replace(sounding, settings=settings)
        for result in [interpret(asked, n) for n in (2, 3, 5)] + [
            interpret(asked, method="koefoed")
        ]:
            verdict = appraise(asked, result.model).verdict
            graded.append((result.rms_percent, ["good", "fair", "poor"].index(verdict)))
    grades = [grade for _, grade in sorted(graded)]
    assert grades == sorted(grades)


def test_a_misfit_far_above_the_scatter_is_not_good_though_it_is_small():
    sounding = simulated(Model.from_values([100, 88, 100], [3, 12]), 0.003)
    appraisal = appraised(sounding, 1)
    assert (appraisal.verdict, appraised(sounding).verdict) == ("fair", "good")
    assert says(appraisal, "scatter about a smooth curve")
