"""The readings in use, prepared once for any number of isotropic fits.

A fit lowers the *cost*: the weighted sum of squares of ln(observed / computed). The weights have a
mean square of 1, so with equal errors the cost is the number of readings times the squared RMS.
Segment shifts are linear in the logarithms, so they are projected out and are no unknowns of a fit.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model
from stratohm.core.data.reading_checks import require_readings
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings
from stratohm.core.forward.isotropic import log_responses
from stratohm.core.forward.isotropic_operator import Operator, operator_for
from stratohm.core.interpretation.curve.noise import stated_errors
from stratohm.core.interpretation.curve.segments import shifted_segments
from stratohm.core.interpretation.layered.misfit import Misfit
from stratohm.core.interpretation.layered.parameters import SearchLimits, model_logs

Shifts = tuple[tuple[float, float], ...]


@dataclass(frozen=True, eq=False)
class Observations:
    """Every array has one value per reading in use."""

    readings: Readings
    operator: Operator
    logs: Floats
    """ln ρa, less the shifts that are held."""
    weight: Floats
    stated_noise: float | None
    """The stated error of a reading of weight 1, as a fraction."""
    shifted: tuple[float, ...]
    """The keys of the segments whose shifts are fitted."""
    held_shifts: Shifts
    count: float
    """How many readings there are, less those that a robust fit distrusts."""

    @classmethod
    def of(cls, readings: Readings, settings: Settings, held: Shifts = ()) -> Self:
        """`held` are shifts that stay as they are, for settings that fit none."""
        require_readings(readings)
        used = readings.used
        logs = np.log(readings.rhoa[used])
        for key, factor in held:
            logs[readings.segment[used] == key] -= math.log(factor)
        weight, noise = np.ones(len(logs)), None
        if (errors := stated_errors(readings, settings)) is not None:
            noise = float(np.mean(errors**-2) ** -0.5)
            weight = noise / errors
        shifted = tuple(shifted_segments(readings)) if settings.fit_shifts else ()
        operator = operator_for(readings.spread(used))
        return cls(readings, operator, logs, weight, noise, shifted, held, len(logs))

    def trusting(self, trust: Floats) -> Self:
        """With each reading counted as the given fraction of one."""
        return replace(self, weight=self.weight * np.sqrt(trust), count=float(trust.sum()))

    @cached_property
    def limits(self) -> SearchLimits:
        return SearchLimits.for_readings(self.readings)

    @cached_property
    def reach(self) -> Floats:
        """ln of the AB/2 at which a Schlumberger array with a short MN sees as deep."""
        terms = self.readings.spread(self.readings.used).terms
        return np.asarray(np.vecdot(terms.weight, np.log(terms.distance)) + ~terms.gradient)

    @cached_property
    def misfit(self) -> Misfit:
        return Misfit.of(self.operator, self.logs, self.weight, self._members, self.reach)

    @cached_property
    def spacings(self) -> int:
        """How many different spacings there are. Repeats tell nothing new about the layers."""
        return len(set(self.readings.spacing[self.readings.used].tolist()))

    def freedom(self, unknowns: float) -> float:
        """The degrees of freedom that a fit of so many values leaves."""
        return self.count - len(self.shifted) - min(unknowns, self.spacings)

    def residuals(self, logs: Floats) -> Floats:
        """ln(observed / computed) for one model, with its best shifts."""
        unshifted = self._unshifted(logs)
        return np.asarray(unshifted - self._log_shifts(unshifted) @ self._members)

    def trend(self, residuals: Floats) -> float:
        """The correlation of each residual with that of the next spacing: near 0 for noise.

        Pairs across a fitted shift are left out: shifts can cut a long trend into a sawtooth.
        """
        segment = np.arange(1, len(self.shifted) + 1) @ self._members
        order = np.lexsort((self.reach, segment))
        paired = np.diff(segment[order]) == 0
        first, second = residuals[order][:-1][paired], residuals[order][1:][paired]
        return float(2 * first @ second / (first @ first + second @ second + 1e-300))

    def with_shifts(self, model: Model) -> Model:
        """The model with the shifts that fit it best, or else those that are held."""
        if not self.shifted:
            return replace(model, shifts=self.held_shifts)
        factors = map(math.exp, self._log_shifts(self._unshifted(model_logs(model))))
        return replace(model, shifts=tuple(zip(self.shifted, factors, strict=True)))

    @cached_property
    def _members(self) -> Floats:
        """Shape (shifted segments, readings): 1 where a reading belongs to the segment."""
        segment = self.readings.segment[self.readings.used]
        return np.asarray(np.array(self.shifted)[:, None] == segment, dtype=np.float64)

    def _unshifted(self, logs: Floats) -> Floats:
        return np.asarray(self.logs - log_responses(logs[None], self.operator)[0])

    def _log_shifts(self, residuals: Floats) -> Floats:
        weights = self._members * self.weight**2
        return np.asarray(weights @ residuals / weights.sum(axis=1))
