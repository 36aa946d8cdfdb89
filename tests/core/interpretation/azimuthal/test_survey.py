"""The layered fit with no starting model, on surveys whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.findings import summary
from stratohm.core.interpretation.azimuthal.refit import refit_anisotropic
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.azimuthal_surveys import COVERED, HALF_SPACE, says, scaled, survey
from support.paths import reference


@pytest.mark.parametrize("case", reference("surveys"))
def test_reference_surveys(case):
    columns = {key: case[key] for key in ("mn2", "azimuth", "rhoa")}
    result = interpret_azimuthal(
        Sounding("", Readings.from_columns(spacing=case["ab2"], **columns))
    )
    assert abs(axis_difference(result.strike, case["strike"])) < min(5, result.strike_error)
    assert result.depth == pytest.approx(case["cover"], rel=0.3)
    if case["short"]:
        assert abs(axis_difference(result.ellipses[-1].long_axis, case["strike"])) > 45
        assert says(result, "long axis lies across the strike, as it does under cover")


@pytest.mark.parametrize(
    "model",
    [
        COVERED,
        HALF_SPACE,
        Model((Layer(60, 6, Fabric(1.5, 90, 179.5)), Layer(400))),
        Model((Layer(100, 5), Layer(40, 20, Fabric(1.8, 90, 120)), Layer(300))),
    ],
)
@pytest.mark.parametrize("array", Array)
def test_exact_readings_give_back_the_model(model, array):
    result = interpret_azimuthal(survey(model, array, noise=0))
    truth = model.layers[result.layer].fabric
    assert axis_difference(result.strike, truth.strike) == pytest.approx(0, abs=0.05)
    assert result.anisotropy == pytest.approx(truth.coefficient, rel=0.01)
    assert result.model.resistivity == pytest.approx(model.resistivity, rel=0.02)
    assert result.model.thickness == pytest.approx(model.thickness, rel=0.02)
    assert result.depth == pytest.approx(model.thickness[: result.layer].sum(), rel=0.01)


@pytest.mark.parametrize("error", [None, 2])
@pytest.mark.parametrize("azimuths", [(0, 60, 120), (10, 55, 100, 145), (5, 20, 95, 130, 311)])
def test_few_azimuths_with_readings_missing(azimuths, error):
    sounding = survey(COVERED, azimuths=azimuths, error=error)
    lost = np.arange(len(sounding.readings)) % 7 == 3
    result = interpret_azimuthal(scaled(sounding, np.where(lost, np.nan, 1)))
    assert result.strike == pytest.approx(40, abs=4)
    assert result.depth == pytest.approx(8, rel=0.1)
    assert says(result, "Any three directions") == (len(azimuths) == 3)


@pytest.mark.parametrize("array", [Array.WENNER, Array.SQUARE])
def test_one_spacing_gives_a_strike_but_no_depth(array):
    result = interpret_azimuthal(survey(HALF_SPACE, array, [20], (0, 45, 90, 135)))
    assert result.strike == pytest.approx(40, abs=3)
    assert result.depth_range == (0, None)
    assert says(result, "could be 90° away")


def test_a_thin_cover_is_not_ruled_out():
    low, high = interpret_azimuthal(survey(HALF_SPACE)).depth_range
    assert low == 0 < high < 1.5


def test_a_short_survey_names_the_rival_strike_and_a_long_one_settles_it():
    ground = Model((Layer(84, 7), Layer(30, 14, Fabric(1.5, 90, 40)), Layer(580)))
    short = np.geomspace(1.5, 30, 12)
    results = [interpret_azimuthal(survey(ground, spacings=short, seed=seed)) for seed in range(4)]
    doubtful = [result for result in results if result.rival_strike is not None]
    assert doubtful
    for result in doubtful:
        assert abs(axis_difference(result.rival_strike, result.strike)) > 80
        assert says(result, "about 90° away, fits about as well")
    assert interpret_azimuthal(survey(ground)).rival_strike is None


@pytest.mark.parametrize(("azimuths", "found"), [((0, 90, 180, 270), 2), ((30, 210), 1)])
def test_fewer_than_three_directions_are_refused(azimuths, found):
    with pytest.raises(InputError, match=f"three distinct directions.*only {found}"):
        interpret_azimuthal(survey(COVERED, azimuths=azimuths))


def test_a_stated_dip_changes_lambda_and_nothing_that_is_measured():
    sounding = survey(COVERED, water_resistivity=2)
    upright = interpret_azimuthal(sounding)
    stated = Model((Layer(10, anisotropy=Fabric(1.1, 30, 200)),))
    result = interpret_azimuthal(replace(sounding, model=stated))
    layer = result.model.layers[1]
    assert (layer.fabric.dip, layer.fabric.strike) == pytest.approx((30, upright.strike + 180))
    assert layer.fabric.coefficient**2 == pytest.approx(1 + 4 * (upright.anisotropy**2 - 1))
    assert result.computed == pytest.approx(upright.computed)
    along, _, across = np.linalg.eigvalsh(layer.tensor)
    assert result.porosity == pytest.approx(2 * (1 / along - 1 / across))
    assert says(result, "cannot show the dip. The model assumes 30°")
    assert "no conducting clay" in str(summary(result)[-1])


def test_locks_and_labels_are_kept():
    given = Model((Layer(50, 7.5, label="Clay"), Layer(50, label="Granite")))
    result = interpret_azimuthal(
        replace(survey(COVERED), model=with_lock(given, 0, Quantity.DEPTH, True))
    )
    assert [layer.label for layer in result.model.layers] == ["Clay", "Granite"]
    assert (result.depth, *result.depth_range) == pytest.approx((7.5, 7.5, 7.5))
    assert result.strike == pytest.approx(40, abs=4)


def test_locks_are_carried_to_another_layer_count():
    given = with_lock(Model.from_values([50, 50], [7.5]), 0, Quantity.DEPTH, True)
    model = interpret_azimuthal(replace(survey(COVERED, layers=3), model=given)).model
    assert len(model.layers) == 3
    assert 7.5 in model.depth


def test_a_locked_strike_is_not_passed_off_as_a_finding():
    given = with_lock(COVERED, 1, Quantity.STRIKE, True)
    result = interpret_azimuthal(replace(survey(COVERED), model=given))
    assert result.model.layers[1].fabric.strike == 40
    assert says(result, "strike is locked")
    with pytest.raises(InputError, match="keeps the layer count at 2"):
        interpret_azimuthal(replace(survey(COVERED, layers=3), model=given))


def test_mn_segments_are_shifted_where_they_overlap():
    pairs = [(s, 0.5) for s in (1.5, 3, 6, 10, 15)] + [(s, 3) for s in (10, 15, 30, 60, 120, 200)]
    spacing, mn2 = np.tile(np.transpose(pairs), 6)
    geometry = {"spacing": spacing, "mn2": mn2, "azimuth": np.repeat(np.arange(0, 180, 30), 11)}
    rhoa = computed_values(
        replace(COVERED, shifts=((0.5, 1.2),)), Readings.from_columns(**geometry)
    )
    sounding = Sounding("", Readings.from_columns(**geometry, rhoa=rhoa))
    model = interpret_azimuthal(sounding).model
    assert dict(model.shifts) == pytest.approx({0.5: 1.2}, rel=2e-3)
    assert model.resistivity == pytest.approx([100, 60], rel=5e-3)
    held = refit_anisotropic(replace(sounding, settings=Settings(shifts=ShiftRule.NONE)), model)
    assert held.shifts == model.shifts
    assert held.resistivity == pytest.approx([100, 60], rel=5e-3)


def test_a_robust_fit_leaves_out_wild_readings():
    factors = np.ones(72)
    factors[[10, 40]] = 3, 0.1
    sounding = scaled(survey(COVERED, robust=True), factors)
    result = interpret_azimuthal(sounding)
    assert says(result, "leaves out rows 11 and 41,")
    assert result.strike == pytest.approx(40, abs=3)
    refitted = refit_anisotropic(sounding, result.model)
    assert refitted.layers[1].fabric.strike == pytest.approx(result.strike, abs=0.2)


def test_progress_rises_to_one_and_can_cancel():
    seen = []
    interpret_azimuthal(survey(COVERED), seen.append)
    assert seen == sorted(seen)
    assert seen[-1] == 1

    def stop(fraction):
        if fraction > 0.3:
            raise Cancelled

    with pytest.raises(Cancelled):
        interpret_azimuthal(survey(COVERED), stop)
