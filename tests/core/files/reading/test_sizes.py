"""Oversized input is refused from its declared sizes or its opening, before it is parsed."""

import io
import zipfile

import pytest
import xlsxwriter

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_SOUNDINGS
from stratohm.core.files.reading.reader import examine_text, read_data_file
from support.sheets import assert_readings, lines, read_one

TABLE = "AB/2,MN/2,rhoa\n" + lines("{s},{b},{rho}")
CELL = "<c><v>1</v></c>"
OVERSIZED = {
    "columns": (lambda: "1," * 500_000, "limit of 20,000 columns"),
    "words": (lambda: "a 1 " * 150_000, "limit of 20,000 columns"),
    "cell": (lambda: TABLE + "x" * 3_000_000, "line 19 has more than the limit of 2,000,000"),
    "lines": (lambda: "1\n" * 7_000_000, "limit of 6,000,000 lines"),
}
REFUSED_BY_OPENING = {
    "nonsense": (lambda: "7,3,9\n" * 500_000, "no column is headed as a spacing"),
    "words": (lambda: TABLE + "dry sand\n" * 500_000, "hardly any readings"),
    "readings": (lambda: "AB/2,rhoa\n" + "5,100\n6,100\n" * 250_000, "limit of 10,000 readings"),
    "soundings": (
        lambda: "AB/2,rhoa\n" + "1,9\n2,9\n4,9\n8,9\n1,7\n2,7\n4,7\n8,7\n" * MAX_SOUNDINGS,
        "limit of 100,000 soundings",
    ),
}


@pytest.mark.parametrize(("make", "cause"), OVERSIZED.values(), ids=OVERSIZED)
def test_oversized_text_never_becomes_a_sheet(make, cause):
    found = examine_text(make(), "big")
    assert cause in str(found.fault)
    assert not found.sheets


@pytest.mark.parametrize(("make", "cause"), REFUSED_BY_OPENING.values(), ids=REFUSED_BY_OPENING)
def test_only_the_opening_of_a_hopeless_text_is_parsed(make, cause):
    found = examine_text(make(), "big")
    assert cause in str(found.fault)
    assert found.sheets[0].grid.height < 12_000
    assert not found.soundings


def test_a_large_text_with_a_good_opening_is_read_whole():
    curve = "".join(f"@,{spacing},100\n" for spacing in range(1, 1001))
    text = "Station,AB/2,rhoa\n" + "".join(curve.replace("@", f"S{n}") for n in range(60))
    soundings = examine_text(text, "big").accepted()
    assert [len(each.readings) for each in soundings] == [1000] * 60


def test_a_spreadsheets_padding_counts_for_nothing():
    assert_readings(read_one(TABLE + ",,\n" * 7_000_000))


def xlsx_parts(rows, text="x"):
    plain = io.BytesIO()
    with xlsxwriter.Workbook(plain) as workbook:
        workbook.add_worksheet().write("A1", "placeholder")
    with zipfile.ZipFile(plain) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts["xl/sharedStrings.xml"] = parts["xl/sharedStrings.xml"].replace("placeholder", text)
    sheet = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    return parts | {"xl/worksheets/sheet1.xml": sheet}


def ods_parts(rows, columns, text):
    return {
        "content.xml": f'<table:table><table:table-row table:number-rows-repeated="{rows}">'
        f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="string">'
        f"<text:p>{text}</text:p></table:table-cell></table:table-row></table:table>"
    }


SWELLING = {
    "cells with no place": (
        lambda: xlsx_parts(f'<row>{CELL * 50}</row><row r="1000000">{CELL}</row>'),
        "row 1,000,000 and column 50",
    ),
    "prefixed tags": (
        lambda: xlsx_parts('<x:row><x:c s="1" r="AX1000000"><x:v>1</x:v></x:c></x:row>'),
        "row 1,000,000 and column 50",
    ),
    "one text in every cell": (
        lambda: xlsx_parts('<row><c t="s"><v>0</v></c></row>' * 10_000, "x" * 30_000),
        "unpacks to 300 MB",
    ),
    "repeated cells": (lambda: ods_parts(1_000_000, 50, "x"), "row 1,000,000 and column 50"),
    "repeated text": (lambda: ods_parts(1000, 10, "x" * 30_000), "unpacks to 30. MB"),
    "repeated spaces": (lambda: ods_parts(1, 1, '<text:s text:c="300000000"/>'), "to 300 MB"),
}


@pytest.mark.parametrize(("make", "cause"), SWELLING.values(), ids=SWELLING)
def test_a_small_workbook_that_would_swell(tmp_path, make, cause):
    with zipfile.ZipFile(tmp_path / "book", "w") as archive:
        for name, content in make().items():
            archive.writestr(name, content)
    with pytest.raises(InputError, match=cause):
        read_data_file(tmp_path / "book")


def test_a_stray_cell_far_below_the_table(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as workbook:
        sheet = workbook.add_worksheet()
        for row, line in enumerate(TABLE.splitlines()):
            sheet.write_row(row, 0, line.split(","))
        sheet.write("C200000", "end")
    [sounding] = read_data_file(tmp_path / "book.xlsx")
    assert_readings(sounding)
