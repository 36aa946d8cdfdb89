"""Changes that a user makes to a borehole log. Its intervals stay in order and never overlap."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import takewhile

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import parse_number
from stratohm.core.data.sounding import LogInterval

Log = tuple[LogInterval, ...]


def parse_depth(text: str) -> float:
    depth = LENGTH.parse(text)
    if depth is None or not 0 <= depth <= LENGTH_RANGE[1]:
        raise InputError(Message("log.no_depth", text=text))
    return depth


def with_base(log: Log, row: int, base: float) -> Log:
    """A contact moves for both intervals that meet at it. One row past the end adds an interval."""
    if row == len(log):
        return _checked([*log, LogInterval(log[-1].base if log else 0.0, base, "")])
    changed = list(log)
    changed[row] = replace(log[row], base=base)
    if row + 1 < len(log) and log[row + 1].top <= max(log[row].base, base):
        changed[row + 1] = replace(log[row + 1], top=base)
    return _checked(changed)


def with_top(log: Log, row: int, top: float) -> Log:
    """A deeper top leaves a gap in the log; a shallower one shortens the interval above."""
    changed = list(log)
    changed[row] = replace(log[row], top=top)
    if row and log[row - 1].base > top:
        changed[row - 1] = replace(log[row - 1], base=top)
    return _checked(changed)


def with_lithology(log: Log, row: int, lithology: str) -> Log:
    return (*log[:row], replace(log[row], lithology=lithology.strip()), *log[row + 1 :])


def with_split(log: Log, row: int) -> Log:
    """With the lower half of an interval as a new one, to be edited."""
    whole = log[row]
    middle = (whole.top + whole.base) / 2
    halves = replace(whole, base=middle), LogInterval(middle, whole.base, "")
    return _checked([*log[:row], *halves, *log[row + 1 :]])


def without(log: Log, rows: Collection[int]) -> Log:
    return tuple(interval for row, interval in enumerate(log) if row not in rows)


def log_from_cells(rows: Sequence[Sequence[str]]) -> Log:
    """From rows of top, base and lithology, or of base and lithology. A header is passed over."""
    log: list[LogInterval] = []
    for number, cells in enumerate(rows, 1):
        count = len([*takewhile(lambda cell: parse_number(cell) is not None, cells[:2])])
        depths = [parse_depth(cell) for cell in cells[:count]]
        if depths:
            top = depths[0] if len(depths) == 2 else log[-1].base if log else 0.0
            log.append(LogInterval(top, depths[-1], " ".join(cells[count:]).strip()))
        elif number > 1:
            raise InputError(Message("log.row_without_depth", row=number))
    if not log:
        raise InputError(Message("log.empty"))
    return _checked(log)


def _checked(log: Sequence[LogInterval]) -> Log:
    reached = 0.0
    for number, interval in enumerate(log, 1):
        if interval.base <= interval.top:
            raise InputError(
                Message("log.upside_down", interval=number, top=interval.top, base=interval.base)
            )
        if interval.top < reached:
            raise InputError(Message("log.overlap", interval=number))
        reached = interval.base
    return tuple(log)
