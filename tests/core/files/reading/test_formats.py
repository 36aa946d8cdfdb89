"""Encodings, separators, decimal marks, workbooks and IPI2Win."""

import shutil
import zipfile

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Quantity
from stratohm.core.files.reading.options import ReadOptions
from stratohm.core.files.reading.reader import read_data_file
from support.paths import DATA
from support.sheets import RHO, assert_readings, lines, read_one, says

ROWS = lines("{s};{b};{rho}")
IPI2WIN = DATA / "layouts" / "ipi2win.dat"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("name", "header", "encoding"),
    [
        *(("Forêt 1", "Résistivité", each) for each in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le",
                                                        "utf-16-be", "utf-32", "cp1252", "cp850",
                                                        "mac-roman")),
        ("São João", "Resistividade", "cp1252"),
        ("Peña 2", "Ro_a", "cp1252"),
        ("Ключи 3", "Рк, Ом*м", "cp1251"),
        ("Ключи 3", "Сопротивление, Ом*м", "cp866"),
        ("ВЭЗ 3", "Rk", "cp1251"),
        ("Березовка", "Rk", "cp1251"),
        ("测点3", "视电阻率", "gbk"),
        ("王家村", "rho", "gbk"),
        ("A", "ρa (Ω·m)", "gbk"),
        ("A", "ρa (Ω·m)", "cp1253"),
    ],
)  # fmt: skip
def test_encodings_and_line_ends(tmp_path, name, header, encoding, line_end):
    text = f"Station: {name}\nAB/2;MN/2;{header}\n{ROWS}".replace("\n", line_end)
    (tmp_path / "a.dat").write_bytes(text.encode(encoding))
    [sounding] = read_data_file(tmp_path / "a.dat")
    assert_readings(sounding)
    assert sounding.name == name
    assert says(sounding, "encoding") == (not encoding.startswith("utf"))


@pytest.mark.parametrize("separator", [";", "\t", " ", '","'])
@pytest.mark.parametrize("header", ["AB/2;MN/2;rhoa\n", ""])
def test_decimal_commas(separator, header):
    rows = (header + ROWS).replace(".", ",").replace(";", separator).splitlines()
    quote = '"' * ('"' in separator)
    assert_readings(read_one("\n".join(f"{quote}{row}{quote}" for row in rows)))


@pytest.mark.parametrize(
    ("written", "value"),
    [(".55", 0.55), ("1,234.5", 1234.5), ("1 234.5", 1234.5), ("1.2E+03", 1200), ("1,234", 1234),
     ("1.2D+03", 1200), ("'85.6", 85.6), ("１２０", 120)],
)  # fmt: skip
def test_spellings_of_a_number(written, value):
    assert read_one(f"AB/2;MN/2;rhoa\n{ROWS}200;10;{written}").readings.rhoa[-1] == value


def test_one_stray_byte_does_not_spoil_utf8(tmp_path):
    text = f"Estación: Peña 1\nAB/2;MN/2;ρa (Ω·m)\n{ROWS}"
    (tmp_path / "a.csv").write_bytes(text.encode() + b"caf\xe9\n")
    [sounding] = read_data_file(tmp_path / "a.csv")
    assert sounding.name == "Peña 1"
    assert says(sounding, "but for a few bytes")


def test_a_mark_that_could_part_thousands_needs_an_option():
    text = "AB/2\trhoa\n1\t1,234\n2\t1,456\n4\t1,789\n"
    with pytest.raises(InputError, match=r"“1,234” in cell B2 could be 1.234 or 1234.*--decimal"):
        read_one(text)
    assert read_one(text, ReadOptions(decimal=".")).readings.rhoa[0] == 1234
    assert read_one(text, ReadOptions(decimal=",")).readings.rhoa[0] == 1.234


def test_decimal_commas_between_commas_are_refused():
    with pytest.raises(InputError, match=r"row 2.*more cells than the header"):
        read_one(f"AB/2;MN/2;rhoa\n{ROWS}".replace(".", ",").replace(";", ","))


def test_fixed_width_columns_with_blanks():
    text = "AB/2   MN/2    rhoa\n 1.5    0.5   171.6\n   2          161.8\n   3          135.1\n"
    readings = read_one(text).readings
    assert (readings.mn2.tolist(), readings.rhoa[2]) == ([0.5] * 3, 135.1)


def test_ods_is_told_by_its_content(tmp_path):
    def cell(text):
        if text[0].isdigit():
            return f'<table:table-cell office:value-type="float" office:value="{text}"/>'
        words = f"<text:p>{text}</text:p>"
        return f'<table:table-cell office:value-type="string">{words}</table:table-cell>'

    rows = "".join(
        f"<table:table-row>{''.join(map(cell, line.split(';')))}</table:table-row>"
        for line in f"AB/2;MN/2;rhoa\n{ROWS}".splitlines()
    )
    with zipfile.ZipFile(tmp_path / "a.txt", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr(
            "content.xml",
            f'<office:document-content><table:table table:name="SE 4">{rows}</table:table>'
            "</office:document-content>",
        )
    [sounding] = read_data_file(tmp_path / "a.txt")
    assert_readings(sounding)
    assert sounding.name == "SE 4"


@pytest.mark.parametrize("header", ["", "# ab/2\\tmn/2\\trhoa\\terr\\tphia\\terrphi\n"])
def test_ves_with_induced_polarisation(tmp_path, header):
    (tmp_path / "a.ves").write_text(header + lines("{s} {b} {rho} 0.02 {n} 0.5"))
    [sounding] = read_data_file(tmp_path / "a.ves")
    np.testing.assert_allclose(sounding.readings.rhoa, RHO, rtol=1e-5)
    np.testing.assert_allclose(sounding.readings.error, 2)


def changed_ipi2win(tmp_path, suffix, old, new):
    for each in (".dat", ".res"):
        shutil.copy(IPI2WIN.with_suffix(each), tmp_path)
    path = tmp_path / f"ipi2win{suffix}"
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))
    return tmp_path / "ipi2win.dat"


def test_ipi2win_models_and_their_locks(tmp_path):
    model = read_data_file(changed_ipi2win(tmp_path, ".res", "000fix", "010fix"))[0].model
    assert (model.resistivity.tolist(), model.thickness.tolist()) == ([180, 35, 900], [2, 11])
    assert [each.constraint(Quantity.RESISTIVITY).locked for each in model.layers] == [0, 1, 0]


def test_ipi2win_values_may_run_over_lines(tmp_path):
    first = read_data_file(changed_ipi2win(tmp_path, ".dat", "59.1", "59.1\n"))[0]
    assert first.readings == read_data_file(IPI2WIN)[0].readings


def test_a_res_file_of_other_stations_is_reported_and_not_used(tmp_path):
    first = read_data_file(changed_ipi2win(tmp_path, ".res", "P2", "P9"))[0]
    assert first.model is None
    assert says(first, "“P9” stands where “P2” should")


def test_an_unknown_ipi2win_array_is_asked_for(tmp_path):
    path = changed_ipi2win(tmp_path, ".dat", " S {", " W {")
    with pytest.raises(InputError, match=r"the array is given as “W”.*--array"):
        read_data_file(path)
    assert read_data_file(path, ReadOptions(array=Array.WENNER))[0].readings.array == "wenner"


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("  3  0", "  4  0", "before station 4 of 4"),
        ("  3  0", "  3  1", "induced-polarisation"),
        ("  3  0", "  999999  0", "limit of 100,000"),
        ("84.7", "8a.7", "line 7: “8a.7” stands among the values of “P1”"),
        (" 11\n", " 10\n", "line 10: the values of “P2” should number 10, not 11"),
    ],
)
def test_ipi2win_refusals(tmp_path, old, new, cause):
    with pytest.raises(InputError, match=cause):
        read_data_file(changed_ipi2win(tmp_path, ".dat", old, new))
