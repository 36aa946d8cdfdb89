"""Where a lateral fit starts: each station fitted alone, then in its neighbours' likeness.

Separate fits differ by chance in their layer counts, and end in different minima. Ties would take
such differences for real steps. So a station starts from its neighbours' layering wherever its own
readings allow that.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median_high

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.layered.constrained import annotated_model
from stratohm.core.interpretation.layered.mildness import MildnessPenalty
from stratohm.core.interpretation.layered.parameters import model_from_logs, model_logs
from stratohm.core.interpretation.layered.problem import cost_of, layered_problem
from stratohm.core.interpretation.layered.robust import observations_for

_NEIGHBOURS = 4  # on each side
# The χ² that a station may lose to be like its neighbours, and more for each layer it gives up.
_LIKENESS_PRICE, _LAYER_PRICE = 6.0, 5.0
# The line's usual noise counts as this many degrees of freedom in each station's estimate.
_POOLED_FREEDOM = 10.0
_LEAST_NOISE = 0.002


@dataclass(frozen=True, eq=False)
class Start:
    observations: Observations
    model: Model
    cost: float
    variance: float = 1.0
    """Of a reading of weight 1, which turns a cost into χ²."""


def starts_along(soundings: Sequence[Sounding], progress: Progress) -> list[Start]:
    """One for each sounding. All have readings in use, and none has an anisotropic model."""
    alone = []
    for done, sounding in enumerate(soundings):
        progress(0.8 * done / len(soundings))
        alone.append(fitted_alone(sounding))
    alone = _with_variances(alone)
    starts, models = [], [each.model for each in alone]
    for index, (sounding, own) in enumerate(zip(soundings, alone, strict=True)):
        progress(0.8 + 0.2 * index / len(soundings))
        starts.append(_like_neighbours(sounding, own, _around(models, index)))
    return starts


def without_idle_layers(
    soundings: Sequence[Sounding], starts: Sequence[Start], tied: Sequence[Model]
) -> list[Start] | None:
    """New starts from the tied models, if some station's extra layer gains nothing under the ties.

    On a long line, a few stations will have fitted their noise with one by chance.
    """
    fresh, changed = [], False
    for index, (sounding, start, model) in enumerate(zip(soundings, starts, tied, strict=True)):
        own = replace(start, model=model, cost=cost_of(start.observations, model))
        near = _around(tied, index)
        if len(model.layers) > _usual_count(near):
            own = _like_neighbours(sounding, own, near)
            changed |= len(own.model.layers) < len(model.layers)
        fresh.append(own)
    return fresh if changed else None


def fitted_alone(sounding: Sounding) -> Start:
    """From its own model, or from none if that is smooth or has the wrong number of layers."""
    model = sounding.model
    try:
        observations = observations_for(sounding, model)
        if (
            model is None
            or model.origin is Origin.SMOOTH
            or sounding.settings.layers not in (None, len(model.layers))
        ):
            model = interpret(sounding).model
            return Start(observations, model, cost_of(observations, model))
        variance = cost_of(observations, model) / observations.count
        return _descended(Start(observations, model, np.inf, variance), model_logs(model))
    except InputError as error:
        raise InputError(f"{sounding.name}: {error}") from None


def _around(models: Sequence[Model], index: int) -> Sequence[Model]:
    return models[max(index - _NEIGHBOURS, 0) : index + _NEIGHBOURS + 1]


def _usual_count(models: Sequence[Model]) -> int:
    return median_high(len(model.layers) for model in models)


def _descended(start: Start, logs: Floats) -> Start:
    """The mild fit downhill from `logs`, under the locks and bounds of the start's model."""
    observations = start.observations
    problem = layered_problem(observations, start.model)
    mildness, parameters = (
        MildnessPenalty(observations, len(start.model.layers)),
        problem.parameters,
    )
    vectors, variance = parameters.vectors(logs[None]), start.variance
    # A poor start overstates the noise, and with it the need for mildness, so it is judged twice.
    for _ in range(2):
        ends = problem.solve(vectors, mildness.scaled(variance), tolerance=1e-3)
        model = parameters.model(ends.best)
        cost = cost_of(observations, model)
        if cost > variance * observations.count / 4:
            break
        vectors, variance = ends.points, cost / observations.count
    return replace(start, model=model, cost=cost)


def _with_variances(starts: Sequence[Start]) -> list[Start]:
    """A curve has few readings to show its noise, so each estimate leans on the whole line's."""
    noises = [
        each.observations.noise.level(
            each.cost, each.observations.freedom(2 * len(each.model.layers) - 1)
        )
        for each in starts
    ]
    usual = float(np.median([noise.level for noise in noises])) ** 2
    result = []
    for start, noise in zip(starts, noises, strict=True):
        variance = noise.level**2
        if noise.is_estimated:
            variance += (usual - variance) * _POOLED_FREEDOM / (noise.freedom + _POOLED_FREEDOM)
        result.append(replace(start, variance=max(variance, _LEAST_NOISE**2)))
    return result


def _like_neighbours(sounding: Sounding, own: Start, near: Sequence[Model]) -> Start:
    count = len(own.model.layers)
    is_decided = sounding.settings.layers or annotated_model(own.model)
    usual = count if is_decided else _usual_count(near)
    logs = np.median([model_logs(model) for model in near if len(model.layers) == usual], axis=0)
    template = own.model if usual == count else model_from_logs(logs)
    alike = _descended(replace(own, model=template), logs)
    price = _LIKENESS_PRICE + _LAYER_PRICE * max(count - usual, 0)
    return alike if alike.cost < own.cost + price * own.variance else own
