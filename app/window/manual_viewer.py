"""The manual's Markdown pages, shown with no need of a network or a browser."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextBlock, QTextCursor, QTextDocument, QTextTable
from PySide6.QtWidgets import QTextBrowser, QVBoxLayout, QWidget

from stratohm.app.widgets.actions import make_action, small_toolbar
from stratohm.resources import manual_folder

_IMAGE_WIDTH = 960


class ManualViewer(QWidget):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(self.tr("Stratohm Manual"))
        self.resize(_IMAGE_WIDTH + 80, 660)
        self.browser = _Browser(openExternalLinks=True)
        self.browser.document().setDocumentMargin(20)
        self.browser.sourceChanged.connect(self._dress_page)
        back = make_action(
            self, self.tr("Back"), self.tr("The page before"), self.browser.backward, "Alt+Left"
        )
        contents = make_action(
            self,
            self.tr("Contents"),
            self.tr("The list of pages"),
            lambda: self.show_page("README.md"),
        )
        close = make_action(self, self.tr("Close"), self.tr("Close the manual"), self.close, "Esc")
        self.browser.backwardAvailable.connect(back.setEnabled)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(small_toolbar(back, contents, close))
        layout.addWidget(self.browser)

    def show_page(self, name: str) -> None:
        self.browser.setSource(QUrl.fromLocalFile(manual_folder() / name))
        self.show()
        self.raise_()
        self.activateWindow()

    def _dress_page(self, source: QUrl) -> None:
        """Qt's Markdown has no anchors at headings, and cramped tables."""
        document = self.browser.document()
        blocks = [document.findBlockByNumber(n) for n in range(document.blockCount())]
        for block in blocks:
            if block.blockFormat().headingLevel():
                _make_heading(block)
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                table = frame.format()
                table.setCellPadding(4)
                table.setTopMargin(6)
                table.setBottomMargin(10)
                frame.setFormat(table)
        if source.hasFragment():
            self.browser.scrollToAnchor(source.fragment())


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Pictures are scaled here, since the layout would do it by dropping pixels."""
        if kind != QTextDocument.ResourceType.ImageResource.value:
            return super().loadResource(kind, name)
        # On Windows the path of a file's URL has a slash before its drive.
        path = QUrl(name).toLocalFile() or QUrl(name).path()
        picture, ratio = QImage(str(manual_folder() / path)), self.devicePixelRatioF()
        width = round(min(picture.width(), _IMAGE_WIDTH) * ratio)
        picture = picture.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        picture.setDevicePixelRatio(ratio)
        return picture


def _make_heading(block: QTextBlock) -> None:
    cursor, spacing = QTextCursor(block), block.blockFormat()
    spacing.setTopMargin(16)
    spacing.setBottomMargin(6)
    cursor.setBlockFormat(spacing)
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    anchor = cursor.charFormat()
    anchor.setAnchor(True)
    anchor.setAnchorNames([re.sub(r"[^\w -]", "", block.text().lower()).replace(" ", "-")])
    cursor.setCharFormat(anchor)
