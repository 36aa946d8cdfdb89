"""The probable ground on the curve plot: its band, each boundary's range, and a depth asked for."""

import numpy as np
from PySide6.QtCore import QPointF

from stratohm.app.plots.canvas import DASHED, DOTTED, SOLID, Canvas
from stratohm.app.theme import translucent
from stratohm.core.data.model import Model, Quantity
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.probable.ground import Band, Depth

BAND_OPACITY = 0.17
_CAP = 3  # pixels


def draw_band(canvas: Canvas, band: Band, with_median: bool) -> None:
    around = np.append(band.depth, band.depth[::-1]), np.append(band.low, band.high[::-1])
    canvas.polygon(*around, translucent(canvas.theme.model, BAND_OPACITY))
    if with_median:
        canvas.line(band.depth, band.median, canvas.theme.model, 1.2, DOTTED)


def draw_boundary_ranges(canvas: Canvas, model: Model, ranges: ValueRanges) -> None:
    """A bar across each step. That of a doubtful boundary is dotted, and has its probability."""
    theme, rho = canvas.theme, model.resistivity
    # Off the middle of the step, where the curve crosses it.
    levels = (np.maximum(rho[:-1], rho[1:]) ** 2 * np.minimum(rho[:-1], rho[1:])) ** (1 / 3)
    for index, level in enumerate(levels.tolist()):
        found = ranges.of(index, Quantity.DEPTH)
        if found is None or found.is_point:
            continue
        colour = theme.warning if found.widened or ranges.is_doubtful(index) else theme.model
        style = DOTTED if ranges.is_doubtful(index) else SOLID
        end = canvas.bar((found.low, found.high), level, colour, 1, style, _CAP)
        if ranges.is_doubtful(index):
            canvas.text(end + QPointF(2, 0), ranges.probability_text(index), colour, (0, 0.5), True)


def draw_depth_to(canvas: Canvas, level: float, depth: Depth) -> None:
    """A line at the resistivity that is asked about, with its range and its median."""
    colour = canvas.theme.good
    left, right = map(canvas.mapping.x_axis.value, canvas.mapping.extent.x)
    canvas.segments((left, level), (right, level), colour, 1, DASHED)
    if depth.low and depth.median and depth.high:
        canvas.bar((depth.low, depth.high), level, colour, 3, SOLID, 2 * _CAP)
        canvas.markers(depth.median, level, colour, "d", 9)
