"""The directions of an earthing test, their mean, and the two-layer soil."""

from collections.abc import Sequence

import numpy as np

from stratohm.app.curve.series import trace_of
from stratohm.app.curve.step_model import draw_steps
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DOTTED, SOLID, Canvas, Key, series_symbol
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.interpretation.soil.study import SoilStudy

_MOST_KEYS = 8


class SoilPlot(Plot):
    def __init__(self, study: SoilStudy | None = None) -> None:
        self.study = study
        self._directions = study.traverses.directions if study else ()
        self._model = study.two_layers.model if study and study.two_layers else None
        spacing = study.traverses.mean.array.spacing_name if study else "a"
        across = self.tr("{spacing} and depth").format(spacing=spacing)
        self.x_axis = Axis(across, log=True, measure=LENGTH)
        self.y_axis = Axis(self.tr("Resistivity"), log=True, measure=RESISTIVITY)

    def extent(self) -> Extent:
        if self.study is None:
            return Extent((0, 2), (1, 3))
        x, y = [self.study.traverses.mean.spacing], [each.rhoa for each in self._directions]
        if self._model:
            x, y = [*x, self._model.depth], [*y, self._model.resistivity]
        return Extent(self.x_axis.span(np.hstack(x), 0.08), self.y_axis.span(np.hstack(y), 0.1))

    def legend(self, theme: Theme) -> Sequence[Key]:
        keys = [
            Key(
                str(each.name)[:30],
                theme.series_colour(index),
                symbol=series_symbol(index),
            )
            for index, each in enumerate(self._directions[:_MOST_KEYS])
        ]
        if len(self._directions) > 1:
            keys.append(Key(self.tr("Mean"), theme.text, DOTTED))
        if self._model:
            keys.append(Key(self.tr("Computed"), theme.computed, SOLID))
            keys.append(Key(self.tr("Two layers"), theme.model, SOLID))
        return keys

    def draw(self, canvas: Canvas) -> None:
        if self.study is None:
            return
        mean, theme = self.study.traverses.mean, canvas.theme
        if model := self._model:
            draw_steps(canvas, model.depth, model.resistivity, theme.model, 2)
            trace = trace_of(mean, model)
            values = trace.values(model)
            for curve in trace.curves:
                canvas.line(trace.points.spacing[curve.rows], values[curve.rows], theme.computed, 2)
        if len(self._directions) > 1:
            canvas.line(mean.spacing, mean.rhoa, theme.text, 1.4, DOTTED)
        for index, each in enumerate(self._directions):
            symbol = series_symbol(index)
            canvas.markers(mean.spacing, each.rhoa, theme.series_colour(index), symbol)
