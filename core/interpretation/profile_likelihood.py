"""Models that take each value as far as it can go while the rest make up for it."""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.least_squares import minimise, normal_equations
from stratohm.core.interpretation.misfit import Misfit
from stratohm.core.interpretation.parameters import Parameters

_ROUNDS = 24
_LONGEST_STRIDE = 1.5
# An end is found when its cost is this near the limit, as a share of the allowance.
_NEAR = 0.02


def profiled_values(logs: Floats) -> tuple[Floats, Floats]:
    """For a batch of models, shape (models, values), and the derivative in the logs.

    The values are the logarithms of each ρ, then of each h, depth, S and T.
    """
    count = (logs.shape[1] + 1) // 2
    identity = np.eye(logs.shape[1])
    rho, h = identity[: count - 1], identity[count:]
    slopes = np.tile(np.concatenate([identity, h, h - rho, h + rho]), (len(logs), 1, 1))
    values = np.matmul(slopes, logs[:, :, None])[:, :, 0]
    thickness, depths = np.exp(logs[:, count:]), slice(2 * count - 1, 3 * count - 2)
    depth = np.cumsum(thickness, axis=1)
    values[:, depths] = np.log(depth)
    slopes[:, depths, count:] = np.tri(count - 1) * thickness[:, None] / depth[:, :, None]
    return values, slopes


def extreme_models(
    misfit: Misfit,
    parameters: Parameters,
    vectors: Floats,
    least_cost: float,
    allowance: float,
    stops: Floats,
    progress: Progress,
) -> Floats:
    """Free vectors that cost no more than `allowance` above the least, the extreme ones included.

    `vectors` are such vectors, the best first. `stops`, shape (2, values), says how far down and up
    each of the `profiled_values` is worth following. All of these walks advance as one batch. Each
    ties its value to a target by a spring, refits, and moves the target on or back.
    """
    count = stops.shape[1]
    which, sign = np.tile(np.arange(count), 2), np.repeat([-1.0, 1.0], count)
    stop = sign * stops.ravel()

    def advance(points: Floats) -> Floats:
        """Shape (points, walks): how far each point has come on each walk."""
        return np.asarray(profiled_values(parameters.logs(points))[0][:, which] * sign)

    found, reached = vectors, advance(vectors)
    stride = _first_strides(misfit, parameters, vectors[0], allowance)[which]
    # Where each walk last settled. It starts again if another walk overtakes it.
    settled = np.full(2 * count, -np.inf)
    for done in range(_ROUNDS):
        progress(done / _ROUNDS)
        front = reached.max(axis=0)
        walks = np.flatnonzero((front < stop) & (front > settled))
        if not len(walks):
            break
        target = front[walks] + stride[walks]
        points = _pulled(
            misfit,
            parameters,
            found[reached[:, walks].argmax(axis=0)],
            which[walks],
            sign[walks] * target,
            3 * np.sqrt(allowance) / stride[walks],
        )
        used = (misfit.costs(parameters.logs(points)) - least_cost) / allowance
        progressed, inside = advance(points), used <= 1
        own = progressed[np.arange(len(walks)), walks]
        found = np.concatenate([found, points[inside]])
        before = misfit.costs(parameters.logs(found[reached[:, walks].argmax(axis=0)]))
        reached = np.concatenate([reached, progressed[inside]])
        # The root of the added cost is nearly linear in the value: aim just inside the limit.
        root, last = np.sqrt(np.maximum([used, (before - least_cost) / allowance], 0))
        gained = np.maximum(own - front[walks], 0)
        per_root = gained / np.maximum(root - last, 1e-3)
        aim = per_root * (1 - _NEAR / 4 - np.where(inside, root, last))
        previous = stride[walks]
        longest = np.where(inside, np.minimum(3 * previous, _LONGEST_STRIDE), 0.8 * previous)
        stride[walks] = np.clip(aim, 0.05 * previous, longest)
        blocked = gained < 0.02 * previous
        ended = blocked | (np.where(inside, root, last) ** 2 > 1 - _NEAR)
        span = front[walks] - reached[0, walks]
        ended |= ~inside & (previous < 0.003 * span)
        settled[walks[ended]] = (
            np.where(inside, np.maximum(own, front[walks]), front[walks]) + 0.01 * span + 1e-9
        )[ended]
        stride[walks[ended]] = np.clip(0.1 * span[ended], 1e-7, _LONGEST_STRIDE)
    return found


def _first_strides(
    misfit: Misfit, parameters: Parameters, vector: Floats, allowance: float
) -> Floats:
    """Most of the way to where the linearised problem puts each end."""
    curvature = misfit.objective(parameters)(vector[None], np.zeros(1, np.intp))[0, :-1, :-1]
    logs, chain = parameters.expand(vector[None])
    slopes = profiled_values(logs)[1][0] @ chain[0]
    damping = 1 + 1e-12 * np.trace(curvature) / allowance
    spread = np.linalg.solve(curvature / allowance + damping * np.eye(len(vector)), slopes.T)
    return np.asarray(np.clip(0.9 * np.sqrt(np.abs(np.vecdot(slopes, spread.T))), 1e-7, 0.5))


def _pulled(
    misfit: Misfit,
    parameters: Parameters,
    starts: Floats,
    which: Ints,
    target: Floats,
    stiffness: Floats,
) -> Floats:
    """Each start refitted with a spring from one of its values to a target."""

    def spring(logs: Floats, rows: Ints) -> Floats:
        values, slopes = profiled_values(logs)
        own = np.arange(len(rows)), which[rows]
        stretch = stiffness[rows] * (values[own] - target[rows])
        return normal_equations(stretch[:, None], (stiffness[rows, None] * slopes[own])[:, None])

    objective = misfit.objective(parameters, spring)
    lower, upper = parameters.lower, parameters.upper
    return minimise(
        objective, starts, lower, upper, iterations=14, tolerance=1e-5, damping=0.003
    ).points
