"""All that follows from a project's models and units, for the window, commands and report."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from stratohm.core.data.arrays import Floats
from stratohm.core.data.geology import RockUnit
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.geology.column import Column, units_in
from stratohm.core.interpretation.geology.ground import StationGround
from stratohm.core.interpretation.geology.proposals import Proposals
from stratohm.core.interpretation.geology.summary import StationSummary, station_summary
from stratohm.core.interpretation.maps.quantities import MapQuantity
from stratohm.core.interpretation.siting.ranking import Siting, rank_sites
from stratohm.core.interpretation.survey.reliability import NEEDED


@dataclass(frozen=True, eq=False)
class Assessment:
    """Each part is worked out when first asked for. Mappings are by sounding key."""

    project: Project
    findings: Mapping[int, Findings]
    """A station that is missing here has no ranges, and nothing counts against its fit."""

    @cached_property
    def columns(self) -> dict[int, Column]:
        """Of the stations with a model; empty if the project has no setting."""
        proposals = Proposals(self.project)
        found = ((each.key, proposals.column(each)) for each in self.project.soundings)
        return {key: column for key, column in found if column}

    @cached_property
    def grounds(self) -> dict[int, StationGround]:
        """Each column with its findings."""
        return {
            key: StationGround(
                self.project.sounding(key), column, self.findings.get(key) or Findings()
            )
            for key, column in self.columns.items()
        }

    @cached_property
    def units(self) -> tuple[RockUnit, ...]:
        """Those in use, from the top down."""
        return units_in(self.columns.values())

    @cached_property
    def summaries(self) -> dict[int, StationSummary]:
        """Of the stations with a model."""
        calibration = self.project.geology.calibration
        return {
            each.key: station_summary(each, self.grounds.get(each.key), calibration)
            for each in self.project.soundings
            if each.model
        }

    def mapped(self, quantity: MapQuantity) -> Floats:
        """The value at each station."""
        is_summarised = self.project.geology.setting and quantity.kind.is_summarised
        return quantity.values(self.project, self.summaries if is_summarised else {})

    @property
    def curve_types(self) -> list[tuple[str, int]]:
        """The commonest first. Models of one or two layers have no type, and are left out."""
        types = (each.model.curve_type for each in self.project.soundings if each.model)
        return Counter(filter(None, types)).most_common()

    @cached_property
    def siting(self) -> Siting | None:
        """None if the project has no setting."""
        return rank_sites(self.project, self.grounds) if self.project.geology.setting else None


def assess(
    project: Project,
    progress: Progress = ignore_progress,
    known: Mapping[int, Findings] | None = None,
) -> Assessment:
    """With the findings of every station that has a model, worked out on every core."""
    fitted = [each for each in project.soundings if each.model and each.key not in (known or ())]
    found = zip(fitted, findings_of_each(NEEDED, fitted, progress), strict=True)
    return Assessment(project, {**(known or {}), **{each.key: own for each, own in found}})


def mapped(project: Project, quantity: MapQuantity, progress: Progress = ignore_progress) -> Floats:
    """The value at each station. The long work is done only if it depends on the geology."""
    is_geological = project.geology.setting and quantity.kind.is_summarised
    return (assess(project, progress) if is_geological else Assessment(project, {})).mapped(
        quantity
    )
