"""The magnetic field, at the surface, of the currents that one electrode drives into the ground."""

import numpy as np
from numpy.typing import ArrayLike

from stratohm.core.data.arrays import Floats, frozen_floats
from stratohm.core.data.earth import AnisotropicEarth, Earth
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.forward.anisotropic import VisibleLayers, check_anisotropy
from stratohm.core.forward.anisotropic_operator import Complexes
from stratohm.core.forward.hankel import Grid, filter_weights

_TOLERANCE = 1e-6
_MOST_DIRECTIONS = 2048
_POINTS_AT_ONCE = 4096
_DISTANCE_RANGE = (1e-9, 1e9)


def magnetic_field(earth: Earth | AnisotropicEarth, points: ArrayLike) -> Floats:
    """H in A/m (north, east, down) at surface `points` (north, east), for 1 A into the origin.

    The field of the cable is not included. The result has shape (points, 3).
    """
    if not isinstance(earth, Earth | AnisotropicEarth):
        raise TypeError(f"Give an Earth or an AnisotropicEarth, not {type(earth).__name__}.")
    north, east = _checked(points).T
    distance, bearing = np.hypot(north, east), np.arctan2(east, north)
    field = np.column_stack([-np.sin(bearing), np.cos(bearing), np.zeros_like(bearing)]) / 2
    if isinstance(earth, AnisotropicEarth) and len(distance):
        grid = _grid(earth, distance)
        harmonics = _harmonics(earth, grid.wavenumber)
        for start in range(0, len(distance), _POINTS_AT_ONCE):
            run = slice(start, start + _POINTS_AT_ONCE)
            field[run] += _synthesis(harmonics, grid, distance[run], bearing[run])
    return np.asarray(field / (2 * np.pi * distance[:, None]))


def _checked(points: ArrayLike) -> Floats:
    places = frozen_floats(points, Message("input.positions"))
    places = places.reshape(0, 2) if places.shape == (0,) else np.atleast_2d(places)
    if places.ndim != 2 or places.shape[1] != 2:
        raise InputError(Message("input.not_points"))
    distance = np.hypot(*places.T)
    for faulty, code in (
        (~(distance <= _DISTANCE_RANGE[1]), "input.point_too_far"),
        (distance < _DISTANCE_RANGE[0], "input.point_on_electrode"),
    ):
        if faulty.any():
            raise InputError(Message(code, point=int(faulty.argmax()) + 1))
    return places


def _grid(earth: AnisotropicEarth, distance: Floats) -> Grid:
    """A dipping fabric makes the kernel oscillate with k, the faster the greater λ is."""
    principal = np.linalg.eigvalsh(earth.tensors)
    coefficient = np.sqrt(principal[:, 2] / principal[:, 0])
    check_anisotropy(coefficient)
    step = 0.16 if coefficient.max() <= 3 else 0.08
    return Grid.covering(1e-6 / distance.max(), 1500 / distance.min(), step)


def _harmonics(earth: AnisotropicEarth, wavenumber: Floats) -> Complexes:
    """Harmonics 0, 1, ... in θ of the added field, shaped (harmonics, wavenumbers, 3)."""
    count = 64
    while True:
        direction = np.linspace(0, np.pi, count // 2, endpoint=False)
        half = _vertical_kernel(earth, wavenumber, direction)
        # The field is real, so the opposite direction holds the conjugate.
        vertical = np.concatenate([half, half.conj()])
        direction = np.concatenate([direction, direction + np.pi])
        spectrum = np.fft.fft(vertical, axis=0)[: count // 2] / count
        large = np.flatnonzero(np.abs(spectrum).max(axis=1) > _TOLERANCE)
        needed = int(large[-1]) + 2 if len(large) else 1
        if needed < 0.45 * count or count == _MOST_DIRECTIONS:
            break
        count *= 2
    factor = np.column_stack([1j * np.cos(direction), 1j * np.sin(direction), np.ones(count)])
    return np.fft.fft(vertical[..., None] * factor[:, None], axis=0)[:needed] / count


def _vertical_kernel(earth: AnisotropicEarth, wavenumber: Floats, direction: Floats) -> Complexes:
    """k · H_z(k, θ) = (i k / 2) ∫ J_across exp(−k z) dz, layer by layer in closed form."""
    transforms = VisibleLayers.of(earth).transforms(wavenumber, direction)
    along = np.column_stack([np.cos(direction), np.sin(direction), np.zeros_like(direction)])
    across = np.column_stack([-along[:, 1], along[:, 0], along[:, 2]])
    # k times the potential at the top of the layer, times exp(−k z).
    potential = transforms[0].astype(np.complex128)
    total = np.zeros_like(potential)
    for index, sigma in enumerate(np.linalg.inv(earth.tensors)):
        coupling = (along @ sigma[2])[:, None]
        lengthwise = (along @ sigma * along).sum(axis=1, keepdims=True)
        sideways = 1j * (along @ sigma * across).sum(axis=1, keepdims=True)
        tilt = (across @ sigma[2])[:, None]
        admittance = np.sqrt(sigma[2, 2] * lengthwise - coupling**2)
        falling = (-1j * coupling - admittance) / sigma[2, 2]
        rising = (-1j * coupling + admittance) / sigma[2, 2]
        if index == len(earth.thickness):
            total += potential * (sideways + tilt * falling) / (1 - falling)
            break
        span = wavenumber * earth.thickness[index]
        below = transforms[index + 1] * admittance
        reflection = (below - 1) / (below + 1)
        round_trip = (falling - rising) * span
        amplitude = potential / (1 + reflection * np.exp(round_trip))
        one_way = (falling - 1) * span
        downward = (sideways + tilt * falling) * _mean_exponential(np.zeros_like(one_way), one_way)
        upward = (sideways + tilt * rising) * reflection * _mean_exponential(round_trip, one_way)
        total += amplitude * span * (downward + upward)
        potential = amplitude * (1 + reflection) * np.exp(one_way)
    return -0.5j * total


def _mean_exponential(start: Complexes, end: Complexes) -> Complexes:
    """The mean of exp(x) on the line from `start` to `end`, with no overflow or cancellation."""
    descends = start.real >= end.real
    gap = np.where(descends, end - start, start - end)
    gap[np.abs(gap) < 1e-100] = 1e-100
    return np.asarray(np.exp(np.where(descends, start, end)) * np.expm1(gap) / gap)


def _synthesis(harmonics: Complexes, grid: Grid, distance: Floats, bearing: Floats) -> Floats:
    """2π r H = Σₙ iⁿ exp(inφ) r ∫ kHₙ(k) Jₙ(k r) dk, where harmonics ±n are conjugates."""
    rings, ring = np.unique(np.log(distance).round(12), return_inverse=True)
    field = np.zeros((len(distance), 3))
    for order, harmonic in enumerate(harmonics):
        weights = filter_weights(grid, np.exp(rings), order)
        weights[:, -1 if order else 0] += 1 - weights.sum(axis=1)
        phase = (2 if order else 1) * np.exp(1j * order * (bearing + np.pi / 2))
        field += ((weights @ harmonic)[ring] * phase[:, None]).real
    return field
