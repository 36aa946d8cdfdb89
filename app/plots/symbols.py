"""The marks that stand for points."""

import math
from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPainterPath, QPen, QPolygonF, QTransform
from PySide6.QtWidgets import QWidget

# From so many at a time, marks on a screen are copied from a picture, which is much quicker.
_MANY = 12


def _ring(corners: int, width: float = 1.0) -> list[tuple[float, float]]:
    """The corners of a regular figure, from the top."""
    angles = (math.tau * corner / corners for corner in range(corners))
    return [(width * math.sin(angle) / 2, -math.cos(angle) / 2) for angle in angles]


def _turned(corner: tuple[float, float], degrees: float) -> tuple[float, float]:
    point = QTransform().rotate(degrees).map(QPointF(*corner))
    return point.x(), point.y()


_ARM = ((-0.1, -0.1), (-0.1, -0.5), (0.1, -0.5))
_CROSS = [_turned(corner, 90 * turn) for turn in range(4) for corner in _ARM]
_CORNERS: dict[str, list[tuple[float, float]]] = {
    "s": [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)],
    "t1": [(0, -0.5), (0.5, 0.5), (-0.5, 0.5)],
    "t": [(0, 0.5), (0.5, -0.5), (-0.5, -0.5)],
    "d": _ring(4, 0.8),
    "p": _ring(5),
    "+": _CROSS,
    "x": [_turned(corner, 45) for corner in _CROSS],
}


class Symbol(NamedTuple):
    shape: str
    """“o” for a circle, or one of `_CORNERS`."""
    size: float
    rgba: int
    hollow: bool


def stamp_symbols(painter: QPainter, pixels: list[list[float]], symbol: Symbol) -> None:
    device = painter.device()
    if len(pixels) < _MANY or not isinstance(device, QWidget):
        _draw_outlines(painter, pixels, symbol)
        return
    picture = _picture(symbol, device.devicePixelRatioF())
    half = picture.deviceIndependentSize().width() / 2
    for x, y in pixels:
        painter.drawImage(QPointF(x - half, y - half), picture)


def _draw_outlines(painter: QPainter, pixels: list[list[float]], symbol: Symbol) -> None:
    # Pointed symbols look smaller than round ones of the same width.
    scale = symbol.size * {"o": 1.0, "s": 0.9, "d": 1.35}.get(symbol.shape, 1.15)
    outline = QTransform.fromScale(scale, scale).map(_outline(symbol.shape))
    colour = QColor.fromRgba(symbol.rgba)
    painter.setPen(QPen(colour, 1.3) if symbol.hollow else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(Qt.BrushStyle.NoBrush if symbol.hollow else colour)
    for x, y in pixels:
        painter.drawPath(outline.translated(x, y))
    painter.setBrush(Qt.BrushStyle.NoBrush)


@cache
def _outline(shape: str) -> QPainterPath:
    """One unit wide, about the origin."""
    path = QPainterPath()
    if shape == "o":
        path.addEllipse(QPointF(), 0.5, 0.5)
    else:
        path.addPolygon(QPolygonF([QPointF(*corner) for corner in _CORNERS[shape]]))
        path.closeSubpath()
    return path


@lru_cache(maxsize=512)
def _picture(symbol: Symbol, ratio: float) -> QImage:
    side = math.ceil((1.4 * symbol.size + 3) * ratio)
    picture = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    picture.setDevicePixelRatio(ratio)
    picture.fill(0)
    with QPainter(picture) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        _draw_outlines(painter, [[side / ratio / 2] * 2], symbol)
    return picture
