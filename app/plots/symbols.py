"""The marks that stand for points."""

import math
from functools import lru_cache
from typing import NamedTuple

from pyqtgraph.graphicsItems.ScatterPlotItem import Symbols
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPen, QTransform
from PySide6.QtWidgets import QWidget

# From so many at a time, marks on a screen are copied from a picture, which is much quicker.
_MANY = 12


class Symbol(NamedTuple):
    shape: str
    """One of pyqtgraph's names."""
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
    outline = QTransform.fromScale(scale, scale).map(Symbols[symbol.shape])
    colour = QColor.fromRgba(symbol.rgba)
    painter.setPen(QPen(colour, 1.3) if symbol.hollow else QPen(Qt.PenStyle.NoPen))
    painter.setBrush(Qt.BrushStyle.NoBrush if symbol.hollow else colour)
    for x, y in pixels:
        painter.drawPath(outline.translated(x, y))
    painter.setBrush(Qt.BrushStyle.NoBrush)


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
