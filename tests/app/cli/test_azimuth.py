import math
from pathlib import Path

import numpy as np
import pytest

from stratohm.core import AnisotropicEarth, Spread, apparent_resistivity, fabric_tensor
from stratohm.core.files.project.store import load_project
from support.command_line import soundings_of, stratohm, write_curve

LAYERED_KEYS = ("strike", "strike_error", "anisotropy", "depth")


def write_survey(path, rho_n=900.0):
    """5 m of cover on fractures that strike 65° and dip 60°, with λ = 1.5 by default."""
    earth = AnisotropicEarth([100 * np.eye(3), fabric_tensor(400, rho_n, 60, 65)], [5])
    ab2, azimuth = (
        grid.ravel() for grid in np.meshgrid(2.0 ** np.arange(8, 0, -1), range(0, 180, 30))
    )
    rhoa = apparent_resistivity(earth, Spread.schlumberger(ab2, 0.5, azimuth))
    rhoa *= np.exp(np.random.default_rng(1).normal(0, 0.005, len(rhoa)))
    rows = (
        f"{a},0.5,{angle},{value:.5g}\n" for a, angle, value in zip(ab2, azimuth, rhoa, strict=True)
    )
    Path(path).write_text("AB/2,MN/2,Azimuth,Rhoa\n" + "".join(rows))
    return path


def test_the_strike_anisotropy_and_depth_are_found_and_saved():
    (result,) = soundings_of("azimuth", write_survey("a.csv"), "--error", 0.5, "-o", "a.h5")
    assert result["significant"] is True
    assert result["strike"] == pytest.approx(65, abs=2)
    assert 0 < result["strike_error"] < 3
    assert result["anisotropy"] == pytest.approx(math.sqrt(1 + 1.25 * 0.75), rel=0.03)
    assert result["depth"] == pytest.approx(5, rel=0.1)
    assert [ellipse["spacing"] for ellipse in result["ellipses"]] == [2**n for n in range(1, 9)]
    assert result["ellipses"][-1]["long_axis"] == pytest.approx(65, abs=3)
    assert (result["dip"], result["lambda"], result["porosity"]) == (None, None, None)
    (stored,) = soundings_of("read", "a.h5")
    assert stored["rms_percent"] == result["rms_percent"] < 1


def test_isotropic_ground_has_no_strike():
    (result,) = soundings_of("azimuth", write_survey("a.csv", rho_n=400), "--dip", 60)
    assert result["significant"] is False
    assert [result[key] for key in (*LAYERED_KEYS, "dip", "lambda")] == [None] * 6
    assert result["rms_percent"] < 1


def test_a_stated_dip_gives_lambda_and_the_porosity():
    (result,) = soundings_of(
        "azimuth", write_survey("a.csv"), "--dip", 60, "--water-resistivity", 20
    )
    assert (result["dip"], result["lambda"]) == (60, pytest.approx(1.5, rel=0.03))
    assert result["porosity"] == pytest.approx(20 * (1 / 400 - 1 / 900), rel=0.1)


def test_a_stated_lambda_gives_the_dip_if_any_dip_will_do():
    (possible,) = soundings_of("azimuth", write_survey("a.csv"), "--lambda", 1.5)
    assert (possible["dip"], possible["lambda"]) == (pytest.approx(60, abs=4), pytest.approx(1.5))
    (too_low,) = soundings_of("azimuth", "a.csv", "--lambda", 1.1)
    assert (too_low["significant"], too_low["dip"]) == (True, None)
    assert any("at least N" in warning for warning in too_low["warnings"])


def test_an_ordinary_sounding_is_refused_and_the_survey_still_shown():
    run = stratohm("azimuth", write_curve("plain.csv"), write_survey("a.csv"))
    assert "plain.csv" in run.complaint()
    assert "three distinct directions" in run.complaint()
    assert "Strike 6" in run.out


def test_an_isotropic_fit_says_so_and_keeps_the_fabric_as_an_alternative():
    stratohm("azimuth", write_survey("a.csv"), "-o", "a.h5")
    (result,) = soundings_of("interpret", "a.h5", "-o", "a.h5")
    assert any("stratohm azimuth" in warning for warning in result["warnings"])
    assert any(model.is_anisotropic for model in load_project("a.h5").soundings[0].alternatives)
