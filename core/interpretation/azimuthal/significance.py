"""Whether the readings show a strike, a direction that may be lateral change, or neither.

A level common to all azimuths at one spacing is no evidence either way, so it is taken out first.
What is left is tested for the pattern of the layered fit, and for one ellipse at all spacings, at
any strength and strike. It is tested against the errors of single readings and the wander of whole
lines, whose sizes are judged from what the pattern does not explain.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse
from stratohm.core.interpretation.azimuthal.grouping import indicators, line_groups, spacing_groups
from stratohm.core.interpretation.azimuthal.search import Trial
from stratohm.core.interpretation.azimuthal.wander import USUAL_MOST_WANDER, wander_kinds
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.inversion.distributions import chance_of_gain
from stratohm.core.inversion.noise import Noise
from stratohm.core.inversion.shared_errors import weigh_two_patterns

LEVEL = 0.03
"""The chance that isotropic ground may be called anisotropic."""

# The search picks the depth and layer that suit the data best. On simulated isotropic surveys that
# is worth about this many independent tries.
_TRIES = 4
# Layers can also be arranged to follow the wander, the better the fewer lines there are. With no
# margin for that, a quarter of four-line surveys that wander smoothly by 8 % got a strike.
_MIMICRY = 5.0
# Long axes are steady if their mean, as vectors in twice the azimuth, keeps this share of their
# length. Axes that scatter by 20° (RMS) just do.
_STEADY = 0.78


class Finding(StrEnum):
    STRIKE = "strike"
    DIRECTION = "direction"
    """The long axes keep one direction, but lines that wander apart could do that too."""
    NONE = "none"


@dataclass(frozen=True, slots=True)
class Evidence:
    chance: float
    """That isotropic ground, with lines that wander as these may, would look as anisotropic."""
    lines_differ: bool
    """Whether the lines differ in the fit's pattern by more than the error of single readings."""
    steady_axis: float | None
    """The mean long axis of the ellipses, from 0° to 180°, if they agree."""
    excess_scatter: float
    """What the anisotropic fit leaves between azimuths, over the stated error; 0 if none is."""
    unexplained_chance: float
    """That noise alone would leave as much of an ellipse in the residuals."""

    @property
    def finding(self) -> Finding:
        if self.chance < LEVEL:
            return Finding.STRIKE
        is_steady = self.lines_differ and self.steady_axis is not None
        return Finding.DIRECTION if is_steady else Finding.NONE


def weigh_evidence(
    observations: Observations, isotropic: Floats, trial: Trial, ellipses: Sequence[Ellipse]
) -> Evidence:
    """`isotropic` is ln(observed / computed) for the best isotropic model."""
    rings = spacing_groups(observations.spacing)[1]
    between = replace(observations.noise, free=_common_levels(rings, observations.segment))
    patterns = np.stack(
        [isotropic - observations.after_shifts(trial.residual), trial.strike_derivative]
    )
    tries, lines = min(_TRIES, int(rings.max()) + 1), line_groups(observations)
    # All lines but two show the wander: the mean curve takes one, and the fabric another.
    margin = 1 + _MIMICRY / (lines.max() - 1) if tries > 1 else 1
    spectra = [between.spectrum(kind) for kind in wander_kinds(observations)]
    # A fabric that runs through several layers is nearer to one ellipse than to any fit of one.
    turn = 2 * np.radians(observations.azimuth)
    tests = [
        weigh_two_patterns(between, spectra, isotropic, each, USUAL_MOST_WANDER, margin)
        for each in (patterns, np.stack([np.cos(turn), np.sin(turn)]))
    ]
    within = replace(between, free=np.hstack([between.free, indicators(lines)]))
    scatter = math.sqrt(between.cost(trial.residual) / max(between.freedom(2), 1))
    return Evidence(
        chance=min(1.0, tries * min(test.chance for test in tests)),
        lines_differ=tries * min(test.independent_chance for test in tests) < LEVEL,
        steady_axis=_steady_axis(ellipses),
        excess_scatter=scatter / (between.stated or math.inf),
        unexplained_chance=_leftover_chance(trial.residual, within, observations.azimuth, rings),
    )


def _common_levels(rings: Ints, segment: Floats) -> Floats:
    """A reading with no other at its spacing and MN keeps its residual."""
    groups = np.unique(np.column_stack([rings, segment]), axis=0, return_inverse=True)[1]
    members = indicators(groups.ravel())
    return np.asarray(members[:, members.sum(axis=0) > 1])


def _steady_axis(ellipses: Sequence[Ellipse]) -> float | None:
    sizes = np.log([each.ratio for each in ellipses])
    total = complex(sizes @ np.exp(2j * np.radians([each.long_axis for each in ellipses])))
    if abs(total) <= _STEADY * sizes.sum():
        return None
    return (math.degrees(np.angle(total)) / 2 + 180) % 180


def _leftover_chance(residual: Floats, noise: Noise, azimuth: Floats, rings: Ints) -> float:
    """The F test of an ellipse at each spacing in the residuals."""
    turn = np.exp(2j * np.radians(azimuth))[:, None] * indicators(rings)
    loose = replace(noise, free=np.hstack([noise.free, turn.real, turn.imag]))
    freedom = loose.freedom()
    rank, left = round(noise.freedom() - freedom), float(loose.cost(residual))
    if not rank or freedom < 1:
        return 1.0
    explained = float(noise.cost(residual)) - left
    return chance_of_gain(explained / loose.level(left, freedom).credible ** 2, rank, freedom)
