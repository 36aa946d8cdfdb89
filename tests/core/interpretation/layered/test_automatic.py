from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.files.sources import read_soundings
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.layered.automatic import METHODS, interpret, layer_count_scan
from support.paths import field_files
from support.published_curves import worst_error
from support.simulated_curves import OVERLAPPING, SPACING, random_model, simulated, sounding_of
from support.slow_search import least_rms

GROUND = Model.from_values([100, 15, 400], [3, 12])
SHIFTED = replace(GROUND, shifts=((0.3, 0.8), (2.0, 1.25)))


@pytest.mark.parametrize("path", field_files(), ids=lambda path: path.name)
def test_field_curves_fit_as_well_as_a_slow_search(path):
    sounding = read_soundings(path)[0]
    best = least_rms(sounding.readings, 4, shifts=True, starts=8)
    assert interpret(sounding, 4).rms_percent <= 1.05 * best + 0.1


@pytest.mark.parametrize("seed", range(4))
def test_a_count_that_is_too_low_still_gets_its_best_fit(seed):
    sounding = simulated(random_model(6, np.random.default_rng(seed)), 0.05, seed)
    best = least_rms(sounding.readings, 4, shifts=False, starts=20)
    assert interpret(sounding, 4).rms_percent <= 1.05 * best + 0.1


@pytest.mark.parametrize("array", Array)
def test_every_array_recovers_exact_ground(array):
    assert worst_error(interpret(simulated(GROUND, array=array)).model, GROUND) < 1e-4


@pytest.mark.parametrize("seed", range(4))
def test_the_scan_never_worsens_and_agrees_with_interpret(seed):
    sounding = simulated(random_model(4, np.random.default_rng(seed)), 0.05, seed)
    scan = layer_count_scan(sounding)
    assert [len(each.model.layers) for each in scan][:6] == [1, 2, 3, 4, 5, 6]
    assert (np.diff([each.rms_percent for each in scan]) < 1e-9).all()
    assert [each.model for each in scan if each.supported] == [interpret(sounding).model]
    assert scan[4].model == interpret(sounding, 5).model


@pytest.mark.parametrize("error", [None, 3.0])
def test_the_true_count_is_usually_chosen(error):
    random = np.random.default_rng(4)
    truths = [random_model(layers, random) for layers in (3, 4) * 15] + [
        Model.from_values([9])
    ] * 10
    right = [
        len(interpret(simulated(truth, 0.03, seed, error=error)).model.layers) == len(truth.layers)
        for seed, truth in enumerate(truths)
    ]
    assert np.mean(right[:30]) >= 0.8
    assert all(right[30:])


@pytest.mark.parametrize("middle", [80, 3000])
def test_shifts_do_not_pass_for_the_layers_of_an_h_or_k_curve(middle):
    spacing = [1.5, 2, 3, 4.5, 6, 9, 12, 15, 15, 20, 30, 45, 60, 90, 90, 120, 150, 200, 300]
    truth, mn2 = Model.from_values([500, middle, 1500], [6, 28]), np.repeat([0.5, 3, 15], [8, 6, 5])
    for seed in range(5):
        assert len(interpret(simulated(truth, 0.03, seed, spacing, mn2=mn2)).model.layers) >= 3


@pytest.mark.parametrize("method", METHODS)
def test_absurd_readings_give_a_model_within_physical_limits(method):
    sounding = sounding_of(np.resize([1e-5, 1e9], 9), 10.0 ** np.arange(-3, 6))
    thickness = interpret(sounding, 12, method=method).model.thickness
    assert LENGTH_RANGE[0] * 0.999 < thickness.min() <= thickness.max() < LENGTH_RANGE[1] * 1.001


def test_exactly_uniform_ground_is_one_layer_and_spare_layers_stay_invisible():
    sounding = simulated(Model.from_values([50]))
    assert interpret(sounding).earth.resistivity == pytest.approx([50])
    assert interpret(sounding, 5).earth.resistivity == pytest.approx([50] * 5, rel=1e-4)


@pytest.mark.parametrize("seed", range(6))
def test_a_thin_conductor_comes_out_mild_with_its_conductance(seed):
    sounding = simulated(Model.from_values([100, 1, 100], [10, 0.5]), 0.02, seed)
    earth = interpret(sounding, 3).earth
    assert earth.thickness[1] > 2
    assert earth.thickness[1] / earth.resistivity[1] == pytest.approx(0.5, rel=0.35)


def test_shifts_are_found_and_the_longest_mn_is_held():
    sounding = simulated(SHIFTED, **OVERLAPPING)
    result = interpret(sounding)
    assert result.shift == pytest.approx(np.repeat([0.8, 1.25, 1], [10, 10, 9]), rel=1e-5)
    assert result.computed == pytest.approx(sounding.readings.rhoa, rel=1e-5)
    assert result.applied_to(sounding).readings is sounding.readings


def test_there_are_no_shifts_without_overlaps_or_when_switched_off():
    apart = simulated(SHIFTED, mn2=np.repeat([0.3, 2, 20], [9, 8, 8]))
    off = replace(simulated(SHIFTED, **OVERLAPPING, shifts=ShiftRule.NONE), model=SHIFTED)
    repeats = simulated(GROUND, 0.03, spacing=np.repeat(SPACING, 2))
    for method in METHODS:
        for sounding in (apart, off, repeats):
            assert (interpret(sounding, method=method).shift == 1).all()


def test_the_order_of_rows_does_not_matter():
    sounding = simulated(SHIFTED, 0.02, **OVERLAPPING)
    order, readings = np.random.default_rng(0).permutation(29), sounding.readings
    shuffled = sounding_of(readings.rhoa[order], readings.spacing[order], readings.mn2[order])
    assert worst_error(interpret(shuffled).model, interpret(sounding).model) < 0.01


def spoilt(**options):
    rhoa = simulated(GROUND, 0.005).readings.rhoa.copy()
    rhoa[[6, 17]] *= 2.5, 0.5
    return sounding_of(rhoa, **options)


def test_wild_readings_are_outweighed_by_their_errors_or_by_a_robust_fit():
    errors = np.where(np.isin(np.arange(25), [6, 17]), 100, 1)
    assert worst_error(interpret(spoilt(), 3).model, GROUND) > 0.12
    assert worst_error(interpret(spoilt(errors=errors)).model, GROUND) < 0.06
    assert worst_error(interpret(spoilt(robust=True)).model, GROUND) < 0.06


@pytest.mark.parametrize("seed", range(8))
@pytest.mark.parametrize("readings", [6, 8, 12])
def test_plain_bends_do_not_pass_for_noise(readings, seed):
    truth, spacing = Model.from_values([100, 50, 160], [3, 10]), np.geomspace(1.5, 100, readings)
    sounding = simulated(truth, 0.07, seed, spacing)
    assert len(interpret(sounding).model.layers) > 1 or interpret(sounding, 1).rms_percent < 13


def test_understated_errors_do_not_buy_more_layers():
    result = interpret(simulated(GROUND, 0.05, error=0.5))
    assert len(result.model.layers) == 3
    assert any("greater than the stated errors" in line for line in result.warnings)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("count", [1, 2, 3])
def test_very_few_readings_give_a_result_that_says_so(method, count):
    result = interpret(sounding_of([100, 30, 10][:count], [1, 10, 100][:count]), method=method)
    assert np.isfinite(result.computed).all()
    assert any("too few spacings" in line for line in result.warnings)


def test_ten_thousand_readings():
    spacing = np.exp(np.random.default_rng(0).uniform(0, 7, 10_000))
    assert worst_error(interpret(simulated(GROUND, 0.03, spacing=spacing)).model, GROUND) < 0.02


def test_thirty_layers():
    sounding = simulated(GROUND, 0.03)
    result = interpret(sounding, 30)
    assert len(result.model.layers) == 30
    assert result.rms_percent <= interpret(sounding, 6).rms_percent


def test_extreme_contrasts():
    truth = Model.from_values([1e4, 0.1, 10], [3, 12])
    assert worst_error(interpret(simulated(truth), 3).model, truth) < 0.01


def test_the_direct_result_is_kept_once_beside_other_alternatives():
    sounding = replace(simulated(GROUND), alternatives=(replace(GROUND, name="Mine"),))
    for _ in range(2):
        sounding = interpret(sounding).applied_to(sounding)
    assert [str(model.title) for model in sounding.alternatives] == ["Mine", "Koefoed direct"]


def test_the_smooth_model_fits_to_the_noise_and_shows_the_conductor():
    for error in (None, 3.0):
        result = interpret(simulated(GROUND, 0.03, error=error), method="smooth")
        model = result.model
        assert 2 < result.rms_percent < 3.5
        assert 3 < model.depth[np.argmin(model.resistivity)] < 15
        assert np.abs(np.diff(np.log(model.resistivity))).max() < 1
    flat = interpret(simulated(Model.from_values([50]), 0.03, error=3.0), method="smooth")
    assert flat.earth.resistivity == pytest.approx(50, rel=0.03)


def test_the_reported_misfit_is_the_models():
    sounding = simulated(SHIFTED, 0.03, **OVERLAPPING)
    for result in (interpret(sounding, method=method) for method in METHODS):
        assert result.rms_percent == misfit(result.model, sounding.readings)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"layers": 0}, "layer count"),
        ({"layers": 31}, "layer count"),
        ({"layers": 2.5}, "layer count"),
        ({"method": "best"}, "method"),
        ({"sounding": Sounding("Empty")}, "no readings"),
        ({"sounding": replace(simulated(GROUND), settings=Settings(error=0))}, "error"),
    ],
)
def test_bad_requests_are_refused(options, cause):
    with pytest.raises(InputError, match=cause):
        interpret(**{"sounding": simulated(GROUND)} | options)


def test_progress_rises_and_can_cancel():
    fractions = []
    interpret(simulated(GROUND), progress=fractions.append)
    assert fractions == sorted(fractions)
    assert (len(fractions) > 2, fractions[-1]) == (True, 1)

    def cancel(fraction):
        raise Cancelled

    with pytest.raises(Cancelled):
        interpret(simulated(GROUND), 30, progress=cancel)


def test_a_sounding_of_only_bad_rows_is_refused_with_the_cause():
    readings = Readings.from_columns(spacing=[1, 2], mn2=[2, 3], rhoa=[5, 6])
    with pytest.raises(InputError, match="in row 1, MN/2 must be less than AB/2"):
        interpret(Sounding("Swapped columns", readings))
