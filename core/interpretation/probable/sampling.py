"""From a sounding to its probable ground. The method is in docs/probable-ground.md."""

import math

import numpy as np

from stratohm.core.data.arrays import Floats, Random
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.probable.constraints import Constraints
from stratohm.core.interpretation.probable.curve import Curve
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS
from stratohm.core.interpretation.probable.errors import FoundNoise, WanderingErrors
from stratohm.core.interpretation.probable.ground import ProbableGround
from stratohm.core.interpretation.probable.inputs import GroundInputs, ground_inputs
from stratohm.core.interpretation.probable.prior import LayeredPrior
from stratohm.core.interpretation.probable.responses import Responses
from stratohm.core.inversion.sampler import Effort, sample

EFFORT = Effort(chains=256, sweeps_per_rise=1, sweeps_per_draw=4, draws=5)
"""With this, the end of a range moves by about 3 % from one seed to another."""
CONSTRAINED_EFFORT = Effort(chains=512, sweeps_per_rise=2, sweeps_per_draw=4, draws=3)
"""A lock may suit more than one layer of the ground, and a chain seldom passes from one such
choice to another. It takes more chains to give each its share."""

# Boundaries lie between these shares of the shortest and of the longest AB/2.
_SHALLOWEST, _DEEPEST = 0.2, 0.6
# So many boundaries at most, or one for each factor of e in depth. Under 1 % of earths have 7.
_MOST_BOUNDARIES = 7
# The deviation of ln ρ about the curve's mean: a factor of 10, or as far as the curve goes.
_SPREAD = 2.3
# The deviation in ln depth between the ground under the centre and the mean that the spread sees.
# It grows with the wander and the steps, which show how uneven the ground is. The multiple was
# set on synthetic rough ground of three grades; the limits keep it to what was tried there.
_RELIEF_PER_WANDER, _RELIEF_LIMITS = 2.4, (0.09, 0.25)
# Field noise is seldom over 10 %. With half as much again, the ground is not in level layers.
_ROUGH = 0.15
# Three layers have five unknowns.
_FEW_SPACINGS = 6


def probable_ground(sounding: Sounding, *, progress: Progress = ignore_progress) -> ProbableGround:
    """The earths that the readings allow; the same on every run.

    Of the sounding's model only the locks, the bounds and any held shifts count.
    Raises InputError if no reading is in use, or if the locks and bounds cannot all hold.
    """
    return sampled_ground(ground_inputs(sounding), np.random.default_rng(0), progress=progress)


def sampled_ground(
    inputs: GroundInputs,
    random: Random,
    effort: Effort | None = None,
    progress: Progress = ignore_progress,
) -> ProbableGround:
    """Earths in proportion to prior × likelihood, by reversible-jump chains (Green 1995)."""
    effort = effort or (CONSTRAINED_EFFORT if inputs.units else EFFORT)
    curve = Curve.of(inputs.readings, inputs.settings, inputs.dragged_shifts)
    centre = float(curve.logs.mean())
    logs = curve.logs - centre
    depths = _SHALLOWEST * math.exp(curve.reach.min()), _DEEPEST * math.exp(curve.reach.max())
    span = math.log(depths[0]), math.log(depths[1])
    constraints = Constraints(inputs.units, centre, depths) if inputs.units else None
    most = max(_MOST_BOUNDARIES, round(span[1] - span[0]))
    prior = LayeredPrior(span, max(_SPREAD, float(np.abs(logs).max())), most, constraints)
    errors = WanderingErrors(logs, curve.reach, curve.segment, curve.stated, curve.scatter)
    predict = Responses(curve.operator).log_curves

    earths = sample(predict, errors, prior, effort, random, progress)
    noise = errors.found(predict(earths[..., -effort.chains :]))
    return ProbableGround(
        ProbableGround.pack(_with_relief(earths, noise, constraints, random)),
        centre,
        *depths,
        constraints.pinned_depths if constraints else (),
        noise,
        curve.set_aside,
        _messages(curve, noise),
    )


def _with_relief(
    earths: Floats, noise: FoundNoise, constraints: Constraints | None, random: Random
) -> Floats:
    """Each earth with its depths scaled at random, if its constraints allow that."""
    uneven = math.sqrt(noise.wander * max(noise.step, noise.wander))
    relief = np.clip(_RELIEF_PER_WANDER * uneven, *_RELIEF_LIMITS)
    moved = earths.copy()
    moved[BASE] += (earths[BASE] < ENDLESS) * random.normal(0, relief, earths.shape[-1])
    if constraints is None:
        return moved
    constraints.settle(moved)
    kept = constraints.allow(moved) & (np.diff(moved[BASE], axis=0) >= 0).all(axis=0)
    return np.where(kept, moved, earths)


def _messages(curve: Curve, noise: FoundNoise) -> tuple[Message, ...]:
    messages = []
    if rows := tuple(row + 1 for row in curve.set_aside):
        messages.append(Message("probable.set_aside", count=len(rows), rows=rows))
    if len(curve.logs) < _FEW_SPACINGS:
        messages.append(Message("probable.few", count=len(curve.logs)))
    elif noise.wander > _ROUGH:
        messages.append(Message("probable.rough", share=100 * noise.wander))
    return tuple(messages)
