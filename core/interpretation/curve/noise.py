"""How large the errors of the readings are: as stated, or as the misfit shows them."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings

ASSUMED_NOISE = 0.05
"""Where none is stated and the readings are too few to show it."""
LEAST_CREDIBLE_NOISE = 0.005
"""A curve that shows less has been smoothed or computed, so ranges do not believe it."""

_NORMAL_99 = 2.326
_MEDIAN_TO_DEVIATION = 1.4826


@dataclass(frozen=True)
class Noise:
    level: float
    """The standard deviation of ln ρa."""
    freedom: float
    """The degrees of freedom of the estimate; infinite for a level that is stated or assumed."""

    @property
    def is_estimated(self) -> bool:
        return self.freedom < math.inf


def noise_from(cost: float, freedom: float, stated: float | None) -> Noise:
    """The stated level, unless there is none or the cost of the best fit belies it."""
    if freedom < 1:
        return Noise(stated or ASSUMED_NOISE, math.inf)
    variance = cost / freedom
    # The 99th percentile of χ² over its degrees of freedom, after Wilson and Hilferty.
    spread = 2 / (9 * freedom)
    if stated and variance <= stated**2 * (1 - spread + _NORMAL_99 * math.sqrt(spread)) ** 3:
        return Noise(stated, math.inf)
    return Noise(math.sqrt(variance), freedom)


def stated_errors(readings: Readings, settings: Settings) -> Floats | None:
    """Of the readings in use, as fractions. Blanks take the median of the rest; None if all are."""
    errors = readings.error[readings.used]
    if settings.error is not None:
        if not 0 < settings.error < math.inf:
            raise InputError(f"The error must be a positive percentage, not {settings.error:g}.")
        errors = np.full(len(errors), settings.error)
    blank = np.isnan(errors)
    if blank.all():
        return None
    if blank.any():
        errors = np.where(blank, np.median(errors[~blank]), errors)
    return np.asarray(np.clip(errors / 100, 1e-8, 1e4))


def robust_deviation(residuals: Floats, freedom: float) -> float:
    """A standard deviation that a few wild readings do not change."""
    shrinkage = math.sqrt(max(freedom, 1) / len(residuals))
    return _MEDIAN_TO_DEVIATION * float(np.median(np.abs(residuals))) / shrinkage
