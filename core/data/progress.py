"""How long work reports its progress and is stopped."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called with the fraction done. To stop the work, it raises `Cancelled`."""


class Cancelled(Exception):
    """Raised by a progress callback to abandon the work that called it."""


def ignore_progress(fraction: float) -> None:
    """The default progress callback."""


def between(progress: Progress, start: float, end: float) -> Progress:
    """The callback for the part of a job that runs between these two fractions."""
    return lambda fraction: progress(start + fraction * (end - start))


def part_of(progress: Progress, index: int, count: int) -> Progress:
    """The callback for one of `count` equal parts."""
    return between(progress, index / count, (index + 1) / count)
