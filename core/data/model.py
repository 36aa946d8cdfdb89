"""The model that a user edits: layers with their locks, bounds and labels."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import AnisotropicEarth, Earth, fabric_tensor
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.measures import ANGLE, LENGTH, PLAIN, RESISTIVITY, Measure
from stratohm.core.data.messages import Message


class Quantity(StrEnum):
    """What can be locked or bounded in a layer."""

    RESISTIVITY = "resistivity"
    THICKNESS = "thickness"
    DEPTH = "depth"  # of the layer's base
    COEFFICIENT = "coefficient"  # λ of its fabric
    STRIKE = "strike"  # can be locked, but has no bounds
    CHARGEABILITY = "chargeability"

    @property
    def term(self) -> Message:
        return Message(f"quantity.{self}")

    @property
    def measure(self) -> Measure:
        """A chargeability is a plain number here: its readings have its unit."""
        return _MEASURES.get(self, PLAIN)

    def amount(self, value: float) -> Message:
        """A value of this quantity, with its unit."""
        return Message(f"quantity.amount_of_{self}", value=value)


_MEASURES = {
    Quantity.RESISTIVITY: RESISTIVITY,
    Quantity.THICKNESS: LENGTH,
    Quantity.DEPTH: LENGTH,
    Quantity.STRIKE: ANGLE,
}


class Origin(StrEnum):
    """What last set a model's values. Locks, bounds and labels change no value, and no origin."""

    UNKNOWN = "unknown"  # as from a project that did not record it
    HAND = "hand"  # typed, dragged, copied or reshaped
    IMPORTED = "imported"  # read from another program's file
    REFIT = "refit"  # least squares from the model before, which may have been a person's
    AUTOMATIC = "automatic"
    DIRECT = "direct"  # Koefoed's method
    SMOOTH = "smooth"
    LATERAL = "lateral"

    @property
    def is_programs(self) -> bool:
        """Whether the program can make such a model again, with no work of a person's in it."""
        return self in (Origin.AUTOMATIC, Origin.DIRECT, Origin.SMOOTH, Origin.LATERAL)


@dataclass(frozen=True, slots=True)
class Constraint:
    """What a fit may do with one value."""

    locked: bool = False
    low: float = 0.0
    high: float = math.inf


FREE = Constraint()


@dataclass(frozen=True, slots=True)
class Fabric:
    """Bedding or one fracture set. The layer's resistivity is then ρ_M = sqrt(ρ_T ρ_N)."""

    coefficient: float
    """λ = sqrt(ρ_N / ρ_T), at least 1."""
    dip: float
    """Stated by the user, never fitted: surface potentials cannot tell it from λ."""
    strike: float

    @property
    def apparent_anisotropy(self) -> float:
        """N, the axis ratio that a collinear array reads on a half-space of this fabric."""
        return math.sqrt(1 + (self.coefficient**2 - 1) * math.sin(math.radians(self.dip)) ** 2)

    @property
    def shape(self) -> Floats:
        """The resistivity tensor over the layer's resistivity."""
        return fabric_tensor(1 / self.coefficient, self.coefficient, self.dip, self.strike)


@dataclass(frozen=True, slots=True)
class FullTensor:
    """Any anisotropy, as the tensor over the layer's resistivity. A fit only scales it."""

    components: tuple[float, float, float, float, float, float]
    """xx, yy, zz, xy, xz, yz."""

    @property
    def shape(self) -> Floats:
        xx, yy, zz, xy, xz, yz = self.components
        return np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])


@dataclass(frozen=True, slots=True)
class Layer:
    resistivity: float
    thickness: float = math.inf
    """Infinite for the last layer."""
    anisotropy: Fabric | FullTensor | None = None
    label: str = ""
    """Lithology, in the user's words."""
    constraints: tuple[tuple[Quantity, Constraint], ...] = ()
    """Those that are not free, sorted by quantity."""
    chargeability: float | None = None
    """At least 0, in the unit of the sounding's readings; None if it has not been given one."""

    @property
    def fabric(self) -> Fabric | None:
        return self.anisotropy if isinstance(self.anisotropy, Fabric) else None

    @property
    def tensor(self) -> Floats:
        return self.resistivity * (self.anisotropy.shape if self.anisotropy else np.eye(3))

    @property
    def is_annotated(self) -> bool:
        """Whether the user has locked, bounded or labelled anything in it."""
        return bool(self.constraints or self.label)

    def constraint(self, quantity: Quantity) -> Constraint:
        return dict(self.constraints).get(quantity, FREE)

    def constrained(self, quantity: Quantity, constraint: Constraint) -> Self:
        merged = dict(self.constraints) | {quantity: constraint}
        kept = tuple((key, merged[key]) for key in sorted(merged) if merged[key] != FREE)
        return replace(self, constraints=kept)

    def locked(self, quantity: Quantity, locked: bool = True) -> Self:
        return self.constrained(quantity, replace(self.constraint(quantity), locked=locked))


@dataclass(frozen=True, slots=True)
class Model:
    """Layers from the top down, and the MN-segment shifts that go with them."""

    layers: tuple[Layer, ...]
    shifts: tuple[tuple[float, float], ...] = ()
    """Pairs of a `Readings.segment` key and the factor on that segment's computed values."""
    name: str = ""
    """As the user gave it, and usually empty. Show `title`, and tell models apart by `origin`."""
    origin: Origin = Origin.UNKNOWN

    def __post_init__(self) -> None:
        if not 1 <= len(self.layers) <= MAX_LAYERS:
            raise InputError(Message("model.layer_count", most=MAX_LAYERS, given=len(self.layers)))

    @classmethod
    def from_values(
        cls, resistivity: Iterable[float], thickness: Iterable[float] = (), name: str = ""
    ) -> Self:
        earth = Earth(list(resistivity), list(thickness))
        pairs = zip(earth.resistivity.tolist(), [*earth.thickness.tolist(), math.inf], strict=True)
        return cls(tuple(Layer(*pair) for pair in pairs), name=name)

    @property
    def title(self) -> Message | str:
        """What to call it among the alternatives."""
        if self.name:
            return self.name
        is_marked = self.is_annotated and (self.origin.is_programs or self.origin is Origin.UNKNOWN)
        return Message("origin.annotated") if is_marked else Message(f"origin.{self.origin}")

    @property
    def is_annotated(self) -> bool:
        return any(layer.is_annotated for layer in self.layers)

    @property
    def resistivity(self) -> Floats:
        return np.array([layer.resistivity for layer in self.layers])

    @property
    def thickness(self) -> Floats:
        return np.array([layer.thickness for layer in self.layers[:-1]])

    @property
    def depth(self) -> Floats:
        """Of each boundary."""
        return np.array(list(accumulate(layer.thickness for layer in self.layers[:-1])))

    @property
    def chargeability(self) -> Floats:
        """Of each layer; 0 for one that has not been given any."""
        return np.array([layer.chargeability or 0.0 for layer in self.layers])

    @property
    def has_ip(self) -> bool:
        return any(layer.chargeability is not None for layer in self.layers)

    @property
    def is_anisotropic(self) -> bool:
        return any(layer.anisotropy for layer in self.layers)

    @property
    def earth(self) -> Earth | AnisotropicEarth:
        return _earth_of(self.layers)

    @property
    def curve_type(self) -> str:
        """One of H, K, A and Q for each run of three layers; empty for fewer."""
        steps = pairwise(layer.resistivity for layer in self.layers)
        rises = [upper < lower for upper, lower in steps if upper != lower]
        return "".join(_CURVE_LETTERS[pair] for pair in pairwise(rises))

    def shift_factors(self, segment: Floats) -> Floats:
        """The shift of each reading, given its `Readings.segment` key."""
        factors = np.ones(len(segment))
        for key, factor in self.shifts:
            factors[segment == key] = factor
        return factors

    def with_chargeability(self, values: Iterable[float | None]) -> Self:
        pairs = zip(self.layers, values, strict=True)
        return replace(self, layers=tuple(replace(each, chargeability=m) for each, m in pairs))

    def made_by(self, origin: Origin) -> Self:
        return replace(self, origin=origin)

    def with_layer(self, index: int, layer: Layer) -> Self:
        return replace(self, layers=(*self.layers[:index], layer, *self.layers[index + 1 :]))


@lru_cache(maxsize=8)  # Each panel asks for it on every frame of a drag.
def _earth_of(layers: tuple[Layer, ...]) -> Earth | AnisotropicEarth:
    thickness = [layer.thickness for layer in layers[:-1]]
    if any(layer.anisotropy for layer in layers):
        return AnisotropicEarth([layer.tensor for layer in layers], thickness)
    return Earth([layer.resistivity for layer in layers], thickness)


_CURVE_LETTERS: Mapping[tuple[bool, bool], str] = {
    (False, True): "H",
    (True, False): "K",
    (True, True): "A",
    (False, False): "Q",
}
