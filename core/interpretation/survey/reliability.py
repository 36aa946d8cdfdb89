"""How far a station's model can be trusted, as a section shows it."""

from dataclasses import dataclass
from typing import Self

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.any_model import appraise_any
from stratohm.core.interpretation.appraisal.equivalence import Ranges, model_ranges
from stratohm.core.interpretation.appraisal.verdict import Appraisal


@dataclass(frozen=True, eq=False)
class Reliability:
    depth_ranges: Floats | None = None
    """Shape (boundaries, 2): 90 % ranges from this station's readings; 0 and inf are open."""
    depth_of_investigation: float | None = None
    is_poor: bool = False

    @classmethod
    def of(cls, ranges: Ranges | None, appraisal: Appraisal | None) -> Self:
        depth = ranges.depth if ranges else None
        if appraisal is None:
            return cls(depth)
        return cls(depth, appraisal.depth_of_investigation, appraisal.verdict == "poor")


def reliability(sounding: Sounding, progress: Progress = ignore_progress) -> Reliability:
    """Empty for a sounding with no model, or with too few readings to judge it."""
    model = sounding.model
    if model is None or not sounding.readings.used.any():
        return Reliability()
    try:
        ranges = None if model.is_anisotropic else model_ranges(sounding, model, progress)
        return Reliability.of(ranges, appraise_any(sounding, model, progress))
    except InputError:
        return Reliability()
