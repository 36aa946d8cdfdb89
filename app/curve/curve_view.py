"""The curve on screen, where readings are picked and the model is dragged."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QPointF, QSettings, Qt
from PySide6.QtGui import QAction, QHideEvent, QKeyEvent, QMouseEvent, QShowEvent
from PySide6.QtWidgets import QMenu

from stratohm.app.analysis import Analysis
from stratohm.app.curve.chargeability_strip import ChargeabilityStrip
from stratohm.app.curve.curve_plot import DEFAULT_SHOWN, CurvePlot, Overlay
from stratohm.app.curve.depth_question import DepthQuestion, LevelDrag
from stratohm.app.curve.handles import (
    LayerPart,
    ReadingPoint,
    SegmentCurve,
    draw_highlight,
    handle_at,
    layer_handle,
    row_at,
    segment_at,
)
from stratohm.app.curve.shaping import Shaping
from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.plots.canvas import Canvas, Mapping
from stratohm.app.plots.plot import Plot
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.soundings.comparison import Comparison
from stratohm.app.widgets.actions import make_toggle
from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import layer_at
from stratohm.core.data.reading_edits import toggled
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.value_ranges import depth_to_messages
from stratohm.core.interpretation.findings import Findings

_SETTING = "view/overlays"
_LEVEL_REACH = 4  # pixels
_DELETE = (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)


class CurveView(PlotView[CurvePlot]):
    def __init__(
        self, document: Document, analysis: Analysis, fit: FitActions, comparison: Comparison
    ) -> None:
        super().__init__(CurvePlot(Sounding("")))
        self._document, self._analysis, self._comparison = document, analysis, comparison
        self.overlays = self._make_overlay_actions()
        self.question = DepthQuestion(self)
        self.question.changed.connect(self._refresh)
        self.question.changed.connect(self._state_answer)
        self.question.asked.connect(self._state_answer)
        self.shaping = Shaping(self, document, fit)
        self.shaping.joined.connect(self._show_joined)
        self._pointer = QPointF(-1, -1)
        self.setAccessibleName(self.tr("Sounding curve"))
        document.sounding_changed.connect(self._refresh)
        document.current_changed.connect(self.show_all)
        document.rows_selected.connect(self._repaint)
        analysis.changed.connect(self._refresh)
        document.project_changed.connect(self._follow_geology)
        comparison.changed.connect(self._follow_comparison)

    def handle_at(self, point: QPointF) -> Handle | None:
        handle = handle_at(self._document, self.plot, self.mapping, point)
        if handle or not self.plot.answer:
            return handle
        if abs(self.mapping.pixel_y(self.plot.level) - point.y()) > _LEVEL_REACH:
            return None
        return Handle(self.question, Qt.CursorShape.SizeVerCursor, lambda: LevelDrag(self.question))

    def handle_in_strip(self, strip: Plot, mapping: Mapping, point: QPointF) -> Handle | None:
        if not (isinstance(strip, ChargeabilityStrip) and strip.model):
            return None
        sounding = self.plot.sounding
        handle = layer_handle(self._document, sounding, Quantity.CHARGEABILITY, mapping, point)
        return handle and replace(handle, mapping=mapping)

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        row, part = self._row_at(point), self.hovered and self.hovered.identity
        rows = frozenset(() if row is None else {row})
        with_control = modifiers & Qt.KeyboardModifier.ControlModifier
        if row is None and isinstance(part, LayerPart):
            if not with_control:
                self._document.select_layer(part.layer)
            elif part.quantity is Quantity.DEPTH:
                self.shaping.remove_boundary(part.layer)
            else:
                self.shaping.split(self._depth_at(point))
        elif with_control:
            self._document.select_rows(self._document.selected_rows ^ rows)
        else:
            self._document.select_rows(rows)

    def double_clicked(self, point: QPointF) -> None:
        row, handle = self._row_at(point), self.handle_under(point)
        if row is not None:
            self._toggle_rows([row])
        elif handle and isinstance(handle.identity, LayerPart):
            self._toggle_lock(handle.identity)
        elif handle and handle.identity is self.question:
            self.question.set_level(None)
        else:
            self.show_all()

    def extend_menu(self, menu: QMenu, point: QPointF) -> None:
        row, handle = self._row_at(point), self.handle_under(point)
        if row is not None:
            in_use = self.plot.readings.enabled[row]
            text = self.tr("Switch Reading Off") if in_use else self.tr("Switch Reading On")
            menu.addAction(text, lambda: self._toggle_rows([row]))
        if handle and isinstance(part := handle.identity, LayerPart):
            assert self.plot.model is not None
            is_locked = self.plot.model.layers[part.layer].constraint(part.quantity).locked
            text = self.tr("Unlock") if is_locked else self.tr("Lock")
            menu.addAction(text, lambda: self._toggle_lock(part))
        depth, parts = self._depth_at(point), self._layer_and_boundary_at(point)
        self.shaping.extend_menu(menu, point.toPoint(), depth, *parts)
        menu.addSeparator()
        self.shaping.offer_join(menu, segment_at(self.plot, self.mapping, point))
        menu.addSeparator()
        if self._analysis.findings.ground:
            self.question.extend_menu(menu, self.mapping.values_at(self.mapping.clamped(point))[1])
            menu.addSeparator()
        shown = [*self.overlays.values(), self._comparison.neighbours]
        menu.addMenu(self.tr("Show")).addActions(shown)

    def draw_overlay(self, canvas: Canvas) -> None:
        readings = self.plot.readings
        rows = [r for r in self._document.selected_rows if r < len(readings) and readings.valid[r]]
        if rows:
            x, y = readings.spacing[rows], readings.rhoa[rows]
            canvas.markers(x, y, canvas.theme.highlight, size=14, hollow=True)
        part = self.hovered and self.hovered.identity
        if isinstance(part, LayerPart | SegmentCurve | ReadingPoint):
            draw_highlight(canvas, self.plot, part)
        if self.plot.model is None and not readings.valid.any():
            canvas.message(self.tr("Each reading appears here as you type it into the table."))

    def exported_plot(self) -> Plot:
        findings = self._up_to_date("equivalents", "ground")
        shown, level = self.plot.shown, self.question.level
        plot = CurvePlot(
            self.plot.sounding,
            findings,
            shown,
            level,
            None,
            self.plot.start,
            self.plot.others,
            self.plot.column,
        )
        plot.title = self.plot.sounding.name
        return plot

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_bare = not event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if self._document.is_dragging or not is_bare:
            super().keyPressEvent(event)
        elif not self._shape_at_pointer(event.key()):
            if event.key() in (Qt.Key.Key_Space, *_DELETE):
                self._toggle_rows(sorted(self._document.selected_rows))
            else:
                super().keyPressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        super().mouseMoveEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pointer = event.position()
        super().mousePressEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer = QPointF(-1, -1)
        super().leaveEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._want_overlays()
        self._refresh()
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._want_overlays()
        super().hideEvent(event)

    def _shape_at_pointer(self, key: int) -> bool:
        """Whether the key means something where the pointer is."""
        point, model = self._pointer, self.plot.model
        if not self.mapping.frame.contains(point):
            return False
        depth, (layer, boundary) = self._depth_at(point), self._layer_and_boundary_at(point)
        if key == Qt.Key.Key_J:
            self.shaping.join(segment_at(self.plot, self.mapping, point))
        elif key == Qt.Key.Key_S:
            self.shaping.split(depth)
        elif key == Qt.Key.Key_L and model:
            self.shaping.label(layer_at(model, depth) if layer is None else layer, point.toPoint())
        elif key in _DELETE and boundary is not None:
            self.shaping.remove_boundary(boundary)
        else:
            return False
        return True

    def _depth_at(self, point: QPointF) -> float:
        return self.mapping.values_at(self.mapping.clamped(point))[0]

    def _layer_and_boundary_at(self, point: QPointF) -> tuple[int | None, int | None]:
        handle = self.handle_at(point)
        if not (handle and isinstance(part := handle.identity, LayerPart)):
            return None, None
        return (None, part.layer) if part.quantity is Quantity.DEPTH else (part.layer, None)

    def _show_joined(self) -> None:
        if not self.overlays[Overlay.JOINED].isChecked():
            self.overlays[Overlay.JOINED].trigger()

    def _make_overlay_actions(self) -> dict[Overlay, QAction]:
        texts = {
            Overlay.RESIDUALS: (self.tr("Residuals"), self.tr("Each reading's misfit")),
            Overlay.GROUND: (
                self.tr("Probable Ground"),
                self.tr("Where 90 % of the earths that the readings allow lie"),
            ),
            Overlay.EQUIVALENTS: (
                self.tr("Equivalent Models"),
                self.tr("Others with as many layers that fit as well"),
            ),
            Overlay.REACH: (
                self.tr("Depth of Investigation"),
                self.tr("The depth below which the readings say little"),
            ),
            Overlay.SMOOTH: (self.tr("Smooth Model"), self.tr("The smoothest model that fits")),
            Overlay.ALTERNATIVES: (self.tr("Alternative Models"), self.tr("Those you have kept")),
            Overlay.START: (
                self.tr("Model Before"),
                self.tr("In grey, the model that the last fit or drag began from"),
            ),
            Overlay.JOINED: (
                self.tr("Joined Curve"),
                self.tr("The readings without the shifts of their MN segments"),
            ),
            Overlay.RESAMPLED: (
                self.tr("Resampled Curve"),
                self.tr("Joined, at 8 points a decade"),
            ),
            Overlay.SQUARE_DECADES: (self.tr("Square Decades"), self.tr("As on log paper")),
        }
        shown = str(QSettings().value(_SETTING, " ".join(DEFAULT_SHOWN))).split()
        return {
            overlay: make_toggle(self, text, tip, self._choose_overlays, overlay in shown)
            for overlay, (text, tip) in texts.items()
        }

    def _shown(self) -> frozenset[Overlay]:
        return frozenset(overlay for overlay, action in self.overlays.items() if action.isChecked())

    def _choose_overlays(self, checked: bool) -> None:
        QSettings().setValue(_SETTING, " ".join(self._shown()))
        self._want_overlays()
        self._refresh()

    def _want_overlays(self) -> None:
        for name, overlay in (("smooth", Overlay.SMOOTH), ("equivalents", Overlay.EQUIVALENTS)):
            self._analysis.want(name, self, self.isVisible() and overlay in self._shown())

    def _up_to_date(self, *names: str) -> Findings:
        """Without those of the named findings that are outdated."""
        outdated: dict[str, Any] = dict.fromkeys(filter(self._analysis.is_outdated, names))
        return replace(self._analysis.findings, **outdated)

    def _refresh(self) -> None:
        if self.isVisible():
            sounding = self._document.current or Sounding("")
            # An outdated band stays for the moment that the next takes, but gives no answer.
            level = None if self._analysis.is_outdated("ground") else self.question.level
            findings, ranges = self._up_to_date("equivalents"), self._analysis.ranges
            column = self._document.column_of(sounding)
            start, others = self._document.start, self._comparison.overlaid
            self.set_plot(
                CurvePlot(sounding, findings, self._shown(), level, ranges, start, others, column),
                steady=self._document.is_dragging,
            )

    def _follow_geology(self) -> None:
        if self._document.column_of(self.plot.sounding) != self.plot.column:
            self._refresh()

    def _follow_comparison(self) -> None:
        if self._comparison.overlaid is not self.plot.others:
            self._refresh()

    def _state_answer(self) -> None:
        """In full, in the status bar. The legend has it in short, and keeps it up to date."""
        analysis, level, text = self._analysis, self.question.level, ""
        if level and not analysis.is_outdated("ground"):
            if ground := analysis.findings.ground:
                text = " ".join(map(str, depth_to_messages(ground, level)))
            else:
                cause = self.tr("A depth is found from the readings of an isotropic sounding.")
                text = analysis.refusals.get("ground") or cause
        self._document.announced.emit(text)

    def _repaint(self) -> None:
        self.viewport().update()

    def _row_at(self, point: QPointF) -> int | None:
        return row_at(self.plot, self.mapping, point)

    def _toggle_rows(self, rows: list[int]) -> None:
        if sounding := self._document.current:
            changed = replace(sounding, readings=toggled(sounding.readings, rows))
            self._document.edit_sounding(self.tr("switch readings on or off"), changed)

    def _toggle_lock(self, part: LayerPart) -> None:
        if (model := self._document.model) and part.is_in(model):
            self._document.toggle_lock(part.layer, part.quantity)
