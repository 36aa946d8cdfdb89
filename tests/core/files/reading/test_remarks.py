"""Remarks go into the window, the project and the report, so only the command line adds flags."""

import pickle

from stratohm.app.cli.listing import with_flag
from stratohm.core.data.project import Project
from stratohm.core.files.project.store import load_project, save_project
from stratohm.core.files.reading.reader import read_data_file
from support.sheets import lines, read_one, write_workbook

VAGUE = "AB,MN,Res,Error,Other\n" + lines("{2*s},{2*b},{rho},3,{i}")


def test_remarks_name_no_flags_but_the_command_line_can():
    remarks = pickle.loads(pickle.dumps(read_one(VAGUE).remarks))
    assert "MN was taken as the whole length, and halved." in map(str, remarks)
    assert not any("--" in str(remark) for remark in remarks)
    assert "MN was taken as the whole length, and halved (--mn)." in map(with_flag, remarks)


def test_a_sheet_that_was_passed_over_is_named_without_flags(tmp_path):
    sheets = {"VES 1": VAGUE, "Costs": "year,cost\n2019,5\n2020,7\n"}
    [sounding] = read_data_file(write_workbook(tmp_path / "book.xlsx", sheets))
    assert str(sounding.remarks[0]) == (
        "Nothing was read from sheet “Costs”, the table from row 1: no column is headed as a "
        "spacing."
    )


def test_a_project_keeps_the_sentences(tmp_path):
    sounding = read_one(VAGUE)
    save_project(Project().adding([sounding]), tmp_path / "a.h5")
    assert load_project(tmp_path / "a.h5").soundings[0].remarks == sounding.remarks
