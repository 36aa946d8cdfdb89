"""How far a model can be trusted, in plain words.

The verdict is the worse of two: that of the readings, which is the same for every model, and that
of the RMS misfit. So on one sounding a worse fit never has a better verdict. What else there is to
say of a model, such as a value on a bound, is said without changing its verdict.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.appraisal.investigation_depth import depth_of_investigation
from stratohm.core.interpretation.appraisal.reading_remarks import (
    LARGE_SHIFT,
    Remark,
    Verdict,
    mentions,
    reading_remarks,
)
from stratohm.core.interpretation.curve.observations import Observations, plain_observations
from stratohm.core.interpretation.curve.segments import shift_caution
from stratohm.core.interpretation.lateral.borrowed import borrowed_notices
from stratohm.core.interpretation.layered.mildness import is_far_from_best
from stratohm.core.interpretation.layered.parameters import values_on_bounds
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.inversion.noise import HIGH_NOISE, LEAST_CREDIBLE_NOISE

GOOD_RMS, POOR_RMS = 5.0, 12.0
"""In percent: up to the first a fit is good, and beyond the second it is poor."""

_VERDICTS: tuple[Verdict, ...] = ("good", "fair", "poor")
# A fit is loose if its RMS is so many times the scatter of the readings, or their stated error.
# Under 2 %, what it misses is of no practical account.
_LOOSE, _TRIVIAL_RMS = 2.5, 0.02
# Neighbouring residuals that correlate so well, among so many, are no chance.
_TREND, _FEWEST_FOR_TREND = 0.55, 8


@dataclass(frozen=True)
class Appraisal:
    verdict: Verdict
    reasons: tuple[Message, ...]
    """The gravest first."""
    noise_percent: float
    noise_estimated: bool
    """False if the errors are as stated."""
    suspects: tuple[int, ...]
    """Rows that lie far off the curve of the others. They stay in the fit."""
    on_bound: frozenset[tuple[int, Quantity]]
    depth_of_investigation: float | None


def appraise(sounding: Sounding, model: Model, refitted: Model | None = None) -> Appraisal:
    """Raises InputError if no reading is in use.

    A model that was dragged or typed tells nothing of the readings. So if `refitted` fits clearly
    better, the noise is judged by that.
    """
    review = _Review(sounding, model, refitted)
    remarks = review.remarks()
    depth = None
    if not model.is_anisotropic:
        depth = depth_of_investigation(review.observations, model, review.noise.level)
    return Appraisal(
        remarks[0][0],
        tuple(message for _, message in remarks),
        100 * review.noise.level,
        review.noise.level != review.observations.noise.stated,
        review.suspects,
        review.on_bound,
        depth,
    )


def cautions(sounding: Sounding, model: Model) -> list[Message]:
    """The reasons of the appraisal, without the praise of a good fit."""
    return [each for _, each in _Review(sounding, model).remarks() if each.code != "verdict.close"]


def fit_remark(rms: float) -> Remark:
    """From the RMS in percent."""
    if rms <= GOOD_RMS:
        return "good", Message("verdict.close", rms=rms)
    if rms <= POOR_RMS:
        return "fair", Message("verdict.rough", rms=rms)
    return "poor", Message("verdict.bad", rms=rms)


class _Review:
    def __init__(self, sounding: Sounding, model: Model, refitted: Model | None = None) -> None:
        self._sounding, self._model = sounding, model
        self.observations = observations = observations_for(sounding, model)
        self._plain = plain_observations(sounding)
        self._blunders = self._plain.blunders
        self._by_row = self._residuals_of(model)
        self._unknowns = _unknowns(model, observations)
        cost, self._better_rms = self._cost(self._by_row), None
        if refitted is not None:
            better = self._residuals_of(refitted)
            if is_far_from_best(cost, self._cost(better), observations):
                cost, self._better_rms = self._cost(better), self._rms(better)
        self.noise = observations.noise.level(cost, observations.freedom(self._unknowns))
        self.on_bound = values_on_bounds(model, observations.limits)
        self.suspects = self._plain.rows_of(self._blunders.wild)

    def remarks(self) -> list[Remark]:
        """The gravest first."""
        graded = [
            fit_remark(100 * self._rms(self._by_row)),
            *reading_remarks(self._plain),
            *self._on_suspects(),
            *self._on_looseness(),
        ]
        said = {message.code for _, message in graded}
        graded += [("good", note) for note in self._notes() if note.code not in said]
        return sorted(graded, key=lambda remark: -_VERDICTS.index(remark[0]))

    def _residuals_of(self, model: Model) -> Floats:
        readings = self._sounding.readings
        # A square array over a strong fabric can compute to less than nothing.
        return np.nan_to_num(residuals(readings, computed_values(model, readings)) / 100, nan=10.0)

    def _rms(self, by_row: Floats) -> float:
        return math.sqrt(np.mean(by_row[self._sounding.readings.used] ** 2))

    def _cost(self, by_row: Floats) -> float:
        return float(
            np.sum((self.observations.noise.weight * self.observations.means(by_row)) ** 2)
        )

    def _on_suspects(self) -> Iterator[Remark]:
        if not self.suspects:
            return
        rows = mentions(self._sounding.readings, list(self.suspects))
        squares = self._plain.means(self._by_row) ** 2
        if self._sounding.settings.robust:
            yield "fair", Message("verdict.suspects_distrusted", rows=rows)
        elif squares[self._blunders.wild].sum() > squares.sum() / 2:
            yield "fair", Message("verdict.suspects_distort", rows=rows)
        else:
            yield "fair", Message("verdict.suspects_kept", rows=rows)

    def _on_looseness(self) -> Iterator[Remark]:
        noise, rms = self._plain.noise, self._rms(self._by_row)
        stated = (noise.stated or 0) * math.sqrt(np.mean(noise.weight**-2))
        scatter = stated or self._blunders.scatter
        if not self.suspects and rms > max(_LOOSE * scatter, _TRIVIAL_RMS):
            code = "verdict.beyond_errors" if stated else "verdict.beyond_scatter"
            yield "fair", Message(code, scatter=100 * scatter)

    def _notes(self) -> Iterator[Message]:
        observations, model = self.observations, self._model
        spacings, off = observations.spacings, observations.means(self._by_row)
        if 4 <= spacings <= self._unknowns and not model.is_anisotropic:
            yield Message("verdict.undecided", spacings=spacings, values=self._unknowns)
        if self._better_rms is not None:
            yield Message("verdict.not_best", rms=100 * self._better_rms)
        shifts = model.shift_factors(observations.segment)
        if (factor := float(np.maximum(shifts, 1 / shifts).max())) > LARGE_SHIFT:
            yield Message("verdict.large_shift", factor=factor)
        if caution := shift_caution(observations.readings, self._sounding.settings, model):
            yield caution
        is_telling = len(off) >= _FEWEST_FOR_TREND and np.mean(off**2) >= _TRIVIAL_RMS**2
        if is_telling and observations.trend(off) >= _TREND:
            yield Message("verdict.trend")
        if self.on_bound:
            values = tuple(
                Message("verdict.value", quantity=quantity.term, layer=index + 1)
                for index, quantity in sorted(self.on_bound)
            )
            yield Message("verdict.on_bound", values=values)
        yield from borrowed_notices(self._sounding, model)
        yield from self._on_noise()

    def _on_noise(self) -> Iterator[Message]:
        stated, level = self.observations.noise.stated, 100 * self.noise.level
        if stated:
            if self.noise.is_estimated:
                yield Message("verdict.noise_above_stated", stated=100 * stated, noise=level)
        elif not self.noise.is_estimated:
            yield Message("verdict.noise_assumed", noise=level)
        elif self.noise.level < LEAST_CREDIBLE_NOISE:
            yield Message("verdict.noise_too_low")
        elif self.noise.level > max(HIGH_NOISE, self._blunders.scatter):
            yield Message("verdict.not_noise", misfit=level, scatter=100 * self._blunders.scatter)
        else:
            yield Message("verdict.noise_estimated", noise=level)


def _unknowns(model: Model, observations: Observations) -> int:
    if model.origin is Origin.SMOOTH:
        # The smoothing ties its layers together; a curve shows about three values per decade.
        return min(1 + round(1.3 * np.ptp(observations.reach)), observations.spacings - 1)
    locks = sum(rule.locked for layer in model.layers for _, rule in layer.constraints)
    fabrics = sum(layer.fabric is not None for layer in model.layers)
    return max(2 * len(model.layers) - 1 + 2 * fabrics - locks, 0)
