import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.interpretation.survey.station_edits import field_text, pasted_onto, with_field

STATIONS = [Sounding(f"VES {key}", key=key) for key in (1, 2, 3)]


def test_numbers_keep_their_digits_with_either_decimal_mark():
    placed = with_field(STATIONS[0], "northing", " 1361000,125 ")
    assert field_text(placed, "northing") == "1361000.125"
    assert with_field(placed, "northing", "").station.northing is None


def test_a_block_fills_from_its_corner_and_a_header_is_passed_over():
    block = [["East", "North"], ["10", "20"], ["30", "40,5"]]
    changed, note = pasted_onto(STATIONS, 1, "easting", block)
    assert [(each.key, each.station) for each in changed] == [
        (2, Station(10, 20)),
        (3, Station(30, 40.5)),
    ]
    assert not note


def test_named_rows_find_their_stations_in_any_order():
    block = [["VES 3", "3", "30"], ["Camp", "0", "0"], ["VES 1", "1", "10"]]
    changed, note = pasted_onto(STATIONS, 0, "name", block)
    assert [(each.key, each.station.easting) for each in changed] == [(3, 3), (1, 1)]
    assert "Camp" in str(note)


def test_a_column_of_names_renames_in_order():
    changed, _ = pasted_onto(STATIONS, 0, "name", [["VES 2"], ["VES 1"]])
    assert [(each.key, each.name) for each in changed] == [(1, "VES 2"), (2, "VES 1")]


@pytest.mark.parametrize(
    ("field", "block", "cause"),
    [
        ("easting", [["1"], ["2x"]], "VES 2: the easting must be a number"),
        ("easting", [["1O0"], ["2"]], "VES 1: the easting must be a number"),
        ("easting", [["1"]] * 4, "do not fit"),
        ("date", [["a", "b", "c"]], "room for 2"),
        ("name", [["VES 1", "1"], ["VES 1", "2"]], "twice"),
        ("name", [[""]], "needs a name"),
    ],
)
def test_refusals(field, block, cause):
    with pytest.raises(InputError, match=cause):
        pasted_onto(STATIONS, 0, field, block)
