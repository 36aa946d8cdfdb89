"""The t and F distributions. SciPy is loaded on first use, to keep the window's start quick."""

import math
from statistics import NormalDist


def reach_90(freedom: float) -> float:
    """Half the width of a 90 % range, in standard errors. `freedom` may be infinite."""
    if math.isinf(freedom):
        return NormalDist().inv_cdf(0.95)
    from scipy.special import stdtrit

    return float(stdtrit(freedom, 0.95))


def chance_of_gain(gain: float, unknowns: int, freedom: float = math.inf) -> float:
    """That so many unknowns, fitting only noise, explain `gain` times its variance or more.

    `freedom` is that of the estimate of the variance.
    """
    from scipy.special import chdtrc, fdtrc

    if math.isinf(freedom):
        return float(chdtrc(unknowns, gain))
    return float(fdtrc(unknowns, freedom, gain / unknowns))
