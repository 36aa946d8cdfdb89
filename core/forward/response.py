"""A model's response, whichever kind of ground it has, and its misfit."""

from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import AnisotropicEarth, Earth
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.spread import Spread
from stratohm.core.forward.anisotropic import anisotropic_response
from stratohm.core.forward.isotropic import isotropic_response


def apparent_resistivity(earth: Earth | AnisotropicEarth, spread: Spread) -> Floats:
    """The apparent resistivity in Ω·m of each reading. Set-up is paid once per spread."""
    if isinstance(spread, Spread):
        if isinstance(earth, Earth):
            return isotropic_response(earth, spread)
        if isinstance(earth, AnisotropicEarth):
            return anisotropic_response(earth, spread)
    raise TypeError(
        "Give an Earth or an AnisotropicEarth, then a Spread, "
        f"not {type(earth).__name__} and {type(spread).__name__}."
    )


def computed_values(model: Model, readings: Readings) -> Floats:
    """The model's response times its shifts, for every row; NaN where a row has no geometry."""
    return _computed_values(model, readings).copy()


@lru_cache(maxsize=16)  # Several panels ask for the same values on every frame of a drag.
def _computed_values(model: Model, readings: Readings) -> Floats:
    values = np.full(len(readings), np.nan)
    if readings.placed.any():
        spread = readings.spread(readings.placed)
        values[readings.placed] = apparent_resistivity(model.earth, spread)
    values *= model.shift_factors(readings.segment)
    return values


def residuals(readings: Readings, computed: Floats) -> Floats:
    """100 · ln(observed / computed) for every row; NaN where a row has no valid reading."""
    with np.errstate(all="ignore"):
        return np.where(readings.valid, 100 * np.log(readings.rhoa / computed), np.nan)


def rms_percent(readings: Readings, computed: Floats) -> float:
    """The misfit over the readings in use; NaN if there are none."""
    in_use = residuals(readings, computed)[readings.used]
    return float(np.sqrt(np.mean(in_use**2))) if len(in_use) else np.nan


def misfit(model: Model, readings: Readings) -> float:
    """`rms_percent` of a model."""
    return rms_percent(readings, computed_values(model, readings))
