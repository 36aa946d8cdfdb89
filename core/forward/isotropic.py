"""Apparent resistivity over isotropic layers, for one model or a batch, and its derivatives.

A batch is given by its *logs*, shape (models, 2n − 1): ln ρ₁ … ln ρₙ, then ln h₁ … ln hₙ₋₁.
"""

from functools import cache

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.earth import Earth
from stratohm.core.data.spread import Spread
from stratohm.core.forward.isotropic_operator import Operator, operator_for

LEAST_RESPONSE = 1e-12
"""Far beyond the contrasts that the filter is made for, it can give less than nothing."""

# Models at a time, so that the work stays in the processor's cache.
_BLOCK = 128
# NumPy takes longer over a Python number than over an array.
_ONE, _ENDLESS = np.array(1.0), np.array([np.inf])


def isotropic_response(earth: Earth, spread: Spread) -> Floats:
    """ρa in Ω·m, from V(r) = I/2π ∫ T(k) J₀(kr) dk at each pair of electrodes (Koefoed 1979)."""
    operator = operator_for(spread)
    transform = resistivity_transform(earth.resistivity, earth.thickness, operator.wavenumber)
    response: Floats = transform.dot(operator.matrix)
    return response


def resistivity_transform(resistivity: Floats, thickness: Floats, wavenumber: Floats) -> Floats:
    """T(k) at the surface: the Pekeris recursion, written out as a continued fraction.

    With t = tanh(k h), which is 1 for the last layer, and with no term negative,

        T = ρ₁t₁ + (1 − t₁²) / (t₁/ρ₁ + t₂/ρ₂ + (1 − t₂²) / (ρ₂t₂ + ρ₃t₃ + ...))

    For one curve NumPy's cost per call is all that counts, and this takes two calls a layer.
    """
    layer, power, present = _fraction_pattern(len(resistivity))
    tanh = np.tanh(np.concatenate((thickness, _ENDLESS))[:, None].dot(wavenumber[None]))
    terms = (resistivity[layer] ** power * present).dot(tanh)
    numerators = _ONE - tanh * tanh
    fraction: Floats = terms[-1]
    for level in range(len(thickness) - 1, -1, -1):
        fraction = terms[level] + numerators[level] / fraction
    return fraction


@cache
def _fraction_pattern(layers: int) -> tuple[Ints, Floats, Floats]:
    """By level of the fraction and layer: whose ρ it is, its power, and 1 if it appears there."""
    level, layer = np.indices((layers, layers))
    return layer, np.where(level % 2, -1.0, 1.0), np.eye(layers) + np.eye(layers, k=-1)


def batch_responses(logs: Floats, operator: Operator) -> Floats:
    """ρa, shape (models, readings)."""
    responses = np.empty((len(logs), operator.matrix.shape[1]))
    for first in range(0, len(logs), _BLOCK):
        rows = slice(first, first + _BLOCK)
        resistivity, thickness = _layer_values(logs[rows], operator)
        phase = np.dot(thickness.reshape(-1, 1), operator.wavenumber[None])
        tanh = np.tanh(phase, out=phase).reshape(*thickness.shape, phase.shape[1])
        relative = relative_transforms(resistivity, tanh)
        responses[rows] = relative @ operator.matrix * resistivity[0, :, None]
    return responses


def relative_transforms(resistivity: Floats, tanh: Floats) -> Floats:
    """T(k) / ρ₁, shape (models, wavenumbers), from resistivities of shape (layers, models).

    The Pekeris recursion upwards, in place: R ← (q R + t) / (1 + q R t). q is the resistivity of
    the layer below over the layer's own, and t = tanh(k h) is given by layer, model and wavenumber.
    """
    contrast = (resistivity[1:] / resistivity[:-1])[:, :, None]
    relative = np.ones(tanh.shape[1:], dtype=tanh.dtype)
    divisor = np.empty_like(relative)
    for layer in range(len(tanh) - 1, -1, -1):
        relative *= contrast[layer]
        np.multiply(relative, tanh[layer], out=divisor)
        divisor += 1
        relative += tanh[layer]
        relative /= divisor
    return relative


def log_responses(logs: Floats, operator: Operator) -> Floats:
    """ln ρa, shape (models, readings); finite however extreme the models."""
    return np.log(np.maximum(batch_responses(logs, operator), LEAST_RESPONSE))


def batch_sensitivities(logs: Floats, operator: Operator) -> Floats:
    """Shape (2n, models, readings): the derivative of ρa in each of the logs, then ρa itself."""
    wavenumber = operator.wavenumber
    resistivity, thickness = _layer_values(logs, operator)
    count = len(resistivity)
    result = np.empty((2 * count, len(logs), len(wavenumber)), dtype=wavenumber.dtype)
    transform, by_thickness = result[:count], result[count:-1]
    transform[:] = resistivity[:, :, None]
    rho = transform[:-1].copy()
    phase = thickness[:, :, None] * wavenumber
    tanh = np.tanh(phase)
    series, divisor = tanh * rho, tanh / rho
    for layer in range(count - 2, -1, -1):
        below, own = transform[layer + 1], divisor[layer]
        own *= below
        own += 1
        np.divide(below + series[layer], own, out=transform[layer])
    result[-1] = transform[0]
    # How much of a change in T at each boundary reaches the surface.
    reach = (1 - tanh * tanh) / (divisor * divisor)
    for layer in range(1, count - 1):
        reach[layer] *= reach[layer - 1]
    np.multiply(rho - transform[1:] ** 2 / rho, phase * reach, out=by_thickness)
    # T is homogeneous in the resistivities, which gives their derivatives as differences.
    transform[1:] *= reach
    for layer in range(count - 1):
        transform[layer] -= transform[layer + 1]
    folded = result.reshape(-1, len(wavenumber)) @ operator.matrix
    return folded.reshape(2 * count, len(logs), -1)


def _layer_values(logs: Floats, operator: Operator) -> tuple[Floats, Floats]:
    values = np.exp(logs.T, dtype=operator.wavenumber.dtype, order="C")
    count = (len(values) + 1) // 2
    return values[:count], values[count:]
