"""The working of Koefoed's direct method: the transform, and the line that strips each layer."""

from collections.abc import Sequence

import numpy as np

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import SOLID, Canvas, Key
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.messages import worded
from stratohm.core.interpretation.layered.koefoed import DirectResult


class TransformPlot(Plot):
    """With the points that gave the chosen layer picked out."""

    def __init__(self, result: DirectResult | None = None, layer: int = 0) -> None:
        self.x_axis = Axis("1/k", log=True, measure=LENGTH)
        self.y_axis = Axis("T", log=True, measure=RESISTIVITY)
        self._length = 1 / result.wavenumber if result else np.empty(0)
        self._transform = result.transform if result else np.empty(0)
        self._layer = layer
        self._on_line = result.steps[layer].on_line if result and result.steps else None

    def extent(self) -> Extent:
        return Extent(self.x_axis.span(self._length), self.y_axis.span(self._transform, 0.1, 0.8))

    def legend(self, theme: Theme) -> Sequence[Key]:
        keys = [Key(self.tr("Resistivity transform"), theme.text, SOLID)]
        used = Key(self.tr("Used for layer {}").format(self._layer + 1), theme.computed, symbol="o")
        return keys if self._on_line is None else [*keys, used]

    def draw(self, canvas: Canvas) -> None:
        canvas.line(self._length, self._transform, canvas.theme.text, 1.3)
        canvas.markers(self._length, self._transform, canvas.theme.text, size=4)
        if self._on_line is not None:
            x, y = self._length[self._on_line], self._transform[self._on_line]
            canvas.markers(x, y, canvas.theme.computed)


class KernelPlot(Plot):
    """ln|G| against k: a straight line for as long as only two layers are felt."""

    def __init__(self, result: DirectResult | None = None, layer: int = 0) -> None:
        self.x_axis, self.y_axis = Axis(f"k (1/{LENGTH.symbol})"), Axis("ln|G|")
        self._step = result.steps[layer] if result and result.steps else None
        # Per unit of length in force, so that the slope on the plot is still −2h.
        self._wavenumber = LENGTH.stored(result.wavenumber) if result else np.empty(0)
        self._slope = LENGTH.shown(self._step.slope) if self._step else 0.0

    def extent(self) -> Extent:
        step = self._step
        if step is None or not step.on_line.any():
            return Extent((0, 1), (-4, 0))
        reach = 1.5 * self._wavenumber[step.on_line].max()
        near = self._wavenumber <= reach / 1.5
        line = step.intercept + self._slope * np.array([0, reach])
        return Extent((0, reach), self.y_axis.span([*step.log_kernel[near], *line], 0.1))

    def legend(self, theme: Theme) -> Sequence[Key]:
        if self._step is None:
            return ()
        slope = worded(self.tr("Slope −2h: h = {h:length}"), h=self._step.thickness)
        return [
            Key(self.tr("On the line, with limits"), theme.computed, symbol="o"),
            Key(self.tr("Off it"), theme.muted, symbol="o", hollow=True),
            Key(slope, theme.model, SOLID),
        ]

    def draw(self, canvas: Canvas) -> None:
        step, k, theme = self._step, self._wavenumber, canvas.theme
        if step is None:
            return
        ends = np.array([0, k.max() * 2])
        canvas.line(ends, step.intercept + self._slope * ends, theme.model, 2)
        for rows, colour in ((~step.on_line, theme.muted), (step.on_line, theme.computed)):
            canvas.segments((k[rows], step.low[rows]), (k[rows], step.high[rows]), colour)
            canvas.markers(k[rows], step.log_kernel[rows], colour, hollow=colour == theme.muted)
