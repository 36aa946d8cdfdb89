"""The Edit menu. Copy and Paste go to whichever table has the focus."""

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QMenu, QTableView, QWidget

from stratohm.app.document import Document
from stratohm.app.readings.sheet_table import SheetTable
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.tables import copy_selection
from stratohm.app.window.units_menu import UnitsMenu


class EditMenu(QMenu):
    def __init__(self, document: Document, sheet: SheetTable, window: QWidget) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&Edit"))
        self._document, self._sheet = document, sheet
        stack, keys = document.undo_stack, QKeySequence.StandardKey
        self.undo = make_action(
            self, self.tr("&Undo"), self.tr("Undo the last edit"), self._undo, "Ctrl+Z", "undo"
        )
        self.redo = make_action(
            self, self.tr("&Redo"), self.tr("Redo it"), stack.redo, "Ctrl+Y", "redo"
        )
        self.redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        self.undo.setIconText(self.tr("Undo"))
        self.redo.setIconText(self.tr("Redo"))
        self.copy = make_action(
            self, self.tr("&Copy"), self.tr("Copy the selected cells"), self._copy, keys.Copy
        )
        self.paste = make_action(
            self,
            self.tr("&Paste"),
            self.tr("Paste cells from a spreadsheet"),
            self._paste,
            keys.Paste,
        )
        self.addActions([self.undo, self.redo])
        self.addSeparator()
        self.addActions([self.copy, self.paste])
        self.addSeparator()
        self.addActions(sheet.row_actions)
        self.addSeparator()
        self.units = UnitsMenu(document, self)
        self.addMenu(self.units)
        stack.indexChanged.connect(self._describe)
        document.loaded.connect(self._describe)
        self._describe()

    def _describe(self) -> None:
        stack = self._document.undo_stack
        self.undo.setText(self.tr("&Undo {}").format(stack.undoText()).strip())
        self.redo.setText(self.tr("&Redo {}").format(stack.redoText()).strip())
        self.undo.setEnabled(stack.canUndo())
        self.redo.setEnabled(stack.canRedo())

    def _undo(self) -> None:
        if self._document.is_dragging:
            self._document.cancel_drag()
        else:
            self._document.undo_stack.undo()

    def _copy(self) -> None:
        focus = QApplication.focusWidget()
        if isinstance(focus, QTableView):
            copy_selection(focus)
        elif copy := getattr(focus, "copy", None) or getattr(focus, "copy_image", None):
            copy()

    def _paste(self) -> None:
        focus = QApplication.focusWidget()
        if paste := getattr(focus, "paste", None):
            paste()
        elif not isinstance(focus, QTableView) and self._sheet.isVisible():
            # With no cell chosen, the block is new soundings and must overwrite nothing.
            self._sheet.paste_as_table()
