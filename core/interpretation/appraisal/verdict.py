"""How far a model can be trusted, in plain words."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.reading_checks import row_mention, steep_rises
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.appraisal.investigation_depth import depth_of_investigation
from stratohm.core.interpretation.curve.noise import (
    ASSUMED_NOISE,
    LEAST_CREDIBLE_NOISE,
    noise_from,
    robust_deviation,
)
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.mildness import is_far_from_best
from stratohm.core.interpretation.layered.parameters import values_on_bounds
from stratohm.core.interpretation.layered.robust import observations_for

Verdict = Literal["good", "fair", "poor"]
Remark = tuple[Verdict, Message]
"""A sentence, and the best verdict that it allows."""

_VERDICTS: tuple[Verdict, ...] = ("good", "fair", "poor")
# The RMS in percent up to which a fit is good, and fair.
_GOOD_RMS, _FAIR_RMS = 5.0, 12.0
# A suspect is off by this many standard deviations, and by this much in ln ρa at least.
_SUSPECT_DEVIATIONS, _SUSPECT_LEAST = 3.5, 0.05
# Shifts by more than these factors are doubtful, and beyond what ground near M and N usually does.
_LARGE_SHIFT, _HUGE_SHIFT = 1.3, 2.0
_ORDINARY_NOISE = 0.03
# In ln ρa: more than noise or uneven ground gives one reading.
_BLUNDER = 0.4


@dataclass(frozen=True)
class Appraisal:
    verdict: Verdict
    reasons: tuple[Message, ...]
    """The gravest first."""
    noise_percent: float
    noise_estimated: bool
    """False if the errors are as stated."""
    suspects: tuple[int, ...]
    """Rows that stand apart from the curve and from their neighbours. They stay in the fit."""
    on_bound: frozenset[tuple[int, Quantity]]
    depth_of_investigation: float | None


def appraise(sounding: Sounding, model: Model, refitted: Model | None = None) -> Appraisal:
    """Raises InputError if no reading is in use.

    A model that was dragged or typed tells nothing of the readings. So if `refitted` fits clearly
    better, the noise and the suspects are judged by that.
    """
    review = _Review(sounding, model, refitted)
    remarks = sorted([review.fit_remark(), *review.other_remarks()], key=_gravity)
    depth = None
    if not model.is_anisotropic:
        depth = depth_of_investigation(review.observations, model, review.noise.level)
    return Appraisal(
        remarks[0][0],
        tuple(sentence for _, sentence in remarks),
        100 * review.noise.level,
        review.noise.level != review.observations.stated_noise,
        review.suspects,
        review.on_bound,
        depth,
    )


def cautions(sounding: Sounding, model: Model) -> list[Message]:
    """The reasons of the appraisal, without the praise of a good fit."""
    review = _Review(sounding, model)
    verdict, sentence = review.fit_remark()
    others = [sentence for _, sentence in review.other_remarks()]
    return others if verdict == "good" else [sentence, *others]


class _Review:
    def __init__(self, sounding: Sounding, model: Model, refitted: Model | None = None) -> None:
        self._readings = readings = sounding.readings
        self._model = model
        self._robust = sounding.settings.robust
        self.observations = observations = observations_for(sounding, model)
        self._residuals = self._best_residuals = off = self._residuals_of(model)
        self._unknowns = _unknowns(model, observations)
        self._freedom = observations.freedom(self._unknowns)
        cost = float(np.sum((observations.weight * off) ** 2))
        if refitted is not None:
            better = self._residuals_of(refitted)
            least = float(np.sum((observations.weight * better) ** 2))
            if is_far_from_best(cost, least, observations):
                self._best_residuals, cost = better, least
        self.noise = noise_from(cost, self._freedom, observations.stated_noise)
        self.on_bound = values_on_bounds(model, observations.limits)
        # In standard deviations. Among many readings, chance alone goes further.
        self._chance_limit = max(_SUSPECT_DEVIATIONS, math.sqrt(2 * math.log(10 * len(off))))
        plain = Observations.of(readings, sounding.settings) if self._robust else observations
        self.suspects = self._suspects(plain.weight)

    def _residuals_of(self, model: Model) -> Floats:
        off = residuals(self._readings, computed_values(model, self._readings))
        # A square array over a strong fabric can compute to less than nothing.
        return np.nan_to_num(off[self._readings.used] / 100, nan=10.0)

    def fit_remark(self) -> Remark:
        rms = 100 * math.sqrt(np.mean(self._residuals**2))
        if rms <= _GOOD_RMS:
            return "good", Message("verdict.close", rms=rms)
        if rms <= _FAIR_RMS:
            return "fair", Message("verdict.rough", rms=rms)
        return "poor", Message("verdict.bad", rms=rms)

    def other_remarks(self) -> list[Remark]:
        """The gravest first."""
        remarks = [
            self._on_count(),
            self._on_refit(),
            self._on_rises(),
            self._on_shifts(),
            self._on_trend(),
            self._on_suspects(),
            self._on_bounds(),
            self._on_noise(),
        ]
        return sorted(filter(None, remarks), key=_gravity)

    def _suspects(self, weight: Floats) -> tuple[int, ...]:
        if self._freedom < 3:
            return ()
        order = np.argsort(self.observations.reach, kind="stable")
        scaled = (weight * self._best_residuals)[order]
        # Where the model is at fault, the neighbours are off by as much.
        padded = np.concatenate([scaled[2:0:-1], scaled, scaled[-2:-4:-1]])
        local = np.sort([padded[i : i + len(scaled)] for i in range(5)], axis=0)[2]
        noise = max(robust_deviation(scaled, self._freedom), self.observations.stated_noise or 0)
        limit = noise * self._chance_limit
        apart = (np.abs(scaled) > limit) & (np.abs(scaled - local) > 0.7 * limit)
        apart &= np.abs(self._best_residuals[order]) > _SUSPECT_LEAST
        return tuple(sorted(np.flatnonzero(self._readings.used)[order[apart]].tolist()))

    def _on_count(self) -> Remark | None:
        spacings = self.observations.spacings
        if spacings < 4:
            return "poor", Message("verdict.few_spacings")
        if self._unknowns >= spacings and not self._model.is_anisotropic:
            return "poor", Message("verdict.undecided", spacings=spacings, values=self._unknowns)
        if np.ptp(self.observations.reach) < math.log(5):
            return "fair", Message("verdict.short_span")
        return None

    def _on_refit(self) -> Remark | None:
        if self._best_residuals is self._residuals:
            return None
        rms = 100 * math.sqrt(np.mean(self._best_residuals**2))
        return "good", Message("verdict.not_best", rms=rms)

    def _on_rises(self) -> Remark | None:
        # Between close spacings, ordinary noise makes steep rises too.
        ordinary = self._chance_limit * min(self.noise.level, _ORDINARY_NOISE)
        rows = steep_rises(self._readings)
        if not rows or np.abs(self._residuals).max() < ordinary:
            return None
        return "fair", Message("verdict.steep_rise", rows=self._places(rows))

    def _on_shifts(self) -> Remark | None:
        present = set(self._readings.segment[self._readings.used].tolist())
        factors = [max(f, 1 / f) for key, f in self._model.shifts if key in present]
        if (largest := max(factors, default=1)) <= _LARGE_SHIFT:
            return None
        verdict: Verdict = "poor" if largest > _HUGE_SHIFT else "fair"
        return verdict, Message("verdict.large_shift", factor=largest)

    def _on_trend(self) -> Remark | None:
        off = self._residuals
        if len(off) < 8 or np.mean(off**2) < 0.02**2 or self.observations.trend(off) < 0.55:
            return None
        return "fair", Message("verdict.trend")

    def _on_suspects(self) -> Remark | None:
        if not self.suspects:
            return None
        rows = self._places(list(self.suspects))
        if self._robust:
            return "fair", Message("verdict.suspects_distrusted", rows=rows)
        squares = self._residuals**2
        own = squares[np.isin(np.flatnonzero(self._readings.used), self.suspects)].sum()
        if own < max(squares.sum() / 2, _BLUNDER**2):
            return "fair", Message("verdict.suspects_kept", rows=rows)
        return "poor", Message("verdict.suspects_distort", rows=rows)

    def _on_bounds(self) -> Remark | None:
        if not self.on_bound:
            return None
        values = tuple(
            Message("verdict.value", quantity=quantity.term, layer=index + 1)
            for index, quantity in sorted(self.on_bound)
        )
        return "fair", Message("verdict.on_bound", values=values)

    def _on_noise(self) -> Remark | None:
        stated, level = self.observations.stated_noise, 100 * self.noise.level
        if stated and self.noise.is_estimated:
            return "fair", Message("verdict.noise_above_stated", stated=100 * stated, noise=level)
        if stated:
            return None
        if self.noise.is_estimated:
            if self.noise.level < LEAST_CREDIBLE_NOISE:
                return "good", Message("verdict.noise_too_low")
            return "good", Message("verdict.noise_estimated", noise=level)
        return "fair", Message("verdict.noise_assumed", noise=100 * ASSUMED_NOISE)

    def _places(self, rows: list[int]) -> tuple[Message, ...]:
        return tuple(row_mention(self._readings, row) for row in rows)


def _gravity(remark: Remark) -> int:
    return -_VERDICTS.index(remark[0])


def _unknowns(model: Model, observations: Observations) -> int:
    if model.origin is Origin.SMOOTH:
        # The smoothing ties its layers together; a curve shows about three values per decade.
        return min(1 + round(1.3 * np.ptp(observations.reach)), observations.spacings - 1)
    locks = sum(rule.locked for layer in model.layers for _, rule in layer.constraints)
    fabrics = sum(layer.fabric is not None for layer in model.layers)
    return max(2 * len(model.layers) - 1 + 2 * fabrics - locks, 0)
