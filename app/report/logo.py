"""The author's logo: checked, and kept as a PNG no larger than the cover needs."""

from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QSize, Qt
from PySide6.QtGui import QImage, QImageReader

from stratohm.app.plots.export import png_bytes
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.report_choices import Attachment
from stratohm.core.files.attachments import read_attachment

_MOST_MEGABYTES = 20
# At four bytes each they stay within Qt's own limit, beyond which it gives no reason.
_MOST_MEGAPIXELS = 50
# More than 400 dots to the inch on the cover.
_KEPT_SIZE = QSize(1200, 600)
_FORMATS = (b"png", b"jpeg", b"bmp")
_JPEG_SCAN, _JPEG_END = b"\xff\xda", b"\xff\xd9"


def read_logo(path: Path) -> Attachment:
    """Raises `InputError`."""
    return Attachment(path.name, png_bytes(logo_image(read_attachment(path, _MOST_MEGABYTES))))


def logo_image(logo: Attachment) -> QImage:
    """Null if there is no logo. Raises `InputError`."""
    if not logo:
        return QImage()
    buffer = QBuffer()
    buffer.setData(QByteArray(logo.content))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    kind, content = reader.format().data(), logo.content
    if kind not in _FORMATS:
        raise InputError(Message("report.logo_foreign", file=logo.name))
    width, height = reader.size().width(), reader.size().height()
    if width * height > _MOST_MEGAPIXELS * 1e6:
        raise InputError(
            Message(
                "report.logo_huge",
                file=logo.name,
                width=width,
                height=height,
                most=_MOST_MEGAPIXELS,
            )
        )
    # Qt fills the missing part of a JPEG with grey, and says nothing.
    is_cut = kind == b"jpeg" and content.rfind(_JPEG_END) < content.rfind(_JPEG_SCAN)
    if is_cut or (image := reader.read()).isNull():
        raise InputError(Message("report.logo_damaged", file=logo.name))
    if image.size().boundedTo(_KEPT_SIZE) == image.size():
        return image
    smooth = Qt.TransformationMode.SmoothTransformation
    return image.scaled(_KEPT_SIZE, Qt.AspectRatioMode.KeepAspectRatio, smooth)
