"""How deep a sounding sees."""

import math

import numpy as np

from stratohm.core.data.model import Model
from stratohm.core.interpretation.curve.observations import Observations
from stratohm.core.interpretation.layered.parameters import model_logs
from stratohm.core.interpretation.layered.problem import layered_misfit

_FACTOR = 2.0
# In ln ρa: what a reading must change by beyond its noise, and the most that is ever asked.
_CLEAR_CHANGE = 0.15
_GREATEST_CHANGE = 0.45
_DEPTHS = 80
_PAST_BOUNDARY = 1.1


def depth_of_investigation(observations: Observations, model: Model, noise: float) -> float:
    """The depth below which doubling or halving every resistivity changes no reading clearly.

    It lies below any boundary that clearly shows, though an insulator beneath that hides the rest.
    """
    reach, response = observations.reach, layered_misfit(observations).response
    depths = np.exp(np.linspace(reach.min() - 4, reach.max() + 1, _DEPTHS))
    # Each trial is the model with one boundary more, at its own depth.
    bases = np.sort(np.column_stack([np.tile(model.depth, (_DEPTHS, 1)), depths]), axis=1)
    tops = np.column_stack([np.zeros(_DEPTHS), bases])
    resistivity = model.resistivity[model.depth.searchsorted(tops, side="right")]
    thickness = np.maximum(np.diff(tops, axis=1), 1e-12)
    curves = []
    for factor in (1, _FACTOR, 1 / _FACTOR):
        changed = np.where(tops >= depths[:, None], factor * resistivity, resistivity)
        curves.append(response.residuals(np.log(np.hstack([changed, thickness]))))
    change = np.abs(np.array(curves[1:]) - curves[0]).max(axis=(0, 2))
    at_or_below = np.maximum.accumulate(change[::-1])
    needed = min(_CLEAR_CHANGE + noise, _GREATEST_CHANGE)
    sensed = math.exp(np.interp(needed, at_or_below, np.log(depths[::-1])))
    return max(sensed, _PAST_BOUNDARY * _deepest_seen(observations, model, needed))


def _deepest_seen(observations: Observations, model: Model, needed: float) -> float:
    """The deepest boundary without which, and all below it, some reading would change so much."""
    layer = np.arange(len(model.layers))
    logs = np.tile(model_logs(model), (len(layer), 1))
    logs[:, layer] = logs[0, np.minimum(layer, layer[:, None])]
    curves = layered_misfit(observations).response.residuals(logs)
    seen = np.abs(curves[:-1] - curves[-1]).max(axis=1) > needed
    return float(model.depth[seen].max(initial=0))
