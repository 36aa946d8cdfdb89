"""Which readings share a spacing, and which share a line."""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.readings import Readings

_SAME_SPACING = 0.005


def spacing_groups(spacing: Floats) -> tuple[Floats, Ints]:
    """The distinct spacings, ascending, and each reading's place among them."""
    values, inverse = np.unique(spacing, return_inverse=True)
    starts = np.diff(np.log(values), prepend=-np.inf) > _SAME_SPACING
    return values[starts], (np.cumsum(starts) - 1)[inverse]


def whole_degrees(azimuth: Floats, period: int = 180) -> Ints:
    """Each azimuth as a turn from the first, so that a declination cannot split a line in two."""
    return np.asarray(np.round((azimuth - azimuth[:1]) % 360).astype(np.intp) % period)


def direction_count(azimuth: Floats) -> int:
    """Opposite azimuths count as one direction."""
    return len(np.unique(whole_degrees(azimuth[~np.isnan(azimuth)])))


def line_groups(readings: Readings) -> Ints:
    """A number for the line of each reading in use. A centred array reversed is the same line."""
    period = 360 if readings.array is Array.POLE_DIPOLE else 180
    lines = whole_degrees(readings.azimuth[readings.used], period)
    return np.unique(lines, return_inverse=True)[1]


def require_directions(readings: Readings) -> None:
    count = direction_count(readings.azimuth[readings.used])
    if count < 3:
        found = {0: "no azimuth", 1: "only one", 2: "only two"}[count]
        raise InputError(
            "A strike needs readings in at least three distinct directions (azimuths 180° apart "
            f"count as one), but those in use have {found}."
        )


def sees_layering(readings: Readings) -> bool:
    """Whether the spacings in use are enough to tell a cover from what lies beneath it."""
    spacings = spacing_groups(readings.spacing[readings.used])[0]
    return len(spacings) > 3 and bool(spacings[-1] >= 3 * spacings[0])


def group_means(values: Floats, group: Ints, weight: Floats) -> Floats:
    """For each value, the weighted mean of its group."""
    total = np.bincount(group, weight * values)[group]
    return np.asarray(total / np.bincount(group, weight)[group])
