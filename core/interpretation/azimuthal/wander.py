"""The errors that run along a line of an azimuthal survey.

Each direction has its own electrodes and its own ground. So its readings are too high or too low
together, step where MN changes, and wander from the other lines as the spacing grows. Taken for
independent errors, that would look like strong evidence of anisotropy.
"""

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.azimuthal.grouping import line_groups, spacing_groups
from stratohm.core.interpretation.curve.observations import Observations

USUAL_MOST_WANDER = 0.09
"""In ln ρa. Three or four lines cannot measure their own wander, and then this decides."""

# Over so much in ln spacing a wander changes: an electrode meets new ground at each factor of e.
_WANDER_LENGTH = 1.0
# A survey of many lines gives each fewer patterns, so that the work stays small.
_MOST_PATTERNS, _FEWEST_PER_LINE = 360, 3
# Spacings closer than this in the logarithm wander as one.
_FINEST_STEP = 0.05


def wander_kinds(observations: Observations) -> list[Floats]:
    """Patterns for `shared_errors`: lines are independent, and each kind correlates its spacings.

    The kinds are one factor on the line; a rough wander that steps with MN; a smooth wander; and a
    drift that grows with the spacing, as towards a contact, with and without a factor.
    """
    lines, rings = line_groups(observations), spacing_groups(observations.spacing)[1]
    segment = observations.segment
    if len(np.unique(segment)) > (rings.max() + 1) / 2:
        # MN grows with the spacing, so there are no segments to step between.
        segment = np.zeros(len(segment))
    keys = np.column_stack([np.round(observations.reach / _FINEST_STEP) * _FINEST_STEP, segment])
    places, place = np.unique(keys, axis=0, return_inverse=True)
    reach, segment = places.T
    gap = np.abs(reach[:, None] - reach) / _WANDER_LENGTH
    steps = (segment[:, None] == segment) * (np.ptp(segment) > 0)
    outward = ((reach - reach[0]) / np.ptp(reach)) ** 1.5 if np.ptp(reach) else np.ones(len(reach))
    drift = np.outer(outward, outward) * np.exp(-(gap**2) / 18)
    covariances = [
        np.ones(gap.shape),
        np.exp(-gap) + steps,
        np.exp(-(gap**2) / 2),
        drift,
        drift + 0.3,
    ]

    per_line = max(_MOST_PATTERNS // (lines.max() + 1), _FEWEST_PER_LINE)
    on_line = lines[:, None] == np.arange(lines.max() + 1)
    kinds = []
    for covariance in covariances:
        variance, shapes = np.linalg.eigh(covariance / covariance.diagonal().max())
        kept = np.flatnonzero(variance > 1e-4 * variance[-1])[-per_line:]
        along = (shapes[:, kept] * np.sqrt(variance[kept]))[place.ravel()]
        kinds.append((on_line[:, :, None] * along[:, None]).reshape(len(lines), -1))
    return kinds
