"""What is ambiguous or too large is refused with its cause, and flags settle the ambiguous."""

import argparse
import zipfile

import numpy as np
import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from stratohm.app.cli.read_flags import add_read_flags, read_options
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES, MAX_READINGS
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.files.reading.borehole import read_borehole
from stratohm.core.files.reading.reader import read_data_file
from support.paths import DATA
from support.sheets import (
    AB2,
    MN2,
    RHO,
    assert_readings,
    lines,
    read_one,
    read_pasted,
    wenner_lines,
)

SAMPLES = [path.read_bytes() for path in sorted((DATA / "layouts").glob("*.*"))]
seeded = settings(
    derandomize=True, database=None, deadline=None, max_examples=200,
    suppress_health_check=list(HealthCheck),
)  # fmt: skip


def flags(text):
    parser = argparse.ArgumentParser()
    add_read_flags(parser)
    return read_options(parser.parse_args(text.split()))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Dear Ama,\nthe readings follow tomorrow.", "no table of numbers"),
        ('{"ab2": [1, 2, 4], "rhoa": [5, 6, 7]}', "a document"),
        ("year,sales\n2019,5\n2020,7\n2021,6\n", "row 1: no column is headed as a spacing"),
        ("Distance,Rho\n" + lines("{10*n},{rho}"), "no column is headed as a spacing"),
        ("Layer,Resistivity,Thickness\n1,180,2\n2,35,11\n3,900,40\n", "layered models"),
        ("AB/2,MN/2,K\n" + lines("{s},{b},{k}"), "no column holds apparent resistivity"),
        ("AB/2,MN/2,rhoa\n" + lines("{s},{b},"), "no readings"),
        ("AB/2,V,I\n" + lines("{s},{v},{i}"), "no MN or K.*--array"),
        ("AB/2,MN/2,V\n" + lines("{s},{b},{v}"), "no current"),
        (lines("{s},{b},{v},{i}"), "meaning of column C and column D.*--columns"),
        (
            "Dipole-dipole\na,rho\n" + wenner_lines("{a},{rho}"),
            "dipole–dipole, but nothing gives the length",
        ),
        ("a,n,rho\n5,1,80\n5,2,70\n5,3,75\n5,4,90\n", "--array dipole-dipole"),
        ("A,B,M,N,rho\n" + lines("{n},{n+3},{n+1},{n+2},{rho}"), "not a sounding"),
        ("AB/2,MN/2,V,Unit,I\n" + lines("{s},{b},{v},dB,{i}"), "“dB” in row 2 is not a unit"),
    ],
)
def test_refusals_name_the_place_and_the_cause(text, cause):
    with pytest.raises(InputError, match=f"^Pasted: .*{cause}"):
        read_pasted(text)


@pytest.mark.parametrize(
    ("text", "given_flags"),
    [
        (lines("{s},{b},{v},{i}"), "--columns ab2,mn2,voltage,current"),
        (lines("{s},{b},{v/1000},{i}"), "--columns 3=voltage:V,D=current"),
        (lines("{s},{b},{rho2},{rho}"), "--columns ,,ignore,rhoa"),
        ("Depth,Tiefe,Resistivity\n" + lines("{s},{b},{rho}"), "--columns ab2,mn2"),
        ("AB/2,MN,rhoa\n" + lines("{s},{b},{rho}"), "--mn half"),
        ("AB,MN,rhoa\n" + lines("{s},{b},{rho}"), "--mn half --ab half"),
        (lines("{s/.3048},{b/.3048},{rho}"), "--length-unit ft"),
        (lines("{s}:{b}:{rho}"), "--separator :"),
        ("AB/2,MN/2,A,B\n" + lines("{s},{b},{rho*.5},{rho*1.5}"), "--like-columns repeats"),
        ("AB/2,MN/2,Rho,Other\n" + lines("{s},{b},{rho2},{rho}"), "--columns C=ignore,D=rhoa"),
    ],
)
def test_flags_settle_it(text, given_flags):
    assert_readings(read_one(text, flags(given_flags)))


def test_the_array_and_like_columns_can_be_chosen():
    readings = read_one(lines("{s},{rho}"), flags("--array wenner")).readings
    np.testing.assert_allclose(readings.ab2, 1.5 * AB2)
    text = "AB/2,MN/2,10,70\n" + lines("{s},{b},{rho},{rho}")
    turned = read_one(text, flags("--like-columns azimuths"))
    assert_readings(turned, "schlumberger", *np.tile([AB2, MN2, RHO], 2), np.repeat([10, 70], 17))


def test_one_sheet_can_be_chosen():
    path = DATA / "layouts" / "sheet-per-sounding.xlsx"
    assert [each.name for each in read_data_file(path, flags("--sheet 2"))] == ["VES 3"]
    with pytest.raises(InputError, match="no sheet “x”, only “VES 1” and “VES 3”"):
        read_data_file(path, flags("--sheet x"))


@pytest.mark.parametrize(
    "bad", ["--columns ab3", "--columns ab2:mV", "--encoding none", "--length-unit V"]
)
def test_a_wrong_flag_is_refused(bad):
    with pytest.raises(InputError, match="is not a"):
        flags(bad)


def test_a_column_that_the_table_lacks_is_refused():
    with pytest.raises(InputError, match="column H"):
        read_pasted(lines("{s},{b},{rho}"), flags("--columns H=error"))


def test_missing_and_empty_files_and_folders(tmp_path):
    (tmp_path / "empty").touch()
    for name, cause in (("none", "no such file"), ("empty", "it is empty"), ("", "a folder")):
        with pytest.raises(InputError, match=cause):
            read_data_file(tmp_path / name)


def test_limits(tmp_path):
    with (tmp_path / "big.csv").open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    with (
        zipfile.ZipFile(
            tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1
        ) as zipped,
        zipped.open("xl/worksheets/sheet1.xml", "w") as part,
    ):
        for _ in range(201):
            part.write(bytes(1_000_000))
    with xlsxwriter.Workbook(tmp_path / "far.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", 1)
        sheet.write("XFD1048576", 1)
    rows = "".join(f"{n + 1},100\n" for n in range(MAX_READINGS + 1))
    (tmp_path / "long.csv").write_text(f"AB/2,rhoa\n{rows}")
    for name, cause in (
        ("big.csv", "limit of 200 MB"),
        ("packed.xlsx", "unpacks to 201 MB"),
        ("far.xlsx", "row 1,048,576"),
        ("long.csv", "limit of 10,000 readings"),
    ):
        with pytest.raises(InputError, match=cause):
            read_data_file(tmp_path / name)


def reads_or_refuses(path, data):
    path.write_bytes(data)
    for read in (read_data_file, read_borehole):
        try:
            found = read(path)
        except InputError as error:
            found = str(error)
        if isinstance(found, str):
            assert found.startswith(f"{path}: ")
            assert "\n" not in found
        elif read is read_data_file:
            assert found
            for sounding in found:
                assert not np.isinf(sounding.readings.cells).any()
                assert all(str(each).endswith(".") for each in reading_sentences(sounding.readings))


@seeded
@given(st.binary(max_size=300))
def test_any_bytes(tmp_path, data):
    reads_or_refuses(tmp_path / "any", data)


@seeded
@given(
    st.sampled_from(SAMPLES),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 30), st.binary(max_size=3)), max_size=4),
)
def test_any_damage_to_a_good_file(tmp_path, data, edits):
    for share, length, new in edits:
        place = int(share * len(data))
        data = data[:place] + new + data[place + length :]
    reads_or_refuses(tmp_path / "damaged.ves", data)


WORDS = [
    "AB/2",
    "MN/2",
    "MN",
    "AB",
    "a",
    "n",
    "K",
    "V",
    "I",
    "R",
    "R1",
    "R2",
    "rhoa",
    "Res",
    "Station",
    "VES 1",
    "X",
    "Y",
    "Azimuth",
    "45°",
    "N-S",
    "Error",
    "Unit",
    "mV",
    "ft",
    "m",
    "A",
    "B",
    "M",
    "N",
    "Layer",
    "Mean",
    "MN/2=5",
    "a=2",
    "Wenner",
    "Sounding index",
    "Array",
    "In use",
    "Depth",
    "From",
    "To",
    "Lithology",
    "2-5",
]
NUMBERS = [
    "",
    "",
    "0",
    "1",
    "2",
    "3",
    "5",
    "10",
    "45",
    "90",
    "0.5",
    "-1",
    "1,234",
    "1e308",
    "1e-320",
]


@seeded
@given(
    st.lists(
        st.one_of(
            st.lists(st.sampled_from(cells), min_size=1, max_size=7)
            for cells in (WORDS, NUMBERS, NUMBERS, WORDS + NUMBERS)
        ),
        max_size=12,
    ),
    st.sampled_from(";\t "),
)
def test_any_table_of_known_words(tmp_path, rows, separator):
    reads_or_refuses(tmp_path / "table", "\n".join(map(separator.join, rows)).encode())
