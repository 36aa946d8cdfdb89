"""A table that answers to a spreadsheet's keys. The Edit menu copies from it and calls `paste`."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QTableView

from stratohm.app.widgets.tables import (
    Index,
    TypingDelegate,
    is_enter,
    make_compact,
)


class EntryTable(QTableView):
    pasted = Signal()
    cleared = Signal()

    def __init__(self) -> None:
        super().__init__()
        make_compact(self)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        delegate = TypingDelegate(self)
        delegate.entered.connect(self._move_on)
        self.setItemDelegate(delegate)

    def cell_after(self, index: Index) -> Index:
        """Where Enter goes."""
        return self.model().index(index.row() + 1, index.column())

    def paste(self) -> None:
        self.pasted.emit()

    def keyboardSearch(self, search: str) -> None:
        """Off: a number typed on a fixed cell would jump to another row, and overwrite that."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self.cleared.emit()
        elif is_enter(event):
            self._move_on()
        else:
            super().keyPressEvent(event)

    def _move_on(self) -> None:
        if (following := self.cell_after(self.currentIndex())).isValid():
            self.setCurrentIndex(following)
