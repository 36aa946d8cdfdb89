"""The plots of a project by name, as the report draws them. They need a QGuiApplication."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import astuple, dataclass
from functools import partial

import numpy as np
from PySide6.QtCore import QSize

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.curve.curve_plot import DEFAULT_SHOWN, CurvePlot, Overlay
from stratohm.app.geology.section_plot import GeologyPlot
from stratohm.app.maps.map_plot import MapPlot
from stratohm.app.plots.axes import Extent
from stratohm.app.plots.plot import Plot
from stratohm.app.soundings.overlaid import OverlayPlot
from stratohm.app.survey.pseudo_section_plot import PseudoSectionPlot
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.geology.column import Column
from stratohm.core.interpretation.geology.proposals import Proposals
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity
from stratohm.core.interpretation.siting.assessment import Assessment, mapped
from stratohm.core.interpretation.survey.line import profile_line, profiles_of
from stratohm.core.interpretation.survey.reliability import NEEDED, Reliability


@dataclass(frozen=True)
class Figure:
    subject: str
    """The name of its sounding or profile; empty for the map."""
    plot: Plot
    size: QSize


def figures(
    project: Project,
    name: str,
    progress: Progress = ignore_progress,
    quantity: MapQuantity | None = None,
) -> list[Figure]:
    """One for each sounding or profile, or the one map, which shows `quantity` if one is given.

    Raises InputError if there is none.
    """
    is_map = name in ("map", "contours")
    made = list(
        _map(project, quantity, name == "contours", progress)
        if is_map
        else _MAKERS[name](project, progress)
    )
    if not made:
        raise InputError(Message(f"figure.no_{name.replace('-', '_')}"))
    for figure in made:
        figure.plot.title = figure.subject
    return made


def curve_plot(sounding: Sounding, findings: Findings, column: Column | None = None) -> CurvePlot:
    return CurvePlot(sounding, findings, DEFAULT_SHOWN - {Overlay.SQUARE_DECADES}, column=column)


def common_extent(plots: Iterable[CurvePlot]) -> Extent | None:
    """The one that shows all of every curve; None if there is none."""
    ends = np.array([astuple(each.extent()) for each in plots if each.readings.valid.any()])
    if not len(ends):
        return None
    (left, bottom), (right, top) = ends[..., 0].min(axis=0), ends[..., 1].max(axis=0)
    return Extent((left, right), (bottom, top))


def map_plot(project: Project) -> MapPlot:
    """Coloured by the depth to the last layer, or by resistivity where all ground is uniform."""
    plot = MapPlot(project, MapQuantity())
    return (
        plot if np.isfinite(plot.values).any() else MapPlot(project, MapQuantity(Kind.RESISTIVITY))
    )


def _curves(project: Project, progress: Progress) -> Iterator[Figure]:
    drawn = [each for each in project.soundings if each.model or each.readings.valid.any()]
    all_findings = findings_of_each(("appraisal", "ground"), drawn, progress)
    proposals = Proposals(project)
    for sounding, findings in zip(drawn, all_findings, strict=True):
        yield Figure(
            sounding.name,
            curve_plot(sounding, findings, proposals.column(sounding)),
            QSize(720, 600),
        )


def _overlays(project: Project, progress: Progress) -> Iterator[Figure]:
    if (plot := OverlayPlot(project.soundings)).overlaid.drawn:
        yield Figure("", plot, QSize(720, 600))


def _polar_plots(project: Project, progress: Progress) -> Iterator[Figure]:
    drawn = [each for each in project.soundings if each.readings.is_azimuthal]
    all_findings = findings_of_each(("azimuthal",), drawn, progress)
    for sounding, findings in zip(drawn, all_findings, strict=True):
        yield Figure(sounding.name, PolarPlot(sounding, findings.azimuthal), QSize(720, 600))


def _map(
    project: Project, quantity: MapQuantity | None, contoured: bool, progress: Progress
) -> Iterator[Figure]:
    if quantity or contoured:
        quantity = quantity or MapQuantity(
            Kind.BEDROCK_DEPTH if project.geology.setting else Kind.DEPTH
        )
        plot = MapPlot(project, quantity, mapped(project, quantity, progress), contoured)
    else:
        plot = map_plot(project)
    if plot.refusal:
        raise InputError(plot.refusal)
    if plot.placed.any():
        yield Figure("", plot, QSize(720, 560))


def _sections(project: Project, progress: Progress, geological: bool = False) -> Iterator[Figure]:
    profiles = [each for each in profiles_of(project) if each.members]
    keys = {key for profile in profiles for key in profile.members}
    fitted = [each for each in map(project.sounding, keys) if each.model]
    found = zip(fitted, findings_of_each(NEEDED, fitted, progress), strict=True)
    known = {each.key: Reliability.of(each, findings) for each, findings in found}
    columns = Assessment(project, {}).columns
    for profile in profiles if project.geology.setting or not geological else ():
        line = profile_line(project, profile)
        plot = (
            GeologyPlot(line, project.geology, columns, known)
            if geological
            else SectionPlot(line, known)
        )
        if plot.scale:
            yield Figure(profile.name, plot, QSize(900, 480))


def _pseudo_sections(project: Project, progress: Progress) -> Iterator[Figure]:
    for profile in profiles_of(project):
        if profile.members and (plot := PseudoSectionPlot(profile_line(project, profile))).scale:
            yield Figure(profile.name, plot, QSize(900, 400))


_MAKERS: dict[str, Callable[[Project, Progress], Iterator[Figure]]] = {
    "curve": _curves,
    "curves": _overlays,
    "polar": _polar_plots,
    "section": _sections,
    "geology": partial(_sections, geological=True),
    "pseudo-section": _pseudo_sections,
}
