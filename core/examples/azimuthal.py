"""Synthetic azimuthal surveys: five models from the literature, and one with noise to interpret."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding, Station
from stratohm.core.forward.response import computed_values

_STRIKE = 30.0
_SPACINGS = (5, 10, 20, 40, 80, 160, 320)


def half_space() -> Project:
    """ρa/ρ_M is 1 along strike and 1/N across it."""
    notes = "Show the polar panel as ρa/ρM: it reads 1 along strike and 1/N across it."
    return _project(
        "Anisotropic half-space",
        *(_exact(f"Dip {dip}°", [_fabric(dip)], notes, spacings=[30]) for dip in (0, 30, 60, 90)),
    )


def bedding_over_basement() -> Project:
    notes = "A flat fabric gives circles. They grow from ρM = 50 Ω·m towards 100 Ω·m."
    name = "Flat fabric over 100 Ω·m"
    return _project(name, _exact(name, [_fabric(0, 10), Layer(100)], notes))


def cover_over_bedding() -> Project:
    notes = "A flat fabric gives circles. They shrink from 100 Ω·m towards ρM = 50 Ω·m."
    name = "100 Ω·m over flat fabric"
    return _project(name, _exact(name, [Layer(100, 10), _fabric(0)], notes))


def cover_over_dipping_fabric() -> Project:
    notes = "Short spacings give near-circles. At long ones the long axis lies along strike."
    name = "100 Ω·m over dipping fabric"
    return _project(name, _exact(name, [Layer(100, 10), _fabric(45)], notes))


def dipping_fabric_between_layers() -> Project:
    notes = "Short spacings give circles. At AB/2 = 160 m a clear ellipse lies along strike."
    name = "Dipping fabric between layers"
    return _project(name, _exact(name, [Layer(100, 10), _fabric(45, 100), Layer(20)], notes))


def fractured_bedrock() -> Project:
    """72 readings with 2 % noise and no model, to be interpreted."""
    truth = Model((Layer(600, 8), Layer(350, anisotropy=Fabric(1.6, 90, 65))))
    spacings = (1.5, 2.5, 4, 6, 10, 15, 25, 40, 65, 100, 150, 225)
    sounding = Sounding(
        "Fractured bedrock (synthetic)",
        simulated_readings(truth, spacings, 30, noise=2, seed=3),
        settings=Settings(water_resistivity=10),
        station=Station(
            notes="Computed, with 2 % noise, for 8 m of 600 Ω·m over vertical fractures "
            "that strike 65° (ρM = 350 Ω·m, λ = 1.6)."
        ),
    )
    return _project("Fractured bedrock", sounding)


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
    name: str, layers: Sequence[Layer], notes: str, spacings: Sequence[float] = _SPACINGS
) -> Sounding:
    model = Model(tuple(layers))
    readings = simulated_readings(model, spacings, 15)
    return Sounding(f"{name} (synthetic)", readings, model, station=Station(notes=notes))


def _project(title: str, *soundings: Sounding) -> Project:
    return replace(Project().adding(soundings), title=f"{title} (synthetic)")


AZIMUTHAL_EXAMPLES: tuple[tuple[str, Callable[[], Project]], ...] = (
    ("Fractured bedrock survey (synthetic)", fractured_bedrock),
    ("Anisotropic half-space at four dips (synthetic)", half_space),
    ("Flat fabric over 100 Ω·m (synthetic)", bedding_over_basement),
    ("100 Ω·m over flat fabric (synthetic)", cover_over_bedding),
    ("100 Ω·m over dipping fabric (synthetic)", cover_over_dipping_fabric),
    ("Dipping fabric between layers (synthetic)", dipping_fabric_between_layers),
)
