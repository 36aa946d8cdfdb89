"""From a sounding to its probable ground."""

import math
from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.random import Generator

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Settings, Sounding
from stratohm.core.interpretation.probable.constraints import Constraints, Unit, units_of
from stratohm.core.interpretation.probable.curve import Curve
from stratohm.core.interpretation.probable.earths import BASE, ENDLESS, log_curves
from stratohm.core.interpretation.probable.errors import WanderingErrors
from stratohm.core.interpretation.probable.ground import ProbableGround
from stratohm.core.interpretation.probable.prior import LayeredPrior
from stratohm.core.inversion.sampler import Effort, sample

EFFORT = Effort(chains=256, sweeps_per_rise=3, sweeps_per_draw=5, draws=6)
SHALLOW, DEEP = 0.25, 0.6
SPREAD = 1.8
RELIEF = 0.12


@dataclass(frozen=True)
class GroundInputs:
    """All that a probable ground depends on."""

    readings: Readings
    settings: Settings
    held_shifts: tuple[tuple[float, float], ...]
    units: tuple[Unit, ...]


def ground_inputs(sounding: Sounding) -> GroundInputs:
    """A hashable key: keep a sounding's probable ground for as long as this stays equal."""
    model, settings = sounding.model, sounding.settings
    held = model.shifts if model and not settings.fit_shifts else ()
    relevant = Settings(error=settings.error, shifts=settings.shifts)
    return GroundInputs(sounding.readings, relevant, held, units_of(model))


def probable_ground(sounding: Sounding, *, progress: Progress = ignore_progress) -> ProbableGround:
    """The earths that the readings allow; the same on every run.

    Of the sounding's model only the locks, the bounds and any held shifts count.
    Raises InputError if no reading is in use, or if the locks and bounds cannot all hold.
    """
    return sampled_ground(ground_inputs(sounding), np.random.default_rng(0), EFFORT, progress)


def sampled_ground(
    inputs: GroundInputs,
    random: Generator,
    effort: Effort = EFFORT,
    progress: Progress = ignore_progress,
) -> ProbableGround:
    curve = Curve.of(inputs.readings, inputs.settings, inputs.held_shifts)
    centre = float(curve.logs.mean())
    depths = SHALLOW * math.exp(curve.reach.min()), DEEP * math.exp(curve.reach.max())
    span = math.log(depths[0]), math.log(depths[1])
    constraints = Constraints(inputs.units, centre, depths) if inputs.units else None
    spread = max(SPREAD, float(np.abs(curve.logs - centre).max()) / 1.5)
    prior = LayeredPrior(span, spread, max(7, round(span[1] - span[0])), constraints)
    errors = WanderingErrors(curve.logs - centre, curve.reach, curve.segment, curve.stated)
    predict = partial(log_curves, operator=curve.operator)
    earths = sample(predict, errors, prior, effort, random, progress)
    noise = errors.found(predict(earths[..., -effort.chains :]))
    earths = _with_relief(earths, RELIEF, constraints, random)
    messages = []
    if curve.set_aside:
        rows = tuple(row + 1 for row in curve.set_aside)
        messages.append(Message("probable.set_aside", count=len(rows), rows=rows))
    return ProbableGround(
        ProbableGround.pack(earths),
        centre,
        *depths,
        constraints.pinned_depths if constraints else (),
        noise,
        curve.set_aside,
        tuple(messages),
    )


def _with_relief(
    earths: Floats, relief: float, constraints: Constraints | None, random: Generator
) -> Floats:
    moved = earths.copy()
    moved[BASE] += (earths[BASE] < ENDLESS) * random.normal(0, relief, earths.shape[-1])
    if constraints is None:
        return moved
    constraints.settle(moved)
    kept = constraints.allow(moved) & (np.diff(moved[BASE], axis=0) >= 0).all(axis=0)
    return np.where(kept, moved, earths)
