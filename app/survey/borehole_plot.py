"""A borehole log beside the model, on one depth scale."""

from itertools import pairwise

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DOTTED, SOLID, Canvas
from stratohm.app.plots.plot import Plot
from stratohm.app.survey.colours import INK, ColourScale, ink_on, lithology_colours
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.model import Model
from stratohm.core.data.sounding import Borehole
from stratohm.core.interpretation.survey.borehole_ties import locked_boundary

# Across the plot, from 0 to 1.
LOG, MODEL = (0.13, 0.53), (0.6, 0.87)


class BoreholePlot(Plot):
    has_axes = False
    right_margin = 6.0
    y_axis = Axis(inverted=True)

    def __init__(self, borehole: Borehole | None = None, model: Model | None = None) -> None:
        self.borehole, self.model = borehole or Borehole("", ()), model
        ends = (end for each in self.borehole.intervals for end in (each.top, each.base))
        self.depths = sorted(set(ends) - {0})
        """Those of the log, to each of which a boundary can be locked."""

    def extent(self) -> Extent:
        hole = max(self.depths, default=0.0)
        deepest = float(self.model.depth.max(initial=0)) if self.model else 0.0
        # A shallow hole is not squeezed for the sake of a far deeper boundary.
        floor = 1.12 * max(hole, min(deepest, 2.5 * hole) if hole else deepest) or 10.0
        return Extent((0, 1), (-0.14 * floor, floor))

    def draw(self, canvas: Canvas) -> None:
        if not self.depths:
            canvas.message(self.tr("Type, paste or import a log to see it beside the model."))
            return
        colours = lithology_colours([self.borehole])
        self._heading(canvas, LOG, LENGTH.heading(self.tr("Log")))
        for each in self.borehole.intervals:
            colour = QColor(colours[each.lithology])
            self._block(canvas, LOG, (each.top, each.base), colour, each.lithology)
        self._depth_labels(canvas, LOG[0], self.depths, anchor=1)
        if self.model is not None:
            self._draw_model(canvas, self.model)

    def _draw_model(self, canvas: Canvas, model: Model) -> None:
        floor = canvas.mapping.extent.y[1]
        scale = ColourScale.covering(model.resistivity, "")
        self._heading(canvas, MODEL, RESISTIVITY.heading(self.tr("Model")))
        depths = [depth for depth in model.depth.tolist() if depth < floor]
        for span, layer in zip(pairwise([0.0, *depths, floor]), model.layers, strict=False):
            colour = scale.colour(layer.resistivity)
            self._block(canvas, MODEL, span, colour, RESISTIVITY.number(layer.resistivity))
        self._depth_labels(canvas, MODEL[1], depths, anchor=0)
        for depth in self.depths:
            locked = locked_boundary(model, depth) is not None
            look = (canvas.theme.computed, 3, SOLID) if locked else (canvas.theme.muted, 1, DOTTED)
            canvas.line([LOG[1], MODEL[0]], [depth, depth], *look)

    def _heading(self, canvas: Canvas, column: tuple[float, float], text: str) -> None:
        canvas.text(canvas.mapping.point(sum(column) / 2, 0), text, anchor=(0.5, 1))

    def _block(
        self,
        canvas: Canvas,
        column: tuple[float, float],
        span: tuple[float, float],
        colour: QColor,
        text: str,
    ) -> None:
        canvas.rectangle(column, span, colour)
        canvas.line([column[i] for i in (0, 1, 1, 0, 0)], [span[i] for i in (0, 0, 1, 1, 0)], INK)
        box = QRectF(*map(canvas.mapping.point, column, span))
        if box.height() >= canvas.metrics.height() - 2:
            text = canvas.metrics.elidedText(text, Qt.TextElideMode.ElideRight, box.width() - 4)
            canvas.text(box.center(), text, ink_on(colour))

    def _depth_labels(self, canvas: Canvas, x: float, depths: list[float], anchor: int) -> None:
        taken = canvas.frame.top()
        for depth in depths:
            point: QPointF = canvas.mapping.point(x, depth)
            if point.y() - canvas.metrics.height() / 2 >= taken - 3:
                text = LENGTH.number(depth)
                taken = canvas.text(point, text, canvas.theme.muted, (anchor, 0.5)).bottom()
