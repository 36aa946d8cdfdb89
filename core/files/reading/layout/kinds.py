"""Tables that are not soundings, alone or beside one: models, traverses, positions and notes."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise, permutations

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.layout.table import Table
from stratohm.core.files.reading.options import INNER, MEASURED, POSITIONS, Role
from stratohm.core.files.reading.shapes import (
    evenly_spaced,
    in_steps,
    is_count,
    is_level,
    known,
)
from stratohm.core.files.reading.words.captions import is_key
from stratohm.core.files.reading.words.vocabulary import key_of, mentions

_NUMBERED = re.compile(r"\D{1,4}\d+")
_THICKNESSES = ("h", "hm", "d", "dm", "e", "em")
_MOST_LAYERS = 6  # in a model that nothing else shows to be one
_KEY_ROWS = 12
_MOST_COMPARED = 8  # columns


def kind_of(table: Table, columns: Sequence[int]) -> Message | None:
    """What these columns hold, if they show it. None of them is headed as a spacing."""
    headings = {at: table.heading(at) for at in columns[: 10 * _MOST_COMPARED]}
    numeric = [at for at in headings if len(known(table.numbers(at))) > 1]
    if not numeric:
        return None
    if is_model(table, numeric):
        return Message("kind.model")
    positions = [at for at in numeric if headings[at].role in POSITIONS]
    marker = next((at for at in headings if _marks_stations(table, at)), None)
    others = [at for at in numeric if at != marker and headings[at].role in (None, *MEASURED)]
    moves = len(positions) > 1 and not in_steps(known(table.numbers(positions[0])))
    if marker is None and not moves:
        return None
    if any(headings[at].role for at in others):
        return Message("kind.traverse")
    are_heights = all(is_level(table.numbers(at)) for at in others)
    return Message("kind.positions" if are_heights else "kind.stations")


def is_model(table: Table, columns: Sequence[int]) -> bool:
    """By its header, by depths that add up its thicknesses, or by a last layer that has none."""
    headers = [table.header_text(at) for at in columns]
    if any(mentions(header, "tables", "model") for header in headers):
        return True
    values = [table.numbers(at) for at in columns[:_MOST_COMPARED]]
    if any(_add_up(*pair) for pair in permutations(values, 2)):
        return True
    has_rho = any(table.heading(at).role == Role.RHOA for at in columns)
    for header, each in zip(headers, values, strict=False):
        if has_rho and key_of(header.partition("(")[0]) in _THICKNESSES:
            rises = np.diff(each) > 0
            return bool(rises.sum() < _MOST_LAYERS * (1 + (~rises).sum()))
    lengths = [len(np.trim_zeros(np.nan_to_num(each), "b")) for each in values]
    layers = lengths[0]
    return (
        2 < layers == max(lengths) <= _MOST_LAYERS
        and lengths.count(layers - 1) in (1, 2)
        and not in_steps(values[lengths.index(layers - 1)][: layers - 1])
        and not all(table.heading(at).role for at in columns)
    )


def _add_up(thickness: Floats, depth: Floats) -> bool:
    """Whether `depth` is that of the layers' tops, or of their bases."""
    steps = np.diff(depth)
    for first, each in ((0, thickness[:-1]), (thickness[0], thickness[1:])):
        compared = (steps > 0) & (each > 0)
        is_varied = len({*each[compared].tolist()}) > 1
        if depth[0] == first and is_varied and np.allclose(steps[compared], each[compared], 0.02):
            return True
    return False


def _marks_stations(table: Table, column: int) -> bool:
    """Names such as P0, P10 and P20, or equal steps from zero or headed as stations."""
    values, role = table.numbers(column), table.heading(column).role
    if role not in (None, Role.STATION, *POSITIONS[:2]):
        return False
    if len(known(values)):
        is_chainage = role is not None or known(values)[0] <= 0
        return (
            len(known(values)) > 3
            and evenly_spaced(values)
            and is_chainage
            and not is_count(values[values > 0] if role else values[:0])
        )
    texts = [
        text for row in table.rows[:_KEY_ROWS].tolist() if (text := table.grid.text(row, column))
    ]
    return len(set(texts)) == len(texts) > 3 and all(map(_NUMBERED.fullmatch, texts))


def with_neighbours(table: Table, spacings: Collection[int]) -> Table:
    """Knowing which of its columns belong to other tables. `spacings` are its own."""
    counts, columns = table.counts.tolist(), table.columns
    written = [at for at in columns if counts[at]]
    if len(written) < 4:
        return table
    length = max(counts[at] for at in spacings)
    # Another table starts after a gap, or where its own kind of header does.
    starts = [
        place
        for place, at in enumerate(written)
        if not place
        or not counts[at - 1]
        or (at not in spacings and _starts_another(table, at, length))
    ]
    found = {}
    for start, stop in pairwise([*starts, len(written)]):
        group = written[start:stop]
        own = next(
            (
                place
                for place, at in enumerate(group)
                if at in spacings or table.heading(at).role in INNER
            ),
            None,
        )
        if own is not None:
            # Its ρa may stand before its spacing, unless it has readings after that too.
            has_readings = any(table.heading(at).role in (None, *MEASURED) for at in group[own:])
            group = group[:own] if has_readings else []
        if len(group) > 1 and (kind := _neighbour(table, group, length, is_apart=own is None)):
            found[range(group[0], group[-1] + 1)] = kind
    return replace(table, neighbours=found) if found else table


def _starts_another(table: Table, column: int, length: int) -> bool:
    counts = table.counts
    if counts[column] == length:
        return table.heading(column).role == Role.STATION and _marks_stations(table, column)
    is_first = abs(counts[column] - counts[column - 1]) > 1
    return bool(
        is_first
        and (
            mentions(table.header_text(column), "tables", "model")
            or _marks_stations(table, column)
            or is_count(table.numbers(column))
        )
    )


def _neighbour(table: Table, group: list[int], length: int, is_apart: bool) -> Message | None:
    grid, first = table.grid, group[0]
    texts = {
        grid.text(row, first) for row in table.rows[:_KEY_ROWS].tolist() if grid.worded[row, first]
    }
    if len(group) == 2 and sum(len(text) > 3 and is_key(text) for text in texts) > 1:
        return Message("kind.notes")
    longest = max(table.counts[group])
    if not (kind := kind_of(table, group)):
        is_list = (
            is_apart
            and len(texts) > 1
            and table.heading(first).role == Role.STATION
            and table.heading(group[1]).role in POSITIONS
        )
        if is_list or (is_apart and longest > length + 2 and table.heading(first).role is None):
            return Message("kind.positions" if is_list else "kind.other")
        return None
    if kind.code == "kind.model":
        return kind if longest < 0.7 * length else None
    return kind if is_apart or longest != length or kind.code == "kind.traverse" else None
