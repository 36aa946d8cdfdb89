"""A unit for each layer that the user has not labelled.

Every sequence of units has a cost, and the cheapest is proposed (by Viterbi's recursion). Costs are
in ln ρ: a layer whose resistivity lies a factor of e outside a unit's limits costs 1. To that are
added its place in the sequence, and what the borehole and the neighbouring stations say.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.geology import Geology, Pattern, RockUnit, Role, Setting
from stratohm.core.data.model import Model
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Borehole, Sounding
from stratohm.core.interpretation.geology.column import Bed, Column
from stratohm.core.interpretation.geology.units import unit_for
from stratohm.core.interpretation.survey.coordinates import metres_per_unit, positions
from stratohm.core.interpretation.survey.correlation import matching_layers

Hint = tuple[int, RockUnit, float]
"""A layer's index, a unit that it may be, and what is taken off the cost for that."""

# A log outweighs a resistivity that is 20 times out. A neighbour's label outweighs a factor of 2,
# and its mere proposal only decides a value that lies near a limit.
_LOGGED, _LABELLED_NEARBY, _PROPOSED_NEARBY = 3.0, 0.7, 0.1
_NEIGHBOURS, _NEARBY_METRES = 2, 500.0
# Soil is seldom deeper than the first of these, in metres, and other cover than the second. But
# dry sand can be, so depth alone never costs a cover more than a factor of 1.5 in resistivity.
_SOIL_BASE, _COVER_BASE, _THICK_COVER = 2.5, 15.0, 0.4
# A curve that ends on a steep rise limits the last resistivity from below only. Over basement, fits
# of synthetic rough ground put it up to 4 times too low.
_STEEP_RISE, _UNDERESTIMATE = 3.0, 4.0
_OUT_OF_PLACE, _RULED_OUT = 1.0, 100.0
_ORDER = {Role.COVER: 0, Role.AQUIFER: 1, Role.AQUITARD: 1, Role.BEDROCK: 2}


class Proposals:
    """The columns of one project's stations, each worked out when it is asked for."""

    def __init__(self, project: Project) -> None:
        self.project = project

    def column(self, sounding: Sounding) -> Column | None:
        """None without a model or a setting. `sounding` may be newer than the project's own."""
        geology, model = self.project.geology, sounding.model
        if model is None or geology.setting is None:
            return None
        hints: list[Hint] = []
        for other in self._neighbours(sounding.key):
            if other.model:
                hints += _from_neighbour(geology, model, other.model, other.borehole)
        return proposed_column(geology, model, sounding.borehole, tuple(hints))

    def _neighbours(self, key: int) -> list[Sounding]:
        """The nearest on the map; or, for a station with no position, in its profiles."""
        project = self.project
        if (row := project.index_of.get(key)) is None:
            return []
        if np.isnan(self._places[row, 0]):
            pairs = (pair for line in project.profiles for pair in pairwise(line.members))
            return [project.sounding(sum(pair) - key) for pair in pairs if key in pair]
        distance = np.hypot(*(self._places - self._places[row]).T)
        near = np.flatnonzero(distance <= _NEARBY_METRES)
        near = near[near != row]
        nearest = near[np.argsort(distance[near], kind="stable")[:_NEIGHBOURS]]
        return [project.soundings[each] for each in nearest.tolist()]

    @cached_property
    def _places(self) -> Floats:
        places = positions(self.project.soundings)
        if np.isnan(places).all():
            return places
        return places * metres_per_unit(places, self.project.coordinate_system)


# Each edit asks again for every station that is shown, and few of them have changed.
@lru_cache(maxsize=8192)
def proposed_column(
    geology: Geology, model: Model, borehole: Borehole | None = None, hints: tuple[Hint, ...] = ()
) -> Column:
    """A label always wins. One that names no known rock takes after the unit proposed for it."""
    edges = list(pairwise([0.0, *model.depth.tolist(), math.inf]))
    hints = (*hints, *_from_log(geology, edges, borehole))
    named = [unit_for(each.label, geology.units) if each.label else None for each in model.layers]
    others = [*(unit for _, unit, _ in hints), *filter(None, named)]
    units = list(dict.fromkeys([*geology.units, *others])) or [RockUnit("?")]
    resistivity = model.resistivity
    rises = len(edges) > 1 and resistivity[-1] >= _STEEP_RISE * resistivity[-2]
    if rises and geology.setting is Setting.BASEMENT:
        resistivity[-1] *= _UNDERESTIMATE
    cost = np.array(
        [
            [_cost(unit, rho, *span, geology) for unit in units]
            for rho, span in zip(resistivity.tolist(), edges, strict=True)
        ]
    )
    # Of two that fit as well, the one that is listed first; and the project's own before others.
    cost += 1e-3 * np.arange(len(units))
    for row, unit, weight in hints:
        cost[row, units.index(unit)] -= weight
    for row, chosen in enumerate(named):
        if chosen:
            cost[row] = [0 if unit == chosen else np.inf for unit in units]
    beds = []
    for layer, span, index in zip(model.layers, edges, _cheapest(cost, units), strict=True):
        unit, label = units[index], layer.label.strip()
        if label and not unit.is_named(label):
            unit = replace(unit, name=label)
        beds.append(Bed(unit, *span, layer.resistivity, not label))
    return Column(model, tuple(beds))


def _cost(unit: RockUnit, resistivity: float, top: float, base: float, geology: Geology) -> float:
    """Of one layer as one unit, whatever lies above and below it."""
    low, high = unit.limits
    cost = math.log(max(low / resistivity, resistivity / high, 1))
    if unit.low is None and unit.high is None:
        cost = 2 * _OUT_OF_PLACE + _LABELLED_NEARBY
    if unit.role is not Role.COVER:
        return cost + _OUT_OF_PLACE * (base <= geology.rule.dry_depth)
    if math.isinf(base):
        return cost + _RULED_OUT
    if unit.pattern is Pattern.SOIL:
        return cost + math.log(max(base / _SOIL_BASE, 1))
    too_deep = math.log(max(top / _COVER_BASE, 1))
    return cost + too_deep + min(math.log(max(base / _COVER_BASE, 1)), _THICK_COVER)


def _cheapest(cost: Floats, units: list[RockUnit]) -> list[int]:
    """Cover lies on aquifers and aquitards, and those on bedrock. Any other order costs more."""
    order = np.array([_ORDER[unit.role] for unit in units])
    step = _OUT_OF_PLACE * np.maximum(order[:, None] - order, 0)
    total, came_from = cost[0], []
    for own in cost[1:]:
        ways = total[:, None] + step
        came_from.append(ways.argmin(axis=0))
        total = ways.min(axis=0) + own
    path = [int(total.argmin())]
    for before in reversed(came_from):
        path.append(int(before[path[-1]]))
    return path[::-1]


def _from_log(
    geology: Geology, edges: list[tuple[float, float]], borehole: Borehole | None
) -> Iterator[Hint]:
    """Each lithology, by the share of the layer that it fills; of the last, of its logged part."""
    for entry in borehole.intervals if borehole else ():
        assert borehole
        if unit := unit_for(entry.lithology, geology.units):
            for layer, (top, base) in enumerate(edges):
                base = base if math.isfinite(base) else borehole.intervals[-1].base
                if (shared := min(base, entry.base) - max(top, entry.top)) > 0:
                    yield layer, unit, _LOGGED * shared / (base - top)


@lru_cache(maxsize=8192)
def _from_neighbour(
    geology: Geology, model: Model, other: Model, borehole: Borehole | None
) -> tuple[Hint, ...]:
    beds = proposed_column(geology, other, borehole).beds
    return tuple(
        (own, bed.unit, _PROPOSED_NEARBY if bed.proposed and not borehole else _LABELLED_NEARBY)
        for own, theirs in matching_layers(model, other)
        for bed in [beds[theirs]]
    )
