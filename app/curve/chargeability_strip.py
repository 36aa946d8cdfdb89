"""The chargeability, read and modelled, beneath the resistivity curve."""

from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QPointF

from stratohm.app.curve.series import series_of, trace_of
from stratohm.app.curve.step_model import draw_steps
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import Canvas, Colour, series_symbol
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import apparent_chargeability, chargeability_misfit
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges


class ChargeabilityStrip(Plot):
    strip_size = 2.6

    def __init__(
        self, sounding: Sounding, ranges: ValueRanges, colour_of: Callable[[int, Theme], Colour]
    ) -> None:
        self._readings, self._ranges, self._colour_of = sounding.readings, ranges, colour_of
        self._unit = sounding.readings.chargeability_unit
        self.model = sounding.model if sounding.model and sounding.model.has_ip else None
        self.y_axis = Axis(f"m ({self._unit})")

    def extent(self) -> Extent:
        values = [0.0, *self._readings.chargeability[self._readings.ip_used].tolist()]
        values += self.model.chargeability.tolist() if self.model else []
        low, high = min(values), max(values)
        # Room at the top for the misfit, and to drag into.
        span = high - low or 1.0
        return Extent((0, 1), (low - 0.06 * span, high + 0.3 * span))

    def draw(self, canvas: Canvas) -> None:
        readings, theme = self._readings, canvas.theme
        if model := self.model:
            self._draw_ranges(canvas)
            draw_steps(canvas, model.depth, model.chargeability, theme.model, 2)
            trace = trace_of(readings, model)
            values = apparent_chargeability(model, trace.points, self._unit)
            for curve in trace.curves:
                canvas.line(trace.points.spacing[curve.rows], values[curve.rows], theme.computed, 2)
            if not np.isnan(rms := chargeability_misfit(model, readings)):
                text = self.tr("Chargeability, RMS {rms:.2} {unit}")
                corner = canvas.frame.topLeft() + QPointF(3, 2)
                canvas.text(corner, worded(text, rms=rms, unit=self._unit), theme.muted, (0, 0))
        for index, series in enumerate(series_of(readings)):
            is_used, symbol = readings.used[series.rows], series_symbol(index)
            for rows, hollow in ((series.rows[is_used], False), (series.rows[~is_used], True)):
                colour = theme.muted if hollow else self._colour_of(index, theme)
                x, y = readings.spacing[rows], readings.chargeability[rows]
                canvas.markers(x, y, colour, symbol, 6, hollow)

    def _draw_ranges(self, canvas: Canvas) -> None:
        assert self.model
        left, right = map(canvas.mapping.x_axis.value, canvas.mapping.extent.x)
        edges = np.clip([0, *self.model.depth, np.inf], left, right)
        for index in range(len(self.model.layers)):
            if found := self._ranges.of(index, Quantity.CHARGEABILITY):
                high = min(found.high, canvas.mapping.extent.y[1])
                x, y = edges[index + np.array([0, 1, 1, 0])], np.repeat([found.low, high], 2)
                canvas.polygon(x, y, translucent(canvas.theme.model, 0.16))
