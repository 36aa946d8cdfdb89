"""How a sounding's rows fall into curves, and where to compute a model to draw those curves."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.forward.response import computed_values

_MOST_SEGMENTS = 10
_POINTS_PER_DECADE = 24
_SPARSE_SURVEY = 60  # readings
_DESIGN_AZIMUTHS = (0.0, 45.0, 90.0, 135.0)


@dataclass(frozen=True, eq=False)
class Series:
    """The rows of one MN segment or one azimuth."""

    name: Message | str
    """Empty if the sounding has only this series."""
    rows: Ints
    """By ascending spacing."""
    segment: float | None = None
    azimuth: float | None = None

    @property
    def label(self) -> str:
        """In the units in force, which a cached series outlives."""
        return str(self.name)


@dataclass(frozen=True, eq=False)
class Trace:
    """Points close enough to draw smooth curves. One geometry serves every model."""

    points: Readings
    segment: Floats
    curves: tuple[Series, ...]

    def values(self, model: Model) -> Floats:
        unshifted = computed_values(replace(model, shifts=()), self.points)
        return unshifted * model.shift_factors(self.segment)


@lru_cache(maxsize=8)
def series_of(readings: Readings) -> tuple[Series, ...]:
    rows = np.flatnonzero(readings.placed)
    rows = rows[np.argsort(readings.spacing[rows], kind="stable")]
    if readings.is_azimuthal:
        azimuth = readings.azimuth[rows] % 360
        code = "shift.true_azimuth" if readings.declination else "soil.azimuth"
        return tuple(
            Series(Message(code, azimuth=value), rows[azimuth == value], azimuth=value)
            for value in np.unique(azimuth[~np.isnan(azimuth)]).tolist()
        )
    segment = readings.segment[rows]
    keys = list(dict.fromkeys(segment.tolist()))
    if not 1 < len(keys) <= _MOST_SEGMENTS or len(keys) > max(2, 0.7 * len(rows)):
        return (Series("", rows),) if len(rows) else ()
    return tuple(
        Series(_segment_label(readings.array, key), rows[segment == key], segment=key)
        for key in keys
    )


def trace_of(readings: Readings, model: Model) -> Trace:
    """Along the sounding's own spacings; with none yet, along those that would show the model."""
    if readings.placed.any():
        return _along_readings(readings)
    depth = model.depth
    first = math.floor(math.log10(depth[0] / 3)) if len(depth) else 0
    last = math.ceil(math.log10(depth[-1] * 10)) if len(depth) else 3
    return _along_decades(readings.array, min(first, 0), max(last, 3), model.is_anisotropic)


def _segment_label(array: Array, key: float) -> Message | str:
    if not array.has_mn:
        return Message("shift.dipole", length=2 * key)
    return Message("shift.mn", mn2=key) if key > 0 else Message("shift.mn_number", number=-key)


@lru_cache(maxsize=8)
def _along_readings(readings: Readings) -> Trace:
    series = series_of(readings)
    # Nothing says where the electrodes of a general array would stand between its readings.
    if not series or readings.array is Array.GENERAL:
        return Trace(readings, readings.segment, series)
    if readings.is_azimuthal:
        return _between_spacings(readings, series)
    spacing, source = [], []
    for curve, following in zip_longest(series, series[1:]):
        own = readings.spacing[curve.rows]
        # Segments that do not overlap are drawn on to the next, so that the curve has no gap.
        end = max(own[-1], readings.spacing[following.rows[0]] if following else 0)
        dense = _dense(own[0], end)
        dense = np.union1d(dense, own) if curve.segment is None and len(own) < 100 else dense
        spacing.append(dense)
        source.append(curve.rows[np.searchsorted(own, dense, side="right") - 1])
    mn2 = [readings.mn2[rows] for rows in source]
    if len(series) == 1:
        order = series[0].rows
        mn2 = [np.interp(spacing[0], readings.spacing[order], readings.mn2[order])]
    return _joined(readings, series, source, spacing, mn2)


def _between_spacings(readings: Readings, series: tuple[Series, ...]) -> Trace:
    """Each point costs much more over anisotropic ground, so only a sparse survey gets more."""
    own = [readings.spacing[curve.rows] for curve in series]
    if readings.placed.sum() > _SPARSE_SURVEY or any((np.diff(each) == 0).any() for each in own):
        return Trace(readings, readings.segment, series)
    places = [np.linspace(0, len(each) - 1, 3 * len(each) - 2) for each in own]

    def interpolated(values: Floats) -> list[Floats]:
        return [
            np.exp(np.interp(at, range(len(curve.rows)), np.log(values[curve.rows])))
            for at, curve in zip(places, series, strict=True)
        ]

    source = [curve.rows[at.astype(int)] for at, curve in zip(places, series, strict=True)]
    return _joined(
        readings, series, source, interpolated(readings.spacing), interpolated(readings.mn2)
    )


def _joined(
    readings: Readings,
    series: tuple[Series, ...],
    source: list[Ints],
    spacing: list[Floats],
    mn2: list[Floats],
) -> Trace:
    """From each series' points, and the rows whose azimuth and segment they share."""
    rows = np.concatenate(source)
    points = Readings.from_columns(
        readings.array,
        spacing=np.concatenate(spacing),
        mn2=np.concatenate(mn2),
        azimuth=readings.azimuth[rows],
    )
    parts = np.split(np.arange(len(rows)), np.cumsum([len(part) for part in source])[:-1])
    curves = tuple(replace(curve, rows=part) for curve, part in zip(series, parts, strict=True))
    return Trace(points, readings.segment[rows], curves)


@lru_cache(maxsize=8)
def _along_decades(array: Array, first: int, last: int, by_azimuth: bool) -> Trace:
    along = _dense(max(10.0**first, LENGTH_RANGE[0]), min(10.0**last, LENGTH_RANGE[1]))
    azimuths = _DESIGN_AZIMUTHS if by_azimuth else (0.0,)
    points = Readings.from_columns(
        array, spacing=np.tile(along, len(azimuths)), azimuth=np.repeat(azimuths, len(along))
    )
    return Trace(points, np.full(len(points), np.nan), series_of(points))


def _dense(start: float, end: float) -> Floats:
    count = 1 + math.ceil(_POINTS_PER_DECADE * math.log10(end / start))
    return np.clip(np.geomspace(start, end, count), start, end)
