"""The laterally constrained fit: all the stations of a line at once, each tied to its neighbours.

One curve cannot tell a thin, good conductor from a thick, poor one. Along a line the unit keeps its
resistivity, so the stations decide that together, and each then finds its own depth.
"""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.progress import Progress, between, ignore_progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.lateral.starts import (
    Start,
    fitted_alone,
    starts_along,
    without_idle_layers,
)
from stratohm.core.interpretation.layered.mildness import Harshness
from stratohm.core.interpretation.layered.parameters import Parameters
from stratohm.core.interpretation.survey.line import Line, line_through

MOST_STRENGTH = 1000.0

# The ties tighten by stages, or the scatter of the separate fits would pass for steps.
_APPROACH = (0.1, 0.3, 1.0)
_ADAPTATIONS = 3
_ITERATIONS = 15
# The preference for mild models adds up along a line, and in full it can hide a step.
_MILDNESS = 0.5
_FIRST_ROW = np.zeros(1, dtype=np.intp)


def lateral_fit(
    soundings: Sequence[Sounding], strength: float = 1.0, progress: Progress = ignore_progress
) -> list[Model]:
    """A model for each of the soundings, which are given in order along the line.

    `strength` scales the ties: 0 fits each station alone. Locks, bounds and labels hold. A station
    that has none, and no layer count in its settings, takes its neighbours' count if its readings
    allow. An anisotropic model, or one with no readings, is returned as it is and ties nothing.

    Raises InputError for a sounding with neither readings nor a model.
    """
    if not 0 <= strength <= MOST_STRENGTH:
        raise InputError(f"The tie strength must be from 0 to {MOST_STRENGTH:g}, not {strength:g}.")
    models = {index: each.model for index, each in enumerate(soundings) if each.model}
    free = [index for index, each in enumerate(soundings) if not is_left_out(each)]
    fitted = _fitted([soundings[index] for index in free], strength, progress)
    models.update(zip(free, fitted, strict=True))
    progress(1)
    return [models[index] for index in range(len(soundings))]


def has_lateral_model(sounding: Sounding) -> bool:
    return sounding.model is not None and sounding.model.origin is Origin.LATERAL


def is_left_out(sounding: Sounding) -> bool:
    """Whether a lateral fit leaves its model as it is."""
    model = sounding.model
    return model is not None and (model.is_anisotropic or not sounding.readings.used.any())


def _fitted(soundings: Sequence[Sounding], strength: float, progress: Progress) -> list[Model]:
    if strength == 0 or len(soundings) < 2:
        models = []
        for done, sounding in enumerate(soundings):
            progress(done / len(soundings))
            start = fitted_alone(sounding)
            models.append(start.observations.with_shifts(start.model).made_by(Origin.REFIT))
        return models
    line = line_through(soundings)
    starts = starts_along(soundings, between(progress, 0, 0.7))
    models = _tied(line, starts, strength, between(progress, 0.7, 0.9))
    if simpler := without_idle_layers(soundings, starts, models):
        models = _tied(line, simpler, strength, between(progress, 0.9, 1))
    return [model.made_by(Origin.LATERAL) for model in models]


def _tied(line: Line, starts: Sequence[Start], strength: float, progress: Progress) -> list[Model]:
    # Only here, since they bring in SciPy.
    from stratohm.core.interpretation.lateral.joint_solver import JointSolver
    from stratohm.core.interpretation.lateral.ties import Ties

    stations = [_Station(start) for start in starts]
    solver = JointSolver(stations)
    ties = Ties.along(line, [start.model for start in starts])
    state = solver.state(np.concatenate([each.parameters.start for each in stations]))
    stages = [*_APPROACH, *[1.0] * _ADAPTATIONS, *([strength] if strength != 1 else [])]
    for stage, tightness in enumerate(stages):
        if len(state.point) and len(_APPROACH) <= stage < len(_APPROACH) + _ADAPTATIONS:
            ties = ties.levelled(state.values)
            ties = ties.loosened(state.values, solver.leverage(state, ties))
        report = part_of(progress, stage, len(stages))
        state = solver.descend(state, ties.tightened(tightness), _ITERATIONS, report)
    return [
        each.model(vector) for each, vector in zip(stations, solver.vectors(state), strict=True)
    ]


class _Station:
    """One member of the joint problem."""

    def __init__(self, start: Start) -> None:
        self._observations, self._variance = start.observations, start.variance
        self._layers = len(start.model.layers)
        self._harshness = Harshness(start.observations, self._layers)
        self.parameters = Parameters(start.model, start.observations.limits)
        self.lower, self.upper = self.parameters.lower, self.parameters.upper
        self._objective = start.observations.misfit.objective(self.parameters, self._penalty)

    def linearised(self, vector: Floats) -> tuple[Floats, Floats, Floats]:
        equations = self._objective(vector[None], _FIRST_ROW)[0] / self._variance
        (values,), (slopes,) = self.parameters.expand(vector[None])
        # From ln thickness to ln depth.
        thickness = np.exp(values[self._layers :])
        depth = np.cumsum(thickness)
        values[self._layers :] = np.log(depth)
        growth = np.cumsum(thickness[:, None] * slopes[self._layers :], axis=0)
        slopes[self._layers :] = growth / depth[:, None]
        return equations, values, slopes

    def model(self, vector: Floats) -> Model:
        return self._observations.with_shifts(self.parameters.model(vector))

    def _penalty(self, logs: Floats, rows: Ints) -> Floats:
        return _MILDNESS * self._variance * self._harshness.equations(logs)
