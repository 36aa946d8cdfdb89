"""The sections along each profile."""

from collections.abc import Iterator

from stratohm.app.geology.section_plot import GeologyPlot
from stratohm.app.report.content import Block, Figure, Heading, bullets, under
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import tr
from stratohm.app.survey.chargeability_section import ChargeabilitySection, common_unit
from stratohm.app.survey.line_plot import LinePlot
from stratohm.app.survey.pseudo_section_plot import PseudoSectionPlot
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.core.data.project import Profile
from stratohm.core.interpretation.survey.line import Line, profile_line, profiles_of
from stratohm.core.interpretation.survey.section import has_thin_cover


def _lines(survey: Survey) -> Iterator[tuple[Profile, Line]]:
    project = survey.project
    for profile in profiles_of(project):
        if len(profile.members) > 1:
            yield profile, profile_line(project, profile)


def _sections(survey: Survey) -> Iterator[Block]:
    for profile, line in _lines(survey):
        yield from under(Heading(profile.name, 2), _figures(survey, profile, line))


def _figures(survey: Survey, profile: Profile, line: Line) -> Iterator[Figure]:
    layered = tr(
        "Resistivity section along {profile}. Boundaries are dotted where they are not met again "
        "at the next station. Bars are 90 % ranges, and colours fade below the depth to which the "
        "readings see."
    )
    shallow = tr(
        "The section along {profile} against logarithmic depth, which shows the top layers."
    )
    measured = tr(
        "The apparent resistivity as measured along {profile}, with a dot at each reading. The "
        "spacing is not a depth."
    )
    plots: list[tuple[LinePlot, str]] = [(SectionPlot(line, survey.reliabilities), layered)]
    if columns := survey.assessment.columns:
        geological = tr(
            "Geological section along {profile}. Figures are resistivities, and bars are 90 % "
            "ranges. Dashed boundaries are not confirmed."
        )
        plot = GeologyPlot(line, survey.project.geology, columns, survey.reliabilities)
        plots.insert(0, (plot, geological))
    if common_unit(line):
        charged = tr("The chargeability of the same layers along {profile}.")
        plots.append((ChargeabilitySection(line, survey.reliabilities), charged))
    if has_thin_cover(line):
        plots.append((SectionPlot(line, survey.reliabilities, log_depth=True), shallow))
    plots.append((PseudoSectionPlot(line), measured))
    notes = list(map(str, line.notes))
    for shown, caption in plots:
        if shown.scale is not None:
            yield Figure.of(
                " ".join([caption.format(profile=profile.name), *notes]), shown, 0.55, True
            )
            notes = []


def _limits(survey: Survey) -> Iterator[Block]:
    if survey.interpreted and any(_lines(survey)):
        words = tr(
            "A section joins the stations by straight lines; nothing was measured between them."
        )
        yield from bullets([words])


TOPIC = Topic(sections=_sections, limits=_limits)
