"""Contoured maps, where the stations cover an area."""

from collections.abc import Iterator

from stratohm.app.maps.map_plot import MapPlot
from stratohm.app.report.content import Block, Figure, Heading, Paragraph, under
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import tr
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity

_GEOLOGICAL = (
    Kind.BEDROCK_DEPTH,
    Kind.BEDROCK_ELEVATION,
    Kind.AQUIFER_THICKNESS,
    Kind.AQUIFER_RESISTIVITY,
    Kind.PROTECTION,
    Kind.TRANSMISSIVITY,
)


def _maps(survey: Survey) -> Iterator[Block]:
    kinds = _GEOLOGICAL if survey.project.geology.setting else (Kind.DEPTH, Kind.RESISTIVITY)
    figures = []
    for quantity in map(MapQuantity, (*kinds, Kind.CHARGEABILITY)):
        plot = MapPlot(survey.project, quantity, survey.assessment.mapped(quantity), contoured=True)
        if plot.surface:
            figures.append(Figure.of(f"{quantity.term}.", plot, 0.6))
    words = tr("The maps are interpolated between the stations, and left blank away from them.")
    yield from under(Heading(tr("Maps"), 2), [Paragraph(words), *figures] if figures else [])


TOPIC = Topic(maps=_maps)
