"""Pages that fill from the top. All are laid out, and so counted, before any is painted."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from stratohm.app.plots.plot import Plot, paint_plot
from stratohm.app.report.typesetting import BODY, CAPTION, HEADING, SUBHEADING, Style, TextLine
from stratohm.app.theme import LIGHT

Mark = Callable[[QPainter], None]

# Plots are drawn a little smaller than on screen, so that their text matches the tables'.
_PLOT_SCALE = 11 / 12
_INDENT = 14


class Pages:
    def __init__(self, body: QRectF, running_title: str = "") -> None:
        """`running_title` heads each page after the first."""
        self.body, self._running_title = body, running_title
        self.marks: list[list[Mark]] = [[]]
        self.y = body.top()

    @property
    def room(self) -> float:
        return self.body.bottom() - self.y

    def add(self, mark: Mark) -> None:
        self.marks[-1].append(mark)

    def turn(self) -> None:
        self.marks.append([])
        self.y = self.body.top()
        if self._running_title:
            self.text(CAPTION.elided(self._running_title, self.body.width()), CAPTION, after=8)

    def need(self, height: float) -> None:
        """Turn the page unless this much fits on it."""
        if height > self.room and self.marks[-1]:
            self.turn()

    def together(self, add: Callable[["Pages"], None]) -> None:
        """Add a part, on a new page if that keeps it in one piece."""
        trial = Pages(self.body)
        add(trial)
        if len(trial.marks) == 1:
            self.need(trial.y - self.body.top())
        add(self)

    def text(self, text: str, style: Style = BODY, after: float = 4, indent: float = 0) -> None:
        for line in style.wrapped(text, self.body.width() - indent):
            self.need(style.line_height)
            self.add(TextLine(line, self.body.left() + indent, self.y, style))
            self.y += style.line_height
        self.y += after

    def bullets(self, sentences: Iterable[str], style: Style = BODY) -> None:
        for sentence in sentences:
            self.need(style.line_height)
            self.add(TextLine("•", self.body.left() + 2, self.y, style))
            self.text(sentence, style, after=2, indent=_INDENT)

    def heading(self, text: str, keep: float = 60) -> None:
        """`keep` is how much of what follows must fit beneath it."""
        self._titled(text, HEADING, 16, keep)

    def subheading(self, text: str, keep: float = 50) -> None:
        self._titled(text, SUBHEADING, 8, keep)

    def rule(self, colour: str = LIGHT.model, thickness: float = 1.5, after: float = 8) -> None:
        self.fill(QRectF(self.body.left(), self.y, self.body.width(), thickness), colour)
        self.y += thickness + after

    def fill(self, rect: QRectF, colour: str) -> None:
        self.add(lambda painter: painter.fillRect(rect, QColor(colour)))

    def plots(self, height: float, *shares: tuple[Plot, float]) -> None:
        """Side by side, each with its share of the width."""
        self.need(height)
        left = self.body.left()
        for plot, share in shares:
            self.add(_plot_mark(plot, QRectF(left, self.y, share * self.body.width(), height)))
            left += share * self.body.width()
        self.y += height + 4

    def _titled(self, text: str, style: Style, before: float, keep: float) -> None:
        self.need(before + style.line_height + keep)
        self.y += before if self.marks[-1] else 0
        self.text(text, style)


def _plot_mark(plot: Plot, rect: QRectF) -> Mark:
    def paint(painter: QPainter) -> None:
        painter.save()
        painter.translate(rect.topLeft())
        painter.scale(_PLOT_SCALE, _PLOT_SCALE)
        area = QRectF(0, 0, rect.width() / _PLOT_SCALE, rect.height() / _PLOT_SCALE)
        painter.setClipRect(area)
        paint_plot(painter, plot, area, LIGHT)
        painter.restore()

    return paint
