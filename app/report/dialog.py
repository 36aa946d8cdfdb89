"""Typing the report's cover and text, choosing its look, and writing it in the background."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTabWidget, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.report.dialog_pages import CoverPage, LayoutPage, TextPage
from stratohm.app.widgets.dialogs import ask_save_path, show_refusal
from stratohm.app.widgets.text import Note
from stratohm.core.data.project import Project


class ReportDialog(QDialog):
    """It has no Cancel: however it is closed, what was typed is kept, as one step to undo."""

    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Report"))
        self.resize(680, 520)
        self.suffix = ""
        """Of the file that is asked for."""
        self.cover, self.text, self.look = (
            CoverPage(project),
            TextPage(project),
            LayoutPage(project),
        )
        self.tabs = QTabWidget()
        self.tabs.addTab(self.cover, self.tr("&Cover"))
        self.tabs.addTab(self.text, self.tr("Your Te&xt"))
        self.tabs.addTab(self.look, self.tr("Layo&ut"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        role = QDialogButtonBox.ButtonRole.AcceptRole
        self.write_pdf = buttons.addButton(self.tr("Write &PDF…"), role)
        self.write_docx = buttons.addButton(self.tr("Write &Word File…"), role)
        self.write_pdf.clicked.connect(self._asking_for(".pdf"))
        self.write_docx.clicked.connect(self._asking_for(".docx"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.tabs)
        self.warning = Note(" ".join(self._warnings(project)), "warning")
        layout.addWidget(self.warning)
        layout.addWidget(Note(self.tr("All that you enter here is kept in the project.")))
        layout.addWidget(buttons)
        self.write_pdf.setDefault(True)
        self.cover.title.setFocus()

    def applied_to(self, project: Project) -> Project:
        choices = replace(
            project.report, **self.cover.choices(), **self.text.choices(), **self.look.choices()
        )
        return replace(project, report=choices, **self.cover.title_block())

    def _asking_for(self, suffix: str) -> Callable[[], None]:
        def ask() -> None:
            self.suffix = suffix
            self.accept()

        return ask

    def _warnings(self, project: Project) -> list[str]:
        sentences = []
        if bare := sum(each.model is None for each in project.soundings):
            words = self.tr("Not yet interpreted, so shown with readings only: {count} of {total}.")
            sentences.append(words.format(count=bare, total=len(project.soundings)))
        return sentences


def export_report(parent: QWidget, document: Document, jobs: JobRunner) -> None:
    dialog = ReportDialog(parent, document.project)
    dialog.exec()
    # A fit may have ended while the dialog was open, so the project is taken anew.
    project, suffix = dialog.applied_to(document.project), dialog.suffix
    project = replace(project, report=dialog.look.settled(project.report, bool(suffix)))
    dialog.deleteLater()
    if project != document.project:
        document.edit(parent.tr("edit report"), project)
    if suffix and (path := _asked_path(parent, document, suffix)):
        from stratohm.app.report.write import write_report

        jobs.start(
            parent.tr("Writing the report"),
            lambda progress: write_report(project, path, progress),
            lambda _: document.announced.emit(parent.tr("Wrote {file}.").format(file=path)),
            lambda sentence: show_refusal(parent, sentence),
        )


def _asked_path(parent: QWidget, document: Document, suffix: str) -> Path | None:
    kinds = {".pdf": "PDF", ".docx": parent.tr("Word document")}
    name = document.path.stem if document.path else parent.tr("report")
    return ask_save_path(parent, parent.tr("Write report"), name, {suffix: kinds[suffix]} | kinds)
