"""The base of every plot: a plain object that paints itself into any rectangle of any device."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QGuiApplication, QPainter

from stratohm.app.plots.axes import Axis, Extent, Ticks, ticks
from stratohm.app.plots.canvas import Canvas, Key, Mapping, flow_keys, pen
from stratohm.app.theme import Theme

TEXT_PIXELS = 12
_STRIP_GAP = 8


class Plot(ABC):
    """Holds plain values and no widget, so a worker thread may paint it too.

    `PlotView` shows one on screen; `plots.export` writes one to a file.
    """

    x_axis = Axis()
    y_axis = Axis()
    equal_scale = False
    """A unit, or a decade, is as long on both axes."""
    has_axes = True
    has_grid = True
    right_margin = 12.0
    """In pixels. Widen it to make room for `draw_margins`."""
    strips: Sequence["Plot"] = ()
    """Low plots beneath this one that share its x axis."""
    strip_size = 1.0
    """As a strip, its height against that of a plot of residuals."""
    title = ""
    underlay: object = None
    """What `draw_underlay` shows. On screen it is painted again only when this changes."""

    @abstractmethod
    def extent(self) -> Extent:
        """The view that shows everything; see `Axis.span`."""

    @abstractmethod
    def draw(self, canvas: Canvas) -> None:
        """The content, clipped to the frame."""

    def draw_underlay(self, canvas: Canvas) -> None:  # noqa: B027
        """What lies beneath the content, and stays as it is during a drag."""

    def draw_margins(self, canvas: Canvas) -> None:  # noqa: B027
        """What lies outside the frame, such as a colour bar."""

    def legend(self, theme: Theme) -> Sequence[Key]:
        """Shown in rows above the frame, where it hides no data."""
        return ()

    def tr(self, text: str) -> str:
        return QCoreApplication.translate(type(self).__name__, text)


@dataclass(frozen=True)
class Layout:
    main: Mapping
    strips: tuple[Mapping, ...]
    keys: Sequence[Key]
    key_places: list[QPointF]
    key_room: QRectF


def plot_font() -> QFont:
    font = QFont(QGuiApplication.font())
    font.setPixelSize(TEXT_PIXELS)
    return font


def lay_out(plot: Plot, rect: QRectF, theme: Theme, extent: Extent | None = None) -> Layout:
    """Where the parts of a plot go in `rect`. With no `extent`, everything is shown."""
    metrics, extent = QFontMetricsF(plot_font()), extent or plot.extent()
    line = metrics.height()
    left, bottom = (6.0, 6.0)
    if plot.has_axes:
        digits = max(5, plot.y_axis.digits(extent.y))
        left, bottom = line + 13 + metrics.horizontalAdvance("0" * min(digits, 9)), 2 * line + 8
    frame = rect.adjusted(left, 6 + (line + 4 if plot.title else 0), -plot.right_margin, -bottom)
    keys = plot.legend(theme)
    key_room = QRectF(frame.topLeft(), rect.bottomRight())
    places = flow_keys(keys, metrics, key_room)
    key_room.setBottom(places[-1].y() + 1 if places else key_room.top())
    if places:
        frame.setTop(places[-1].y() + line + 4)
    usual = min(max(0.15 * frame.height(), 48), 90) / max(len(plot.strips), 1) ** 0.5
    heights = [usual * each.strip_size for each in plot.strips]
    frame.setBottom(frame.bottom() - sum(heights) - _STRIP_GAP * len(heights))
    frame.setSize(frame.size().expandedTo(QRectF(0, 0, 10, 10).size()))
    if plot.equal_scale:
        extent = extent.at_equal_scale(frame.width(), frame.height())
    strips, top = [], frame.bottom() + _STRIP_GAP
    for strip, height in zip(plot.strips, heights, strict=True):
        below = QRectF(frame.left(), top, frame.width(), height)
        strips.append(Mapping(below, Extent(extent.x, strip.extent().y), plot.x_axis, strip.y_axis))
        top += height + _STRIP_GAP
    main = Mapping(frame, extent, plot.x_axis, plot.y_axis)
    return Layout(main, tuple(strips), keys, places, key_room)


def with_legend_of(plot: Plot, layout: Layout, theme: Theme) -> Layout:
    """The same frames, as a drag needs, under as much of a new legend as fits above them."""
    keys, room, metrics = plot.legend(theme), layout.key_room, QFontMetricsF(plot_font())
    places = [place for place in flow_keys(keys, metrics, room) if place.y() < room.bottom()]
    return replace(layout, keys=keys[: len(places)], key_places=places)


def paint_plot(
    painter: QPainter, plot: Plot, rect: QRectF, theme: Theme, layout: Layout | None = None
) -> None:
    """Paint a whole plot. One unit of the painter should be about 1/96 inch."""
    layout = layout or lay_out(plot, rect, theme)
    paint_backdrop(painter, plot, rect, theme, layout)
    paint_content(painter, plot, rect, theme, layout)


def paint_backdrop(
    painter: QPainter, plot: Plot, rect: QRectF, theme: Theme, layout: Layout
) -> None:
    """The grid, the axes' labels and the underlay, which all frames of a drag share."""
    with _restoring(painter):
        painter.setFont(plot_font())
        painter.fillRect(rect, theme.background)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for pane, mapping in _panes(plot, layout) if plot.has_axes else ():
            canvas = Canvas(painter, mapping, theme)
            across, up = _ticks(canvas)
            if pane.has_grid:
                _paint_grid(canvas, across.minor, up.minor, theme.minor_grid)
                _paint_grid(canvas, across.major, up.major, theme.grid)
            _paint_y_labels(canvas, up, rect)
            if mapping is (layout.main, *layout.strips)[-1]:
                _paint_x_labels(canvas, across, rect)
        painter.setClipRect(layout.main.frame, Qt.ClipOperation.IntersectClip)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        plot.draw_underlay(Canvas(painter, layout.main, theme))


def paint_content(
    painter: QPainter, plot: Plot, rect: QRectF, theme: Theme, layout: Layout
) -> None:
    with _restoring(painter):
        painter.setFont(plot_font())
        for pane, mapping in _panes(plot, layout):
            _paint_pane(Canvas(painter, mapping, theme), pane)
        canvas = Canvas(painter, layout.main, theme)
        canvas.legend(layout.keys, layout.key_places)
        if plot.title:
            room = canvas.frame.width()
            title = canvas.metrics.elidedText(plot.title, Qt.TextElideMode.ElideRight, room)
            canvas.text(QPointF(canvas.frame.center().x(), rect.top() + 4), title, anchor=(0.5, 0))


@contextmanager
def _restoring(painter: QPainter) -> Iterator[None]:
    painter.save()
    try:
        yield
    finally:
        painter.restore()


def _panes(plot: Plot, layout: Layout) -> list[tuple[Plot, Mapping]]:
    return [(plot, layout.main), *zip(plot.strips, layout.strips, strict=False)]


def _paint_pane(canvas: Canvas, plot: Plot) -> None:
    painter = canvas.painter
    with _restoring(painter):
        painter.setClipRect(canvas.frame, Qt.ClipOperation.IntersectClip)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        plot.draw(canvas)
    if plot.has_axes:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(pen(canvas.theme.muted))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawRect(canvas.frame)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    plot.draw_margins(canvas)


def _ticks(canvas: Canvas) -> tuple[Ticks, Ticks]:
    mapping, metrics = canvas.mapping, canvas.metrics
    digits = mapping.x_axis.digits(mapping.extent.x)
    digits = min(digits, 4) if mapping.x_axis.log else digits + 3
    width = metrics.horizontalAdvance("0" * max(digits, 3)) + 4
    height = metrics.height() * (1.1 if mapping.y_axis.log or canvas.frame.height() < 120 else 2.2)
    return (
        ticks(mapping.x_axis, mapping.extent.x, canvas.frame.width(), width),
        ticks(mapping.y_axis, mapping.extent.y, canvas.frame.height(), height),
    )


def _paint_grid(canvas: Canvas, xs: list[float], ys: list[float], colour: str) -> None:
    left, top, right, bottom = (
        canvas.frame.left(),
        canvas.frame.top(),
        canvas.frame.right(),
        canvas.frame.bottom(),
    )
    canvas.painter.setPen(pen(colour))
    canvas.painter.drawLines(
        [QLineF(x, top, x, bottom) for x in canvas.mapping.pixel_x(xs).tolist()]
        + [QLineF(left, y, right, y) for y in canvas.mapping.pixel_y(ys).tolist()]
    )


def _paint_x_labels(canvas: Canvas, across: Ticks, rect: QRectF) -> None:
    bottom, taken = canvas.frame.bottom(), rect.left()
    pixels = canvas.mapping.pixel_x(list(across.labelled)).tolist()
    for x, label in zip(pixels, across.labelled.values(), strict=True):
        box = canvas.text_box(QPointF(x, bottom + 4), label, (0.5, 0))
        if box.left() >= taken - 1 and box.right() <= rect.right():
            canvas.painter.setPen(pen(canvas.theme.muted))
            canvas.painter.drawLine(QLineF(x, bottom, x, bottom + 3))
            taken = canvas.text(box.center(), label, canvas.theme.muted).right()
    below = QPointF(canvas.frame.center().x(), bottom + 5 + canvas.metrics.height())
    canvas.text(below, canvas.mapping.x_axis.title, anchor=(0.5, 0))


def _paint_y_labels(canvas: Canvas, up: Ticks, rect: QRectF) -> None:
    left = canvas.frame.left()
    pixels = canvas.mapping.pixel_y(list(up.labelled)).tolist()
    for y, label in zip(pixels, up.labelled.values(), strict=True):
        canvas.painter.setPen(pen(canvas.theme.muted))
        canvas.painter.drawLine(QLineF(left - 3, y, left, y))
        canvas.text(QPointF(left - 3, y), label, canvas.theme.muted, anchor=(1, 0.5))
    beside = QPointF(rect.left() + 3 + canvas.metrics.height() / 2, canvas.frame.center().y())
    canvas.upright_text(beside, canvas.mapping.y_axis.title)
