"""The field curve with its segments joined, at evenly spaced points."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.curve.segments import overlap_chains

STEP = math.log(10) / 8
"""In ln spacing: eight points per decade."""


@dataclass(frozen=True, eq=False)
class ResampledCurve:
    spacing: Floats
    rhoa: Floats


def resampled_curve(readings: Readings, join: bool = True) -> ResampledCurve:
    """From the shortest spacing in use to no further than the longest; empty if there are none."""
    used = readings.used
    if not used.any():
        return ResampledCurve(np.zeros(0), np.zeros(0))
    position = np.log(readings.spacing[used])
    level = np.log(joined_rhoa(readings) if join else readings.rhoa[used])
    points = position.min() + STEP * np.arange(int(np.ptp(position) / STEP + 0.02) + 1)
    spacing = np.clip(np.exp(points), readings.spacing[used].min(), readings.spacing[used].max())
    return ResampledCurve(spacing, np.exp(_interpolated(points, position, level)))


def joined_rhoa(readings: Readings) -> Floats:
    """ρa of each row in use, with overlapping segments moved to meet that of the longest MN."""
    used = readings.used
    observed = np.log(readings.rhoa[used])
    level = observed.copy()
    for chain in overlap_chains(readings):
        _join(chain, readings.segment[used], np.log(readings.spacing[used]), level)
    return np.asarray(readings.rhoa[used] * np.exp(level - observed))


def _join(chain: list[float], segment: Floats, position: Floats, level: Floats) -> None:
    """Moves `level` in place, by each segment's mean gap to those before it in the chain."""
    joined = segment == chain[0]
    for key in chain[1:]:
        own = segment == key
        start = max(position[own].min(), position[joined].min())
        end = min(position[own].max(), position[joined].max())
        shared = np.linspace(start, end, 5)
        target = _interpolated(shared, position[joined], level[joined])
        level[own] += np.mean(target - _interpolated(shared, position[own], level[own]))
        joined |= own


def _interpolated(points: Floats, position: Floats, level: Floats) -> Floats:
    """Linear, through the mean of the readings at each position."""
    places, which = np.unique(position, return_inverse=True)
    return np.asarray(np.interp(points, places, np.bincount(which, level) / np.bincount(which)))
