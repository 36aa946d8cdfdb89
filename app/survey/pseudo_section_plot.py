"""The apparent-resistivity pseudo-section, as filled contours."""

import numpy as np
from pyqtgraph.functions import arrayToQPath

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import Canvas
from stratohm.app.survey.colours import INK, ColourScale, level_colour
from stratohm.app.survey.line_plot import LinePlot
from stratohm.app.theme import translucent
from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.interpretation.survey.line import Line
from stratohm.core.interpretation.survey.pseudo_section import PseudoSection, pseudo_section

_HEADROOM = 0.22
_MOST_DOTS = 1500


class PseudoSectionPlot(LinePlot):
    def __init__(self, line: Line | None = None) -> None:
        super().__init__(line)
        self.hint = self.tr("The pseudo-section shows the readings of a profile's stations.")
        self.section = pseudo_section(line) if line else None
        if self.section is not None:
            self.y_axis = Axis(self.section.spacing_name, log=True, inverted=True, measure=LENGTH)
            scale = ColourScale.covering(self.section.rhoa, "ρa", measure=RESISTIVITY)
            self.colour_by(scale)
            self._contours = _filled_contours(self.section, scale)

    def extent(self) -> Extent:
        low, high = self.y_axis.span(self.section.spacing if self.section else [], 0, 0.1)
        return Extent(self.distance_span, (low - _HEADROOM * (high - low), high))

    def draw_section(self, canvas: Canvas, line: Line, scale: ColourScale) -> None:
        mapping = canvas.mapping
        for level, corners, joined in self._contours:
            x, y = mapping.pixel_x(corners[:, 0]), mapping.pixel_y(10 ** corners[:, 1])
            canvas.painter.fillPath(arrayToQPath(x, y, connect=joined), level_colour(level))
        if self.section and len(self.section.readings) <= _MOST_DOTS:
            distance, spacing = self.section.readings.T
            canvas.markers(distance, spacing, translucent(INK, 0.55), size=2.2)


def _filled_contours(section: PseudoSection, scale: ColourScale) -> list[tuple[int, Floats, Bools]]:
    """Each level's outlines, and which corners join the next.

    A level covers all that is as high or higher, so that no seams show between levels.
    """
    from contourpy import contour_generator

    values = np.ma.masked_invalid(np.log10(section.rhoa))
    contours = contour_generator(
        section.distance,
        np.log10(section.spacing),
        values,
        fill_type="ChunkCombinedOffset",
        corner_mask=False,
    )
    found = []
    for level, lowest in enumerate(scale.steps.tolist()):
        (corners,), (offsets,) = contours.filled(lowest, np.inf)  # type: ignore[misc]
        if corners is not None:
            joined = np.ones(len(corners), dtype=np.bool_)
            joined[np.asarray(offsets)[1:] - 1] = False
            found.append((level, np.asarray(corners, dtype=np.float64), joined))
    return found
