"""The first pages of the report: the title block, stations, map, sections and assumptions."""

import datetime
import math
from collections.abc import Iterator, Mapping
from functools import cache
from importlib.metadata import version

import numpy as np
from PySide6.QtCore import QRectF

from stratohm.app.report.figures import map_plot
from stratohm.app.report.pages import Pages
from stratohm.app.report.table import Column, add_table
from stratohm.app.report.typesetting import BODY, CAPTION, SMALL, TITLE, TextLine
from stratohm.app.report.wording import degrees, numbers, tr, verdict_word
from stratohm.app.survey.pseudo_section_plot import PseudoSectionPlot
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.app.theme import LIGHT
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Origin, Quantity
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.findings import Findings
from stratohm.core.interpretation.survey.coordinates import known_system
from stratohm.core.interpretation.survey.line import profile_line, profiles_of
from stratohm.core.interpretation.survey.quantities import Kind, MapQuantity, strike
from stratohm.core.interpretation.survey.reliability import Reliability
from stratohm.core.interpretation.survey.section import has_thin_cover
from stratohm.core.interpretation.survey.station_edits import field_text

_LABEL_WIDTH = 140
_MAP_HEIGHT, _ASSUMPTIONS_HEIGHT = 400, 300
# By the number of plots, so that a profile takes one page.
_SECTION_HEIGHTS = {2: (250, 380), 3: (195, 290, 260)}


@cache
def program_name() -> str:
    return f"Stratohm {version('stratohm')}"


def report_title(project: Project) -> str:
    return project.title.strip() or tr("Resistivity survey")


def survey_pages(
    project: Project,
    findings: Mapping[int, Findings],
    reliabilities: Mapping[int, Reliability],
    page_of: Mapping[int, int],
    body: QRectF,
) -> Pages:
    """`findings`, `reliabilities` and the number of each sounding's page are by its key."""
    pages = Pages(body)
    _add_title_block(pages, project)
    _add_map(pages, project)
    pages.heading(tr("Stations"), keep=90)
    _add_stations(pages, project, findings, reliabilities, page_of)
    # Each profile takes a page, so the assumptions go first where there is room for them.
    if early := pages.room > _ASSUMPTIONS_HEIGHT:
        _add_assumptions(pages, project)
    for profile in profiles_of(project):
        _add_profile(pages, project, profile, reliabilities)
    if not early:
        _add_assumptions(pages, project)
    return pages


def _add_title_block(pages: Pages, project: Project) -> None:
    pages.text(report_title(project), TITLE, after=6)
    pages.rule(thickness=2.5)
    system = known_system(project.coordinate_system)
    for label, value in {
        tr("Client"): project.client,
        tr("Author"): project.author,
        tr("Report date"): datetime.date.today().isoformat(),
        tr("Survey"): tr("DC resistivity soundings: {}").format(len(project.soundings)),
        tr("Coordinate system"): f"{system.name} ({system.code})"
        if system
        else project.coordinate_system,
        tr("Program"): program_name(),
    }.items():
        if value.strip():
            pages.need(BODY.line_height)
            pages.add(TextLine(label, pages.body.left(), pages.y + 1, CAPTION))
            pages.text(value, after=2, indent=_LABEL_WIDTH)
    pages.y += 4
    pages.rule(LIGHT.grid, 0.8, after=0)


def _add_map(pages: Pages, project: Project) -> None:
    plot = map_plot(project)
    if not plot.placed.any():
        return
    pages.heading(tr("Map"), keep=_MAP_HEIGHT + 30)
    pages.plots(_MAP_HEIGHT, (plot, 1))
    caption = tr("The stations at equal scale, with north up.")
    if project.profiles:
        names = ", ".join(profile.name for profile in project.profiles[:8])
        caption += " " + tr("Lines join the stations of each profile: {}.").format(names)
    if missing := [project.soundings[row] for row in np.flatnonzero(~plot.placed)]:
        caption += " " + str(Message("map.not_shown", names=names_of(missing)))
    pages.text(caption, CAPTION)


def _add_stations(
    pages: Pages,
    project: Project,
    findings: Mapping[int, Findings],
    reliabilities: Mapping[int, Reliability],
    page_of: Mapping[int, int],
) -> None:
    deepest = [_deepest(each, reliabilities[each.key].ranges) for each in project.soundings]
    add_table(pages, _station_columns(project, findings, deepest, page_of))
    notes = list(dict.fromkeys(str(note) for each in deepest for note in each.footnotes({})))
    if any(each.azimuthal and each.azimuthal.finding == "direction" for each in findings.values()):
        notes.append(tr("A direction in brackets is steady, but may be lateral change: no strike."))
    if notes:
        pages.text("   ".join(notes), CAPTION)


def _deepest(sounding: Sounding, ranges: ValueRanges) -> ValueRanges:
    """Those of the top of the last layer alone, as boundary 0, if that depth is listed."""
    last = len(sounding.model.depth) - 1 if sounding.model else -1
    found = ranges.of(last, Quantity.DEPTH)
    if found is None or math.isnan(MapQuantity().value(sounding)):
        return ValueRanges()
    return ValueRanges({(0, Quantity.DEPTH): found}, ranges.probability[last:])


def _finding(sounding: Sounding, findings: Findings) -> str:
    """The model's strike; or else what its azimuthal survey found in place of one."""
    if (text := degrees(strike(sounding.model), 180)) or not (found := findings.azimuthal):
        return text
    if found.direction is None:
        return tr("none")
    return "" if found.significant else f"({degrees(found.direction, 180)})"


def _station_columns(
    project: Project,
    findings: Mapping[int, Findings],
    deepest: list[ValueRanges],
    page_of: Mapping[int, int],
) -> list[Column]:
    soundings = project.soundings
    appraisals = [findings[each.key].appraisal for each in soundings]
    misfits = map(MapQuantity(Kind.MISFIT).value, soundings)
    places = {"easting": tr("Easting"), "northing": tr("Northing"), "elevation": tr("Elev.\n(m)")}
    return [
        Column(tr("Station"), [each.name for each in soundings], is_text=True),
        *(
            Column(title, [field_text(each, f) for each in soundings])
            for f, title in places.items()
        ),
        Column(
            tr("Layers"), [str(len(each.model.layers)) if each.model else "" for each in soundings]
        ),
        Column(tr("Last layer\nfrom (m)"), numbers(map(MapQuantity().value, soundings))),
        Column(tr("90 %\nrange"), [each.text(0, Quantity.DEPTH) for each in deepest]),
        Column(tr("Exists"), [each.probability_text(0) for each in deepest]),
        Column(tr("Strike\n(°)"), [_finding(each, findings[each.key]) for each in soundings]),
        Column(tr("RMS\n(%)"), ["" if math.isnan(rms) else f"{rms:.1f}" for rms in misfits]),
        Column(tr("Verdict"), [verdict_word(each.verdict) if each else "" for each in appraisals]),
        Column(tr("Page"), [str(page_of[each.key]) for each in soundings]),
    ]


def _add_profile(
    pages: Pages, project: Project, profile: Profile, reliabilities: Mapping[int, Reliability]
) -> None:
    if not profile.members:
        return
    line = profile_line(project, profile)
    pseudo_caption = tr(
        "Pseudo-section: the apparent resistivity as measured, with a dot at each reading. The "
        "spacing is not a depth."
    )
    section_caption = tr(
        "Geoelectric section, with resistivities in Ω·m. Boundaries are dotted where they are not "
        "met again at the next station. Bars are 90 % ranges from each station's own readings. "
        "Colours fade below the depth of investigation."
    )
    plots = [
        (PseudoSectionPlot(line), pseudo_caption),
        (SectionPlot(line, reliabilities), section_caption),
    ]
    if has_thin_cover(line):
        log_caption = tr("The same section against logarithmic depth, which shows the top layers.")
        plots.append((SectionPlot(line, reliabilities, log_depth=True), log_caption))
    heights = _SECTION_HEIGHTS[len(plots)]
    figures = [(*plot, height) for plot, height in zip(plots, heights, strict=True)]
    if not (figures := [figure for figure in figures if figure[0].scale is not None]):
        return
    pages.heading(tr("Profile: {}").format(profile.name), keep=sum(h + 45 for _, _, h in figures))
    notes = list(map(str, line.notes))
    if not project.profiles:
        notes.insert(0, tr("No profile was defined, so all stations are shown as one line."))
    if notes:
        pages.text(" ".join(notes), SMALL)
    for plot, caption, height in figures:
        pages.need(height + 2 * CAPTION.line_height)
        pages.plots(height, (plot, 1))
        pages.text(caption, CAPTION, after=8)


def _add_assumptions(pages: Pages, project: Project) -> None:
    pages.heading(tr("Method and assumptions"), keep=120)
    pages.bullets(_assumptions(project), SMALL)


def _assumptions(project: Project) -> Iterator[str]:
    yield tr(
        "The ground under each station is taken to be level, uniform layers that reach well beyond "
        "the electrodes. Slopes, faults and nearby pipes or fences are not modelled. Depths are "
        "below the ground at the station."
    )
    yield tr(
        "The misfit is the root mean square of ln(observed / computed), in percent, over the "
        "readings in use. The verdict is on the fit to the readings, not on the geology."
    )
    yield tr(
        "Many different earths fit the same readings. The probable ground is a sample of them, "
        "with any number of layers and under any locks. It allows for errors that wander along the "
        "curve, as they do over uneven ground, and leaves suspect readings out. The shaded band on "
        "each curve holds 90 % of those earths at each depth."
    )
    yield tr(
        "Every range beside a layer or a depth is a 90 % range from the probable ground: "
        "the true value should lie outside it about one time in ten. “Exists” is the share of the "
        "earths that have that boundary. A thin layer may be missed altogether."
    )
    yield tr(
        "Layers are isotropic unless a strike is given. Level bedding cannot be detected from the "
        "surface, and makes depths come out too great. Lithologies are the interpreter's: "
        "resistivity alone does not identify a rock, or prove water."
    )
    if profiles_of(project):
        yield tr(
            "A section joins one-dimensional models by straight lines; nothing was measured "
            "between the stations."
        )
    if any(each.model and each.model.origin is Origin.LATERAL for each in project.soundings):
        yield tr(
            "Stations that were fitted together are assumed to change little from one to the next, "
            "unless the readings demand a step. Their ranges take no credit for that assumption."
        )
    if any(each.readings.is_azimuthal for each in project.soundings):
        yield tr(
            "An azimuthal survey gives one of three findings: a strike; a steady direction that "
            "its lines cannot tell from lateral change; or none. A strike is from a layered "
            "anisotropic fit, from 0° to 180° clockwise from true north, and so are the ranges "
            "that go with it. Dip cannot be found from these readings, so λ holds only for the dip "
            "that is stated."
        )
