"""Synthetic projects for tests and benchmarks."""

import math

import numpy as np

from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.geology import (
    Calibration,
    Geology,
    Pattern,
    RockUnit,
    Role,
    Setting,
    SiteChoice,
    SitingRule,
)
from stratohm.core.data.messages import Message, verbatim
from stratohm.core.data.model import Constraint, Fabric, FullTensor, Layer, Model, Origin, Quantity
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.report_choices import Attachment, FigureOptions, PageSize, ReportChoices
from stratohm.core.data.sounding import (
    Borehole,
    LogInterval,
    Settings,
    ShiftRule,
    Sounding,
    Station,
)
from stratohm.core.data.units import LengthUnit, ResistivityUnit

NAN = math.nan


def full_project():
    """Sets every field to other than its default."""
    readings = Readings(
        Array.POLE_DIPOLE,
        np.array(
            [
                [1.5, 0.5, 0.0, 812.5, 40.0, NAN, NAN, 2.0],
                [3.0, 0.5, 45.0, NAN, NAN, 2.125, NAN, NAN],
                [10.0, 2.0, 90.0, NAN, NAN, NAN, 87.3, 5.0],
                [20.0, 30.0, 135.0, NAN, NAN, NAN, NAN, NAN],
            ]
        ),
        np.array([True, False, True, True]),
        {(3, Column.RHOA): "12..5"},
        declination=-3.5,
        chargeability_unit=ChargeabilityUnit.MS,
    )
    cover = Layer(120.0, 2.5, label="Laterite", chargeability=4.5).locked(Quantity.RESISTIVITY)
    layers = (
        cover.constrained(Quantity.DEPTH, Constraint(False, 1.0, 4.0)),
        Layer(35.0, 11.0, FullTensor((1.2, 0.9, 1.1, 0.1, 0.05, -0.02)), "Argile sableuse"),
        Layer(900.0, math.inf, Fabric(1.4, 80.0, 35.0), "花岗岩").locked(Quantity.STRIKE),
    )
    complete = Sounding(
        "VES 1/2",
        readings,
        Model(layers, ((0.5, 1.0), (2.0, 1.08)), "Preferred", Origin.HAND),
        (
            Model.from_values([100, 30], [3]).made_by(Origin.DIRECT),
            Model.from_values([70], name="=A1"),
        ),
        Settings(3, 2.5, 4.0, ShiftRule.OVERLAPS, True, 18.0, 0.5),
        Station(431250.5, 1045300.25, 312.0, "2024-03-09", "Dry ground.\nFence at 40 m.", 75.0),
        Borehole("BH <1>", (LogInterval(0.0, 2.4, "Laterite"), LogInterval(2.4, 14.0, "Clay"))),
        "synthetic.csv",
        (
            Message("row.doubtful", row=Message("row.label", place=3), cause=("a", 2.5)),
            verbatim("Text with \0, \udce9 and \uffff0041 in it.", flag="--array"),
        ),
        key=7,
        final=True,
        site=SiteChoice(2, 45.0, "Near the school."),
    )
    wenner = Readings.from_columns(Array.WENNER, spacing=[1, 2, 4], rhoa=[50, 55, 71])
    return Project(
        (complete, Sounding("<b>x</b>", wenner, key=2), Sounding("测点3", key=12)),
        (Profile("Line A", (12, 7, 2), 0.5), Profile("Empty line", ())),
        "Synthetic survey",
        "Synthetic client",
        "Synthetic author",
        "EPSG:32630",
        length_unit=LengthUnit.FEET,
        resistivity_unit=ResistivityUnit.OHM_CM,
        report=ReportChoices(
            *("Gbalo", "Firm", "3 May", "In short", "Why", "Granite\n- weathered", "Crew", "Drill"),
            *(PageSize.LETTER, False, True, False, True, True, False, 1.5),
            logo=Attachment("logo.png", b"\x89PNG\0"),
            template=Attachment("firm.docx", b"PK\3\4"),
            figures=(FigureOptions("curve", "Curves", 1.0, 300.0, 10.0, 1e4, 120.0, 90.0, True),),
        ),
        geology=Geology(
            Setting.SEDIMENT,
            (RockUnit("Argile sableuse", "#a0c8e6", Pattern.CLAY, Role.AQUITARD, 10.0, 40.0),),
            SitingRule(4.0, 6.0, 40.0, 8.0, 15.0, 10.0, 90.0, 30.0),
            Calibration(30.0, 200.0),
        ),
    )


def large_project(count, title=""):
    """Interpreted soundings of 25 readings, each with two four-layer models."""
    random = np.random.default_rng(count)
    spacing = np.geomspace(1.5, 500, 25)

    def model(origin):
        return Model.from_values(random.uniform(10, 900, 4), random.uniform(1, 40, 3)).made_by(
            origin
        )

    return Project(title=title).adding(
        Sounding(
            f"VES {number}",
            Readings.from_columns(spacing=spacing, mn2=0.5, rhoa=random.uniform(10, 900, 25)),
            model(Origin.AUTOMATIC),
            (model(Origin.DIRECT),),
            station=Station(50.0 * number, 0.0, 300.0),
            source="synthetic.csv",
            remarks=(verbatim("Lengths were taken as metres."),),
        )
        for number in range(count)
    )
