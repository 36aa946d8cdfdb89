"""Stratohm's Python interface. Only the names in ``__all__`` are public.

Units are metres, ohm-metres and amperes. x is north, y east and z down. Azimuth and strike are
degrees clockwise from north, and a fabric dips towards strike + 90°.
"""

from importlib import import_module
from typing import TYPE_CHECKING

__all__ = [
    "AnisotropicEarth",
    "Earth",
    "InputError",
    "Spread",
    "apparent_resistivity",
    "fabric_tensor",
    "interpret",
    "magnetic_field",
    "probable_ground",
    "read_soundings",
]

if TYPE_CHECKING:
    from stratohm.core.data.earth import AnisotropicEarth, Earth, fabric_tensor
    from stratohm.core.data.errors import InputError
    from stratohm.core.data.spread import Spread
    from stratohm.core.files.sources import read_soundings
    from stratohm.core.forward.magnetic import magnetic_field
    from stratohm.core.forward.response import apparent_resistivity
    from stratohm.core.interpretation.layered.automatic import interpret
    from stratohm.core.interpretation.probable.sampling import probable_ground
else:
    # Each name is loaded on first use, because every import from the core runs this file.
    _HOMES = {
        "AnisotropicEarth": "data.earth",
        "Earth": "data.earth",
        "InputError": "data.errors",
        "Spread": "data.spread",
        "apparent_resistivity": "forward.response",
        "fabric_tensor": "data.earth",
        "interpret": "interpretation.layered.automatic",
        "magnetic_field": "forward.magnetic",
        "probable_ground": "interpretation.probable.sampling",
        "read_soundings": "files.sources",
    }

    def __getattr__(name):
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        return globals()[name]

    def __dir__():
        return sorted(__all__)
