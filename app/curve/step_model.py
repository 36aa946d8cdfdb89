"""Models drawn as steps of resistivity against depth."""

import numpy as np
from PySide6.QtCore import Qt

from stratohm.app.plots.canvas import SOLID, Canvas, Colour
from stratohm.app.theme import translucent
from stratohm.core.data.arrays import Floats
from stratohm.core.interpretation.appraisal.equivalence import Ranges


def draw_steps(
    canvas: Canvas,
    depth: Floats,
    resistivity: Floats,
    colour: Colour,
    width: float = 1,
    style: Qt.PenStyle = SOLID,
) -> None:
    # The ends stop at the frame: a dashed line that runs far off it is slow to draw.
    left, right = (canvas.mapping.x_axis.value(end) for end in canvas.mapping.extent.x)
    edges = np.clip([0, *np.repeat(depth, 2), np.inf], left / 1.1, right * 1.1)
    canvas.line(edges, np.repeat(resistivity, 2), colour, width, style)


def draw_ranges(canvas: Canvas, ranges: Ranges, band: bool, equivalents: bool) -> None:
    if band:
        depth = np.concatenate([[0], ranges.band.depth, [np.inf]])
        low, high = (np.pad(edge, 1, "edge") for edge in (ranges.band.low, ranges.band.high))
        fill = translucent(canvas.theme.model, 0.13)
        canvas.polygon(np.append(depth, depth[::-1]), np.append(low, high[::-1]), fill)
    for model in ranges.equivalents if equivalents else ():
        draw_steps(canvas, model.depth, model.resistivity, translucent(canvas.theme.model, 0.22))
