"""The geoelectric section: each station's layers under the ground along a line."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPolygonF

from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import DASHED, DOTTED, SOLID, Canvas, Key, pen
from stratohm.app.survey.colours import (
    INK,
    PAPER,
    ColourScale,
    ink_on,
    level_colour,
    lithology_colours,
)
from stratohm.app.survey.line_plot import LinePlot
from stratohm.app.theme import Theme, translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.model import Quantity
from stratohm.core.data.numbers import format_number
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.survey.line import Line
from stratohm.core.interpretation.survey.reliability import Reliability
from stratohm.core.interpretation.survey.section import Panel, depth_to_show, section_panels

_HEADROOM = 0.2
# Each veil starts at this multiple of the depth of investigation, and they add up.
_VEILS = np.linspace(1, 1.35, 8)
_VEIL_OPACITY = 0.17
_LOG_WIDTH, _LEAST_LABEL_ROOM = 9, 20  # pixels
_MOST_LITHOLOGIES = 8
_DASH_DOT = Qt.PenStyle.DashDotLine


class _DepthAxis(Axis):
    """Has no values, and so no ticks, in the air above the ground."""

    def value(self, position: float) -> float:
        return max(super().value(position), 0.0)


class SectionPlot(LinePlot):
    """`reliabilities` are by sounding key. A given `scale` keeps the colours still in a drag.

    `log_depth` leaves out the topography, and shows thin layers near the surface.
    """

    def __init__(
        self,
        line: Line | None = None,
        reliabilities: Mapping[int, Reliability] | None = None,
        scale: ColourScale | None = None,
        log_depth: bool = False,
    ) -> None:
        if line and log_depth:
            line = replace(line, elevation=np.zeros_like(line.elevation), has_topography=False)
        super().__init__(line)
        self.panels = section_panels(line) if line else []
        stations = line.stations if line else ()
        self._known = [(reliabilities or {}).get(each.key, Reliability()) for each in stations]
        self._lithologies = lithology_colours(each.borehole for each in stations if each.borehole)
        self.has_topography = bool(line and line.has_topography)
        self.y_axis = (
            Axis(self.tr("Elevation"), measure=LENGTH)
            if self.has_topography
            else _DepthAxis(self.tr("Depth"), log_depth, inverted=True, measure=LENGTH)
        )
        self.hint = (
            self.tr("Interpret the stations, or fit them together, to see the section.")
            if line
            else self.tr("Pick two or more stations, in the table or on the map, for a profile.")
        )
        if self.panels:
            self.colour_by(scale or self.scale_for(np.hstack([*map(self.values_of, self.panels)])))

    def values_of(self, panel: Panel) -> Floats:
        """What the colour and the figure of each layer show."""
        return panel.model.resistivity

    def scale_for(self, values: Floats) -> ColourScale:
        return ColourScale.covering(values, self.tr("Resistivity"), measure=RESISTIVITY)

    def on_axis(self, elevation: Floats) -> Floats:
        """Elevations as values of the vertical axis, and the reverse."""
        return elevation if self.has_topography else -elevation

    def extent(self) -> Extent:
        if self.line is None or not self.panels:
            return Extent((0, 1), (0, 1))
        if self.y_axis.log:
            deepest = depth_to_show(self.line)
            shallowest = min(panel.model.depth.min(initial=deepest / 10) for panel in self.panels)
            low, high = np.log10([shallowest / 1.5, 1.5 * deepest]).tolist()
            return Extent(self.distance_span, (low - _HEADROOM * (high - low), high))
        top, floor = self.line.elevation.max(), self.line.elevation.min() - depth_to_show(self.line)
        low, high = sorted(
            self.on_axis(np.array([floor, top + _HEADROOM * (top - floor)])).tolist()
        )
        return Extent(self.distance_span, (low, high))

    def legend(self, theme: Theme) -> Sequence[Key]:
        if not self.panels:
            return ()
        keys = []
        if any(
            place[1] is Quantity.DEPTH for each in self._known for place in each.ranges.by_place
        ):
            keys.append(Key(self.tr("90 % range"), theme.computed, SOLID))
        if any(self._doubtful(panel) for panel in self.panels):
            keys.append(Key(self.tr("Doubtful boundary"), theme.computed, symbol="o", hollow=True))
        if any(panel.borrowed for panel in self.panels):
            keys.append(Key(self.tr("Borrowed, not measured"), theme.text, _DASH_DOT))
        if (
            self.line
            and (self._reach() < depth_to_show(self.line) + np.ptp(self.line.elevation)).any()
        ):
            keys.append(Key(self.tr("Depth of investigation"), theme.text, DASHED))
        if any(each.is_poor for each in self._known):
            keys.append(Key(self.tr("Poor fit"), theme.error, symbol="x"))
        named = [(name, colour) for name, colour in self._lithologies.items() if name]
        return keys + [Key(name[:28], colour) for name, colour in named[:_MOST_LITHOLOGIES]]

    def draw_section(self, canvas: Canvas, line: Line, scale: ColourScale) -> None:
        floor = float(
            self.on_axis(np.array(canvas.mapping.values_at(canvas.frame.bottomLeft())[1]))
        )
        left, right = canvas.mapping.extent.x
        panels = [p for p in self.panels if p.distance[2] > left and p.distance[0] < right]
        if not panels:
            return
        self._fill(canvas, panels, scale)
        self._draw_boundaries(canvas, panels)
        self._veil(canvas, panels, floor)
        ground = self.on_axis(line.elevation)
        ends = np.concatenate([line.edges[:1], line.distance, line.edges[-1:]])
        canvas.line(ends, np.pad(ground, 1, "edge"), canvas.theme.text, 1.4)
        gap = canvas.frame.width() * float(np.median(np.diff(line.edges))) / (right - left)
        if gap > 6 and not self.y_axis.log:
            lift = 4 * np.ptp(canvas.mapping.extent.y) / canvas.frame.height()
            canvas.markers(
                line.distance, self.on_axis(line.elevation + lift), canvas.theme.text, "t", 7
            )
            poor = [each.is_poor for each in self._known]
            above = self.on_axis(line.elevation + 3.5 * lift)
            canvas.markers(line.distance[poor], above[poor], canvas.theme.error, "x", 9)
        self._draw_boreholes(canvas, line)
        self._draw_ranges(canvas, panels, min(4, gap / 4) * (right - left) / canvas.frame.width())
        for panel in panels if gap >= _LEAST_LABEL_ROOM else ():
            self._draw_values(canvas, panel, scale)
        self._draw_exaggeration(canvas, line)

    def _reach(self) -> Floats:
        return np.array([each.depth_of_investigation for each in self._known], dtype=np.float64)

    def ranges_of(self, panel: Panel) -> ValueRanges:
        return self._known[panel.station].ranges

    def _doubtful(self, panel: Panel) -> list[int]:
        ranges = self.ranges_of(panel)
        boundaries = range(len(ranges.probability))
        return [i for i in boundaries if ranges.is_doubtful(i) and i not in panel.borrowed]

    def _bars(self, panel: Panel) -> Floats:
        """Shape (boundaries, 2): the ends of each range; the depth itself where it has no bar."""
        bars = np.repeat(panel.model.depth, 2).reshape(-1, 2)
        for index in range(len(bars)):
            found = self.ranges_of(panel).of(index, Quantity.DEPTH)
            if found and index not in panel.borrowed:
                bars[index] = found.low, found.high
        return bars

    def outlines(
        self, canvas: Canvas, panels: Sequence[Panel]
    ) -> Iterator[tuple[Panel, int, QPolygonF]]:
        """Of each layer in view. It runs a little under the next, so that no seams show."""
        floor, mapping = canvas.frame.bottom() + 2, canvas.mapping
        across = mapping.pixel_x([panel.distance for panel in panels]).tolist()
        heights = mapping.pixel_y(self.on_axis(np.vstack([panel.levels for panel in panels])))
        tops = iter(np.clip(heights, canvas.frame.top() - 1e4, floor + 1e4).tolist())
        for panel, (left, middle, right) in zip(panels, across, strict=True):
            xs = (left - 0.5, middle, right + 0.5)
            rows = [*islice(tops, len(panel.levels)), [floor] * 3]
            for layer, (top, base) in enumerate(pairwise(rows)):
                if min(top) < floor:
                    lower = [max(y + 0.7, above) for y, above in zip(base, top, strict=True)]
                    corners = [*map(QPointF, xs, top), *map(QPointF, xs[::-1], lower[::-1])]
                    yield panel, layer, QPolygonF(corners)

    def _fill(self, canvas: Canvas, panels: Sequence[Panel], scale: ColourScale) -> None:
        levels = {each.station: scale.levels(self.values_of(each)).tolist() for each in panels}
        canvas.painter.setPen(Qt.PenStyle.NoPen)
        for panel, layer, outline in self.outlines(canvas, panels):
            canvas.painter.setBrush(level_colour(levels[panel.station][layer]))
            canvas.painter.drawPolygon(outline)
        canvas.painter.setBrush(Qt.BrushStyle.NoBrush)

    def _colour_at(self, panel: Panel, layer: int, scale: ColourScale) -> QColor:
        return scale.colour(self.values_of(panel)[layer])

    def _draw_boundaries(self, canvas: Canvas, panels: Sequence[Panel]) -> None:
        """Solid where a boundary is met again at the next station, and dotted where it is not.

        One that is borrowed from the neighbours has dashes and dots.
        """
        rows = [
            (
                *panel.distance[side : side + 2],
                *levels[side : side + 2],
                2 if index in panel.borrowed else panel.continues[index, side],
            )
            for panel in panels
            for index, levels in enumerate(self.on_axis(panel.levels[1:]))
            for side in (0, 1)
        ]
        pieces = np.array(rows, dtype=np.float64).reshape(-1, 5)
        for kind, style in enumerate((DOTTED, SOLID, _DASH_DOT)):
            x0, x1, y0, y1, _ = pieces[pieces[:, 4] == kind].T
            canvas.segments((x0, y0), (x1, y1), INK, 1.2, style)

    def _veil(self, canvas: Canvas, panels: Sequence[Panel], floor: float) -> None:
        """Fade what lies below the depth of investigation."""
        reach = self._reach()
        # Padded, so that a station at either end has two neighbours.
        beside = np.pad(reach, 1, constant_values=np.nan)
        runs: list[list[Floats]] = []
        for panel in panels:
            own = reach[panel.station]
            if np.isnan(own):
                continue
            depth = (own + np.nan_to_num(beside[panel.station : panel.station + 3], nan=own)) / 2
            if not runs or runs[-1][-1][0, -1] != panel.distance[0]:
                runs.append([])
            runs[-1].append(np.array([panel.distance, panel.levels[0], depth]))
        veil = translucent(canvas.theme.background, _VEIL_OPACITY)
        for distance, ground, depth in map(np.hstack, runs):
            around = np.concatenate([distance, distance[[-1, 0]]])
            for multiple in _VEILS:
                top = np.maximum(ground - multiple * depth, floor)
                if top.max() > floor:
                    canvas.polygon(around, self.on_axis(np.append(top, [floor, floor])), veil)
            canvas.line(distance, self.on_axis(ground - depth), translucent(PAPER, 0.6), 1.2)
            canvas.line(distance, self.on_axis(ground - depth), INK, 1.2, DASHED)

    def _draw_ranges(self, canvas: Canvas, panels: Sequence[Panel], cap: float) -> None:
        """A bar through each boundary, with caps. An open end is dotted, and has none."""
        rows = [
            (panel.distance[1], panel.levels[0, 1], depth, end)
            for panel in panels
            for depth, ends in zip(
                panel.model.depth.tolist(), self._bars(panel).tolist(), strict=True
            )
            for end in ends
            if not math.isclose(end, depth)
        ]
        x, ground, depth, end = np.array(rows).reshape(-1, 4).T
        middle, tip = self.on_axis(ground - depth), self.on_axis(ground - end)
        # PDF readers drop a dotted line that runs far off the page.
        low, high = map(self.y_axis.value, canvas.mapping.extent.y)
        is_open = (end == 0) | np.isinf(end)
        tip = np.where(is_open, np.clip(tip, low, high), tip)
        closed, unclosed = np.where(is_open, np.nan, x), np.where(is_open, x, np.nan)
        for colour, width in ((translucent(PAPER, 0.7), 3.0), (canvas.theme.computed, 1.5)):
            canvas.segments((closed, middle), (closed, tip), colour, width)
            canvas.segments((closed - cap, tip), (closed + cap, tip), colour, width)
        canvas.segments((unclosed, middle), (unclosed, tip), canvas.theme.computed, 1.5, DOTTED)
        rings = [(p.distance[1], p.levels[i + 1, 1]) for p in panels for i in self._doubtful(p)]
        x, level = np.array(rings).reshape(-1, 2).T
        canvas.markers(x, self.on_axis(level), PAPER, size=7)
        canvas.markers(x, self.on_axis(level), canvas.theme.computed, size=7, hollow=True)

    def _draw_values(self, canvas: Canvas, panel: Panel, scale: ColourScale) -> None:
        """Each layer's resistivity, where there is room; clear of the range bars if it can be."""
        mapping, known = canvas.mapping, self._known[panel.station]
        left, x, right = mapping.pixel_x(panel.distance).tolist()
        room = 2 * min(x - left, right - x)
        if room < _LEAST_LABEL_ROOM or (self.line and self.line.stations[panel.station].borehole):
            return
        ground, depth = panel.levels[0, 1], panel.model.depth
        clear = np.column_stack([np.append(0, depth), np.append(depth, np.inf)])
        if known.ranges:
            bars, whole = self._bars(panel), clear.copy()
            bars = np.where((bars > 0) & np.isfinite(bars), bars, depth[:, None])
            clear[1:, 0], clear[:-1, 1] = np.maximum.accumulate(bars[:, 1]), bars[:, 0]
            heights = np.diff(mapping.pixel_y(self.on_axis(ground - clear)))
            clear = np.where(heights < canvas.metrics.height(), whole, clear)
        clear = np.minimum(clear, known.depth_of_investigation or np.inf)
        spans = mapping.pixel_y(self.on_axis(ground - clear))
        spans = np.clip(
            spans,
            canvas.frame.top() + 2 * canvas.metrics.height(),
            canvas.frame.bottom() - canvas.metrics.height(),
        )
        for layer, (top, base) in enumerate(spans.tolist()):
            value = scale.axis.measure.shown(float(self.values_of(panel)[layer]))
            text = format_number(float(f"{value:.2g}"))
            if (
                base - top >= canvas.metrics.height()
                and canvas.metrics.horizontalAdvance(text) < room - 3
            ):
                y, colour = (top + base) / 2, self._colour_at(panel, layer, scale)
                # Hides a range or an ornament that passes behind the number.
                box = canvas.text_box(QPointF(x, y), text, (0.5, 0.5))
                canvas.painter.fillRect(box.adjusted(1, 2, -1, -2), colour)
                canvas.text(QPointF(x, y), text, ink_on(colour))

    def _draw_boreholes(self, canvas: Canvas, line: Line) -> None:
        """Just beside its station, which leaves the range bars clear."""
        for distance, ground, station in zip(
            line.distance, line.elevation, line.stations, strict=True
        ):
            x = float(canvas.mapping.pixel_x(distance)) + 5
            for interval in station.borehole.intervals if station.borehole else ():
                elevations = ground - np.array([interval.top, interval.base])
                top, base = canvas.mapping.pixel_y(self.on_axis(elevations)).tolist()
                box = QRectF(x, top, _LOG_WIDTH, base - top)
                canvas.painter.fillRect(box, self._lithologies[interval.lithology])
                canvas.painter.setPen(pen(INK))
                canvas.painter.drawRect(box)
            if station.borehole and station.borehole.intervals and station.borehole.name:
                name = canvas.metrics.elidedText(
                    station.borehole.name, Qt.TextElideMode.ElideRight, 130
                )
                if canvas.frame.contains(foot := QPointF(box.center().x(), box.bottom() + 2)):
                    canvas.text(foot, name, anchor=(0.5, 0), backed=True)

    def _draw_exaggeration(self, canvas: Canvas, line: Line) -> None:
        if line.to_scale and not self.y_axis.log:
            frame, extent = canvas.frame, canvas.mapping.extent
            ratio = frame.height() / np.ptp(extent.y) * np.ptp(extent.x) / frame.width()
            text = self.tr("Vertical scale × {}").format(format_number(float(ratio), 2))
            canvas.text(frame.bottomLeft(), text, anchor=(0, 1), backed=True)
