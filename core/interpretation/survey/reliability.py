"""How far a station's model can be trusted, as a section shows it."""

from dataclasses import dataclass, field
from typing import Self

from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.findings import Findings, findings_for

NEEDED = ("appraisal", "ground")
"""The findings that a `Reliability` is made from."""


@dataclass(frozen=True, eq=False)
class Reliability:
    ranges: ValueRanges = field(default_factory=ValueRanges)
    """From this station's readings alone."""
    depth_of_investigation: float | None = None
    is_poor: bool = False

    @classmethod
    def of(cls, sounding: Sounding, findings: Findings) -> Self:
        ranges, appraisal = findings.ranges(sounding.model), findings.appraisal
        if appraisal is None:
            return cls(ranges)
        return cls(ranges, appraisal.depth_of_investigation, appraisal.verdict == "poor")


def reliability(sounding: Sounding, progress: Progress = ignore_progress) -> Reliability:
    """Empty for a sounding with no model, or with too few readings to judge it."""
    needed = NEEDED if sounding.model else ()
    return Reliability.of(sounding, findings_for(needed, sounding, progress))
