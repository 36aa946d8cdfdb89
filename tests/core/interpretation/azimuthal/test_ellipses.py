"""Ellipses and crossed squares, against the closed form of a half-space."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.azimuthal.ellipses import fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import axis_difference


def collinear(azimuth, ratio=1.5, strike=70, mean=80):
    return mean / np.sqrt(1 + (ratio**2 - 1) * np.sin(np.radians(azimuth - strike)) ** 2)


def square(azimuth, **ground):
    diagonals = collinear(azimuth + 45, **ground) + collinear(azimuth - 45, **ground)
    return (2 * collinear(azimuth + 90, **ground) - diagonals / np.sqrt(2)) / (2 - np.sqrt(2))


def ring(azimuth, rhoa, array=Array.SCHLUMBERGER, **columns):
    spacing = np.full(len(azimuth), 20)
    return Readings.from_columns(array, spacing=spacing, azimuth=azimuth, rhoa=rhoa, **columns)


@pytest.mark.parametrize("azimuths", [(0, 60, 120), (5, 20, 95, 130, 311), range(0, 360, 15)])
@pytest.mark.parametrize("array", Array)
@pytest.mark.parametrize(("ratio", "strike"), [(1.05, 179), (1.5, 70), (2.2, 0.5)])
def test_a_half_space_is_recovered(azimuths, array, ratio, strike):
    azimuth = np.array(azimuths, dtype=float)
    law = square if array is Array.SQUARE else collinear
    rhoa = law(azimuth, ratio=ratio, strike=strike)
    (ellipse,) = fit_ellipses(ring(azimuth, rhoa, array))
    assert axis_difference(ellipse.long_axis, strike) == pytest.approx(0, abs=0.01)
    assert (ellipse.ratio, ellipse.long_radius) == pytest.approx((ratio, 80), rel=1e-4)
    assert ellipse.curve(azimuth) == pytest.approx(rhoa, rel=1e-3)


def test_crossed_squares_follow_the_published_reduction_on_any_readings():
    r = np.array([61.0, 48.0, 75.0, 90.0])
    p = ((r + 3 * np.roll(r, 2)) / 2 + (np.roll(r, 1) + np.roll(r, -1)) / 2**0.5) / (2 + 2**0.5)
    c = 1 / p**2
    total, swing = c.sum(), 2 * np.hypot(c[2] - c[0], c[3] - c[1])
    (ellipse,) = fit_ellipses(ring(10 + 45 * np.arange(4), r, Array.SQUARE))
    assert ellipse.crossed
    assert ellipse.ratio == pytest.approx(np.sqrt((total + swing) / (total - swing)))
    assert ellipse.long_radius == pytest.approx(2 / np.sqrt(total - swing))
    assert ellipse.long_axis == pytest.approx(
        10 + np.degrees(np.arctan2(c[3] - c[1], c[2] - c[0])) / 2
    )


@pytest.mark.parametrize("array", [Array.WENNER, Array.SQUARE])
@pytest.mark.parametrize("stated", [None, 3, 0.5])
def test_the_errors_hold_the_truth_nine_times_in_ten(array, stated):
    random = np.random.default_rng(1)
    spacing, azimuth = (g.ravel() for g in np.meshgrid(np.arange(1, 301), np.arange(0, 180, 22.5)))
    exact = (square if array is Array.SQUARE else collinear)(azimuth)
    rhoa = exact * np.exp(random.normal(0, 0.03, len(exact)))
    readings = Readings.from_columns(array, spacing=1.01**spacing, azimuth=azimuth, rhoa=rhoa)
    ellipses = fit_ellipses(readings, stated)
    axes = [abs(each.long_axis - 70) <= each.long_axis_error for each in ellipses]
    ratios = [abs(each.ratio - 1.5) <= each.ratio_error for each in ellipses]
    assert 0.85 < np.mean(axes) < 0.96
    assert 0.85 < np.mean(ratios) < 0.96


def test_a_circle_has_no_axis():
    (ellipse,) = fit_ellipses(ring(np.arange(0, 180, 30), np.full(6, 50)))
    assert (ellipse.ratio, ellipse.long_axis_error) == pytest.approx((1, 90))


def test_the_declination_turns_the_axis():
    azimuth = np.arange(0, 180, 45)
    (ellipse,) = fit_ellipses(replace(ring(azimuth, collinear(azimuth)), declination=-12.5))
    assert ellipse.long_axis == pytest.approx(57.5, abs=0.01)


def test_a_jump_between_two_mn_is_no_part_of_the_shape():
    azimuth, mn2 = np.array([0, 45, 90, 135, 0, 45]), np.array([1, 1, 1, 1, 4, 4])
    (ellipse,) = fit_ellipses(ring(azimuth, collinear(azimuth) * mn2**0.2, mn2=mn2))
    assert (ellipse.long_axis, ellipse.ratio) == pytest.approx((70, 1.5), rel=1e-4)


def test_two_directions_give_no_ellipse():
    azimuth = np.array([0, 90, 180, 270])
    assert fit_ellipses(ring(azimuth, collinear(azimuth))) == ()
