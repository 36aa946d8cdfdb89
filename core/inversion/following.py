"""A fit that follows a value while it is dragged, one frame at a time."""

import math
from functools import partial

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.inversion.problem import Parameters, Problem, quadratic_penalty

# A value that strays by 1 from where the drag began costs as much as this share of the misfit
# there, or of a misfit of 1 % if that is more.
_TETHER = 0.1
_LEAST_RMS = 0.01
# In one frame a parameter moves by no more than this, plus so much for the RMS that the frame
# gains. A long pull is followed at once, and a slide to another valley takes several frames.
_LEAST_PACE, _PACE_PER_RMS = 0.1, 3.0
_FRAME_ITERATIONS = 6


def next_frame(problem: Problem[Parameters], home: Floats, home_cost: float) -> Floats:
    """The point that follows the problem's start, in a drag that began at the values `home`.

    The free values are tethered to `home`, so that they do not wander along a valley of the
    misfit, and return with the mouse.
    """
    parameters, count = problem.parameters, problem.misfit.noise.count
    strength = _TETHER * max(home_cost, count * _LEAST_RMS**2)
    tether, start = quadratic_penalty(np.eye(len(home)), strength, home), parameters.start
    descend = partial(
        problem.solve, start[None], tether, iterations=_FRAME_ITERATIONS, tolerance=1e-5
    )
    found = descend()
    pace = _LEAST_PACE + _PACE_PER_RMS * math.sqrt(found.gains[0] / count)
    if np.abs(found.best - start).max(initial=0) > pace:
        box = np.maximum(start - pace, parameters.lower), np.minimum(start + pace, parameters.upper)
        found = descend(box)
    return found.best
