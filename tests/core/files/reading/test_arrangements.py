"""Soundings, segments and azimuths, arranged on sheets in the ways that people do."""

import numpy as np
import pytest

from stratohm.core.data.readings import Column
from stratohm.core.data.sounding import Station
from stratohm.core.files.reading.reader import read_data_file
from support.sheets import (
    AB2,
    BOTH,
    HEAD,
    MN2,
    ONE,
    RHO,
    RHO2,
    SEGMENTS,
    TWO,
    across,
    assert_readings,
    lines,
    read_one,
    read_pasted,
    says,
    write_workbook,
)

BLOCKS = lines("{s},{b},{rho},,{s},{b},{rho2}")
GROUPS = lines("{s},{b},{v},{i},{rho},{rho2/k*i},{i},{rho2}")
VES = ["VES 1", "VES 2"]
PLACES = [Station(100, 200, 52), Station(150, 200, 54)]
LIST = "Station,X,Y,Z\nVES-01,100,200,52\nVES-02,150,200,54\n"


def beside(left, right, down=0):
    right = [""] * down + right.splitlines()
    left = left.splitlines() + [",,"] * down
    return "".join(f"{a},,{b}\n" for a, b in zip(left, right + [""] * 30, strict=False))


TWO_SOUNDINGS = {
    "names as headers": ("AB/2,MN/2,VES 1,VES 2\n" + BOTH, VES),
    "like electrodes": ("AB/2,MN/2,P1,P2\n" + BOTH, ["P1", "P2"]),
    "like voltages": ("AB/2,MN/2,V1,V2\n" + BOTH, ["V1", "V2"]),
    "like factors": ("AB/2,MN/2,K1,K2\n" + BOTH, ["K1", "K2"]),
    "letters": ("AB/2,MN/2,A,B\n" + BOTH, ["A", "B"]),
    "pickets": ("AB/2,MN/2,ПК1,ПК2\n" + BOTH, ["ПК1", "ПК2"]),
    "like resistivities": ("AB/2,MN/2,PK1,PK2\n" + BOTH, ["PK1", "PK2"]),
    "numbers": ("AB/2,MN/2,101,102\n" + BOTH, ["101", "102"]),
    "villages": ("AB/2,MN/2,Kofi Nkwanta,Old Well\n" + BOTH, ["Kofi Nkwanta", "Old Well"]),
    "sites": ("AB/2,MN/2,Site A,Site B\n" + BOTH, ["Site A", "Site B"]),
    "within headers": ("AB/2,MN/2,Rho VES 1 (Ωm),Rho VES 2 (Ωm)\n" + BOTH, VES),
    "with units": ("AB/2,MN/2,VES 1 (ohm-m),VES 2 (ohm-m)\n" + BOTH, VES),
    "row of units": ("AB/2,MN/2,VES 1,VES 2\nm,m,ohm-m,ohm-m\n" + BOTH, VES),
    "above": (",,VES 1,VES 2\nAB/2,MN/2,ρa,ρa\n" + BOTH, VES),
    "plain above": (",,Kofi,Abena\nAB/2,MN/2,ρa,ρa\n" + BOTH, ["Kofi", "Abena"]),
    "keyed above": ("Station,,7,9\nAB/2,MN/2,ρa,ρa\n" + BOTH, ["7", "9"]),
    "below": ("AB/2,MN/2,Resistivity (Ωm),\n,,VES 1,VES 2\n" + BOTH, VES),
    "beside the spacing": ("AB/2,MN/2,VES 1,VES 2\n,,ρa,ρa\n" + BOTH, VES),
    "resistances": (
        ",,Resistance (Ω),\nAB/2,MN/2,VES 1,VES 2\n" + lines("{s},{b},{r},{rho2/k}"),
        VES,
    ),
    "groups": (",,VES 1,,,VES 2,,\nAB/2,MN/2,V,I,ρa,V,I,ρa\n" + GROUPS, VES),
    "centred groups": (",,,VES 1,,,VES 2,\nAB/2,MN/2,V,I,ρa,V,I,ρa\n" + GROUPS, VES),
    "groups beneath": ("AB/2,MN/2,VES 1,,,VES 2,,\n,,V,I,ρa,V,I,ρa\n" + GROUPS, VES),
    "blocks": ("VES 1,,,,VES 2,,\nAB/2,MN/2,ρa,,AB/2,MN/2,ρa\n" + BLOCKS, VES),
    "keyed blocks": ("Station:,A,,,Station:,B,\nAB/2,MN/2,ρa,,AB/2,MN/2,ρa\n" + BLOCKS, ["A", "B"]),
    "staggered": (beside(f"VES 1,,\n{HEAD}{ONE}", f"VES 2\n{HEAD}{TWO}", 3), VES),
    "stacked": (f"Survey\nVES 1\n{HEAD}{ONE}\nVES 2\n{HEAD}{TWO}", VES),
    "stacked tight": (f"ВЭЗ №1\n{HEAD}{ONE}ВЭЗ №2\n{HEAD}{TWO}", ["ВЭЗ №1", "ВЭЗ №2"]),
    "stacked by village": (f"Kofi\n{HEAD}{ONE}\nAbena\n{HEAD}{TWO}", ["Kofi", "Abena"]),
    "one header": (f"{HEAD}VES 1,,\n{ONE}VES 2,,\n{TWO}", VES),
    "no header": (f"测点1\n{ONE}\n测点2\n{TWO}", ["测点1", "测点2"]),
    "no names": (f"{HEAD}{ONE}\n{TWO}", ["Pasted (1)", "Pasted (2)"]),
    "ended by zeros": (f"{ONE}0,0,0\n{TWO}0,0,0\n", ["Pasted (1)", "Pasted (2)"]),
    "column": ("SEV," + HEAD + lines("1,{s},{b},{rho}") + lines("2,{s},{b},{rho2}"), ["1", "2"]),
    "column interleaved": (
        "VES No.," + HEAD + lines("A,{s},{b},{rho}\nB,{s},{b},{rho2}"),
        ["A", "B"],
    ),
    "column named once": (
        f"Sondage,{HEAD}SE1" + lines(",{s},{b},{rho}") + "SE2" + lines(",{s},{b},{rho2}"),
        ["SE1", "SE2"],
    ),
    "column of any header": (
        "Ref," + HEAD + lines("VES 1,{s},{b},{rho}") + lines("VES 2,{s},{b},{rho2}"),
        VES,
    ),
    "column of villages": (
        "Village," + HEAD + lines("Kofi,{s},{b},{rho}") + lines("Ama,{s},{b},{rho2}"),
        ["Kofi", "Ama"],
    ),
    "line and station": (
        "Line,Station," + HEAD + lines("L1,1,{s},{b},{rho}") + lines("L2,1,{s},{b},{rho2}"),
        ["L1", "L2"],
    ),
    "station_id": (
        "site,station_id," + HEAD + lines("N,a,{s},{b},{rho}") + lines("N,b,{s},{b},{rho2}"),
        ["a", "b"],
    ),
    "column with no header": (lines("S1,{s},{b},{rho}") + lines("S2,{s},{b},{rho2}"), ["S1", "S2"]),
    "across": (
        across("AB/2", AB2) + across("MN/2", MN2) + across("VES 1", RHO) + across("VES 2", RHO2),
        VES,
    ),
    "across and stacked": (
        "\n".join(
            f"{name}\n" + across("AB/2", AB2) + across("MN/2", MN2) + across("Rho", rho)
            for name, rho in zip(VES, (RHO, RHO2), strict=True)
        ),
        VES,
    ),
}


@pytest.mark.parametrize("kind", TWO_SOUNDINGS)
def test_two_soundings(kind):
    text, names = TWO_SOUNDINGS[kind]
    soundings = read_pasted(text)
    assert [each.name for each in soundings] == names
    assert_readings(soundings[0])
    assert_readings(soundings[1], rhoa=RHO2)


def segments(first_row, other_rows="", between=""):
    return "".join(
        between.format(MN2[rows][0]) + lines(first_row, rows.start + np.arange(1))
        + lines(other_rows or first_row, slice(rows.start + 1, rows.stop))
        for rows in SEGMENTS
    )  # fmt: skip


MODEL = "Layer,Resistivity,Thickness\n1,180,2\n2,35,11\n3,900,\n"
ONE_SOUNDING = {
    "MN in captions": "AB/2,rhoa\n" + segments("{s},{rho}", between="MN/2 = {} m\n"),
    "MN in keyed captions": "AB/2,rhoa\n" + segments("{s},{rho}", between="MN/2,{}\n"),
    "a table for each MN": segments("{s},{rho}", between="\nMN/2 = {}\nAB/2,rhoa\n"),
    "a header on each page": segments("{s},{b},{rho}", between=HEAD),
    "ditto marks": HEAD + segments("{s},{b},{rho}", '{s},-"-,{rho}'),
    "a column for each MN": "AB/2,MN/2=0.5,MN/2=2,MN/2=10\n"
    + "".join(lines("{s}," + "," * n + "{rho}", rows) for n, rows in enumerate(SEGMENTS)),
    "footnotes": f"{HEAD}{ONE}Mean,,140\nTotal readings,17,\n\n* AB/2 in metres\nPage 1 of 2\n",
    "a form": "Project:,Wells 2021,Date:,12/03/2021\nMax AB/2,150,Operator,K.\nX,410200,877100\n\n"
    + HEAD
    + ONE,
    "a model beneath": f"{HEAD}{ONE}\n{MODEL}",
    "a model beside": beside(HEAD + ONE, MODEL),
    "a model above": f"{MODEL}\n{HEAD}{ONE}",
    "unmeasured rows": f"{HEAD}{ONE}200,10,\n300,10,-\n400,10,#DIV/0!\n500,10,n/a\n",
    "padded with zeros": f"{HEAD}{ONE}200,10,0\n300,10,0\n",
    "a note among the rows": HEAD + segments("{s},{b},{rho}", between="battery changed,,\n"),
    "notes after the numbers": "AB/2 MN/2 rho Remarks\n"
    + segments("{s} {b} {rho} wet ground near the old road", "{s} {b} {rho}"),
    "comments": "# AB/2 in m, rho in ohm m\n" + lines("{s} {b} {rho} ! 2 stacks"),
    "a total under a station": "Station," + HEAD + lines("S1,{s},{b},{rho}") + "Total,517,65,2000",
    "a count before the rows": f"My sounding\n17\n{ONE}",
    "across with no words": across("", AB2) + across("", MN2) + across("", RHO),
}


@pytest.mark.parametrize("kind", ONE_SOUNDING)
def test_one_sounding(kind):
    assert_readings(read_one(ONE_SOUNDING[kind]))


def test_with_no_mn_the_rows_keep_their_order_and_overlaps_make_segments():
    sounding = read_one("half ares\n" + lines("{s} {rho}") + "0 0\n")
    assert_readings(sounding, mn2=np.nan)
    assert len(set(sounding.readings.segment)) == 3


def test_interleaved_segments_keep_their_order():
    order = np.argsort(AB2, kind="stable")
    sounding = read_one(HEAD + lines("{s},{b},{rho}", order))
    assert_readings(sounding, spacing=AB2[order], mn2=MN2[order], rhoa=RHO[order])


@pytest.mark.parametrize("corner", ["Station", "AB/2", "VES \\ AB/2", ""])
def test_a_row_for_each_station(corner):
    rows = [0, 1, 2, 3, 4, 5, 8, 9, 10]
    text = across(corner, AB2[rows]) + across("S1", RHO[rows]) + across("S2", RHO2[rows])
    first, second = read_pasted(text)
    assert (first.name, second.name) == ("S1", "S2")
    assert_readings(second, spacing=AB2[rows], mn2=np.nan, rhoa=RHO2[rows])


@pytest.mark.parametrize("form", ["{:g}", "AB/2={:g}", "{:g} m"])
def test_a_row_for_each_station_with_its_position(form):
    header = ",".join(["Station,X,Y,Z", *map(form.format, AB2[:6])])
    text = f"{header}\n" + across("1,100,200,52", RHO[:6]) + across("2,150,200,54", RHO2[:6])
    soundings = read_pasted(text)
    assert [(each.name, each.station) for each in soundings] == [*zip("12", PLACES, strict=True)]
    assert_readings(soundings[1], spacing=AB2[:6], mn2=np.nan, rhoa=RHO2[:6])


SIDES, TURNS = np.array([5.0, 10, 20, 40]), np.array([0.0, 45, 90, 135])
TURNED = 100 + SIDES + TURNS[:, None] / 10


def by_spacing(header):
    return f"{header}\n" + "".join(across(f"{a:g}", TURNED[:, i]) for i, a in enumerate(SIDES))


def by_azimuth(header, names=TURNS):
    return f"{header}\n" + "".join(map(across, map(str, names), TURNED))


def table_of(index):
    return "a,rhoa\n" + "".join(f"{a},{rho}\n" for a, rho in zip(SIDES, TURNED[index], strict=True))


AZIMUTHS_FIRST = {
    "degrees": by_spacing("a,0°,45°,90°,135°"),
    "numbers": by_spacing("a,0,45,90,135"),
    "bearings": by_spacing("a,N-S,NE-SW,E-W,NW-SE"),
    "compass": by_spacing("a,N,NE,E,SE"),
    "quadrants": by_spacing("a,N0°,N45°E,N90E,S45E"),
    "French": by_spacing("a,N000,N045,N090,N135"),
    "worded": by_spacing("a,Az 0,Az 45,Az 90,Az 135"),
    "in headers": by_spacing("a,rho_0,rho_45,rho_90,rho_135"),
    "with units": by_spacing("a,ρa 0° (Ωm),ρa 45° (Ωm),ρa 90° (Ωm),ρa 135° (Ωm)"),
    "keyed": by_spacing("Azimuth,0,45,90,135\na,ρa,ρa,ρa,ρa"),
    "spanned": by_spacing("a,Azimut (°),,,\n,0,45,90,135"),
    "Chinese": by_spacing(",方位角0°,方位角45°,方位角90°,方位角135°\na,ρs,ρs,ρs,ρs"),
    "stacked": "".join(f"Azimuth: {turn}\n{table_of(i)}\n" for i, turn in enumerate(TURNS)),
    "stacked and named": "".join(f"VES 4 - N{t:g}E\n{table_of(i)}" for i, t in enumerate(TURNS)),
    "named once": "Direction,a,rhoa\n"
    + "".join(
        f"{name if a == 5 else ''},{a},{rho}\n"
        for name, row in zip(["N-S", "NE-SW", "E-W", "NW-SE"], TURNED, strict=True)
        for a, rho in zip(SIDES, row, strict=True)
    ),
}
SPACINGS_FIRST = {
    "in headers": by_azimuth("Azimuth,a = 5 m,a = 10 m,a = 20 m,a = 40 m"),
    "in brackets": by_azimuth("Azimuth,ρa (a=5),ρa (a=10),ρa (a=20),ρa (a=40)"),
    "bare": by_azimuth("Wenner\nAzimuth,5,10,20,40"),
    "stacked": "".join(
        f"a = {a} m\nAzimuth,rhoa\n" + "".join(map("{},{}\n".format, TURNS, TURNED[:, i]))
        for i, a in enumerate(SIDES)
    ),
    "merged": "a,Azimuth,rhoa\n"
    + "".join(
        f"{'' if turn else a},{turn},{rho}\n"
        for i, a in enumerate(SIDES)
        for turn, rho in zip(TURNS, TURNED[:, i], strict=True)
    ),
}


def assert_turned(sounding):
    spacing = np.tile(SIDES, 4)
    assert_readings(sounding, "wenner", spacing, spacing / 2, TURNED.ravel(), TURNS.repeat(4))


@pytest.mark.parametrize("kind", AZIMUTHS_FIRST)
def test_azimuth_groups_follow_one_another(kind):
    assert_turned(read_one(AZIMUTHS_FIRST[kind]))


@pytest.mark.parametrize("kind", SPACINGS_FIRST)
def test_azimuths_within_each_spacing(kind):
    readings = read_one(SPACINGS_FIRST[kind]).readings
    assert readings.array == "wenner"
    order = np.lexsort((readings.spacing, readings.azimuth))
    np.testing.assert_allclose(readings.rhoa[order], TURNED.ravel())
    np.testing.assert_allclose(readings.azimuth[order], TURNS.repeat(4))
    np.testing.assert_allclose(readings.spacing[order], np.tile(SIDES, 4))


def test_chainages_are_not_azimuths():
    assert [each.name for each in read_pasted(by_spacing("a,0,50,100,150"))][1] == "50"


@pytest.mark.parametrize("name", ["{:g}°", "{:g}", "Az {:g}", "VES 1 N{:g}E"])
def test_a_sheet_for_each_azimuth(tmp_path, name):
    sheets = {name.format(turn): table_of(index) for index, turn in enumerate(TURNS)}
    [sounding] = read_data_file(write_workbook(tmp_path / "turned.xlsx", sheets))
    assert_turned(sounding)


@pytest.mark.parametrize(
    "sheets",
    [
        {"Data": "AB/2,MN/2,VES 1,VES 2\n" + BOTH, "Coordinates": LIST},
        {"GPS": LIST.replace("VES-0", ""), "VES 1": HEAD + ONE, "VES 2": HEAD + TWO},
        {"Data": f"AB/2,MN/2,VES 1,VES 2\n{BOTH}\n{LIST}"},
        {"Data": f"{LIST}\nAB/2,MN/2,VES 1,VES 2\n{BOTH}"},
        {"Data": beside("AB/2,MN/2,VES 1,VES 2\n" + BOTH, LIST)},
        {"Data": "X,,100,150\nY,,200,200\nCota,,52,54\nAB/2,MN/2,VES 1,VES 2\n" + BOTH},
        {"Data": "AB/2,MN/2,VES 1,VES 2\nX,,100,150\nY,,200,200\nZ,,52,54\n" + BOTH},
        {"Data": f"AB/2,MN/2,VES 1,VES 2\n{BOTH}X,,100,150\nY,,200,200\nZ,,52,54\n"},
        {
            "Hoja1": f"Estación: VES 1\nX = 100 Y = 200 Z = 52 m\n{HEAD}{ONE}",
            "Hoja2": f"Estación,VES 2\nEste,Norte,Cota\n150,200,54\n\n{HEAD}{TWO}",
        },
        {
            "Sheet1": f"VES 1\nEasting,100\nNorthing,200\nElevation,52\n{HEAD}{ONE}"
            f"VES 2\nEasting,150\nNorthing,200\nElevation,54\n{HEAD}{TWO}"
        },
    ],
)
def test_positions(tmp_path, sheets):
    soundings = read_data_file(write_workbook(tmp_path / "survey.xlsx", sheets))
    assert [(each.name, each.station) for each in soundings] == [*zip(VES, PLACES, strict=True)]
    assert_readings(soundings[1], rhoa=RHO2)
    assert not says(soundings[0], "Nothing was read")


def test_degrees_minutes_and_seconds():
    sounding = read_one(f"Latitude: 7°30'36\"N\nLongitude: 5°15'W\n{HEAD}{ONE}")
    assert (sounding.station.easting, sounding.station.northing) == pytest.approx((-5.25, 7.51))
    assert says(sounding, "WGS 84")


@pytest.mark.parametrize(
    ("good", "typed", "row", "column"),
    [("20,2,", "2O,2,", 9, Column.SPACING), ("20,2,", "20,two,", 9, Column.MN2),
     ("1.5,0.5,", "l.5,0.5,", 0, Column.SPACING), ("150,10,", "150,10,?", 16, Column.RHOA),
     ("1.5,0.5,", "1.5,0.5,x", 0, Column.RHOA), ("150,10,", "abc,10,", 16, Column.SPACING)],
)  # fmt: skip
def test_a_slip_is_kept_in_its_row_to_be_corrected(good, typed, row, column):
    readings = read_one((HEAD + ONE).replace(f"\n{good}", f"\n{typed}")).readings
    assert len(readings) == 17
    assert list(readings.unreadable) == [(row, column)]
    assert np.flatnonzero(~readings.used).tolist() == [row]


@pytest.mark.parametrize(
    "row", ["20,2,0", "20,2,-60", "20,25,60", "0,2,60", ",2,60", "20,0,60", "n/a,2,60"]
)
@pytest.mark.parametrize("place", [0, 9, 16])
def test_a_bad_row_is_kept_and_left_out_of_the_fit(row, place):
    rows = ONE.splitlines()
    rows[place] = row
    readings = read_one(HEAD + "\n".join(rows)).readings
    assert np.flatnonzero(~readings.used).tolist() == [place]
    np.testing.assert_array_equal(np.delete(readings.spacing, place), np.delete(AB2, place))
