"""Typing the report's cover and text, choosing its look, and writing it in the background."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.report.dialog_pages import CoverPage, LayoutPage, TextPage
from stratohm.app.translation import REPORT_SETTING, prepare_language, saved_language
from stratohm.app.widgets.dialogs import ask_save_path, show_refusal
from stratohm.app.widgets.text import Note
from stratohm.core.data.languages import language_codes, language_of
from stratohm.core.data.presentation import presentation, presenting
from stratohm.core.data.progress import Progress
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
        layout.addWidget(Note(self.tr("All that you enter on these tabs is kept in the project.")))
        self.language = QComboBox()
        self.language.setAccessibleName(self.tr("The language of the report"))
        for code in language_codes():
            self.language.addItem(language_of(code).name, code)
        chosen = saved_language(REPORT_SETTING) or presentation().language
        self.language.setCurrentIndex(self.language.findData(chosen))
        self.language.activated.connect(
            lambda: QSettings().setValue(REPORT_SETTING, self.language.currentData())
        )
        bar = QHBoxLayout()
        bar.addWidget(self.language)
        bar.addWidget(buttons, 1)
        layout.addLayout(bar)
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
    shown = presentation().in_language(dialog.language.currentData())
    dialog.deleteLater()
    if project != document.project:
        document.edit(parent.tr("edit report"), project)
    if suffix and (path := _asked_path(parent, document, suffix)):
        from stratohm.app.report.write import write_report

        def write(progress: Progress) -> None:
            with presenting(shown):
                write_report(project, path, progress)

        prepare_language(shown.language)
        jobs.start(
            parent.tr("Writing the report"),
            write,
            lambda _: document.announced.emit(parent.tr("Wrote {file}.").format(file=path)),
            lambda sentence: show_refusal(parent, sentence),
        )


def _asked_path(parent: QWidget, document: Document, suffix: str) -> Path | None:
    kinds = {".pdf": "PDF", ".docx": parent.tr("Word document")}
    name = document.path.stem if document.path else parent.tr("report")
    return ask_save_path(parent, parent.tr("Write report"), name, {suffix: kinds[suffix]} | kinds)
