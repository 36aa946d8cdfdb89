"""The 24 three-layer curves on which Zhang Xianmin (1995) tested Koefoed's method."""

import numpy as np

from stratohm.core.data.model import Model
from support.simulated_curves import simulated

RESISTIVITIES = {"H": (1, 0.1, 1), "K": (1, 10, 1), "A": (1, 10, 100), "Q": (1, 0.1, 0.01)}
THICKNESS_RATIOS = (0.5, 1, 2, 3, 5, 10)
# Δh₂/h₂ and Δρ₂/ρ₂ at each ratio h₂/h₁; None where the layer was missed. The thickness errors at
# 0.5 are hard to read in the paper.
PUBLISHED_ERRORS = {
    "H": [(1.59, 2.93), (2.43, 1.83), (0.90, 0.73), (0.65, 0.53), (0.38, 0.30), (0.13, 0.09)],
    "K": [(1.58, -0.75), (2.43, -0.65), (0.90, -0.42), (0.64, -0.35), (0.38, -0.23), (0.13, -0.09)],
    "A": [None, None, None, (1.06, 1.73), (0.32, 0.39), (0.11, 0.11)],
    "Q": [None, None, None, (1.08, -0.61), (0.31, -0.26), (0.11, -0.09)],
}


def published_curve(kind, ratio, **settings):
    """The true model and its exact curve, from AB/2 = 0.18 h₁ to 3,000 h₁."""
    model = Model.from_values(100 * np.array(RESISTIVITIES[kind]), [1, ratio])
    return model, simulated(model, spacing=10 ** (np.arange(-6, 29) / 8), **settings)


def second_layer_errors(found, truth):
    if len(found.layers) < 3:
        return None
    return found.thickness[1] / truth.thickness[1] - 1, found.resistivity[1] / truth.resistivity[
        1
    ] - 1


def worst_error(found, truth):
    ratios = [*(found.resistivity / truth.resistivity), *(found.thickness / truth.thickness)]
    return np.abs(np.array(ratios) - 1).max()
