"""Messages, and the progress of long work with a way to stop it."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QLabel, QProgressBar, QSizePolicy, QStatusBar, QToolButton

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.text import Note, plain_tooltip


class StatusBar(QStatusBar):
    def __init__(self, document: Document, jobs: JobRunner) -> None:
        super().__init__()
        self._jobs = jobs
        self.note = Note(tone="text")
        self.note.setWordWrap(False)
        self.note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.stop = make_action(
            self,
            self.tr("&Cancel Work"),
            self.tr("Stop the work in progress"),
            self._stop,
            "Ctrl+.",
        )
        self.stop.setIconText(self.tr("Cancel"))
        self.title, self.progress, self.cancel = QLabel(), QProgressBar(), QToolButton()
        self.progress.setFixedWidth(160)
        self.cancel.setDefaultAction(self.stop)
        self.addWidget(self.note, 1)
        for widget in (self.title, self.progress, self.cancel):
            self.addPermanentWidget(widget)
        self.setFixedHeight(self.cancel.sizeHint().height() + 4)
        self._tick = QTimer(self, interval=100)
        self._tick.timeout.connect(self._show_progress)
        jobs.changed.connect(self._watch)
        jobs.refused.connect(self._refuse)
        document.announced.connect(self._say)
        document.drag_started.connect(self._clear)
        document.undo_stack.indexChanged.connect(self._clear)
        document.current_changed.connect(self._clear)
        self._show_progress()

    def _say(self, sentence: str, tone: str = "text") -> None:
        self.clearMessage()
        self.note.say(" ".join(sentence.split()), tone)
        self.note.setToolTip(plain_tooltip(sentence))

    def _refuse(self, sentence: str) -> None:
        self._say(sentence, "error")

    def _clear(self) -> None:
        self.note.say("")

    def _asked(self) -> list[Job]:
        return [job for job in self._jobs.running if job.title and not job.cancelled]

    def _watch(self) -> None:
        # Work that ends before the first tick never shows a bar.
        if not self._asked():
            self._tick.stop()
            self._show_progress()
        elif not self._tick.isActive():
            self._tick.start()

    def _show_progress(self) -> None:
        asked = self._asked()
        self.stop.setEnabled(bool(asked))
        for widget in (self.title, self.progress, self.cancel):
            widget.setVisible(bool(asked))
        if asked:
            self.title.setText(asked[0].title)
            self.progress.setValue(round(100 * asked[0].fraction))

    def _stop(self) -> None:
        self._say(self.tr("Cancelled."))
        for job in self._asked():
            job.cancel()
            if job.salvage:
                job.salvage()
        self._watch()
