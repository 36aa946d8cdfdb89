"""Something worked out for each station's model, in the background, and kept until it changes."""

import time
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from PySide6.QtCore import QObject, Signal

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity

Value = TypeVar("Value")

# The lane is given back this often, so that the current sounding's analysis is not held up.
_SECONDS_PER_JOB = 0.3


class StationCache(QObject, Generic[Value]):
    changed = Signal()
    """More values are known. Ask again for those that are still missing."""

    def __init__(
        self,
        document: Document,
        jobs: JobRunner,
        work: Callable[[Sounding, Progress], Value],
        parent: QObject | None = None,
    ) -> None:
        super().__init__(parent)
        self._document, self._jobs, self._work = document, jobs, work
        self._entries: dict[int, tuple[Sounding, Value]] = {}
        self._job: Job | None = None
        document.loaded.connect(self._forget)
        document.drag_started.connect(self._stop)

    def known(self, soundings: Sequence[Sounding]) -> dict[int, Value]:
        """The values at hand, by key. Work starts on the others."""
        found, missing = {}, []
        for sounding in soundings:
            if self._holds(sounding):
                found[sounding.key] = self._entries[sounding.key][1]
            else:
                missing.append(sounding)
        idle = self._job is None or self._job.cancelled or self._job not in self._jobs.running
        if missing and idle and not self._document.is_dragging:
            work = self._work
            self._job = self._jobs.start(
                "", lambda report: _some(missing, work, report), self._keep
            )
        return found

    def now(self, sounding: Sounding, progress: Progress) -> Value:
        """Without waiting for the background; for work that is quick."""
        if not self._holds(sounding):
            self._entries[sounding.key] = sounding, self._work(sounding, progress)
        return self._entries[sounding.key][1]

    def _holds(self, sounding: Sounding) -> bool:
        if (entry := self._entries.get(sounding.key)) is None:
            return False
        old = entry[0]
        return (
            old.model is sounding.model
            and old.readings is sounding.readings
            and old.settings is sounding.settings
        )

    def _keep(self, entries: list[tuple[Sounding, Value]]) -> None:
        self._entries.update((entry[0].key, entry) for entry in entries)
        self.changed.emit()

    def _stop(self) -> None:
        if self._job is not None:
            self._job.cancel()

    def _forget(self) -> None:
        # Keys start again in each project, but an entry only answers for its very own model.
        self._entries.clear()


def misfit_cache(document: Document, jobs: JobRunner, parent: QObject) -> StationCache[float]:
    quantity = MapQuantity(Kind.MISFIT)
    return StationCache(document, jobs, lambda sounding, _: quantity.value(sounding), parent)


def _some(
    soundings: Sequence[Sounding], work: Callable[[Sounding, Progress], Value], progress: Progress
) -> list[tuple[Sounding, Value]]:
    deadline, done = time.monotonic() + _SECONDS_PER_JOB, []
    for sounding in soundings:
        progress(0)
        done.append((sounding, work(sounding, progress)))
        if time.monotonic() > deadline:
            break
    return done
