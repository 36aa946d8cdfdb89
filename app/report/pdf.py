"""The report as a PDF file. It touches no widget, so it can be written in a worker thread."""

from contextlib import closing
from itertools import accumulate
from os import PathLike

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF
from PySide6.QtGui import QColor, QPageSize, QPainter, QPdfWriter

from stratohm.app.report.pages import Mark
from stratohm.app.report.sounding_pages import sounding_pages
from stratohm.app.report.survey_pages import program_name, report_title, survey_pages
from stratohm.app.report.typesetting import CAPTION, TextLine
from stratohm.app.report.wording import tr
from stratohm.app.theme import LIGHT
from stratohm.core.data.errors import InputError
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.project import Project
from stratohm.core.files.atomic import check_writable, write_atomically
from stratohm.core.interpretation.findings import findings_of_each
from stratohm.core.interpretation.survey.reliability import Reliability

PAGE_SIZES = {"A4": QPageSize.PageSizeId.A4, "Letter": QPageSize.PageSizeId.Letter}

_DOTS_PER_INCH = 96
_MARGINS = QMarginsF(60, 50, 50, 64)
_REPORTED = ("appraisal", "ground", "equivalents", "azimuthal")


def write_report(
    project: Project,
    path: str | PathLike[str],
    page_size: str = "A4",
    progress: Progress = ignore_progress,
) -> None:
    """The models are reported as they are; nothing is refitted. It needs a QGuiApplication."""
    if page_size not in PAGE_SIZES:
        raise InputError(f"The page size must be A4 or Letter, not “{page_size}”.")
    if not project.soundings:
        raise InputError("There are no soundings to report.")
    check_writable(path)
    paper = QPageSize(PAGE_SIZES[page_size])
    body = QRectF(paper.rectPixels(_DOTS_PER_INCH)).marginsRemoved(_MARGINS)
    pages = _laid_out(project, body, between(progress, 0, 0.75))

    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    pdf = QPdfWriter(buffer)
    pdf.setResolution(_DOTS_PER_INCH)
    pdf.setPageSize(paper)
    pdf.setPageMargins(QMarginsF())
    pdf.setTitle(report_title(project))
    pdf.setAuthor(project.author)
    pdf.setCreator(program_name())
    with QPainter(pdf) as painter:
        for number, marks in enumerate(pages, 1):
            progress(0.75 + 0.25 * number / len(pages))
            if number > 1:
                pdf.newPage()
            for mark in marks:
                mark(painter)
            _paint_footer(painter, body, project, tr("Page {} of {}").format(number, len(pages)))
    write_atomically(path, bytes(buffer.data().data()))


def _laid_out(project: Project, body: QRectF, progress: Progress) -> list[list[Mark]]:
    findings, reliabilities, chapters = {}, {}, []
    # Each sounding is laid out here while the workers go on with the next.
    with closing(findings_of_each(_REPORTED, project.soundings, progress)) as all_findings:
        for sounding, found in zip(project.soundings, all_findings, strict=True):
            findings[sounding.key] = found
            reliabilities[sounding.key] = Reliability.of(sounding, found)
            chapters.append(sounding_pages(sounding, found, body).marks)
    # The front lists the soundings' pages, whose numbers depend on its own length.
    length = 0
    while True:
        progress(1)
        firsts = accumulate(map(len, chapters), initial=length + 1)
        front = survey_pages(
            project, findings, reliabilities, dict(zip(findings, firsts, strict=False)), body
        ).marks
        if len(front) <= length:
            return [*front, *[[]] * (length - len(front)), *(p for each in chapters for p in each)]
        length = len(front)


def _paint_footer(painter: QPainter, body: QRectF, project: Project, page: str) -> None:
    top, right = body.bottom() + 12, f"{program_name()}  ·  {page}"
    painter.fillRect(QRectF(body.left(), top, body.width(), 0.8), QColor(LIGHT.grid))
    room = body.width() - CAPTION.width(right)
    TextLine(CAPTION.elided(report_title(project), room - 24), body.left(), top + 4, CAPTION)(
        painter
    )
    TextLine(right, body.left() + room, top + 4, CAPTION)(painter)
