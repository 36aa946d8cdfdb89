"""How the units of two neighbouring stations meet, half-way between them."""

import math
from difflib import SequenceMatcher
from functools import lru_cache
from itertools import groupby

import numpy as np

from stratohm.core.interpretation.geology.column import Bed, Column
from stratohm.core.interpretation.survey.section import Side


@lru_cache(maxsize=1024)
def meeting_of_units(left: Column, right: Column, floor: float) -> tuple[Side, Side]:
    """A unit that both have takes the mean of its thicknesses, and any other pinches out.

    Where one station does not reach a unit's base, that base sinks to `floor`, out of sight.
    """
    runs = [_runs(each) for each in (left, right)]
    names = [[run[0].unit.name.casefold() for run in each] for each in runs]
    blocks = SequenceMatcher(None, names[0], names[1], autojunk=False).get_matching_blocks()
    edges = [[0.0] * len(each) for each in runs]
    for first, second in ((a + n, b + n) for a, b, size in blocks for n in range(size)):
        mean = (_thickness(runs[0][first]) + _thickness(runs[1][second])) / 2
        edges[0][first] = edges[1][second] = min(mean, floor)
    return _side(runs[0], edges[0]), _side(runs[1], edges[1])


def _runs(column: Column) -> list[list[Bed]]:
    return [list(run) for _, run in groupby(column.beds, lambda bed: bed.unit)]


def _thickness(run: list[Bed]) -> float:
    return run[-1].base - run[0].top


def _side(runs: list[list[Bed]], at_edge: list[float]) -> Side:
    """The layers of one unit share its thickness as they do under the station."""
    thickness = [
        (bed.base - bed.top) * (1 if math.isinf(_thickness(run)) else edge / _thickness(run))
        for run, edge in zip(runs, at_edge, strict=True)
        for bed in run
    ]
    return np.cumsum(thickness[:-1]), np.ones(len(thickness) - 1, dtype=bool)
