"""A painter that can print in black and white, on a vector device as on an image."""

from typing import Any, Self

from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPen, qGray

from stratohm.app.theme import LIGHT

# The computed curve and the model are about equally dark, and would turn the same grey.
_GREYS = {LIGHT.computed: 0, LIGHT.model: 120}


def grey(colour: QColor) -> QColor:
    """As light and as transparent as the colour."""
    level = _GREYS.get(colour.name(), qGray(colour.rgb()))
    return QColor(level, level, level, colour.alpha())


class Ink(QPainter):
    """While `monochrome` is set, every colour that it is given turns grey."""

    monochrome = False

    def __enter__(self) -> Self:
        return self

    def setPen(self, pen: Any, /) -> None:
        super().setPen(self._shown(pen))

    def setBrush(self, brush: Any, /) -> None:
        super().setBrush(self._shown(brush))

    def fillRect(self, *arguments: Any) -> None:
        super().fillRect(*map(self._shown, arguments))

    def fillPath(self, path: Any, brush: Any, /) -> None:
        super().fillPath(path, self._shown(brush))

    def strokePath(self, path: Any, pen: Any, /) -> None:
        super().strokePath(path, self._shown(pen))

    def drawImage(self, *arguments: Any) -> None:
        super().drawImage(*map(self._shown, arguments))

    def _shown(self, paint: Any) -> Any:
        if not self.monochrome:
            return paint
        if isinstance(paint, str | QColor | Qt.GlobalColor):
            return grey(QColor(paint))
        if isinstance(paint, QPen | QBrush):
            paint = type(paint)(paint)
            paint.setColor(grey(paint.color()))
        elif isinstance(paint, QImage):
            opacity = paint.convertToFormat(QImage.Format.Format_Alpha8)
            paint = paint.convertToFormat(QImage.Format.Format_Grayscale8)
            paint.setAlphaChannel(opacity)
        return paint
