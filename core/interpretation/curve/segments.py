"""Which MN segments can be shifted against which."""

import numpy as np

from stratohm.core.data.readings import Readings

# No field sheet has more. Beyond this, the changes of MN are not segments.
_MOST_SEGMENTS = 60
_SAME_SPACING = 1.001


def overlap_chains(readings: Readings) -> list[list[float]]:
    """The keys of segments in use that are linked by overlaps, one list for each chain.

    The longest MN of a chain comes first, and is held at 1. Each later segment overlaps an earlier.
    """
    segment, spacing = readings.segment[readings.used], readings.spacing[readings.used]
    keys = sorted(set(segment.tolist()))
    if not 1 < len(keys) <= min(_MOST_SEGMENTS, len(segment) // 2 + 1):
        return []
    # With no MN written, segments that mostly overlap are really repeated readings.
    if keys[-1] < 0 and len(spacing) > 1.6 * len(set(spacing.tolist())):
        return []
    member = segment == np.array(keys)[:, None]
    first = dict(zip(keys, np.where(member, spacing, np.inf).min(axis=1).tolist(), strict=True))
    last = dict(zip(keys, np.where(member, spacing, 0).max(axis=1).tolist(), strict=True))
    waiting = sorted(keys, key=lambda key: (max(key, 0), last[key], -key), reverse=True)
    chains = []
    while waiting:
        chain = [waiting.pop(0)]
        for key in chain:
            linked = [
                other
                for other in waiting
                if max(first[key], first[other]) <= _SAME_SPACING * min(last[key], last[other])
            ]
            chain += linked
            waiting = [other for other in waiting if other not in linked]
        chains.append(chain)
    return [chain for chain in chains if len(chain) > 1]


def shifted_segments(readings: Readings) -> list[float]:
    """The keys of the segments whose shifts the readings can decide."""
    return sorted(key for chain in overlap_chains(readings) for key in chain[1:])
