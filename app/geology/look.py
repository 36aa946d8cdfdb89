"""How a unit looks, wherever it is shown. One that is only proposed is paler, and has a query."""

from collections.abc import Collection

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor

from stratohm.app.plots.canvas import Canvas, Key, pen
from stratohm.app.plots.patterns import draw_pattern
from stratohm.core.interpretation.geology.column import Bed, Column, units_in

_INK = "#15181b"
_PALER = 0.35
_LONGEST_NAME = 28


def bed_colour(bed: Bed) -> QColor:
    colour, share = QColor(bed.unit.colour), _PALER * bed.proposed
    parts = (colour.redF(), colour.greenF(), colour.blueF())
    red, green, blue = (each + share * (1 - each) for each in parts)
    return QColor.fromRgbF(red, green, blue)


def bed_ink(bed: Bed) -> QColor:
    return QColor(_INK if bed_colour(bed).lightnessF() > 0.45 else "#ffffff")


def bed_name(bed: Bed) -> str:
    return bed.unit.name + "?" * bed.proposed


def unit_keys(columns: Collection[Column]) -> list[Key]:
    """A unit is named as a proposal only if it is accepted nowhere."""
    beds = sorted((bed for each in columns for bed in each.beds), key=lambda bed: not bed.proposed)
    surest = {bed.unit: bed for bed in beds}
    return [
        Key(
            unit.name[:_LONGEST_NAME] + "?" * surest[unit].proposed,
            bed_colour(surest[unit]),
            pattern=unit.pattern,
        )
        for unit in units_in(columns)
    ]


def draw_unit_strip(canvas: Canvas, column: Column) -> None:
    """Along the foot of a plot of resistivity against depth."""
    frame, height = canvas.frame, canvas.metrics.height() + 2
    edges = canvas.mapping.pixel_x([0, *column.model.depth, np.inf]).clip(
        frame.left(), frame.right()
    )
    for bed, left, right in zip(column.beds, edges.tolist(), edges[1:].tolist(), strict=False):
        box = QRectF(left, frame.bottom() - height, right - left, height)
        canvas.painter.fillRect(box, bed_colour(bed))
        name = canvas.metrics.elidedText(
            bed_name(bed), Qt.TextElideMode.ElideMiddle, box.width() - 4
        )
        if len(name) > 4 or name == bed_name(bed):
            canvas.text(QPointF(box.center()), name, bed_ink(bed))
        else:
            draw_pattern(canvas.painter, bed.unit.pattern, box)
        canvas.painter.setPen(pen(canvas.theme.muted, 0.8))
        canvas.painter.drawRect(box)
