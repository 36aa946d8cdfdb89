"""Batches of anisotropic responses with their derivatives, for fitting."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.forward.anisotropic_operator import HarmonicOperator


def response_and_derivatives(
    operator: HarmonicOperator, visible: Floats, anisotropic: Sequence[int]
) -> tuple[Floats, Floats]:
    """ρa shaped (models, readings), and its derivatives shaped (models, values, readings).

    A row of `visible` holds, in the sense of `VisibleLayers`: ln resistivity of the n layers, their
    n − 1 ln thickness, then ln N and then the strike in radians of the layers in `anisotropic`.
    """
    models, size = visible.shape
    layers = (size + 1) // 2 - len(anisotropic)
    values = np.exp(visible[:, : 2 * layers - 1]).T[..., None]
    resistivity, thickness = list(values[:layers]), list(values[layers:])
    slopes = []
    for number, index in enumerate(anisotropic, 2 * layers - 1):
        stretch, by_anisotropy, by_strike = _stretch(
            operator.direction, visible[:, number], visible[:, number + len(anisotropic)]
        )
        slopes.append((number, index, by_anisotropy, by_strike))
        resistivity[index] = resistivity[index] / stretch
        if index < layers - 1:
            thickness[index] = thickness[index] * stretch
    curves = np.empty((len(operator.direction), size + 1, models, len(operator.wavenumber)))
    _recursion(resistivity, thickness, operator.wavenumber, curves)
    for number, index, by_anisotropy, by_strike in slopes:
        by_stretch = (curves[:, layers + index] if index < layers - 1 else 0) - curves[:, index]
        curves[:, number] = by_stretch * by_anisotropy
        curves[:, number + len(anisotropic)] = by_stretch * by_strike
    read = operator.apply(curves.reshape(len(curves), -1, len(operator.wavenumber)))
    read = read.reshape(size + 1, models, -1)
    return read[-1], read[:-1].transpose(1, 0, 2)


def _stretch(
    direction: Floats, log_anisotropy: Floats, strike: Floats
) -> tuple[Floats, Floats, Floats]:
    """g, and the derivatives of ln g by ln N and by strike, shaped (directions, models, 1)."""
    angle = 2 * (direction[:, None] - strike)[..., None]
    cosh, sinh = np.cosh(log_anisotropy)[:, None], np.sinh(log_anisotropy)[:, None]
    cosine = np.cos(angle)
    square = cosh + sinh * cosine
    return np.sqrt(square), (sinh + cosh * cosine) / (2 * square), sinh * np.sin(angle) / square


def _recursion(
    resistivity: list[Floats], thickness: list[Floats], wavenumber: Floats, curves: Floats
) -> None:
    """Fill `curves` with dT/d ln ρ and dT/d ln h of each layer, and its last place with T."""
    layers = len(resistivity)
    transform = resistivity[-1]
    steps = []
    for rho, depth_span in zip(resistivity[-2::-1], thickness[::-1], strict=True):
        argument = depth_span * wavenumber
        tanh = np.tanh(argument)
        scale = rho / (rho + transform * tanh)
        by_below = scale * scale * (1 - tanh * tanh)
        above = scale * (transform + rho * tanh)
        by_thickness = by_below * argument * (rho - transform * transform / rho)
        steps.append((above - transform * by_below, by_thickness, by_below))
        transform = above
    curves[:, -1] = transform
    carried: Floats | float = 1.0
    for index, (by_resistivity, by_thickness, by_below) in enumerate(reversed(steps)):
        np.multiply(carried, by_resistivity, out=curves[:, index])
        np.multiply(carried, by_thickness, out=curves[:, layers + index])
        carried = carried * by_below
    curves[:, layers - 1] = carried * resistivity[-1]
