"""What lies under the mouse on the curve plot, how it is highlighted, and how it is dragged."""

from dataclasses import dataclass, replace

import numpy as np
from PySide6.QtCore import QPointF, Qt

from stratohm.app.curve.curve_plot import CurvePlot
from stratohm.app.document import Document
from stratohm.app.dragging import ValueDrag
from stratohm.app.plots.canvas import Canvas, Mapping
from stratohm.app.plots.view import Handle
from stratohm.app.theme import translucent
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import value_of, with_shift
from stratohm.core.data.reading_checks import row_label
from stratohm.core.data.sounding import ShiftRule, Sounding

_REACH = 6  # pixels
_SHIFT_RANGE = (0.1, 10.0)


@dataclass(frozen=True)
class LayerPart:
    """A layer's resistivity or chargeability, or the depth of its base."""

    layer: int
    quantity: Quantity

    def is_in(self, model: Model) -> bool:
        return self.layer + (self.quantity is Quantity.DEPTH) < len(model.layers)


@dataclass(frozen=True)
class SegmentCurve:
    """The computed curve of one MN segment."""

    segment: float


@dataclass(frozen=True)
class ReadingPoint:
    row: int


def handle_at(
    document: Document, plot: CurvePlot, mapping: Mapping, point: QPointF
) -> Handle | None:
    sounding, model = plot.sounding, plot.model
    if handle := layer_handle(document, sounding, Quantity.RESISTIVITY, mapping, point):
        return handle
    if (row := row_at(plot, mapping, point)) is not None:
        return Handle(ReadingPoint(row), Qt.CursorShape.PointingHandCursor, None)
    if model and not sounding.final and (curve := _segment_curve_at(plot, mapping, point)):
        grabbed = mapping.values_at(point)[1]
        return Handle(
            curve,
            Qt.CursorShape.SizeVerCursor,
            lambda: _ShiftDrag(document, sounding, model, curve.segment, grabbed),
        )
    return None


def layer_handle(
    document: Document, sounding: Sounding, drawn: Quantity, mapping: Mapping, point: QPointF
) -> Handle | None:
    """On the steps of the quantity that is drawn."""
    model = sounding.model
    if not (model and (part := _layer_part_at(model, drawn, mapping, point))):
        return None
    if sounding.final or model.layers[part.layer].constraint(part.quantity).locked:
        return Handle(part, Qt.CursorShape.ForbiddenCursor, None)
    sideways = part.quantity is Quantity.DEPTH
    return Handle(
        part,
        Qt.CursorShape.SplitHCursor if sideways else Qt.CursorShape.SplitVCursor,
        lambda: _LayerDrag(document, sounding, model, part),
    )


def segment_at(plot: CurvePlot, mapping: Mapping, point: QPointF) -> float | None:
    """The key of the MN segment whose reading or computed curve is under the pointer."""
    if (row := row_at(plot, mapping, point)) is not None:
        return float(plot.readings.segment[row])
    curve = _segment_curve_at(plot, mapping, point, movable=False)
    return curve.segment if curve else None


def row_at(plot: CurvePlot, mapping: Mapping, point: QPointF) -> int | None:
    readings = plot.readings
    return mapping.nearest(point, readings.spacing, np.where(readings.valid, readings.rhoa, np.nan))


def draw_highlight(
    canvas: Canvas, plot: CurvePlot, part: LayerPart | SegmentCurve | ReadingPoint
) -> None:
    """Light up a part, and give its value beside it."""
    glow, model = translucent(canvas.theme.highlight, 0.6), plot.model
    if isinstance(part, ReadingPoint):
        if part.row < len(plot.readings) and plot.readings.valid[part.row]:
            x, y = plot.readings.spacing[part.row], plot.readings.rhoa[part.row]
            canvas.markers(x, y, glow, size=13)
            text = f"{row_label(plot.readings, part.row)}: {RESISTIVITY.text(y, 4)}"
            _read_out(canvas, canvas.mapping.point(x, y), text)
    elif isinstance(part, SegmentCurve):
        for curve in plot.trace.curves if plot.trace else ():
            if model and plot.trace and curve.segment == part.segment:
                xs, ys = plot.trace.points.spacing[curve.rows], plot.traced[curve.rows]
                canvas.line(xs, ys, glow, 5)
                shift = dict(model.shifts).get(part.segment, 1.0)
                text = worded(plot.tr("{name}: shift ×{by:.3f}"), name=curve.label, by=shift)
                _read_out(canvas, canvas.mapping.point(xs[len(xs) // 2], ys[len(ys) // 2]), text)
    elif model and part.is_in(model):
        start, end = _ends(model, part)
        canvas.segments(start, end, glow, 6)
        first, last = (canvas.mapping.clamped(canvas.mapping.point(*tip)) for tip in (start, end))
        # The curve crosses a boundary near its middle, so the words go beneath its lower end.
        foot = max(first, last, key=QPointF.y) + QPointF(0, 30)
        is_boundary = part.quantity is Quantity.DEPTH
        _read_out(canvas, foot if is_boundary else (first + last) / 2, _about(plot, model, part))


def _about(plot: CurvePlot, model: Model, part: LayerPart) -> str:
    is_boundary = part.quantity is Quantity.DEPTH
    span = plot.ranges.text(part.layer, part.quantity)
    chance = plot.ranges.probability_text(part.layer) if is_boundary else ""
    if plot.sounding.final:
        aside = plot.tr("final; F7 to change it")
    elif model.layers[part.layer].constraint(part.quantity).locked:
        aside = plot.tr("locked; double-click to unlock")
    else:
        aside = worded(plot.tr("{span}; exists: {chance}"), span=span, chance=chance)
        aside = aside if chance else span
    text = (
        plot.tr("Base of layer {layer}: {value}")
        if is_boundary
        else plot.tr("Layer {layer}: {value}")
    )
    value = part.quantity.measure.text(value_of(model, part.layer, part.quantity))
    if part.quantity is Quantity.CHARGEABILITY:
        value = f"{value} {plot.readings.chargeability_unit}"
    return text.format(layer=part.layer + 1, value=f"{value} ({aside})" if aside else value)


class _LayerDrag(ValueDrag):
    def __init__(
        self, document: Document, sounding: Sounding, model: Model, part: LayerPart
    ) -> None:
        super().__init__(document, sounding, model, part.layer, part.quantity)
        self._sideways = part.quantity is Quantity.DEPTH

    def move(self, x: float, y: float, plain: bool) -> None:
        self.hold_at(x if self._sideways else y, plain)

    def place(self) -> tuple[float | None, float | None]:
        return (self.value, None) if self._sideways else (None, self.value)


class _ShiftDrag:
    def __init__(
        self, document: Document, sounding: Sounding, model: Model, segment: float, grabbed: float
    ) -> None:
        self._document, self._sounding, self._segment = document, sounding, segment
        self._anchor = self._model = model
        self._per_ohm_metre = dict(model.shifts).get(segment, 1.0) / grabbed
        held = replace(sounding.settings, shifts=ShiftRule.NONE)
        self._shifts_held = replace(sounding, settings=held)
        document.begin_drag()

    def move(self, x: float, y: float, plain: bool) -> None:
        from stratohm.core.interpretation.any_model import follow_any

        shift = float(np.clip(y * self._per_ohm_metre, *_SHIFT_RANGE))
        self._model = with_shift(self._model, self._segment, shift)
        if self._document.refit_while_dragging and not plain and self._sounding.readings.used.any():
            self._model = follow_any(self._shifts_held, self._model, self._anchor)
        self._document.drag_to(replace(self._sounding, model=self._model))

    def place(self) -> tuple[None, float]:
        return None, dict(self._model.shifts).get(self._segment, 1.0) / self._per_ohm_metre

    def finish(self) -> None:
        self._document.end_drag(self._document.tr("drag of a shift"))

    def cancel(self) -> None:
        self._document.cancel_drag()


def _ends(model: Model, part: LayerPart) -> tuple[tuple[float, float], tuple[float, float]]:
    edges, level = [0.0, *model.depth.tolist(), np.inf], model.layers[part.layer].resistivity
    if part.quantity is Quantity.DEPTH:
        base = edges[part.layer + 1]
        return (base, level), (base, model.layers[part.layer + 1].resistivity)
    return (edges[part.layer], level), (edges[part.layer + 1], level)


def _layer_part_at(
    model: Model, drawn: Quantity, mapping: Mapping, point: QPointF
) -> LayerPart | None:
    edges = mapping.pixel_x([0, *model.depth, np.inf]) - point.x()
    levels = mapping.pixel_y(getattr(model, drawn)) - point.y()
    to_level = np.hypot(np.clip(0, edges[:-1], edges[1:]), levels)
    steps = np.sort([levels[:-1], levels[1:]], axis=0)
    # A boundary wins a near tie: between equal layers it has no length to take hold of.
    to_boundary = np.hypot(edges[1:-1], np.clip(0, *steps))
    if len(to_boundary) and to_boundary.min() <= _REACH:
        nearest = int(to_boundary.argmin())
        if np.ptp(steps[:, nearest]) < 2 * _REACH or to_boundary.min() <= to_level.min() + 2:
            return LayerPart(nearest, Quantity.DEPTH)
    if to_level.min() <= _REACH:
        return LayerPart(int(to_level.argmin()), drawn)
    return None


def _segment_curve_at(
    plot: CurvePlot, mapping: Mapping, point: QPointF, movable: bool = True
) -> SegmentCurve | None:
    curves = [c for c in plot.trace.curves if c.segment is not None] if plot.trace else []
    # One segment stays put, and the others are shifted against it: by default, the longest MN.
    fixed = plot.sounding.settings.fixed_segment
    curves.sort(key=lambda each: (each.segment == fixed, abs(each.segment or 0)))
    for curve in curves[:-1] if movable else curves:
        assert plot.trace is not None
        assert curve.segment is not None
        x = mapping.pixel_x(plot.trace.points.spacing[curve.rows])
        y = mapping.pixel_y(plot.traced[curve.rows])
        if x[0] <= point.x() <= x[-1] and abs(np.interp(point.x(), x, y) - point.y()) <= _REACH:
            return SegmentCurve(curve.segment)
    return None


def _read_out(canvas: Canvas, point: QPointF, text: str) -> None:
    canvas.text(point + QPointF(8, -10), text, anchor=(0, 1), backed=True)
