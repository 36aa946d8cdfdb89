"""The soil at each Wenner sounding, for earthing and corrosion engineers."""

from collections.abc import Iterator

from stratohm.app.report.content import (
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Table,
    bullets,
    joined,
    under,
)
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import tr
from stratohm.app.soil.soil_plot import SoilPlot
from stratohm.app.soil.tables import slice_table, two_layer_sentences

_MOST_SUMMARISED = 3


def _summary(survey: Survey) -> Iterator[Block]:
    for key, study in survey.soils.items() if len(survey.soils) <= _MOST_SUMMARISED else ():
        verdict = study.warnings(survey.project.report.soil_depth)[: bool(study.objections)]
        if said := [*two_layer_sentences(study)[:1], *verdict]:
            yield from joined([f"{survey.project.sounding(key).name}:", *said])


def _chapter(survey: Survey) -> Iterator[Block]:
    yield from under(Heading(tr("Soil for earthing and corrosion")), _sites(survey))


def _sites(survey: Survey) -> Iterator[Block]:
    if survey.soils:
        yield Paragraph(
            tr(
                "The directions at each site were averaged, and fitted with the two layers that "
                "earthing design takes as its input (IEEE Std 80). Barnes layers are a convention "
                "that takes each spacing as a depth, so the fitted layers stand beside them. The "
                "design of the earth electrode is not part of this report."
            )
        )
    depth = survey.project.report.soil_depth
    for key, study in survey.soils.items():
        name = survey.project.sounding(key).name
        yield Heading(name, 2)
        yield from joined([*two_layer_sentences(study), *study.findings(depth)])
        yield from bullets(study.warnings(depth))
        caption = tr("The readings at {station}, and the two-layer soil.").format(station=name)
        yield Figure.of(caption, SoilPlot(study), 0.55)
        columns = [Column(title, cells) for title, cells in slice_table(study).items()]
        yield Table(tr("The soil at {station}, slice by slice.").format(station=name), columns)


TOPIC = Topic(summary=_summary, chapters=_chapter)
