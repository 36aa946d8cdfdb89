"""The same work for many soundings, on several cores, with a progress bar."""

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from tqdm import tqdm

from stratohm.app.cli import console
from stratohm.core.data.parallel import results_of
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding

Result = TypeVar("Result")


@dataclass(frozen=True)
class Failure:
    cause: str


def for_each(
    work: Callable[[Sounding], Result], soundings: Sequence[Sounding], jobs: int | None
) -> list[Result | Failure]:
    """The results in order. With `jobs` None, every core is used once that is seen to pay."""
    results = results_of(partial(_attempt, work), soundings, jobs=jobs, on_fallback=_tell_fallback)
    with (
        closing(results),
        _bar(total=len(soundings), unit=" soundings", disable=len(soundings) < 2) as bar,
    ):
        finished = []
        for result in results:
            finished.append(result)
            bar.update()
    return finished


@contextmanager
def progress_bar(title: str) -> Iterator[Progress]:
    """For work that reports the fraction done."""
    with _bar(total=1.0, desc=title, bar_format="{l_bar}{bar}| {elapsed}<{remaining}") as bar:

        def report(fraction: float) -> None:
            bar.update(min(fraction, 1.0) - bar.n)

        yield report
        report(1.0)


def _bar(**options: Any) -> "tqdm[Any]":
    # Short work shows no bar, and a log file gets few lines of it.
    delay, interval = (0.5, 0.1) if sys.stderr.isatty() else (3.0, 3.0)
    return tqdm(delay=delay, mininterval=interval, leave=not sys.stderr.isatty(), **options)


def _attempt(
    work: Callable[[Sounding], Result], sounding: Sounding, progress: Progress
) -> Result | Failure:
    try:
        return work(sounding)
    except Exception as error:
        return Failure(console.explanation(error))


def _tell_fallback() -> None:
    console.tell("the worker processes failed, so the rest is done in one process.")
