"""Horizontally layered ground, as the forward models take it."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Floats, frozen_floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message

_RESISTIVITY, _THICKNESS = Message("quantity.resistivity"), Message("quantity.thickness")


@dataclass(frozen=True, eq=False, init=False)
class Earth:
    """n isotropic layers from the top down: n resistivities (Ω·m) and n − 1 thicknesses (m)."""

    resistivity: Floats
    thickness: Floats

    def __init__(self, resistivity: ArrayLike, thickness: ArrayLike = ()) -> None:
        values = _positive(resistivity, _RESISTIVITY)
        fields = self.__dict__  # twice as quick as object.__setattr__
        fields["resistivity"], fields["thickness"] = values, _thicknesses(thickness, len(values))


@dataclass(frozen=True, eq=False, init=False)
class AnisotropicEarth:
    """n layers from the top down: n 3×3 resistivity tensors (Ω·m) and n − 1 thicknesses (m)."""

    tensors: Floats
    thickness: Floats

    def __init__(self, tensors: ArrayLike, thickness: ArrayLike = ()) -> None:
        values = frozen_floats(tensors, Message("input.tensors"))
        if values.ndim != 3 or values.shape[1:] != (3, 3):
            raise InputError(Message("model.tensor_shape"))
        for number, tensor in enumerate(values, 1):
            check_tensor(tensor, Message("model.tensor_of", layer=number))
        object.__setattr__(self, "tensors", values)
        object.__setattr__(self, "thickness", _thicknesses(thickness, len(values)))


def fabric_tensor(rho_t: float, rho_n: float, dip: float, strike: float) -> Floats:
    """The resistivity tensor of bedding or one fracture set.

    `rho_t` is the resistivity along the fabric and `rho_n` across it, in Ω·m. The fabric dips by
    `dip` degrees towards `strike` + 90°.
    """
    if not (0 < rho_t < math.inf and 0 < rho_n < math.inf):
        raise InputError(
            Message("model.fabric_resistivities", along=float(rho_t), across=float(rho_n))
        )
    if not (math.isfinite(dip) and math.isfinite(strike)):
        raise InputError(Message("model.fabric_angles"))
    tilt, bearing = math.radians(dip), math.radians(strike)
    normal = np.array(
        [math.sin(tilt) * math.sin(bearing), -math.sin(tilt) * math.cos(bearing), math.cos(tilt)]
    )
    return np.asarray(rho_t * np.eye(3) + (rho_n - rho_t) * np.outer(normal, normal))


def check_tensor(tensor: Floats, subject: Message | str) -> None:
    """Refuse a 3×3 matrix that no rock could have as its resistivity."""
    if not np.isfinite(tensor).all():
        raise InputError(Message("model.tensor_not_finite", tensor=subject))
    if np.abs(tensor - tensor.T).max() > 1e-9 * np.abs(tensor).max():
        raise InputError(Message("model.tensor_not_symmetric", tensor=subject))
    smallest = np.linalg.eigvalsh(tensor)[0]
    if smallest <= 0:
        raise InputError(
            Message("model.tensor_not_definite", tensor=subject, smallest=float(smallest))
        )


def _positive(values: ArrayLike, name: Message) -> Floats:
    array = frozen_floats(values, name)
    if array.ndim != 1:
        raise InputError(Message("model.not_flat", quantity=name))
    for value in array.tolist():
        if not 0.0 < value < math.inf:
            number = int(np.argmin((array > 0) & (array < math.inf))) + 1
            raise InputError(
                Message("model.not_positive", quantity=name, layer=number, value=value)
            )
    return array


def _thicknesses(values: ArrayLike, layers: int) -> Floats:
    if layers == 0:
        raise InputError(Message("model.no_layers"))
    thickness = _positive(values, _THICKNESS)
    if len(thickness) != layers - 1:
        raise InputError(Message("model.thickness_count", needed=layers - 1, given=len(thickness)))
    return thickness
