"""Sharing one progress callback among the parts of a job."""

from stratohm.core.data.progress import Progress


def part_of(progress: Progress, index: int, count: int) -> Progress:
    """The callback for one of `count` equal parts."""
    return lambda fraction: progress((index + fraction) / count)
