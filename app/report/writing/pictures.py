"""The figures and the logo as PNG files, for the DOCX."""

import os
from collections import deque
from concurrent.futures import Future, ThreadPoolExecutor

import numpy as np
from PySide6.QtGui import QImage

from stratohm.app.plots.export import paint_figure, png_bytes
from stratohm.app.plots.ink import Ink
from stratohm.app.report.content import Block, Figure, Logo
from stratohm.app.report.writing.layout import PLOT_PIXEL, Layout
from stratohm.app.report.writing.typesetting import PER_INCH
from stratohm.core.data.progress import Progress

_DOTS_PER_INCH = 300
# One thread paints for about as long as three take to pack, and each image waiting takes 12 MB.
_MOST_PACKERS = 4


def picture_files(layout: Layout, progress: Progress) -> dict[Block, bytes]:
    """Each figure is packed on another core while the next is painted."""
    files: dict[Block, Future[bytes]] = {}
    waiting: deque[Future[bytes]] = deque()
    packers = min(os.cpu_count() or 1, _MOST_PACKERS)
    with ThreadPoolExecutor(packers, "stratohm-picture") as pool:
        for done, block in enumerate(layout.sizes):
            progress(done / len(layout.sizes))
            if isinstance(block, Figure):
                files[block] = pool.submit(_packed, _painted(layout, block))
                waiting.append(files[block])
            elif isinstance(block, Logo) and not layout.logo.isNull():
                files[block] = pool.submit(png_bytes, layout.logo)
            if len(waiting) > packers:
                waiting.popleft().result()
    return {block: file.result() for block, file in files.items()}


def _painted(layout: Layout, figure: Figure) -> QImage:
    scale = _DOTS_PER_INCH / PER_INCH
    image = QImage((layout.sizes[figure] * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill("white")
    with Ink(image) as painter:
        painter.scale(scale * PLOT_PIXEL, scale * PLOT_PIXEL)
        for plot, rect, options in layout.panes(figure):
            painter.setClipRect(rect)
            paint_figure(painter, plot, rect, figure.extent, options)
    return image


def _packed(image: QImage) -> bytes:
    """In its 256 commonest colours, at a third of the size. The rest are only smoothed edges."""
    colours, counts = np.unique(
        np.frombuffer(image.constBits(), np.uint32)[::7], return_counts=True
    )
    palette = colours[np.argsort(-counts, kind="stable")[:256]].tolist()
    return png_bytes(image.convertToFormat(QImage.Format.Format_Indexed8, palette))
