"""Stratohm's Python interface. Only the names in ``__all__`` are public.

Units are metres, ohm-metres and amperes. x is north, y east and z down. Azimuth and strike are
degrees clockwise from north, and a fabric dips towards strike + 90°.
"""

from stratohm.core.data.earth import AnisotropicEarth, Earth, fabric_tensor
from stratohm.core.data.errors import InputError
from stratohm.core.data.spread import Spread
from stratohm.core.forward.magnetic import magnetic_field
from stratohm.core.forward.response import apparent_resistivity

__all__ = [
    "AnisotropicEarth",
    "Earth",
    "InputError",
    "Spread",
    "apparent_resistivity",
    "fabric_tensor",
    "magnetic_field",
]
