"""Synthetic soundings of other kinds: with IP, with dipoles and poles, and for earthing."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.data.units import LengthUnit, ResistivityUnit
from stratohm.core.examples.profile import AB2, MN2
from stratohm.core.forward.polarisation import computed_chargeability
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.any_model import interpret_any

_NOISE = 2.0  # percent
_FOOT = 0.3048


def polarisation_example() -> Project:
    """Clayey sand over clean sand of nearly the same resistivity, at three stations."""
    layout = Readings.from_columns(spacing=AB2, mn2=MN2)
    soundings = []
    for number, clay in enumerate((5, 9, 14)):
        truth = Model.from_values([300, 50, 55, 900], [2, clay, 36 - clay])
        sounding = _measured(f"IP {number + 1}", truth.with_chargeability([4, 45, 6, 3]), layout)
        soundings.append(
            replace(sounding, station=replace(sounding.station, distance=80.0 * number))
        )
    return Project(title=str(Message("example.polarisation"))).adding(soundings)


def arrays_example() -> Project:
    """One ground, as dipoles and as poles see it."""
    truth = Model.from_values([200, 30, 800], [4, 16])
    a, n = np.repeat([2.0, 8.0, 30.0], 6), np.tile(np.arange(1, 7), 3)
    layouts = (
        Readings.from_columns(Array.DIPOLE_DIPOLE, spacing=(n + 1) * a, mn2=a / 2),
        Readings.from_columns(Array.POLE_POLE, spacing=np.geomspace(1, 200, 18).round(1)),
    )
    soundings = (_measured(str(each.array.term), truth, each) for each in layouts)
    return Project(title=str(Message("example.arrays"))).adding(soundings)


def earthing_example() -> Project:
    """Two Wenner traverses at one site, in feet and ohms."""
    spacing = _FOOT * np.array([2.5, 5, 10, 15, 20, 30, 40, 60, 80, 120])
    layout = Readings.from_columns(Array.WENNER, spacing=spacing)
    soundings = (
        _measured(str(Message(code)), Model.from_values([upper, 25], [2.5]), layout, in_ohms=True)
        for code, upper in (("example.north_south", 120), ("example.east_west", 135))
    )
    return Project(
        title=str(Message("example.earthing")),
        length_unit=LengthUnit.FEET,
        resistivity_unit=ResistivityUnit.OHM_CM,
    ).adding(soundings)


def _measured(name: str, truth: Model, layout: Readings, in_ohms: bool = False) -> Sounding:
    random = np.random.default_rng(round(truth.resistivity[0] * truth.depth[-1]) + len(layout))
    noise, cells = random.lognormal(0, _NOISE / 100, (2, len(layout))), layout.cells.copy()
    values = computed_values(truth, layout) * noise[0] / (layout.geometric_factor if in_ohms else 1)
    cells[:, Column.RESISTANCE if in_ohms else Column.RHOA] = [float(f"{v:.4g}") for v in values]
    if truth.has_ip:
        cells[:, Column.CHARGEABILITY] = (computed_chargeability(truth, layout) * noise[1]).round(1)
    station = Station(notes=str(Message("example.computed", noise=_NOISE)))
    return interpret_any(Sounding(name, replace(layout, cells=cells), station=station))
