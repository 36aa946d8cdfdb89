"""The field curve with its segments joined, at evenly spaced points."""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, ShiftRule
from stratohm.core.interpretation.curve.segments import distinct_rows, interpolated, overlap_shifts

STEP = math.log(10) / 8
"""In ln spacing: eight points per decade."""


@dataclass(frozen=True, eq=False)
class ResampledCurve:
    spacing: Floats
    rhoa: Floats


def resampled_curve(readings: Readings, settings: Settings) -> ResampledCurve:
    """From the shortest spacing in use to no further than the longest; empty if there are none.

    The segments are joined by their overlaps, unless the settings allow no shifts.
    """
    rows = distinct_rows(readings)
    if not len(rows):
        return ResampledCurve(np.zeros(0), np.zeros(0))
    is_joined = settings.shifts is not ShiftRule.NONE
    rhoa = joined_rhoa(readings, settings.fixed_segment) if is_joined else readings.rhoa
    measured = readings.spacing[rows]
    position = np.log(measured)
    points = position.min() + STEP * np.arange(int(np.ptp(position) / STEP + 0.02) + 1)
    spacing = np.clip(np.exp(points), measured.min(), measured.max())
    return ResampledCurve(spacing, np.exp(interpolated(points, position, np.log(rhoa[rows]))))


def joined_rhoa(readings: Readings, fixed: float | None = None) -> Floats:
    """ρa of every row, with overlapping segments moved to meet the one that stays put."""
    joined = readings.rhoa.copy()
    for key, factor in overlap_shifts(readings, fixed):
        joined[readings.segment == key] /= factor
    return joined
