"""Where a lateral fit starts: each station fitted alone, then in its neighbours' likeness.

Separate fits differ by chance in their layer counts, and end in different minima. Ties would take
such differences for real steps. So a station starts from its neighbours' layering wherever its own
readings allow that.

A *short* spread is one that stops before it can show a boundary that a longer one nearby shows. It
has no say in the longer one's layering, and takes the deep layers from it.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median_high

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.model_edits import annotated_model
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.curve.search_limits import SearchLimits
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.layered.mildness import MildnessPenalty
from stratohm.core.interpretation.layered.parameters import (
    LayerParameters,
    model_from_logs,
    model_logs,
)
from stratohm.core.interpretation.layered.problem import LayeredProblem, cost_of, layered_misfit
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.inversion.problem import Problem, quadratic_penalty

_NEIGHBOURS = 4  # on each side
# The χ² that a station may lose to be like its neighbours, and more for each layer it gives up.
_LIKENESS_PRICE, _LAYER_PRICE = 6.0, 5.0
# The line's usual noise counts as this many degrees of freedom in each station's estimate.
_POOLED_FREEDOM = 10.0
_LEAST_NOISE = 0.002
# A spread shows a boundary clearly once AB/2 is about three times its depth.
_SPREAD_PER_DEPTH = 3.0
# Spreads within this factor of each other, about one step of a schedule, see the same ground.
_LONGER = 1.3
# Deep layers are lent no further than this many stations.
_FARTHEST_LOAN = 2 * _NEIGHBOURS
# How far a borrowed value is expected to differ from the lenders', in its logarithm.
_LOAN_SPREAD = 0.5


@dataclass(frozen=True, eq=False)
class Start:
    observations: Observations
    model: Model
    cost: float
    variance: float = 1.0
    """Of a reading of weight 1, which turns a cost into χ²."""
    lender: Observations | None = None
    """The readings of the longer spread whose deep layers it has taken, if any."""

    @property
    def longest(self) -> float:
        """Its longest spacing, as the AB/2 of a Schlumberger array."""
        return math.exp(self.observations.reach.max())

    def is_short_beside(self, other: "Start") -> bool:
        deepest = other.model.depth.max(initial=0)
        return self.longest < min(other.longest / _LONGER, _SPREAD_PER_DEPTH * deepest)

    def problem(self) -> LayeredProblem:
        """Limits from a short spread alone would cut off the layers that it has borrowed."""
        limits = self.observations.limits
        if self.lender:
            both = np.array(
                [[each.resistivity, each.thickness] for each in (limits, self.lender.limits)]
            )
            low, high = both.min(axis=(0, 2)).tolist(), both.max(axis=(0, 2)).tolist()
            limits = SearchLimits(*zip(low, high, strict=True))
        return Problem(layered_misfit(self.observations), LayerParameters(self.model, limits))

    def mildness(self) -> MildnessPenalty:
        """By a short spread, any deep layer is too thick to be ordinary, and would be pulled up."""
        return MildnessPenalty(self.lender or self.observations, len(self.model.layers))


def starts_along(soundings: Sequence[Sounding], progress: Progress) -> list[Start]:
    """One for each sounding. All have readings in use, and none has an anisotropic model."""
    alone = []
    for done, sounding in enumerate(soundings):
        progress(0.8 * done / len(soundings))
        alone.append(fitted_alone(sounding))
    for index, sounding in enumerate(soundings):
        if _lenders(alone, index) and (upper := _without_borrowed(sounding)):
            alone[index] = fitted_alone(replace(sounding, model=upper))
    alone = _with_variances(alone)
    starts = []
    for index, (sounding, own) in enumerate(zip(soundings, alone, strict=True)):
        progress(0.8 + 0.2 * index / len(soundings))
        starts.append(_like_neighbours(sounding, own, _peers(alone, index)))
    for index in sorted(range(len(starts)), key=lambda index: -starts[index].longest):
        if lenders := _lenders(starts, index):
            starts[index] = _deepened(soundings[index], starts[index], lenders)
    return starts


def without_idle_layers(
    soundings: Sequence[Sounding], starts: Sequence[Start], tied: Sequence[Model]
) -> list[Start] | None:
    """New starts from the tied models, if some station's extra layer gains nothing under the ties.

    On a long line, a few stations will have fitted their noise with one by chance.
    """
    fitted = [
        replace(start, model=model, cost=cost_of(start.observations, model))
        for start, model in zip(starts, tied, strict=True)
    ]
    fresh, changed = [], False
    for index, (sounding, own) in enumerate(zip(soundings, fitted, strict=True)):
        near, count = _peers(fitted, index), len(own.model.layers)
        is_idle = own.lender is None and count > _usual_count(near)
        fresh.append(_like_neighbours(sounding, own, near) if is_idle else own)
        changed |= len(fresh[-1].model.layers) < count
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
        raise InputError(
            Message("lateral.station", name=sounding.name, cause=error.message)
        ) from None


def _peers(starts: Sequence[Start], index: int) -> list[Model]:
    """The models of a station and its neighbours, but for those whose spreads are too short."""
    near = starts[max(index - _NEIGHBOURS, 0) : index + _NEIGHBOURS + 1]
    return [each.model for each in near if not each.is_short_beside(starts[index])]


def _lenders(starts: Sequence[Start], index: int) -> list[Start]:
    """The nearest stations beside which this one's spread is short, the nearest first."""
    near = range(max(index - _FARTHEST_LOAN, 0), min(index + _FARTHEST_LOAN + 1, len(starts)))
    by_distance = (starts[other] for other in sorted(near, key=lambda other: abs(other - index)))
    return [each for each in by_distance if starts[index].is_short_beside(each)][:_NEIGHBOURS]


def _usual_count(models: Sequence[Model]) -> int:
    return median_high(len(model.layers) for model in models)


def _descended(start: Start, logs: Floats) -> Start:
    """The mild fit downhill from `logs`, under the locks and bounds of the start's model.

    A borrower is held near `logs` instead, or mildness would flatten the layers that it cannot see.
    """
    observations = start.observations
    problem, mildness = start.problem(), start.mildness()
    parameters = problem.parameters
    vectors, variance = parameters.vectors(logs[None]), start.variance
    # A poor start overstates the noise, and with it the need for mildness, so it is judged twice.
    for _ in range(2):
        tether = quadratic_penalty(np.eye(len(logs)) / _LOAN_SPREAD, variance, logs)
        penalty = tether if start.lender else mildness.scaled(variance)
        ends = problem.solve(vectors, penalty, tolerance=1e-3)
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
    usual = count if _is_decided(sounding, own) else _usual_count(near)
    alike = _descended_from(own, _median_model(near, usual))
    return alike if _is_worth(alike, own, count - usual) else own


def _without_borrowed(sounding: Sounding) -> Model | None:
    """Its model above what an earlier fit lent it, which is lent anew; None if nothing is to go."""
    model, borrowed = sounding.model, borrowed_boundaries(sounding, sounding.model)
    if not (model and borrowed) or sounding.settings.layers:
        return None
    *above, last = model.layers[: borrowed[0] + 1]
    if any(layer.constraints for layer in model.layers[borrowed[0] :]):
        return None
    return replace(model, layers=(*above, replace(last, thickness=math.inf)))


def _deepened(sounding: Sounding, own: Start, lenders: Sequence[Start]) -> Start:
    """With the lenders' layers, or else their deep ones under its own, if its readings allow."""
    count, models = len(own.model.layers), [each.model for each in lenders]
    usual, in_view = _usual_count(models), own.longest / _SPREAD_PER_DEPTH
    lender = next(each for each in lenders if len(each.model.layers) == usual)
    borrowing = replace(own, lender=lender.lender or lender.observations)
    theirs = _median_model(models, usual)
    if count == usual or not _is_decided(sounding, own):
        alike = _descended_from(borrowing, theirs)
        # Layers that are out of its view fit none of its noise.
        if _is_worth(alike, own, count - 1 - int((theirs.depth < in_view).sum())):
            return alike
    stacked = None if sounding.settings.layers else _stacked(own.model, theirs, in_view)
    if stacked and _is_worth(alike := _descended_from(borrowing, stacked), own, 0):
        return alike
    return own


def _stacked(own: Model, theirs: Model, in_view: float) -> Model | None:
    """Its own layers, with their locks, over those of theirs that lie deeper and out of view."""
    deepest = float(own.depth.max(initial=0))
    first = int(np.searchsorted(theirs.depth, max(in_view, _LONGER * deepest)))
    deep = theirs.layers[first + 1 :]
    if not 0 < len(deep) <= MAX_LAYERS - len(own.layers):
        return None
    above, below = np.abs(np.log(theirs.resistivity[first : first + 2] / own.resistivity[-1]))
    if below < above:
        # It has reached that rock already, so the boundary truly rises.
        return None
    last = replace(own.layers[-1], thickness=float(theirs.depth[first]) - deepest)
    return replace(own, layers=(*own.layers[:-1], last, *deep))


def _is_decided(sounding: Sounding, own: Start) -> bool:
    """Whether the user has settled the number of layers."""
    return bool(sounding.settings.layers or annotated_model(own.model))


def _median_model(models: Sequence[Model], count: int) -> Model:
    logs = [model_logs(model) for model in models if len(model.layers) == count]
    return model_from_logs(np.median(logs, axis=0))


def _descended_from(own: Start, model: Model) -> Start:
    template = own.model if len(own.model.layers) == len(model.layers) else model
    return _descended(replace(own, model=template), model_logs(model))


def _is_worth(alike: Start, own: Start, layers_given_up: int) -> bool:
    price = _LIKENESS_PRICE + _LAYER_PRICE * max(layers_given_up, 0)
    return alike.cost < own.cost + price * own.variance
