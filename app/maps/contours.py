"""What makes a map of a plot: filled and labelled contours, a scale bar and a north arrow."""

import math
from collections.abc import Callable

import numpy as np
from pyqtgraph.functions import arrayToQPath
from PySide6.QtCore import QCoreApplication, QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPolygonF

from stratohm.app.plots.canvas import Canvas, pen
from stratohm.app.survey.colours import INK, ColourScale, ink_on, level_colour
from stratohm.app.theme import translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import LENGTH
from stratohm.core.interpretation.maps.surface import Surface

# In pixels: the shortest line that gets a figure, and how far a figure keeps from all else.
_LEAST_LABELLED, _CLEARANCE = 70, 24


class Contours:
    """`on_axes` takes the project's coordinates to those of the plot."""

    def __init__(
        self, surface: Surface, scale: ColourScale, on_axes: Callable[[Floats], Floats]
    ) -> None:
        self._surface, self._scale = surface, scale
        self._lines = {
            level: list(map(on_axes, lines)) for level, lines in surface.contours().items()
        }
        self._fills = []
        for level, step in enumerate(scale.steps.tolist()):
            # Each level runs on under those above it, so that no seams show.
            low = scale.axis.value(step) if level else -np.inf
            (corners,), (offsets,) = surface.generator.filled(max(low, -1e300), 1e300)  # type: ignore[misc]
            if corners is not None and offsets is not None:
                joined = np.ones(len(corners), dtype=bool)
                joined[offsets[1:] - 1] = False
                self._fills.append((level, on_axes(corners), joined))

    def draw(self, canvas: Canvas, stations: Floats) -> None:
        mapping = canvas.mapping

        def pixels(places: Floats) -> Floats:
            return np.column_stack([mapping.pixel_x(places[:, 0]), mapping.pixel_y(places[:, 1])])

        for level, corners, joined in self._fills:
            x, y = pixels(corners).T
            canvas.painter.fillPath(arrayToQPath(x, y, connect=joined), level_colour(level))
        for lines in self._lines.values():
            for line in lines:
                canvas.line(line[:, 0], line[:, 1], translucent(INK, 0.6), 0.8)
        taken = pixels(stations)
        taken = np.vstack([taken, taken - (0, 14)])  # A station's name mostly stands above it.
        for height, lines in self._lines.items():
            for line in map(pixels, lines):
                if (place := _free_place(line, taken, canvas.frame)) is not None:
                    self._label(canvas, height, QPointF(*place))
                    taken = np.vstack([taken, place])

    def _label(self, canvas: Canvas, level: float, place: QPointF) -> None:
        text, colour = self._surface.quantity.measure.number(level, 5), self._scale.colour(level)
        canvas.painter.fillRect(
            canvas.text_box(place, text, (0.5, 0.5)).adjusted(1, 2, -1, -2), colour
        )
        canvas.text(place, text, ink_on(colour))


def _free_place(line: Floats, taken: Floats, frame: QRectF) -> Floats | None:
    """The point in the middle part of a line that is farthest from all that is drawn."""
    if np.hypot(*np.diff(line, axis=0).T).sum() < _LEAST_LABELLED:
        return None
    inner = line[len(line) // 8 : len(line) - len(line) // 8 : max(1, len(line) // 40)]
    room = np.linalg.norm(inner[:, None] - taken, axis=2).min(axis=1)
    room *= [frame.adjusted(14, 10, -14, -10).contains(*each) for each in inner.tolist()]
    return np.asarray(inner[room.argmax()]) if room.max() >= _CLEARANCE else None


def draw_scale_and_north(canvas: Canvas, metres_per_unit: float) -> None:
    frame, painter, colour = canvas.frame, canvas.painter, canvas.theme.text
    metres = float(np.ptp(canvas.mapping.extent.x)) * metres_per_unit
    most = LENGTH.shown(metres / 4)
    decade = 10 ** math.floor(math.log10(most))
    length = LENGTH.stored(float(max(n * decade for n in (1, 2, 5) if n * decade <= most)))
    bar = QRectF(frame.left() + 10, frame.bottom() - 12, frame.width() * length / metres, 4)
    painter.fillRect(bar, canvas.theme.background)
    painter.fillRect(bar.adjusted(0, 0, -bar.width() / 2, 0), colour)
    painter.setPen(pen(colour))
    painter.drawRect(bar)
    canvas.text(
        QPointF(bar.right() + 3, bar.center().y()),
        LENGTH.text(length),
        anchor=(0, 0.5),
        backed=True,
    )
    tip = frame.topRight() + QPointF(-16, canvas.metrics.height() + 4)
    painter.setPen(pen(colour, 1.2))
    painter.drawLine(QLineF(tip, tip + QPointF(0, 26)))
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF([tip, tip + QPointF(-4, 11), tip + QPointF(4, 11)]))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    canvas.text(tip, QCoreApplication.translate("PolarPlot", "N"), anchor=(0.5, 1))
