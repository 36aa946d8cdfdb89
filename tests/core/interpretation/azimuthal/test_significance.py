"""What must not pass for anisotropy, and the warning of lateral change."""

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.interpretation.azimuthal.findings import summary
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from support.azimuthal_surveys import COVERED, HALF_SPACE, isotropic, says, scaled, survey

PLAIN = isotropic(COVERED)
ALL_ROUND = {"array": Array.POLE_DIPOLE, "azimuths": np.arange(0, 360, 30)}


def test_isotropic_ground_gets_no_strike_and_an_isotropic_model():
    result = interpret_azimuthal(survey(PLAIN))
    assert (result.significant, result.finding, result.direction) == (False, "none", None)
    assert not result.model.is_anisotropic
    assert (result.strike, result.strike_error, result.anisotropy, result.depth) == (None,) * 4
    assert "no strike" in str(summary(result)[0])


@pytest.mark.parametrize(
    "scatter",
    [
        {"noise": 6, "error": 1},
        {"line_noise": 5, "error": 2},
        {"line_noise": 5, "azimuths": (0, 45, 90, 135)},
        {"noise": 5, "error": 1, "spacings": [20], "azimuths": np.arange(0, 180, 15)},
    ],
)
def test_scatter_beyond_the_stated_error_is_no_fabric(scatter):
    results = [interpret_azimuthal(survey(PLAIN, seed=seed, **scatter)) for seed in range(10)]
    assert sum(result.significant for result in results) <= 1
    if "error" in scatter:
        assert sum(says(result, "times the stated error") for result in results) >= 7


@pytest.mark.parametrize("lines", [4, 6])
@pytest.mark.parametrize("errors", [{"wander": 8}, {"drift": 8}])
def test_lines_that_wander_apart_are_no_fabric(errors, lines):
    azimuths = np.arange(lines) * 180 / lines
    surveys = (survey(PLAIN, azimuths=azimuths, seed=seed, **errors) for seed in range(10))
    assert sum(interpret_azimuthal(each).significant for each in surveys) <= 1


def test_a_steady_long_axis_in_four_lines_is_a_direction_with_the_lines_that_would_settle_it():
    sounding = survey(PLAIN, spacings=np.geomspace(2, 200, 17), azimuths=(0, 45, 90, 135))
    turn = np.radians(sounding.readings.azimuth)
    uneven = 0.1 * np.cos(2 * (turn - np.radians(78))) + 0.04 * np.cos(4 * turn)
    result = interpret_azimuthal(scaled(sounding, np.exp(uneven)))
    assert (result.finding, result.significant, result.strike) == ("direction", False, None)
    assert result.direction == pytest.approx(78, abs=3)
    assert not result.model.is_anisotropic
    found, lines, offset = summary(result)
    assert "cannot tell that from lateral change" in str(found)
    assert lines.value("azimuths") == (22.5, 67.5, 112.5, 157.5)
    assert offset.value("back") == offset.value("forward") + 180


def test_the_same_ellipse_in_twelve_lines_is_a_strike():
    sounding = survey(PLAIN, azimuths=np.arange(0, 180, 15))
    turn = np.radians(sounding.readings.azimuth)
    uneven = 0.1 * np.cos(2 * (turn - np.radians(78))) + 0.04 * np.cos(4 * turn)
    result = interpret_azimuthal(scaled(sounding, np.exp(uneven)))
    assert (result.finding, result.direction) == ("strike", result.strike)


def test_an_anisotropy_on_the_search_limit_is_marked():
    extreme = Model((Layer(60, anisotropy=Fabric(14, 90, 40)),))
    result = interpret_azimuthal(survey(extreme, layers=1))
    assert Quantity.COEFFICIENT in result.at_limit
    assert "on its limit" in str(summary(result)[1])
    assert not interpret_azimuthal(survey(HALF_SPACE)).at_limit


def test_a_fabric_is_found_in_spite_of_a_factor_on_each_line():
    result = interpret_azimuthal(survey(COVERED, line_noise=5, error=2))
    assert result.strike == pytest.approx(40, abs=4)


def test_a_centred_array_cannot_test_for_lateral_change():
    result = interpret_azimuthal(survey(COVERED))
    assert result.odd_harmonics is None
    assert says(result, "cannot be tested with a centred array")


def test_one_sided_readings_need_their_opposites():
    result = interpret_azimuthal(survey(COVERED, Array.POLE_DIPOLE))
    assert says(result, "no opposite directions")


def test_odd_harmonics_are_measured():
    sounding = survey(COVERED, noise=0, **ALL_ROUND)
    tilt = 0.1 * np.cos(np.radians(sounding.readings.azimuth))
    result = interpret_azimuthal(scaled(sounding, np.exp(tilt)))
    even = np.log(sounding.readings.rhoa).reshape(12, -1).var(axis=0).mean()
    assert result.odd_harmonics.percent == pytest.approx(10 / 2**0.5)
    assert result.odd_harmonics.share == pytest.approx(0.005 / (0.005 + even))
    assert says(result, "suspect lateral change")


def test_noise_alone_is_no_lateral_change():
    assert says(interpret_azimuthal(survey(COVERED, **ALL_ROUND)), "no more than noise explains")
