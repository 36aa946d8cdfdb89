"""Models drawn as steps of resistivity against depth."""

import numpy as np
from PySide6.QtCore import Qt

from stratohm.app.plots.canvas import SOLID, Canvas, Colour
from stratohm.core.data.arrays import Floats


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
