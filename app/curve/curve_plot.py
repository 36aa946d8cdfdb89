"""The log-log plot of a sounding: readings, the computed curve, the step model and residuals."""

from collections.abc import Sequence
from enum import StrEnum

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor

from stratohm.app.curve.chargeability_strip import ChargeabilityStrip
from stratohm.app.curve.ground_band import (
    BAND_OPACITY,
    draw_band,
    draw_boundary_ranges,
    draw_depth_to,
)
from stratohm.app.curve.residual_strip import ResidualStrip
from stratohm.app.curve.series import Series, series_of, trace_of
from stratohm.app.curve.step_model import draw_labels, draw_level_boundaries, draw_steps
from stratohm.app.geology.look import draw_unit_strip
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import (
    DASHED,
    DOTTED,
    SOLID,
    Canvas,
    Colour,
    Key,
    series_symbol,
)
from stratohm.app.plots.plot import Plot
from stratohm.app.soundings.overlaid import Overlaid
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.decisions import alternative_titles
from stratohm.core.data.limits import MANY_LAYERS
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, misfit, residuals, rms_percent
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges, probability_message
from stratohm.core.interpretation.curve.resample import joined_rhoa, resampled_curve
from stratohm.core.interpretation.curve.segments import interpolated
from stratohm.core.interpretation.findings import Findings
from stratohm.core.interpretation.geology.column import Column
from stratohm.core.interpretation.probable.ground import Depth


class Overlay(StrEnum):
    """What can be switched on and off."""

    RESIDUALS = "residuals"
    GROUND = "ranges"
    # Not "equivalents": release 1.0 remembered those as on, and they would hide the band.
    EQUIVALENTS = "equivalent-models"
    REACH = "reach"
    SMOOTH = "smooth"
    ALTERNATIVES = "alternatives"
    START = "start"
    JOINED = "joined"
    RESAMPLED = "resampled"
    SQUARE_DECADES = "square-decades"


DEFAULT_SHOWN = frozenset(
    {Overlay.RESIDUALS, Overlay.GROUND, Overlay.REACH, Overlay.START, Overlay.SQUARE_DECADES}
)
_NO_FINDINGS, _NO_OTHERS = Findings(), Overlaid()
_MOST_KEYS = 12
# With fewer readings the band is the prior's, and fills the plot of a sheet that is being typed.
_FEWEST_FOR_BAND = 5
_START_OPACITY = 0.55


class CurvePlot(Plot):
    """`level` is a resistivity whose depth is asked for. `ranges` replace the findings' own.

    `start` is the model that the last fit or drag began from. `column` has its layers as units.
    """

    def __init__(
        self,
        sounding: Sounding,
        findings: Findings = _NO_FINDINGS,
        shown: frozenset[Overlay] = DEFAULT_SHOWN,
        level: float | None = None,
        ranges: ValueRanges | None = None,
        start: Model | None = None,
        others: Overlaid = _NO_OTHERS,
        column: Column | None = None,
    ) -> None:
        self.sounding, self.readings, self.model = sounding, sounding.readings, sounding.model
        self.shown, self.series = shown, series_of(sounding.readings)
        self.equal_scale = Overlay.SQUARE_DECADES in shown
        is_shaded = Overlay.GROUND in shown and self.readings.used.sum() >= _FEWEST_FOR_BAND
        self.ground = findings.ground if is_shaded else None
        self.others, self.column = others, column
        self.ranges = findings.ranges(self.model) if ranges is None else ranges
        self.level = level or 1.0
        self.answer = findings.ground.depth_to(level) if findings.ground and level else None
        equivalents = findings.equivalents if Overlay.EQUIVALENTS in shown else None
        self.equivalents = equivalents.equivalents if equivalents else ()
        self.smooth = findings.smooth if Overlay.SMOOTH in shown else None
        self.alternatives = sounding.alternatives if Overlay.ALTERNATIVES in shown else ()
        self.start = start if Overlay.START in shown and start is not self.model else None
        appraisal = findings.appraisal
        self.suspects = list(findings.suspects)
        self.reach = appraisal and Overlay.REACH in shown and appraisal.depth_of_investigation
        self.underlay = (
            *(self.ground, self.model is None, self.equivalents, self.reach, self.readings),
            *(self.smooth, self.alternatives, self.start, others),
        )
        self.trace = trace_of(self.readings, self.model) if self.model else None
        self.traced = self.trace.values(self.model) if self.trace and self.model else np.empty(0)
        self.computed = np.full(len(self.readings), np.nan)
        spacing = self.readings.array.spacing_name
        self.x_axis = Axis(spacing, log=True, measure=LENGTH)
        self.y_axis = Axis(self.tr("Apparent resistivity"), log=True, measure=RESISTIVITY)
        if self.model:
            self.computed = computed_values(self.model, self.readings)
        if self.model or self.ground or self.answer:
            across = self.tr("{spacing} and depth").format(spacing=spacing)
            self.x_axis = Axis(across, log=True, measure=LENGTH)
            self.y_axis = Axis(self.tr("Resistivity"), log=True, measure=RESISTIVITY)
        self.residuals = residuals(self.readings, self.computed)
        strips: list[Plot] = []
        if self.model and Overlay.RESIDUALS in shown and self.readings.valid.any():
            strips.append(ResidualStrip(self.readings, self.residuals, self.series, self.colour_of))
        if self.readings.has_ip or (self.model and self.model.has_ip):
            strips.append(ChargeabilityStrip(sounding, self.ranges, self.colour_of))
        self.strips = strips

    def colour_of(self, index: int, theme: Theme) -> Colour:
        """Of a series. Azimuths take hues that come round again with them."""
        series = self.trace.curves if self.trace and not self.series else self.series
        if series[index].azimuth is None or len(series) <= len(theme.series):
            return theme.series_colour(index)
        dark = QColor(theme.background).lightness() < 128
        value = 0.95 if dark else 0.8 - 0.2 * (index % 2)
        return QColor.fromHsvF(index / len(series), 0.55 if dark else 0.9, value)

    def extent(self) -> Extent:
        readings = self.readings
        across = [readings.spacing[readings.placed]]
        up = [readings.rhoa[readings.valid], self.traced]
        if self.model and self.trace:
            across += [self.model.depth / 1.25, self.model.depth * 1.25, self.trace.points.spacing]
            up += [self.model.resistivity, *_fabric_resistivities(self.model)]
        up += [other.resistivity for other in (self.smooth, self.start) if other]
        if self._joined_is_shown:
            up.append(self._joined()[readings.used])
        if self.ground and not self.model:
            # The median alone: the band's edges run to decades where the readings say little.
            band = self.ground.band
            across.append(band.depth)
            up.append(band.median)
        if self.answer:
            up.append(np.array([self.level]))
        across.append(self.others.values[0])
        up.append(self.others.values[1])
        x, y = np.concatenate(across), np.concatenate(up)
        low, high = self.y_axis.span(y if len(y) else [10, 1000], 0.07)
        low -= 0.05 * (high - low) * bool(self.column)  # Room for the strip of units.
        return Extent(self.x_axis.span(x if len(x) else [1, 1000], 0.04, 1.5), (low, high))

    def legend(self, theme: Theme) -> Sequence[Key]:
        readings, keys = self.readings, []
        curves = self.series or (self.trace.curves if self.trace else ())
        stride = -(-len(curves) // _MOST_KEYS) or 1
        for index, series in list(enumerate(curves))[::stride]:
            colour = self.colour_of(index, theme)
            if self.series and readings.valid[series.rows].any():
                keys.append(Key(self._series_text(series), colour, symbol=series_symbol(index)))
            elif self.model and series.azimuth is not None:
                keys.append(Key(series.label, colour, SOLID))
        if (readings.valid & ~readings.enabled).any():
            keys.append(Key(self.tr("Not in use"), theme.muted, symbol="o", hollow=True))
        if self.suspects:
            keys.append(Key(self.tr("Suspect"), theme.warning, symbol="s", hollow=True))
        if self._joined_is_shown:
            keys.append(Key(self.tr("Joined"), theme.text, SOLID, "o", hollow=True))
        if self._resampled_is_shown:
            keys.append(Key(self.tr("Resampled, MN joined"), theme.muted, DOTTED, "+"))
        if self.model:
            if not any(series.azimuth is not None for series in curves):
                keys.append(Key(self.tr("Computed"), theme.computed, SOLID))
            rms = rms_percent(readings, self.computed)
            keys.append(Key(self._with_misfit(self.tr("Model"), rms), theme.model, SOLID))
            if _fabric_resistivities(self.model):
                keys.append(Key(self.tr("ρT and ρN"), theme.model, DOTTED))
        if self.ground:
            shade = translucent(theme.model, 1.3 * BAND_OPACITY)
            keys.append(Key(self.tr("Probable ground, 90 %"), shade))
            if not self.model:
                keys.append(Key(self.tr("Its median"), theme.model, DOTTED))
        if self.equivalents:
            keys.append(Key(self.tr("Equivalent models"), translucent(theme.model, 0.3), SOLID))
        for model, name, colour in self._other_models(theme):
            keys.append(Key(self._with_misfit(name, misfit(model, readings)), colour, DASHED))
        keys += self.others.keys(theme)
        if self.answer:
            keys.append(Key(self._answer_text(self.answer), theme.good, DASHED, "d"))
        if self.start:
            name = self._with_misfit(self.tr("Before"), misfit(self.start, readings))
            keys.append(Key(name, translucent(theme.muted, _START_OPACITY), SOLID))
        return keys

    def draw_underlay(self, canvas: Canvas) -> None:
        theme = canvas.theme
        if self.ground:
            draw_band(canvas, self.ground.band, with_median=self.model is None)
        self.others.draw(canvas)
        for model in self.equivalents:
            draw_steps(canvas, model.depth, model.resistivity, translucent(theme.model, 0.25))
        if self.reach:
            self._draw_reach(canvas, self.reach)
        if self.start:
            self._draw_other(canvas, self.start, translucent(theme.muted, _START_OPACITY), SOLID)
        for model, _, colour in self._other_models(theme):
            self._draw_other(canvas, model, colour, DASHED)

    def draw(self, canvas: Canvas) -> None:
        theme = canvas.theme
        if self.model:
            self._draw_model(canvas, self.model)
        if self._joined_is_shown:
            self._draw_joined(canvas)
        if self._resampled_is_shown:
            resampled = resampled_curve(self.readings, self.sounding.settings)
            canvas.line(resampled.spacing, resampled.rhoa, theme.muted, 1, DOTTED)
            canvas.markers(resampled.spacing, resampled.rhoa, theme.muted, "+", 8)
        self._draw_readings(canvas)
        if self.answer:
            draw_depth_to(canvas, self.level, self.answer)

    @property
    def _resampled_is_shown(self) -> bool:
        if Overlay.RESAMPLED not in self.shown:
            return False
        return len(np.unique(self.readings.spacing[self.readings.used])) > 1

    @property
    def _joined_is_shown(self) -> bool:
        return Overlay.JOINED in self.shown and any(each.segment for each in self.series)

    def _joined(self) -> Floats:
        """The readings without their shifts: the model's, or with no model the overlaps'."""
        if self.model is None:
            return joined_rhoa(self.readings, self.sounding.settings.fixed_segment)
        return self.readings.rhoa / self.model.shift_factors(self.readings.segment)

    def _other_models(self, theme: Theme) -> list[tuple[Model, str, Colour]]:
        titles = alternative_titles(self.sounding) if self.alternatives else []
        others: list[tuple[Model, str, Colour]] = [
            (model, _shortened(str(titles[index])), theme.series[3 - index % 3])
            for index, model in enumerate(self.alternatives)
        ]
        return (
            [*others, (self.smooth, self.tr("Smooth"), theme.series[-1])] if self.smooth else others
        )

    def _series_text(self, series: Series) -> str:
        shift = dict(self.model.shifts).get(series.segment or 0) if self.model else None
        label = series.label or self.tr("Readings")
        if shift and abs(shift - 1) >= 0.005:
            return worded("{label} (×{shift:.2f})", label=label, shift=shift)
        return label

    def _answer_text(self, depth: Depth) -> str:
        level, chance = self.level, probability_message(depth.probability)
        if not (depth.low and depth.median and depth.high):
            text = self.tr("{level:resistivity.4} is not found within reach; probability {chance}")
            return worded(text, level=level, chance=chance)
        text = self.tr("{level:resistivity.4} at {depth:length} ({span}); probability {chance}")
        span = LENGTH.with_symbol(LENGTH.range(depth.low, depth.high))
        return worded(text, level=level, depth=depth.median, span=span, chance=chance)

    def _with_misfit(self, name: str, rms: float) -> str:
        text = self.tr("{name}, RMS {rms:percent.1f}")
        return name if np.isnan(rms) else worded(text, name=name, rms=rms)

    def _draw_model(self, canvas: Canvas, model: Model) -> None:
        for bound in _fabric_resistivities(model):
            draw_steps(canvas, model.depth, bound, canvas.theme.model, 1, DOTTED)
        # The ranges first: their figures have a backing, which would cut the steps.
        if len(model.layers) < MANY_LAYERS:
            if self.ground:
                draw_boundary_ranges(canvas, model, self.ranges)
            draw_level_boundaries(canvas, model)
        draw_steps(canvas, model.depth, model.resistivity, canvas.theme.model, 2)
        if self.column:
            draw_unit_strip(canvas, self.column)
        else:
            draw_labels(canvas, model)
        for index, curve in enumerate(self.trace.curves if self.trace else ()):
            assert self.trace is not None
            x, y = self.trace.points.spacing[curve.rows], self.traced[curve.rows]
            by_azimuth = curve.azimuth is not None
            colour = self.colour_of(index, canvas.theme) if by_azimuth else canvas.theme.computed
            canvas.line(x, y, colour, 1 if by_azimuth else 2)
            if x[0] == x[-1]:
                canvas.markers(x, y, colour, "x", 8)

    def _draw_other(self, canvas: Canvas, model: Model, colour: Colour, style: Qt.PenStyle) -> None:
        draw_steps(canvas, model.depth, model.resistivity, colour, 1.4, style)
        if model is not self.smooth:
            trace = trace_of(self.readings, model)
            values = trace.values(model)
            for curve in trace.curves:
                canvas.line(trace.points.spacing[curve.rows], values[curve.rows], colour)

    def _draw_joined(self, canvas: Canvas) -> None:
        """One line through the readings, where they would lie with the MN that stays put."""
        used, colour = self.readings.used, canvas.theme.text
        x, y = self.readings.spacing[used], self._joined()[used]
        spacings = np.unique(x)
        if len(spacings):
            canvas.line(spacings, np.exp(interpolated(spacings, x, np.log(y))), colour)
            canvas.markers(x, y, colour, size=6, hollow=True)

    def _draw_readings(self, canvas: Canvas) -> None:
        readings, theme = self.readings, canvas.theme
        x, y = readings.spacing, readings.rhoa
        stated = self.sounding.settings.error
        error = np.full(len(readings), stated) if stated else readings.error
        factor, size = 1 + error / 100, 5.5 if readings.is_azimuthal else 7
        for index, series in enumerate(self.series):
            colour, rows = self.colour_of(index, theme), series.rows[readings.used[series.rows]]
            if self.model is None:
                canvas.line(x[rows], y[rows], translucent(colour, 0.35))
            if not np.isnan(factor[rows]).all():
                low, high = y[rows] / factor[rows], y[rows] * factor[rows]
                canvas.segments((x[rows], low), (x[rows], high), colour)
            canvas.markers(x[rows], y[rows], colour, series_symbol(index), size)
        if (off := readings.valid & ~readings.enabled).any():
            canvas.markers(x[off], y[off], theme.muted, hollow=True)
        if self.suspects:
            canvas.markers(x[self.suspects], y[self.suspects], theme.warning, "s", 16, hollow=True)

    def _draw_reach(self, canvas: Canvas, depth: float) -> None:
        # Not to infinity: a dashed line that long is drawn solid in an export.
        low, high = map(self.y_axis.value, canvas.mapping.extent.y)
        canvas.segments((depth, low), (depth, high), canvas.theme.muted, 1, DASHED)
        text = worded(self.tr("Depth of investigation, {depth:length.2}"), depth=depth)
        x, frame = float(canvas.mapping.pixel_x(depth)), canvas.frame
        if not frame.left() < x < frame.right():
            return
        # At the end of the line that the readings leave free.
        readings = canvas.mapping.pixel_y(self.readings.rhoa[self.readings.valid][-6:])
        at_top = bool(self.column) or np.mean(readings) > frame.center().y()
        corner = QPointF(x - 3, frame.top() + 3 if at_top else frame.bottom() - 3)
        canvas.text(corner, text, canvas.theme.muted, (1, 0 if at_top else 1), backed=True)


def _shortened(name: str) -> str:
    return name if len(name) <= 30 else f"{name[:29]}…"


def _fabric_resistivities(model: Model) -> list[Floats]:
    """ρ_T and ρ_N of each layer, if any has a fabric."""
    factor = np.array([layer.fabric.coefficient if layer.fabric else 1.0 for layer in model.layers])
    return [model.resistivity / factor, model.resistivity * factor] if factor.max() > 1 else []
