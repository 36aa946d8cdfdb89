"""The residuals, beneath the curve."""

from collections.abc import Callable, Sequence

import numpy as np

from stratohm.app.curve.series import Series
from stratohm.app.plots.axes import Axis, Extent, round_step
from stratohm.app.plots.canvas import Canvas, Colour
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme
from stratohm.core.data.arrays import Floats
from stratohm.core.data.readings import Readings


class ResidualStrip(Plot):
    def __init__(
        self,
        readings: Readings,
        residuals: Floats,
        series: Sequence[Series],
        colour_of: Callable[[int, Theme], Colour],
    ) -> None:
        self._readings, self._residuals = readings, residuals
        self._series, self._colour_of = series, colour_of
        self.y_axis = Axis(self.tr("Misfit %"))

    def extent(self) -> Extent:
        largest = np.nanmax(np.abs(self._residuals[self._readings.used]), initial=1.0)
        reach = 1.25 * round_step(float(largest) / 1.15)
        return Extent((0, 1), (-reach, reach))

    def draw(self, canvas: Canvas) -> None:
        canvas.segments((0, 0), (np.inf, 0), canvas.theme.computed)
        x, y = self._readings.spacing, self._residuals
        for index, series in enumerate(self._series):
            rows = series.rows[self._readings.used[series.rows]]
            colour = self._colour_of(index, canvas.theme)
            if series.azimuth is None:
                canvas.segments((x[rows], 0), (x[rows], y[rows]), colour)
            canvas.markers(x[rows], y[rows], colour, size=4.5)
