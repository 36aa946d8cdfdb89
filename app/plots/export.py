"""Any plot as a PNG, SVG or PDF file, on white."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from stratohm.app.plots.axes import Extent
from stratohm.app.plots.plot import Plot, lay_out, paint_plot
from stratohm.app.theme import LIGHT
from stratohm.core.data.errors import InputError
from stratohm.core.files.atomic import write_atomically

SUFFIXES = (".png", ".svg", ".pdf")
FIGURE_SIZE = QSize(720, 600)
"""In pixels of 1/96 inch: about the width of a page's text."""

_DOTS_PER_INCH = 96
_IMAGE_SCALE = 3


def plot_image(plot: Plot, size: QSize = FIGURE_SIZE, extent: Extent | None = None) -> QImage:
    """At 288 dots per inch, for print."""
    image = QImage(size * _IMAGE_SCALE, QImage.Format.Format_RGB32)
    _paint(image, plot, size, extent, _IMAGE_SCALE)
    per_metre = round(_IMAGE_SCALE * _DOTS_PER_INCH / 0.0254)
    image.setDotsPerMeterX(per_metre)
    image.setDotsPerMeterY(per_metre)
    return image


def save_plot(
    plot: Plot, path: Path, size: QSize = FIGURE_SIZE, extent: Extent | None = None
) -> None:
    """Write the format that the suffix of `path` names."""
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    match path.suffix.lower():
        case ".png":
            QImageWriter(buffer, b"png").write(plot_image(plot, size, extent))
        case ".svg":
            # Only version 1.1 can clip a curve to its frame.
            svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
            svg.setOutputDevice(buffer)
            svg.setResolution(_DOTS_PER_INCH)
            svg.setSize(size)
            svg.setViewBox(QRectF(0, 0, size.width(), size.height()))
            _paint(svg, plot, size, extent)
        case ".pdf":
            pdf = QPdfWriter(buffer)
            pdf.setResolution(_DOTS_PER_INCH)
            pdf.setPageSize(QPageSize(QSizeF(size) / _DOTS_PER_INCH, QPageSize.Unit.Inch))
            pdf.setPageMargins(QMarginsF())
            _paint(pdf, plot, size, extent)
        case _:
            raise InputError(f"{path.name}: a figure's name must end in {', '.join(SUFFIXES)}.")
    write_atomically(path, bytes(buffer.data().data()))


def _paint(
    device: QPaintDevice, plot: Plot, size: QSize, extent: Extent | None, scale: float = 1
) -> None:
    rect = QRectF(0, 0, size.width(), size.height())
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        paint_plot(painter, plot, rect, LIGHT, lay_out(plot, rect, LIGHT, extent))
