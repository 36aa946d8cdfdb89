"""How long work reports its progress and is stopped."""

from collections.abc import Callable

Progress = Callable[[float], None]
"""Called with the fraction done. To stop the work, it raises `Cancelled`."""


class Cancelled(Exception):
    """Raised by a progress callback to abandon the work that called it."""


def ignore_progress(fraction: float) -> None:
    """The default progress callback."""
