"""Each spacing on its own: the half-space that would give its readings."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings
from stratohm.core.interpretation.azimuthal.grouping import (
    direction_count,
    spacing_groups,
    whole_degrees,
)
from stratohm.core.interpretation.curve.observations import Observations, observations_of
from stratohm.core.inversion.distributions import reach_90
from stratohm.core.inversion.noise import Noise
from stratohm.core.inversion.problem import Box, Misfit, Problem

_ROOT_TWO = math.sqrt(2)
# A reading as a sum of potentials: the angle of each pair from the azimuth, and its weight.
_LINE = np.array([0.0]), np.array([1.0])
_SQUARE = np.radians([90, 45, -45]), np.array([2, -1 / _ROOT_TWO, -1 / _ROOT_TWO]) / (2 - _ROOT_TWO)
_NUDGE = 1e-6


@dataclass(frozen=True, slots=True)
class Ellipse:
    """For a square array, the ellipse that a collinear one would read on the same half-space."""

    spacing: float
    long_axis: float
    """Degrees from true north, from 0 to 180."""
    long_axis_error: float
    """Half the 90 % range; 90 where the readings cannot be told from a circle."""
    ratio: float
    ratio_error: float
    """Half the 90 % range."""
    long_radius: float
    """In Ω·m. On a half-space it is ρ_M."""
    square: bool = False
    crossed: bool = False
    """Whether it comes from the crossed-square reduction rather than from least squares."""

    @property
    def is_distinct(self) -> bool:
        """Whether it is clearly no circle."""
        return self.long_axis_error < 25

    def curve(self, azimuth: Floats) -> Floats:
        """What the array reads on that half-space, in Ω·m, at azimuths in degrees."""
        size, angle = math.log(self.ratio), math.radians(2 * self.long_axis)
        shape = np.array([[size * math.cos(angle), size * math.sin(angle)]])
        relative = _half_space(shape, np.radians(azimuth), self.square)[0]
        return np.asarray(self.long_radius / math.sqrt(self.ratio) * relative)


@dataclass(frozen=True, eq=False)
class _Ring:
    """The fit at one spacing, before the errors are scaled."""

    spacing: float
    shape: Floats
    """ln N · (cos 2s, sin 2s), which is smooth where the ellipse is a circle."""
    covariance: Floats
    level: float
    cost: float
    freedom: float
    crossed: bool


@dataclass(frozen=True, eq=False)
class _HalfSpaceResponse:
    """The values are a `_Ring.shape`. The level is a free pattern of the noise."""

    observed: Floats
    azimuth: Floats
    square: bool

    def residuals(self, values: Floats) -> Floats:
        relative = _half_space(values, np.radians(self.azimuth), self.square)
        return np.asarray(np.log(np.maximum(relative, 1e-12)) - self.observed)

    def linearised(self, values: Floats) -> Floats:
        nudged = values + _NUDGE * np.eye(3, 2)[:, None]
        rows = self.residuals(nudged.reshape(-1, 2)).reshape(3, len(values), -1)
        rows[:2] = (rows[:2] - rows[2]) / _NUDGE
        return rows

    def roughened(self) -> "_HalfSpaceResponse":
        return self


@lru_cache(maxsize=8)
def fit_ellipses(readings: Readings, error: float | None = None) -> tuple[Ellipse, ...]:
    """One for each spacing with three directions in use, ascending. `error` is in percent."""
    if not readings.used.any():
        return ()
    observations = observations_of(readings, Settings(error=error))
    rings = _rings(observations)
    pooled = observations.noise.level(
        sum(ring.cost for ring in rings), sum(ring.freedom for ring in rings)
    )
    square = readings.array is Array.SQUARE
    ellipses = []
    for ring in rings:
        # A few readings say little about their own scatter, so the other spacings have a vote.
        own = math.sqrt((ring.cost + 4 * pooled.credible**2) / (ring.freedom + 4))
        reach = reach_90(pooled.freedom) * max(own, pooled.credible)
        ellipses.append(_ellipse(ring, reach, square))
    return tuple(ellipses)


def crossed_square(rhoa: Floats, azimuth: Floats) -> tuple[Floats, Floats] | None:
    """From rows of square-array readings, ln N · (cos 2s, sin 2s) and ρ_M / √N of each row.

    None unless every azimuth (degrees) belongs to a set of four, 45° apart, that a half-space
    could give.
    """
    degrees = whole_degrees(azimuth)
    partners = [(degrees[:, None] + turn) % 180 == degrees for turn in (0, 45, 90, 135)]
    if not all(partner.any(axis=1).all() for partner in partners):
        return None
    own, first, opposite, last = (rhoa @ (each.T / each.sum(axis=1)) for each in partners)
    collinear = ((own + 3 * opposite) / 2 + (first + last) / _ROOT_TWO) / (2 + _ROOT_TWO)
    weight = 1 / partners[0].sum(axis=1)
    inverse = weight / weight.sum() / collinear**2
    mean, swing = inverse.sum(axis=1), 2 * inverse @ np.exp(2j * np.radians(azimuth))
    if (np.abs(swing) >= mean).any():
        return None
    shape = np.arctanh(np.abs(swing) / mean) * np.exp(1j * np.angle(-swing))
    return np.column_stack([shape.real, shape.imag]), (mean**2 - np.abs(swing) ** 2) ** -0.25


def _rings(observations: Observations) -> list[_Ring]:
    azimuth, segment, noise = observations.azimuth, observations.segment, observations.noise
    spacings, group = spacing_groups(observations.spacing)
    square = observations.readings.array is Array.SQUARE
    rings = []
    for number, spacing in enumerate(spacings.tolist()):
        rows = group == number
        if direction_count(azimuth[rows]) >= 3:
            levels = _levels(segment[rows], azimuth[rows]).astype(np.float64)
            own = replace(Noise.of(None, levels), weight=noise.weight[rows])
            response = _HalfSpaceResponse(observations.logs[rows], azimuth[rows], square)
            rings.append(_ring(spacing, response, own))
    return rings


def _levels(segment: Floats, azimuth: Floats) -> Bools:
    """Which readings share a level. Each MN has its own, if it was turned far enough to tell."""
    members = segment[:, None] == np.unique(segment)
    if any(direction_count(azimuth[rows]) >= 3 for rows in members.T):
        return np.asarray(members)
    return np.ones((len(segment), 1), dtype=bool)


def _ring(spacing: float, response: _HalfSpaceResponse, noise: Noise) -> _Ring:
    limit = np.full(2, math.log(MAX_ANISOTROPY))
    problem = Problem(Misfit(response, noise), Box(np.zeros(2), -limit, limit))
    shape = problem.solve(np.zeros((1, 2)), negligible=1e-13).best
    equations = problem.equations(shape[None])[0]
    covariance = np.linalg.pinv(equations[:2, :2])
    weight, rhoa = noise.weight, np.exp(response.observed)
    level = math.exp(-np.average(response.residuals(shape[None])[0], weights=weight**2))
    square, azimuth = response.square, response.azimuth
    nudged = rhoa * (1 + _NUDGE * np.eye(len(rhoa) + 1, len(rhoa), -1)) if square else None
    reduced = None if nudged is None else crossed_square(nudged, azimuth)
    if reduced is not None:
        gain = (reduced[0][1:] - reduced[0][0]) / (_NUDGE * weight[:, None])
        shape, covariance, level = reduced[0][0], gain.T @ gain, float(reduced[1][0])
    freedom = noise.freedom(2)
    return _Ring(spacing, shape, covariance, level, equations[2, 2], freedom, reduced is not None)


def _half_space(shapes: Floats, azimuth: Floats, square: bool) -> Floats:
    """ρa over ρ_M / √N, shaped (shapes, azimuths)."""
    turns, weights = _SQUARE if square else _LINE
    size = np.hypot(*shapes.T)[:, None, None]
    angle = 2 * (azimuth[:, None] + turns) - np.arctan2(shapes[:, 1], shapes[:, 0])[:, None, None]
    return np.asarray((np.cosh(size) - np.sinh(size) * np.cos(angle)) ** -0.5 @ weights)


def _ellipse(ring: _Ring, reach: float, square: bool) -> Ellipse:
    size, angle = math.hypot(*ring.shape), math.atan2(ring.shape[1], ring.shape[0])
    axes = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
    outward, sideways = reach * np.sqrt(np.abs(np.diag(axes @ ring.covariance @ axes.T)))
    ratio = math.exp(size)
    return Ellipse(
        spacing=ring.spacing,
        long_axis=math.degrees(angle / 2 + math.pi) % 180,
        long_axis_error=math.degrees(math.asin(sideways / size)) / 2 if sideways < size else 90.0,
        ratio=ratio,
        ratio_error=float(ratio * outward),
        long_radius=ring.level * math.sqrt(ratio),
        square=square,
        crossed=ring.crossed,
    )
