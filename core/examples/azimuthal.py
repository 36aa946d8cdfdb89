"""Synthetic azimuthal surveys: five models from the literature, and one with noise to interpret."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding, Station
from stratohm.core.forward.response import computed_values

_STRIKE = 30.0
_SPACINGS = (5, 10, 20, 40, 80, 160, 320)


def half_space() -> Project:
    """ρa/ρ_M is 1 along strike and 1/N across it."""
    notes = Message("example.half_space_notes")
    soundings = (
        _exact(Message("example.dip", dip=dip), [_fabric(dip)], notes, spacings=[30])
        for dip in (0, 30, 60, 90)
    )
    return _project(Message("example.half_space"), *soundings)


def bedding_over_basement() -> Project:
    name, notes = Message("example.flat_cover"), Message("example.flat_cover_notes")
    return _project(name, _exact(name, [_fabric(0, 10), Layer(100)], notes))


def cover_over_bedding() -> Project:
    name, notes = Message("example.flat_base"), Message("example.flat_base_notes")
    return _project(name, _exact(name, [Layer(100, 10), _fabric(0)], notes))


def cover_over_dipping_fabric() -> Project:
    name, notes = Message("example.dipping_base"), Message("example.dipping_base_notes")
    return _project(name, _exact(name, [Layer(100, 10), _fabric(45)], notes))


def dipping_fabric_between_layers() -> Project:
    name, notes = Message("example.dipping_bed"), Message("example.dipping_bed_notes")
    return _project(name, _exact(name, [Layer(100, 10), _fabric(45, 100), Layer(20)], notes))


def fractured_bedrock() -> Project:
    """72 readings with 2 % noise and no model, to be interpreted."""
    truth = Model((Layer(600, 8), Layer(350, anisotropy=Fabric(1.6, 90, 65))))
    spacings = (1.5, 2.5, 4, 6, 10, 15, 25, 40, 65, 100, 150, 225)
    sounding = Sounding(
        _synthetic(Message("example.bedrock")),
        simulated_readings(truth, spacings, 30, noise=2, seed=3),
        settings=Settings(water_resistivity=10),
        station=Station(notes=str(Message("example.bedrock_notes"))),
    )
    return _project(Message("example.bedrock"), sounding)


def simulated_readings(
    model: Model, spacings: Sequence[float], step: float, noise: float = 0, seed: int = 0
) -> Readings:
    """Schlumberger readings every `step` degrees, to five digits, with `noise` in percent."""
    spacing, azimuth = (grid.ravel() for grid in np.meshgrid(spacings, np.arange(0, 180, step)))
    geometry = {"spacing": spacing, "mn2": spacing / 10, "azimuth": azimuth}
    exact = computed_values(model, Readings.from_columns(**geometry))
    noisy = exact * np.exp(np.random.default_rng(seed).normal(0, noise / 100, len(exact)))
    return Readings.from_columns(**geometry, rhoa=[float(f"{value:.5g}") for value in noisy])


def _fabric(dip: float, thickness: float = np.inf) -> Layer:
    """ρ_T = 25 Ω·m and ρ_N = 100 Ω·m."""
    return Layer(50, thickness, Fabric(2, dip, _STRIKE))


def _exact(
    name: Message, layers: Sequence[Layer], notes: Message, spacings: Sequence[float] = _SPACINGS
) -> Sounding:
    model = Model(tuple(layers))
    readings = simulated_readings(model, spacings, 15)
    return Sounding(_synthetic(name), readings, model, station=Station(notes=str(notes)))


def _project(title: Message, *soundings: Sounding) -> Project:
    return replace(Project().adding(soundings), title=_synthetic(title))


def _synthetic(name: Message) -> str:
    """In words, since the name is the user's once the example is open."""
    return str(Message("example.synthetic", name=name))


AZIMUTHAL_EXAMPLES: tuple[tuple[str, Callable[[], Project]], ...] = (
    (_synthetic(Message("example.bedrock_survey")), fractured_bedrock),
    (_synthetic(Message("example.half_space_dips")), half_space),
    (_synthetic(Message("example.flat_cover")), bedding_over_basement),
    (_synthetic(Message("example.flat_base")), cover_over_bedding),
    (_synthetic(Message("example.dipping_base")), cover_over_dipping_fabric),
    (_synthetic(Message("example.dipping_bed")), dipping_fabric_between_layers),
)
