"""The robust setting for azimuthal surveys: readings far from the layered fit are left out.

They are judged once, whatever the present model, so every refit and drag uses the same readings.
"""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from stratohm.core.data.progress import ignore_progress
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.azimuthal.grouping import direction_count
from stratohm.core.interpretation.azimuthal.search import Search
from stratohm.core.interpretation.curve.observations import observations_of
from stratohm.core.inversion.noise import robust_deviation

_WILD_DEVIATIONS = 4.0
_LEAST_NOISE = 0.01
_FEWEST_READINGS = 12
_ROUNDS = 3


def without_wild_readings(sounding: Sounding) -> Sounding:
    """The sounding itself unless its settings ask for a robust fit."""
    if not sounding.settings.robust:
        return sounding
    return replace(sounding, readings=_tamed(sounding.readings, sounding.settings))


@lru_cache(maxsize=8)
def _tamed(readings: Readings, settings: Settings) -> Readings:
    used, tamed = readings.used, readings
    if direction_count(readings.azimuth[used]) < 3:
        return readings
    plain = observations_of(readings, settings)
    if plain.count < _FEWEST_READINGS:
        return readings
    for _ in range(_ROUNDS):
        search = Search(Sounding("", tamed, settings=settings), observations_of(tamed, settings))
        best = search.run(ignore_progress)[0]
        computed = computed_values(best.model, readings)
        off = np.nan_to_num(residuals(readings, computed)[used] / 100, nan=np.inf)
        off *= plain.noise.weight[plain.place]
        each = off[plain.first[used]]
        noise = robust_deviation(each, len(each) - best.problem.unknowns)
        noise = max(noise, plain.noise.stated or _LEAST_NOISE)
        enabled = readings.enabled.copy()
        enabled[used] = np.abs(off) <= _WILD_DEVIATIONS * noise
        if (enabled == tamed.enabled).all() or direction_count(
            readings.azimuth[used & enabled]
        ) < 3:
            break
        tamed = replace(readings, enabled=enabled)
    return tamed
