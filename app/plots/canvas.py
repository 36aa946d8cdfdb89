"""Drawing in data values.

Everything is mapped to pixels before it is painted, so pens and text keep their size in any
device: a scaled painter would give SVG lines a decade thick.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPainterPath, QPen, QPolygonF
from shiboken6 import VoidPtr

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.patterns import draw_pattern
from stratohm.app.plots.symbols import Symbol, stamp_symbols
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.geology import Pattern

Colour = str | QColor
SOLID, DASHED, DOTTED = Qt.PenStyle.SolidLine, Qt.PenStyle.DashLine, Qt.PenStyle.DotLine
SYMBOLS = ("o", "s", "t1", "d", "t", "p")
"""In the order that series take them."""

_FAR = 1e5  # pixels; stands for infinity, which a painter cannot take
_KEY_WIDTH = 22
_FLAT_CAP, _BEVEL_JOIN = Qt.PenCapStyle.FlatCap, Qt.PenJoinStyle.BevelJoin


@dataclass(frozen=True)
class Mapping:
    """Between values and pixels."""

    frame: QRectF
    extent: Extent
    x_axis: Axis
    y_axis: Axis

    def pixel_x(self, values: ArrayLike) -> Floats:
        return _scaled(
            self.x_axis.position(values), self.extent.x, self.frame.left(), self.frame.width()
        )

    def pixel_y(self, values: ArrayLike) -> Floats:
        position = self.y_axis.position(values)
        return _scaled(position, self._top_and_bottom, self.frame.top(), self.frame.height())

    def point(self, x: float, y: float) -> QPointF:
        return QPointF(float(self.pixel_x(x)), float(self.pixel_y(y)))

    def values_at(self, point: QPointF) -> tuple[float, float]:
        x, y = self._positions_at(point)
        return self.x_axis.value(x), self.y_axis.value(y)

    def extent_of(self, pixels: QRectF) -> Extent:
        (left, top), (right, bottom) = map(
            self._positions_at, (pixels.topLeft(), pixels.bottomRight())
        )
        return Extent((left, right), (min(top, bottom), max(top, bottom)))

    def _positions_at(self, point: QPointF) -> tuple[float, float]:
        (left, right), (top, bottom) = self.extent.x, self._top_and_bottom
        across = (point.x() - self.frame.left()) / self.frame.width()
        down = (point.y() - self.frame.top()) / self.frame.height()
        return left + across * (right - left), top + down * (bottom - top)

    def clamped(self, point: QPointF) -> QPointF:
        """The nearest pixel inside the frame."""
        x = min(max(point.x(), self.frame.left()), self.frame.right())
        return QPointF(x, min(max(point.y(), self.frame.top()), self.frame.bottom()))

    def nearest(self, point: QPointF, x: ArrayLike, y: ArrayLike, reach: float = 8) -> int | None:
        """The index of the (x, y) nearest to `point`, if one is within `reach` pixels."""
        distance = np.hypot(self.pixel_x(x) - point.x(), self.pixel_y(y) - point.y())
        return int(np.nanargmin(distance)) if (distance <= reach).any() else None

    @property
    def _top_and_bottom(self) -> tuple[float, float]:
        low, high = self.extent.y
        return (low, high) if self.y_axis.inverted else (high, low)


@dataclass(frozen=True)
class Key:
    """One entry of a legend: a line, a symbol, or with neither a patch."""

    text: str
    colour: Colour
    line: Qt.PenStyle | None = None
    symbol: str | None = None
    hollow: bool = False
    pattern: Pattern | None = None


class Canvas:
    """A painter and a mapping. NaN leaves a gap; infinity, or 0 on a log axis, runs off it."""

    def __init__(self, painter: QPainter, mapping: Mapping, theme: Theme) -> None:
        self.painter, self.mapping, self.theme = painter, mapping, theme
        self.frame = mapping.frame
        self.metrics = QFontMetricsF(painter.font())

    def line(
        self,
        x: ArrayLike,
        y: ArrayLike,
        colour: Colour,
        width: float = 1,
        style: Qt.PenStyle = SOLID,
    ) -> None:
        self.painter.strokePath(self._path(x, y), pen(colour, width, style))

    def polygon(self, x: ArrayLike, y: ArrayLike, fill: Colour) -> None:
        self.painter.fillPath(self._path(x, y), QColor(fill))

    def segments(
        self,
        start: tuple[ArrayLike, ArrayLike],
        end: tuple[ArrayLike, ArrayLike],
        colour: Colour,
        width: float = 1,
        style: Qt.PenStyle = SOLID,
    ) -> None:
        """Separate straight lines, each from (x, y) of `start` to (x, y) of `end`."""
        ends = _side_by_side(*self._pixels(*start).T, *self._pixels(*end).T)
        self.painter.setPen(pen(colour, width, style))
        self.painter.drawLines([QLineF(*row) for row in ends[~np.isnan(ends.sum(axis=1))].tolist()])

    def bar(
        self,
        ends: tuple[float, float],
        y: float,
        colour: Colour,
        width: float,
        style: Qt.PenStyle,
        cap: float,
    ) -> QPointF:
        """A level line with a cap of so many pixels each way at its ends. Returns the right end."""
        # On a whole pixel it is sharp without smoothing, which takes several times as long.
        level = round(float(self.mapping.pixel_y(y)))
        # A dotted line that runs far off the frame is slow, and PDF readers drop it.
        left, right = (
            min(max(x, self.frame.left() - 9), self.frame.right() + 9)
            for x in self.mapping.pixel_x(ends).tolist()
        )
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        self.painter.setPen(pen(colour, width, style))
        self.painter.drawLine(QLineF(left, level, right, level))
        self.painter.setPen(pen(colour, min(width, 1.5)))
        self.painter.drawLines([QLineF(x, level - cap, x, level + cap) for x in (left, right)])
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        return QPointF(right, level)

    def rectangle(self, x: tuple[float, float], y: tuple[float, float], fill: Colour) -> None:
        corners = self.mapping.point(x[0], y[0]), self.mapping.point(x[1], y[1])
        self.painter.fillRect(QRectF(*corners).normalized(), QColor(fill))

    def markers(
        self,
        x: ArrayLike,
        y: ArrayLike,
        colour: Colour,
        symbol: str = "o",
        size: float = 7,
        hollow: bool = False,
    ) -> None:
        pixels = self._pixels(x, y)
        # Thousands of readings may share a pixel; each is drawn once.
        pixels = pixels[np.abs(pixels).max(axis=1) < _FAR]
        if len(pixels) > 500:
            pixels = np.unique(pixels.round(), axis=0)
        self._stamp(pixels.tolist(), colour, symbol, size, hollow)

    def text(
        self,
        point: QPointF,
        text: str,
        colour: Colour | None = None,
        anchor: tuple[float, float] = (0.5, 0.5),
        backed: bool = False,
    ) -> QRectF:
        """One line of plain text at a pixel. `anchor` is that pixel's place in the text's box.

        Backed text hides what lies beneath it, and is kept inside the frame.
        """
        box = self.text_box(point, text, anchor)
        if backed:
            box.moveLeft(max(min(box.left(), self.frame.right() - box.width()), self.frame.left()))
            box.moveTop(max(min(box.top(), self.frame.bottom() - box.height()), self.frame.top()))
            self.painter.fillRect(box, translucent(self.theme.background, 0.85))
        self.painter.setPen(QColor(colour or self.theme.text))
        self.painter.drawText(QPointF(box.left() + 2, box.top() + self.metrics.ascent()), text)
        return box

    def text_box(self, point: QPointF, text: str, anchor: tuple[float, float]) -> QRectF:
        width, height = self.metrics.horizontalAdvance(text) + 4, self.metrics.height()
        return QRectF(point.x() - anchor[0] * width, point.y() - anchor[1] * height, width, height)

    def upright_text(self, point: QPointF, text: str, colour: Colour | None = None) -> None:
        """Text that reads upwards, centred on a pixel."""
        self.painter.save()
        self.painter.translate(point)
        self.painter.rotate(-90)
        self.text(QPointF(), text, colour)
        self.painter.restore()

    def message(self, text: str) -> None:
        """A wrapped hint in the middle of the frame."""
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
        room = self.frame.adjusted(24, 0, -24, 0)
        box = self.metrics.boundingRect(room, flags, text).adjusted(-8, -6, 8, 6)
        self.painter.fillRect(box, translucent(self.theme.background, 0.9))
        self.painter.setPen(QColor(self.theme.muted))
        self.painter.drawText(room, flags, text)

    def legend(self, keys: Sequence[Key], places: Sequence[QPointF]) -> None:
        """Each key with its top left corner at a pixel; see `flow_keys`."""
        for key, place in zip(keys, places, strict=True):
            x, y = place.x(), place.y() + self.metrics.height() / 2
            if key.line is not None:
                self.painter.setPen(pen(key.colour, 2, key.line))
                self.painter.drawLine(QLineF(x, y, x + _KEY_WIDTH - 4, y))
            if key.symbol is not None:
                self._stamp([[x + _KEY_WIDTH / 2 - 2, y]], key.colour, key.symbol, 7, key.hollow)
            elif key.line is None:
                patch = QRectF(x, y - 6, _KEY_WIDTH - 4, 12)
                self.painter.fillRect(patch, QColor(key.colour))
                if key.pattern:
                    draw_pattern(self.painter, key.pattern, patch)
            self.text(QPointF(x + _KEY_WIDTH - 2, y), key.text, anchor=(0, 0.5))

    def _pixels(self, x: ArrayLike, y: ArrayLike) -> Floats:
        return _side_by_side(self.mapping.pixel_x(x), self.mapping.pixel_y(y))

    def _path(self, x: ArrayLike, y: ArrayLike) -> QPainterPath:
        pixels, path = self._pixels(x, y), QPainterPath()
        gaps = np.flatnonzero(np.isnan(pixels[:, 0] + pixels[:, 1])).tolist()
        for before, after in pairwise([-1, *gaps, len(pixels)]):
            if (count := after - before - 1) > 1:
                # Written straight into the polygon, since a QPointF for each point is slow to make.
                polygon = QPolygonF()
                polygon.resize(count)
                memory: Any = VoidPtr(polygon.data(), 16 * count, True)  # type: ignore[call-arg, arg-type]
                np.frombuffer(memory)[:] = pixels[before + 1 : after].ravel()
                path.addPolygon(polygon)
        return path

    def _stamp(
        self, pixels: list[list[float]], colour: Colour, symbol: str, size: float, hollow: bool
    ) -> None:
        stamp_symbols(self.painter, pixels, Symbol(symbol, size, QColor(colour).rgba(), hollow))


def _scaled(positions: Floats, ends: tuple[float, float], start: float, length: float) -> Floats:
    pixels = (positions - ends[0]) * (length / (ends[1] - ends[0])) + start
    return np.asarray(np.minimum(np.maximum(pixels, -_FAR), _FAR))


def _side_by_side(*columns: Floats) -> Floats:
    table = np.empty((*np.broadcast(*columns).shape, len(columns)))
    for place, column in enumerate(columns):
        table[..., place] = column
    return table.reshape(-1, len(columns))


def key_width(key: Key, metrics: QFontMetricsF) -> float:
    return _KEY_WIDTH + metrics.horizontalAdvance(key.text)


def flow_keys(keys: Sequence[Key], metrics: QFontMetricsF, room: QRectF) -> list[QPointF]:
    """Where each key of a legend starts when they fill rows from the top left of `room`."""
    places, x, y = [], room.left(), room.top()
    for key in keys:
        width = key_width(key, metrics)
        if x + width > room.right() and x > room.left():
            x, y = room.left(), y + metrics.height() + 1
        places.append(QPointF(x, y))
        x += width + 12
    return places


def pen(colour: Colour, width: float = 1, style: Qt.PenStyle = SOLID) -> QPen:
    return QPen(QColor(colour), width, style, _FLAT_CAP, _BEVEL_JOIN)


def series_symbol(index: int) -> str:
    """Like `Theme.series_colour`, they come round again."""
    return SYMBOLS[index % len(SYMBOLS)]
