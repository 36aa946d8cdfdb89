"""What a PDF file holds, as read by PDFium."""

from contextlib import closing
from typing import NamedTuple

from pypdfium2 import PdfDocument, PdfImage


class Page(NamedTuple):
    text: str
    width: float
    height: float
    image_sizes: list[tuple[int, int]]


def pdf_pages(path):
    with closing(PdfDocument(path)) as document:
        return [_read(page) for page in document]


def _read(page):
    images = [each.get_px_size() for each in page.get_objects() if isinstance(each, PdfImage)]
    return Page(page.get_textpage().get_text_bounded(), *page.get_size(), images)
