"""Blunders are planted in synthetic curves, so the truth is known."""

import numpy as np
import pytest

from stratohm.core.data.model import Model
from stratohm.core.interpretation.curve.blunders import find_blunders
from support.paths import reference
from support.simulated_curves import OVERLAPPING, SPACING, random_model, simulated

GROUND = Model.from_values([200, 30, 600], [4, 26])


def curve(model=GROUND, noise=0.03, seed=0, **geometry):
    readings = simulated(model, noise, seed, **geometry).readings
    return np.log(readings.spacing), np.log(readings.rhoa), readings.segment


def wild(*arrays):
    return np.flatnonzero(find_blunders(*arrays).wild).tolist()


@pytest.mark.parametrize("rows", [[0], [12], [24], [11, 12], [3, 10, 20]])
def test_blunders_are_found_and_leave_the_scatter_alone(rows):
    reach, logs, segment = curve()
    logs[rows] += np.log(2.5) * (-1) ** np.arange(len(rows))
    assert wild(reach, logs, segment) == rows
    assert 0.018 < find_blunders(reach, logs, segment).scatter < 0.04


@pytest.mark.parametrize("noise", [0.01, 0.03, 0.08])
def test_the_scatter_is_the_noise(noise):
    random = np.random.default_rng(0)
    found = [find_blunders(*curve(random_model(4, random), noise, seed)) for seed in range(40)]
    assert np.median([each.scatter for each in found]) == pytest.approx(noise, rel=0.2)
    assert sum(each.wild.any() for each in found) <= 2


@pytest.mark.parametrize("count", [13, 19, 25, 60])
@pytest.mark.parametrize("rho", [(3000, 1, 3000), (1, 3000, 1), (1000, 100, 0.3), (5, 5e4, 5e4)])
def test_exact_steep_curves_have_none(rho, count):
    model = Model.from_values(rho, [5, 30])
    assert wild(*curve(model, 0, spacing=np.geomspace(1, 1000, count))) == []


def test_rough_ground_and_steps_are_no_blunders():
    cases = reference("rough-ground")
    flagged = [wild(np.log(c["ab2"]), np.log(c["rhoa"]), np.array(c["mn2"])) for c in cases]
    assert sum(map(bool, flagged)) <= 0.05 * len(cases)
    reach, logs, segment = curve(**OVERLAPPING)
    assert wild(reach, logs + np.log(4) * (segment == 2), segment) == []


def test_a_stated_error_excuses_a_reading():
    reach, logs, segment = curve()
    logs[12] += 0.5
    stated = np.where(np.arange(len(SPACING)) == 12, 0.4, 0.03)
    assert wild(reach, logs, segment, np.full(len(SPACING), 0.03)) == [12]
    assert wild(reach, logs, segment, stated) == []


def test_order_does_not_matter_however_many_readings():
    reach, logs, segment = curve(spacing=np.geomspace(1, 1000, 2000))
    logs[[5, 1500]] += 1
    order = np.random.default_rng(0).permutation(2000)
    assert sorted(order[wild(reach[order], logs[order], segment[order])]) == [5, 1500]


@pytest.mark.parametrize("count", [1, 2, 3, 5])
def test_too_few_readings_to_judge(count):
    reach, logs, segment = (values[:count] for values in curve())
    assert wild(reach, logs, segment) == []
    assert 0.01 < find_blunders(reach, logs, segment).scatter < 0.1
