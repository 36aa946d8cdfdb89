"""Survey design: at which spacings a model's anisotropy would rise above the noise."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.earth import AnisotropicEarth
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.spread import Spread
from stratohm.core.forward.anisotropic import VisibleLayers
from stratohm.core.forward.response import apparent_resistivity

_AZIMUTHS = np.arange(0.0, 180.0, 5.0)
_PER_DECADE = 12


@dataclass(frozen=True, slots=True)
class DetectionWindow:
    """A run of spacings, in metres, over which the signal exceeds the noise."""

    low: float | None
    high: float | None
    """None where the run goes on beyond the spacings examined."""
    along_strike: bool
    """False where the readings alone would suggest the direction across strike."""


@dataclass(frozen=True, eq=False)
class SurveyDesign:
    array: Array
    noise: float
    """The error of one reading, in percent."""
    spacing: Floats
    signal: Floats
    """How far the readings at each spacing swing either side of their middle, in percent."""
    along_strike: Bools
    windows: tuple[DetectionWindow, ...]


def design_survey(model: Model, array: Array, noise: float) -> SurveyDesign:
    """What an azimuthal survey would see of this model, given the `noise` in percent."""
    if not 0 < noise < np.inf:
        raise InputError(Message("azimuthal.bad_noise"))
    depths = model.depth if len(model.layers) > 1 else np.array([10.0])
    decades = int(np.floor(np.log10(depths[0] / 3))), int(np.ceil(np.log10(depths[-1] * 30)))
    spacing, spread = _layout(array, *decades)
    earth = AnisotropicEarth([layer.tensor for layer in model.layers], model.thickness)
    values = apparent_resistivity(earth, spread).reshape(len(spacing), -1)
    highest, lowest = values.max(axis=1), values.min(axis=1)
    signal = 100 * (highest - lowest) / (np.abs(highest) + np.abs(lowest))
    layers = VisibleLayers.of(earth)
    lean = values @ np.cos(2 * (np.radians(_AZIMUTHS) - layers.strike[layers.anisotropy.argmax()]))
    along = lean < 0 if array is Array.SQUARE else lean > 0
    return SurveyDesign(
        array, noise, spacing, signal, along, _windows(spacing, signal, along, noise)
    )


@lru_cache(maxsize=8)
def _layout(array: Array, first_decade: int, last_decade: int) -> tuple[Floats, Spread]:
    count = (last_decade - first_decade) * _PER_DECADE + 1
    spacing = np.logspace(first_decade, last_decade, count)
    each = np.repeat(spacing, len(_AZIMUTHS))
    return spacing, array.spread(each, each / 10, np.tile(_AZIMUTHS, count))


def _windows(
    spacing: Floats, signal: Floats, along: Bools, noise: float
) -> tuple[DetectionWindow, ...]:
    signed = np.where(along, signal, -signal)

    def crossing(inside: int, outside: int) -> float | None:
        if not 0 <= outside < len(spacing):
            return None
        level = np.copysign(noise, signed[inside])
        share = (level - signed[inside]) / (signed[outside] - signed[inside])
        return float(spacing[inside] * (spacing[outside] / spacing[inside]) ** share)

    windows = []
    state = np.sign(signed) * (signal > noise)
    for sign, run in groupby(range(len(spacing)), key=lambda index: int(state[index])):
        members = list(run)
        if sign:
            low, high = crossing(members[0], members[0] - 1), crossing(members[-1], members[-1] + 1)
            windows.append(DetectionWindow(low, high, sign > 0))
    return tuple(windows)
