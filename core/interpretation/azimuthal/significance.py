"""Whether the anisotropic fit beats the best isotropic one by more than scatter could make it.

A level common to all azimuths at one spacing is no evidence either way, so it is taken out first.
The rest is weighed twice: the lines' mean levels, and how the lines part as the spacing grows.
Errors that run along a line make it, not the reading, the unit of evidence.
"""

import math
from dataclasses import dataclass

import numpy as np

from stratohm.core.data.arrays import Bools, Floats, Ints
from stratohm.core.data.readings import Readings
from stratohm.core.interpretation.azimuthal.grouping import line_groups, spacing_groups
from stratohm.core.interpretation.azimuthal.scatter import Scatter, indicators
from stratohm.core.inversion.distributions import chance_of_gain

LEVEL = 0.03
"""The chance that isotropic ground may be called anisotropic."""

# With three or four lines their scatter cannot be measured, and is taken to be as large as this.
_LARGEST_LINE_FACTOR = 0.06
# The search picks the depth that suits the data best: about this many independent tries.
_TRIES = 4


@dataclass(frozen=True, slots=True)
class Evidence:
    chance: float
    """That isotropic ground with this scatter would favour the anisotropic fit as strongly."""
    naive_chance: float
    """The same, if every reading erred independently and only as much as stated or seen."""
    scatter: float
    """What the anisotropic fit leaves between azimuths, over the stated or assumed error."""
    unexplained_chance: float
    """That noise alone would leave as much of an ellipse in the residuals."""

    @property
    def significant(self) -> bool:
        return self.chance < LEVEL


def weigh_evidence(
    readings: Readings, errors: Floats | None, isotropic: Floats, anisotropic: Floats
) -> Evidence:
    """From the residuals of ln ρa, for the readings in use, that the two fits leave."""
    lines, rings = line_groups(readings), spacing_groups(readings.spacing[readings.used])[1]
    levels = _shared_levels(rings, readings.segment[readings.used])
    between = Scatter.of(errors, levels)
    within = Scatter.of(errors, np.column_stack([levels, indicators(lines)]))
    pair = np.stack([isotropic, anisotropic])
    contrasts, departures = between.whitened(pair), within.whitened(pair)
    before, after = (contrasts**2).sum(axis=1)
    variance = between.variance(after, 2)
    tries = min(_TRIES, rings.max() + 1)
    level_chance = _level_chance(contrasts, between, lines)
    shape_chance = _shape_chance(departures, within, lines, rings)
    return Evidence(
        chance=min(1.0, 2 * level_chance, 2 * tries * shape_chance),
        naive_chance=min(1.0, tries * _chance(before, after, 1 if between.stated else variance)),
        scatter=math.sqrt(after / max(between.count - 2, 1)),
        unexplained_chance=_leftover_chance(departures[1], within, readings, rings),
    )


def _shared_levels(rings: Ints, segment: Floats) -> Bools:
    """A reading with no other at its spacing and MN keeps its residual."""
    groups = np.unique(np.column_stack([rings, segment]), axis=0, return_inverse=True)[1]
    members = indicators(groups.ravel())
    return np.asarray(members[:, members.sum(axis=0) > 1])


def _chance(before: float, after: float, variance: float, freedom: float = math.inf) -> float:
    """That two more unknowns lower a sum of squares this far, by the F test."""
    gain = max(before - after, 0.0) / max(variance, 1e-300)
    return chance_of_gain(gain, 2, freedom)


def _line_sums(white: Floats, pattern: Floats, lines: Ints) -> tuple[float, float]:
    """For each fit, how much of its residuals follows this pattern along the lines."""
    norm = np.maximum(np.bincount(lines, pattern**2), 1e-300)
    before, after = ((np.bincount(lines, pattern * row) ** 2 / norm).sum() for row in white)
    return float(before), float(after)


def _level_chance(contrasts: Floats, scatter: Scatter, lines: Ints) -> float:
    before, after = _line_sums(contrasts, scatter.weight, lines)
    spare = int(lines.max()) - 2
    seen = after / spare if spare else 0.0
    chance = _chance(before, after, seen, spare) if spare else 1.0
    if spare < 2:
        largest = _LARGEST_LINE_FACTOR**2 * np.bincount(lines, scatter.weight**2).mean()
        chance = min(chance, _chance(before, after, max(seen, largest)))
    # Lines that agree better than their readings allow do so by luck.
    noise = scatter.variance(float(contrasts[1] @ contrasts[1]), 2)
    return max(chance, _chance(before, after, noise))


def _shape_chance(departures: Floats, scatter: Scatter, lines: Ints, rings: Ints) -> float:
    freedom = scatter.count - 2 - min(rings.max(), 2)
    if freedom < 1:
        return 1.0
    before, after = (departures**2).sum(axis=1)
    variance = scatter.variance(after, scatter.count - freedom)
    chance = _chance(before, after, variance, freedom)
    # If the lines also part in ways that no fabric explains, they are what must be outweighed.
    table = np.zeros((rings.max() + 1, lines.max() + 1))
    np.add.at(table, (rings, lines), departures[0] - departures[1])
    pattern = np.linalg.svd(table, full_matrices=False)[0][rings, 0]
    before, after = _line_sums(departures, pattern, lines)
    spare = int(lines.max()) - 2
    if spare and chance_of_gain(after / variance, spare) < 0.01:
        return max(chance, _chance(before, after, after / spare, spare))
    return chance


def _leftover_chance(white: Floats, scatter: Scatter, readings: Readings, rings: Ints) -> float:
    turn = np.exp(2j * np.radians(readings.azimuth[readings.used]))[:, None] * indicators(rings)
    patterns = scatter.whitened(np.concatenate([turn.real.T, turn.imag.T])).T
    fitted, _, rank, _ = np.linalg.lstsq(patterns, white, rcond=1e-6)
    explained, freedom = float(((patterns @ fitted) ** 2).sum()), scatter.count - rank
    if not rank or freedom < 1:
        return 1.0
    variance = scatter.variance(float(white @ white) - explained, int(rank))
    return chance_of_gain(explained / variance, int(rank), float(freedom))
