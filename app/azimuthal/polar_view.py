"""The polar plot on screen: choose spacings, pick readings, and drag the strike."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QMenu, QWidget

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.azimuthal.traces import AZIMUTHS, Radius, Trace, spacings_of
from stratohm.app.document import Document
from stratohm.app.dragging import ValueDrag
from stratohm.app.plots.canvas import Canvas, pen
from stratohm.app.plots.plot import Plot
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.theme import translucent
from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.model import Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.findings import ellipse_message
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult

_REACH = 6  # pixels
_HUB = 0.15  # the share of the radius within which the mouse gives no direction
_NOTHING = Sounding("")


class StrikeDrag:
    """Either end of the line can be held. The direction of dip turns with it and never flips."""

    def __init__(self, drag: ValueDrag, strike: float) -> None:
        self._drag, self._strike = drag, strike

    def move(self, x: float, y: float, plain: bool) -> None:
        if math.hypot(x, y) > _HUB / 2:
            self._strike += axis_difference(math.degrees(math.atan2(x, y)), self._strike)
            self._drag.hold_at(round(self._strike, 1) % 360, plain)

    def finish(self) -> None:
        self._drag.finish()

    def cancel(self) -> None:
        self._drag.cancel()


class PolarView(PlotView[PolarPlot]):
    chosen = Signal()
    """Other spacings are shown."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(PolarPlot(_NOTHING), parent)
        self._document = document
        self._result: AzimuthalResult | None = None
        self._radius = Radius.RESISTIVITY
        self._chosen: frozenset[float] = frozenset()
        self.setAccessibleName(self.tr("Polar plot"))
        document.rows_selected.connect(self.viewport().update)
        document.current_changed.connect(self.show_all)

    def show_result(self, result: AzimuthalResult | None) -> None:
        """Redraw the current sounding, with this interpretation of it."""
        self._result = result
        self.set_plot(self._plot_of(self._document.current or _NOTHING))

    def show_radius(self, radius: Radius) -> None:
        self._radius = radius
        self.show_result(self._result)

    def choose(self, spacings: frozenset[float]) -> None:
        """Show these spacings; with none, a few."""
        self._chosen = spacings
        self.show_result(self._result)
        self.chosen.emit()

    @property
    def spacings(self) -> frozenset[float]:
        """Those that are shown."""
        return frozenset(trace.spacing for trace in self.plot.traces)

    def pick(self, spacing: float, adding: bool) -> None:
        """Show it alone, or the usual few if it was alone; with `adding`, add it or drop it."""
        one = frozenset({spacing})
        self.choose(self.spacings ^ one if adding or self._chosen == one else one)
        for trace in self.plot.traces:
            if trace.spacing == spacing and trace.ellipse:
                array = self.plot.sounding.readings.array
                self._document.announced.emit(str(ellipse_message(trace.ellipse, array)))

    def step(self, by: int) -> None:
        """To the next spacing alone. Of several, forwards starts at the shortest."""
        if spacings := spacings_of(self.plot.sounding):
            alone = (
                [spacings.index(each) for each in self.spacings] if len(self.spacings) == 1 else []
            )
            spacing = spacings[(alone[0] + by if alone else min(by, 0)) % len(spacings)]
            self._chosen = frozenset()
            self.pick(spacing, adding=False)

    def fill_spacings(self, menu: QMenu) -> None:
        spacings, shown = spacings_of(self.plot.sounding), self.spacings
        menu.clear()
        menu.addAction(self.tr("A Few"), lambda: self.choose(frozenset()))
        menu.addAction(self.tr("All"), lambda: self.choose(frozenset(spacings)))
        menu.addSeparator()
        for spacing in spacings:
            action = menu.addAction(LENGTH.text(spacing))
            action.setCheckable(True)
            action.setChecked(spacing in shown)
            action.triggered.connect(lambda _=False, spacing=spacing: self.pick(spacing, True))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and not self._document.is_dragging:
            self.step(1 if event.key() == Qt.Key.Key_Right else -1)
        else:
            super().keyPressEvent(event)

    def show_all(self) -> None:
        self.choose(frozenset())
        super().show_all()

    def handle_at(self, point: QPointF) -> Handle | None:
        plot, model = self.plot, self.plot.sounding.model
        if plot.strike is None or plot.strike_layer is None or model is None or not plot.traces:
            return None
        compass = plot.compass(self.mapping)
        offset, axis = point - compass.centre, compass.pixel(plot.strike, 1) - compass.centre
        along = abs(QPointF.dotProduct(offset, axis))
        aside = abs(offset.x() * axis.y() - offset.y() * axis.x())
        if aside > _REACH or not _HUB * compass.rim < along < compass.rim + _REACH:
            return None
        if model.layers[plot.strike_layer].constraint(Quantity.STRIKE).locked:
            return Handle(Quantity.STRIKE, Qt.CursorShape.ForbiddenCursor, None)
        layer, strike = plot.strike_layer, plot.strike

        def begin() -> StrikeDrag:
            drag = ValueDrag(self._document, plot.sounding, model, layer, Quantity.STRIKE)
            return StrikeDrag(drag, strike)

        return Handle(Quantity.STRIKE, Qt.CursorShape.OpenHandCursor, begin)

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        adding = bool(modifiers & Qt.KeyboardModifier.ControlModifier)
        if (row := self._row_at(point)) is not None:
            selected = self._document.selected_rows
            self._document.select_rows(selected ^ {row} if adding else {row})
        elif trace := self._trace_at(point):
            self.pick(trace.spacing, adding)
        else:
            self.choose(frozenset())

    def draw_overlay(self, canvas: Canvas) -> None:
        plot, selected = self.plot, list(self._document.selected_rows)
        compass = plot.compass(canvas.mapping)
        if self.hovered and self.hovered.begin and plot.strike is not None:
            ends = (compass.pixel(plot.strike, side * compass.rim) for side in (1, -1))
            canvas.painter.setPen(pen(translucent(canvas.theme.computed, 0.3), 7))
            canvas.painter.drawLine(QLineF(*ends))
        if selected and plot.sounding.readings.is_azimuthal and plot.traces:
            rows, x, y = self._readings(plot.traces)
            marked = np.isin(rows, selected)
            canvas.markers(x[marked], y[marked], canvas.theme.highlight, size=11, hollow=True)

    def extend_menu(self, menu: QMenu, point: QPointF) -> None:
        self.fill_spacings(menu.addMenu(self.tr("Spacings")))

    def exported_plot(self) -> Plot:
        plot = self._plot_of(self.plot.sounding)
        plot.title = plot.sounding.name
        return plot

    def _plot_of(self, sounding: Sounding) -> PolarPlot:
        layer = self._document.current_layer
        return PolarPlot(sounding, self._result, self._radius, self._chosen, layer)

    def _readings(self, traces: list[Trace]) -> tuple[Ints, Floats, Floats]:
        """The row, and the place on the plot, of each reading of these spacings."""
        rows, azimuth, observed = (
            np.concatenate(part)
            for part in zip(*((t.rows, t.azimuth, t.observed) for t in traces), strict=True)
        )
        return rows, *self.plot.compass(self.mapping).place(azimuth, observed)

    def _row_at(self, point: QPointF) -> int | None:
        if not self.plot.traces or not self.mapping.frame.contains(point):
            return None
        rows, x, y = self._readings(self.plot.traces)
        nearest = self.mapping.nearest(point, x, y, _REACH - 1)
        return None if nearest is None else int(rows[nearest])

    def _trace_at(self, point: QPointF) -> Trace | None:
        plot = self.plot
        curves = [(t, c) for t in plot.traces for c in (t.fitted, t.response) if c is not None]
        azimuth = math.degrees(math.atan2(*self.mapping.values_at(point))) % 360
        radii = [
            abs(np.interp(azimuth, AZIMUTHS, np.broadcast_to(curve, AZIMUTHS.shape)))
            for _, curve in curves
        ]
        x, y = plot.compass(self.mapping).place(azimuth, radii)
        nearest = self.mapping.nearest(point, x, y, _REACH)
        return None if nearest is None else curves[nearest][0]
