"""A synthetic survey around a village, over a buried trough of weathered granite."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.geology import Geology, Setting
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.examples.profile import AB2, MN2, NOISE
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.any_model import interpret_any
from stratohm.core.interpretation.geology.units import in_setting

_ACROSS, _ROWS, _STEP = 4, 3, 130.0


def village_example() -> Project:
    """Twelve stations in three rows, interpreted, with their units still to be accepted."""
    random = np.random.default_rng(3)
    project = Project(
        title=str(Message("example.village")),
        coordinate_system="EPSG:32630",
        geology=in_setting(Geology(), Setting.BASEMENT),
    ).adding(interpret_any(_sounding(index, random)) for index in range(_ACROSS * _ROWS))
    middle = tuple(project.index_of)[_ACROSS : 2 * _ACROSS]
    return replace(project, profiles=(Profile(str(Message("example.line")), middle),))


def _sounding(index: int, random: np.random.Generator) -> Sounding:
    north, east = _STEP * (np.array(divmod(index, _ACROSS)) + random.normal(0, 0.14, 2))
    trough = np.exp(-(((east - 190 - 0.4 * north) / 120) ** 2))
    cover, weathered = random.uniform(2, 4), 5 + (24 + 0.04 * north) * trough
    truth = Model.from_values(
        [random.lognormal(6.3, 0.2), random.lognormal(4.1, 0.2), 2500], [cover, weathered]
    )
    rhoa = computed_values(truth, Readings.from_columns(spacing=AB2, mn2=MN2))
    rhoa *= random.lognormal(0, NOISE / 100, len(rhoa))
    station = Station(
        easting=round(655_000 + east),
        northing=round(1_358_000 + north),
        elevation=round(305 - 5 * trough + 0.01 * north, 1),
        notes=str(Message("example.computed", noise=NOISE)),
    )
    readings = Readings.from_columns(spacing=AB2, mn2=MN2, rhoa=rhoa.round(1))
    return Sounding(f"VES {index + 1}", readings, station=station)
