"""Slips planted in synthetic sheets are named on their own rows, and mended."""

from dataclasses import replace

import numpy as np
import pytest

from stratohm.core.data.reading_checks import row_warnings
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.slips import likely_slips
from support.sheets import AB2, MN2, RHO, RHO2, K
from support.simulated_curves import OVERLAPPING, random_model, simulated


def sheet(rhoa=RHO, rows=17):
    current = 100.0 + 5 * np.arange(17)
    noisy = rhoa * np.exp(np.random.default_rng(0).normal(0, 0.03, 17))
    columns = {"spacing": AB2, "mn2": MN2, "voltage": noisy / K * current, "current": current}
    return Readings.from_columns(**{name: each[:rows] for name, each in columns.items()})


def spoilt(readings, rows, column, factor):
    cells = readings.cells.copy()
    cells[rows, column] *= factor
    return replace(readings, cells=cells)


@pytest.mark.parametrize("rhoa", [RHO, RHO2], ids=["H", "K"])
@pytest.mark.parametrize(
    ("rows", "column", "factor", "code"),
    [
        ([3], Column.VOLTAGE, 0.001, "slip.volts"),
        ([0], Column.VOLTAGE, 0.001, "slip.volts"),
        ([0, 1, 2], Column.VOLTAGE, 0.001, "slip.volts"),
        ([14, 15, 16], Column.VOLTAGE, 0.001, "slip.volts"),
        ([9], Column.CURRENT, 0.001, "slip.amperes"),
        ([9], Column.VOLTAGE, 0.1, "slip.decimal"),
        ([4], Column.VOLTAGE, 10, "slip.decimal"),
        ([16], Column.VOLTAGE, 100, "slip.decimal"),
        ([10], Column.CURRENT, 10, "slip.decimal"),
        ([9], Column.SPACING, 10, "slip.decimal"),
        ([6, 7, 8, 9, 10, 11], Column.MN2, 0.25, "slip.mn"),
        ([12, 13, 14, 15, 16], Column.MN2, 0.2, "slip.mn"),
        ([6, 7], Column.MN2, 0.25, "slip.mn"),
    ],
)
def test_a_slip_is_blamed_on_its_row_and_mended(rhoa, rows, column, factor, code):
    right = sheet(rhoa)
    wrong = spoilt(right, rows, column, factor)
    [slip] = likely_slips(wrong)
    assert (slip.rows, slip.cause.code) == (tuple(rows), code)
    assert list(row_warnings(wrong)) == rows[:1]
    np.testing.assert_allclose(slip.mended(wrong).cells, right.cells, rtol=1e-9)


def test_an_unentered_mn_is_seen_on_the_first_row_of_the_overlap():
    [slip] = likely_slips(spoilt(sheet(rows=7), [6], Column.MN2, 0.25))
    assert slip.values == (2,)


def test_a_low_reading_is_blamed_and_not_the_one_that_rises_from_it():
    assert list(row_warnings(spoilt(sheet(), [9], Column.VOLTAGE, 0.4))) == [9]
    assert list(row_warnings(spoilt(sheet(), [9], Column.VOLTAGE, 2.5))) == [9]


def test_honest_noisy_curves_have_no_slips():
    random = np.random.default_rng(1)
    curves = (simulated(random_model(4, random), 0.08, seed, **OVERLAPPING) for seed in range(200))
    assert not any(likely_slips(each.readings) for each in curves)
