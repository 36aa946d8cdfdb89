"""What the readings decide about a model: 90 % ranges by profile likelihood.

A value's range holds every value at which some model, with all else refitted, has a χ² within 2.71
of the least. That follows curved equivalence valleys, which linearised errors miss.
"""

import math
from dataclasses import dataclass, replace
from statistics import NormalDist

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.numbers import format_number
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.profile_likelihood import Walks, profiled_values
from stratohm.core.interpretation.curve.noise import LEAST_CREDIBLE_NOISE, Noise, noise_from
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.lateral.fit import has_lateral_model
from stratohm.core.interpretation.layered.mildness import is_far_from_best
from stratohm.core.interpretation.layered.parameters import Parameters, model_logs
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import MANY_LAYERS, descend
from stratohm.core.interpretation.layered.starts import rearranged_starts, scattered_starts
from stratohm.core.inversion.least_squares import minimise

# The other values may go this far beyond the search limits, so that a valley does not end early.
_WIDENING = 1000.0
_MOST_EQUIVALENTS = 24
_BAND_POINTS = 200


@dataclass(frozen=True, eq=False)
class Band:
    """The least and greatest resistivity at each depth, over the equivalent models."""

    depth: Floats
    low: Floats
    high: Floats


@dataclass(frozen=True, eq=False)
class Ranges:
    """Each array has a row of low and high per layer or boundary; 0 and inf are open ends."""

    resistivity: Floats
    thickness: Floats
    depth: Floats
    equivalents: tuple[Model, ...]
    band: Band
    notes: dict[int, str]
    """By layer index, where only S or T is resolved, or neither."""


def model_ranges(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Ranges:
    """For this layer count, under the model's locks and bounds.

    They hold its own values, unless it fits clearly worse than the best, as a dragged model may.
    A lateral fit's values are always held, since the neighbours' readings speak for them.
    """
    if model.is_anisotropic:
        raise InputError("These ranges are for isotropic models only.")
    observations, layers = observations_for(sounding, model), len(model.layers)
    parameters = Parameters(model, observations.limits.widened(_WIDENING))
    progress(0)
    seeds = _minima(observations, parameters, layers)
    costs = observations.misfit.costs(parameters.logs(seeds))
    least = float(costs.min())
    freedom = observations.freedom(len(parameters))
    allowance = _allowance(noise_from(least, freedom, observations.stated_noise))
    seeds = seeds[np.argsort(costs)][np.sort(costs) <= least + allowance]
    stops = _stops(observations, model)
    vectors = Walks(observations.misfit, parameters, seeds, least, allowance).run(stops, progress)
    logs = parameters.logs(vectors)
    is_tied = has_lateral_model(replace(sounding, model=model))
    holds_model = is_tied or not is_far_from_best(costs[0], least, observations)
    if holds_model:
        logs = np.concatenate([logs, model_logs(model)[None]])
    values = profiled_values(logs)
    ends = np.exp([values.min(axis=0), values.max(axis=0)])
    ends[0, values.min(axis=0) <= stops[0]] = 0
    ends[1, values.max(axis=0) >= stops[1]] = math.inf
    resistivity, thickness, depth, conductance, transverse = np.split(
        ends.T, layers + (layers - 1) * np.arange(4)
    )
    _respect(model, Quantity.RESISTIVITY, model.resistivity, resistivity, holds_model)
    _respect(model, Quantity.THICKNESS, model.thickness, thickness, holds_model)
    _respect(model, Quantity.DEPTH, model.depth, depth, holds_model)
    shown = values[: len(vectors), : 3 * layers - 2]
    extremes = np.unique([shown.argmin(axis=0), shown.argmax(axis=0)])
    extremes = extremes[:: 1 + (len(extremes) - 1) // _MOST_EQUIVALENTS]
    progress(1)
    return Ranges(
        resistivity,
        thickness,
        depth,
        tuple(observations.with_shifts(parameters.model(vectors[row])) for row in extremes),
        _band(observations, logs),
        _notes(resistivity, thickness, conductance, transverse),
    )


def _minima(observations: Observations, parameters: Parameters, layers: int) -> Floats:
    """The model itself and the floors of other valleys, which no walk from it would reach."""
    starts = scattered_starts(observations, layers, 40 if layers < MANY_LAYERS else 4)
    found = descend(observations, parameters, starts)
    minima = [parameters.start[None], found.points]
    if layers < MANY_LAYERS:
        best = parameters.logs(found.best[None])
        others = minimise(
            observations.misfit.quickest_for(best).objective(parameters),
            parameters.vectors(np.concatenate([rearranged_starts(observations, best[0]), starts])),
            parameters.lower,
            parameters.upper,
            iterations=30,
            tolerance=1e-3,
        )
        minima.append(others.points)
    return np.concatenate(minima)


def _allowance(noise: Noise) -> float:
    """The rise in cost at the end of a range. An estimated noise widens it, by Student's t."""
    if not noise.is_estimated:
        return (NormalDist().inv_cdf(0.95) * noise.level) ** 2
    from scipy.special import stdtrit

    return (float(stdtrit(noise.freedom, 0.95)) * max(noise.level, LEAST_CREDIBLE_NOISE)) ** 2


def _stops(observations: Observations, model: Model) -> Floats:
    """How far down and up each profiled value must get for that end to count as open."""
    layers, own = len(model.layers), profiled_values(model_logs(model)[None])[0]
    lower, upper = observations.limits.box(layers)
    thin, thick = lower[layers:], upper[layers:]
    low = np.concatenate([lower, thin, own[3 * layers - 2 :] - 2])
    high = np.concatenate([upper, thick, own[3 * layers - 2 :] + 2])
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


def _band(observations: Observations, logs: Floats) -> Band:
    layers, reach = (logs.shape[1] + 1) // 2, observations.reach
    depth = np.exp(np.linspace(reach.min() - math.log(10), reach.max() + 1, _BAND_POINTS))
    bases = np.cumsum(np.exp(logs[:, layers:]), axis=1)
    layer = (bases[:, :, None] < depth).sum(axis=1)
    resistivity = np.exp(np.take_along_axis(logs, layer, axis=1))
    return Band(depth, resistivity.min(axis=0), resistivity.max(axis=0))


def _notes(
    resistivity: Floats, thickness: Floats, conductance: Floats, transverse: Floats
) -> dict[int, str]:
    notes = {}
    for index, (rho, h) in enumerate(zip(resistivity, thickness, strict=False)):
        if rho[0] == h[0] == 0 and math.isinf(rho[1]):
            notes[index] = f"Layer {index + 1} could vanish: the readings can do with fewer layers."
            continue
        apart = min(_width(rho), _width(h))
        low, high = ends = min(conductance[index], transverse[index], key=_width)
        if apart > math.log(2) and _width(ends) < min(apart / 2.5, math.log(3)):
            name, unit = "conductance S = h/ρ", "S"
            if _width(transverse[index]) < _width(conductance[index]):
                name, unit = "transverse resistance T = h·ρ", "Ω·m²"
            notes[index] = (
                f"Of layer {index + 1}, only the {name} is resolved: "
                f"{format_number(low)} to {format_number(high)} {unit}."
            )
    return notes


def _width(ends: Floats) -> float:
    return math.log(ends[1] / ends[0]) if ends[0] > 0 else math.inf
