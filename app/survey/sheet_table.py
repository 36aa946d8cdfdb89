"""A table that answers to a spreadsheet's keys."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QAbstractItemDelegate, QTableView, QWidget

from stratohm.app.widgets.tables import Index, copy_selection, make_compact

_Key = QKeySequence.StandardKey
_Hint = QAbstractItemDelegate.EndEditHint


class SheetTable(QTableView):
    pasted = Signal()
    cleared = Signal()

    def __init__(self) -> None:
        super().__init__()
        make_compact(self)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)

    def cell_after(self, index: Index) -> Index:
        """Where Enter goes."""
        return self.model().index(index.row() + 1, index.column())

    def event(self, event: QEvent) -> bool:
        # These keys are the table's while it has the focus, whatever the menus have for them.
        if (
            event.type() == QEvent.Type.ShortcutOverride
            and isinstance(event, QKeyEvent)
            and any(event.matches(key) for key in (_Key.Copy, _Key.Paste, _Key.Delete))
        ):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(_Key.Copy):
            copy_selection(self)
        elif event.matches(_Key.Paste):
            self.pasted.emit()
        elif event.matches(_Key.Delete):
            self.cleared.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not self._is_editing():
            self._move_on()
        else:
            super().keyPressEvent(event)

    def closeEditor(self, editor: QWidget, hint: QAbstractItemDelegate.EndEditHint) -> None:
        super().closeEditor(editor, hint)
        if hint == _Hint.SubmitModelCache:
            self._move_on()

    def _is_editing(self) -> bool:
        return self.state() == QTableView.State.EditingState

    def _move_on(self) -> None:
        if (following := self.cell_after(self.currentIndex())).isValid():
            self.setCurrentIndex(following)
