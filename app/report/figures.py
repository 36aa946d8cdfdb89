"""The plots of a project by name, as the report draws them. They need a QGuiApplication."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QSize

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.curve.curve_plot import DEFAULT_SHOWN, CurvePlot, Overlay
from stratohm.app.plots.plot import Plot
from stratohm.app.soundings.overlaid import OverlayPlot
from stratohm.app.survey.map_plot import MapPlot
from stratohm.app.survey.pseudo_section_plot import PseudoSectionPlot
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.survey.line import profile_line, profiles_of
from stratohm.core.interpretation.survey.quantities import Kind, MapQuantity
from stratohm.core.interpretation.survey.reliability import NEEDED, Reliability


@dataclass(frozen=True)
class Figure:
    subject: str
    """The name of its sounding or profile; empty for the map."""
    plot: Plot
    size: QSize


def figures(project: Project, name: str, progress: Progress = ignore_progress) -> list[Figure]:
    """One for each sounding or profile, or the one map. Raises InputError if there is none."""
    make, need = _MAKERS[name]
    made = list(make(project, progress))
    if not made:
        raise InputError(f"There is no {name} figure to draw: it needs {need}.")
    for figure in made:
        figure.plot.title = figure.subject
    return made


def curve_plot(sounding: Sounding, findings: Findings) -> CurvePlot:
    return CurvePlot(sounding, findings, DEFAULT_SHOWN - {Overlay.SQUARE_DECADES})


def map_plot(project: Project) -> MapPlot:
    """Coloured by the depth to the last layer, or by resistivity where all ground is uniform."""
    plot = MapPlot(project, MapQuantity())
    return (
        plot if np.isfinite(plot.values).any() else MapPlot(project, MapQuantity(Kind.RESISTIVITY))
    )


def _curves(project: Project, progress: Progress) -> Iterator[Figure]:
    drawn = [each for each in project.soundings if each.model or each.readings.valid.any()]
    all_findings = findings_of_each(("appraisal", "ground"), drawn, progress)
    for sounding, findings in zip(drawn, all_findings, strict=True):
        yield Figure(sounding.name, curve_plot(sounding, findings), QSize(720, 600))


def _overlays(project: Project, progress: Progress) -> Iterator[Figure]:
    if (plot := OverlayPlot(project.soundings)).overlaid.drawn:
        yield Figure("", plot, QSize(720, 600))


def _polar_plots(project: Project, progress: Progress) -> Iterator[Figure]:
    drawn = [each for each in project.soundings if each.readings.is_azimuthal]
    all_findings = findings_of_each(("azimuthal",), drawn, progress)
    for sounding, findings in zip(drawn, all_findings, strict=True):
        yield Figure(sounding.name, PolarPlot(sounding, findings.azimuthal), QSize(720, 600))


def _maps(project: Project, progress: Progress) -> Iterator[Figure]:
    if (plot := map_plot(project)).placed.any():
        yield Figure("", plot, QSize(720, 560))


def _sections(project: Project, progress: Progress) -> Iterator[Figure]:
    profiles = [each for each in profiles_of(project) if each.members]
    keys = {key for profile in profiles for key in profile.members}
    fitted = [each for each in map(project.sounding, keys) if each.model]
    found = zip(fitted, findings_of_each(NEEDED, fitted, progress), strict=True)
    known = {each.key: Reliability.of(each, findings) for each, findings in found}
    for profile in profiles:
        if (plot := SectionPlot(profile_line(project, profile), known)).scale:
            yield Figure(profile.name, plot, QSize(900, 480))


def _pseudo_sections(project: Project, progress: Progress) -> Iterator[Figure]:
    for profile in profiles_of(project):
        if profile.members and (plot := PseudoSectionPlot(profile_line(project, profile))).scale:
            yield Figure(profile.name, plot, QSize(900, 400))


_MAKERS: dict[str, tuple[Callable[[Project, Progress], Iterator[Figure]], str]] = {
    "curve": (_curves, "readings or a model"),
    "curves": (_overlays, "readings or a model"),
    "polar": (_polar_plots, "readings along more than one azimuth"),
    "map": (_maps, "stations with positions"),
    "section": (_sections, "a line of stations with models"),
    "pseudo-section": (_pseudo_sections, "a line of stations with readings"),
}
FIGURE_NAMES = tuple(_MAKERS)
