"""How large a model's azimuthal signal is at each spacing, against the noise."""

from collections.abc import Sequence

import numpy as np

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DASHED, SOLID, Canvas, Key
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.measures import LENGTH
from stratohm.core.interpretation.azimuthal.design import SurveyDesign


class DesignPlot(Plot):
    def __init__(self, design: SurveyDesign | None = None, hint: str = "") -> None:
        self.design, self._hint = design, hint
        self.has_axes = design is not None
        if design:
            self.x_axis = Axis(design.array.spacing_name, log=True, measure=LENGTH)
            self.y_axis = Axis(self.tr("Swing (± %)"))

    def extent(self) -> Extent:
        if self.design is None:
            return Extent((0, 1), (0, 1))
        highest = max(float(self.design.signal.max()), 1.5 * self.design.noise)
        return Extent(self.x_axis.span(self.design.spacing, margin=0), (0, 1.1 * highest))

    def legend(self, theme: Theme) -> Sequence[Key]:
        if self.design is None:
            return ()
        return (
            Key(self.tr("Along strike"), translucent(theme.model, 0.3)),
            Key(self.tr("Across"), translucent(theme.highlight, 0.3)),
            Key(self.tr("Noise"), theme.muted, DASHED),
        )

    def draw(self, canvas: Canvas) -> None:
        design, theme = self.design, canvas.theme
        if design is None:
            canvas.message(self._hint)
            return
        for window in design.windows:
            colour = translucent(theme.model if window.along_strike else theme.highlight, 0.22)
            canvas.rectangle((window.low or 0, window.high or np.inf), (0, np.inf), colour)
        canvas.line(design.spacing[[0, -1]], design.noise, theme.muted, 1.3, DASHED)
        canvas.line(design.spacing, design.signal, theme.text, 1.6, SOLID)
