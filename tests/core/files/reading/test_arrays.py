"""Dipoles, poles, free electrodes and chargeability, on synthetic sheets."""

import numpy as np
import pytest

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.options import ReadOptions
from support.sheets import assert_readings, lines, read_one, read_pasted, says

N = np.arange(1.0, 9)
RHO = np.array([92.1, 65.1, 43.5, 32.1, 26.5, 23.9, 22.6, 21.9])
K = np.pi * N * (N + 1) * (N + 2) * 5


def table(header, *columns):
    rows = np.transpose(np.broadcast_arrays(*columns))
    return "\n".join([header, *(",".join(f"{x:.6g}" for x in row) for row in rows)])


DIPOLES = {
    "named": "Dipole-dipole\n" + table("a (m),n,rho", 5, N, RHO),
    "by its K": table("n,a,K,R", N, 5, K, RHO / K),
    "by its ρa": table("a,n,V (mV),I (mA),rhoa", 5, N, 100 * RHO / K, 100, RHO),
    "a in a caption": "Dipole-dipole\na = 5 m\n" + table("n,rhoa", N, RHO),
    "centres as AB/2": table("AB/2,MN/2,K,rhoa", 5 * (N + 1), 2.5, K, RHO),
    "the gap as AB/2": table("AB/2,MN,K,R", 5 * N, 5, K, RHO / K),
    "half as AB/2": table("AB/2,MN,K,rhoa", 2.5 * (N + 1), 5, K, RHO),
    "n as AB/2": table("AB/2,MN,K,rhoa", N, 5, K, RHO),
    "with no MN": table("AB/2,K,rhoa", 5 * N, K, RHO),
    "AB fixed": table("A,B,M,N,R", 5, 0, 5 + 5 * N, 10 + 5 * N, RHO / K),
    "centre fixed": table("xA,xB,xM,xN,rhoa", -2.5 * N, -2.5 * N - 5, 2.5 * N, 2.5 * N + 5, RHO),
}


@pytest.mark.parametrize("name", DIPOLES)
def test_dipole_dipole(name):
    assert_readings(read_one(DIPOLES[name]), "dipole-dipole", 5 * (N + 1), 2.5, RHO)


def test_a_and_n_serve_several_arrays_so_that_one_is_asked_for():
    text = table("a,n,rho", 5, N, RHO)
    with pytest.raises(InputError, match=r"nothing shows the array.*--array dipole-dipole"):
        read_pasted(text)
    chosen = read_one(text, ReadOptions(array=Array.POLE_DIPOLE))
    assert_readings(chosen, "pole-dipole", 5 * (N + 0.5), 2.5, RHO)
    proven = read_one(table("a,n,K,rho", 5, N, np.pi * N * (N + 1) * 5, RHO))
    assert_readings(proven, "schlumberger", 5 * (N + 0.5), 2.5, RHO)


@pytest.mark.parametrize("header", ["Pole-pole\na (m),R (ohm)", "AM (m),R (ohm)"])
def test_pole_pole(header):
    sounding = read_one(table(header, 2**N, RHO / (2 * np.pi * 2**N)))
    assert_readings(sounding, "pole-pole", 2**N, np.nan, RHO)


def test_dipoles_side_by_side_are_modelled_as_they_stand():
    apart = 2**N
    factor = np.pi / (1 / apart - 1 / np.hypot(apart, 2))
    places = (-1, -apart / 2, 1, -apart / 2, -1, apart / 2, 1, apart / 2)
    sounding = read_one(table("xA,yA,xB,yB,xM,yM,xN,yN,R", *places, RHO / factor))
    assert sounding.readings.array is Array.GENERAL
    np.testing.assert_allclose(sounding.readings.rhoa, RHO, rtol=1e-4)


def test_a_line_of_dipoles_and_a_gradient_traverse_are_refused():
    x, n = np.repeat(5.0 * np.arange(8), 4), np.tile(N[:4], 8)
    rho = np.tile(RHO, 4)
    for text in (
        table("A,B,M,N,rho", x + 5, x, x + 5 + 5 * n, x + 10 + 5 * n, rho),
        "Dipole-dipole\n" + table("x,a,n,rho", x, 5, n, rho),
        table("A,B,M,N,rho", 0, 100, 20 + 5 * N, 25 + 5 * N, RHO),
    ):
        with pytest.raises(InputError, match="imaging line"):
            read_pasted(text)


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        ("Chargeability (mV/V)", "mV/V"),
        ("M (ms)", "ms"),
        ("Ma (%)", "%"),
        ("m (mV/V)", "mV/V"),
        ("IP [msec]", "ms"),
        ("ηк", "%"),
        ("Phase (mrad)", "mrad"),
        ("PFE (%)", "PFE"),
        ("Chargeabilité", "mV/V"),
    ],
)
def test_chargeability_keeps_its_unit_its_sign_and_its_gaps(header, unit):
    rows = lines("{s},{b},{rho},{n*n/10-2},3").replace(",-1.1,", ",,")
    sounding = read_one(f"AB/2,MN/2,rhoa,{header},IP error\n{rows}")
    assert_readings(sounding)
    readings = sounding.readings
    assert readings.chargeability_unit == unit
    np.testing.assert_allclose(readings.chargeability[:4], [-1.9, -1.6, np.nan, -0.4])
    assert np.isnan(readings.error).all()


def test_soundings_side_by_side_each_have_their_own_chargeability():
    header = "AB/2,MN/2,rhoa VES1,IP VES1 (mV/V),rhoa VES2,IP VES2 (mV/V)\n"
    first, second = read_pasted(header + lines("{s},{b},{rho},{n*n},{rho2},{2*n*n}"))
    assert (first.readings.chargeability[2], second.readings.chargeability[2]) == (9, 18)


def test_windows_with_no_widths_are_listed_as_passed_over():
    header = "AB/2,MN/2,rhoa,M1 (mV/V),M2 (mV/V)\n"
    sounding = read_one(header + lines("{s},{b},{rho},{n*n},{n*n/2}"))
    assert not sounding.readings.has_ip
    assert says(sounding, "windows of induced polarisation")
