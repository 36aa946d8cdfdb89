"""The synthetic layouts in tests/data/layouts, and the public field files."""

import csv
import json

import numpy as np
import pytest

from stratohm.app.cli.records import sounding_record
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.data.sounding import Station
from stratohm.core.files.reading.reader import read_data_file
from support.paths import DATA, field_files

LAYOUTS = DATA / "layouts"
EXPECTED = {
    (listing.parent / name).relative_to(LAYOUTS).as_posix(): expected
    for listing in sorted(LAYOUTS.rglob("expected.json"))
    for name, expected in json.loads(listing.read_text("utf-8")).items()
}
REFUSALS = {
    "line": "multi-electrode imaging line",
    "SONET.STT": "spacings only; open the .EXP",
    ".MOD": "model only; open the .EXP",
    "saved-models": "layered models",
    "blank-form": "electrode distances but no readings",
    "electrode-heights": "positions or heights along a line",
    "unknown-headers": "What do they hold.*--columns",
    "full-mn-no-header": "MN/2 or the whole MN.*--mn half.*--mn full",
}
REFUSED = {name: cause for name in EXPECTED for part, cause in REFUSALS.items() if part in name}


@pytest.mark.parametrize("name", [name for name in EXPECTED if name not in REFUSED])
def test_layout_reads_as_expected_with_no_options(name):
    listed = EXPECTED[name] if isinstance(EXPECTED[name], dict) else {"soundings": EXPECTED[name]}
    soundings = read_data_file(LAYOUTS / name)
    for sounding, expected in zip(soundings, listed["soundings"], strict=True):
        record = sounding_record(sounding)
        assert listed.get("warns_of", "") in " ".join(record["warnings"])
        assert record["used"].sum() == len(record["used"]) - ("geoves" in name)  # It has one off.
        for key, wanted in expected.items():
            if wanted is None or isinstance(wanted, str):
                assert record[key] == wanted, key
            else:
                np.testing.assert_allclose(record[key], wanted, rtol=1e-3, err_msg=key)


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_no_sounding_is_refused_by_name_and_with_no_advice_to_force_it(name):
    assert "refused" in EXPECTED[name] or EXPECTED[name]["may_ask"]
    with pytest.raises(InputError, match=REFUSED[name]) as refusal:
        read_data_file(LAYOUTS / name)
    assert (" --" in str(refusal.value)) == ("--" in REFUSED[name])


def test_positions_come_from_columns_and_from_captions():
    assert read_data_file(LAYOUTS / "stations.csv")[1].station == Station(100, 0, 78)
    second = read_data_file(LAYOUTS / "sheet-per-sounding.xlsx")[1]
    assert second.station == Station(410360, 877100, 54)


def test_a_traverse_sheet_is_passed_over_with_a_remark_and_gives_no_positions():
    first = read_data_file(LAYOUTS / "field-sheet.xlsx")[0]
    assert first.station == Station()
    assert any("TRAINE" in str(remark) for remark in first.remarks)


def test_ves_errors_are_fractions():
    assert read_data_file(LAYOUTS / "no-header.ves")[0].readings.error == pytest.approx(3)


@pytest.mark.parametrize("path", field_files(".csv"), ids=lambda path: path.name)
def test_field_csv_keeps_every_number(path):
    header, *rows = csv.reader(path.read_text("utf-8-sig").splitlines())
    table = np.array(rows, dtype=float)
    stored = table[:, 2:] if "SE1" in header else table[:, -1:]
    for sounding, rhoa in zip(read_data_file(path), stored.T, strict=True):
        np.testing.assert_allclose(sounding.readings.ab2, table[:, 0], rtol=1e-12)
        np.testing.assert_allclose(sounding.readings.mn2, table[:, 1], rtol=1e-12)
        np.testing.assert_array_equal(sounding.readings.rhoa, rhoa)
        assert (sounding.readings.array is Array.WENNER) == ("San_Location" in path.name)
        if path.stem.endswith("locations_1"):
            assert sum("K·V/I" in str(each) for each in reading_sentences(sounding.readings)) == 1


@pytest.mark.parametrize("path", field_files(".xlsx"), ids=lambda path: path.name)
def test_field_workbook_leaves_out_its_unmeasured_rows(path):
    import openpyxl

    sheet = openpyxl.load_workbook(path, data_only=True).active
    rows = [row for row in sheet.iter_rows(values_only=True) if isinstance(row[7], int | float)]
    table = np.array([row[:8] for row in rows], dtype=float)
    [sounding] = read_data_file(path)
    readings = sounding.readings
    np.testing.assert_allclose(
        np.c_[readings.ab2, readings.mn2, readings.rhoa], table[:, [0, 1, 7]]
    )
    np.testing.assert_allclose(readings.geometric_factor * readings.resistance, table[:, 7], 1e-4)
