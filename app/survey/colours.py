"""The colour scale of maps and sections, its bar, and the colours of lithologies."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Self

import numpy as np
import pyqtgraph as pg
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter

from stratohm.app.plots.axes import Axis, Span, ticks
from stratohm.app.plots.canvas import Canvas, pen
from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.measures import PLAIN, Measure
from stratohm.core.data.sounding import Borehole

LEVELS = 32
BAR_MARGIN = 84.0
"""The right margin that a plot with a colour bar needs, in pixels."""
INK, PAPER = "#15181b", "#ffffff"
"""For what is drawn on top of these colours, whatever the theme."""

_BAR_GAP, _BAR_WIDTH = 8, 11
# Pale and warm, so that they stand apart from the scale.
_LITHOLOGY = (
    "#e0a27a",
    "#f6e7b4",
    "#c9c9d1",
    "#f3c1d3",
    "#b08968",
    "#cfe3f5",
    "#e8743b",
    "#ffffff",
)


@dataclass(frozen=True)
class ColourScale:
    """Viridis, which reads the same in grey and to colour-blind eyes, in `LEVELS` steps."""

    axis: Axis
    span: Span

    @classmethod
    def covering(
        cls, values: ArrayLike, label: str, log: bool = True, measure: Measure = PLAIN
    ) -> Self:
        axis = Axis(label, log, measure=measure)
        least = 0.2 if log else 1.0
        low, high = axis.span(values, margin=0.01, least=least)
        return cls(axis, (low, high) if log or low >= 0 else (0.0, high))

    @property
    def steps(self) -> Floats:
        """The position at which each level begins."""
        return np.linspace(*self.span, LEVELS, endpoint=False)

    def levels(self, values: ArrayLike) -> Ints:
        found = np.searchsorted(self.steps, self.axis.position(values), "right") - 1
        return np.asarray(np.maximum(found, 0))

    def colour(self, value: float) -> QColor:
        return level_colour(int(self.levels(value)))

    def draw_bar(self, canvas: Canvas) -> None:
        """To the right of the frame."""
        frame, painter, line = canvas.frame, canvas.painter, canvas.metrics.height()
        bar = QRectF(frame.right() + _BAR_GAP, frame.top(), _BAR_WIDTH, frame.height())
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        for level in range(LEVELS):
            # Each runs to the top, under the next ones, so that no seams show.
            rest = bar.adjusted(0, 0, 0, -bar.height() * level / LEVELS)
            painter.fillRect(rest, level_colour(level))
        low, high = self.span
        marks = ticks(self.axis, self.span, bar.height(), (1.2 if self.axis.log else 2.2) * line)
        for value, label in marks.labelled.items():
            y = bar.bottom() - bar.height() * (float(self.axis.position(value)) - low) / (
                high - low
            )
            painter.setPen(pen(canvas.theme.muted))
            painter.drawLine(QLineF(bar.right(), y, bar.right() + 3, y))
            short = (
                label
                if len(label) <= 5
                else f"{self.axis.measure.shown(value):.3g}".replace("e+0", "e")
            )
            canvas.text(QPointF(bar.right() + 3, y), short, canvas.theme.muted, anchor=(0, 0.5))
        painter.restore()
        room = bar.height() + 2 * line
        label = canvas.metrics.elidedText(self.axis.title, Qt.TextElideMode.ElideMiddle, room)
        canvas.upright_text(
            QPointF(frame.right() + BAR_MARGIN - 3 - line / 2, bar.center().y()), label
        )


@cache
def level_colour(level: int) -> QColor:
    # The darkest end is left out: black lines and labels would vanish on it.
    colour: QColor = pg.colormap.get("viridis").map(0.16 + 0.82 * level / (LEVELS - 1), "qcolor")
    return colour


def ink_on(colour: QColor) -> str:
    return INK if colour.greenF() > 0.55 else PAPER


def lithology_colours(boreholes: Iterable[Borehole]) -> dict[str, str]:
    """A colour for each lithology, in the order that they are met."""
    names = dict.fromkeys(each.lithology for hole in boreholes for each in hole.intervals)
    return {name: _LITHOLOGY[index % len(_LITHOLOGY)] for index, name in enumerate(names)}
