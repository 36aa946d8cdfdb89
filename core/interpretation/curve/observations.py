"""The readings in use, prepared once for any kind of fit.

There is one datum for each placing of the electrodes: the logarithm of its apparent resistivity.
Readings that repeat a placing share the error that the ground gives it, so they count once, by
their mean. Segment shifts are linear in the logarithms, so they are free patterns of the noise
model, and no unknowns of a fit.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Self

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.reading_checks import require_readings
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.data.spread import Spread
from stratohm.core.interpretation.curve.blunders import Blunders, find_blunders
from stratohm.core.interpretation.curve.search_limits import SearchLimits
from stratohm.core.interpretation.curve.segments import (
    ShiftPlan,
    Shifts,
    overlap_chains,
    shift_plan,
)
from stratohm.core.inversion.noise import Noise

# Fewer readings than this along one azimuth make no curve of their own.
_SHORTEST_CURVE = 5


@dataclass(frozen=True, eq=False)
class Observations:
    """An array has one value per datum, unless it says otherwise."""

    readings: Readings
    first: Bools
    """For each row of the sheet, whether it is the first in use of its placing."""
    place: Ints
    """For each row in use, its datum."""
    logs: Floats
    """ln ρa, less the shifts that are held."""
    noise: Noise
    shifted: tuple[float, ...]
    """The keys of the segments whose shifts are fitted, as in the columns of `noise.free`."""
    held_shifts: Shifts

    @property
    def count(self) -> float:
        return self.noise.count

    @property
    def spacing(self) -> Floats:
        return self.readings.spacing[self.first]

    @property
    def segment(self) -> Floats:
        return self.readings.segment[self.first]

    @property
    def azimuth(self) -> Floats:
        return self.readings.azimuth[self.first]

    @cached_property
    def spread(self) -> Spread:
        return self.readings.spread(self.first)

    @cached_property
    def limits(self) -> SearchLimits:
        return SearchLimits.for_readings(self.readings)

    @cached_property
    def reach(self) -> Floats:
        """ln of the AB/2 at which a Schlumberger array with a short MN sees as deep."""
        terms = self.spread.terms
        return np.asarray(np.vecdot(terms.weight, np.log(terms.distance)) + ~terms.gradient)

    @cached_property
    def spacings(self) -> int:
        """How many different spacings there are. No more values than that can be fitted."""
        return len(set(self.spacing.tolist()))

    @cached_property
    def shift_group(self) -> Ints:
        """0 where no shift is fitted, or else the segment's place in `shifted`, from 1."""
        return (self.noise.free @ np.arange(1, len(self.shifted) + 1)).astype(np.intp)

    @cached_property
    def blunders(self) -> Blunders:
        """The blunders, and the scatter of the other data. Each azimuth is a curve of its own."""
        curve = (self.reach, self.logs, self.segment, (self.noise.stated or 0) / self.noise.weight)
        if not self.readings.is_azimuthal:
            return find_blunders(*curve)
        lines = np.unique(self.azimuth.round(), return_inverse=True)[1]
        lines[np.bincount(lines)[lines] < _SHORTEST_CURVE] = -1
        wild, variances = np.zeros(len(lines), dtype=bool), []
        for line in set(lines.tolist()):
            found = find_blunders(*(values[lines == line] for values in curve))
            wild[lines == line] = found.wild
            variances.append(found.scatter**2)
        return Blunders(wild, math.sqrt(np.mean(variances)))

    def trusting(self, trust: Floats) -> Self:
        """With each datum counted as the given fraction of one."""
        return replace(self, noise=self.noise.trusting(trust))

    def rows_of(self, data: Bools) -> tuple[int, ...]:
        """The rows of the sheet that make up these data."""
        return tuple(np.flatnonzero(self.readings.used)[data[self.place]].tolist())

    def means(self, by_row: Floats) -> Floats:
        """From a value for each row of the sheet to one for each datum."""
        return np.bincount(self.place, by_row[self.readings.used]) / np.bincount(self.place)

    def freedom(self, unknowns: float) -> float:
        """The degrees of freedom that isotropic layers with so many free values leave."""
        return self.noise.freedom(min(unknowns, self.spacings))

    def shifts(self, residuals: Floats) -> Shifts:
        """Those that are held, and the best others for these ln(observed / computed)."""
        fitted = zip(self.shifted, np.exp(self._log_shifts(residuals)).tolist(), strict=True)
        return tuple(sorted((*self.held_shifts, *fitted)))

    def after_shifts(self, residuals: Floats) -> Floats:
        """What the best shifts leave of these residuals."""
        return residuals - self.noise.free @ self._log_shifts(residuals)

    def trend(self, residuals: Floats) -> float:
        """The correlation of each residual with that of the next spacing: near 0 for noise.

        Pairs across a fitted shift are left out: shifts can cut a long trend into a sawtooth.
        """
        order = np.lexsort((self.reach, self.shift_group))
        paired = np.diff(self.shift_group[order]) == 0
        first, second = residuals[order][:-1][paired], residuals[order][1:][paired]
        return float(2 * first @ second / (first @ first + second @ second + 1e-300))

    def _log_shifts(self, residuals: Floats) -> Floats:
        weights = self.noise.free.T * self.noise.weight**2
        return np.asarray(weights @ residuals / weights.sum(axis=1))


def observations_of(readings: Readings, settings: Settings, dragged: Shifts = ()) -> Observations:
    """`dragged` are the shifts of a starting model, which hold if the settings ask for no others.

    Raises InputError if no reading is in use.
    """
    require_readings(readings)
    return _prepared(readings, settings.error, shift_plan(readings, settings, dragged))


def plain_observations(sounding: Sounding) -> Observations:
    """The readings as written, so that no choice of shifts or weights changes what they show."""
    return observations_of(sounding.readings, Settings(error=sounding.settings.error))


@lru_cache(maxsize=16)
def _prepared(readings: Readings, error: float | None, plan: ShiftPlan) -> Observations:
    used = readings.used
    logs = np.log(readings.rhoa[used])
    for key, factor in plan.held:
        logs[readings.segment[used] == key] -= math.log(factor)
    first, place = _placings(readings)
    errors = _stated_errors(readings, error)
    precision = np.ones(len(logs)) if errors is None else errors**-2
    total = np.bincount(place, precision)
    if errors is not None:
        errors = (total / np.bincount(place)) ** -0.5
    members = (readings.segment[first][:, None] == np.array(plan.fitted)).astype(np.float64)
    means = np.bincount(place, precision / total[place] * logs).astype(np.float64)
    return Observations(
        readings, first, place, means, Noise.of(errors, members), plan.fitted, plan.held
    )


def _placings(readings: Readings) -> tuple[Bools, Ints]:
    """`first` and `place`. A centred array that is turned by 180° stands on the same points."""
    used = readings.used
    # With no MN written, only an overlap shows that a repeated spacing had another.
    linked = {key for chain in overlap_chains(readings) for key in chain}
    segments = [key if key > 0 or key in linked else 0 for key in readings.segment[used].tolist()]
    azimuths = np.nan_to_num(readings.azimuth[used]).round(6) % readings.array.record.turn
    columns = readings.cells[used][:, [c for c in readings.array.columns if c is not Column.MN2]]
    placings = map(tuple, np.nan_to_num(columns, nan=np.inf).tolist())
    keys = zip(placings, segments, azimuths.round(6).tolist(), strict=True)
    known: dict[object, int] = {}
    place = np.array([known.setdefault(key, len(known)) for key in keys])
    first = np.zeros(len(readings), dtype=bool)
    first[np.flatnonzero(used)[np.unique(place, return_index=True)[1]]] = True
    return first, place


def _stated_errors(readings: Readings, error: float | None) -> Floats | None:
    """Of the rows in use, as fractions. Blanks take the median of the rest; None if all are."""
    errors = readings.error[readings.used]
    if error is not None:
        if not 0 < error < math.inf:
            raise InputError(Message("fit.bad_error", error=error))
        errors = np.full(len(errors), error)
    blank = np.isnan(errors)
    if blank.all():
        return None
    if blank.any():
        errors = np.where(blank, np.median(errors[~blank]), errors)
    return np.asarray(np.clip(errors / 100, 1e-8, 1e4))
