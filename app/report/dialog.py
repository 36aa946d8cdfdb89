"""Asking for the report's title block and page size, and writing it in the background."""

from dataclasses import replace

from PySide6.QtCore import QLocale, QSettings
from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QLineEdit, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.report.pdf import PAGE_SIZES, write_report
from stratohm.app.report.survey_pages import report_title
from stratohm.app.widgets.dialogs import ask_save_path, show_refusal
from stratohm.app.widgets.fields import FormDialog
from stratohm.core.data.project import Project

_PAGE_SIZE = "report/page-size"


class ReportDialog(FormDialog):
    def __init__(self, parent: QWidget, project: Project) -> None:
        super().__init__(parent.tr("Report"), parent)
        self.setMinimumWidth(480)
        self.title = QLineEdit(project.title, placeholderText=report_title(Project()))
        self.client, self.author = QLineEdit(project.client), QLineEdit(project.author)
        self.page_size = QComboBox()
        self.page_size.addItems(list(PAGE_SIZES))
        american = QLocale().territory() in (QLocale.Country.UnitedStates, QLocale.Country.Canada)
        self.page_size.setCurrentText(
            str(QSettings().value(_PAGE_SIZE, "Letter" if american else "A4"))
        )
        self.buttons.button(QDialogButtonBox.StandardButton.Ok).setText(self.tr("Write PDF…"))
        self.form.addRow(self.tr("&Title:"), self.title)
        self.form.addRow(self.tr("C&lient:"), self.client)
        self.form.addRow(self.tr("&Author:"), self.author)
        self.form.addRow(self.tr("&Page size:"), self.page_size)
        if bare := sum(each.model is None for each in project.soundings):
            warning = self.tr("Not yet interpreted, so shown with readings only: {} of {}.")
            self.refusal.say(warning.format(bare, len(project.soundings)), "warning")

    def check(self) -> None:
        """Any text will do."""

    def applied_to(self, project: Project) -> Project:
        title, client, author = (
            each.text().strip() for each in (self.title, self.client, self.author)
        )
        return replace(project, title=title, client=client, author=author)


def export_report(parent: QWidget, document: Document, jobs: JobRunner) -> None:
    """The title block is kept in the project, as an edit that can be undone."""
    dialog = ReportDialog(parent, document.project)
    accepted = dialog.exec()
    project, page_size = dialog.applied_to(document.project), dialog.page_size.currentText()
    dialog.deleteLater()
    if not accepted:
        return
    QSettings().setValue(_PAGE_SIZE, page_size)
    if project != document.project:
        document.edit(parent.tr("edit title block"), project)
    name = document.path.stem if document.path else parent.tr("report")
    if path := ask_save_path(parent, parent.tr("Write report"), name, {".pdf": "PDF"}):
        jobs.start(
            parent.tr("Writing the report"),
            lambda progress: write_report(project, path, page_size, progress),
            lambda _: document.announced.emit(parent.tr("Wrote {}.").format(path)),
            lambda sentence: show_refusal(parent, sentence),
        )
