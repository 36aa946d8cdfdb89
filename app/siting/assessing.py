"""The project's assessment, which grows surer as each station's findings arrive."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.soundings.station_cache import StationCache
from stratohm.core.interpretation.findings import Findings, findings_for
from stratohm.core.interpretation.survey.reliability import NEEDED

if TYPE_CHECKING:
    from stratohm.core.interpretation.siting.assessment import Assessment


class Assessing(QObject):
    changed = Signal()
    """More stations have their findings."""

    def __init__(self, document: Document, jobs: JobRunner, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self._findings: StationCache[Findings] = StationCache(
            document, jobs, lambda each, progress: findings_for(NEEDED, each, progress), self
        )
        self._findings.changed.connect(self.changed)

    @property
    def assessment(self) -> "Assessment":
        """With the findings at hand. Work starts on the others."""
        from stratohm.core.interpretation.siting.assessment import Assessment

        project = self._document.settled_project
        return Assessment(project, self._findings.known([s for s in project.soundings if s.model]))
