import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.borehole import read_borehole
from support.sheets import write_workbook

LOG = [(0, 2.5, "Topsoil"), (2.5, 12, "Sandy clay"), (12, 30, "Granite")]


def rows(template, scale=1):
    return "".join(
        template.format(a / scale, b / scale, c, (b - a) / scale) + "\n" for a, b, c in LOG
    )


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "BH 7.csv").write_bytes(text.encode(encoding))
    return read_borehole(tmp_path / "BH 7.csv")


@pytest.mark.parametrize(
    "text",
    [
        "From,To,Lithology\n" + rows("{0},{1},{2}"),
        "Drilling log\n\nDepth (m),Description\n" + rows("{1},{2}") + "\nWater struck at 14 m\n",
        "Depth,Lithology\n" + rows("{0},{2}") + "30,\n",
        "Depth (m),Formation\n" + rows("{0} - {1},{2}"),
        "Lithology\tThickness\n" + rows("{2}\t{3}"),
        "Top (ft),Base (ft),Rock\n" + rows("{0},{1},{2}", 0.3048),
        "Depth (ft),,Lithology\nFrom,To,\n" + rows("{0},{1},{2}", 0.3048),
        "Top,Bottom,Lithology\nft,ft,\n" + rows("{0},{1},{2}", 0.3048),
        "Top elevation,Top,Base,Soil\n" + rows("99,{0},{1},{2}"),
        "De (m);À (m);Lithologie\n" + rows("{0};{1};{2}").replace(".", ","),
        "От, м;До, м;Мощность, м;Порода\n" + rows("{0};{1};{3};{2}"),
        "层底深度(m),岩性\n" + rows("{1},{2}"),
        "Kedalaman (m),Litologi\n" + rows("{0}-{1},{2}"),
        "From To Lithology\n" + rows("{0} {1} {2}"),
        rows("{0} {1} {2}"),
        rows("{0},{1},{2}"),
        rows("{1};{2}"),
    ],
)
def test_a_log_in_any_usual_form(tmp_path, text):
    log = read(tmp_path, text)
    assert log.name == "BH 7"
    assert [(round(i.top, 6), round(i.base, 6), i.lithology) for i in log.intervals] == LOG


def test_a_workbook_with_the_name_in_a_column(tmp_path):
    sheets = {"Cover": "Report", "Log": "Borehole,From,To,Lithology\n" + rows("F2,{0},{1},{2}")}
    log = read_borehole(write_workbook(tmp_path / "log.xlsx", sheets))
    assert (log.name, len(log.intervals)) == ("F2", 3)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("From,To,Lithology\n0,5,a\n4,9,b\n", "row 3 starts at 4 m"),
        ("From,To,Lithology\n0,5,a\n9,5,b\n", "row 3 runs from 9 to 5 m"),
        ("Depth,Lithology\n2,a\n1O,b\n20,c\n", "row 3 has no depth"),
        ("Top,Lithology\n0,a\n5,b\n", "row 3 has no depth for its base"),
        ("Well,To,Lithology\nA,5,a\nB,9,b\n", "2 boreholes"),
        ("AB/2,rhoa\n1,100\n2,90\n", "no table of depths"),
    ],
)
def test_refusals(tmp_path, text, cause):
    with pytest.raises(InputError, match=f"BH 7.csv: .*{cause}"):
        read(tmp_path, text)
