"""The same work for many soundings, on several cores, with a progress bar."""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits
from tqdm import tqdm

from stratohm.app.cli import console
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding

Result = TypeVar("Result")

_MOST_JOBS = 61  # Windows allows no more.
# A worker costs most of a second to start, and tens of megabytes.
_SECONDS_PER_WORKER = 3.0
_SAMPLE_SECONDS = 0.5


@dataclass(frozen=True)
class Failure:
    cause: str


def for_each(
    work: Callable[[Sounding], Result], soundings: Sequence[Sounding], jobs: int | None
) -> list[Result | Failure]:
    """The results in order. With `jobs` None, every core is used once that is seen to pay."""
    results = _results(partial(_attempt, work), soundings, jobs)
    with (
        threadpool_limits(1),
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


def _attempt(work: Callable[[Sounding], Result], sounding: Sounding) -> Result | Failure:
    try:
        return work(sounding)
    except Exception as error:
        return Failure(console.explanation(error))


def _results(
    work: Callable[[Sounding], Result], soundings: Sequence[Sounding], jobs: int | None
) -> Generator[Result]:
    start, done = time.perf_counter(), 0
    while left := len(soundings) - done:
        workers = min(
            jobs or _worthwhile(time.perf_counter() - start, done, left), left, _MOST_JOBS
        )
        if workers == 1:
            yield work(soundings[done])
            done += 1
            continue
        try:
            with closing(_shared(work, soundings[done:], workers)) as results:
                for result in results:
                    yield result
                    done += 1
        except (BrokenExecutor, OSError, NotImplementedError):
            # A worker was killed for want of memory, or this system allows none.
            console.tell("the worker processes failed, so the rest is done in one process.")
            jobs = 1


def _worthwhile(spent: float, done: int, left: int) -> int:
    """How many processes the work that is left can keep busy, judging by what is done."""
    if not done or spent < _SAMPLE_SECONDS:
        return 1
    return min(_cores(), 1 + int(spent / done * left / _SECONDS_PER_WORKER))


def _shared(
    work: Callable[[Sounding], Result], soundings: Sequence[Sounding], workers: int
) -> Generator[Result]:
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _prepare_worker)
    try:
        # Workers inherit this, so Ctrl-C reaches the parent alone, even while they start.
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
        try:
            results = pool.map(work, soundings[:workers])
        finally:
            signal.signal(signal.SIGINT, handler)
        rest = pool.map(work, soundings[workers:])
        yield from results
        yield from rest
    finally:
        pool.shutdown(cancel_futures=True)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    console.hide_numerical_warnings()
    threadpool_limits(1)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
