"""Long work, off the GUI thread."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal

from stratohm.core.data.errors import InputError
from stratohm.core.data.presentation import Presentation, presentation, presenting
from stratohm.core.data.progress import Cancelled, Progress

Result = TypeVar("Result")


@dataclass(eq=False)
class Job:
    title: str
    """Shown beside a progress bar. Empty for background work that the user did not ask for."""
    on_done: Callable[[Any], object]
    on_refused: Callable[[str], object] | None
    fraction: float = 0.0
    cancelled: bool = False
    salvage: Callable[[], object] | None = None
    """Keeps what is done so far, if the user stops the job."""

    def cancel(self) -> None:
        """Stop at the next progress report. Neither callback is called afterwards."""
        self.cancelled = True

    def report(self, fraction: float) -> None:
        if self.cancelled:
            raise Cancelled
        self.fraction = fraction


class JobRunner(QObject):
    """Runs functions of frozen values in worker threads, and calls back in the GUI thread."""

    changed = Signal()
    """A job has started or ended."""
    refused = Signal(str)
    """The sentence of an `InputError` that a job had no `on_refused` for."""
    _ended = Signal(object, object, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.running: list[Job] = []
        # Two lanes, so that what the user asks for never queues behind background work.
        self._asked = ThreadPoolExecutor(2, "stratohm-job")
        self._background = ThreadPoolExecutor(1, "stratohm-background")
        self._closed = False
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def start(
        self,
        title: str,
        work: Callable[[Progress], Result],
        on_done: Callable[[Result], object],
        on_refused: Callable[[str], object] | None = None,
    ) -> Job:
        """Run `work`, which must touch no widget. With no `title` it shows no progress bar."""
        job = Job(title, on_done, on_refused, cancelled=self._closed)
        if not self._closed:
            self.running.append(job)
            (self._asked if title else self._background).submit(
                self._run, job, work, presentation()
            )
            self.changed.emit()
        return job

    def cancel_all(self) -> None:
        for job in self.running:
            job.cancel()
        self.changed.emit()

    def shut_down(self) -> None:
        self._closed = True
        self.cancel_all()
        self._asked.shutdown()
        self._background.shutdown()

    def _run(self, job: Job, work: Callable[[Progress], object], shown: Presentation) -> None:
        try:
            job.report(0.0)
            with presenting(shown):
                self._ended.emit(job, [work(job.report)], None)
        except BaseException as error:
            self._ended.emit(job, None, error)

    def _deliver(self, job: Job, result: list[object], error: BaseException | None) -> None:
        self.running.remove(job)
        self.changed.emit()
        if job.cancelled or isinstance(error, Cancelled):
            return
        if isinstance(error, InputError):
            (job.on_refused or self.refused.emit)(str(error))
        elif error is not None:
            raise error
        else:
            job.on_done(result[0])
