"""Keeping each label on its rock when one model takes the place of another."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from itertools import groupby

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.interpretation.survey.correlation import best_pairs

# Equivalence commonly moves a resistivity or a depth by a factor of 2, and seldom by 10.
_ALIKE, _UNLIKE = math.log(2), math.log(10)
# Sharing no depth at all counts as much against a pair as this difference in ln ρ.
_DEPTH_WEIGHT = 1.5
# The first and last layers are taken to end this far, in ln depth, beyond the outermost boundaries.
_MARGIN = math.log(3)


def with_labels_of(old: Model | None, new: Model) -> Model:
    """The new model with the old one's labels, and no others, each on the rock that it named.

    Two models whose resistivities step up and down alike are the same rocks, layer for layer.
    Otherwise a new layer can be an old one if they share a depth, give or take a factor of 2, and
    its resistivity has not gone more than half-way, in the logarithm, to that of an old neighbour.
    Of those pairs, the most alike in depth and resistivity are taken, in order from the top. Where
    a rock has been cut into several layers, each gets its label. A label with no match is dropped.
    """
    labels = [""] * len(new.layers)
    if old and any(layer.label for layer in old.layers):
        for before, after in _same_rocks(old, new):
            labels[after] = old.layers[before].label
    if labels == [layer.label for layer in new.layers]:
        return new
    layers = zip(new.layers, labels, strict=True)
    return replace(new, layers=tuple(replace(layer, label=label) for layer, label in layers))


def label_notices(old: Model | None, new: Model | None) -> tuple[Message, ...]:
    """One sentence on the labels that the new model has lost, or none."""
    before, after = ([layer.label for layer in each.layers] if each else [] for each in (old, new))
    # Two beds of one name are one bed once all that parted them is gone.
    surviving = _beds(label for label in before if label in after)
    lost = _beds(label for label in before if label not in after) + (surviving - _beds(after))
    if not lost:
        return ()
    names = tuple(Message("label.quoted", label=label) for label in lost)
    return (Message("label.dropped", labels=names, count=len(names)),)


def _beds(labels: Iterable[str]) -> Counter[str]:
    """How many separate beds bear each label."""
    return Counter(label for label, _ in groupby(filter(None, labels)))


def _same_rocks(old: Model, new: Model) -> list[tuple[int, int]]:
    """Pairs of an old layer's index and a new one's."""
    if _step_alike(old, new):
        return [(index, index) for index in range(len(old.layers))]
    change = np.log(new.resistivity / old.resistivity[:, None])
    edges, new_edges = _log_edges(old, new)
    tops, bases = edges[:-1, None], edges[1:, None]
    shared = np.minimum(bases, new_edges[1:]) - np.maximum(tops, new_edges[:-1])
    spanned = np.maximum(bases, new_edges[1:]) - np.minimum(tops, new_edges[:-1])
    possible = _within_reach(old, change) & (shared > -_ALIKE)
    apart = 1 - np.maximum(shared, 0) / np.maximum(spanned, 1e-12)
    cost = np.minimum(np.abs(change), _UNLIKE) + _DEPTH_WEIGHT * apart
    # A layer just added beside a labelled one is its twin, and must not take its place.
    is_alike = np.abs(change) <= _ALIKE
    is_labelled = np.array([[bool(layer.label)] for layer in old.layers])
    cost -= _DEPTH_WEIGHT * (is_labelled & is_alike & (shared > 0))
    pairs = best_pairs(np.where(possible, _UNLIKE + _DEPTH_WEIGHT + 0.1 - cost, -1.0))
    # What is left over belongs to the old layer that it lies in, if it is much like it.
    is_part = (shared > np.diff(new_edges) / 2) & is_alike
    is_part[:, [after for _, after in pairs]] = False
    return pairs + [(before, after) for before, after in np.argwhere(is_part).tolist()]


def _step_alike(old: Model, new: Model) -> bool:
    """Whether each step in ln ρ keeps its sign and, within a factor of 2, its size.

    Layers that were added and labelled, but not yet given values, have no steps to keep.
    """
    if len(old.layers) != len(new.layers):
        return False
    before, after = (np.diff(np.log(model.resistivity)) for model in (old, new))
    kept = (before * after > 0) & (abs(after) < 2 * abs(before)) & (abs(before) < 2 * abs(after))
    return bool(kept.all() or not before.any())


def _log_edges(old: Model, new: Model) -> tuple[Floats, Floats]:
    """For each model, ln depth of its top, its boundaries and its base."""
    every = np.log([*old.depth, *new.depth] or [1.0])
    top, base = every.min() - _MARGIN, every.max() + _MARGIN
    return np.r_[top, np.log(old.depth), base], np.r_[top, np.log(new.depth), base]


def _within_reach(old: Model, change: Floats) -> Bools:
    """Whether each old layer's ln ρ can have changed by so much, and it still be the same rock."""
    steps = np.diff(np.log(old.resistivity))
    to_neighbours = np.array([np.r_[0, -steps], np.r_[steps, 0]])
    within = np.ones(change.shape, dtype=bool)
    for sign in (1, -1):
        # A neighbour that is much alike is no other rock to be mistaken for.
        gaps = sign * to_neighbours
        reach = np.where(gaps > _ALIKE / 4, gaps / 2, _UNLIKE).min(axis=0).clip(_ALIKE, _UNLIKE)
        if len(steps) and sign * steps[-1] > _ALIKE:
            # The readings limit the last layer's contrast from one side only.
            reach[-1] = np.inf
        within &= sign * change <= reach[:, None]
    return within
