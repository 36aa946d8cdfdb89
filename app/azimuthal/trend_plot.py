"""The companion of the polar plot: the ellipses' long axis and ratio against spacing."""

from collections.abc import Collection, Sequence

import numpy as np

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DASHED, SOLID, Canvas, Key
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse, fit_ellipses
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult


class TrendPlot(Plot):
    """Bars are 90 % ranges. Hollow points are ellipses that can hardly be told from circles.

    `marked` are the spacings that the polar plot shows.
    """

    def __init__(
        self,
        sounding: Sounding,
        result: AzimuthalResult | None = None,
        marked: Collection[float] = (),
    ) -> None:
        self._marked = marked
        readings = sounding.readings
        self._ellipses = fit_ellipses(readings, sounding.settings.error)
        self._strike = result.strike if result else None
        self._direction = result.direction if result and not result.significant else None
        self._range = result.strike_range if result else None
        self.x_axis = Axis(readings.array.spacing_name, log=True, measure=LENGTH)
        self.y_axis = Axis(self.tr("Long axis (°)"))
        self.strips = [_RatioPlot(self._ellipses)]

    def extent(self) -> Extent:
        return Extent(self.x_axis.span([each.spacing for each in self._ellipses]), (-8, 188))

    def legend(self, theme: Theme) -> Sequence[Key]:
        if self._direction is not None:
            return (Key(self.tr("Steady long axis"), theme.warning, DASHED),)
        if self._strike is None:
            return ()
        return (
            Key(self.tr("Strike"), theme.computed, SOLID),
            Key(self.tr("Across"), theme.computed, DASHED),
            Key(self.tr("Nearly a circle"), theme.muted, symbol="o", hollow=True),
        )

    def draw(self, canvas: Canvas) -> None:
        if not self._ellipses:
            canvas.message(self.tr("An ellipse needs three directions at one spacing."))
            return
        for spacing, colour in zip(
            sorted(self._marked), canvas.theme.ramp(len(self._marked) or 1), strict=False
        ):
            canvas.line(spacing, [-1e3, 1e3], translucent(colour, 0.35), 5)
        axes = np.array([each.long_axis for each in self._ellipses])
        errors = np.array([each.long_axis_error for each in self._ellipses])
        if self._direction is not None:
            canvas.line([0, np.inf], self._direction, canvas.theme.warning, 1, DASHED)
        # An axis repeats every half turn, so what leaves at one edge comes in at the other.
        for turn in (-180, 0, 180):
            if self._strike is not None and self._range is not None:
                low, high = (end + turn for end in self._range)
                canvas.rectangle((0, np.inf), (low, high), translucent(canvas.theme.computed, 0.3))
                for offset, style in ((0, SOLID), (90, DASHED)):
                    level = self._strike + offset + turn
                    canvas.line([0, np.inf], level, canvas.theme.computed, 1, style)
            _draw_estimates(canvas, self._ellipses, axes + turn, np.where(errors < 90, errors, 0))


class _RatioPlot(Plot):
    def __init__(self, ellipses: Sequence[Ellipse]) -> None:
        self._ellipses = ellipses
        self._ratios = np.array([each.ratio for each in ellipses])
        self.y_axis = Axis(self.tr("Ratio"))

    def extent(self) -> Extent:
        return Extent((0, 1), self.y_axis.span([1, *self._ratios], margin=0.2, least=0.1))

    def draw(self, canvas: Canvas) -> None:
        if self._ellipses:
            errors = np.array([each.ratio_error for each in self._ellipses])
            _draw_estimates(canvas, self._ellipses, self._ratios, errors)


def _draw_estimates(
    canvas: Canvas, ellipses: Sequence[Ellipse], values: Floats, errors: Floats
) -> None:
    spacing = np.array([each.spacing for each in ellipses])
    distinct = np.array([each.is_distinct for each in ellipses])
    for rows, hollow in ((~distinct, True), (distinct, False)):
        colour = canvas.theme.muted if hollow else canvas.theme.text
        x, y, error = spacing[rows], values[rows], errors[rows]
        if rows.any():
            canvas.segments((x, y - error), (x, y + error), translucent(colour, 0.6))
            canvas.markers(x, y, colour, size=5.5, hollow=hollow)
