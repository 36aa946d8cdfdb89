"""Apparent chargeability, by the relation of Seigel (1959).

Once it is polarised, a layer of chargeability m conducts as if its resistivity were ρ/(1 − m), so

    ma = 1 − ρa(ρ) / ρa(ρ/(1 − m))

For a small m this is ma = Σ mᵢ ∂ln ρa/∂ln ρᵢ, which holds in any unit. Units that are no share of
the primary voltage, such as ms and mrad, use that limit.
"""

from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.forward.response import computed_values

# Against this, any chargeability is small, and rounding is still far below the noise.
_LINEAR_WHOLE = 1e6
GREATEST_SHARE = 0.999


def whole_of(unit: ChargeabilityUnit) -> float:
    """What stands for m = 1 in this unit."""
    return min(unit.whole, _LINEAR_WHOLE)


def apparent_chargeability(model: Model, readings: Readings, unit: ChargeabilityUnit) -> Floats:
    """For every row, in the `unit` of the layers; NaN where a row has no geometry."""
    whole = whole_of(unit)
    shares = np.minimum(model.chargeability / whole, GREATEST_SHARE).tolist()
    layers = zip(model.layers, shares, strict=True)
    polarised = tuple(replace(each, resistivity=each.resistivity / (1 - m)) for each, m in layers)
    ratio = computed_values(model, readings) / computed_values(
        replace(model, layers=polarised), readings
    )
    return whole * (1 - ratio)


def computed_chargeability(model: Model, readings: Readings) -> Floats:
    """`apparent_chargeability` in the unit of the readings."""
    return apparent_chargeability(model, readings, readings.chargeability_unit)


def chargeability_misfit(model: Model, readings: Readings) -> float:
    """The RMS difference, in the unit of the readings, since they may be zero or negative.

    NaN unless both the model and the readings have chargeability.
    """
    if not (model.has_ip and readings.has_ip):
        return np.nan
    apart = (readings.chargeability - computed_chargeability(model, readings))[readings.ip_used]
    return float(np.sqrt(np.mean(apart**2)))
