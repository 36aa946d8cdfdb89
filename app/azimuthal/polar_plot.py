"""The polar (Argand) plot: readings, ellipses and the model's response against azimuth."""

import math
from collections.abc import Collection, Sequence

import numpy as np
from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor

from stratohm.app.azimuthal.compass import Compass
from stratohm.app.azimuthal.traces import AZIMUTHS, Radius, Trace, fabric_resistivity, traces_of
from stratohm.app.plots.axes import Extent
from stratohm.app.plots.canvas import DASHED, SOLID, Canvas, Key, Mapping, pen
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH, PLAIN, RESISTIVITY
from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import value_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.fabric import axis_difference, striking_layer
from stratohm.core.interpretation.azimuthal.findings import strike_text
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult

_MOST_KEYS = 12
_SCALE_STEP = 1.1


class PolarPlot(Plot):
    """It shows the `chosen` spacings, or else a few. `layer` is preferred for the strike."""

    has_axes = False
    equal_scale = True

    def __init__(
        self,
        sounding: Sounding,
        result: AzimuthalResult | None = None,
        radius: Radius = Radius.RESISTIVITY,
        chosen: Collection[float] = (),
        layer: int | None = None,
    ) -> None:
        self.sounding, self.result, self.radius = sounding, result, radius
        self.traces: list[Trace] = []
        self._refusal = ""
        try:
            self.traces = traces_of(sounding, radius, chosen)
        except InputError as error:
            self._refusal = str(error)
        reach = max((trace.reach for trace in self.traces), default=0.0)
        # In steps, so that the grid stays put while a drag changes the curves a little.
        self._reach = (
            float(_SCALE_STEP ** math.ceil(math.log(reach, _SCALE_STEP))) if reach else 0.0
        )
        model = sounding.model
        self.strike_layer = striking_layer(model, layer)
        self.strike: float | None = None
        """Of the model, which the user may have turned away from that of the result."""
        if model and self.strike_layer is not None:
            self.strike = value_of(model, self.strike_layer, Quantity.STRIKE)
        measured = (sounding.readings, sounding.settings.error, tuple(chosen), radius)
        scales = (trace.observed[:1].tolist() for trace in self.traces)
        self.underlay = (*measured, *scales, self._reach, result, len(self.traces))

    def extent(self) -> Extent:
        return Extent((-1, 1), (-1, 1))

    def compass(self, mapping: Mapping) -> Compass:
        measure = RESISTIVITY if self.radius is Radius.RESISTIVITY else PLAIN
        return Compass(mapping, self._reach or 1.0, measure)

    def legend(self, theme: Theme) -> Sequence[Key]:
        name = "r" if self.radius.is_magnetic else self.sounding.readings.array.spacing_name
        stride = -(-len(self.traces) // _MOST_KEYS) or 1
        keys = [
            Key(
                f"{name} {LENGTH.text(t.spacing)}"
                if t is self.traces[0]
                else LENGTH.text(t.spacing),
                self._colour(t, theme),
            )
            for t in self.traces[::stride]
        ]
        if any(len(trace.rows) for trace in self.traces):
            keys.append(Key(self.tr("Readings"), theme.muted, symbol="o"))
        if any(trace.ellipse for trace in self.traces):
            square = self.sounding.readings.array is Array.SQUARE
            keys.append(Key(self.tr("Fit") if square else self.tr("Ellipse"), theme.muted, DASHED))
        if self.radius is Radius.VERTICAL_FIELD and self.traces:
            keys += [
                Key(self.tr("Down"), theme.muted, SOLID),
                Key(self.tr("Up"), theme.muted, DASHED),
            ]
        elif self.sounding.model and self.sounding.readings.is_azimuthal:
            keys.append(Key(self.tr("Model"), theme.muted, SOLID))
        if self.result and self.result.strike is not None:
            found = strike_text(self.result.strike, self.result.strike_error)
            keys.append(Key(self.tr("Strike {}").format(found), translucent(theme.computed, 0.4)))
        elif self.result and self.result.direction is not None:
            keys.append(Key(self.tr("Steady long axis"), theme.warning, DASHED))
        return keys

    def draw_underlay(self, canvas: Canvas) -> None:
        if not self.traces:
            return
        compass = self.compass(canvas.mapping)
        compass.draw_grid(canvas, [self.tr("N"), self.tr("E"), self.tr("S"), self.tr("W")])
        self._draw_wedge(canvas, compass)
        self._draw_direction(canvas, compass)
        for trace in self.traces:
            self._draw_readings(canvas, compass, trace)

    def draw(self, canvas: Canvas) -> None:
        if not self.traces:
            canvas.message(self._refusal or self._hint())
            return
        compass = self.compass(canvas.mapping)
        for trace in self.traces:
            self._draw_response(canvas, compass, trace)
        self._draw_strike(canvas, compass)
        # Centred arrays are read from 0° to 180°, so the west has room for the labels.
        crowded = self.strike is not None and abs(axis_difference(self.strike, 200)) < 20
        compass.draw_ring_labels(canvas, 340 if crowded else 200)
        self._draw_captions(canvas)
        if self.radius is Radius.VERTICAL_FIELD and not self._reach:
            canvas.message(self.tr("Only a tilted fabric gives a vertical field."))

    def _hint(self) -> str:
        if self.radius.is_magnetic:
            return self.tr("The magnetic field is computed from a model, and there is none yet.")
        return self.tr("A model's response, and readings with azimuths, are drawn here.")

    def _colour(self, trace: Trace, theme: Theme) -> QColor:
        return theme.ramp(len(self.traces))[self.traces.index(trace)]

    def _draw_readings(self, canvas: Canvas, compass: Compass, trace: Trace) -> None:
        colour = self._colour(trace, canvas.theme)
        if trace.fitted is not None:
            canvas.line(*compass.place(AZIMUTHS, trace.fitted), colour, 1, DASHED)
        if len(trace.rows):
            used = self.sounding.readings.used[trace.rows]
            x, y = compass.place(trace.azimuth, trace.observed)
            canvas.markers(x[used], y[used], colour, size=6)
            if not used.all():
                canvas.markers(x[~used], y[~used], colour, "x", 7)

    def _draw_response(self, canvas: Canvas, compass: Compass, trace: Trace) -> None:
        colour, response = self._colour(trace, canvas.theme), trace.response
        # Lines of one pixel are drawn many times faster, which a dock needs during a drag.
        width = 1.6 if compass.rim > 200 or len(self.traces) < 3 else 1
        if response is not None and len(response) == 1:
            compass.circle(canvas, float(response[0]), colour, width)
        elif response is not None:
            canvas.line(*compass.place(AZIMUTHS, np.maximum(response, 0)), colour, width)
            if response.min() < 0:
                upward = compass.place(AZIMUTHS, np.maximum(-response, 0))
                canvas.line(*upward, colour, width, DASHED)

    def _draw_wedge(self, canvas: Canvas, compass: Compass) -> None:
        if self.result is None or self.result.strike_range is None:
            return
        low, high = self.result.strike_range
        box = QRectF(compass.centre, compass.centre).adjusted(
            *np.array([-1, -1, 1, 1]) * compass.rim
        )
        canvas.painter.setPen(Qt.PenStyle.NoPen)
        canvas.painter.setBrush(translucent(canvas.theme.computed, 0.3))
        for turn in (0, 180):
            # Qt counts sixteenths of a degree, anticlockwise from east.
            span = max(round(16 * min(high - low, 180)), 4)
            canvas.painter.drawPie(box, round(16 * (90 - high + turn)), span)
        canvas.painter.setBrush(Qt.BrushStyle.NoBrush)

    def _draw_direction(self, canvas: Canvas, compass: Compass) -> None:
        """A long axis that may be no strike."""
        if self.result and self.result.direction is not None and not self.result.significant:
            ends = [compass.pixel(self.result.direction, side * compass.rim) for side in (1, -1)]
            canvas.painter.setPen(pen(canvas.theme.warning, 1.6, DASHED))
            canvas.painter.drawLine(QLineF(*ends))

    def _draw_strike(self, canvas: Canvas, compass: Compass) -> None:
        if self.strike is None:
            return
        ends = [compass.pixel(self.strike, side * compass.rim) for side in (1, -1)]
        canvas.painter.setPen(pen(canvas.theme.computed, 1.6))
        canvas.painter.drawLine(QLineF(*ends))
        canvas.painter.setBrush(QColor(canvas.theme.background))
        for end in ends:
            canvas.painter.drawEllipse(end, 4, 4)
        canvas.painter.setBrush(Qt.BrushStyle.NoBrush)

    def _draw_captions(self, canvas: Canvas) -> None:
        name, detail = self._radius_caption()
        box = canvas.text(canvas.frame.topLeft(), name, anchor=(0, 0))
        if detail:
            canvas.text(box.bottomLeft(), detail, canvas.theme.muted, anchor=(0, 0))
        if self.strike is not None and self.strike_layer is not None:
            colour, corner = canvas.theme.computed, canvas.frame.bottomLeft()
            strike = self.tr("strike {}").format(strike_text(self.strike, None))
            box = canvas.text(corner, strike, colour, anchor=(0, 1))
            layer = self.tr("Layer {}").format(self.strike_layer + 1)
            canvas.text(box.topLeft(), layer, colour, anchor=(0, 1))
        elif self.result and not self.result.significant:
            corner = canvas.frame.bottomLeft()
            if self.result.direction is not None:
                axis = self.tr("long axis {}").format(strike_text(self.result.direction, None))
                corner = canvas.text(corner, axis, canvas.theme.warning, anchor=(0, 1)).topLeft()
            canvas.text(corner, self.tr("No strike"), anchor=(0, 1))

    def _radius_caption(self) -> tuple[str, str]:
        if self.radius.is_magnetic:
            return "Hz / H₀" if self.radius is Radius.VERTICAL_FIELD else "Hh / H₀", "H₀ = I/4πr"
        if self.radius is Radius.RESISTIVITY:
            return RESISTIVITY.heading("ρa"), ""
        mean = fabric_resistivity(self.sounding.model) if self.radius is Radius.OVER_MEAN else None
        return "ρa / ρM", RESISTIVITY.text(mean) if mean else self.tr("per spacing")
