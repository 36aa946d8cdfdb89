"""Several soundings' curves and models on one pair of axes, each in a colour of its own."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from PySide6.QtCore import QCoreApplication

from stratohm.app.curve.series import series_of, trace_of
from stratohm.app.curve.step_model import draw_steps
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DASHED, SOLID, Canvas, Colour, Key, series_symbol
from stratohm.app.plots.plot import Plot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding

_LONGEST_NAME = 32


@dataclass(frozen=True, eq=False)
class Overlaid:
    """Readings are hollow points, the computed curve is a line, and the model is dashed steps."""

    soundings: tuple[Sounding | None, ...] = ()
    """None holds a colour's place."""
    left_out: int = 0
    """How many more were chosen than are drawn."""

    @cached_property
    def drawn(self) -> dict[int, Sounding]:
        """Those with something to show, by their place in the order of colours."""
        return {
            place: each
            for place, each in enumerate(self.soundings)
            if each and (each.model or each.readings.used.any())
        }

    @cached_property
    def values(self) -> tuple[Floats, Floats]:
        """The spacings and depths, and the resistivities, that a view of them all must hold."""
        across, up = [np.empty(0)], [np.empty(0)]
        for each in self.drawn.values():
            across.append(each.readings.spacing[each.readings.used])
            up.append(each.readings.rhoa[each.readings.used])
            if each.model:
                across += [each.model.depth / 1.1, each.model.depth * 1.1]
                up.append(each.model.resistivity)
        return np.concatenate(across), np.concatenate(up)

    def keys(self, theme: Theme, most: int = 8) -> list[Key]:
        """For a legend. Of more than `most` the colours run in order, and every nth is named."""
        stride = -(-len(self.drawn) // most) or 1
        mixed = len({each.readings.array for each in self.drawn.values()}) > 1
        keys = [
            Key(
                _name(each, mixed),
                self._colour(place, theme),
                SOLID,
                series_symbol(place),
                hollow=True,
            )
            for place, each in list(self.drawn.items())[::stride]
        ]
        if self.left_out:
            text = QCoreApplication.translate("Overlaid", "Not drawn: {count} more")
            keys.append(Key(text.format(count=self.left_out), theme.background))
        return keys

    def draw(self, canvas: Canvas, width: float = 1) -> None:
        for place, each in self.drawn.items():
            readings, model, colour = each.readings, each.model, self._colour(place, canvas.theme)
            if model:
                draw_steps(canvas, model.depth, model.resistivity, colour, width, DASHED)
            for x, y in _lines(readings, model):
                canvas.line(x, y, colour if model else translucent(colour, 0.45), width)
            x, y = readings.spacing[readings.used], readings.rhoa[readings.used]
            canvas.markers(x, y, colour, series_symbol(place), 3.5 + 1.5 * width, hollow=True)

    def _colour(self, place: int, theme: Theme) -> Colour:
        count = len(self.soundings)
        return theme.others[place] if count <= len(theme.others) else theme.ramp(count)[place]


class OverlayPlot(Plot):
    """Soundings on an equal footing, for a figure."""

    def __init__(self, soundings: Sequence[Sounding]) -> None:
        self.overlaid = Overlaid(tuple(soundings))
        drawn = self.overlaid.drawn.values()
        self._has_models = any(each.model for each in drawn)
        spacing = ", ".join(dict.fromkeys(each.readings.array.spacing_name for each in drawn))
        if self._has_models:
            across = self.tr("{spacing} and depth").format(spacing=spacing)
            up = self.tr("Resistivity")
        else:
            across, up = spacing, self.tr("Apparent resistivity")
        self.x_axis = Axis(across, log=True, measure=LENGTH)
        self.y_axis = Axis(up, log=True, measure=RESISTIVITY)

    def extent(self) -> Extent:
        x, y = self.overlaid.values
        return Extent(
            self.x_axis.span(x if len(x) else [1, 1000], 0.04, 1.5), self.y_axis.span(y, 0.07)
        )

    def legend(self, theme: Theme) -> Sequence[Key]:
        keys = self.overlaid.keys(theme, most=24)
        if self._has_models:
            keys += [
                Key(self.tr("Readings"), theme.muted, symbol="o", hollow=True),
                Key(self.tr("Computed"), theme.muted, SOLID),
                Key(self.tr("Model"), theme.muted, DASHED),
            ]
        return keys

    def draw(self, canvas: Canvas) -> None:
        self.overlaid.draw(canvas, 1.4)


@lru_cache(maxsize=64)
def _lines(readings: Readings, model: Model | None) -> list[tuple[Floats, Floats]]:
    """The computed curve of each segment or azimuth; with no model, lines through the readings."""
    if model is None:
        rows = (each.rows[readings.used[each.rows]] for each in series_of(readings))
        return [(readings.spacing[each], readings.rhoa[each]) for each in rows]
    try:
        trace = trace_of(readings, model)
        values = trace.values(model)
    except InputError:
        return []
    return [(trace.points.spacing[each.rows], values[each.rows]) for each in trace.curves]


def _name(sounding: Sounding, with_spacing: bool) -> str:
    """A long name loses its middle, since stations tend to differ in their last letters."""
    name, half = sounding.name, _LONGEST_NAME // 2
    name = name if len(name) <= _LONGEST_NAME else f"{name[: half - 1]}…{name[-half:]}"
    return f"{name} ({sounding.readings.array.spacing_name})" if with_spacing else name
