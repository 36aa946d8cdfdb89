"""The joint fit, its drag, and the range of each chargeability. The readings must have IP."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MANY_LAYERS
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import merge, split_at, value_of
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.value_ranges import JointRanges, ValueRange
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.mildness import MildnessPenalty
from stratohm.core.interpretation.layered.problem import cost_of, with_shifts
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.polarisation.problem import (
    JointProblem,
    costs_apart,
    joint_problem,
    joint_response,
)
from stratohm.core.inversion.following import next_frame
from stratohm.core.inversion.noise import LEAST_CREDIBLE_NOISE
from stratohm.core.inversion.problem import Penalty, quadratic_penalty
from stratohm.core.inversion.profile import points_within
from stratohm.core.inversion.quantities import Quantities
from stratohm.core.inversion.search import best_minima

_TRIED_DEPTHS = 6
# The fall in deviance that a layer must bring which resistivity alone did not ask for. It has
# three values, and its place is the best of many.
_PRICE = 16.0
# Of the misfit's variance: the weight of the pull towards mild layers.
_MILDNESS = 0.3
# A step in chargeability of so many typical readings is as harsh as `MildnessPenalty`'s contrast.
_STEP = 5.0
# IP may choose among models that fit the resistivities alike, but may not spoil that fit: its RMS
# may grow by the first of these, and by no more than added noise of the second would bring.
_NEGLIGIBLE_RMS, _ADDED_NOISE = 0.006, 0.02


def joint_fit(
    sounding: Sounding,
    model: Model,
    progress: Progress = ignore_progress,
    *,
    search: bool = False,
    grow: bool = False,
) -> Model:
    """Least squares of both curves from isotropic layers, under their locks and bounds.

    With `search`, each boundary is also tried elsewhere. With `grow`, layers are added for as long
    as they pay, since clay and wet sand may differ in chargeability alone.
    """
    observations = observations_for(sounding, model)
    start = model = _charged(observations, model)
    is_few = len(model.layers) < MANY_LAYERS
    merged = (merge(model, i) for i in range(len(model.depth) if search and is_few else 0))
    model = _best(observations, [model, *(s for m in merged for s in _splits(observations, m))])
    while grow and _may_grow(observations, model) and (more := list(_splits(observations, model))):
        progress(len(model.layers) / MANY_LAYERS)
        grown = _best(observations, more)
        if _deviance(observations, model) - _deviance(observations, grown) < _PRICE:
            break
        model = grown
    before = math.sqrt(cost_of(observations, start) / observations.count)
    ceiling = (
        observations.count * min(before + _NEGLIGIBLE_RMS, math.hypot(before, _ADDED_NOISE)) ** 2
    )
    for trust in (1.0, 0.5, 0.25):
        progress(1 - trust / MANY_LAYERS)
        model = _softened(observations, model, trust)
        if cost_of(observations, model) <= ceiling:
            return with_shifts(observations, model)
    return with_shifts(observations, start)


def with_fitted_chargeability(sounding: Sounding, model: Model) -> Model:
    """For layers that another method has placed, and that stay as they are."""
    if not sounding.readings.has_ip or model.is_anisotropic:
        return model
    return _charged(observations_for(sounding, model), model)


def follow_jointly(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag that began at `anchor`."""
    observations = observations_for(sounding, model)
    problem = joint_problem(observations, model, anchor)
    home = problem.parameters.values_of(anchor)
    point = next_frame(problem, home, float(problem.misfit.costs(home[None])[0]))
    return with_shifts(observations, problem.parameters.model(point))


def joint_ranges(
    sounding: Sounding, model: Model, progress: Progress = ignore_progress
) -> JointRanges:
    """90 %, by profile likelihood: for this many level layers, with all else refitted."""
    observations, count = observations_for(sounding, model), len(model.layers)
    problem = joint_problem(observations, model, joint_fit(sounding, model))
    parameters, noise = problem.parameters, problem.misfit.noise
    seeds = best_minima(problem, parameters.start[None])
    allowance = noise.level(float(seeds.costs.min()), noise.freedom(problem.unknowns)).allowance
    picks = np.eye(3 * count - 1)
    followed = Quantities(picks[-count:], np.cumsum(picks[count:-count], axis=0))
    box = np.array([parameters.lower[-count:], parameters.upper[-count:]])
    depths = np.array([[observations.reach.min() - 3], [observations.reach.max()]])
    stops = np.hstack([box, depths.repeat(count - 1, axis=1)])
    found = points_within(problem, followed, seeds.points, allowance, stops, progress)
    figures = followed.of(problem.values(found))
    ends = np.array([figures.min(axis=0), figures.max(axis=0)])
    is_open = ends[1] >= stops[1]
    scale = joint_response(observations).scale
    ends = np.hstack([scale * ends[:, :count], np.exp(ends[:, count:])])
    places = [(layer, Quantity.CHARGEABILITY) for layer in range(count)]
    places += [(layer, Quantity.DEPTH) for layer in range(count - 1)]
    ranges = []
    for (layer, quantity), (low, high), opens in zip(places, ends.T.tolist(), is_open, strict=True):
        rule, value = model.layers[layer].constraint(quantity), value_of(model, layer, quantity)
        low, high = (value, value) if rule.locked else (low, rule.high if opens else high)
        # The mild model lies a hair off the best one, so that is no cause for a mark.
        ranges.append(ValueRange(min(low, value), max(high, value)))
    return JointRanges(tuple(ranges[:count]), tuple(ranges[count:]))


def _charged(observations: Observations, model: Model) -> Model:
    problem, count = joint_problem(observations, model, model), len(model.layers)
    parameters = problem.parameters
    lower, upper = parameters.lower.copy(), parameters.upper.copy()
    lower[:-count] = upper[:-count] = parameters.start[:-count]
    point = problem.solve(parameters.start[None], box=(lower, upper)).best
    # The many layers of a smooth model would swing wildly without a pull towards each other.
    pull = quadratic_penalty(_steps(count), _variance(problem, point))
    point = problem.solve(point[None], pull, (lower, upper)).best
    return model.with_chargeability(parameters.model(point).chargeability.tolist())


def _best(observations: Observations, starts: Sequence[Model]) -> Model:
    """Under the locks of the first. The weights are found again from what it leaves."""
    model = starts[0]
    for tried in (starts, ()):
        problem = joint_problem(observations, model, model)
        parameters = problem.parameters
        values = np.array([parameters.values_of(each) for each in tried or [model]])
        model = parameters.model(best_minima(problem, parameters.points(values)).best)
    return model


def _softened(observations: Observations, model: Model, trust: float) -> Model:
    problem, count = joint_problem(observations, model, model, trust), len(model.layers)
    start = problem.parameters.start
    strength = _MILDNESS * _variance(problem, start)
    layers = MildnessPenalty(observations, count).scaled(strength)
    steps: Penalty = quadratic_penalty(_steps(count), strength)
    places = np.append(np.arange(2 * count - 1), -1)

    def penalty(values: Floats, rows: Ints) -> Floats:
        equations = steps(values, rows)
        equations[:, places[:, None], places] += layers(values[:, :-count], rows)
        return equations

    return problem.parameters.model(problem.solve(start[None], penalty).best)


def _steps(layers: int) -> Floats:
    return np.diff(np.eye(3 * layers - 1)[-layers:], axis=0) / _STEP


def _variance(problem: JointProblem, point: Floats) -> float:
    freedom = problem.misfit.noise.freedom(problem.unknowns)
    return float(problem.costs(point[None])[0]) / max(freedom, 1)


def _splits(observations: Observations, model: Model) -> Iterator[Model]:
    reach = observations.reach
    for depth in np.exp(np.linspace(reach.min() - 0.5, reach.max() - 1.2, _TRIED_DEPTHS)).tolist():
        with suppress(InputError):
            yield split_at(model, depth)


def _may_grow(observations: Observations, model: Model) -> bool:
    more = len(model.layers) + 1
    has_room = len(joint_response(observations).charged) >= 3 * more
    return has_room and more < MANY_LAYERS and 2 * more <= observations.spacings


def _deviance(observations: Observations, model: Model) -> float:
    """−2 ln likelihood, with a noise level of its own for each kind of reading."""
    values = joint_problem(observations, model, model).parameters.values_of(model)
    resistive, charged = costs_apart(observations, values)
    count = len(joint_response(observations).charged)
    variance = max(charged / count, LEAST_CREDIBLE_NOISE**2)
    return float(observations.noise.deviance(resistive)) + count * math.log(variance)
