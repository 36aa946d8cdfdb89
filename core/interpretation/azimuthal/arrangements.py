"""Which models an azimuthal interpretation may try, given what the user has fixed or stated."""

from collections.abc import Iterator
from dataclasses import replace

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Fabric, Layer, Model, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.fabric import dipping_fabric, striking_layer

_OF_FABRIC = (Quantity.COEFFICIENT, Quantity.STRIKE)


def constrained_model(sounding: Sounding) -> Model | None:
    """The present model if it has locks, bounds or labels, which also fix the layer count."""
    model = sounding.model
    if model and any(layer.is_annotated for layer in model.layers):
        return model
    return None


def with_asked_layers(sounding: Sounding, isotropic: Model) -> Sounding:
    """If another layer count is asked for, the `isotropic` fit has carried the locks over to it."""
    given, asked = constrained_model(sounding), sounding.settings.layers
    if given is None or asked in (None, len(given.layers)):
        return sounding
    if any(map(has_fixed_fabric, given.layers)):
        raise InputError(
            Message("azimuthal.fixed_count", layers=len(given.layers), asked=asked or 0)
        )
    index = striking_layer(given)
    if index is not None:
        last = replace(isotropic.layers[-1], anisotropy=given.layers[index].fabric)
        isotropic = isotropic.with_layer(len(isotropic.layers) - 1, last)
    return replace(sounding, model=isotropic)


def asked_layers(sounding: Sounding) -> int | None:
    given = constrained_model(sounding)
    return len(given.layers) if given else sounding.settings.layers


def stated_fabric(sounding: Sounding) -> Fabric | None:
    """The present model's main fabric, unless it lies flat. Its dip is the user's to state."""
    index = striking_layer(sounding.model)
    if sounding.model is None or index is None:
        return None
    return sounding.model.layers[index].fabric


def has_fixed_fabric(layer: Layer) -> bool:
    """Whether the user has locked or bounded this layer's λ or strike."""
    return bool(layer.fabric) and any(quantity in _OF_FABRIC for quantity, _ in layer.constraints)


def without_free_fabric(model: Model) -> Model:
    layers = (
        layer if has_fixed_fabric(layer) else replace(layer, anisotropy=None)
        for layer in model.layers
    )
    return replace(model, layers=tuple(layers))


def arrangements(sounding: Sounding, count: int) -> Iterator[tuple[int, Model]]:
    """Each of `count` layers that may have the fabric, with a model in which it does."""
    given, stated = constrained_model(sounding), stated_fabric(sounding)
    if given and len(given.layers) == count:
        # Locked thicknesses and depths are true ones, so here the dip matters from the start.
        plain, fabric = without_free_fabric(given), stated or Fabric(1, 90, 0)
    else:
        plain, fabric = Model.from_values([1] * count, [1] * (count - 1)), Fabric(1, 90, 0)
    fixed = [index for index, layer in enumerate(plain.layers) if dipping_fabric(layer)]
    for index in fixed:
        yield index, plain
    if not fixed:
        free = [index for index, layer in enumerate(plain.layers) if not layer.anisotropy]
        for index in free:
            yield index, plain.with_layer(index, replace(plain.layers[index], anisotropy=fabric))
        if not free:
            yield 0, plain
