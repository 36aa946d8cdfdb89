"""Changes that a user makes to a layer's anisotropy. Bounds hold, or the change is refused."""

import math
from dataclasses import replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import check_tensor
from stratohm.core.data.errors import InputError
from stratohm.core.data.languages import translated
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FREE, Fabric, FullTensor, Layer, Model, Origin, Quantity
from stratohm.core.data.model_edits import with_value
from stratohm.core.interpretation.azimuthal.fabric import (
    coefficient_for_dip,
    dip_for_coefficient,
    fabric_of,
    with_dip,
)

TENSOR_PLACES = ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2), (1, 2))
"""The row and column of each of `FullTensor.components`."""

_FIRST_FABRIC = Fabric(1.5, 90.0, 0.0)


def as_isotropic(model: Model, index: int) -> Model:
    return _edited(model, index, _without_fabric(model.layers[index], None))


def as_fabric(model: Model, index: int) -> Model:
    """A tensor becomes the fabric across whose planes it is most resistive."""
    layer = model.layers[index]
    principal, axes = np.linalg.eigh(layer.tensor)
    along, across = math.sqrt(principal[0] * principal[1]), float(principal[2])
    if math.isclose(along, across):
        return _edited(model, index, replace(layer, anisotropy=_FIRST_FABRIC))
    north, east, down = axes[:, 2] * math.copysign(1, axes[2, 2])
    dip = math.degrees(math.atan2(math.hypot(north, east), down))
    strike = math.degrees(math.atan2(north, -east))
    fabric = Fabric(math.sqrt(across / along), round(dip, 9), round(strike, 9) % 360)
    changed = _edited(model, index, replace(layer, anisotropy=fabric))
    return _with_resistivity(changed, index, math.sqrt(along * across))


def with_tensor(model: Model, index: int, tensor: Floats) -> Model:
    """The layer's resistivity becomes the geometric mean of the extreme principal ones."""
    check_tensor(tensor, translated("This tensor"))
    least, _, most = np.linalg.eigvalsh(tensor).tolist()
    if most > least * MAX_ANISOTROPY**2 * (1 + 1e-9):
        raise InputError(
            Message(
                "azimuthal.strong_tensor", coefficient=math.sqrt(most / least), most=MAX_ANISOTROPY
            )
        )
    model = _with_resistivity(model, index, math.sqrt(least) * math.sqrt(most))
    layer = model.layers[index]
    xx, yy, zz, xy, xz, yz = (float(tensor[place]) / layer.resistivity for place in TENSOR_PLACES)
    return _edited(model, index, _without_fabric(layer, FullTensor((xx, yy, zz, xy, xz, yz))))


def with_principal_values(model: Model, index: int, along: float, across: float) -> Model:
    """Set ρ_T and ρ_N."""
    if not 0 < along <= across:
        raise InputError(Message("azimuthal.bad_principal_values"))
    model = with_value(model, index, Quantity.COEFFICIENT, math.sqrt(across / along))
    return _with_resistivity(model, index, math.sqrt(along) * math.sqrt(across))


def with_apparent_anisotropy(model: Model, index: int, anisotropy: float) -> Model:
    """Set λ such that the fabric shows this N at its present dip."""
    if not 1 <= anisotropy <= MAX_ANISOTROPY:
        raise InputError(Message("azimuthal.bad_anisotropy", most=MAX_ANISOTROPY))
    coefficient = coefficient_for_dip(anisotropy, fabric_of(model.layers[index]).dip)
    return with_value(model, index, Quantity.COEFFICIENT, coefficient)


def with_strike_line(model: Model, index: int, strike: float) -> Model:
    """From 0° to 180°, the fabric goes on dipping to the same hand; beyond, to the right hand."""
    is_left = 0 <= strike < 180 and fabric_of(model.layers[index]).strike % 360 >= 180
    return with_value(model, index, Quantity.STRIKE, strike + 180 * is_left)


def with_dip_direction(model: Model, index: int, direction: float) -> Model:
    return with_value(model, index, Quantity.STRIKE, direction - 90)


def with_stated_dip(model: Model, index: int, dip: float, keep_response: bool) -> Model:
    """With `keep_response`, λ and the thickness follow so that no reading changes."""
    layer = model.layers[index]
    fabric = fabric_of(layer)
    if not 0 <= dip <= 90:
        raise InputError(Message("azimuthal.bad_dip"))
    changed = _edited(model, index, replace(layer, anisotropy=replace(fabric, dip=dip)))
    if not keep_response or fabric.apparent_anisotropy == 1 or dip == fabric.dip:
        return changed
    alike = with_dip(layer, dip)
    changed = with_value(changed, index, Quantity.COEFFICIENT, fabric_of(alike).coefficient)
    if math.isinf(layer.thickness):
        return changed
    deeper = (each.constraint(Quantity.DEPTH) for each in model.layers[index:])
    if layer.constraint(Quantity.THICKNESS).locked or any(each.locked for each in deeper):
        raise InputError(Message("azimuthal.locked_thickness", layer=index + 1))
    return with_value(changed, index, Quantity.THICKNESS, alike.thickness)


def with_stated_coefficient(
    model: Model, index: int, coefficient: float, keep_response: bool
) -> Model:
    """With `keep_response`, the dip and the thickness follow so that no reading changes."""
    changed = with_value(model, index, Quantity.COEFFICIENT, coefficient)
    anisotropy = fabric_of(model.layers[index]).apparent_anisotropy
    if keep_response and anisotropy > 1:
        changed = with_stated_dip(model, index, dip_for_coefficient(anisotropy, coefficient), True)
    return with_value(changed, index, Quantity.COEFFICIENT, coefficient)


def _edited(model: Model, index: int, layer: Layer) -> Model:
    if layer == model.layers[index]:
        return model
    return model.with_layer(index, layer).made_by(Origin.HAND)


def _with_resistivity(model: Model, index: int, resistivity: float) -> Model:
    if math.isclose(resistivity, model.layers[index].resistivity, rel_tol=1e-12):
        return model
    return with_value(model, index, Quantity.RESISTIVITY, resistivity)


def _without_fabric(layer: Layer, tensor: FullTensor | None) -> Layer:
    freed = layer.constrained(Quantity.COEFFICIENT, FREE).constrained(Quantity.STRIKE, FREE)
    return replace(freed, anisotropy=tensor)
