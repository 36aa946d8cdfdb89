"""What follows from a fabric once its dip, its λ or the water's resistivity is stated."""

import math
from dataclasses import replace

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Fabric, Layer, Model

FLAT_DIP = 0.1
"""Below this many degrees a fabric shows no direction, and its λ only stretches the layer."""

MOST_POROSITY = 0.5


def fabric_of(layer: Layer) -> Fabric:
    if layer.fabric is None:
        raise InputError(Message("azimuthal.no_fabric"))
    return layer.fabric


def coefficient_for_dip(anisotropy: float, dip: float) -> float:
    """The λ with which a fabric of this dip (degrees) shows the apparent anisotropy N."""
    if not 0 < dip <= 90:
        raise InputError(Message("azimuthal.flat_dip"))
    return math.sqrt(1 + (anisotropy**2 - 1) / math.sin(math.radians(dip)) ** 2)


def dip_for_coefficient(anisotropy: float, coefficient: float) -> float:
    """The dip in degrees at which a fabric of this λ shows the apparent anisotropy N."""
    if coefficient <= 1 or coefficient < anisotropy * (1 - 1e-12):
        raise InputError(Message("azimuthal.small_coefficient", anisotropy=anisotropy))
    return math.degrees(math.asin(min(1, math.sqrt((anisotropy**2 - 1) / (coefficient**2 - 1)))))


def with_dip(layer: Layer, dip: float) -> Layer:
    """The layer of another dip that gives the very same readings: ρ_M, N and λ·h are kept."""
    fabric = fabric_of(layer)
    coefficient = coefficient_for_dip(fabric.apparent_anisotropy, dip)
    if coefficient > MAX_ANISOTROPY:
        raise InputError(
            Message("azimuthal.gentle_dip", dip=dip, coefficient=coefficient, most=MAX_ANISOTROPY)
        )
    return replace(
        layer,
        thickness=layer.thickness * (fabric.coefficient / coefficient),
        anisotropy=Fabric(coefficient, dip, fabric.strike),
    )


def fracture_porosity(resistivity: float, coefficient: float, water_resistivity: float) -> float:
    """ρ_water (1/ρ_T − 1/ρ_N) as a fraction, for a layer of this ρ_M and λ."""
    if not 0 < water_resistivity < math.inf:
        raise InputError(Message("azimuthal.bad_water"))
    return water_resistivity * (coefficient - 1 / coefficient) / resistivity


def main_fabric(model: Model | None) -> int | None:
    """The index of the layer whose fabric has the greatest N; None if no layer has one."""
    layers = enumerate(model.layers if model else ())
    fabrics = {index: layer.fabric for index, layer in layers if layer.fabric}
    return max(fabrics, key=lambda index: fabrics[index].apparent_anisotropy, default=None)


def dipping_fabric(layer: Layer) -> Fabric | None:
    """None for one so flat that it shows no strike."""
    return layer.fabric if layer.fabric and layer.fabric.dip >= FLAT_DIP else None


def striking_layer(model: Model | None, preferred: int | None = None) -> int | None:
    """The `preferred` layer if its fabric shows a strike, or else the main one that does."""
    layers = dict(enumerate(model.layers if model else ()))
    candidates = (preferred, main_fabric(model))
    return next((i for i in candidates if i in layers and dipping_fabric(layers[i])), None)


def with_strike(model: Model, index: int, strike: float) -> Model:
    """The model with one layer's fabric turned to this strike, in degrees."""
    layer = model.layers[index]
    turned = replace(fabric_of(layer), strike=strike % 360)
    return model.with_layer(index, replace(layer, anisotropy=turned))


def dip_direction(fabric: Fabric) -> float:
    """In degrees from true north. It says what a strike from 0° to 180° leaves open."""
    return (fabric.strike + 90) % 360


def bearings(fabric: Fabric) -> tuple[float, float | None]:
    """As tables give them: the strike from 0° to 180°, and the dip direction if there is one."""
    return fabric.strike % 180, dip_direction(fabric) if FLAT_DIP <= fabric.dip < 90 else None


def axis_difference(first: float, second: float) -> float:
    """The turn from the axis `second` to the axis `first`, from −90° to 90°."""
    return (first - second + 90) % 180 - 90
