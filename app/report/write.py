"""Writing the report. It touches no widget, so it can run in a worker thread."""

from os import PathLike
from pathlib import Path

from stratohm.app.report.logo import logo_image
from stratohm.app.report.outline import report_of, surveyed
from stratohm.app.report.writing.layout import Layout
from stratohm.app.report.writing.pdf import write_pdf
from stratohm.app.report.writing.typesetting import Paper
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import presentation, presenting
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.files.atomic import check_writable
from stratohm.core.interpretation.geology.unit_edits import with_units_translated


def write_report(
    project: Project, path: str | PathLike[str], progress: Progress = ignore_progress
) -> None:
    """A DOCX if the name ends so, and otherwise a PDF. It needs a QGuiApplication.

    It is in the language in force; see `prepare_language`.

    Raises `InputError`, before the long work if it can. A file that was there stays as it was
    unless the whole report is written.
    """
    if not project.soundings:
        raise InputError(Message("report.no_soundings"))
    check_writable(path)
    path, choices = Path(path), project.report
    logo = logo_image(choices.logo)

    def laid_out(paper: Paper) -> Layout:
        survey = surveyed(project, between(progress, 0, 0.75))
        report = report_of(survey, between(progress, 0.75, 0.78))
        return Layout(report, paper, logo, between(progress, 0.78, 0.8))

    with presenting(presentation().in_units_of(project.presentation)):
        project = with_units_translated(project)
        if path.suffix.lower() == ".docx":
            # python-docx is slow to import, and a PDF does without it.
            from stratohm.app.report.writing.stationery import Stationery
            from stratohm.app.report.writing.word import write_docx

            stationery = Stationery(choices)
            write_docx(laid_out(stationery.paper), stationery, path, between(progress, 0.8, 1))
        else:
            write_pdf(laid_out(Paper.of_size(choices.page_size)), path, between(progress, 0.8, 1))
