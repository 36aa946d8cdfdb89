import shutil
from pathlib import Path

import pytest

from support.command_line import SPACING, soundings_of, stratohm, write_curve
from support.paths import DATA


def test_readings_keep_their_order_and_rows_with_nothing_measured_are_left_out():
    Path("a.csv").write_text("AB/2,MN/2,Rhoa\n4,1,40\n2,1,50\n6,1,\n8,9,30\n10,1,20\n")
    (sounding,) = soundings_of("read", "a.csv")
    assert sounding["array"] == "schlumberger"
    assert sounding["spacing"] == sounding["ab2"] == [4, 2, 8, 10]
    assert sounding["mn2"] == [1, 1, 9, 1]
    assert sounding["rhoa"] == [40, 50, 30, 20]
    assert sounding["used"] == [True, True, False, True]
    assert sounding["azimuth"] is None
    assert any("MN/2 must be less than AB/2" in warning for warning in sounding["warnings"])
    assert "resistivity" not in sounding


def test_a_project_gives_its_models_and_null_for_what_is_no_number():
    ordinary, square, wenner, one_sided, empty = soundings_of("read", DATA / "project-v1.h5")
    assert (ordinary["resistivity"], ordinary["thickness"]) == ([120, 35, 900], [2.5, 11])
    assert ordinary["shift"] == [1.08, 1.08, 1.08, 1, 1, 1, 1]
    assert ordinary["used"] == [True, False, True, True, True, False, False]
    assert (ordinary["rhoa"][6], ordinary["computed"][5]) == (None, None)
    assert (square["name"], square["azimuth"]) == ("测点3", [-3.5, 41.5, 86.5, 131.5])
    assert len(square["tensors"]) == 2
    assert (wenner["spacing"], wenner["ab2"]) == ([1, 2, 4], [1.5, 3, 6])
    assert (one_sided["mn2"], "ab2" in one_sided) == ([1, 1], False)
    assert empty["rhoa"] == []


def test_the_table_for_people():
    run = stratohm("read", DATA / "project-v1.h5")
    rows = [line.split() for line in run.out.splitlines()]
    assert (run.status, run.err) == (0, "")
    assert "VES 1/2: Schlumberger, 7 readings, 4 in use" in run.out
    assert ["3", "10", "0.5", "47.3", "5"] in rows
    assert ["2", "35", "11", "13.5", "Argile", "sableuse"] in rows
    assert "Text with \\x00" in run.out


def test_a_flag_settles_how_a_file_is_read():
    (sounding,) = soundings_of("read", write_curve("a.csv"), "--length-unit", "ft")
    assert sounding["spacing"] == pytest.approx(0.3048 * SPACING)
    assert "parsec" in stratohm("read", "a.csv", "--length-unit", "parsec").complaint(status=2)


@pytest.mark.parametrize(
    ("name", "contents", "cause"),
    [
        ("missing.csv", None, ""),
        ("two\nlines.csv", None, ""),
        ("empty.csv", b"", "empty"),
        ("prose.txt", b"Dear colleague,\nthe readings follow next week.\n", ""),
        ("noise.dat", bytes(range(256)) * 9, ""),
        ("cut.h5", (DATA / "project-v1.h5").read_bytes()[:9000], "cut off"),
        ("blank.h5", bytes(9000), "not a Stratohm project"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refused_file_gets_one_line_and_the_others_are_still_read(name, contents, cause):
    if contents is not None:
        Path(name).write_bytes(contents)
    run = stratohm("read", write_curve("b.csv"), name, "--json", write_curve("a.csv"))
    assert name.replace("\n", "\\n") in run.complaint()
    assert cause in run.complaint()
    assert [sounding["name"] for sounding in run.soundings] == ["b", "a"]


def test_with_nothing_read_the_json_is_still_whole():
    Path("folder").mkdir()
    run = stratohm("read", "folder", "--json")
    assert "folder" in run.complaint()
    assert run.soundings == []


def test_files_are_told_apart_by_their_contents():
    shutil.copy(DATA / "project-v1.h5", "project.csv")
    assert len(soundings_of("read", "project.csv", write_curve("table.h5"))) == 6
