"""Where a search for the best model begins. All models are given by their logs."""

from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.interpretation.curve.observations import Observations

# An inserted layer differs from its host by this much in ln ρ.
_KICK = 1.2


def scattered_starts(observations: Observations, layers: int, count: int) -> Floats:
    """Boundaries spread over the depths that the curve sees, with resistivities about the curve."""
    places, noise = _draws(layers, count)
    order = np.argsort(observations.reach)
    reach, level = observations.reach[order], observations.logs[order]
    top, bottom = reach[0] - 1.0, reach[-1] - 0.3
    depth = top + (bottom - top) * places
    edges = np.column_stack([np.full(count, top - 1), depth, np.full(count, bottom + 1)])
    seen = np.interp((edges[:, 1:] + edges[:, :-1]) / 2 + 0.7, reach, level)
    # A curve is a blurred image of its layers, so their contrasts are greater.
    resistivity = seen + 0.5 * (seen - seen.mean(axis=1, keepdims=True)) + noise
    resistivity[:, 0] = seen[:, 0]
    return _logs(resistivity, np.exp(depth))


def kicked_starts(halves: Floats) -> Floats:
    """Each of the `split_models`, with either half made more and less resistive."""
    count = len(halves)
    upper, lower = np.eye(count, halves.shape[1]), np.eye(count, halves.shape[1], 1)
    kicks = _KICK * np.stack([upper, -upper, lower, -lower])
    return np.asarray((halves + kicks).reshape(-1, halves.shape[1]))


def skinned_starts(observations: Observations, logs: Floats) -> Floats:
    """The model under a thin resistive skin, which only the first readings feel.

    A steep drop at the start of a curve can need one, and no ordinary start leads there.
    """
    count, skin = (len(logs) + 1) // 2, observations.reach.min() - np.array([2.1, 1.4])
    starts = np.tile(np.insert(logs, [0, count], logs[0]), (2, 1))
    starts[:, 0] += 4.0, 2.0
    starts[:, count + 1] = skin
    return starts


def rearranged_starts(observations: Observations, logs: Floats) -> Floats:
    """Each layer in turn taken out and put in elsewhere, out of sight above and below included."""
    count = (len(logs) + 1) // 2
    depth, reach = np.cumsum(np.exp(logs[count:])), observations.reach
    starts = [logs[None]]
    for layer in range(count if count > 1 else 0):
        rest = np.delete(logs[:count], layer), np.delete(depth, min(layer, count - 2))
        fewer = _logs(rest[0][None], rest[1][None])[0]
        above = np.insert(fewer, [0, count - 1], [fewer[0], reach.min() - 12])
        below = np.append(np.insert(fewer, count - 1, fewer[count - 2]), reach.max() + 12)
        starts += [
            kicked_starts(split_models(observations, fewer)),
            skinned_starts(observations, fewer),
            np.array([above, below]),
        ]
    return np.concatenate(starts)


def split_models(observations: Observations, logs: Floats) -> Floats:
    """The same ground with one boundary more, within each layer in turn."""
    count = (len(logs) + 1) // 2
    depth = np.cumsum(np.exp(logs[count:]))
    shallowest, deepest = np.exp([observations.reach.min(), observations.reach.max()])
    top = min(shallowest / 3, depth.min(initial=np.inf) / 4)
    edges = np.concatenate([[top], depth, [max(deepest, 4 * depth.max(initial=0))]])
    added = np.sqrt(edges[1:] * edges[:-1])
    depths = np.sort(np.column_stack([np.tile(depth, (count, 1)), added]), axis=1)
    position = np.arange(count + 1)
    return _logs(logs[position - (position > np.arange(count)[:, None])], depths)


def _logs(resistivity_logs: Floats, depth: Floats) -> Floats:
    thickness = depth.copy()
    thickness[:, 1:] -= depth[:, :-1]
    return np.concatenate([resistivity_logs, np.log(np.clip(thickness, *LENGTH_RANGE))], axis=1)


@lru_cache(maxsize=64)
def _draws(layers: int, count: int) -> tuple[Floats, Floats]:
    """The same on every run: sorted places from 0 to 1, and departures in ln ρ."""
    random = np.random.default_rng(layers)
    places = np.sort(random.random((count, layers - 1)), axis=1)
    return places, random.normal(size=(count, layers)) * np.linspace(0, 1.5, count)[:, None]
