"""The conventional ornaments of rocks. They are lines, so that they stay sharp in print."""

from functools import lru_cache

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from stratohm.core.data.geology import Pattern

_Line = tuple[float, float, float, float]
_INK = QColor(40, 40, 40, 150)


def _dots(*places: tuple[float, float]) -> list[_Line]:
    return [(x, y, x + 1.2, y) for x, y in places]


def _ring(x: float, y: float, radius: float) -> list[_Line]:
    corners = [(x - radius, y), (x, y - radius), (x + radius, y), (x, y + radius)]
    return [(*corners[at - 1], *corners[at]) for at in range(4)]


# The width and height of a tile in pixels, and its lines. Every other row is moved by half a tile.
_TILES: dict[Pattern, tuple[int, int, list[_Line]]] = {
    Pattern.PLAIN: (99, 99, []),
    Pattern.SOIL: (12, 8, [(2, 6, 4, 2), (5, 6, 7, 2)]),
    Pattern.LATERITE: (16, 9, [*_ring(4, 4, 1.5), *_dots((11, 4))]),
    Pattern.CLAY: (14, 5, [(1, 2, 9, 2)]),
    Pattern.SILT: (16, 6, [(1, 3, 7, 3), *_dots((11, 3))]),
    Pattern.SAND: (7, 5, _dots((2, 2))),
    Pattern.GRAVEL: (14, 9, _ring(5, 4, 2.8)),
    Pattern.LIMESTONE: (20, 8, [(0, 0, 20, 0), (4, 0, 4, 8)]),
    Pattern.WEATHERED: (20, 10, [(1, 6, 4, 3.5), (4, 3.5, 7, 6), (7, 6, 10, 3.5), *_dots((15, 5))]),
    Pattern.FRACTURED: (20, 12, [(2, 10, 8, 1), (11, 4, 17, 8)]),
    Pattern.CRYSTALLINE: (20, 12, [(2, 6, 8, 6), (5, 3, 5, 9)]),
    Pattern.VOLCANIC: (18, 11, [(2, 2, 5, 8), (5, 8, 8, 2)]),
}


def draw_pattern(painter: QPainter, pattern: Pattern, box: QRectF) -> None:
    """Over `box`, within whatever the painter is clipped to."""
    painter.save()
    painter.setClipRect(box, Qt.ClipOperation.IntersectClip)
    painter.translate(box.topLeft())
    painter.setPen(QPen(_INK, 0.9))
    if lines := _lines(pattern, round(box.width()), round(box.height())):
        painter.drawLines(lines)
    painter.restore()


@lru_cache(maxsize=64)
def _lines(pattern: Pattern, width: int, height: int) -> list[QLineF]:
    across, down, lines = _TILES[pattern]
    return [
        QLineF(*line).translated(left - row % 2 * across / 2, top)
        for row, top in enumerate(range(0, height + 1, down))
        for left in range(0, width + across, across)
        for line in lines
    ]
