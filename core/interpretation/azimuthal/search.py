"""The layered fit with no starting model: how many layers, which has the fabric, and which way."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.arrangements import arrangements, asked_layers
from stratohm.core.interpretation.azimuthal.ellipses import fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.grouping import spacing_groups
from stratohm.core.interpretation.azimuthal.parameters import FabricParameters
from stratohm.core.interpretation.azimuthal.problem import (
    FabricProblem,
    fabric_problem,
    problem_near,
    residual_at,
    shifted_model,
)
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.inversion.noise import NoiseLevel
from stratohm.core.inversion.problem import Penalty, quadratic_penalty

_MOST_LAYERS = 7
_RANDOM_STARTS = 6
# What it costs, in χ², to step by a factor of e between two layers, and to have an N of e.
_STEP_COST, _ANISOTROPY_COST = 0.05, 0.5


@dataclass(frozen=True, eq=False)
class Trial:
    """The best fit of one arrangement of layers, with the strike in one of its two senses."""

    observations: Observations
    problem: FabricProblem
    layer: int
    """Which one has the fabric."""
    vector: Floats

    @cached_property
    def model(self) -> Model:
        return shifted_model(self.observations, self.problem, self.vector)

    @cached_property
    def residual(self) -> Floats:
        """ln(observed / computed), before the shifts that are fitted."""
        return residual_at(self.problem, self.vector)

    @cached_property
    def cost(self) -> float:
        return float(self.observations.noise.cost(self.residual))

    @property
    def noise_level(self) -> NoiseLevel:
        noise = self.observations.noise
        return noise.level(self.cost, noise.freedom(self.problem.unknowns))

    @property
    def strike_derivative(self) -> Floats:
        """How ln ρa changes as the strike turns."""
        rows = self.problem.misfit.response.linearised(self.problem.values(self.vector[None]))
        return np.asarray(rows[:-1][self.places[1], 0])

    @property
    def places(self) -> tuple[int, int]:
        """Where in the vector its ln N and its strike stand."""
        return _places(self.problem.parameters, self.layer)

    @property
    def strike(self) -> float:
        return math.degrees(self.vector[self.places[1]]) % 180

    def score(self, price: float | None = None) -> float:
        """The deviance plus a `price` per unknown; by default that of Schwarz's criterion."""
        noise = self.observations.noise
        price = max(2, math.log(max(noise.freedom(), 1))) if price is None else price
        return float(noise.deviance(self.cost)) + price * self.problem.unknowns

    def crosses(self, strike: float) -> bool:
        return abs(axis_difference(self.strike, strike)) > 45


class Search:
    """Tries the fabric in each layer of ever more layers, until another no longer pays."""

    def __init__(self, sounding: Sounding, observations: Observations) -> None:
        self._sounding, self._observations = sounding, observations
        self._random = np.random.default_rng(0)
        readings = sounding.readings
        spacings, group = spacing_groups(readings.ab2[observations.first])
        self._log_spacings = np.log(spacings)
        self._mean_curve = np.bincount(group, observations.logs) / np.bincount(group)
        # One fabric turns every long axis along or across its strike.
        ellipses = fit_ellipses(readings, sounding.settings.error)
        sizes = np.log([max(each.ratio - each.ratio_error / 2, 1.001) for each in ellipses])
        angles = np.radians([ellipse.long_axis for ellipse in ellipses])
        self._axis = float(np.angle(sizes**2 @ np.exp(4j * angles))) / 4
        self._size = max(float(sizes.max(initial=0)), 0.15)
        # Until there is a fit, the scatter about the mean curve is all that is known of the noise.
        noise = observations.noise
        cost = float(np.sum((noise.weight * (observations.logs - self._mean_curve[group])) ** 2))
        self._variance = noise.level(cost, noise.freedom(len(spacings))).credible ** 2

    def run(self, progress: Progress) -> list[Trial]:
        """Every arrangement tried, best first."""
        asked = asked_layers(self._sounding)
        most = asked or min(_MOST_LAYERS, len(self._log_spacings) + 2)
        trials: list[Trial] = []
        for count in range(1, most + 1):
            if asked and _MOST_LAYERS < count < asked:
                continue
            parents = sorted(trials, key=lambda trial: trial.cost)[:3]
            for layer, model in arrangements(self._sounding, count):
                progress(1 - 0.75 ** (count - 1 + layer / count))
                trials += self._fit(model, layer, parents)
            best = min(trials, key=Trial.score)
            self._variance = best.noise_level.credible**2
            if not asked and count >= max(3, len(best.model.layers) + 1):
                break
        if asked:
            trials = [trial for trial in trials if len(trial.model.layers) == asked]
        trials = self._polished(sorted(trials, key=Trial.score))
        # More layers than spacings would only follow the noise around a ring. They still show
        # what else is possible.
        return sorted(trials, key=lambda trial: len(trial.model.layers) > len(self._log_spacings))

    def _fit(self, model: Model, layer: int, parents: list[Trial]) -> list[Trial]:
        parameters = FabricParameters(model, self._observations.limits)
        problem = fabric_problem(self._observations, parameters, math.exp(self._size + 0.4), 1e-2)
        starts, mildness = self._starts(parameters, model, layer, parents), self._mildness(problem)
        found = problem.solve(starts, mildness, iterations=25, tolerance=1e-3)
        points = found.points[found.costs.argsort()]
        ranked = [Trial(self._observations, problem, layer, point) for point in points]
        return [ranked[0], *[trial for trial in ranked if trial.crosses(ranked[0].strike)][:1]]

    def _starts(
        self, parameters: FabricParameters, model: Model, layer: int, parents: list[Trial]
    ) -> Floats:
        count = len(model.layers)
        rows = [
            (
                self._guess(count),
                self._size * (1 + number // 2 % 2),
                self._axis + number * np.pi / 2,
            )
            for number in range(_RANDOM_STARTS if count > 1 else 2)
        ]
        if any(each.is_annotated for each in model.layers):
            rows += [(model_logs(model), self._size, self._axis + turn) for turn in (0, np.pi / 2)]
        for parent in parents:
            size, strike = parent.vector[list(parent.places)]
            rows += [(logs, max(size, 0.1), strike) for logs in self._splits(parent, count, layer)]
        fabrics = np.tile(parameters.start[parameters.sizes[0] :], (len(rows), 1))
        places = np.array(_places(parameters, layer)) - parameters.sizes[0]
        fabrics[:, places] = [row[1:] for row in rows]
        return parameters.vectors(np.array([row[0] for row in rows]), fabrics)

    def _guess(self, count: int) -> Floats:
        """Boundaries spread over the depths that the spacings reach, and the curve's values."""
        first, last = self._log_spacings[0] - 0.7, self._log_spacings[-1] - 0.7
        shares = (np.arange(count - 1) + self._random.uniform(0.05, 0.95, count - 1)) / (
            count - 1 or 1
        )
        depths = min(first, last - 1.5) + shares * max(last - first, 1.5)
        seen_at = np.concatenate([[-np.inf], depths[1:], [np.inf]])[:count]
        resistivity = np.interp(seen_at, self._log_spacings, self._mean_curve)
        resistivity[1:] += 0.5 * np.diff(resistivity) + self._random.normal(0, 0.2, count - 1)
        return np.concatenate([resistivity, np.log(np.diff(np.exp(depths), prepend=0))])

    def _splits(self, parent: Trial, count: int, layer: int) -> Iterator[Floats]:
        """The parent with one layer cut in two, such that its fabric comes to lie in `layer`."""
        model = parent.model
        if len(model.layers) != count - 1:
            return
        reach = np.exp(self._log_spacings[[0, -1]])
        tops = [0.0, *model.depth.tolist()]
        for cut, top in enumerate(tops):
            if layer not in (
                parent.layer + (cut < parent.layer),
                parent.layer + (cut <= parent.layer),
            ):
                continue
            base = tops[cut + 1] if cut + 1 < len(tops) else max(reach[1], 4 * top)
            depth = math.sqrt(max(top, min(reach[0] / 2, base / 4)) * base)
            resistivity = np.insert(model.resistivity, cut, model.resistivity[cut])
            yield np.log([*resistivity, *np.diff(sorted([*tops, depth]))])

    def _mildness(self, problem: FabricProblem) -> Penalty:
        """Just enough to choose the mildest among models that fit alike."""
        parameters = problem.parameters
        picks = np.eye(problem.values(parameters.start[None]).shape[1])
        layers = (len(picks) + 1) // 2 - len(parameters.sizes)
        sizes = parameters.sizes[(parameters.lower < parameters.upper)[parameters.sizes]]
        steps = math.sqrt(_STEP_COST) * np.diff(picks[:layers], axis=0)
        terms = np.concatenate([steps, math.sqrt(_ANISOTROPY_COST) * picks[sizes]])
        return quadratic_penalty(terms, self._variance)

    def _polished(self, trials: list[Trial]) -> list[Trial]:
        """Fit the contenders to full accuracy.

        They include the best that strikes the other way, the best under cover, and the best with
        each smaller number of layers, because an extra one may only be making up for coarseness.
        """
        rivals = [trial for trial in trials if trial.crosses(trials[0].strike)]
        close = [trial for trial in trials if trial.score(2) < trials[0].score(2) + 10][:4]
        covered = [trial for trial in trials if trial.layer and trial not in rivals]
        by_count = {len(trial.model.layers): trial for trial in reversed(trials)}
        simpler = [trial for count, trial in by_count.items() if count < len(close[0].model.layers)]
        rivals.sort(key=lambda trial: trial.score(2))
        chosen = dict.fromkeys(close + rivals[:1] + covered[:1] + simpler)
        return sorted(map(self._polish, chosen), key=Trial.score)

    def _polish(self, trial: Trial) -> Trial:
        problem = problem_near(self._observations, trial.problem.parameters, trial.vector, 3e-4)
        found = problem.solve(trial.vector[None], self._mildness(problem), tolerance=1e-5)
        return Trial(self._observations, problem, trial.layer, found.best)


def _places(parameters: FabricParameters, layer: int) -> tuple[int, int]:
    number = parameters.anisotropic.index(layer)
    return int(parameters.sizes[number]), int(parameters.strikes[number])
