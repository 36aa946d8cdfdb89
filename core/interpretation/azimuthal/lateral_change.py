"""Odd harmonics in azimuth. Anisotropic layers give none, so they warn of lateral change."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.azimuthal.grouping import (
    group_means,
    spacing_groups,
    whole_degrees,
)
from stratohm.core.inversion.distributions import chance_of_gain
from stratohm.core.inversion.noise import ASSUMED_NOISE


@dataclass(frozen=True, slots=True)
class OddHarmonics:
    share: float
    """Of the variance between azimuths, from 0 to 1. Noise alone gives about one half."""
    percent: float
    """Their RMS size."""
    beyond_noise: bool


def odd_harmonics(
    readings: Readings, residual: Floats, stated: float | None
) -> OddHarmonics | None:
    """From the readings in use whose opposite was also measured; None if there are none.

    Half the difference of such a pair is the sum of all odd harmonics. The noise is judged by the
    even part of the `residual` of ln ρa, or by the `stated` error if that is larger.
    """
    used = readings.used
    degrees = whole_degrees(readings.azimuth[used], 360)
    rings = spacing_groups(readings.spacing[used])[1]
    keys = np.column_stack([rings, readings.segment[used], degrees % 180])
    pair = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    side = 2 * pair + (degrees >= 180)
    counts = np.bincount(side, minlength=2 * pair.max() + 2).reshape(-1, 2)
    complete = counts.all(axis=1)
    if not complete.any():
        return None

    def sides(values: Floats) -> Floats:
        sums = np.bincount(side, values, minlength=counts.size).reshape(-1, 2)
        return np.asarray(sums[complete] / counts[complete])

    ring = sides(rings.astype(np.float64))[:, 0].round().astype(np.intp)

    def even_power(values: Floats) -> float:
        even = sides(values).mean(axis=1)
        return float(((even - group_means(even, ring, np.ones(len(even)))) ** 2).sum())

    logs = np.log(readings.rhoa[used])
    odd, pairs = float(((np.diff(sides(logs)) / 2) ** 2).sum()), len(ring)
    freedom = pairs - len(np.unique(ring))
    noise = (even_power(residual) + ASSUMED_NOISE**2 / 2) / (freedom + 1)
    noise = max(noise, (stated or 0) ** 2 / 2)
    return OddHarmonics(
        share=odd / (odd + even_power(logs)) if odd else 0.0,
        percent=100 * math.sqrt(odd / pairs),
        beyond_noise=chance_of_gain(odd / noise, pairs, freedom + 1) < 0.02,
    )
