"""The t and F distributions. SciPy is loaded on first use, to keep the window's start quick."""

import math

_NORMAL_95 = 1.6448536269514715


def reach_90(freedom: float) -> float:
    """Half the width of a 90 % range, in standard errors. `freedom` may be infinite."""
    if math.isinf(freedom):
        return _NORMAL_95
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
