"""The same work for many soundings, on every core, with progress and a way to stop."""

import multiprocessing
import os
import signal
import sys
import threading
import time
import warnings
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import closing, contextmanager
from itertools import islice
from typing import Any, TypeVar

from threadpoolctl import threadpool_limits

from stratohm.core.data.presentation import Presentation, presentation, set_default_presentation
from stratohm.core.data.progress import Cancelled, Progress, ignore_progress, part_of

Item = TypeVar("Item")
Result = TypeVar("Result")

_MOST_JOBS = 61  # Windows allows no more.
# A worker costs most of a second to start, and tens of megabytes.
_SECONDS_PER_WORKER = 3.0
_SAMPLE_SECONDS = 0.5
# For each worker: enough that one slow sounding leaves none idle, and too few to fill the memory.
_AHEAD = 32
_SECONDS_BETWEEN_REPORTS = 0.1

_stop_flag: Any = None
"""In a worker: the parent sets its value to abandon the work."""


def results_of(
    work: Callable[[Item, Progress], Result],
    items: Sequence[Item],
    progress: Progress = ignore_progress,
    jobs: int | None = None,
    on_fallback: Callable[[], object] = lambda: None,
) -> Generator[Result]:
    """The results in order, each as soon as it is ready. `work`, items and results must pickle.

    With `jobs` None, every core is used once that is seen to pay. If the workers fail,
    `on_fallback` is called and the rest is done here. An exception from `work` or `progress` ends
    the workers, and so does closing the generator: close it, if it may be left unfinished.
    """
    start, done = time.perf_counter(), 0
    with threadpool_limits(1):
        while left := len(items) - done:
            progress(done / len(items))
            wanted = jobs or _worthwhile(time.perf_counter() - start, done, left)
            if (workers := min(wanted, left, _MOST_JOBS)) == 1:
                yield work(items[done], part_of(progress, done, len(items)))
                done += 1
                continue
            try:
                with closing(_shared(work, items[done:], workers)) as futures:
                    for future in futures:
                        while not wait([future], _SECONDS_BETWEEN_REPORTS).done:
                            progress(done / len(items))
                        yield future.result()
                        done += 1
                        progress(done / len(items))
            except (BrokenExecutor, OSError, NotImplementedError):
                # A worker was killed for want of memory, or this system allows none.
                on_fallback()
                jobs = 1


def _worthwhile(spent: float, done: int, left: int) -> int:
    """How many processes the work that is left can keep busy, judging by what is done."""
    if not done or spent < _SAMPLE_SECONDS:
        return 1
    return min(_cores(), 1 + int(spent / done * left / _SECONDS_PER_WORKER))


def _shared(
    work: Callable[[Item, Progress], Result], items: Sequence[Item], workers: int
) -> Generator[Future[Result]]:
    context = multiprocessing.get_context("spawn")
    stop = context.RawValue("b", 0)
    is_quiet = ("ignore", None, RuntimeWarning, None, 0) in warnings.filters
    pool = ProcessPoolExecutor(workers, context, _prepare_worker, (stop, is_quiet, presentation()))
    try:
        futures = (pool.submit(work, item, _heed_stop) for item in items)
        with _interrupts_ignored():
            waiting = deque(islice(futures, workers))
        while waiting:
            waiting.extend(islice(futures, _AHEAD * workers + 1 - len(waiting)))
            yield waiting.popleft()
    finally:
        stop.value = 1
        pool.shutdown(cancel_futures=True)


@contextmanager
def _interrupts_ignored() -> Iterator[None]:
    """Workers inherit this, so Ctrl-C reaches the parent alone, even while they start."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _prepare_worker(stop: object, is_quiet: bool, shown: Presentation) -> None:
    global _stop_flag
    _stop_flag = stop
    set_default_presentation(shown)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if is_quiet:
        warnings.simplefilter("ignore", RuntimeWarning)
    threadpool_limits(1)
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _heed_stop(fraction: float) -> None:
    if _stop_flag.value:
        raise Cancelled


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
