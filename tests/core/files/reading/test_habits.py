"""Habits of crews, instruments and spreadsheets that could lead the reader astray."""

import numpy as np
import pytest

from stratohm.core.files.reading.reader import read_data_file
from support.sheets import (
    AB2,
    BOTH,
    HEAD,
    MN2,
    ONE,
    RHO,
    RHO2,
    A,
    across,
    assert_readings,
    lines,
    read_one,
    read_pasted,
    says,
    write_workbook,
)

TURNS = (0, 45, 90, 135)
FOUR = lines("{s},{b},{rho},{rho},{rho},{rho}")
NOTES = ["Date,3 May", "Easting,410200", "Northing,877100", *[","] * 14]


def fixed(text):
    """In right-aligned columns."""
    rows = (line.split(",") for line in text.splitlines())
    return "".join("".join(cell.rjust(24) for cell in row) + "\n" for row in rows)


def only_where_it_changes(values):
    return ["" if now == last else now for last, now in zip([0, *values], values, strict=False)]


def joined(*columns):
    return "".join(",".join(map(str, row)) + "\n" for row in zip(*columns, strict=True))


ONE_SOUNDING = {
    "transmitter voltage": "AB/2,MN/2,Tx voltage (V),V,I\n" + lines("{s},{b},200,{v},{i}"),
    "voltage across AB": "AB/2,MN/2,Vab (V),Iab (mA),Vmn (mV)\n" + lines("{s},{b},200,{i},{v}"),
    "voltage with no current": "AB/2,MN/2,V0,V,I\n" + lines("{s},{b},{n/7},{v},{i}"),
    "K is no kilo": "AB/2,MN/2,ρa = R x K (ohm-m)\n" + ONE,
    "AB/2 as depth": "AB/2 Depth (ft),MN/2 (m),rhoa\n" + lines("{s/.3048},{b},{rho}"),
    "textbook letters": "s (m),a (m),rhoa\n" + lines("{s},{2*b},{rho}"),
    "AO and MO": "AO,MO,rhoa\n" + ONE,
    "AO and K": "AO,MN/2,K,R\n" + lines("{s},{b},{k},{r}"),
    "feet in a caption": "Distances in feet\n" + HEAD + lines("{s/.3048},{b/.3048},{rho}"),
    "scattered repeats": "AB/2,MN/2,R1,R2\n" + lines("{s},{b},{r*1.05},{r*.95}"),
    "repeats beside something else": "AB/2,MN/2,R1,R2,Temp\n" + lines("{s},{b},{r},{r},{i}"),
    "misfits": "AB/2,MN/2,rhoa,Error %\n" + lines("{s},{b},{rho},{n-8}"),
    "formulas never worked out": "AB/2,MN/2,K,V,I,rhoa\n" + lines("{s},{b},0,{v},{i},0"),
    "two pages": HEAD
    + lines("{s},{b},{rho}", slice(9))
    + f"\nPage 2\n{HEAD}"
    + lines("{s},{b},{rho}", slice(9, 17)),
    "copy for a chart": "AB/2,MN/2,rhoa,,AB/2,rhoa\n" + lines("{s},{b},{rho},,{s},{rho}"),
    "AB/2 again": "AB/2,MN/2,V,I,AB/2,rhoa\n" + lines("{s},{b},{v},{i},{s},{rho}"),
    "notes at the left": f"Site,Farm,,{HEAD}" + joined(NOTES, [""] * 17, ONE.splitlines()),
    "whole lines in quotes": "".join(f'"{line}"\n' for line in (HEAD + ONE).splitlines()),
    "fixed widths, MN once": fixed(
        "Sr. No,Spacing AB/2 (m),MN/2 (m),Field data\n"
        + joined(range(1, 18), AB2, only_where_it_changes(MN2), RHO)
    ),
}
TWO_SOUNDINGS = {
    "tabs under spaced names": (
        ("Arranjo 2 de 3\n,,SEV 1,SEV 2\nAB/2,MN/2,ρa,ρa\n" + BOTH).replace(",", "\t"),
        ["SEV 1", "SEV 2"],
    ),
    "fixed widths under names": (
        fixed(",,VES 1,VES 2\nAB/2,MN/2,ρa,ρa\n" + BOTH),
        ["VES 1", "VES 2"],
    ),
    "one formula twice": (",,Kofi,Abena\nAB/2,MN/2,ρa = K·R,ρa = K·R\n" + BOTH, ["Kofi", "Abena"]),
    "beside SP": ("AB/2,MN/2,S1,S2,SP (mV)\n" + lines("{s},{b},{rho},{rho2},{i}"), ["S1", "S2"]),
    "like half lengths": ("AB/2,MN/2,A1,A2\n" + BOTH, ["A1", "A2"]),
    "names last": (
        "AB/2,MN/2,rhoa,Village\n" + lines("{s},{b},{rho},Ho") + lines("{s},{b},{rho2},Wa"),
        ["Ho", "Wa"],
    ),
    "fixed widths, names once": (
        fixed(
            f"Station,{HEAD}VES 1" + lines(",{s},{b},{rho}") + "VES 2" + lines(",{s},{b},{rho2}")
        ),
        ["VES 1", "VES 2"],
    ),
    "header over the spacings": (
        "VES,AB/2 (m)\n" + "".join(map(across, ("", "MN/2", "S1", "S2"), (AB2, MN2, RHO, RHO2))),
        ["S1", "S2"],
    ),
}
AZIMUTHS = {
    "both ends": "AB/2,MN/2,0°-180°,45°-225°,90°-270°,135°-315°\n" + FOUR,
    "after a symbol": "AB/2,MN/2,Ra0,Ra45,Ra90,Ra135\n" + FOUR,
    "directions after a symbol": "AB/2,MN/2,Ra N-S,Ra NE-SW,Ra E-W,Ra NW-SE\n" + FOUR,
    "beside an empty column": "AB/2,MN/2,0°,45°,90°,135°,Remarks\n" + FOUR,
    "among the rows": HEAD + "".join(f"{turn}°\n{ONE}" for turn in TURNS),
}


def assert_four_azimuths(sounding):
    assert_readings(sounding, "schlumberger", *np.tile([AB2, MN2, RHO], 4), np.repeat(TURNS, 17))


@pytest.mark.parametrize("text", ONE_SOUNDING.values(), ids=ONE_SOUNDING)
def test_one_sounding(text):
    sounding = read_one(text)
    assert_readings(sounding)
    assert sounding.readings.used.all()


@pytest.mark.parametrize(("text", "names"), TWO_SOUNDINGS.values(), ids=TWO_SOUNDINGS)
def test_two_soundings(text, names):
    first, second = read_pasted(text)
    assert [first.name, second.name] == names
    assert_readings(first)
    assert_readings(second, rhoa=RHO2)


@pytest.mark.parametrize("text", AZIMUTHS.values(), ids=AZIMUTHS)
def test_azimuths(text):
    assert_four_azimuths(read_one(text))


def test_unnamed_sheets_are_joined_only_if_their_azimuths_go_round(tmp_path):
    def book(turns):
        sheets = {f"Sheet{n}": f"Azimuth,{turn}\n{HEAD}{ONE}" for n, turn in enumerate(turns, 1)}
        return read_data_file(write_workbook(tmp_path / "book.xlsx", sheets))

    [sounding] = book(TURNS)
    assert_four_azimuths(sounding)
    assert len(book((12, 140, 75))) == 3


def test_sheets_named_by_azimuth_beside_one_of_other_figures(tmp_path):
    sheets = {str(turn): HEAD + ONE for turn in TURNS} | {"Costs": "Year,Cost\n2019,5\n2020,7"}
    [sounding] = read_data_file(write_workbook(tmp_path / "book.xlsx", sheets))
    assert_four_azimuths(sounding)


@pytest.mark.parametrize("title", ["Site A", "Sondage a Bouake", "Line A sounding\n17"])
def test_a_title_is_no_header(title):
    assert_readings(read_one(f"{title}\n" + lines("{s} {rho}")), mn2=np.nan)


def test_spaces_before_hundreds_with_a_decimal_comma():
    rhoa = 700.1 - 7 * np.arange(len(A))
    text = "".join(f"{a:g} {rho:.1f}\n" for a, rho in zip(A, rhoa, strict=True))
    assert_readings(read_one(text.replace(".", ",")), spacing=A, mn2=np.nan, rhoa=rhoa)


def test_rising_curves_under_one_another_keep_their_spacings():
    curves = read_pasted(joined(A, 50 * A**0.5) + joined(A, 70 * A**0.4))
    assert [each.readings.spacing.tolist() for each in curves] == [A.tolist()] * 2


def test_stations_may_be_called_as_positions_are():
    rows = (lines(f"{name},{{s}},{{b}},{{rho}}", slice(5)) for name in ("North", "East"))
    assert [each.name for each in read_pasted(f"Site,{HEAD}" + "".join(rows))] == ["North", "East"]


def test_a_spacing_merged_over_its_two_readings():
    ab2, mn2 = [2, 4, 8, 8, 16, 32], [1, 1, 1, 3, 3, 3]
    sounding = read_one(HEAD + joined(only_where_it_changes(ab2), mn2, RHO[:6]))
    assert_readings(sounding, spacing=ab2, mn2=mn2, rhoa=RHO[:6])
    assert says(sounding, "the spacing above it was used")


def test_k_shows_that_a_is_the_side_of_a_square():
    factor = np.pi * (2 + np.sqrt(2)) * A
    sounding = read_one("a,K,R\n" + joined(A, factor, 80 / factor))
    assert_readings(sounding, "square", A, A / 2, 80)


def test_a_workbook_with_a_line_in_each_cell(tmp_path):
    path = write_workbook(tmp_path / "book.xlsx", {"VES 4": (HEAD + ONE).replace(",", ";")})
    [sounding] = read_data_file(path)
    assert sounding.name == "VES 4"
    assert_readings(sounding)
