"""Horizontally layered ground, as the forward models take it."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Floats, frozen_floats
from stratohm.core.data.errors import InputError


@dataclass(frozen=True, eq=False, init=False)
class Earth:
    """n isotropic layers from the top down: n resistivities (Ω·m) and n − 1 thicknesses (m)."""

    resistivity: Floats
    thickness: Floats

    def __init__(self, resistivity: ArrayLike, thickness: ArrayLike = ()) -> None:
        values = _positive(resistivity, "resistivity")
        fields = self.__dict__  # twice as quick as object.__setattr__
        fields["resistivity"], fields["thickness"] = values, _thicknesses(thickness, len(values))


@dataclass(frozen=True, eq=False, init=False)
class AnisotropicEarth:
    """n layers from the top down: n 3×3 resistivity tensors (Ω·m) and n − 1 thicknesses (m)."""

    tensors: Floats
    thickness: Floats

    def __init__(self, tensors: ArrayLike, thickness: ArrayLike = ()) -> None:
        values = frozen_floats(tensors, "resistivity tensors")
        if values.ndim != 3 or values.shape[1:] != (3, 3):
            raise InputError("Give a list of resistivity tensors, one 3×3 matrix per layer.")
        for number, tensor in enumerate(values, 1):
            check_tensor(tensor, f"The resistivity tensor of layer {number}")
        object.__setattr__(self, "tensors", values)
        object.__setattr__(self, "thickness", _thicknesses(thickness, len(values)))


def fabric_tensor(rho_t: float, rho_n: float, dip: float, strike: float) -> Floats:
    """The resistivity tensor of bedding or one fracture set.

    `rho_t` is the resistivity along the fabric and `rho_n` across it, in Ω·m. The fabric dips by
    `dip` degrees towards `strike` + 90°.
    """
    if not (0 < rho_t < math.inf and 0 < rho_n < math.inf):
        raise InputError(
            f"A fabric needs positive resistivities to be positive definite, not {rho_t:g} "
            f"and {rho_n:g}."
        )
    if not (math.isfinite(dip) and math.isfinite(strike)):
        raise InputError("A fabric's dip and strike must be finite numbers.")
    tilt, bearing = math.radians(dip), math.radians(strike)
    normal = np.array(
        [math.sin(tilt) * math.sin(bearing), -math.sin(tilt) * math.cos(bearing), math.cos(tilt)]
    )
    return np.asarray(rho_t * np.eye(3) + (rho_n - rho_t) * np.outer(normal, normal))


def check_tensor(tensor: Floats, subject: str) -> None:
    """Refuse a 3×3 matrix that no rock could have as its resistivity."""
    if not np.isfinite(tensor).all():
        raise InputError(f"{subject} holds a value that is not a finite number.")
    if np.abs(tensor - tensor.T).max() > 1e-9 * np.abs(tensor).max():
        raise InputError(f"{subject} is not symmetric.")
    smallest = np.linalg.eigvalsh(tensor)[0]
    if smallest <= 0:
        raise InputError(
            f"{subject} is not positive definite: one principal resistivity is {smallest:.3g} Ω·m."
        )


def _positive(values: ArrayLike, name: str) -> Floats:
    array = frozen_floats(values, f"{name} values")
    if array.ndim != 1:
        raise InputError(f"Give the {name} as a flat list, one value per layer.")
    for value in array.tolist():
        if not 0.0 < value < math.inf:
            number = np.argmin((array > 0) & (array < math.inf)) + 1
            raise InputError(
                f"The {name} of layer {number} must be positive and finite, not {value:g}."
            )
    return array


def _thicknesses(values: ArrayLike, layers: int) -> Floats:
    if layers == 0:
        raise InputError("A model needs at least one layer.")
    thickness = _positive(values, "thickness")
    if len(thickness) != layers - 1:
        raise InputError(
            f"Give one thickness for each layer but the last: {layers - 1}, not {len(thickness)}."
        )
    return thickness
