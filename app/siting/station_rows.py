"""A table with a row for each station, whose cursor is on the current sounding."""

from collections.abc import Collection

from PySide6.QtCore import QItemSelectionModel
from PySide6.QtWidgets import QHeaderView, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.geology.tables import Table
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.entry_table import EntryTable
from stratohm.app.widgets.tables import Index, TextRows
from stratohm.app.widgets.text import Note


class StationRows(QWidget):
    def __init__(
        self, document: Document, selection: Selection, editable: Collection[int] = ()
    ) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.keys: tuple[int, ...] = ()
        self.rows, self.table, self.notes = TextRows([], self, editable), EntryTable(), Note()
        self.table.setModel(self.rows)
        self.table.verticalHeader().hide()
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setResizeContentsPrecision(50)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.notes)
        self.table.selectionModel().currentRowChanged.connect(self._choose)
        document.current_changed.connect(self._follow)

    def show_table(self, table: Table) -> None:
        # No row is the user's choice while the rows are being replaced.
        self.keys = ()
        self.rows.show_headings([(_on_two_lines(each), each) for each in table.header])
        self.rows.show_texts(table.rows)
        self.keys = table.keys
        self.notes.say(" ".join(table.notes))
        self._follow()

    def _choose(self, index: Index) -> None:
        current = self._document.current
        if 0 <= index.row() < len(self.keys) and current and current.key != self.keys[index.row()]:
            self._selection.choose(self.keys[index.row()], adding=False)

    def _follow(self) -> None:
        if (current := self._document.current) and current.key in self.keys:
            column = max(self.table.currentIndex().column(), 0)
            index = self.rows.index(self.keys.index(current.key), column)
            if index != self.table.currentIndex():
                alone = QItemSelectionModel.SelectionFlag.ClearAndSelect
                self.table.selectionModel().setCurrentIndex(index, alone)


def _on_two_lines(title: str) -> str:
    spaces = [at for at, letter in enumerate(title) if letter == " "]
    middle = min(spaces, key=lambda at: abs(2 * at - len(title)), default=None)
    return title if middle is None else f"{title[:middle]}\n{title[middle + 1 :]}"
