"""Which boundary at one station is which at the next, and which layer is which."""

from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model

Pairs = list[tuple[int, int]]

# Costs, in the natural logarithm of a ratio of depths.
_WORST_MATCH = 3.0
_REVERSED_CONTRAST = 2.0
_SAME_LABEL = 1.0


def matching_boundaries(left: Model, right: Model) -> Pairs:
    """Pairs of boundary indices that never cross. The other boundaries end between the stations.

    Boundaries match by their depths, the resistivities on both sides and the layers' labels.
    """
    contrast = [np.sign(np.diff(model.resistivity)) for model in (left, right)]
    if np.array_equal(contrast[0], contrast[1]):
        return [(index, index) for index in range(len(contrast[0]))]
    unlike = _layer_differences(left, right)
    cost = np.abs(np.log(left.depth[:, None] / right.depth))
    cost += (unlike[:-1, :-1] + unlike[1:, 1:]) / 2
    cost += _REVERSED_CONTRAST * (contrast[0][:, None] != contrast[1])
    return best_pairs(_WORST_MATCH - cost)


def matching_layers(left: Model, right: Model) -> Pairs:
    """Pairs of layer indices: the most alike between each two matching boundaries."""
    unlike = _layer_differences(left, right)
    ends = [(-1, -1), *matching_boundaries(left, right), (len(unlike) - 1, len(unlike.T) - 1)]
    pairs = []
    for (top, other_top), (base, other_base) in pairwise(ends):
        block = unlike[top + 1 : base + 1, other_top + 1 : other_base + 1]
        row, column = divmod(int(block.argmin()), block.shape[1])
        pairs.append((top + 1 + row, other_top + 1 + column))
    return pairs


def best_pairs(gain: Floats) -> Pairs:
    """The (row, column) pairs, rising in both, with the greatest total gain."""
    total = np.zeros((gain.shape[0] + 1, gain.shape[1] + 1))
    for row, gains in enumerate(gain):
        best = np.maximum(total[row, 1:], total[row, :-1] + gains)
        total[row + 1, 1:] = np.maximum.accumulate(best)
    pairs = []
    row, column = gain.shape
    while row and column:
        if total[row, column] == total[row - 1, column]:
            row -= 1
        elif total[row, column] == total[row, column - 1]:
            column -= 1
        else:
            row, column = row - 1, column - 1
            pairs.append((row, column))
    return pairs[::-1]


def _layer_differences(left: Model, right: Model) -> Floats:
    same_label = [
        [
            bool(one.label) and one.label.casefold() == other.label.casefold()
            for other in right.layers
        ]
        for one in left.layers
    ]
    unlike = np.abs(np.log(left.resistivity[:, None] / right.resistivity))
    return np.asarray(unlike - _SAME_LABEL * np.array(same_label))
