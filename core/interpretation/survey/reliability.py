"""How far a station's model can be trusted, as a section shows it."""

from dataclasses import dataclass

from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal import appraise
from stratohm.core.interpretation.ranges import model_ranges


@dataclass(frozen=True, eq=False)
class Reliability:
    depth_ranges: Floats | None = None
    """Shape (boundaries, 2): 90 % ranges from this station's readings; 0 and inf are open."""
    depth_of_investigation: float | None = None


def reliability(sounding: Sounding, progress: Progress = ignore_progress) -> Reliability:
    """Empty for a sounding with no model, or with too few readings to judge it."""
    model = sounding.model
    if model is None or not sounding.readings.used.any():
        return Reliability()
    try:
        ranges = None if model.is_anisotropic else model_ranges(sounding, model, progress).depth
        return Reliability(ranges, appraise(sounding, model).depth_of_investigation)
    except InputError:
        return Reliability()
