"""A synthetic line of soundings across a valley, with a fault and a borehole."""

from dataclasses import replace

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Borehole, LogInterval, Sounding, Station
from stratohm.core.forward.response import computed_values
from stratohm.core.interpretation.lateral.fit import lateral_fit
from stratohm.core.interpretation.survey.borehole_ties import lock_to_depth

_STATIONS = 12
_DRILLED = 6
NOISE = 3.0
AB2 = np.array([1.5, 2, 3, 4.5, 6, 9, 12, 15, 15, 20, 30, 45, 60, 90, 90, 120, 150, 200, 300])
MN2 = np.repeat([0.5, 3.0, 15.0], [8, 6, 5])
_LITHOLOGY = (Message("example.laterite"), Message("example.weathered"), Message("example.fresh"))


def profile_example() -> Project:
    """Twelve stations over weathered granite, fitted together and tied to the borehole."""
    random = np.random.default_rng(6)
    soundings = [_sounding(index, random) for index in range(_STATIONS)]
    fitted = zip(soundings, lateral_fit(soundings), strict=True)
    project = Project(
        title=str(Message("example.valley")),
        coordinate_system="EPSG:32630",
    ).adding(replace(sounding, model=model) for sounding, model in fitted)
    return replace(
        project, profiles=(Profile(str(Message("example.line")), tuple(project.index_of)),)
    )


def _sounding(index: int, random: np.random.Generator) -> Sounding:
    along = index / (_STATIONS - 1)
    cover = round(5.5 + 1.5 * np.cos(5 * along) + random.normal(0, 0.3), 1)
    basement = round(19 + 24 * along if index <= _DRILLED + 1 else 28 - 9 * along, 1)
    truth = Model.from_values([random.lognormal(6, 0.15), 35, 1500], [cover, basement - cover])
    rhoa = computed_values(truth, Readings.from_columns(spacing=AB2, mn2=MN2))
    rhoa *= random.lognormal(0, NOISE / 100, len(rhoa))
    station = Station(
        easting=round(652_000 + 620 * along + random.normal(0, 5)),
        northing=round(1_361_000 + 330 * along + 60 * np.sin(4 * along) + random.normal(0, 5)),
        elevation=round(312 - 9 * np.sin(np.pi * along**1.2) + 3 * along, 1),
        notes=str(Message("example.computed", noise=NOISE)),
    )
    start = Model.from_values([300, 50, 1000], [5, 20])
    rocks = [*map(str, _LITHOLOGY)]
    labelled = zip(start.layers, rocks, strict=True)
    start = Model(tuple(replace(layer, label=label) for layer, label in labelled))
    readings = Readings.from_columns(spacing=AB2, mn2=MN2, rhoa=rhoa.round(1), error=NOISE)
    sounding = Sounding(f"VES {index + 1}", readings, start, station=station)
    if index != _DRILLED:
        return sounding
    depths = (0.0, float(cover), float(basement), 45.0)
    log = Borehole(
        str(Message("example.synthetic", name="BH 1")),
        tuple(map(LogInterval, depths, depths[1:], rocks)),
    )
    return replace(sounding, model=lock_to_depth(start, float(basement)), borehole=log)
