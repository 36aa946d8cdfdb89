"""The stations on a map, coloured by one quantity."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPointF, Qt

from stratohm.app.maps.contours import Contours, draw_scale_and_north
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import SOLID, Canvas, Key
from stratohm.app.plots.plot import Plot
from stratohm.app.survey.colours import BAR_MARGIN, ColourScale, level_colour
from stratohm.app.theme import Theme
from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.project import Project
from stratohm.core.data.units import LengthUnit
from stratohm.core.interpretation.maps.quantities import MapQuantity, strike
from stratohm.core.interpretation.maps.surface import Surface, surface_of
from stratohm.core.interpretation.survey.coordinates import (
    in_degrees,
    known_system,
    metres_per_unit,
    positions,
)

_TICK_PIXELS = 14
# With more stations in view than this, they are drawn small and unnamed.
_CROWD = 300
_LONGEST_NAME = 150  # pixels
# Where a name can stand, as steps across and down from its station.
_SIDES = np.array([(0, -1), (0, 1), (1, 0), (-1, 0), (-0.8, -1), (0.8, 1), (0.8, -1), (-0.8, 1)])


class MapPlot(Plot):
    """`values` are those of `quantity`, for a caller that already has them.

    It is `contoured` if the stations allow; `refusal` says why they do not.
    """

    equal_scale = True

    def __init__(
        self,
        project: Project,
        quantity: MapQuantity,
        values: Floats | None = None,
        contoured: bool = False,
    ) -> None:
        self.project = project
        soundings = project.soundings
        self._set_axes(positions(soundings))
        self.places = self._on_axes(positions(soundings))
        self.placed = ~np.isnan(self.places[:, 0])
        self.has_axes = bool(self.placed.any())
        self.values = quantity.values(project, {}) if values is None else values
        self._valued = self.placed & np.isfinite(self.values)
        self._strikes = np.array([strike(each.model) for each in soundings])
        self._drilled = self.placed & np.array([bool(each.borehole) for each in soundings], bool)
        members = ([project.index_of[key] for key in each.members] for each in project.profiles)
        self._paths = [self.places[rows][self.placed[rows]] for rows in members]
        shown = self.values[self._valued]
        wide = bool(len(shown)) and shown.min() > 0 and shown.max() > 8 * shown.min()
        log = wide or quantity.kind.is_logarithmic
        self.scale = ColourScale.covering(shown, str(quantity.term), log, quantity.measure)
        if len(shown):
            self.right_margin = BAR_MARGIN
        self.surface: Surface | None = None
        self.refusal: Message | str = ""
        if contoured:
            try:
                self.surface = surface_of(project, quantity, self.values)
            except InputError as error:
                self.refusal = error.message
        self._contours = self.surface and Contours(self.surface, self.scale, self._on_axes)

    def extent(self) -> Extent:
        x, y = self.places.T
        if self.surface:
            ends = np.column_stack([self.surface.x[[0, -1]], self.surface.y[[0, -1]]])
            x, y = np.vstack([self.places, self._on_axes(ends)]).T
            return Extent(self.x_axis.span(x, 0.06, 20), self.y_axis.span(y, 0.07, 20))
        return Extent(self.x_axis.span(x, 0.2, 20), self.y_axis.span(y, 0.14, 20))

    def legend(self, theme: Theme) -> Sequence[Key]:
        keys = [
            (self.placed & ~self._valued, Key(self.tr("No value"), theme.muted, None, "o", True)),
            (self._drilled, Key(self.tr("Borehole"), theme.text, None, "s", True)),
            (self.placed & ~np.isnan(self._strikes), Key(self.tr("Strike"), theme.computed, SOLID)),
        ]
        return [key for stations, key in keys if stations.any()]

    def draw(self, canvas: Canvas) -> None:
        if not self.placed.any():
            canvas.message(self.tr("Type or paste eastings and northings to see the map."))
            return
        if self._contours:
            self._contours.draw(canvas, self.places[self.placed][:_CROWD])
        draw_scale_and_north(canvas, self._metres_per_unit)
        for path in self._paths:
            canvas.line(path[:, 0], path[:, 1], canvas.theme.muted)
        (left, right), (bottom, top) = canvas.mapping.extent.x, canvas.mapping.extent.y
        x, y = self.places.T
        seen = (left <= x) & (x <= right) & (bottom <= y) & (y <= top)
        self._draw_strikes(canvas, seen)
        self._draw_stations(canvas, seen)
        if seen.sum() <= _CROWD:
            self._draw_names(canvas, seen)

    def draw_margins(self, canvas: Canvas) -> None:
        if self._valued.any():
            self.scale.draw_bar(canvas)

    def _on_axes(self, places: Floats) -> Floats:
        return np.asarray((places - self._corner) * self._stretch)

    def _set_axes(self, places: Floats) -> None:
        """Degrees are not of one length, so they become metres from the south-west corner."""
        system = self.project.coordinate_system
        self._corner, self._stretch, self._metres_per_unit = np.zeros(2), np.ones(2), 1.0
        if in_degrees(places, system):
            self._corner = corner = np.nanmin(places, axis=0)
            self.x_axis = Axis(
                worded(self.tr("East of longitude {at:.5f}°"), at=corner[0]), measure=LENGTH
            )
            self.y_axis = Axis(
                worded(self.tr("North of latitude {at:.5f}°"), at=corner[1]), measure=LENGTH
            )
            self._stretch = metres_per_unit(places, system)
            return
        known = known_system(system)
        unit = (
            known.unit if known and known.metres not in (1, None) else LengthUnit.METRES.unit.symbol
        )
        self.x_axis = Axis(self.tr("Easting ({})").format(unit))
        self.y_axis = Axis(self.tr("Northing ({})").format(unit))
        self._metres_per_unit = (known and known.metres) or 1.0

    def _draw_strikes(self, canvas: Canvas, seen: Bools) -> None:
        low, high = canvas.mapping.extent.x
        angle = np.radians(self._strikes[seen])
        half = _TICK_PIXELS * (high - low) / canvas.frame.width()
        arm = half * np.column_stack([np.sin(angle), np.cos(angle)])
        start, end = self.places[seen] - arm, self.places[seen] + arm
        canvas.segments(
            (start[:, 0], start[:, 1]), (end[:, 0], end[:, 1]), canvas.theme.computed, 2.2
        )

    def _draw_stations(self, canvas: Canvas, seen: Bools) -> None:
        theme, crowded = canvas.theme, seen.sum() > _CROWD
        x, y = self.places.T
        symbol, size = ("s", 5) if crowded else ("o", 11)
        blank, valued, drilled = seen & ~self._valued, seen & self._valued, seen & self._drilled
        canvas.markers(x[blank], y[blank], theme.muted, symbol, size - 2, hollow=not crowded)
        if not crowded:
            canvas.markers(x[valued], y[valued], theme.text, symbol, size + 1.5)
        levels = self.scale.levels(self.values)
        for level in np.unique(levels[valued]).tolist():
            alike = valued & (levels == level)
            canvas.markers(x[alike], y[alike], level_colour(level), symbol, size)
        canvas.markers(x[drilled], y[drilled], theme.text, "s", size + 8, hollow=True)

    def _draw_names(self, canvas: Canvas, seen: Bools) -> None:
        """Each name takes the free place that is farthest from other stations, or is left out."""
        rows = np.flatnonzero(seen)
        x, y = self.places[rows].T
        pixels = np.column_stack([canvas.mapping.pixel_x(x), canvas.mapping.pixel_y(y)])
        reach = np.where(self._drilled[rows], 10, np.where(np.isnan(self._strikes[rows]), 6, 11))
        # The corners of all that is drawn: stations, profiles, and the names so far.
        taken = np.hstack([pixels - reach[:, None], pixels + reach[:, None]])
        for path in self._paths:
            legs = np.column_stack(
                [canvas.mapping.pixel_x(path[:, 0]), canvas.mapping.pixel_y(path[:, 1])]
            )
            dots = np.linspace(legs[:-1], legs[1:], 6)[1:-1].reshape(-1, 2)
            taken = np.vstack([taken, np.hstack([dots, dots])])
        for index, row in enumerate(rows.tolist()):
            name = self.project.soundings[row].name
            name = canvas.metrics.elidedText(name, Qt.TextElideMode.ElideMiddle, _LONGEST_NAME)
            size = np.array(
                [canvas.metrics.horizontalAdvance(name) + 2, canvas.metrics.height() - 2]
            )
            middles = pixels[index] + _SIDES * (size / 2 + reach[index] + 0.5)
            low, high = middles - size / 2, middles + size / 2
            hits = ((low[:, None] < taken[:, 2:]) & (high[:, None] > taken[:, :2])).all(axis=2)
            frame = np.array(canvas.frame.getCoords())
            free = ~hits.any(axis=1) & ((low >= frame[:2]) & (high <= frame[2:])).all(axis=1)
            apart = np.hypot(*(middles[:, None] - np.delete(pixels, index, axis=0)).T)
            merit = apart.min(axis=0, initial=100) - np.hypot(*(middles - pixels[index]).T)
            if free.any():
                best = np.where(free, merit, -np.inf).argmax()
                canvas.text(QPointF(*middles[best]), name, backed=bool(self.surface))
                taken = np.vstack([taken, [*low[best], *high[best]]])
