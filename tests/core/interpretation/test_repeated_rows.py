"""A row written twice is no new evidence, in any kind of fit."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.model import Model
from stratohm.core.data.readings import Column
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.appraisal.verdict import appraise
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from stratohm.core.interpretation.layered.automatic import METHODS, interpret
from support.azimuthal_surveys import COVERED, isotropic, survey
from support.simulated_curves import OVERLAPPING, SPACING, random_model, simulated, sounding_of

ORDERS = {
    "each row twice": lambda count: np.repeat(np.arange(count), 2),
    "the whole sheet again": lambda count: np.tile(np.arange(count), 2),
    "some rows thrice": lambda count: np.r_[np.arange(count), 3, 3, 11, 11],
}


def rewritten(sounding, rows):
    readings = sounding.readings
    copied = replace(readings, cells=readings.cells[rows], enabled=readings.enabled[rows])
    return replace(sounding, readings=copied)


def values(model):
    return pytest.approx([*model.resistivity, *model.thickness], rel=1e-6)


@pytest.mark.parametrize("order", ORDERS)
@pytest.mark.parametrize("options", [{"mn2": SPACING / 10}, OVERLAPPING | {"error": 5.0}])
def test_the_layers_and_their_ranges_are_unchanged(order, options):
    once = simulated(random_model(4, np.random.default_rng(2)), 0.06, **options)
    twice = rewritten(once, ORDERS[order](len(once.readings)))
    for method in METHODS:
        model = interpret(twice, method=method).model
        assert [*model.resistivity, *model.thickness] == values(
            interpret(once, method=method).model
        )
    model = interpret(once).model
    assert model_ranges(twice, model).depth == pytest.approx(model_ranges(once, model).depth)
    noise = appraise(once, model).noise_percent
    assert appraise(twice, model).noise_percent == pytest.approx(noise)


@pytest.mark.parametrize("ground", [COVERED, isotropic(COVERED)])
@pytest.mark.parametrize("turn", [0, 180])
def test_a_survey_finds_the_same_when_its_lines_are_copied(ground, turn):
    once = survey(ground, noise=4)
    twice = rewritten(once, np.tile(np.arange(72), 2))
    cells = twice.readings.cells.copy()
    cells[72:, Column.AZIMUTH] += turn
    first = interpret_azimuthal(once)
    second = interpret_azimuthal(replace(twice, readings=replace(twice.readings, cells=cells)))
    assert second.chance == pytest.approx(first.chance, rel=1e-4, abs=1e-12)
    assert second.strike_range == pytest.approx(first.strike_range)
    assert second.ellipses[-1].ratio_error == pytest.approx(first.ellipses[-1].ratio_error)


def test_readings_taken_again_count_by_their_mean():
    spacing = np.repeat([1.0, 3, 10, 30], [3, 1, 1, 1])
    sounding = sounding_of([50, 100, 200, 100, 25, 25], spacing, spacing / 10)
    assert interpret(sounding, 1).earth.resistivity == pytest.approx([50])


def test_both_copies_of_a_blunder_are_named():
    truth = Model.from_values([100, 15, 400], [3, 12])
    rhoa = simulated(truth, 0.02).readings.rhoa * np.where(np.arange(25) == 12, 3, 1)
    twice = rewritten(sounding_of(rhoa, mn2=SPACING / 10), np.repeat(np.arange(25), 2))
    assert appraise(twice, truth).suspects == (24, 25)
