"""The list of soundings, with each one's misfit."""

from PySide6.QtCore import QItemSelectionModel, Qt, QTimer
from PySide6.QtWidgets import QHeaderView, QLineEdit, QTableView, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.soundings.stations_model import MISFIT, StationsModel
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.tables import Index, TypingDelegate, make_compact, selected_rows

_SEARCHED_FROM = 6  # soundings; a shorter list needs no search field


class SoundingList(QWidget):
    def __init__(
        self, document: Document, selection: Selection, misfits: StationCache[float]
    ) -> None:
        super().__init__()
        self._document, self._selection, self._following = document, selection, False
        self.rows = StationsModel(document, misfits, self)
        self.search = QLineEdit(placeholderText=self.tr("Search"), clearButtonEnabled=True)
        self.table = self._make_table()
        self.previous = make_action(
            self,
            self.tr("&Previous Sounding"),
            self.tr("Step up the list"),
            lambda: self._step(-1),
            "Ctrl+PgUp",
        )
        self.next = make_action(
            self,
            self.tr("Ne&xt Sounding"),
            self.tr("Step down the list"),
            lambda: self._step(1),
            "Ctrl+PgDown",
        )
        self.rename = make_action(
            self, self.tr("Rena&me"), self.tr("Rename the sounding"), self._rename
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.search)
        layout.addWidget(self.table)
        self.search.textChanged.connect(self.rows.search)
        self.rows.refused.connect(document.announced)
        self.rows.modelReset.connect(self._follow_document)
        misfits.changed.connect(self.rows.refresh)
        document.project_changed.connect(self._refresh)
        document.current_changed.connect(self._follow_document)
        document.loaded.connect(self.search.clear)
        self._refresh()

    def _make_table(self) -> QTableView:
        table = QTableView()
        table.setModel(self.rows)
        table.setItemDelegate(TypingDelegate(self))
        table.setAccessibleName(self.tr("Soundings"))
        make_compact(table)
        table.setEditTriggers(
            QTableView.EditTrigger.DoubleClicked | QTableView.EditTrigger.EditKeyPressed
        )
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        table.setShowGrid(False)
        table.setTabKeyNavigation(False)
        table.setMinimumHeight(50)
        table.verticalHeader().hide()
        for column in range(1, MISFIT):
            table.hideColumn(column)
        header = table.horizontalHeader()
        # Or each repaint of the header would ask every selected row for its flags.
        header.setSelectionModel(QItemSelectionModel(self.rows, header))
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        table.setSortingEnabled(True)
        table.selectionModel().currentRowChanged.connect(self._choose)
        table.selectionModel().selectionChanged.connect(self._share_selection)
        return table

    def _refresh(self) -> None:
        self.rows.refresh()
        count = len(self._document.project.soundings)
        self.search.setVisible(count >= _SEARCHED_FROM or bool(self.search.text()))
        self.rename.setEnabled(count > 0)
        self.previous.setEnabled(count > 1)
        self.next.setEnabled(count > 1)

    def _current_row(self) -> int:
        current = self._document.current
        return (
            self.rows.keys.index(current.key) if current and current.key in self.rows.keys else -1
        )

    def _choose(self, index: Index) -> None:
        if index.isValid() and not self._following:
            self._document.select_sounding(self.rows.keys[index.row()])

    def _share_selection(self) -> None:
        rows = selected_rows(self.table)
        self._selection.pick(self.rows.keys[row] for row in rows)

    def _follow_document(self) -> None:
        if (row := self._current_row()) != self.table.currentIndex().row():
            flag = QItemSelectionModel.SelectionFlag
            self._following = True
            selection = self.table.selectionModel()
            selection.setCurrentIndex(self.rows.index(row, 0), flag.ClearAndSelect | flag.Rows)
            self._following = False
        # Once the table has taken in any new rows.
        QTimer.singleShot(0, self, self._scroll_to_current)

    def _scroll_to_current(self) -> None:
        self.table.scrollTo(self.table.currentIndex())

    def _step(self, step: int) -> None:
        if 0 <= (row := self._current_row() + step) < len(self.rows.keys):
            self._document.select_sounding(self.rows.keys[row])

    def _rename(self) -> None:
        self.search.clear()
        self.table.edit(self.rows.index(self._current_row(), 0))
