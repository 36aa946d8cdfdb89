"""The ties of a lateral fit, which draw like layers at neighbouring stations together.

A station's *tied values* are ln ρ of its layers, then ln depth of its boundaries. The difference
across a tie is taken to follow Student's t distribution. Its long tails let a tie give way at a
real step, where a Gaussian tie would smear the step over several stations.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.model import Model
from stratohm.core.interpretation.survey.correlation import matching_boundaries, matching_layers
from stratohm.core.interpretation.survey.line import Line

# The usual change from one station to the next. A unit keeps its resistivity far better than its
# depth, and that is what breaks the equivalence. Depth ties much tighter than this make the fit
# explain a change of depth by a change of resistivity.
_RESISTIVITY_SCALE = 0.02
_DEPTH_SCALE = 0.12
_FREEDOM = 3.0
# The scales above count as this many observed ties when the data ask for looser ones.
_PRIOR_TIES = 2.0


@dataclass(frozen=True, eq=False)
class Ties:
    """Every array has one entry per tie."""

    left: Ints
    right: Ints
    """Places in the tied values of all stations, one station after another."""
    family: Ints
    """Shared by the ties of one layer's resistivity, or of one boundary."""
    is_depth: Bools
    reach: Floats
    """How much more change the gap allows than the line's usual gap."""
    rise: Floats
    """Of the ground across a depth tie, in metres."""
    scale: Floats
    """Of the differences, at the usual gap."""
    expected: Floats
    """The difference that costs nothing."""

    @classmethod
    def along(cls, line: Line, models: Sequence[Model]) -> Self:
        starts = np.cumsum([0, *(2 * len(model.layers) - 1 for model in models)])
        rows = []
        for gap, (left, right) in enumerate(pairwise(models)):
            for is_depth, pairs in enumerate(_matches(left, right)):
                first = starts[gap] + is_depth * len(left.layers)
                second = starts[gap + 1] + is_depth * len(right.layers)
                rows += [(first + i, second + j, 2 * i + is_depth, gap) for i, j in pairs]
        left_places, right_places, family, gaps = np.array(rows, dtype=np.intp).T
        lengths = np.diff(line.distance)
        depths = family % 2 == 1
        return cls(
            left_places,
            right_places,
            family,
            depths,
            np.sqrt(lengths / np.median(lengths))[gaps],
            np.diff(line.elevation)[gaps] * depths,
            np.where(depths, _DEPTH_SCALE, _RESISTIVITY_SCALE),
            np.zeros(len(rows)),
        )

    def strain(self, values: Floats) -> Floats:
        """Each tie's difference, in units of its scale."""
        return (values[self.right] - values[self.left] - self.expected) / self.width

    @property
    def width(self) -> Floats:
        return self.scale * self.reach

    def cost(self, values: Floats) -> float:
        """On the scale of χ²."""
        return float((_FREEDOM + 1) * np.log1p(self.strain(values) ** 2 / _FREEDOM).sum())

    def weight(self, values: Floats) -> Floats:
        """Of each squared strain, in the parabola that touches the cost from above."""
        return (_FREEDOM + 1) / (_FREEDOM + self.strain(values) ** 2)

    def tightened(self, strength: float) -> Self:
        return replace(self, scale=self.scale / strength)

    def loosened(self, values: Floats, leverage: Floats) -> Self:
        """Slacker for the families that the data show to vary, such as patchy soil.

        This is MacKay's update towards the greatest marginal likelihood. A tie's `leverage` is
        the share of its difference that the tie decides, and not the data.
        """
        spread = self._family_sums(self.weight(values) * (self.strain(values) * self.scale) ** 2)
        evidence = np.maximum(self._family_sums(1 - leverage), 0)
        least = np.where(self.is_depth, _DEPTH_SCALE, _RESISTIVITY_SCALE)
        scale = np.sqrt((spread + _PRIOR_TIES * least**2) / (evidence + _PRIOR_TIES))
        return replace(self, scale=np.maximum(scale, least))

    def levelled(self, values: Floats) -> Self:
        """With each boundary expected to follow the ground, to lie level, or in between."""
        depth = (np.exp(values[self.left]) + np.exp(values[self.right])) / 2
        level = 2 * np.arctanh(np.clip(self.rise / (2 * depth), -0.9, 0.9))
        weight = self.weight(values) / self.width**2
        change = values[self.right] - values[self.left]
        share = self._family_sums(weight * level * change)
        share /= self._family_sums(weight * level**2) + 1
        return replace(self, expected=np.clip(share, 0, 1) * level)

    def _family_sums(self, terms: Floats) -> Floats:
        return np.asarray(np.bincount(self.family, terms)[self.family], dtype=np.float64)


def _matches(left: Model, right: Model) -> tuple[list[tuple[int, int]], list[tuple[int, int]]]:
    """The tied layers and the tied boundaries."""
    if len(left.layers) != len(right.layers):
        return matching_layers(left, right), matching_boundaries(left, right)
    layers = [(index, index) for index in range(len(left.layers))]
    return layers, layers[:-1]
