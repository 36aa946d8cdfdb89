"""Any plot on white, with the options of its kind: in a PNG, SVG or PDF file, or on a page."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from pathlib import Path

from PySide6.QtCore import QBuffer, QCoreApplication, QIODevice, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPaintDevice, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from stratohm.app.plots.axes import Axis, Extent, Span
from stratohm.app.plots.ink import Ink
from stratohm.app.plots.plot import Plot, lay_out, paint_plot
from stratohm.app.theme import LIGHT
from stratohm.core.data.errors import InputError
from stratohm.core.data.report_choices import FigureOptions
from stratohm.core.files.atomic import write_atomically

SUFFIXES = (".png", ".svg", ".pdf")
FIGURE_SIZE = QSize(720, 600)
"""In pixels of 1/96 inch: about the width of a page's text."""
DOTS_PER_INCH = 96
NO_OPTIONS = FigureOptions()

_IMAGE_SCALE = 3
# A poster at full sharpness would take most of a gigabyte.
_MOST_PIXELS = 40e6


def figure_kind(plot: Plot) -> str:
    """The name under which its options are saved: that of a `SectionPlot` is ``section``."""
    return "-".join(re.findall("[A-Z][a-z]*", type(plot).__name__.removesuffix("Plot"))).lower()


def figure_size(size: QSizeF, options: FigureOptions, dots_per_inch: float) -> QSizeF:
    """`size`, unless the options set another. If they set one side, the shape is kept."""
    width, height = ((side or 0) / 25.4 * dots_per_inch for side in (options.width, options.height))
    if width and height:
        return QSizeF(width, height)
    return size * (width / size.width() or height / size.height() or 1)


def paint_figure(
    painter: Ink, plot: Plot, rect: QRectF, extent: Extent | None, options: FigureOptions
) -> None:
    """The options' limits go before `extent`, and their title before the plot's own."""
    if options.title:
        plot = copy(plot)
        plot.title = " – ".join(filter(None, [options.title, plot.title]))
    extent = extent or plot.extent()
    if plot.has_axes:
        extent = Extent(
            _limited(plot.x_axis, extent.x, options.x_low, options.x_high),
            _limited(plot.y_axis, extent.y, options.y_low, options.y_high),
        )
    painter.monochrome = options.monochrome
    try:
        paint_plot(painter, plot, rect, LIGHT, lay_out(plot, rect, LIGHT, extent))
    finally:
        painter.monochrome = False


def plot_image(
    plot: Plot,
    size: QSize = FIGURE_SIZE,
    extent: Extent | None = None,
    options: FigureOptions = NO_OPTIONS,
) -> QImage:
    """At 288 dots per inch, for print."""
    size = figure_size(QSizeF(size), options, DOTS_PER_INCH).toSize()
    scale = min(_IMAGE_SCALE, math.sqrt(_MOST_PIXELS / (size.width() * size.height())))
    image = QImage(size * scale, QImage.Format.Format_RGB32)
    _paint(image, plot, size, extent, options, scale)
    per_metre = round(scale * DOTS_PER_INCH / 0.0254)
    image.setDotsPerMeterX(per_metre)
    image.setDotsPerMeterY(per_metre)
    return image


def png_bytes(image: QImage) -> bytes:
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


@contextmanager
def written_to(path: Path) -> Iterator[QBuffer]:
    """A buffer that becomes the file, unless the block raises."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    yield buffer
    write_atomically(path, bytes(buffer.data().data()))


def save_plot(
    plot: Plot,
    path: Path,
    size: QSize = FIGURE_SIZE,
    extent: Extent | None = None,
    options: FigureOptions = NO_OPTIONS,
) -> None:
    """Write the format that the suffix of `path` names."""
    size = figure_size(QSizeF(size), options, DOTS_PER_INCH).toSize()
    with written_to(path) as buffer:
        match path.suffix.lower():
            case ".png":
                buffer.write(png_bytes(plot_image(plot, size, extent, options)))
            case ".svg":
                # Only version 1.1 can clip a curve to its frame.
                svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
                svg.setOutputDevice(buffer)
                svg.setResolution(DOTS_PER_INCH)
                svg.setSize(size)
                svg.setViewBox(QRectF(0, 0, size.width(), size.height()))
                _paint(svg, plot, size, extent, options)
            case ".pdf":
                pdf = QPdfWriter(buffer)
                pdf.setResolution(DOTS_PER_INCH)
                pdf.setPageSize(QPageSize(QSizeF(size) / DOTS_PER_INCH, QPageSize.Unit.Inch))
                pdf.setPageMargins(QMarginsF())
                _paint(pdf, plot, size, extent, options)
            case _:
                sentence = QCoreApplication.translate(
                    "Figure", "{file}: a figure's name must end in {suffixes}."
                )
                raise InputError(sentence.format(file=path.name, suffixes=", ".join(SUFFIXES)))


def _limited(axis: Axis, span: Span, low: float | None, high: float | None) -> Span:
    """Where one limit lies beyond the other end of `span`, that end gives way."""
    first, last = axis.position([math.nan if end is None else end for end in (low, high)]).tolist()
    has_first, has_last, length = math.isfinite(first), math.isfinite(last), span[1] - span[0]
    if has_first and has_last:
        return (first, last) if first < last else span
    if has_first:
        return first, span[1] if first < span[1] else first + length
    if has_last:
        return span[0] if span[0] < last else last - length, last
    return span


def _paint(
    device: QPaintDevice,
    plot: Plot,
    size: QSize,
    extent: Extent | None,
    options: FigureOptions,
    scale: float = 1,
) -> None:
    with Ink(device) as painter:
        painter.scale(scale, scale)
        paint_figure(painter, plot, QRectF(0, 0, size.width(), size.height()), extent, options)
