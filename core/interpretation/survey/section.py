"""The geoelectric section along a line, as polygons in distance and elevation."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from statistics import median

import numpy as np

from stratohm.core.data.arrays import Bools, Floats
from stratohm.core.data.model import Model
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries
from stratohm.core.interpretation.survey.correlation import matching_boundaries
from stratohm.core.interpretation.survey.line import Line

Side = tuple[Floats, Bools]
"""The depths of a panel's boundaries at one edge, and whether each goes on."""


@dataclass(frozen=True, eq=False)
class Panel:
    """One station's part of the section, which reaches half-way to its neighbours."""

    station: int
    """Its index in the line."""
    model: Model
    distance: Floats
    """Of the left edge, the station and the right edge."""
    levels: Floats
    """Shape (layers, 3): the elevation of each layer's top at those three distances."""
    continues: Bools
    """Shape (boundaries, 2): False where the model to the left, or right, lacks the boundary."""
    borrowed: tuple[int, ...]
    """The boundaries that a lateral fit took from the neighbours, and are not measured here."""


def section_panels(
    line: Line, meeting: Callable[[int], tuple[Side, Side]] | None = None
) -> list[Panel]:
    """A panel for each station with a model. Matching boundaries run straight between stations.

    `meeting` gives the sides that face each other after the station with this index, in place of
    those of the models' matching boundaries.
    """
    models = [station.model for station in line.stations]
    sides: dict[tuple[int, int], Side] = {}
    for index, (left, right) in enumerate(pairwise(models)):
        if left and right:
            sides[index, 1], sides[index + 1, 0] = (
                meeting(index) if meeting else _meeting(left, right)
            )

    edges = line.edges
    panels = []
    for index, model in enumerate(models):
        if model is None:
            continue
        depth = model.depth
        alone = (depth, np.ones(len(depth), dtype=np.bool_))
        (before, joins_left), (after, joins_right) = (sides.get((index, s), alone) for s in (0, 1))
        distance = np.array([edges[index], line.distance[index], edges[index + 1]])
        depths = np.vstack([np.zeros(3), np.column_stack([before, depth, after])])
        levels = np.interp(distance, line.distance, line.elevation) - depths
        continues = np.column_stack([joins_left, joins_right])
        borrowed = borrowed_boundaries(line.stations[index], model)
        panels.append(Panel(index, model, distance, levels, continues, borrowed))
    return panels


def depth_to_show(line: Line) -> float:
    """A depth in metres that takes in every boundary and borehole, and some of the basement."""
    depths = [
        each.model.depth[-1] for each in line.stations if each.model and each.model.depth.size
    ]
    logs = [
        each.borehole.intervals[-1].base
        for each in line.stations
        if each.borehole and each.borehole.intervals
    ]
    reach = [
        each.readings.ab2[each.readings.used].max() / 3
        for each in line.stations
        if each.readings.used.any()
    ]
    wanted = 1.1 * max(logs, default=0.0)
    if depths:
        wanted = max(wanted, 1.2 * max(depths), 1.7 * median(depths))
    return float(wanted or max(reach, default=50.0))


def has_thin_cover(line: Line) -> bool:
    """Whether the usual top layer is too thin to be seen in a section to scale."""
    tops = [each.model.depth[0] for each in line.stations if each.model and each.model.depth.size]
    return bool(tops and median(tops) < 0.03 * (depth_to_show(line) + np.ptp(line.elevation)))


# A drag changes one model, and draws the whole line again on every frame.
@lru_cache(maxsize=1024)
def _meeting(left: Model, right: Model) -> tuple[Side, Side]:
    pairs = np.array(matching_boundaries(left, right), dtype=np.intp).reshape(-1, 2)
    shared = (left.depth[pairs[:, 0]] + right.depth[pairs[:, 1]]) / 2
    return (
        _at_edge(left.depth, pairs[:, 0].tolist(), shared),
        _at_edge(right.depth, pairs[:, 1].tolist(), shared),
    )


def _at_edge(depth: Floats, matched: list[int], shared: Floats) -> Side:
    """Depths half-way to a neighbour. Unmatched boundaries keep their place among the others."""
    own = np.concatenate([[0.0], depth[matched]])
    moved = np.concatenate([[0.0], shared])
    return depth + np.interp(depth, own, moved - own), np.isin(np.arange(len(depth)), matched)
