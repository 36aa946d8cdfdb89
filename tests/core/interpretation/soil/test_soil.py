"""Two-layer soils, Barnes layers and corrosivity, against worked values and the image series."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import least_squares

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.data.units import FOOT
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.soil.barnes import parallel_resistivity
from stratohm.core.interpretation.soil.corrosivity import SCALE
from stratohm.core.interpretation.soil.directions import as_one_sounding, traverses_of
from stratohm.core.interpretation.soil.study import study_soil

SPACINGS = np.array([0.5, 1, 2, 3, 5, 8, 12, 20, 30, 50])


def wenner(spacing, name="Site", **columns):
    return Sounding(name, Readings.from_columns(Array.WENNER, spacing=spacing, **columns))


def images(spacing, upper, lower, thickness):
    """Wenner's ρa over two layers, by the series of images."""
    n = np.arange(1, 2000)[:, None]
    u, k = 2 * n * thickness / np.asarray(spacing), (lower - upper) / (lower + upper)
    return upper * (1 + 4 * (k**n * (1 / np.sqrt(1 + u**2) - 1 / np.sqrt(4 + u**2))).sum(axis=0))


def codes(study, depth=3.0):
    return [each.code.removeprefix("soil.") for each in study.warnings(depth)]


def noise(seed, level, count=10):
    return np.exp(np.random.default_rng(seed).normal(0, level, count))


@pytest.mark.parametrize(
    ("upper", "lower", "reflection", "rhoa"),
    [
        (100, 300, 0.5, [100.17, 113.80, 180.35, 264.09]),
        (300, 100, -0.5, [299.54, 265.54, 145.70, 102.55]),
    ],
)
def test_the_worked_two_layer_soils(upper, lower, reflection, rhoa):
    sounding = wenner([1, 5, 15, 50], rhoa=rhoa)
    truth = Model.from_values([upper, lower], [6.1])
    assert computed_values(truth, sounding.readings) == pytest.approx(rhoa, abs=0.006)
    study = study_soil([sounding])
    assert study.two_layers.values == pytest.approx((upper, lower, 6.1), rel=1e-3)
    assert study.two_layers.reflection == pytest.approx(reflection, abs=5e-4)
    assert study.two_layers.rms_percent < 0.01
    assert codes(study) == []


@pytest.mark.parametrize("seed", range(8))
def test_a_noisy_soil_is_the_least_squares_one_and_raises_no_objection(seed):
    random = np.random.default_rng(seed)
    truth = np.array(
        [200, 200 * 10 ** (random.uniform(0.3, 1) * (-1) ** seed), random.uniform(1, 5)]
    )
    rhoa = images(SPACINGS, *truth) * noise(seed, 0.03)
    peer = least_squares(lambda x: np.log(images(SPACINGS, *np.exp(x)) / rhoa), np.log(truth))
    study = study_soil([wenner(SPACINGS, rhoa=rhoa)])
    assert study.two_layers.values == pytest.approx(np.exp(peer.x), rel=5e-3)
    assert study.two_layers.rms_percent == pytest.approx(100 * np.sqrt(np.mean(peer.fun**2)), 1e-3)
    assert study.objections == ()


@pytest.mark.parametrize(
    ("layers", "expected"),
    [([300, 40, 500], "trough"), ([50, 400, 30], "peak"), ([1000, 150, 10], "more_layers")],
)
def test_three_layers_are_objected_to(layers, expected):
    rhoa = computed_values(Model.from_values(layers, [1, 7]), wenner(SPACINGS).readings)
    study = study_soil([wenner(SPACINGS, rhoa=rhoa * noise(1, 0.02))])
    assert codes(study)[:2] == ["not_two_layers", expected]


def test_a_trough_among_five_spacings_is_objected_to():
    study = study_soil([wenner([3, 6, 12, 24, 48], rhoa=[120, 85, 70, 90, 130])])
    assert codes(study)[:2] == ["not_two_layers", "trough"]


@pytest.mark.parametrize("seed", range(4))
def test_uniform_soil_is_given_no_wild_layer(seed):
    study = study_soil([wenner(SPACINGS, rhoa=80 * noise(seed, 0.03))])
    assert study.two_layers.values[:2] == pytest.approx((80, 80), rel=0.03)
    assert "uniform" in codes(study)
    assert study.mean_resistivity == pytest.approx(80, rel=0.03)


def test_the_worked_barnes_layers():
    feet = np.array([2.5, 5, 10, 15, 20])
    slices = study_soil([wenner(feet * FOOT, resistance=[20, 8, 2.5, 1.2, 0.8])]).barnes
    # The worked values use 191.5 for 2π × 30.48 = 191.51.
    assert [100 * each.resistivity for each in slices] == pytest.approx(
        [9575, 6383, 3482, 2210, 2298], rel=3e-4
    )
    assert [each.top / FOOT for each in slices] == pytest.approx([0, 2.5, 5, 10, 15])
    assert [each.base / FOOT for each in slices] == pytest.approx(feet)


def test_barnes_has_no_value_where_the_resistance_does_not_fall():
    study = study_soil([wenner([7, 1, 3, 9, 2], resistance=[4.4, 10, 4, 2, 4])])
    assert [each.resistivity is None for each in study.barnes] == [False, False, True, True, False]
    (warning,) = (each for each in study.warnings(3) if each.code == "soil.no_barnes")
    assert warning.value("spacings") == (3, 7)


def test_the_worked_parallel_resistivity():
    model = Model.from_values([100, 20, 500], [2, 10])
    assert parallel_resistivity(model, 0, 12) == pytest.approx(23.1, abs=0.05)
    assert parallel_resistivity(model, 3, 4) == pytest.approx(20)
    assert parallel_resistivity(model, 11, 13) == pytest.approx(2 / (1 / 20 + 1 / 500))


def test_the_classes_of_the_scale():
    ohm_cm = [999, 1000, 2999, 3001, 4999, 5001, 9999, 10001, 19999, 20001]
    assert [SCALE.class_of(each / 100) for each in ohm_cm] == [
        *("extreme", "high", "high", "corrosive", "corrosive"),
        *("moderate", "moderate", "mild", "mild", "negligible"),
    ]


def test_the_corrosivity_is_of_the_own_layers_and_names_a_worse_one():
    model = Model.from_values([400, 25], [2.5])
    sounding = wenner(SPACINGS, rhoa=images(SPACINGS, 400, 25, 2.5))
    study = study_soil([replace(sounding, model=model)])
    assert study.fitted is model
    assert (study.corrosivity(2), study.corrosivity(3)) == ("negligible", "mild")
    assert (codes(study, 2), codes(study, 3)) == ([], ["worse_layer"])
    assert "depth_unseen" in codes(study, 0.2)


def test_directions_are_averaged_however_they_are_written():
    north, east = np.array([100.0, 120, 150]), np.array([140.0, 120, 130])
    both, spacing = np.append(north, east), [1, 3.048, 9]
    for soundings in (
        [wenner(spacing * 2, rhoa=both, azimuth=[0, 180, 0, 90, 90, 90])],
        [wenner(spacing * 2, rhoa=both)],
        [wenner(np.repeat(spacing, 2), rhoa=np.column_stack([north, east]).ravel())],
        [wenner(spacing, "N", rhoa=north), wenner([9, 3.05, 1], "E", rhoa=east[::-1])],
    ):
        for each in (soundings, [as_one_sounding(soundings, "Site")]):
            found = traverses_of(each)
            assert [each.rhoa.tolist() for each in found.directions] == [[*north], [*east]]
            assert found.mean.rhoa.tolist() == [120, 120, 140]
            assert found.mean.spacing.tolist() == spacing


def test_a_stray_direction_is_named_and_can_be_switched_off():
    rhoa = np.tile(images(SPACINGS, 100, 300, 4), 3)
    rhoa[14] /= 4
    sounding = wenner(np.tile(SPACINGS, 3), rhoa=rhoa, azimuth=np.repeat([0, 60, 120], 10))
    (stray,) = (each for each in study_soil([sounding]).warnings(3) if each.code == "soil.stray")
    assert (str(stray.value("direction")), stray.value("spacings")) == ("60°", (5,))
    readings = replace(sounding.readings, enabled=np.arange(30) != 14)
    study = study_soil([replace(sounding, readings=readings)])
    assert study.two_layers.values == pytest.approx((100, 300, 4), rel=1e-3)
    assert codes(study) == ["lacking"]


def test_one_repeated_reading_is_no_traverse():
    found = traverses_of([wenner([1, 2, 2, 4, 8], rhoa=[10, 20, 30, 40, 50])])
    assert [each.name for each in found.directions] == ["Site"]
    assert found.mean.rhoa.tolist() == [10, 25, 40, 50]


@pytest.mark.parametrize("count", [1, 2])
def test_a_short_sheet_has_barnes_layers_and_no_two_layer_soil(count):
    study = study_soil([wenner([1, 3][:count], rhoa=[40, 45][:count])])
    assert study.two_layers is None
    assert "few_spacings" in codes(study)
    assert (len(study.barnes), study.corrosivity(1)) == (count, "corrosive")


def test_another_array_has_two_layers_and_no_barnes_layers():
    layout = Readings.from_columns(spacing=[1, 2, 4, 8, 8, 16, 40], mn2=[0.3] * 4 + [2] * 3)
    rhoa = computed_values(Model.from_values([60, 240], [3]), layout) * ([1.1] * 4 + [1] * 3)
    sounding = Sounding(
        "S", Readings.from_columns(spacing=layout.spacing, mn2=layout.mn2, rhoa=rhoa)
    )
    study = study_soil([sounding])
    assert study.two_layers.values == pytest.approx((60, 240, 3), rel=1e-3)
    assert (study.barnes, codes(study)) == ((), ["not_wenner"])
    with pytest.raises(InputError, match="different arrays"):
        study_soil([sounding, wenner([1], rhoa=[5])])
