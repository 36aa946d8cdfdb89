"""The long axis and ratio against spacing, where a click chooses what the polar plot shows."""

import numpy as np
from PySide6.QtCore import QPointF, Qt

from stratohm.app.azimuthal.polar_view import PolarView
from stratohm.app.azimuthal.traces import spacings_of
from stratohm.app.azimuthal.trend_plot import TrendPlot
from stratohm.app.plots.view import PlotView
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult


class TrendView(PlotView[TrendPlot]):
    def __init__(self, polar: PolarView) -> None:
        super().__init__(TrendPlot(Sounding("")))
        self._polar = polar
        self._subject: object = None
        self.setAccessibleName(self.tr("Long axis and ratio against spacing"))

    def show_result(self, sounding: Sounding, result: AzimuthalResult | None) -> None:
        """A drag changes none of it."""
        shown = self._polar.spacings
        if (subject := (sounding.readings, sounding.settings, result, shown)) != self._subject:
            self._subject = subject
            self.set_plot(TrendPlot(sounding, result, shown))

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        if spacings := spacings_of(self._polar.plot.sounding):
            nearest = np.abs(self.mapping.pixel_x(spacings) - point.x()).argmin()
            self._polar.pick(
                spacings[nearest], bool(modifiers & Qt.KeyboardModifier.ControlModifier)
            )
            self._polar.setFocus()
