import pickle

import numpy as np
import pytest

from stratohm.core.data import reading_edits as edits
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.numbers import format_number, parse_number
from stratohm.core.data.reading_checks import reading_sentences, row_problems, steep_rises
from stratohm.core.data.readings import Column, Readings

sheet = Readings.from_columns


@pytest.mark.parametrize(
    ("text", "value"),
    [("0.125", 0.125), ("1,5", 1.5), (" .55", 0.55), ("−2e3", -2000), ("7.", 7)]
    + [(text, None) for text in ("", "1,234.5", "1 000", "nan", "inf", "1e999", "1_0", "٣")],
)
def test_parse_number(text, value):
    assert parse_number(text) == value


def test_format_number():
    texts = [format_number(value) for value in (0.01234, 12.0, 123.4, 45678.9, np.nan)]
    assert texts == ["0.0123", "12", "123", "45679", ""]


@pytest.mark.parametrize(
    ("array", "factor"),
    [
        (Array.SCHLUMBERGER, np.pi * 24),
        (Array.WENNER, 2 * np.pi * 10),
        (Array.SQUARE, 2 * np.pi * 10 / (2 - np.sqrt(2))),
        (Array.POLE_DIPOLE, 2 * np.pi / (1 / 8 - 1 / 12)),
    ],
)
def test_geometric_factors(array, factor):
    readings = sheet(array, spacing=[10], mn2=[2], voltage=[30], current=[20])
    assert readings.rhoa == pytest.approx([1.5 * factor])


def test_a_stored_value_is_used_and_a_disagreement_names_its_row():
    readings = sheet(spacing=[3, 3], mn2=1, resistance=10, rhoa=[126, 130])
    assert readings.rhoa.tolist() == [126, 130]
    (sentence,) = map(str, reading_sentences(readings))
    assert sentence.startswith("Row 2 (AB/2 = 3 m): the stored ρa of 130")


def test_a_row_that_awaits_its_reading_is_not_bad():
    readings = sheet(
        spacing=[3, np.nan, 5, -1], mn2=[1, np.nan, np.nan, 1], resistance=[np.nan, np.nan, 2, 1]
    )
    causes = {row: str(cause) for row, cause in row_problems(readings).items()}
    assert causes == {2: "MN/2 is needed to compute ρa", 3: "AB/2 is negative"}


def test_a_jump_between_segments_is_not_a_steep_rise():
    readings = sheet(spacing=[2, 4, 4, 8, 16], mn2=[1, 1, 2, 2, 2], rhoa=[10, 19, 40, 78, 200])
    assert steep_rises(readings) == [4]


@pytest.mark.parametrize(
    ("spacing", "segments"),
    [
        ([5, 7, 10, 7, 10, 15], [1, 1, 1, 2, 2, 2]),
        ([5, 7, 7, 10, 10, 15], [1, 1, 2, 1, 2, 2]),
        ([5, 7, 7, 10, 15, 15, 20], [1, 1, 2, 2, 2, 3, 3]),
    ],
)
def test_repeated_spacings_mark_segments_where_no_mn_is_written(spacing, segments):
    assert (-sheet(spacing=spacing).segment).tolist() == segments


def test_correcting_v_replaces_a_stored_value_but_typing_a_value_keeps_v():
    readings = sheet(spacing=[3], mn2=1, voltage=99, current=5, rhoa=248.8)
    corrected = edits.with_texts(readings, {(0, Column.VOLTAGE): "10"})
    assert corrected.rhoa == pytest.approx([8 * np.pi])
    overridden = edits.with_texts(corrected, {(0, Column.RHOA): "30"})
    assert (overridden.rhoa[0], overridden.cells[0, Column.VOLTAGE]) == (30, 10)


def test_v_typed_with_no_mn_leaves_the_stored_value():
    readings = sheet(spacing=[3], current=5, rhoa=80)
    assert edits.with_texts(readings, {(0, Column.VOLTAGE): "10"}).rhoa.tolist() == [80]


def test_unreadable_text_and_switches_travel_with_their_rows():
    readings = edits.with_texts(sheet(spacing=[9, 3, 6], rhoa=1), {(0, Column.RHOA): "x"})
    readings = edits.sorted_rows(edits.toggled(readings, [2]))
    readings = edits.without_rows(edits.with_blank_rows(readings, 0, 2), [0, 2])
    assert readings.spacing[1:].tolist() == [6, 9]
    assert readings.enabled.tolist() == [True, False, True]
    assert readings.unreadable == {(2, Column.RHOA): "x"}
    assert pickle.loads(pickle.dumps(readings)) == readings


def test_sorting_keeps_unwritten_segments_apart():
    readings = sheet(spacing=[7, 5, 10, 7, 10, 15], rhoa=[2, 1, 3, 4, 5, 6])
    assert edits.sorted_rows(readings).rhoa.tolist() == [1, 2, 3, 4, 5, 6]


def test_repeating_at_azimuths_keeps_what_was_measured():
    readings = sheet(spacing=[5, 10], mn2=1, rhoa=[80, 90])
    repeated = edits.repeated_at_azimuths(readings, [30, 90, 150])
    assert repeated.azimuth.tolist() == [30, 30, 90, 90, 150, 150]
    assert repeated.used.tolist() == [True, True, False, False, False, False]
    turned = edits.repeated_at_azimuths(repeated, [30, 90, 150], spacing_first=True)
    assert turned.spacing.tolist() == [5, 5, 5, 10, 10, 10]
    assert turned.rhoa[[0, 3]].tolist() == [80, 90]


def test_too_many_rows_are_refused():
    with pytest.raises(InputError, match="at most 10,000 readings"):
        edits.with_texts(sheet(), {(10_000, Column.SPACING): "1"})
