"""The pages as a PDF file, with vector figures and text that can be searched."""

from pathlib import Path

from PySide6.QtCore import QMarginsF, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPageLayout, QPageSize, QPainter, QPdfWriter

from stratohm.app.plots.export import DOTS_PER_INCH, paint_figure, written_to
from stratohm.app.plots.ink import Ink
from stratohm.app.report.content import Figure, Role, plain
from stratohm.app.report.wording import program_name, tr
from stratohm.app.report.writing.layout import PLOT_PIXEL, Layout, Page
from stratohm.app.report.writing.slices import Fill, Mark, PageNumber, Picture, Words
from stratohm.app.report.writing.typesetting import EDGE_DISTANCE, PER_INCH, Paper
from stratohm.core.data.progress import Progress

_CAPITALS = 0.72  # their height over the size of the type; they stand in the middle of their line


def write_pdf(layout: Layout, path: Path, progress: Progress) -> None:
    """Nothing is written if `progress` raises."""
    with written_to(path) as buffer:
        pdf = QPdfWriter(buffer)
        pdf.setResolution(DOTS_PER_INCH)
        pdf.setTitle(plain(layout.report.title))
        pdf.setAuthor(plain(layout.report.author))
        pdf.setCreator(program_name())
        pdf.setPageLayout(_page_layout(layout.pages[0].paper))
        with Ink(pdf) as painter:
            painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            for number, page in enumerate(layout.pages, 1):
                progress(number / len(layout.pages))
                if number > 1:
                    pdf.setPageLayout(_page_layout(page.paper))
                    pdf.newPage()
                painter.resetTransform()
                painter.scale(DOTS_PER_INCH / PER_INCH, DOTS_PER_INCH / PER_INCH)
                painter.translate(page.paper.left, page.paper.top)
                _paint_page(painter, layout, page)
                if number > 1:
                    _paint_margins(painter, layout, page.paper, number)


def _page_layout(paper: Paper) -> QPageLayout:
    size = QPageSize(QSizeF(*sorted((paper.width, paper.height))) / 20, QPageSize.Unit.Point)
    ways = QPageLayout.Orientation
    way = ways.Landscape if paper.width > paper.height else ways.Portrait
    return QPageLayout(size, way, QMarginsF())


def _paint_page(painter: Ink, layout: Layout, page: Page) -> None:
    for top, piece in page.slices:
        for mark in piece.marks:
            _paint_mark(painter, layout, page.paper, mark, top)


def _paint_mark(painter: Ink, layout: Layout, paper: Paper, mark: Mark, top: float) -> None:
    match mark:
        case Words():
            _paint_words(painter, mark, top)
        case Fill():
            box = QRectF(mark.left, top + mark.top, mark.width, mark.height)
            painter.fillRect(box, QColor(mark.colour))
        case Picture(Figure() as figure, left):
            _paint_plots(painter, layout, figure, QPointF(left, top))
        case Picture(logo, left):
            painter.drawImage(QRectF(QPointF(left, top), layout.sizes[logo]), layout.logo)
        case PageNumber(heading, left, style):
            number = f" {layout.page_of[heading]}"
            room = paper.text_width - left - style.width(f" {number}")
            text = "." * int(room / style.width(".")) + number
            _paint_words(painter, Words(text, paper.text_width - style.width(text), 0, style), top)


def _paint_words(painter: Ink, words: Words, top: float) -> None:
    style = words.style
    painter.setFont(style.font)
    painter.setPen(QColor(style.colour))
    baseline = top + words.top + (style.line + _CAPITALS * style.size) / 2
    painter.drawText(QPointF(words.left, baseline), words.text)


def _paint_plots(painter: Ink, layout: Layout, figure: Figure, corner: QPointF) -> None:
    for plot, rect, options in layout.panes(figure):
        painter.save()
        try:
            painter.translate(corner)
            painter.scale(PLOT_PIXEL, PLOT_PIXEL)
            painter.setClipRect(rect)
            paint_figure(painter, plot, rect, figure.extent, options)
        finally:
            painter.restore()


def _paint_margins(painter: Ink, layout: Layout, paper: Paper, number: int) -> None:
    """The header and the footer."""
    style, width = paper.styles[Role.HEADER], paper.text_width
    title = QFontMetricsF(style.font).elidedText(
        plain(layout.report.title), Qt.TextElideMode.ElideRight, width
    )
    _paint_words(painter, Words(title, 0, 0, style), EDGE_DISTANCE - paper.top)
    style = paper.styles[Role.FOOTER]
    text = tr("Page {page} of {pages}").format(page=number, pages=len(layout.pages))
    top = paper.height - paper.top - EDGE_DISTANCE - style.line
    _paint_words(painter, Words(text, width - style.width(text), 0, style), top)
