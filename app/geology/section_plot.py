"""The geological section: the units along a line, pinching out between the stations."""

from collections.abc import Mapping, Sequence

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainterPath

from stratohm.app.geology.look import bed_colour, unit_keys
from stratohm.app.plots.canvas import DASHED, SOLID, Canvas, Key
from stratohm.app.plots.patterns import draw_pattern
from stratohm.app.survey.colours import INK, ColourScale
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.app.theme import Theme
from stratohm.core.data.geology import Geology, Pattern
from stratohm.core.interpretation.geology.column import Bed, Column
from stratohm.core.interpretation.geology.section import meeting_of_units
from stratohm.core.interpretation.geology.units import unit_for
from stratohm.core.interpretation.survey.line import Line
from stratohm.core.interpretation.survey.reliability import Reliability
from stratohm.core.interpretation.survey.section import Panel, depth_to_show, section_panels


class GeologyPlot(SectionPlot):
    """`columns` are by sounding key, and there is one for each station with a model."""

    def __init__(
        self,
        line: Line,
        geology: Geology,
        columns: Mapping[int, Column],
        reliabilities: Mapping[int, Reliability] | None = None,
        log_depth: bool = False,
    ) -> None:
        super().__init__(line, reliabilities, None, log_depth)
        assert self.line
        self._columns = {at: columns[s.key] for at, s in enumerate(line.stations) if s.model}
        floor = 1.5 * (depth_to_show(line) + float(np.ptp(line.elevation)))
        self.panels = section_panels(
            self.line, lambda at: meeting_of_units(self._columns[at], self._columns[at + 1], floor)
        )
        self.right_margin = SectionPlot.right_margin
        for name in self._lithologies:
            if unit := unit_for(name, geology.units):
                self._lithologies[name] = unit.colour

    def legend(self, theme: Theme) -> Sequence[Key]:
        units = unit_keys(self._columns.values())
        names = {bed.unit.name[:28] for each in self._columns.values() for bed in each.beds}
        return [*units, *(key for key in super().legend(theme) if key.text not in names)]

    def draw_margins(self, canvas: Canvas) -> None:
        """It has no colour bar."""

    def _fill(self, canvas: Canvas, panels: Sequence[Panel], scale: ColourScale) -> None:
        bodies: dict[tuple[int, Pattern], QPainterPath] = {}
        painter, frame = canvas.painter, canvas.frame
        for panel, layer, outline in self.outlines(canvas, panels):
            bed = self._bed(panel, layer)
            body = bodies.setdefault((bed_colour(bed).rgb(), bed.unit.pattern), QPainterPath())
            body.setFillRule(Qt.FillRule.WindingFill)
            body.addPolygon(outline)
            body.closeSubpath()
        for (colour, pattern), body in bodies.items():
            painter.fillPath(body, QColor(colour))
            painter.save()
            painter.setClipPath(body, Qt.ClipOperation.IntersectClip)
            draw_pattern(painter, pattern, frame)
            painter.restore()

    def _draw_boundaries(self, canvas: Canvas, panels: Sequence[Panel]) -> None:
        """Between units only. One that rests on a proposal or on the neighbours is dashed."""
        for panel in panels:
            for index, levels in enumerate(self.on_axis(panel.levels[1:])):
                above, below = self._bed(panel, index), self._bed(panel, index + 1)
                if above.unit != below.unit:
                    is_sure = not (above.proposed or below.proposed or index in panel.borrowed)
                    canvas.line(panel.distance, levels, INK, 1.2, SOLID if is_sure else DASHED)

    def _colour_at(self, panel: Panel, layer: int, scale: ColourScale) -> QColor:
        return bed_colour(self._bed(panel, layer))

    def _bed(self, panel: Panel, layer: int) -> Bed:
        return self._columns[panel.station].beds[layer]
