from pathlib import Path

import numpy as np
import pytest

from stratohm.core import Earth, Spread, apparent_resistivity, read_soundings
from support.command_line import soundings_of, stratohm

AB2 = np.array([1, 2, 3, 5, 7, 10, 15, 10, 15, 20, 30, 50, 70, 100])
MN2 = np.repeat([0.25, 1], 7)
RHOA = apparent_resistivity(Earth([100, 20], [6]), Spread.schlumberger(AB2, MN2))
RHOA[:7] *= 1.2
MEASURED = np.sqrt(RHOA[5] * RHOA[6] / RHOA[7] / RHOA[8])


@pytest.fixture(autouse=True)
def sheets(tmp_path):
    for name, header, columns in (
        ("a.csv", "AB/2,MN/2,Rhoa", (AB2, MN2, RHOA)),
        ("no-mn.csv", "AB/2,Rhoa", (AB2, RHOA)),
    ):
        rows = (",".join(map(str, row)) for row in zip(*columns, strict=True))
        Path(name).write_text("\n".join([header, *rows]))


@pytest.mark.parametrize(
    ("words", "first", "second"),
    [
        ("a.csv --shifts overlaps", MEASURED, 1),
        ("a.csv --shifts overlaps --fixed-segment shortest", 1, 1 / MEASURED),
        ("a.csv --shifts overlaps --fixed-segment 0.25", 1, 1 / MEASURED),
        ("no-mn.csv --shifts overlaps --fixed-segment 1", 1, 1 / MEASURED),
        ("no-mn.csv --shifts overlaps --fixed-segment longest", MEASURED, 1),
        ("a.csv --shifts fitted --fixed-segment shortest", 1, 1 / 1.2),
        ("a.csv --shifts none", 1, 1),
    ],
)
def test_the_shifts_that_are_asked_for(words, first, second):
    (record,) = soundings_of("interpret", "--layers", 2, *words.split())
    assert record["shift"] == pytest.approx(np.repeat([first, second], 7), rel=1e-3)


def test_a_project_keeps_the_choice_until_a_flag_overrules_it():
    stratohm("interpret", "a.csv", "--shifts", "overlaps", "--fixed-segment", 0.25, "-o", "p.h5")
    assert read_soundings("p.h5")[0].settings.fixed_segment == 0.25
    assert soundings_of("interpret", "p.h5")[0]["shift"][-1] == pytest.approx(1 / MEASURED)
    (record,) = soundings_of("interpret", "p.h5", "--fixed-segment", "longest")
    assert record["shift"][0] == pytest.approx(MEASURED)


def test_a_segment_that_is_not_there_is_warned_of():
    (record,) = soundings_of("interpret", "a.csv", "--fixed-segment", 4)
    assert any("“MN/2 = 1 m” stays put instead" in each for each in record["warnings"])
