"""Models drawn as steps of resistivity against depth."""

import numpy as np
from PySide6.QtCore import QPointF, Qt

from stratohm.app.plots.canvas import SOLID, Canvas, Colour
from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model

# As ratios of resistivity: a few pixels, on a plot of three or four decades.
_LEAST_STEP, _TICK = 0.08, 1.1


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


def draw_labels(canvas: Canvas, model: Model) -> None:
    """Each layer's lithology beside its step, on the side that the curve leaves free."""
    if not any(layer.label for layer in model.layers):
        return
    frame, rho = canvas.frame, model.resistivity
    edges = canvas.mapping.pixel_x([0, *model.depth, np.inf]).clip(frame.left(), frame.right())
    for index, level in enumerate(canvas.mapping.pixel_y(rho).tolist()):
        left, right = edges[index : index + 2].tolist()
        label = " ".join(model.layers[index].label.split())
        text = canvas.metrics.elidedText(label, Qt.TextElideMode.ElideRight, right - left)
        if label and len(text) > (text != label) and frame.top() < level < frame.bottom():
            # The curve runs between the resistivities, so the words go away from the neighbours.
            is_low = rho[index] < rho[index - 1 if index else min(1, len(rho) - 1)]
            place = QPointF((left + right) / 2, level + (2 if is_low else -2))
            canvas.text(place, text, canvas.theme.model, (0.5, 0 if is_low else 1))


def draw_level_boundaries(canvas: Canvas, model: Model) -> None:
    """A tick for each boundary that has no step to show it, such as one just made."""
    rho = model.resistivity
    is_level = np.abs(np.log(rho[1:] / rho[:-1])) < _LEAST_STEP
    if is_level.any():
        depth, level = model.depth[is_level], rho[1:][is_level]
        canvas.segments((depth, level / _TICK), (depth, level * _TICK), canvas.theme.model, 2)
