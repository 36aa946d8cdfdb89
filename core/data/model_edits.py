"""Changes that a user makes to a model. Locks, bounds and labels stay with their layer."""

import math
from bisect import bisect_right
from dataclasses import replace

from stratohm.core.data.chargeability import BEYOND_ANY
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, MAX_ANISOTROPY, RESISTIVITY_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FREE, Constraint, Fabric, Layer, Model, Origin, Quantity

_FIRST_BOUNDARY = 5.0
# How near, as a ratio of depths, a moved boundary may come to its neighbours.
_CLOSEST = 1.02

_PHYSICAL_RANGE = {
    Quantity.RESISTIVITY: RESISTIVITY_RANGE,
    Quantity.THICKNESS: LENGTH_RANGE,
    Quantity.DEPTH: LENGTH_RANGE,
    Quantity.COEFFICIENT: (1.0, MAX_ANISOTROPY),
    Quantity.STRIKE: (-math.inf, math.inf),
    Quantity.CHARGEABILITY: (0.0, BEYOND_ANY),
}


def value_of(model: Model, index: int, quantity: Quantity) -> float:
    layer = model.layers[index]
    match quantity:
        case Quantity.RESISTIVITY:
            return layer.resistivity
        case Quantity.THICKNESS:
            return layer.thickness
        case Quantity.DEPTH:
            return _top(model, index) + layer.thickness
        case Quantity.COEFFICIENT:
            return _fabric(layer).coefficient
        case Quantity.STRIKE:
            return _fabric(layer).strike
        case Quantity.CHARGEABILITY:
            return layer.chargeability or 0.0


def with_value(model: Model, index: int, quantity: Quantity, value: float) -> Model:
    """The model with one value set, and every other lock and bound still holding.

    A depth moves one boundary. A thickness moves those below it too, as far as the next lock.
    """
    low, high = _PHYSICAL_RANGE[quantity]
    if not low <= value <= high:
        raise InputError(
            Message(
                "model.out_of_range",
                subject=_subject(index, quantity),
                low=quantity.amount(low),
                high=quantity.amount(high),
            )
        )
    changed = _assigned(model, index, quantity, value)
    _check_constraints(changed, model, index, quantity)
    return model if changed == model else changed.made_by(Origin.HAND)


def nearest_allowed(model: Model, index: int, quantity: Quantity, value: float) -> Model:
    """Like `with_value`, but stops short where a neighbour, a lock or a bound is in the way."""
    start = value_of(model, index, quantity)
    if quantity is Quantity.DEPTH:
        below = value_of(model, index + 1, quantity)
        value = max(value, min(start, _top(model, index) * _CLOSEST))
        if not model.layers[index + 1].constraint(Quantity.THICKNESS).locked:
            value = min(value, max(start, below / _CLOSEST))
    bounds = model.layers[index].constraint(quantity)
    value = value if quantity is Quantity.STRIKE else min(max(value, bounds.low), bounds.high)
    allowed, trial = model, value
    for _ in range(20):
        try:
            allowed, start = with_value(model, index, quantity, trial), trial
        except InputError:
            value = trial
        if start == value:
            break
        trial = (start + value) / 2
    return allowed


def with_bounds(model: Model, index: int, quantity: Quantity, low: float, high: float) -> Model:
    """The model with new bounds on one value, which is moved inside them if need be."""
    if not 0 <= low < high:
        raise InputError(Message("model.bad_bounds"))
    layer, value = model.layers[index], value_of(model, index, quantity)
    constraint = Constraint(layer.constraint(quantity).locked, low, high)
    bounded = model.with_layer(index, layer.constrained(quantity, constraint))
    if low <= value <= high:
        return bounded
    if constraint.locked:
        raise InputError(Message("model.locked_outside", subject=_subject(index, quantity)))
    return with_value(bounded, index, quantity, min(max(value, low), high))


def with_lock(model: Model, index: int, quantity: Quantity, locked: bool) -> Model:
    return model.with_layer(index, model.layers[index].locked(quantity, locked))


def with_shift(model: Model, segment: float, factor: float) -> Model:
    shifts = tuple(sorted((dict(model.shifts) | {segment: factor}).items()))
    return replace(model, shifts=shifts, origin=Origin.HAND)


def split(model: Model, index: int) -> Model:
    """Two layers in the place of one, with the same curve."""
    layer, top = model.layers[index], _top(model, index)
    if math.isinf(layer.thickness):
        upper_thickness = 2 * top or _FIRST_BOUNDARY
    else:
        # Halfway on the log scale of the plot.
        upper_thickness = math.sqrt(top * (top + layer.thickness)) - top or layer.thickness / 2
    return _divided(model, index, upper_thickness)


def layer_at(model: Model, depth: float) -> int:
    """The index of the layer that holds this depth."""
    return bisect_right(model.depth.tolist(), depth)


def split_at(model: Model, depth: float) -> Model:
    """With a new boundary at this depth, and the same curve. Raises InputError if it cannot be."""
    index = layer_at(model, depth)
    top, base = _top(model, index), value_of(model, index, Quantity.DEPTH)
    least, most = LENGTH_RANGE
    if not max(top * _CLOSEST, top + least) <= depth <= min(base / _CLOSEST, base - least, most):
        raise InputError(Message("model.no_room", depth=depth))
    return _divided(model, index, depth - top)


def _divided(model: Model, index: int, upper_thickness: float) -> Model:
    layer = model.layers[index]
    layer = layer.constrained(Quantity.THICKNESS, FREE)
    upper = replace(layer, thickness=upper_thickness).constrained(Quantity.DEPTH, FREE)
    lower = replace(layer, thickness=layer.thickness - upper_thickness)
    return _spliced(model, index, 1, upper, lower)


def add_layer(model: Model | None) -> Model:
    """A new last layer, or a first one."""
    if model is None:
        return Model((Layer(100.0),), origin=Origin.HAND)
    last = len(model.layers) - 1
    divided = split(model, last)
    return divided.with_layer(last + 1, Layer(model.layers[last].resistivity))


def merge(model: Model, index: int) -> Model:
    """One layer in the place of this one and the next. A locked resistivity prevails."""
    upper, lower = model.layers[index : index + 2]
    bound = [layer for layer in (upper, lower) if layer.constraint(Quantity.RESISTIVITY) != FREE]
    if bound:
        merged = max(bound, key=lambda layer: layer.constraint(Quantity.RESISTIVITY).locked)
    elif math.isinf(lower.thickness):
        merged = lower
    else:
        # The resistivity that keeps the pair's Dar Zarrouk point.
        transverse = upper.thickness * upper.resistivity + lower.thickness * lower.resistivity
        conductance = upper.thickness / upper.resistivity + lower.thickness / lower.resistivity
        thicker = max(upper, lower, key=lambda layer: layer.thickness)
        merged = replace(thicker, resistivity=math.sqrt(transverse / conductance))
    return _spliced(model, index, 2, _spanning(merged, upper, lower))


def remove(model: Model, index: int) -> Model:
    """Without one layer. A neighbour takes its room, so the other boundaries stay put."""
    first = max(index - 1, 0)
    upper, lower = model.layers[first : first + 2]
    return _spliced(model, first, 2, _spanning(upper if index else lower, upper, lower))


def _spanning(layer: Layer, upper: Layer, lower: Layer) -> Layer:
    return (
        replace(layer, thickness=upper.thickness + lower.thickness)
        .constrained(Quantity.THICKNESS, FREE)
        .constrained(Quantity.DEPTH, lower.constraint(Quantity.DEPTH))
    )


def _spliced(model: Model, index: int, count: int, *layers: Layer) -> Model:
    spliced = (*model.layers[:index], *layers, *model.layers[index + count :])
    return replace(model, layers=spliced, origin=Origin.HAND)


def _top(model: Model, index: int) -> float:
    return sum((layer.thickness for layer in model.layers[:index]), 0.0)


def _fabric(layer: Layer) -> Fabric:
    if layer.fabric is None:
        raise InputError(Message("model.no_fabric"))
    return layer.fabric


def _assigned(model: Model, index: int, quantity: Quantity, value: float) -> Model:
    layer = model.layers[index]
    match quantity:
        case Quantity.RESISTIVITY:
            layer = replace(layer, resistivity=value)
        case Quantity.COEFFICIENT:
            layer = replace(layer, anisotropy=replace(_fabric(layer), coefficient=value))
        case Quantity.STRIKE:
            layer = replace(layer, anisotropy=replace(_fabric(layer), strike=value % 360))
        case Quantity.CHARGEABILITY:
            layer = replace(layer, chargeability=value)
        case _:
            return _with_boundary(model, index, quantity, value)
    return model.with_layer(index, layer)


def _with_boundary(model: Model, index: int, quantity: Quantity, value: float) -> Model:
    thickness = [layer.thickness for layer in model.layers]
    change = value - value_of(model, index, quantity)
    yielding = [not layer.constraint(Quantity.THICKNESS).locked for layer in model.layers]
    above, last = index, len(thickness) - 1
    if quantity is Quantity.DEPTH:
        # Layers of locked thickness travel with the boundary.
        above = next((i for i in range(index, -1, -1) if yielding[i]), index)
        below = next(i for i in range(index + 1, last + 1) if yielding[i] or i == last)
    else:
        pinned = (
            i for i in range(index, last) if model.layers[i].constraint(Quantity.DEPTH).locked
        )
        pin = next(pinned, last)
        below = next((i for i in range(pin, index, -1) if yielding[i]), last)
    thickness[above] += change
    thickness[below] -= change
    if above == index:
        thickness[index] = value if quantity is Quantity.THICKNESS else value - _top(model, index)
    for number, extent in enumerate(thickness, 1):
        if extent < LENGTH_RANGE[0]:
            raise InputError(Message("model.crossing", layer=number))
    layers = zip(model.layers, thickness, strict=True)
    return replace(model, layers=tuple(replace(layer, thickness=h) for layer, h in layers))


def _check_constraints(changed: Model, model: Model, index: int, quantity: Quantity) -> None:
    for position, layer in enumerate(changed.layers):
        for other, constraint in layer.constraints:
            if other in (Quantity.COEFFICIENT, Quantity.STRIKE) and layer.fabric is None:
                continue
            before, after = value_of(model, position, other), value_of(changed, position, other)
            if math.isclose(before, after, rel_tol=1e-12):
                continue
            subject = _subject(position, other)
            if constraint.locked and (position, other) != (index, quantity):
                raise InputError(Message("model.locked", subject=subject))
            if not constraint.low * (1 - 1e-12) <= after <= constraint.high * (1 + 1e-12):
                low, high = other.amount(constraint.low), other.amount(constraint.high)
                raise InputError(
                    Message("model.out_of_bounds", subject=subject, low=low, high=high)
                )


def _subject(index: int, quantity: Quantity) -> Message:
    return Message("model.subject", quantity=quantity.term, layer=index + 1)


def annotated_model(model: Model | None) -> Model | None:
    """The isotropic layers to search with, if the user has locked, bounded or labelled anything.

    Labels are left off: a search may turn any layer into another rock.
    """
    if model is None:
        return None
    layers = tuple(
        replace(layer, anisotropy=None)
        .constrained(Quantity.COEFFICIENT, FREE)
        .constrained(Quantity.STRIKE, FREE)
        for layer in model.layers
    )
    if not any(layer.is_annotated for layer in layers):
        return None
    return Model(tuple(replace(layer, label="") for layer in layers))
