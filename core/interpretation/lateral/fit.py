"""The laterally constrained fit: all the stations of a line at once, each tied to its neighbours.

One curve cannot tell a thin, good conductor from a thick, poor one. Along a line the unit keeps its
resistivity, so the stations decide that together, and each then finds its own depth.
"""

from collections.abc import Sequence
from dataclasses import replace

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Layer, Model, Origin, Quantity
from stratohm.core.data.progress import Progress, between, ignore_progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.labels import with_labels_of
from stratohm.core.interpretation.lateral.starts import (
    Start,
    fitted_alone,
    starts_along,
    without_idle_layers,
)
from stratohm.core.interpretation.lateral.ties import Ties
from stratohm.core.interpretation.layered.parameters import resistivities_and_depths
from stratohm.core.interpretation.layered.problem import with_shifts
from stratohm.core.interpretation.polarisation.fit import with_fitted_chargeability
from stratohm.core.interpretation.survey.line import Line, line_through

MOST_STRENGTH = 1000.0

# The ties tighten by stages, or the scatter of the separate fits would pass for steps.
_APPROACH = (0.1, 0.3, 1.0)
_ADAPTATIONS = 3
_ITERATIONS = 15
# The preference for mild models adds up along a line, and in full it can hide a step.
_MILDNESS = 0.5


def lateral_fit(
    soundings: Sequence[Sounding], strength: float = 1.0, progress: Progress = ignore_progress
) -> list[Model]:
    """A model for each of the soundings, which are given in order along the line.

    `strength` scales the ties: 0 fits each station alone. Locks and bounds hold, and labels stay
    on their rocks. A station that has none, and no layer count in its settings, takes its
    neighbours' count if its readings allow. A short spread takes its deep layers from longer ones;
    `borrowed_boundaries` says which. A final model is returned as it is, and its neighbours are
    tied to it. An anisotropic model, or one with no readings, is returned too, and ties nothing.

    Raises InputError for a sounding with neither readings nor a model.
    """
    if not 0 <= strength <= MOST_STRENGTH:
        raise InputError(Message("lateral.bad_strength", most=MOST_STRENGTH, given=strength))
    models = {index: each.model for index, each in enumerate(soundings) if each.model}
    free = [index for index, each in enumerate(soundings) if not is_left_out(each)]
    fitted = _fitted([_held_if_final(soundings[index]) for index in free], strength, progress)
    for index, model in zip(free, fitted, strict=True):
        if not soundings[index].final:
            charged = with_fitted_chargeability(soundings[index], model)
            models[index] = with_labels_of(soundings[index].model, charged)
    progress(1)
    return [models[index] for index in range(len(soundings))]


def is_left_out(sounding: Sounding) -> bool:
    """Whether it has no part in a lateral fit, not even as a final model has."""
    model = sounding.model
    return model is not None and (model.is_anisotropic or not sounding.readings.used.any())


def _held_if_final(sounding: Sounding) -> Sounding:
    """With every value locked, it pulls on its neighbours and does not give way to them."""
    if not (sounding.final and sounding.model):
        return sounding
    *above, last = (Layer(each.resistivity, each.thickness) for each in sounding.model.layers)
    layers = (*(layer.locked(Quantity.THICKNESS) for layer in above), last)
    held = Model(
        tuple(layer.locked(Quantity.RESISTIVITY) for layer in layers), sounding.model.shifts
    )
    return replace(sounding, model=held, settings=replace(sounding.settings, layers=len(layers)))


def _fitted(soundings: Sequence[Sounding], strength: float, progress: Progress) -> list[Model]:
    if strength == 0 or len(soundings) < 2:
        models = []
        for done, sounding in enumerate(soundings):
            progress(done / len(soundings))
            start = fitted_alone(sounding)
            models.append(with_shifts(start.observations, start.model).made_by(Origin.REFIT))
        return models
    line = line_through(soundings)
    starts = starts_along(soundings, between(progress, 0, 0.7))
    models = _tied(line, starts, strength, between(progress, 0.7, 0.9))
    if simpler := without_idle_layers(soundings, starts, models):
        models = _tied(line, simpler, strength, between(progress, 0.9, 1))
    return [model.made_by(Origin.LATERAL) for model in models]


def _tied(line: Line, starts: Sequence[Start], strength: float, progress: Progress) -> list[Model]:
    # Only here, since it brings in SciPy.
    from stratohm.core.inversion.chain import Chain, Member

    problems = [start.problem() for start in starts]
    members = []
    for start, problem in zip(starts, problems, strict=True):
        layers = len(start.model.layers)
        mildness = start.mildness().scaled(_MILDNESS * start.variance)
        members.append(Member(problem, start.variance, mildness, resistivities_and_depths(layers)))
    chain, ties = Chain(members), Ties.along(line, [start.model for start in starts])
    point = chain.start
    stages = [*_APPROACH, *[1.0] * _ADAPTATIONS, *([strength] if strength != 1 else [])]
    for stage, tightness in enumerate(stages):
        if len(point) and len(_APPROACH) <= stage < len(_APPROACH) + _ADAPTATIONS:
            values = chain.tied_values(point)
            ties = ties.levelled(values)
            ties = ties.loosened(values, chain.leverage(point, ties))
        report = part_of(progress, stage, len(stages))
        point = chain.solve(point, ties.tightened(tightness), _ITERATIONS, report)
    return [
        with_shifts(start.observations, problem.parameters.model(part))
        for start, problem, part in zip(starts, problems, chain.parts(point), strict=True)
    ]
