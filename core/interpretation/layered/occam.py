"""Fits of many thin layers of fixed thickness, held together by a penalty on roughness."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.problem import layered_misfit
from stratohm.core.inversion.problem import Box, Problem, quadratic_penalty

_LAYERS = 25


@dataclass(frozen=True, eq=False)
class SmoothFits:
    """One for each stiffness."""

    logs: Floats
    costs: Floats
    unknowns: Floats
    """How many values the data decide, in effect: the trace of the resolution matrix."""


def smooth_fits(
    observations: Observations, stiffness: Floats, start: Floats | None = None
) -> SmoothFits:
    """The least of cost + stiffness · ∫ (d ln ρ / d ln z)² d ln z, from the logs `start`."""
    reach = observations.reach
    depth = np.linspace(reach.min() - math.log(4), reach.max() - math.log(1.5), _LAYERS - 1)
    steps = np.clip(np.diff(np.exp(depth), prepend=0), *LENGTH_RANGE)
    level = np.full(_LAYERS, observations.logs.mean())
    first = np.concatenate([level, np.log(steps)]) if start is None else start
    lower, upper = observations.limits.box(_LAYERS)
    lower[_LAYERS:] = upper[_LAYERS:] = np.log(steps)
    problem = Problem(layered_misfit(observations), Box(first, lower, upper))
    gradients = np.diff(np.eye(_LAYERS, len(first)), axis=0) / math.sqrt(depth[1] - depth[0])
    starts, roughness = np.tile(first, (len(stiffness), 1)), quadratic_penalty(gradients, stiffness)
    logs = problem.solve(starts, roughness, iterations=60, tolerance=1e-4).points

    equations = problem.equations(logs)
    curvature = equations[:, :_LAYERS, :_LAYERS]
    smoothing = stiffness[:, None, None] * (gradients.T @ gradients)[:_LAYERS, :_LAYERS]
    resolution = np.linalg.solve(curvature + smoothing, curvature)
    return SmoothFits(logs, equations[:, -1, -1], np.trace(resolution, axis1=1, axis2=2))
