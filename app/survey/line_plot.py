"""What the two sections along a line share: the distance axis, station names and colour bar."""

from abc import abstractmethod
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, Qt

from stratohm.app.plots.axes import Axis, Span
from stratohm.app.plots.canvas import Canvas
from stratohm.app.plots.plot import Plot
from stratohm.app.survey.colours import BAR_MARGIN, ColourScale
from stratohm.core.data.measures import LENGTH
from stratohm.core.interpretation.survey.line import Line

_NAME_WIDTHS = (64, 170)  # pixels, to which a long name may be cut


class LinePlot(Plot):
    """With no line, or no `scale`, it shows `hint` instead."""

    has_axes = has_grid = False
    scale: ColourScale | None = None
    hint = ""

    def __init__(self, line: Line | None) -> None:
        self.line = line
        to_scale = line is None or line.to_scale
        self.x_axis = (
            Axis(self.tr("Distance"), measure=LENGTH)
            if to_scale
            else Axis(self.tr("Station number"), least_step=1)
        )

    def colour_by(self, scale: ColourScale) -> None:
        """Until this is called there is nothing to show."""
        self.scale, self.has_axes, self.right_margin = scale, True, BAR_MARGIN

    @property
    def distance_span(self) -> Span:
        return (float(self.line.edges[0]), float(self.line.edges[-1])) if self.line else (0.0, 1.0)

    def station_at(self, distance: float) -> int | None:
        """The index of the station whose part of the section this is."""
        if self.line is None or self.scale is None:
            return None
        index = int(np.searchsorted(self.line.edges, distance)) - 1
        return index if 0 <= index < len(self.line.stations) else None

    def draw(self, canvas: Canvas) -> None:
        if self.line is None or self.scale is None:
            canvas.message(self.hint)
        else:
            self.draw_section(canvas, self.line, self.scale)
            self._draw_names(canvas, self.line)

    @abstractmethod
    def draw_section(self, canvas: Canvas, line: Line, scale: ColourScale) -> None: ...

    def draw_margins(self, canvas: Canvas) -> None:
        if self.scale is not None:
            self.scale.draw_bar(canvas)

    def _draw_names(self, canvas: Canvas, line: Line) -> None:
        """Along the top, in two rows by turns if crowded. With no room, some are left out."""
        frame, metrics = canvas.frame, canvas.metrics
        gap = np.median(np.diff(canvas.mapping.pixel_x(line.edges)))
        room = float(np.clip(name_rows(canvas) * gap - 7, *_NAME_WIDTHS))
        labels = []
        for x, station in zip(canvas.mapping.pixel_x(line.distance), line.stations, strict=True):
            if frame.left() <= x <= frame.right():
                name = metrics.elidedText(station.name, Qt.TextElideMode.ElideMiddle, room)
                half = metrics.horizontalAdvance(name) / 2 + 3
                labels.append((min(max(x, frame.left() + half), frame.right() - half), half, name))
        crowded = any(one[0] + one[1] > other[0] - other[1] for one, other in pairwise(labels))
        rows = [-np.inf] * (name_rows(canvas) if crowded else 1)
        for middle, half, name in labels:
            row = int(np.argmin(rows))
            if middle - half >= rows[row]:
                top = frame.top() + 1 + row * metrics.height()
                canvas.text(QPointF(middle, top), name, anchor=(0.5, 0), backed=True)
                rows[row] = middle + half


def name_rows(canvas: Canvas) -> int:
    """How many rows of station names there is room for."""
    return 2 if canvas.frame.height() > 10 * canvas.metrics.height() else 1
