"""The styles and the paper of both formats, and text broken into lines in any script.

Lengths are in twentieths of a point, as Word has them.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Self

from PySide6.QtGui import QFont, QFontMetricsF, QTextLayout, QTextOption

from stratohm.app.report.content import Role
from stratohm.app.theme import LIGHT
from stratohm.core.data.report_choices import PageSize

PER_INCH = 1440
ACCENT, TINT, RULE = "#17476b", "#e9f1f7", LIGHT.grid
FAMILY = "Arial"
"""Every system has it, or a font of the same widths, so lines break alike wherever it is read."""
NUMBER_ROOM = 680
"""For the number of a heading."""
CELL_SIDE, CELL_TOP, CELL_RULE = 70, 30, 10
ADVICE_PADDING = 120
EDGE_DISTANCE = 650
"""Of the header and the footer, from the edge of the paper."""


@dataclass(frozen=True)
class Style:
    """Space stands before a paragraph and seldom after, since programs differ on adding the two."""

    size: int
    line: int
    before: int = 0
    after: int = 0
    bold: bool = False
    colour: str = LIGHT.text
    indent: int = 0
    family: str = FAMILY

    @property
    def font(self) -> QFont:
        return _font(self)

    def width(self, text: str) -> float:
        return _width(self, text)

    def wrapped(self, text: str, width: float) -> list[str]:
        """At least one line. A word that is too long is broken."""
        if self.width(text) <= width:
            return [text]
        layout, option = QTextLayout(text, self.font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        option.setUseDesignMetrics(True)
        layout.setTextOption(option)
        # Qt counts in UTF-16 code units.
        units, lines = text.encode("utf-16-le"), []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            start = 2 * line.textStart()
            piece = units[start : start + 2 * line.textLength()]
            lines.append(piece.decode("utf-16-le", errors="replace").rstrip())
        layout.endLayout()
        return lines


STYLES: Mapping[Role, Style] = {
    Role.BODY: Style(200, 275, 130),
    Role.BULLET: Style(200, 275, 70, indent=300),
    Role.NOTE: Style(170, 220, 70, colour=LIGHT.muted),
    Role.ADVICE: Style(220, 300, 200, bold=True, colour=ACCENT, indent=ADVICE_PADDING),
    Role.TITLE: Style(560, 680, 1500, bold=True, colour=ACCENT),
    Role.SUBTITLE: Style(300, 380, 200, 1500, colour=LIGHT.muted),
    Role.COVER_LABEL: Style(180, 240, 300, colour=LIGHT.muted),
    Role.COVER_TEXT: Style(260, 340, 20),
    Role.CHAPTER: Style(320, 400, 440, bold=True, colour=ACCENT),
    Role.SECTION: Style(250, 320, 280, bold=True, colour=ACCENT),
    Role.SUBSECTION: Style(210, 280, 220, bold=True),
    Role.CONTENTS: Style(320, 400, 440, bold=True, colour=ACCENT),
    Role.CHAPTER_ENTRY: Style(200, 275, 130, bold=True),
    Role.SECTION_ENTRY: Style(200, 275, 20, indent=400),
    Role.CAPTION: Style(180, 235, 160, 70, colour=ACCENT),
    Role.FIGURE: Style(200, 240, 140),
    Role.CELL: Style(170, 215),
    Role.COLUMN_TITLE: Style(170, 215, bold=True, colour=ACCENT),
    Role.HEADER: Style(170, 220, colour=LIGHT.muted),
    Role.FOOTER: Style(170, 220, colour=LIGHT.muted),
}


@dataclass(frozen=True)
class Paper:
    width: int
    height: int
    left: int = 1250
    top: int = 1300
    right: int = 1250
    bottom: int = 1200
    styles: Mapping[Role, Style] = field(default_factory=lambda: STYLES)

    @classmethod
    def of_size(cls, size: PageSize) -> Self:
        return cls(12240, 15840) if size is PageSize.LETTER else cls(11906, 16838)

    @property
    def text_width(self) -> int:
        return self.width - self.left - self.right

    @property
    def text_height(self) -> int:
        return self.height - self.top - self.bottom

    def turned(self) -> Self:
        """In landscape."""
        short, long = sorted((self.width, self.height))
        return replace(self, width=long, height=short)


@lru_cache(maxsize=64)
def _font(style: Style) -> QFont:
    font = QFont([style.family, "Liberation Sans", "Helvetica"])
    font.setStyleHint(QFont.StyleHint.SansSerif)
    font.setPixelSize(style.size)
    font.setBold(style.bold)
    # Hinted widths belong to a screen, and Word does not kern unless it is told to.
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    font.setKerning(False)
    return font


# Each cell of a table is measured several times, and most recur from page to page.
@lru_cache(maxsize=4096)
def _width(style: Style, text: str) -> float:
    return QFontMetricsF(style.font).horizontalAdvance(text)
