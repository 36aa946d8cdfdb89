"""Where the four electrodes stand for each reading."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Bools, Floats, frozen_floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message

_POSITIONS = Message("input.positions")
_SIGNS = np.array([1.0, -1.0, -1.0, 1.0])

LEAST_SIGNAL = 1e-9
"""Of the greatest potential. Below this, M and N are at one potential to rounding error."""


@dataclass(frozen=True, eq=False)
class Spread:
    """The electrode positions of a set of readings. Make one with the class methods.

    Lengths are in metres and azimuths in degrees; each is one number, or one per reading.
    """

    _electrodes: Floats
    """Shape (readings, 4, 2): north and east of A, B, M and N. A remote B or N is NaN. Where M
    and N coincide, the reading is the limit of a short MN that points along the line from A."""

    @classmethod
    def schlumberger(
        cls, ab2: ArrayLike, mn2: ArrayLike | None = None, azimuth: ArrayLike = 0
    ) -> Self:
        """A M N B on a line about a fixed centre. With no `mn2`, the limit of a short MN."""
        outer, inner, bearing = _nested(ab2, mn2, azimuth, "AB/2")
        return cls._on_line([-outer, outer, -inner, inner], bearing)

    @classmethod
    def wenner(cls, a: ArrayLike, azimuth: ArrayLike = 0) -> Self:
        """A M N B on a line, each `a` from the next."""
        step, bearing = _per_reading(_lengths(a, "a"), _angles(azimuth))
        return cls._on_line([-1.5 * step, 1.5 * step, -0.5 * step, 0.5 * step], bearing)

    @classmethod
    def pole_dipole(
        cls, ao: ArrayLike, mn2: ArrayLike | None = None, azimuth: ArrayLike = 0
    ) -> Self:
        """One-sided: A lies `ao` from the centre of MN towards `azimuth`, and B is remote."""
        outer, inner, bearing = _nested(ao, mn2, azimuth, "AO")
        return cls._on_line([outer, np.full_like(outer, np.nan), inner, -inner], bearing)

    @classmethod
    def dipole_dipole(cls, a: ArrayLike, n: ArrayLike, azimuth: ArrayLike = 0) -> Self:
        """B A M N on a line: two dipoles of length `a`, with a gap of `n` times `a`."""
        length, gaps, bearing = _per_reading(_lengths(a, "a"), _lengths(n, "n"), _angles(azimuth))
        half_gap = gaps * length / 2
        return cls._on_line([-half_gap, -half_gap - length, half_gap, half_gap + length], bearing)

    @classmethod
    def pole_pole(cls, am: ArrayLike, azimuth: ArrayLike = 0) -> Self:
        """A and M on a line, `am` apart; B and N are remote."""
        length, bearing = _per_reading(_lengths(am, "AM"), _angles(azimuth))
        remote = np.full_like(length, np.nan)
        return cls._on_line([-length / 2, remote, length / 2, remote], bearing)

    @classmethod
    def square(cls, side: ArrayLike, azimuth: ArrayLike = 0) -> Self:
        """The corners of a square, with AB along `azimuth` and MN parallel to it."""
        length, bearing = _per_reading(_lengths(side, Message("input.side")), _angles(azimuth))
        along = _direction(bearing) * length[:, None] / 2
        across = _direction(bearing + 90) * length[:, None] / 2
        corners = [-along - across, along - across, across - along, along + across]
        return cls(frozen_floats(np.stack(corners, axis=1), _POSITIONS))

    @classmethod
    def from_electrodes(
        cls, a: ArrayLike, b: ArrayLike | None, m: ArrayLike, n: ArrayLike | None
    ) -> Self:
        """Any array, from (north, east) per reading for each; `b` or `n` None is remote."""
        remote = np.full((1, 2), np.nan)
        places = _per_reading(
            _points(a, "A"),
            remote if b is None else _points(b, "B"),
            _points(m, "M"),
            remote if n is None else _points(n, "N"),
        )
        spread = cls(frozen_floats(np.stack(places, axis=1), _POSITIONS))
        distance = np.linalg.norm(separations(spread._electrodes), axis=-1)
        _require(~(distance == 0).any(axis=1), Message("input.on_current_electrode"))
        response = np.abs(potential_shares(distance).sum(axis=1)) * np.nanmin(distance, axis=1)
        _require(response > LEAST_SIGNAL, Message("input.one_potential"))
        return spread

    @classmethod
    def turned(cls, places: Floats, azimuth: Floats) -> Self:
        """From positions along and to the right of `azimuth`. Not part of the public API."""
        axes = np.stack([_direction(azimuth), _direction(azimuth + 90)], axis=1)
        return cls(frozen_floats(places @ axes, _POSITIONS))

    def __len__(self) -> int:
        return len(self._electrodes)

    @cached_property
    def terms(self) -> "PoleTerms":
        """The readings as weighted sums of point-source responses. Not part of the public API."""
        separation = separations(self._electrodes)
        remote = np.isnan(separation[..., 0])
        separation = np.where(remote[..., None], separation[:, :1], separation)
        distance = np.hypot(separation[..., 0], separation[..., 1])
        gradient = (self._electrodes[:, 2] == self._electrodes[:, 3]).all(axis=1)
        share = np.where(remote, 0.0, _SIGNS / distance)
        share[gradient] = (1.0, 0.0, 0.0, 0.0)
        return PoleTerms(
            distance,
            np.arctan2(separation[..., 1], separation[..., 0]),
            share / share.sum(axis=1, keepdims=True),
            gradient,
        )

    @classmethod
    def _on_line(cls, offsets: list[Floats], azimuth: Floats) -> Self:
        places = np.stack(offsets, axis=1)[..., None] * _direction(azimuth)[:, None]
        return cls(frozen_floats(places, _POSITIONS))


@dataclass(frozen=True, eq=False)
class PoleTerms:
    """ρa = Σ weight · 2π r V(r, bearing) for 1 A, over the pairs AM, BM, AN and BN.

    Where `gradient` is set, the one weighted term is −2π r² ∂V/∂r instead.
    """

    distance: Floats
    """Shape (readings, 4), in metres."""
    bearing: Floats
    """Shape (readings, 4), in radians from north."""
    weight: Floats
    """Shape (readings, 4); each row sums to 1."""
    gradient: Bools


def separations(electrodes: Floats) -> Floats:
    """The vectors AM, BM, AN and BN, from positions of shape (readings, 4, 2)."""
    return electrodes[:, [2, 2, 3, 3]] - electrodes[:, [0, 1, 0, 1]]


def potential_shares(distance: Floats) -> Floats:
    """±1/r for each of those four distances, and 0 for that of a remote electrode."""
    return np.where(np.isnan(distance), 0.0, _SIGNS / distance)


def _direction(azimuth: Floats) -> Floats:
    angle = np.radians(azimuth)
    return np.stack([np.cos(angle), np.sin(angle)], axis=-1)


def _require(holds: Bools, cause: Message) -> None:
    if not holds.all():
        raise InputError(Message("input.reading", reading=int(np.argmin(holds)) + 1, cause=cause))


def _column(values: ArrayLike, name: Message | str) -> Floats:
    column = frozen_floats(values, name)
    if column.ndim != 1 or not len(column):
        raise InputError(Message("input.not_flat", name=name))
    return column


def _lengths(values: ArrayLike, name: Message | str) -> Floats:
    column = _column(values, name)
    _require((column > 0) & np.isfinite(column), Message("input.not_positive", name=name))
    return column


def _angles(values: ArrayLike) -> Floats:
    column = _column(values, Message("input.azimuth"))
    _require(np.isfinite(column), Message("input.azimuth_not_finite"))
    return column


def _points(values: ArrayLike, name: str) -> Floats:
    points = np.atleast_2d(frozen_floats(values, Message("input.position", name=name)))
    if points.ndim != 2 or points.shape[1] != 2:
        raise InputError(Message("input.not_a_position", name=name))
    _require(np.isfinite(points.sum(axis=1)), Message("input.position_not_finite", name=name))
    return points


def _per_reading(*columns: Floats) -> tuple[Floats, ...]:
    try:
        return tuple(np.broadcast_arrays(*columns))
    except ValueError:
        counts = tuple(map(len, columns))
        raise InputError(Message("input.counts", counts=counts)) from None


def _nested(
    spacing: ArrayLike, mn2: ArrayLike | None, azimuth: ArrayLike, name: str
) -> tuple[Floats, Floats, Floats]:
    half_mn = _column(np.nan if mn2 is None else mn2, "MN/2")
    outer, inner, bearing = _per_reading(_lengths(spacing, name), half_mn, _angles(azimuth))
    _require(~(inner <= 0), Message("input.mn_not_positive"))
    _require(~(inner >= outer), Message("row.mn_too_long", name=name))
    # Below this the limit is the more exact: the two potentials cancel to rounding error.
    return outer, np.where(inner > 1e-5 * outer, inner, 0.0), bearing
