"""The equivalent models: those with as many layers that fit as well, by profile likelihood.

A value's range holds every value at which some model, with all else refitted, has a χ² within 2.71
of the least. That follows curved equivalence valleys, which linearised errors miss.
These ranges take the layer count as known and the errors as independent, so on real ground they are
too narrow to quote: `value_ranges` has those that are shown.
"""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MANY_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.mildness import is_far_from_best
from stratohm.core.interpretation.layered.parameters import (
    LayerParameters,
    model_logs,
    resistivities_and_depths,
)
from stratohm.core.interpretation.layered.problem import LayeredProblem, layered_misfit, with_shifts
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import minima
from stratohm.core.interpretation.layered.starts import rearranged_starts, scattered_starts
from stratohm.core.inversion.problem import Problem
from stratohm.core.inversion.profile import points_within
from stratohm.core.inversion.quantities import Quantities

# The other values may go this far beyond the search limits, so that a valley does not end early.
_WIDENING = 1000.0
_MOST_EQUIVALENTS = 24


@dataclass(frozen=True, eq=False)
class Ranges:
    """Each array has a row of low and high per layer or boundary; 0 and inf are open ends."""

    resistivity: Floats
    thickness: Floats
    depth: Floats
    equivalents: tuple[Model, ...]
    notes: dict[int, Message]
    """By layer index, where only S or T is resolved, or neither."""


def model_ranges(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Ranges:
    """For this layer count, under the model's locks and bounds.

    They hold its own values, unless it fits clearly worse than the best, as a dragged model may.
    A lateral fit's values are always held, since the neighbours' readings speak for them.
    """
    if model.is_anisotropic:
        raise InputError(Message("fit.isotropic_only"))
    observations, layers = observations_for(sounding, model), len(model.layers)
    parameters = LayerParameters(model, observations.limits.widened(_WIDENING))
    problem, quantities = Problem(layered_misfit(observations), parameters), _profiled(layers)
    progress(0)
    seeds = _minima(observations, problem, layers)
    costs = problem.costs(seeds)
    least = float(costs.min())
    allowance = observations.noise.level(least, observations.freedom(problem.unknowns)).allowance
    stops = _stops(observations, model)
    vectors = points_within(problem, quantities, seeds, allowance, stops, progress)

    logs = problem.values(vectors)
    is_tied = model.origin is Origin.LATERAL
    holds_model = is_tied or not is_far_from_best(costs[0], least, observations)
    if holds_model:
        logs = np.concatenate([logs, model_logs(model)[None]])
    values = quantities.of(logs)
    ends = np.exp([values.min(axis=0), values.max(axis=0)])
    ends[0, values.min(axis=0) <= stops[0]] = 0
    ends[1, values.max(axis=0) >= stops[1]] = math.inf
    resistivity, thickness, conductance, transverse, depth = np.split(
        ends.T, layers + (layers - 1) * np.arange(4)
    )
    _respect(model, Quantity.RESISTIVITY, model.resistivity, resistivity, holds_model)
    _respect(model, Quantity.THICKNESS, model.thickness, thickness, holds_model)
    _respect(model, Quantity.DEPTH, model.depth, depth, holds_model)
    shown = np.delete(values[: len(vectors)], np.s_[2 * layers - 1 : 4 * layers - 3], axis=1)
    extremes = np.unique([shown.argmin(axis=0), shown.argmax(axis=0)])
    extremes = extremes[:: 1 + (len(extremes) - 1) // _MOST_EQUIVALENTS]
    progress(1)
    return Ranges(
        resistivity,
        thickness,
        depth,
        tuple(with_shifts(observations, parameters.model(vectors[row])) for row in extremes),
        _notes(resistivity, thickness, conductance, transverse),
    )


def _profiled(layers: int) -> Quantities:
    """The logarithms of each ρ, then of each h, S, T and depth."""
    picks = np.eye(2 * layers - 1)
    rho, h = picks[: layers - 1], picks[layers:]
    return Quantities(np.vstack([picks, h - rho, h + rho]), resistivities_and_depths(layers).summed)


def _minima(observations: Observations, problem: LayeredProblem, layers: int) -> Floats:
    """The model itself and the floors of other valleys, which no walk from it would reach."""
    starts = scattered_starts(observations, layers, 40 if layers < MANY_LAYERS else 4)
    found = minima(problem, starts)
    floors = [problem.parameters.start[None], found.points]
    if layers < MANY_LAYERS:
        rearranged = rearranged_starts(observations, problem.values(found.best[None])[0])
        others = problem.parameters.vectors(np.concatenate([rearranged, starts]))
        quickest = problem.quickest_for(found.best[None])
        floors.append(quickest.solve(others, iterations=30, tolerance=1e-3).points)
    return np.concatenate(floors)


def _stops(observations: Observations, model: Model) -> Floats:
    """How far down and up each profiled value must get for that end to count as open."""
    layers = len(model.layers)
    own = _profiled(layers).of(model_logs(model)[None])[0]
    products = own[2 * layers - 1 : 4 * layers - 3]
    lower, upper = observations.limits.box(layers)
    low = np.concatenate([lower, products - 2, lower[layers:]])
    high = np.concatenate([upper, products + 2, upper[layers:]])
    return np.array([np.minimum(low, own - 1), np.maximum(high, own + 1)])


def _respect(model: Model, quantity: Quantity, values: Floats, ranges: Floats, hold: bool) -> None:
    """Makes the ranges end at the model's locks and bounds, and `hold` its values to the bit."""
    for layer, value, ends in zip(model.layers, values, ranges, strict=False):
        rule = layer.constraint(quantity)
        low = rule.low if ends[0] <= rule.low * (1 + 1e-9) else ends[0]
        high = rule.high if ends[1] >= rule.high * (1 - 1e-9) else ends[1]
        if hold:
            low, high = min(low, value), max(high, value)
        ends[:] = (value, value) if rule.locked else (low, high)


def _notes(
    resistivity: Floats, thickness: Floats, conductance: Floats, transverse: Floats
) -> dict[int, Message]:
    notes = {}
    for index, (rho, h) in enumerate(zip(resistivity, thickness, strict=False)):
        if rho[0] == h[0] == 0 and math.isinf(rho[1]):
            notes[index] = Message("fit.could_vanish", layer=index + 1)
            continue
        apart = min(_width(rho), _width(h))
        low, high = ends = min(conductance[index], transverse[index], key=_width)
        if apart > math.log(2) and _width(ends) < min(apart / 2.5, math.log(3)):
            is_resistor = _width(transverse[index]) < _width(conductance[index])
            code = "fit.only_transverse" if is_resistor else "fit.only_conductance"
            notes[index] = Message(code, layer=index + 1, low=low, high=high)
    return notes


def _width(ends: Floats) -> float:
    return math.log(ends[1] / ends[0]) if ends[0] > 0 else math.inf
