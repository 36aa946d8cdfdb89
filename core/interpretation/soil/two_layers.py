"""The two-layer soil that earthing design takes as its input (IEEE Std 80, section 13.4)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.appraisal.value_ranges import ValueRange
from stratohm.core.interpretation.appraisal.verdict import GOOD_RMS, POOR_RMS
from stratohm.core.interpretation.layered.parameters import model_from_logs
from stratohm.core.interpretation.layered.problem import with_shifts
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import ladder

FEWEST_SPACINGS = 3
"""As many as there are values to find."""

# Further layers matter to a design if they halve a misfit of more than this, in percent.
_TRIVIAL_RMS = 2.0
# A peak or trough is named if the curve falls back by this factor on both sides of it.
_BEND = 1.15
# Fewer readings than this beyond the free values cannot tell scatter from shape.
_FEWEST_SPARE = 5


@dataclass(frozen=True)
class TwoLayerSoil:
    model: Model
    rms_percent: float
    ranges: tuple[ValueRange, ValueRange, ValueRange]
    """Of ρ1, ρ2 and h: 90 %, if the soil does have two level layers."""

    @property
    def values(self) -> tuple[float, float, float]:
        """ρ1 and ρ2 in Ω·m, and the thickness h of the upper layer in metres."""
        upper, lower = self.model.resistivity.tolist()
        return upper, lower, float(self.model.thickness[0])

    @property
    def reflection(self) -> float:
        """k = (ρ2 − ρ1)/(ρ2 + ρ1), which is negative over a more conductive lower layer."""
        upper, lower, _ = self.values
        return (lower - upper) / (lower + upper)

    @property
    def is_resolved(self) -> bool:
        """Whether the readings limit all three values on both sides."""
        return all(0 < each.low <= each.high < np.inf for each in self.ranges)


def two_layer_soil(
    sounding: Sounding, free: Model, progress: Progress = ignore_progress
) -> TwoLayerSoil:
    """The two layers of least squares in ln ρa, whatever model the sounding has.

    Where the readings leave a value open, least squares would run to an extreme that means
    nothing. The mildest soil that fits as well is given instead, or two like layers if `free`,
    the model with as many layers as the readings need, is uniform and fits well.
    """
    observations = observations_for(sounding)
    uniform, fit = islice(ladder(observations), 2)
    found = model_ranges(sounding, with_shifts(observations, fit.model), progress)
    ends = (*found.resistivity.tolist(), *found.thickness.tolist())

    def soil(layers: Model) -> TwoLayerSoil:
        model = with_shifts(observations, layers)
        values = (*model.resistivity.tolist(), *model.thickness.tolist())
        upper, lower, thickness = (
            ValueRange.holding(value, *pair) for value, pair in zip(values, ends, strict=True)
        )
        return TwoLayerSoil(model, misfit(model, sounding.readings), (upper, lower, thickness))

    best = soil(model_from_logs(fit.best))
    if best.is_resolved:
        return best
    if len(free.layers) == 1 and misfit(free, sounding.readings) <= GOOD_RMS:
        return soil(Model.from_values(uniform.model.resistivity.repeat(2), fit.model.thickness))
    return soil(fit.model)


def objections(soil: TwoLayerSoil, sounding: Sounding, free: Model) -> Iterator[Message]:
    """Why two layers will not do; nothing if they will. `free` has as many as the readings need.

    The curve of two layers only rises or only falls, so a peak or a trough needs more.
    """
    readings, rms = sounding.readings, soil.rms_percent
    better = misfit(free, readings)
    # Each free value takes some noise out of the misfit, which is put back here.
    spare = len(readings) - (2 * len(free.layers) - 1)
    noise = better * np.sqrt(len(readings) / max(spare, 1))
    are_more_needed = len(free.layers) > 2 and rms > max(_TRIVIAL_RMS, 2 * noise)
    if rms > GOOD_RMS or are_more_needed:
        order = np.argsort(readings.spacing)
        logs = np.log(readings.rhoa / free.shift_factors(readings.segment))[order]
        for code, sign in (("soil.peak", 1), ("soil.trough", -1)):
            heights = _prominence(sign * logs)
            # Scatter makes peaks too, but seldom of three times its own size.
            scatter = 3 * noise / 100 if spare >= _FEWEST_SPARE else 0
            if heights.max() > max(np.log(_BEND), scatter):
                spacing = float(readings.spacing[order][heights.argmax()])
                yield Message(code, name=readings.array.spacing_name, spacing=spacing)
    if are_more_needed:
        yield Message("soil.more_layers", rms=rms, layers=len(free.layers), better=better)
    elif rms > POOR_RMS:
        yield Message("soil.bad_fit", rms=rms)


def _prominence(curve: Floats) -> Floats:
    """How far each point stands above the curve's lowest on its left, and on its right."""
    left, right = np.minimum.accumulate(curve), np.minimum.accumulate(curve[::-1])[::-1]
    return np.asarray(curve - np.maximum(left, right))
