"""The files or text being imported, each with its options and what they led to."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from stratohm.app.jobs import Job, JobRunner
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.options import AUTOMATIC, ColumnChoice, ReadOptions, Role
from stratohm.core.files.reading.reader import Examination
from stratohm.core.files.reading.soundings.workbooks import SheetReading


@dataclass(eq=False)
class Source:
    name: str
    examine: Callable[[ReadOptions, Progress], Examination]
    options: ReadOptions = AUTOMATIC
    found: Examination | None = None
    """The latest result, which is outdated while there is a `job`."""
    job: Job | None = None

    @property
    def soundings(self) -> list[Sounding]:
        return self.found.soundings if self.found and not self.found.fault else []

    def choosing(
        self, sheet: SheetReading, column: int, role: Role, unit: str | None
    ) -> ReadOptions:
        """The options with this column's role changed, on every sheet that heads it alike."""

        def header(each: SheetReading) -> str:
            return each.columns[column].header if column in each.columns else ""

        sheets = self.found.sheets if self.found else []
        names = {each.grid.name for each in sheets if header(each) == header(sheet)}
        kept = [c for c in self.options.columns if c.column != column or c.sheet not in names]
        added = [ColumnChoice(column, role, unit, name) for name in sorted(names)]
        return replace(self.options, columns=(*kept, *added))


class Sources(QObject):
    """Reads each source off the GUI thread, and again whenever its options change."""

    changed = Signal(int)
    """The source at this index has started or finished being read."""

    def __init__(self, sources: Sequence[Source], parent: QObject) -> None:
        super().__init__(parent)
        self.all = list(sources)
        self._jobs = JobRunner(self)

    @property
    def is_busy(self) -> bool:
        return any(source.job for source in self.all)

    @property
    def fraction_done(self) -> float:
        return sum(each.job.fraction if each.job else 1 for each in self.all) / len(self.all)

    @property
    def soundings(self) -> list[Sounding]:
        return [sounding for source in self.all for sounding in source.soundings]

    def read(self, index: int, options: ReadOptions) -> None:
        source = self.all[index]
        if source.job:
            source.job.cancel()
        source.options = options
        source.job = self._jobs.start(
            "", partial(source.examine, options), partial(self._done, index)
        )
        self.changed.emit(index)

    def shut_down(self) -> None:
        self._jobs.shut_down()

    def _done(self, index: int, found: Examination) -> None:
        self.all[index].found, self.all[index].job = found, None
        self.changed.emit(index)
