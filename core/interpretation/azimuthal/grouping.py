"""Which readings share a spacing, and which share a line."""

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.curve.observations import Observations

_SAME_SPACING = 0.005


def spacing_groups(spacing: Floats) -> tuple[Floats, Ints]:
    """The distinct spacings, ascending, and each reading's place among them."""
    values, inverse = np.unique(spacing, return_inverse=True)
    starts = np.diff(np.log(values), prepend=-np.inf) > _SAME_SPACING
    return values[starts], (np.cumsum(starts) - 1)[inverse]


def whole_degrees(azimuth: Floats, period: float = 180) -> Ints:
    """Each azimuth as a turn from the first, so that a declination cannot split a line in two."""
    return np.asarray(np.round((azimuth - azimuth[:1]) % 360).astype(np.intp) % round(period))


def direction_count(azimuth: Floats) -> int:
    """Opposite azimuths count as one direction."""
    return len(np.unique(whole_degrees(azimuth[~np.isnan(azimuth)])))


def directions(azimuth: Floats) -> tuple[float, ...]:
    """One azimuth for each direction, ascending from 0° to 180°."""
    first = np.unique(whole_degrees(azimuth), return_index=True)[1]
    return tuple(sorted((azimuth[first] % 180).tolist()))


def line_groups(observations: Observations) -> Ints:
    """A number for the line of each datum. A centred array reversed is the same line."""
    period = observations.readings.array.record.turn
    return np.unique(whole_degrees(observations.azimuth, period), return_inverse=True)[1]


def indicators(group: Ints) -> Floats:
    """Shape (readings, groups): 1 where a reading belongs to the group."""
    return np.asarray(group[:, None] == np.unique(group), dtype=np.float64)


def require_directions(readings: Readings) -> None:
    count = direction_count(readings.azimuth[readings.used])
    if not count:
        raise InputError(Message("azimuthal.no_directions"))
    if count < 3:
        raise InputError(Message("azimuthal.few_directions", count=count))


def sees_layering(readings: Readings) -> bool:
    """Whether the spacings in use are enough to tell a cover from what lies beneath it."""
    spacings = spacing_groups(readings.spacing[readings.used])[0]
    return len(spacings) > 3 and bool(spacings[-1] >= 3 * spacings[0])


def group_means(values: Floats, group: Ints, weight: Floats) -> Floats:
    """For each value, the weighted mean of its group."""
    total = np.bincount(group, weight * values)[group]
    return np.asarray(total / np.bincount(group, weight)[group])
