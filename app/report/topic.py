"""How a subject adds to the report: what it is given, and where it may speak."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from stratohm.app.plots.axes import Extent
from stratohm.app.report.content import Block
from stratohm.app.report.figures import common_extent, curve_plot
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.findings import Findings
from stratohm.core.interpretation.siting.assessment import Assessment
from stratohm.core.interpretation.soil.study import SoilStudy, study_soil
from stratohm.core.interpretation.survey.reliability import Reliability


@dataclass(frozen=True)
class Survey:
    """A project with what has been found from it."""

    project: Project
    findings: Mapping[int, Findings]
    """By sounding key."""

    @cached_property
    def reliabilities(self) -> dict[int, Reliability]:
        soundings = self.project.soundings
        return {each.key: Reliability.of(each, self.findings[each.key]) for each in soundings}

    @cached_property
    def assessment(self) -> Assessment:
        return Assessment(self.project, self.findings)

    @cached_property
    def interpreted(self) -> list[Sounding]:
        return [each for each in self.project.soundings if each.model]

    @cached_property
    def soils(self) -> dict[int, SoilStudy]:
        """Of the Wenner soundings, unless they were made to site a well or to find a strike."""
        is_wanted = self.project.report.soil and not self.project.geology.setting
        return {
            each.key: study_soil([each])
            for each in self.project.soundings * is_wanted
            if each.readings.array is Array.WENNER
            and each.readings.used.any()
            and not (each.model and each.model.is_anisotropic)
        }

    @cached_property
    def curve_extent(self) -> Extent | None:
        """None unless the author wants one scale for all curves."""
        soundings = self.project.soundings if self.project.report.one_scale else ()
        return common_extent(curve_plot(each, self.findings[each.key]) for each in soundings)


Part = Callable[[Survey], Iterable[Block]]


def _nothing(*_: object) -> Iterable[Block]:
    return ()


@dataclass(frozen=True)
class Topic:
    """Each part gives blocks for one place in the report, or none where it has nothing to say."""

    advice: Part = _nothing
    """What the client must not miss. It heads the summary."""
    summary: Part = _nothing
    """A sentence or two, since the summary must stay on one page."""
    method: Part = _nothing
    results: Part = _nothing
    """For all stations together, ahead of their own pages."""
    sounding: Callable[[Survey, Sounding], Iterable[Block]] = _nothing
    maps: Part = _nothing
    sections: Part = _nothing
    chapters: Part = _nothing
    """Each under a heading of its own, ahead of the conclusions."""
    conclusions: Part = _nothing
    limits: Part = _nothing
