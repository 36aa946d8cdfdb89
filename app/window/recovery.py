"""Journalling unsaved work, and offering it back after a crash."""

from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, QTimer, Signal
from PySide6.QtWidgets import QWidget

from stratohm.app.document import Document
from stratohm.app.widgets.dialogs import ask, show_refusal
from stratohm.core.data.errors import InputError
from stratohm.core.data.project import Project
from stratohm.core.files.project.journal import Journal, abandoned

_DELAY = 500  # ms from an edit to the start of writing


def data_folder() -> Path:
    return Path(
        QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    )


class Journalling(QObject):
    _failed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document, self._folder = document, data_folder() / "unsaved"
        self._journal = Journal(self._folder)
        # Its own thread, so that no fit can hold it up.
        self._writer = ThreadPoolExecutor(1, "stratohm-journal")
        self._latest: tuple[Project | None, Path | None] = (None, None)
        self._timer = QTimer(self, singleShot=True, interval=_DELAY)
        self._timer.timeout.connect(self._catch_up)
        self._failed.connect(document.announced)
        for signal in (document.project_changed, document.loaded):
            signal.connect(self._schedule)
        document.saved.connect(self._catch_up)

    def offer_recovery(self, window: QWidget) -> bool:
        """Whether work from a window that crashed has been restored."""
        for recovery in abandoned(self._folder):
            name = recovery.origin.name if recovery.origin else self.tr("an untitled project")
            question = self.tr(
                "Stratohm did not close properly. Unsaved work on {} was kept at {}."
            )
            when = recovery.saved_at.strftime("%H:%M on %Y-%m-%d")
            answer = ask(
                window, question.format(name, when), [self.tr("&Restore"), self.tr("&Discard")]
            )
            if answer == 1:
                recovery.discard()
            elif answer == 0:
                try:
                    project = recovery.load()
                    self._document.load(project, recovery.origin, modified=True)
                    # The old journal goes only once this window has its own.
                    self._journal.write(project, recovery.origin)
                    recovery.discard()
                except InputError as error:
                    show_refusal(window, str(error))
                if self._document.is_modified:
                    return True
        return False

    def close(self) -> None:
        self._timer.stop()
        self._timer.blockSignals(True)
        self._journal.close()
        self._writer.shutdown(cancel_futures=True)

    def _schedule(self) -> None:
        # Not restarted by further edits, or steady typing would put it off for ever.
        if not self._timer.isActive():
            self._timer.start()

    def _catch_up(self) -> None:
        document = self._document
        self._latest = (document.settled_project if document.is_modified else None, document.path)
        self._writer.submit(self._write, self._latest)

    def _write(self, state: tuple[Project | None, Path | None]) -> None:
        project, origin = state
        if state is not self._latest:
            return
        try:
            if project is None:
                self._journal.clear()
            else:
                self._journal.write(project, origin)
        except Exception as error:
            self._failed.emit(self.tr("Save often: the crash journal failed. {}").format(error))
