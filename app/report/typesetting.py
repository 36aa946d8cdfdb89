"""Plain text broken into lines, in any script. Lengths are in pixels of 1/96 inch."""

import re
from dataclasses import dataclass
from functools import lru_cache

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontMetricsF,
    QGuiApplication,
    QPainter,
    QTextLayout,
    QTextOption,
)

from stratohm.app.theme import LIGHT

_LEADING = 1.3


@dataclass(frozen=True)
class Style:
    size: int = 12
    bold: bool = False
    colour: str = LIGHT.text

    @property
    def font(self) -> QFont:
        font = QFont(QGuiApplication.font())
        font.setPixelSize(self.size)
        font.setBold(self.bold)
        # Hinted widths belong to a screen, and would not be those on the page.
        font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
        return font

    @property
    def line_height(self) -> float:
        return _LEADING * self.size

    def width(self, text: str) -> float:
        return _width(self, text)

    def elided(self, text: str, width: float) -> str:
        return QFontMetricsF(self.font).elidedText(
            " ".join(text.split()), Qt.TextElideMode.ElideRight, width
        )

    def wrapped(self, text: str, width: float) -> list[str]:
        """At least one line. A word that is too long is broken."""
        lines = []
        for paragraph in text.splitlines() or [""]:
            lines += self._broken(re.sub(r"[\x00-\x1f]", " ", paragraph), width)
        return lines

    def _broken(self, text: str, width: float) -> list[str]:
        if self.width(text) <= width:
            return [text]
        layout, option = QTextLayout(text, self.font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout.setTextOption(option)
        # Qt counts in UTF-16 code units.
        units, lines = text.encode("utf-16-le", errors="replace"), []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            piece = units[start : start + 2 * line.textLength()]
            lines.append(piece.decode("utf-16-le", errors="replace").rstrip())
        layout.endLayout()
        return lines


# Each cell of a table is measured several times, and most recur from page to page.
@lru_cache(maxsize=4096)
def _width(style: Style, text: str) -> float:
    return QFontMetricsF(style.font).horizontalAdvance(text)


@dataclass(frozen=True, slots=True)
class TextLine:
    """One line in its place on a page."""

    text: str
    left: float
    top: float
    style: Style

    def __call__(self, painter: QPainter) -> None:
        painter.setFont(self.style.font)
        painter.setPen(QColor(self.style.colour))
        painter.drawText(QPointF(self.left, self.top + self.style.size), self.text)


TITLE = Style(24, bold=True)
HEADING = Style(18, bold=True)
SUBHEADING = Style(13, bold=True)
BODY = Style()
SMALL = Style(11)
SMALL_BOLD = Style(11, bold=True)
CAPTION = Style(11, colour=LIGHT.muted)
