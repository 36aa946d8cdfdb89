"""One sounding under many headers. Each must give the same readings."""

import numpy as np
import pytest

from support.sheets import WENNER, A, assert_readings, lines, read_one, says, wenner_lines

PLAIN = "{s};{b};{rho}"
VI = "{s};{b};{v};{i}"
FULL = "{n};{s};{b};{k};{v};{i};{r};{rho}"

RHOA_HEADERS = [
    "Ro_a", "Roa", "Rok", "Rk", "ares", "pa (Ω*m)", "App. Res. (Ohm m)", "ρa",
    "ρₐ [Ω·m]", "Rho_app", "RHO", "Resistivity (ohm)", "Apparent Resistivity, ρa (Ωm)",
    "App.Resistivity", "Res", "R", "Ra", "ohm-m", "Ώm", "ρ (Ohm.m)", "Pa", "Res. App.",
    "Résistivité apparente (Ω.m)", "Resistividad aparente",
    "Resistividade aparente (ohm.m)", "ρк, Ом·м", "Рк", "Кажущееся сопротивление, Ом*м",
    "视电阻率ρs/(Ω·m)", "ρs", "Tahanan Jenis Semu", "Rho semu (Ωm)",
    "Apparent resistance (ohm-m)", "Observed", "Calculated apparent resistivity",
    "AppRes", "rho_a_ohm_m", "ApparentResistivity",
    "Resistivity of the ground at each spacing", "R (ohm.m)", "Rho (AB/2)",
]  # fmt: skip
LENGTH_HEADERS = [
    "AB2;MN2", "AB_2;MN_2", "ab/2, м;mn/2, м", "АВ/2;MN/2", "АВ/2;МN/2", "half;MN/2",
    "½AB;½MN", "AB / 2;MN / 2", "L/2;l/2", "L (m);l (m)", "C1C2/2;P1P2/2",
    "Half AB;Half MN", "OA;OM", "AB/2 [m];MN/2 [m]", "ab2_m;mn2_m", "AB/2(米);MN/2(米)",
    "Current electrode spacing (AB/2) m;Potential electrode spacing (MN/2) m",
    "ＡＢ／２;ＭＮ／２", "Half current electrode spacing;Half potential electrode spacing",
    "Demi-écartement AB;Demi MN", "Jarak AB/2 (m);Jarak MN/2 (m)", "供电极距AB/2;测量极距MN/2",
    "AB/2;b/2", "AB/2 (m);(MN/2)", "Semiapertura AB/2;MN/2", "Spacing;MN/2", "AB/2;a/2",
    "AB_half;MN_half", "halfAB;halfMN",
]  # fmt: skip

SCHLUMBERGER = [
    *((f"AB/2;MN/2;{name}", PLAIN) for name in RHOA_HEADERS),
    *((f"{names};rhoa", PLAIN) for names in LENGTH_HEADERS),
    ("AB/2;MN;rhoa", "{s};{2*b};{rho}"),
    ("AB;MN;rhoa", "{2*s};{2*b};{rho}"),
    ("AB;AB/2;MN;MN/2;rhoa", "{2*s};{s};{2*b};{b};{rho}"),
    ("AB/2;a;rhoa", "{s};{2*b};{rho}"),
    ("a (m);b (m);rhoa", "{s};{2*b};{rho}"),
    ("rhoa;MN/2;AB/2", "{rho};{b};{s}"),
    ("AB/2 (ft);MN/2;rhoa (ohm-ft)", "{s/.3048};{b/.3048};{rho/.3048}"),
    ("AB/2 (ft);AB/2 (m);MN/2 (m);Rho (ohm-ft);Rho (ohm-m)", "{s/.3048};{s};{b};{rho/.3048};{rho}"),
    ("AB/2 (cm);MN/2 (cm);rhoa (ohm cm)", "{s*100};{b*100};{rho*100}"),
    ("AB/2 (ft);MN/2 (ft);K;R;rhoa", "{s/.3048};{b/.3048};{k};{r};{rho}"),
    ("AB/2 (ft);MN/2 (ft);K;R;rhoa", "{s/.3048};{b/.3048};{k/.3048};{r};{rho/.3048}"),
    ("AB/2;MN/2;rhoa", "{s} m;{b}m;{rho} Ω·m"),
    ("AB/2;MN/2;Rx.U[мВ];Tx.I[мА]", VI),
    ("AB/2;MN/2;V;I", VI),
    ("AB/2;MN/2;mV;mA", VI),
    ("AB/2;MN/2;ΔV (mV);I (mA)", VI),
    ("AB/2;MN/2;ΔU, мВ;I, мА", VI),
    ("AB/2;MN/2;V_MN (mV);I_AB (mA)", VI),
    ("AB/2;MN/2;Potential MN (mV);Current AB (mA)", VI),
    ("AB/2;MN/2;Potential difference;Current injected", VI),
    ("AB/2;MN/2;Beda Potensial (mV);Kuat Arus (mA)", VI),
    ("AB/2;MN/2;电位差ΔU(mV);供电电流I(mA)", VI),
    ("AB/2;MN/2;Différence de potentiel (mV);Intensité (mA)", VI),
    ("AB/2;MN/2;Volts;Amps", "{s};{b};{v/1000};{i/1000}"),
    ("AB/2;MN/2;V (V);I (mA)", "{s};{b};{v/1000};{i}"),
    ("AB/2;MN/2;U (µV);I (A)", "{s};{b};{v*1000};{i/1000}"),
    ("AB/2;MN/2;V;I", "{s};{b};{v} mV;{i/1000} A"),
    ("AB/2;MN/2;V;;I;", "{s};{b};{v/1000};V;{i};mA"),
    ("AB/2;MN/2;SP (mV);V (mV);I (mA);Lat;Remarks", "{s};{b};{n*3};{v};{i};{0*n+7.5};dry"),
    ("AB/2;MN/2;R (Ω)", "{s};{b};{r}"),
    ("AB/2;MN/2;R (mΩ)", "{s};{b};{r*1000}"),
    ("AB/2;MN/2;Resistance;Unit", "{s};{b};{r*1000};mΩ"),
    ("AB/2;MN/2;Res", "{s};{b};{r}"),
    ("AB/2;MN/2;ΔV/I", "{s};{b};{r}"),
    ("AB/2;MN/2;R=V/I", "{s};{b};{r}"),
    ("AB/2;MN/2;Res;App Res", "{s};{b};{r};{rho}"),
    ("AB/2;MN/2;K;R;ρa = K × R", "{s};{b};{k};{r};{rho}"),
    ("AB/2;MN/2;K;V;I;ρa=K·V/I", "{s};{b};{k};{v};{i};{rho}"),
    ("AB/2;MN/2;K;R;KR", "{s};{b};{k};{r};{rho}"),
    ("AB/2;K;R", "{s};{k};{r}"),
    ("AB/2;MN/2;R1;R2;R3", "{s};{b};{r*.99};{r};{r*1.01}"),
    ("AB/2;MN/2;R1;R2;Mean R;K;Rho", "{s};{b};{r*.9};{r*1.1};{r};{k};{rho}"),
    ("AB/2;MN/2;R1 (Ω);R2 (Ω);Average", "{s};{b};{r*.99};{r*1.01};{r}"),
    ("AB/2;MN/2;Rho 1;Rho 2;Rho rata-rata", "{s};{b};{rho*.9};{rho*1.1};{rho}"),
    ("AB/2;MN/2;Reading 1;Reading 2", "{s};{b};{rho*.99};{rho*1.01}"),
    ("AB/2;MN/2;R forward;R reverse", "{s};{b};{r*.99};{r*1.01}"),
    ("AB/2;MN/2;I1;V1;I2;V2", "{s};{b};{i};{v*.99};{2*i};{2*v*1.01}"),
    ("AB/2;MN/2;Rho obs;Rho calc;Misfit %", "{s};{b};{rho};{rho*1.1};{n}"),
    ("AB/2;MN/2;Rho;log AB/2;log Rho", "{s};{b};{rho};{s/9};{rho/99}"),
    ("AB/2;MN/2;Depth (m);Rho;Chargeability", "{s};{b};{s/3};{rho};{n}"),
    ("S/N;AB/2;MN/2;G;V;I;R;ρa", FULL),
    ("Station;AB/2;MN/2;K;V;I;V/I;ρa", FULL),
    ("Point;AB/2;MN/2;Coef. K;ddp;Courant;R;Rho", FULL),
    ("№;AB/2, м;MN/2, м;К;ΔU, мВ;I, мА;R, Ом;ρк, Омм\n1;2;3;4;5;6;7;8", FULL),
    ("N;AB/2;MN/2;Fator K;Tensão;Corrente;Resistência;Resistividade", FULL),
    (";AB/2;MN/2;K;V;I;R;rho", FULL),
    ("AB/2;MN/2;Resistivity\n(m);(m);(ohm-m)", PLAIN),
    ("AB/2;MN/2;U;I\nm;m;V;A", "{s};{b};{v/1000};{i/1000}"),
    ("AB/2;MN/2;Apparent\n;;resistivity\nft;ft;ohm-m", "{s/.3048};{b/.3048};{rho}"),
    ("Electrode spacing (ft);;Resistance\nAB/2;MN/2;", "{s/.3048};{b/.3048};{r}"),
    ("Half current;Half potential;Apparent\nelectrode spacing;electrode;resistivity", PLAIN),
    ("Разносы;;Сопротивление\nAB/2;MN/2;ρк", PLAIN),
    ("AB/2;MN/2;Resistance (Ω);\n;;1;2", "{s};{b};{r*.99};{r*1.01}"),
    ("AB/2;MN/2;rhoa\n-----;-----;-----", PLAIN),
    ('"AB/2\n(m)";"MN/2\n(m)";"Apparent\nresistivity"', PLAIN),
    ("A;B;M;N;Rho", "{200-s};{200+s};{200-b};{200+b};{rho}"),
    ("C1;C2;P1;P2;R", "{-s};{s};{-b};{b};{r}"),
    ("El-array;Spa.1;Spa.2;Spa.3;Spa.4;Rho;Dev.;M;Sp;Vp;In",
     "Schlum. VES;{s};{b};0;0;{rho};0.0;1.2;-14;{v};{i}"),
    ("AB/2;MN/2;V+;V-;I", "{s};{b};{v};{-v};{i}"),
    ("AB/2;MN/2;Units;Rho", "{s/.3048};{b/.3048};ft;{rho}"),
    ("AB/2 (mm);MN/2 (mm);Rho (ohm-in)", "{s*1000};{b*1000};{rho/.0254}"),
    ("AB/2;MN;SP;V;I;K;Ro_a", "{s};{2*b};0;0;0;0;{rho}"),
    ("AB/2;(AB/2)²;MN/2;K;R", "{s};{s*s};{b};{k};{r}"),
    ("Current: 100 mA\nAB/2;MN/2;V (mV)", "{s};{b};{r*100}"),
    ("AB/2;MN/2;K;Ukur 1;;Ukur 2;\n;;;I;V;I;V", "{s};{b};{k};{i};{v};{i};{v}"),
    ("ab2;mn2;rhoa", "{n};{s};{b};{rho}"),
    ("AB/2 (m);MN/2 (m);V (mV);I (mA)\nm;m;mV;mA", VI),
    ("AB/2 (m);MN/2 (m);R (Ω);Rho (Ω m)\n(m);(m);Ω;Ω m", "{s};{b};{r};{rho}"),
    # Headers that mean half, as K or V/I shows.
    ("AB/2;MN;K;R", "{s};{b};{k};{r}"),
    ("AB;MN;V;I;rhoa", "{s};{b};{v};{i};{rho}"),
    ("AB;MN/2;R;rhoa", "{s};{b};{r};{rho}"),
    ("AB/2;MN/2;K;rhoa", "{s};{2*b};{k};{rho}"),
    # No header, or none that is known.
    ("", PLAIN),
    ("", "{b};{s};{rho}"),
    ("", "{n};{s};{b};{rho}"),
    ("", "{s};{2*b};{k};{r};{rho}"),
    ("", "{s};{b};{k};{i};{v};{rho}"),
    ("", "{s};{b};{r}"),
    ("Auslage;Sonde;Widerstand", PLAIN),
]  # fmt: skip

WENNERS = [
    ("a;rhoa", "{a};{rho}"),
    ("a;Res", "{a};{r}"),
    ("a (in);Rho", "{a/.0254};{rho}"),
    ("a;R", "{a/.3048}';{r}"),
    ("a (m);Ohm", "{a};{r}"),
    (
        "Probe spacing (ft);Meter reading (ohms);Soil resistivity (ohm-cm)",
        "{a/.3048};{r};{rho*100}",
    ),
    ("Pin spacing (m);Resistance (Ω)", "{a};{r}"),
    ("Wenner array\nElectrode spacing;Resistivity", "{a};{rho}"),
    ("Dispositif : Wenner\nAB/2;Rho", "{1.5*a};{rho}"),
    ("Установка Веннера\n\n", "{a};{rho}"),
    ("Spacing;K;R;Rho", "{a};{k};{r};{rho}"),
    ("AB/3;Rho", "{a};{rho}"),
    ("a;AB/2;MN/2;K;Rho", "{a};{1.5*a};{a/2};{k};{rho}"),
    ("a;MN;R", "{a};{a};{r}"),
    ("AB;MN;R", "{3*a};{a};{r}"),
    ("Wenner\nAB/2;MN;R", "{1.5*a};{a/2};{r}"),
    ("a;2πa;R", "{a};{k};{r}"),
    ("a;n;Rho", "{a};1;{rho}"),
    ("Spacings in feet\na;R", "{a/.3048};{r}"),
    ("Array;Spacing;Rho", "Wenner;{a};{rho}"),
    ("温纳装置\n极距a/m;电阻R/Ω", "{a};{r}"),
    ("Spasi elektroda a (m);Hambatan (Ohm)", "{a};{r}"),
]


@pytest.mark.parametrize(("header", "row"), SCHLUMBERGER)
def test_schlumberger(header, row):
    assert_readings(read_one(f"{header}\n{lines(row)}"))


@pytest.mark.parametrize(("header", "row"), WENNERS)
def test_wenner(header, row):
    assert_readings(read_one(f"{header}\n{wenner_lines(row)}"), "wenner", A, A / 2, WENNER)


@pytest.mark.parametrize("separator", [" ", "   ", "\t", ",", ", ", " | "])
@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("AB/2 (m);MN/2 (m);App. Res. (Ohm m)", PLAIN),
        ("No;AB/2;MN/2;K;V (mV);I (mA);V/I;Apparent Resistivity", FULL),
        ("# AB/2;MN/2;rhoa", PLAIN),
        ("AB/2;MN/2;Resistivity\nm;m;ohm-m", PLAIN),
        ("Sondeo 12 de marzo 2021\nAB/2 m;MN/2 m;V mV;I mA", VI),
    ],
)
def test_separators(header, row, separator):
    assert_readings(read_one(f"{header}\n{lines(row)}".replace(";", separator)))


@pytest.mark.parametrize(
    ("header", "row", "words"),
    [
        ("AB/2;MN;K;R", "{s};{b};{k};{r}", "taken as MN/2, since K shows it"),
        ("AB/2;MN;rhoa", "{s};{2*b};{rho}", "whole length, and halved."),
        ("AB/2;MN/2;V;I", VI, "no unit for the voltage; mV was assumed"),
        ("AB/2;MN/2;R", PLAIN, "taken as apparent resistivity"),
        ("AB/2;MN/2;R1;R2", "{s};{b};{r};{r}", "were averaged"),
        ("AB/2;MN/2;rhoa;Temp", "{s};{b};{rho};{20+n%3}", "column D (“Temp”) were not used"),
        ("AB/2;K;R", "{s};{k};{r}", "worked out from K"),
        ("AB/2;MN/2;R", "{s};{b};{r}", "no unit for resistance; Ω was assumed"),
        ("AB/2;MN/2;rhoa;Error %", "{s};{b};{rho};0.03", "small enough to be fractions"),
        (
            "AB/2;MN/2;K;R",
            "{s};{b};{k*(1+(s==20))};{r}",
            "K does not fit the spacings at AB/2 = 20",
        ),
        ("AB/2;MN/2;V;I;rhoa", "{s};{b};{v/1000};{i};{rho}", "voltage was taken to be in V"),
    ],
)
def test_each_assumption_is_stated(header, row, words):
    assert says(read_one(f"{header}\n{lines(row)}"), words)


def test_a_file_that_says_everything_needs_no_remarks():
    assert read_one(f"AB/2 (m);MN/2 (m);ρa (Ω·m)\n{lines(PLAIN)}").remarks == ()


@pytest.mark.parametrize(
    ("header", "error"),
    [("Error (%)", "{0*s+3}"), ("err", "{0*s+.03}"), ("err", "3%"), ("Std (ohm m)", "{.03*rho}")],
)
def test_errors_become_percent(header, error):
    sounding = read_one(f"AB/2;MN/2;rhoa;{header}\n" + lines(f"{PLAIN};{error}"))
    np.testing.assert_allclose(sounding.readings.error, 3, rtol=1e-4)
