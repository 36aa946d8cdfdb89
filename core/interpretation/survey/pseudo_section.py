"""Observed apparent resistivity against distance and spacing."""

from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.survey.line import Line

_ROWS = 40
_COLUMNS = 120


@dataclass(frozen=True, eq=False)
class PseudoSection:
    distance: Floats
    spacing: Floats
    rhoa: Floats
    """Shape (spacing, distance), in Ω·m; NaN where nothing was measured."""
    readings: Floats
    """Shape (readings, 2): the distance and spacing of each reading in use."""
    spacing_name: str


def pseudo_section(line: Line) -> PseudoSection | None:
    """Interpolated in the logarithms, never extrapolated; None if no station has a curve."""
    curves = [_mean_curve(station.readings) for station in line.stations]
    spacings = np.concatenate([[], *(spacing for spacing, _ in curves)])
    if not len(spacings) or np.ptp(spacings) == 0:
        return None
    ends = [spacing[[0, -1]] for spacing, _ in curves if len(spacing)]
    rows = np.union1d(np.linspace(spacings.min(), spacings.max(), _ROWS), np.unique(ends)[:_ROWS])
    columns = np.full((len(rows), len(curves)), np.nan)
    for index, (spacing, rhoa) in enumerate(curves):
        if len(spacing):
            columns[:, index] = np.interp(rows, spacing, rhoa, left=np.nan, right=np.nan)
    distance, values = _between_stations(line, columns)
    counts = [len(spacing) for spacing, _ in curves]
    names = {each.readings.array.spacing_name for each in line.stations if each.readings.used.any()}
    return PseudoSection(
        distance,
        np.exp(rows),
        np.exp(values),
        np.column_stack([np.repeat(line.distance, counts), np.exp(spacings)]),
        ", ".join(sorted(names)),
    )


def _mean_curve(readings: Readings) -> tuple[Floats, Floats]:
    """ln spacing and ln ρa, averaged over overlaps and azimuths."""
    spacing, group = np.unique(readings.spacing[readings.used], return_inverse=True)
    total = np.bincount(group, np.log(readings.rhoa[readings.used]), len(spacing))
    return np.log(spacing), total / np.bincount(group, minlength=len(spacing))


def _between_stations(line: Line, columns: Floats) -> tuple[Floats, Floats]:
    """Each station's column reaches half-way to a neighbour that has no value there."""
    steps = 2 * max(1, _COLUMNS // (2 * len(line.distance)))
    # Two columns hug each half-way point, so that a gap starts exactly there.
    share = np.union1d(np.arange(steps) / steps, [0.499, 0.501])
    share = share[share != 0.5]
    left, right = columns[:, :-1, None], columns[:, 1:, None]
    blend = left + share * (right - left)
    blend = np.where(np.isnan(blend), np.where(share < 0.5, left, right), blend)
    inner = line.distance[:-1, None] + share * np.diff(line.distance)[:, None]
    distance = np.concatenate([line.edges[:1], inner.ravel(), line.distance[-1:], line.edges[-1:]])
    values = [columns[:, :1], blend.reshape(len(columns), -1), columns[:, -1:], columns[:, -1:]]
    return distance, np.hstack(values)
