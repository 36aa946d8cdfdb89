from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import with_bounds, with_lock, with_value
from stratohm.core.data.progress import Cancelled
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import (
    apparent_chargeability,
    chargeability_misfit,
    computed_chargeability,
)
from stratohm.core.forward.response import computed_values, misfit
from stratohm.core.interpretation.any_model import follow_any, refit_any
from stratohm.core.interpretation.curve.observations import plain_observations
from stratohm.core.interpretation.findings import findings_for
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.polarisation.fit import joint_ranges
from stratohm.core.interpretation.polarisation.problem import joint_problem

WORKED = Model.from_values([100, 20, 500], [2, 10]).with_chargeability([5, 50, 10])
SPACING = np.geomspace(1, 400, 24)
M = Quantity.CHARGEABILITY


def measured(model, noise=0.0, seed=0, unit=ChargeabilityUnit.MV_PER_V, array=Array.SCHLUMBERGER):
    layout = replace(Readings.from_columns(array, spacing=SPACING), chargeability_unit=unit)
    cells, errors = layout.cells.copy(), np.random.default_rng(seed).normal(0, noise, (2, 24))
    cells[:, Column.RHOA] = computed_values(model, layout) * np.exp(errors[0])
    cells[:, Column.CHARGEABILITY] = computed_chargeability(model, layout) * (1 + errors[1])
    return Sounding("IP", replace(layout, cells=cells))


def values(model):
    return [*model.resistivity, *model.thickness, *model.chargeability]


@pytest.mark.parametrize(
    ("unit", "expected"),
    [("mV/V", [5.33, 45.51, 45.02, 39.07]), ("ms", [5.31, 45.43, 45.02, 39.07])],
)
def test_the_worked_values_exact_and_linear(unit, expected):
    layout = Readings.from_columns(spacing=[1, 10, 30, 100])
    found = apparent_chargeability(WORKED, layout, ChargeabilityUnit(unit))
    assert found == pytest.approx(expected, abs=0.006)


def test_two_layers_against_the_series_of_images():
    a, n = np.array([1, 5, 15, 50.0]), np.arange(1, 4000)[:, None]

    def wenner(upper, lower):
        k, u = (lower - upper) / (lower + upper), 2 * n * 6 / a
        return upper * (1 + 4 * (k**n * ((1 + u**2) ** -0.5 - (4 + u**2) ** -0.5)).sum(axis=0))

    model = Model.from_values([300, 40], [6]).with_chargeability([20, 300])
    found = computed_chargeability(model, Readings.from_columns(Array.WENNER, spacing=a))
    expected = 1000 * (1 - wenner(300, 40) / wenner(300 / 0.98, 40 / 0.7))
    assert found == pytest.approx(expected, rel=1e-4)


def test_the_derivatives_are_those_of_the_response():
    problem = joint_problem(plain_observations(measured(WORKED, 0.02)), WORKED, WORKED)
    response, at = problem.misfit.response, problem.parameters.values_of(WORKED)
    steps = 1e-5 * np.eye(len(at))
    slopes = (response.residuals(at + steps) - response.residuals(at - steps)) / 2e-5
    rows = response.linearised(at[None])[:, 0]
    assert rows[:-1] == pytest.approx(slopes, abs=1e-6)
    assert rows[-1] == pytest.approx(response.residuals(at[None])[0], abs=1e-9)


@pytest.mark.parametrize(
    ("resistivity", "thickness", "chargeability", "unit", "array"),
    [
        ([100, 20, 500], [2, 10], [5, 50, 10], "mV/V", "schlumberger"),
        ([50, 600, 30], [3, 15], [8, 1, 20], "%", "wenner"),
        ([20, 100, 900], [4, 25], [300, 12, 80], "ms", "dipole-dipole"),
        ([800, 120, 10], [2, 20], [2, 25, 6], "mrad", "pole-pole"),
    ],
)
def test_exact_curves_are_recovered(resistivity, thickness, chargeability, unit, array):
    truth = Model.from_values(resistivity, thickness).with_chargeability(chargeability)
    found = interpret(measured(truth, unit=ChargeabilityUnit(unit), array=Array(array))).model
    assert values(found) == pytest.approx(values(truth), rel=0.01)


def test_a_boundary_that_only_chargeability_shows_is_found():
    truth = Model.from_values([300, 50, 50], [2, 14]).with_chargeability([4, 45, 5])
    sounding = measured(truth, 0.02)
    found = interpret(sounding).model
    known = findings_for(("ground", "chargeabilities"), replace(sounding, model=found))
    ranges = known.ranges(found)
    assert (ranges.probability_text(1), ranges.is_doubtful(1)) == ("IP", False)
    assert 12 < ranges.of(1, Quantity.DEPTH).low < 16 < ranges.of(1, Quantity.DEPTH).high < 22
    assert found.depth == pytest.approx([2, 16], rel=0.15)
    assert found.chargeability == pytest.approx([4, 45, 5], rel=0.2)


def test_noise_alone_adds_no_layer():
    counts = [len(interpret(measured(WORKED, 0.04, seed)).model.layers) for seed in range(10)]
    assert counts.count(3) >= 9


def test_negative_and_missing_readings_are_fitted():
    truth = Model.from_values([30, 900, 10], [2, 6]).with_chargeability([80, 0, 0])
    readings = measured(truth).readings
    cells = readings.cells.copy()
    cells[::3, Column.CHARGEABILITY] = np.nan
    assert np.nanmin(cells[:, Column.CHARGEABILITY]) < 0
    sounding = Sounding("IP", replace(readings, cells=cells))
    found = interpret(sounding, 3).model
    assert chargeability_misfit(found, readings) < 0.05
    assert found.chargeability[0] == pytest.approx(80, rel=0.01)


def test_useless_chargeability_does_not_spoil_the_resistivity():
    readings = measured(WORKED, 0.01).readings
    cells = readings.cells.copy()
    cells[:, Column.CHARGEABILITY] = np.random.default_rng(1).normal(5, 40, len(cells))
    found = interpret(Sounding("IP", replace(readings, cells=cells))).model
    assert (len(found.layers), misfit(found, readings) < 1.2) == (3, True)


def test_locks_and_bounds_hold_in_every_fit():
    model = with_bounds(with_lock(with_value(WORKED, 1, M, 41.7), 1, M, True), 2, M, 20, 30)
    sounding = replace(measured(WORKED, 0.01), model=model)
    for fitted in (
        refit_any(sounding, model),
        follow_any(sounding, model, WORKED),
        interpret(sounding).model,
    ):
        assert fitted.chargeability[1] == 41.7
        assert 20 <= fitted.chargeability[2] <= 30


@pytest.mark.parametrize("method", ["koefoed", "smooth"])
def test_other_methods_give_their_layers_a_chargeability(method):
    sounding = measured(WORKED, 0.01)
    assert chargeability_misfit(interpret(sounding, method=method).model, sounding.readings) < 3


def test_the_ranges_hold_the_truth_about_nine_times_in_ten():
    held, widths = [], []
    for seed in range(20):
        sounding = measured(WORKED, 0.03, seed)
        ranges = joint_ranges(sounding, refit_any(sounding, WORKED)).chargeability
        held += [r.low <= m <= r.high for r, m in zip(ranges, WORKED.chargeability, strict=True)]
        widths.append(ranges[1].high - ranges[1].low)
    assert 0.8 <= np.mean(held) < 1
    assert np.median(widths) < 10


def test_progress_rises_to_one_and_a_refit_can_be_cancelled():
    sounding, seen = measured(WORKED, 0.03), []
    interpret(sounding, progress=seen.append)
    assert seen == sorted(seen)
    assert any(0.5 < fraction < 1 for fraction in seen)

    def cancel(_):
        raise Cancelled

    with pytest.raises(Cancelled):
        refit_any(sounding, WORKED, cancel)
