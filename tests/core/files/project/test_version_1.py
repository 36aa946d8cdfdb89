"""tests/data/project-v1.h5 was saved in format version 1, and must never be saved again.

Its contents are synthetic, and are spelt out here apart from any helper that may change.
"""

import hashlib
from math import inf, nan

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import verbatim
from stratohm.core.data.model import Constraint, Fabric, FullTensor, Layer, Model, Origin, Quantity
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import (
    Borehole,
    LogInterval,
    Settings,
    ShiftRule,
    Sounding,
    Station,
)
from stratohm.core.files.project.store import load_project
from support.paths import DATA

PATH = DATA / "project-v1.h5"
LOCKED = Constraint(locked=True)

SEGMENTED = Sounding(
    name="VES 1/2",
    readings=Readings(
        Array.SCHLUMBERGER,
        np.array(
            [
                # AB/2, MN/2, azimuth, V, I, R, ρa, error
                [1.5, 0.5, nan, 812.5, 40.0, nan, nan, 2.0],
                [3.0, 0.5, nan, nan, nan, 3.625, nan, nan],
                [10.0, 0.5, nan, nan, nan, nan, 47.3, 5.0],
                [10.0, 2.0, nan, nan, nan, nan, 44.1, 5.0],
                [30.0, 2.0, nan, nan, nan, nan, 86.9, nan],
                [50.0, 60.0, nan, nan, nan, nan, -3.0, nan],
                [70.0, 2.0, nan, nan, nan, nan, nan, nan],
            ]
        ),
        enabled=np.array([True, False, True, True, True, True, True]),
        unreadable={(6, Column.RHOA): "12..5"},
    ),
    model=Model(
        (
            Layer(
                120.0,
                2.5,
                label="Laterite",
                constraints=((Quantity.DEPTH, LOCKED), (Quantity.RESISTIVITY, LOCKED)),
            ),
            Layer(
                35.0,
                11.0,
                label="Argile sableuse",
                constraints=((Quantity.THICKNESS, Constraint(False, 5.0, 20.0)),),
            ),
            Layer(900.0, inf, None, "花岗岩", ((Quantity.RESISTIVITY, Constraint(low=500.0)),)),
        ),
        shifts=((0.5, 1.08), (2.0, 1.0)),
        name="Preferred",
    ),
    alternatives=(
        Model((Layer(118.0, 3.0), Layer(30.0, 9.5), Layer(700.0)), origin=Origin.DIRECT),
        Model((Layer(70.0),), name="=A1"),
    ),
    settings=Settings(layers=3, confidence=2.5, error=4.0, shifts=ShiftRule.NONE, robust=True),
    station=Station(431250.5, 1045300.25, 312.0, "2024-03-09", "Dry ground.\nFence at 40 m."),
    borehole=Borehole(
        "BH <1>", (LogInterval(0.0, 2.5, "Laterite"), LogInterval(2.5, 14.0, "Clay"))
    ),
    source="synthetic.csv",
    remarks=(
        verbatim("Lengths were taken as metres."),
        verbatim("Text with \0, \udce9 and \uffff0041 in it."),
    ),
    key=7,
)
AZIMUTHAL = Sounding(
    name="测点3",
    readings=Readings(
        Array.SQUARE,
        np.array(
            [
                [10.0, nan, 0.0, nan, nan, nan, 74.5, nan],
                [10.0, nan, 45.0, nan, nan, nan, 68.25, nan],
                [10.0, nan, 90.0, nan, nan, nan, 91.0, nan],
                [10.0, nan, 135.0, nan, nan, nan, 99.75, nan],
            ]
        ),
        enabled=np.array([True, True, True, True]),
        declination=-3.5,
    ),
    model=Model(
        (
            Layer(60.0, 4.0, FullTensor((1.2, 0.9, 1.1, 0.1, 0.05, -0.02))),
            Layer(
                400.0,
                anisotropy=Fabric(coefficient=1.4, dip=80.0, strike=35.0),
                constraints=(
                    (Quantity.COEFFICIENT, Constraint(False, 1.1, 2.0)),
                    (Quantity.STRIKE, LOCKED),
                ),
            ),
        )
    ),
    settings=Settings(water_resistivity=18.0),
    station=Station(431300.0, 1045310.0),
    key=12,
)
WENNER = Sounding(
    "<b>x</b>", Readings.from_columns(Array.WENNER, spacing=[1, 2, 4], rhoa=[50, 55, 71]), key=2
)
ONE_SIDED = Sounding(
    "<b>x</b>",
    Readings.from_columns(
        Array.POLE_DIPOLE, spacing=[8, 8], mn2=1, azimuth=[20, 200], rhoa=[61, 64]
    ),
    key=3,
)
CONTENTS = Project(
    soundings=(SEGMENTED, AZIMUTHAL, WENNER, ONE_SIDED, Sounding("", key=40)),
    profiles=(Profile("Line A–A′", (12, 7, 2), tie_strength=0.5), Profile("Empty line", ())),
    title="Synthetic survey",
    client="Société & <fils>",
    author="Synthetic author",
    coordinate_system="EPSG:32630",
)


def test_it_opens_whole():
    assert load_project(PATH) == CONTENTS


def test_it_is_the_file_that_version_1_wrote():
    digest = hashlib.sha256(PATH.read_bytes()).hexdigest()
    assert digest == "a6e8167e3d58f7a0be46e6527829e63453a58fad357e9f63be2728ecedc5b2d6"
