"""Apparent resistivity over isotropic layers, for one model or a batch, and its derivatives.

A batch is given by its *logs*, shape (models, 2n − 1): ln ρ₁ … ln ρₙ, then ln h₁ … ln hₙ₋₁.
"""

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.earth import Earth
from stratohm.core.data.spread import Spread
from stratohm.core.forward.isotropic_operator import Operator, operator_for

# Models at a time, so that the work stays in the processor's cache.
_BLOCK = 128


def isotropic_response(earth: Earth, spread: Spread) -> Floats:
    operator = operator_for(spread)
    transform = resistivity_transform(earth.resistivity, earth.thickness, operator.wavenumber)
    return np.asarray(transform.dot(operator.matrix))


def resistivity_transform(resistivity: Floats, thickness: Floats, wavenumber: Floats) -> Floats:
    """T(k) at the surface, by the Pekeris recursion.

    The layers run along the first axis. For a batch, give shapes (layers, models, 1).
    """
    if not len(thickness):
        return np.asarray(resistivity[0] * np.ones_like(wavenumber))
    if thickness.ndim == 1:
        resistivity, thickness = resistivity[:, None], thickness[:, None]
    tanh = np.tanh(thickness * wavenumber)
    series, parallel = tanh * resistivity[:-1], tanh / resistivity[:-1]
    transform = resistivity[-1]
    for layer in range(len(tanh) - 1, -1, -1):
        transform = (transform + series[layer]) / (transform * parallel[layer] + 1.0)
    return np.asarray(transform)


def batch_responses(logs: Floats, operator: Operator) -> Floats:
    """ρa, shape (models, readings)."""
    responses = np.empty((len(logs), operator.matrix.shape[1]))
    for first in range(0, len(logs), _BLOCK):
        rows = slice(first, first + _BLOCK)
        transform = resistivity_transform(*_layer_values(logs[rows], operator), operator.wavenumber)
        np.matmul(transform, operator.matrix, out=responses[rows])
    return responses


def batch_sensitivities(logs: Floats, operator: Operator) -> Floats:
    """Shape (2n, models, readings): the derivative of ρa in each of the logs, then ρa itself."""
    wavenumber = operator.wavenumber
    resistivity, thickness = _layer_values(logs, operator)
    count = len(resistivity)
    result = np.empty((2 * count, len(logs), len(wavenumber)), dtype=wavenumber.dtype)
    transform, by_thickness = result[:count], result[count:-1]
    transform[:] = resistivity
    rho = transform[:-1].copy()
    phase = thickness * wavenumber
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
    values = np.exp(logs.T, dtype=operator.wavenumber.dtype, order="C")[:, :, None]
    count = (len(values) + 1) // 2
    return values[:count], values[count:]
