"""Tying a model to a borehole log."""

import math
from collections import Counter
from dataclasses import replace
from itertools import pairwise

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FREE, Constraint, Layer, Model, Origin, Quantity
from stratohm.core.data.sounding import Borehole

_SAME_DEPTH = 1e-9


def locked_boundary(model: Model, depth: float) -> int | None:
    """The boundary that is locked at this depth, if any."""
    for index, actual in enumerate(model.depth.tolist()):
        if _is_pinned(model.layers[index]) and math.isclose(actual, depth, rel_tol=_SAME_DEPTH):
            return index
    return None


def nearest_boundary(model: Model, depth: float) -> int | None:
    """Of the boundaries just above and below `depth`, the nearer one that is free to move.

    One that would have to move by more than a factor of 3 is another boundary altogether.
    """
    below = int(np.searchsorted(model.depth, depth))
    free = [
        index
        for index in (below - 1, below)
        if 0 <= index < len(model.depth) and not _is_pinned(model.layers[index])
    ]
    gaps = {index: abs(math.log(model.depth[index] / depth)) for index in free}
    return min((i for i in free if gaps[i] <= math.log(3)), key=gaps.__getitem__, default=None)


def lock_to_depth(model: Model, depth: float, boundary: int | None = None) -> Model:
    """With a boundary moved to `depth` and locked there.

    By default that is the nearest, or a new one where none is free and near. Boundaries in the way
    are pushed along. The log outranks a lock or bound on a thickness that has to change.
    """
    if locked_boundary(model, depth) is not None:
        return model
    if boundary is None:
        boundary = nearest_boundary(model, depth)
    if boundary is None:
        boundary = int(np.searchsorted(model.depth, depth))
        layers = list(model.layers)
        layers.insert(boundary, Layer(layers[boundary].resistivity, 1.0))
        depths = np.insert(model.depth, boundary, depth).tolist()
    else:
        layers, depths = list(model.layers), _pushed(model, boundary, depth)
    layers[boundary] = layers[boundary].constrained(Quantity.DEPTH, Constraint(locked=True))
    top = 0.0
    for index, base in enumerate(depths):
        if index < boundary and not _is_pinned(layers[index]):
            # Sums are exact for depths with no finer digits than the locked one has.
            base = (base + depth) - depth
        layers[index] = _reaching(layers[index], top, base)
        top += layers[index].thickness
    return replace(model, layers=tuple(layers), origin=Origin.HAND)


def with_log_labels(model: Model, borehole: Borehole) -> Model:
    """With each unlabelled layer named after the lithology that fills most of its logged part."""
    for index, (top, base) in enumerate(pairwise([0.0, *model.depth.tolist(), math.inf])):
        lengths: Counter[str] = Counter()
        for interval in borehole.intervals:
            length = min(base, interval.base) - max(top, interval.top)
            lengths[interval.lithology] += max(0, round(1000 * length))
        layer = model.layers[index]
        if lengths.total() and not layer.label:
            model = model.with_layer(index, replace(layer, label=lengths.most_common(1)[0][0]))
    return model


def _is_pinned(layer: Layer) -> bool:
    return layer.constraint(Quantity.DEPTH).locked


def _pushed(model: Model, boundary: int, depth: float) -> list[float]:
    """The depths after the move; the others stay, or keep their places between the fixed ones."""
    old = model.depth
    new = np.where(np.arange(len(old)) == boundary, depth, old)
    if (np.diff(new) <= 0).any():
        fixed = [i for i in range(len(old)) if i == boundary or _is_pinned(model.layers[i])]
        if (np.diff(new[fixed]) <= 0).any():
            raise InputError(Message("log.blocked", boundary=boundary + 1, depth=depth))
        shift = np.interp(old, [0.0, *old[fixed]], [0.0, *(new - old)[fixed]])
        new = np.where(np.isin(np.arange(len(old)), fixed), new, old + shift)
    return [float(value) for value in new]


def _reaching(layer: Layer, top: float, base: float) -> Layer:
    """The layer with its base at exactly `base`, freed of the constraints that forbid it."""
    if top + layer.thickness == base:
        return layer
    gap = base - top
    nearby = (gap, math.nextafter(gap, 0), math.nextafter(gap, math.inf))
    thickness = next((value for value in nearby if top + value == base), gap)
    kept = layer.constraint(Quantity.THICKNESS)
    if kept.locked and math.isclose(thickness, layer.thickness, rel_tol=_SAME_DEPTH):
        return layer
    if kept.locked or not kept.low <= thickness <= kept.high:
        layer = layer.constrained(Quantity.THICKNESS, FREE)
    kept = layer.constraint(Quantity.DEPTH)
    if not kept.low <= base <= kept.high:
        layer = layer.constrained(Quantity.DEPTH, FREE)
    return replace(layer, thickness=thickness)
