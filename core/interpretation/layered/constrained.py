"""The search for the best model that keeps a user's locks and bounds."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MANY_LAYERS
from stratohm.core.data.model import FREE, Layer, Model, Quantity
from stratohm.core.data.model_edits import add_layer, remove, split
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.interpretation.layered.search import Fit, fit_from
from stratohm.core.interpretation.layered.starts import scattered_starts

_STARTS = 48
# With many layers, only about so many places are tried for a layer more or less.
_MOST_PLACES = 6


def constrained_fit(observations: Observations, model: Model, ceiling: float = np.inf) -> Fit:
    """The best fit with the layers of `model`."""
    layers = len(model.layers)
    starts = scattered_starts(observations, layers, _STARTS if layers < MANY_LAYERS else 4)
    near = model_logs(model) + np.random.default_rng(0).normal(size=starts[::3].shape)
    return fit_from(observations, model, np.concatenate([starts, near]), ceiling)


def with_more_layers(observations: Observations, fit: Fit) -> Iterator[Fit]:
    """Fits with one free layer more each time, wherever it helps most."""
    while True:
        fit = _best_of(observations, list(_insertions(fit.model)), fit.cost)
        yield fit


def with_fewer_layers(observations: Observations, fit: Fit) -> Iterator[Fit]:
    """Fits with one layer less each time, for as long as a free one can be taken out."""
    while models := list(_removals(fit.model)):
        try:
            fit = _best_of(observations, models, np.inf)
        except InputError:
            return
        yield fit


def _best_of(observations: Observations, models: list[Model], ceiling: float) -> Fit:
    tried = models[:: -1 - len(models) // (_MOST_PLACES + 1)]
    fits = [constrained_fit(observations, model, ceiling) for model in tried]
    return min(fits, key=lambda fit: fit.cost)


def _insertions(model: Model) -> Iterator[Model]:
    """The same ground with a free layer cut from the top of a layer, or added below the last."""
    for index, layer in enumerate(model.layers):
        if layer.constraint(Quantity.THICKNESS) == FREE:
            divided = split(model, index)
            upper = divided.layers[index]
            yield divided.with_layer(index, Layer(upper.resistivity, upper.thickness))
    if model.layers[-1].is_annotated:
        yield add_layer(model)


def _removals(model: Model) -> Iterator[Model]:
    """Without one free layer, where that costs no other layer its annotations."""
    for index, layer in enumerate(model.layers if len(model.layers) > 1 else ()):
        if layer.is_annotated:
            continue
        smaller = remove(model, index)
        others = model.layers[:index] + model.layers[index + 1 :]
        if [each.constraints for each in smaller.layers] == [each.constraints for each in others]:
            yield smaller
        elif 0 < index < len(others):
            # The layer above is pinned, so the one below takes the room.
            below = model.layers[index + 1]
            if below.constraint(Quantity.THICKNESS) == FREE:
                grown = replace(below, thickness=below.thickness + layer.thickness)
                yield replace(model, layers=others).with_layer(index, grown)
