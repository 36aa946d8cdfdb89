"""The polar frame: north up, clockwise, with labelled rings."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, Qt

from stratohm.app.plots.axes import round_step
from stratohm.app.plots.canvas import Canvas, Colour, Mapping, pen
from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import Measure

_LABEL_ROOM = 15  # pixels between the rim and the frame
_ROOMY = 150  # pixels of radius from which every spoke is labelled


class Compass:
    """Places values on a plot whose extent runs from −1 to 1. `reach` lies just inside the rim."""

    def __init__(self, mapping: Mapping, reach: float, measure: Measure) -> None:
        self._measure = measure
        self.centre = mapping.point(0, 0)
        unit = mapping.point(1, 0).x() - self.centre.x()
        roomy = unit > _ROOMY
        self.rim = max(unit - _LABEL_ROOM * (1.8 if roomy else 1), 5.0)
        """In pixels."""
        self._unit, self._reach, self._roomy = unit, 1.05 * reach, roomy

    def place(self, azimuth: ArrayLike, radius: ArrayLike) -> tuple[Floats, Floats]:
        """The plot's x and y, for azimuths in degrees."""
        angle = np.radians(azimuth)
        length = np.multiply(radius, self.rim / self._unit / self._reach)
        return length * np.sin(angle), length * np.cos(angle)

    def pixel(self, azimuth: float, distance: float) -> QPointF:
        """The point `distance` pixels from the centre."""
        angle = math.radians(azimuth)
        return self.centre + QPointF(math.sin(angle), -math.cos(angle)) * distance

    def circle(self, canvas: Canvas, radius: float, colour: Colour, width: float = 1) -> None:
        pixels = radius / self._reach * self.rim
        if pixels < 1e4:
            canvas.painter.setPen(pen(colour, width))
            canvas.painter.setBrush(Qt.BrushStyle.NoBrush)
            canvas.painter.drawEllipse(self.centre, pixels, pixels)

    def draw_grid(self, canvas: Canvas, points: Sequence[str]) -> None:
        """`points` names north, east, south and west."""
        theme = canvas.theme
        canvas.painter.setPen(pen(theme.grid))
        canvas.painter.drawLines(
            [
                QLineF(self.pixel(azimuth, self.rim), self.pixel(azimuth, -self.rim))
                for azimuth in range(0, 180, 30)
            ]
        )
        for value in self._rings():
            self.circle(canvas, value, theme.grid)
        self.circle(canvas, self._reach, theme.muted)
        for azimuth in range(0, 360, 30 if self._roomy else 90):
            quarter, rest = divmod(azimuth, 90)
            where = self.pixel(azimuth, self.rim + (19 if rest else 11 if self._roomy else 9))
            text, colour = (f"{azimuth}°", theme.muted) if rest else (points[quarter], theme.text)
            canvas.text(where, text, colour)

    def draw_ring_labels(self, canvas: Canvas, azimuth: float) -> None:
        for value in self._rings():
            where = self.pixel(azimuth, value / self._reach * self.rim)
            canvas.text(where, self._measure.number(value), canvas.theme.muted, backed=True)

    def _rings(self) -> list[float]:
        least = self._reach * min(max(20 / self.rim, 0.13), 0.4)
        step = self._measure.stored(round_step(self._measure.shown(least)))
        return [step * number for number in range(1, math.ceil(self._reach / step))]
