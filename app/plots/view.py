"""A plot on screen: pan, zoom, drag and export."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Generic, Protocol, TypeVar, cast

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QFontMetricsF,
    QGuiApplication,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QResizeEvent,
    QStatusTipEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QMenu, QWidget

from stratohm.app.document import Document
from stratohm.app.plots.axes import Extent
from stratohm.app.plots.canvas import Canvas, Key, Mapping, key_width
from stratohm.app.plots.edge_following import EdgeFollower, FollowedDrag
from stratohm.app.plots.export import FIGURE_SIZE, figure_kind, plot_image, save_plot
from stratohm.app.plots.options_dialog import ask_figure_options
from stratohm.app.plots.plot import (
    Layout,
    Plot,
    lay_out,
    paint_backdrop,
    paint_content,
    plot_font,
    with_legend_of,
)
from stratohm.app.theme import Theme, current_theme
from stratohm.app.widgets.dialogs import ask_save_path, show_refusal
from stratohm.core.data.errors import InputError
from stratohm.core.data.presentation import presentation
from stratohm.core.data.report_choices import FigureOptions

PlotType = TypeVar("PlotType", bound=Plot)

_ZOOM_PER_NOTCH = 1.3
_CLICK_SLACK = 3  # pixels that the mouse may travel in a click


class Drag(Protocol):
    """It stops at the edge of the plot, unless it is also a `FollowedDrag`."""

    def move(self, x: float, y: float, plain: bool) -> None:
        """Follow the mouse to these values. `plain` is set while Shift is held."""

    def finish(self) -> None: ...

    def cancel(self) -> None: ...


@dataclass(frozen=True)
class Handle:
    """Something under the mouse that can be dragged."""

    identity: object
    """Whatever `draw_overlay` needs to highlight it."""
    cursor: Qt.CursorShape
    begin: Callable[[], Drag] | None
    """None for a locked value, which shows its cursor and stays put."""
    mapping: Mapping | None = None
    """That of the strip it lies in, if it is not in the main plot."""


class PlotView(QAbstractScrollArea, Generic[PlotType]):
    """Shows a `Plot`. Subclasses override `handle_at`, `clicked`, `draw_overlay`, `extend_menu`."""

    def __init__(self, plot: PlotType, parent: QWidget | None = None) -> None:
        self.plot = plot
        self.hovered: Handle | None = None
        self._drag: Drag | None = None
        self._is_followed = False
        self._pressed_at: QPointF | None = None
        self._zoomed: Extent | None = None
        self._layout: Layout | None = None
        self._backdrop: tuple[object, QPixmap] = (None, QPixmap())
        self._painted_keys: list[tuple[Key, QPointF]] = []
        self._panned_from: QPointF | None = None
        super().__init__(parent)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self._edge = EdgeFollower(self, lambda: self.mapping, self._follow_drag)
        self.setMinimumSize(160, 120)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def sizeHint(self) -> QSize:
        return QSize(600, 480)

    def handle_at(self, point: QPointF) -> Handle | None:
        return None

    def handle_in_strip(self, strip: Plot, mapping: Mapping, point: QPointF) -> Handle | None:
        return None

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        """A click of the left button that dragged nothing."""

    def double_clicked(self, point: QPointF) -> None:
        self.show_all()

    def draw_overlay(self, canvas: Canvas) -> None:
        """Highlights and read-outs, which belong on screen and not in an export."""

    def extend_menu(self, menu: QMenu, point: QPointF) -> None:
        """Add to the context menu, ahead of the standard entries."""

    def exported_plot(self) -> Plot:
        return self.plot

    @property
    def mapping(self) -> Mapping:
        return self._laid_out().main

    def set_plot(self, plot: PlotType, steady: bool = False) -> None:
        """Show new values. The view follows them, unless it is zoomed or something is dragged.

        `steady` holds it still for a drag in another view.
        """
        self.plot = plot
        if not (self._drag or steady) or self._layout is None:
            self._layout = None
        else:
            self._layout = with_legend_of(plot, self._layout, current_theme())
        self.viewport().update()

    def show_all(self) -> None:
        self._zoomed = None
        self.set_plot(self.plot)

    def copy_image(self) -> None:
        image = plot_image(self.exported_plot(), self._figure_size(), self._zoomed, self._options)
        QGuiApplication.clipboard().setImage(image)

    def export_image(self) -> None:
        kinds = {".png": self.tr("PNG image"), ".svg": self.tr("SVG drawing"), ".pdf": "PDF"}
        name = self.exported_plot().title or self.tr("plot")
        if path := ask_save_path(self, self.tr("Export plot"), name, kinds):
            try:
                save_plot(
                    self.exported_plot(), path, self._figure_size(), self._zoomed, self._options
                )
            except InputError as error:
                show_refusal(self, str(error))
            else:
                QGuiApplication.sendEvent(self, QStatusTipEvent(self.tr("Saved {}.").format(path)))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, layout = current_theme(), self._laid_out()
        with QPainter(self.viewport()) as painter:
            painter.drawPixmap(0, 0, self._backdrop_for(theme, layout))
            rect, changed = (
                QRectF(self.viewport().rect()),
                self._changed_keys(painter, theme, layout),
            )
            paint_content(painter, self.plot, rect, theme, changed)
            painter.setFont(plot_font())
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setClipRect(layout.main.frame)
            self.draw_overlay(Canvas(painter, layout.main, theme))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._layout = None
        super().resizeEvent(event)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._layout = None
        super().changeEvent(event)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._drag is None:
            scale, frame = _ZOOM_PER_NOTCH ** (-event.angleDelta().y() / 120), self.mapping.frame
            corner = event.position() + (frame.topLeft() - event.position()) * scale
            self._look_at(QRectF(corner, frame.size() * scale))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._pressed_at = event.position()
            self._hover(event.position())
            self._panned_from = event.position() if self.hovered is None else None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        point = event.position()
        if not event.buttons() & Qt.MouseButton.LeftButton:
            self._hover(point)
            return
        if self._pressed_at is not None:
            if (point - self._pressed_at).manhattanLength() <= _CLICK_SLACK:
                return
            self._pressed_at = None
            if self.hovered and self.hovered.begin:
                self._laid_out()
                self._drag = self.hovered.begin()
                self._is_followed = (
                    isinstance(self._drag, FollowedDrag) and not self.hovered.mapping
                )
        if self._drag is not None:
            plain = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
            if self._is_followed:
                self._edge.move(cast(FollowedDrag, self._drag), point, plain)
            else:
                mapping = (self.hovered and self.hovered.mapping) or self.mapping
                self._drag.move(*mapping.values_at(mapping.clamped(point)), plain)
        elif self._panned_from is not None:
            self._look_at(self.mapping.frame.translated(self._panned_from - point))
            self._panned_from = point

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            return
        self._panned_from = None
        was_click, self._pressed_at = self._pressed_at is not None, None
        self._end_drag(keep=True)
        if was_click:
            self.clicked(event.position(), event.modifiers())
        self._hover(event.position())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.double_clicked(event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._drag is not None:
            self._end_drag(keep=False)
        else:
            event.ignore()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        # The release will go elsewhere, so the drag would never end.
        self._end_drag(keep=True)
        super().focusOutEvent(event)

    def leaveEvent(self, event: QEvent) -> None:
        if self._drag is None:
            self._hover(QPointF(-1, -1))

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self._drag is not None:
            return
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.extend_menu(menu, QPointF(event.pos()))
        menu.addSeparator()
        menu.addAction(self.tr("Show All"), self.show_all)
        menu.addAction(self.tr("Copy Plot"), self.copy_image)
        menu.addAction(self.tr("Export Plot…"), self.export_image)
        if document := self._owning_document:
            menu.addAction(
                self.tr("Figure Options…"), lambda: ask_figure_options(self, document, self.plot)
            )
        menu.popup(event.globalPos())

    @property
    def _owning_document(self) -> Document | None:
        owner, direct = self.parent(), Qt.FindChildOption.FindDirectChildrenOnly
        while owner is not None and (found := owner.findChild(Document, options=direct)) is None:
            owner = owner.parent()
        return found if owner is not None else None

    @property
    def _options(self) -> FigureOptions:
        document, kind = self._owning_document, figure_kind(self.plot)
        return document.project.report.figure(kind) if document else FigureOptions(kind)

    def _laid_out(self) -> Layout:
        if self._layout is None:
            rect = QRectF(self.viewport().rect())
            self._layout = lay_out(self.plot, rect, current_theme(), self._zoomed)
        return self._layout

    def _backdrop_for(self, theme: Theme, layout: Layout) -> QPixmap:
        """Painted once for all the frames of a drag."""
        rect, ratio = self.viewport().rect(), self.devicePixelRatioF()
        look = (theme, layout.main, layout.strips, rect, ratio, type(self.plot), self.plot.underlay)
        if (look, presentation()) != self._backdrop[0]:
            pixmap = QPixmap((QSizeF(rect.size()) * ratio).toSize() + QSize(1, 1))
            pixmap.setDevicePixelRatio(ratio)
            pixmap.fill(theme.background)
            with QPainter(pixmap) as painter:
                paint_backdrop(painter, self.plot, QRectF(rect), theme, layout)
                painter.setFont(plot_font())
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                Canvas(painter, layout.main, theme).legend(layout.keys, layout.key_places)
            self._painted_keys = list(zip(layout.keys, layout.key_places, strict=True))
            self._backdrop = (look, presentation()), pixmap
        return self._backdrop[1]

    def _changed_keys(self, painter: QPainter, theme: Theme, layout: Layout) -> Layout:
        """Erases the keys of the backdrop that are outdated, and keeps only their successors."""
        keys, metrics = (
            list(zip(layout.keys, layout.key_places, strict=True)),
            QFontMetricsF(plot_font()),
        )
        for key, place in self._painted_keys:
            if (key, place) not in keys:
                size = QSizeF(key_width(key, metrics) + 4, metrics.height() + 1)
                painter.fillRect(QRectF(place - QPointF(1, 0), size), theme.background)
        fresh = [each for each in keys if each not in self._painted_keys]
        return replace(layout, keys=[key for key, _ in fresh], key_places=[at for _, at in fresh])

    def _figure_size(self) -> QSize:
        shape = min(max(self.height() / self.width(), 0.5), 1.1)
        return QSize(FIGURE_SIZE.width(), round(FIGURE_SIZE.width() * shape))

    def handle_under(self, point: QPointF) -> Handle | None:
        """In the main plot or in a strip."""
        handle = self.handle_at(point) if self.mapping.frame.contains(point) else None
        for strip, mapping in zip(self.plot.strips, self._laid_out().strips, strict=False):
            if mapping.frame.contains(point):
                handle = self.handle_in_strip(strip, mapping, point)
        return handle

    def _hover(self, point: QPointF) -> None:
        handle = self.handle_under(point)
        before, self.hovered = self.hovered, handle
        if (before and before.identity) != (handle and handle.identity):
            self.viewport().update()
        self.viewport().setCursor(handle.cursor if handle else Qt.CursorShape.ArrowCursor)

    def _end_drag(self, keep: bool) -> None:
        drag, self._drag = self._drag, None
        if drag is not None:
            self._edge.stop()
            if keep and self._zoomed:
                self._zoomed = self.mapping.extent
            (drag.finish if keep else drag.cancel)()
            self.set_plot(self.plot)

    def _follow_drag(self, extent: Extent) -> None:
        layout = self._laid_out()
        strips = tuple(replace(s, extent=Extent(extent.x, s.extent.y)) for s in layout.strips)
        self._layout = replace(layout, main=replace(layout.main, extent=extent), strips=strips)
        self.viewport().update()

    def _look_at(self, pixels: QRectF) -> None:
        """Pan or zoom, so that what is now within these pixels fills the frame."""
        extent = self.mapping.extent_of(pixels)
        x, y = extent.x, extent.y
        whole = self.plot.extent()
        zoom = (x[1] - x[0]) / (whole.x[1] - whole.x[0])
        off_scale = any(
            axis.log and max(map(abs, span)) > 30
            for axis, span in ((self.plot.x_axis, x), (self.plot.y_axis, y))
        )
        if 1e-3 < zoom < 20 and not off_scale:
            self._zoomed = extent
            self.set_plot(self.plot)
