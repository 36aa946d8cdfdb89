"""Fits of many thin layers of fixed thickness, held together by a penalty on roughness."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.inversion.least_squares import minimise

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
    reach, misfit = observations.reach, observations.misfit
    depth = np.linspace(reach.min() - math.log(4), reach.max() - math.log(1.5), _LAYERS - 1)
    steps = np.clip(np.diff(np.exp(depth), prepend=0), *LENGTH_RANGE)
    thickness = np.tile(np.log(steps), (len(stiffness), 1))
    differences = np.diff(np.eye(_LAYERS), axis=0)
    roughness = differences.T @ differences / (depth[1] - depth[0])
    kept = np.array([*range(_LAYERS), -1])

    def data_equations(points: Floats) -> Floats:
        return misfit.equations(np.hstack([points, thickness[: len(points)]]))[:, kept][:, :, kept]

    def objective(points: Floats, rows: Ints) -> Floats:
        equations, pull = data_equations(points), stiffness[rows, None] * (points @ roughness)
        equations[:, :-1, :-1] += stiffness[rows, None, None] * roughness
        equations[:, :-1, -1] += pull
        equations[:, -1, -1] += np.vecdot(pull, points)
        return equations

    level = np.full(_LAYERS, observations.logs.mean()) if start is None else start[:_LAYERS]
    lower, upper = (edge[:_LAYERS] for edge in observations.limits.box(_LAYERS))
    starts = np.tile(level, (len(stiffness), 1))
    points = minimise(objective, starts, lower, upper, iterations=60, tolerance=1e-4).points
    equations = data_equations(points)
    curvature = equations[:, :-1, :-1]
    resolution = np.linalg.solve(curvature + stiffness[:, None, None] * roughness, curvature)
    unknowns = np.trace(resolution, axis1=1, axis2=2)
    return SmoothFits(np.hstack([points, thickness]), equations[:, -1, -1], unknowns)
