"""Anisotropic layers as a problem for the engine. Their values are those of `FabricParameters`."""

import math
from dataclasses import dataclass, replace

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model
from stratohm.core.forward.anisotropic_operator import (
    HarmonicOperator,
    harmonic_operator,
    harmonics_for,
)
from stratohm.core.forward.anisotropic_sensitivity import response_and_derivatives
from stratohm.core.forward.hankel import FINE_STEP
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.inversion.problem import Misfit, Problem

FabricProblem = Problem[FabricParameters]

# Enough for the greatest N that is searched.
_MOST_HARMONICS = 48


@dataclass(frozen=True, eq=False)
class FabricResponse:
    operator: HarmonicOperator
    observed: Floats
    """ln ρa."""
    parameters: FabricParameters

    def residuals(self, values: Floats) -> Floats:
        return np.asarray(self.linearised(values)[-1])

    def linearised(self, values: Floats) -> Floats:
        visible, chain = self.parameters.visible(values)
        computed, slopes = response_and_derivatives(
            self.operator, visible, self.parameters.anisotropic
        )
        # A square array can read less than nothing along strike. Far below any reading the
        # logarithm goes on as a straight line, which leads such a model back.
        floored = np.maximum(computed, np.exp(self.observed - 4))
        rows = np.empty((values.shape[1] + 1, *computed.shape))
        rows[:-1] = (chain.transpose(0, 2, 1) @ slopes).transpose(1, 0, 2) / floored
        rows[-1] = np.log(floored) - self.observed + (computed - floored) / floored
        return rows

    def roughened(self) -> "FabricResponse":
        return self


def fabric_problem(
    observations: Observations, parameters: FabricParameters, anisotropy: float, tolerance: float
) -> FabricProblem:
    """Its response is good to about `tolerance` as long as N stays below `anisotropy`."""
    relative = tolerance / math.exp(np.ptp(observations.logs))
    harmonics = min(harmonics_for(anisotropy, relative), _MOST_HARMONICS)
    step = 0.3 if relative > 3e-5 else 0.22 if relative > 3e-7 else FINE_STEP
    operator = harmonic_operator(observations.spread, harmonics, step)
    response = FabricResponse(operator, observations.logs, parameters)
    return Problem(Misfit(response, observations.noise), parameters)


def problem_near(
    observations: Observations, parameters: FabricParameters, points: Floats, tolerance: float
) -> FabricProblem:
    """For a fit that should end near these points, or values."""
    size = points[..., parameters.sizes].max(initial=0)
    return fabric_problem(observations, parameters, math.exp(1.2 * size + 0.15), tolerance)


def residual_at(problem: FabricProblem, point: Floats) -> Floats:
    """ln(observed / computed), with no shifts fitted."""
    return np.asarray(-problem.misfit.response.residuals(problem.values(point[None]))[0])


def shifted_model(observations: Observations, problem: FabricProblem, point: Floats) -> Model:
    """The model at a point, with the shifts that fit it best."""
    shifts = observations.held_shifts
    if observations.shifted:
        shifts = observations.shifts(residual_at(problem, point))
    return replace(problem.parameters.model(point), shifts=shifts)
