"""The sections on screen: a click chooses a station, and a boundary can be dragged."""

from dataclasses import dataclass
from functools import partial
from typing import TypeVar

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtWidgets import QMenu

from stratohm.app.document import Document
from stratohm.app.dragging import ValueDrag
from stratohm.app.plots.canvas import Canvas, Mapping
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.line_plot import LinePlot, name_rows
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.app.theme import translucent
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Quantity
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.survey.section import Panel

Shown = TypeVar("Shown", bound=LinePlot)

_REACH = 5  # pixels
_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier


class LineView(PlotView[Shown]):
    """With Ctrl or Shift a click adds a station to the picks, or takes it away."""

    def __init__(self, plot: Shown, document: Document, selection: Selection) -> None:
        super().__init__(plot)
        self._document, self._selection = document, selection
        ShownOnly(self, self.viewport().update, document.current_changed, selection.picks_changed)

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        index = self.plot.station_at(self.mapping.values_at(point)[0])
        if self.plot.line and index is not None:
            self._selection.choose(self.plot.line.stations[index].key, bool(modifiers & _ADDING))

    def draw_overlay(self, canvas: Canvas) -> None:
        line, current = self.plot.line, self._document.current
        if line is None or current is None or self.plot.scale is None:
            return
        picked = {each.key for each in self._selection.picked}
        for index, station in enumerate(line.stations):
            if station.key not in picked:
                continue
            left, right = canvas.mapping.pixel_x(line.edges[index : index + 2]).tolist()
            box = QRectF(canvas.frame)
            box.setHeight(name_rows(canvas) * canvas.metrics.height())
            box.setLeft(left)
            box.setRight(max(right, left + 3))
            colour = canvas.theme.highlight if station.key == current.key else canvas.theme.model
            canvas.painter.fillRect(box, translucent(colour, 0.35))


class SectionView(LineView[SectionPlot]):
    log_depth_chosen = Signal(bool)

    def extend_menu(self, menu: QMenu, point: QPointF) -> None:
        action = menu.addAction(self.tr("Logarithmic Depth"))
        action.setCheckable(True)
        action.setChecked(self.plot.y_axis.log)
        action.toggled.connect(self.log_depth_chosen)

    def handle_at(self, point: QPointF) -> Handle | None:
        distance = self.mapping.values_at(point)[0]
        panel = self._panel(self.plot.station_at(distance))
        if panel is None or len(panel.levels) == 1:
            return None
        pixels = self.mapping.pixel_y(self.plot.on_axis(panel.levels[1:]))
        heights = np.array([np.interp(distance, panel.distance, each) for each in pixels])
        apart = np.abs(heights - point.y())
        boundary = int(apart.argmin())
        if apart[boundary] > _REACH:
            return None
        identity = (panel.station, boundary)
        if panel.model.layers[boundary].constraint(Quantity.DEPTH).locked:
            return Handle(identity, Qt.CursorShape.ForbiddenCursor, None)
        # A sloping boundary moves by as much as the mouse does, wherever it was taken hold of.
        offset = float(pixels[boundary, 1] - heights[boundary])
        begin = partial(self._begin, panel, boundary, offset)
        return Handle(identity, Qt.CursorShape.SizeVerCursor, begin)

    def draw_overlay(self, canvas: Canvas) -> None:
        super().draw_overlay(canvas)
        identity = self.hovered.identity if self.hovered else None
        if not isinstance(identity, tuple):
            return
        panel, boundary = self._panel(identity[0]), identity[1]
        if panel is None or boundary >= len(panel.model.depth):
            return
        levels = self.plot.on_axis(panel.levels[boundary + 1])
        canvas.line(panel.distance, levels, canvas.theme.highlight, 3)
        locked = panel.model.layers[boundary].constraint(Quantity.DEPTH).locked
        text = self.tr("{depth:length}, locked") if locked else self.tr("{depth:length} deep")
        above = canvas.mapping.point(panel.distance[1], levels[1]) - QPointF(0, 8)
        text, line = worded(text, depth=float(panel.model.depth[boundary])), self.plot.line
        ranges = self.plot.ranges_of(panel)
        if boundary in panel.borrowed:
            text += self.tr(", borrowed")
        elif chance := ranges.probability_text(boundary):
            text += self.tr(" ({}; exists: {})").format(
                ranges.text(boundary, Quantity.DEPTH), chance
            )
        if line and (readings := line.stations[panel.station].readings).used.any():
            text = worded(
                self.tr("{name}, RMS {rms:percent.1f}"),
                name=text,
                rms=misfit(panel.model, readings),
            )
        canvas.text(above, text, anchor=(0.5, 1), backed=True)

    def _panel(self, station: int | None) -> Panel | None:
        return next((each for each in self.plot.panels if each.station == station), None)

    def _begin(self, panel: Panel, boundary: int, offset: float) -> "_BoundaryDrag":
        assert self.plot.line is not None
        sounding = self.plot.line.stations[panel.station]
        self._document.select_sounding(sounding.key)
        drag = ValueDrag(self._document, sounding, panel.model, boundary, Quantity.DEPTH)
        return _BoundaryDrag(drag, self.plot, self.mapping, panel.levels[0, 1], offset)


@dataclass(frozen=True)
class _BoundaryDrag:
    drag: ValueDrag
    plot: SectionPlot
    mapping: Mapping
    ground: float
    offset: float
    """From the mouse down to the boundary under its station, in pixels."""

    def move(self, x: float, y: float, plain: bool) -> None:
        _, y = self.mapping.values_at(self.mapping.point(x, y) + QPointF(0, self.offset))
        depth = float(self.ground - self.plot.on_axis(np.array(y)))
        self.drag.hold_at(max(depth, 100 * LENGTH_RANGE[0]), plain)

    def finish(self) -> None:
        self.drag.finish()

    def cancel(self) -> None:
        self.drag.cancel()
