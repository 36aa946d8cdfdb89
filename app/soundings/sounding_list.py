"""The list of soundings, with each one's misfit."""

from PySide6.QtCore import QItemSelectionModel, Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QLineEdit, QTableView, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.soundings.comparison import Comparison
from stratohm.app.soundings.picked_rows import PickedRows
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.soundings.stations_model import MISFIT, StationsModel
from stratohm.app.widgets.actions import make_action, small_toolbar
from stratohm.app.widgets.tables import TypingDelegate, make_compact

_SEARCHED_FROM = 6  # soundings; a shorter list needs no search field


class SoundingList(QWidget):
    def __init__(
        self, document: Document, selection: Selection, misfits: StationCache[float]
    ) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.comparison = Comparison(document, selection)
        self.rows = StationsModel(document, misfits, self)
        self.search = QLineEdit(placeholderText=self.tr("Search"))
        self.table = self._make_table()
        self.previous = make_action(
            self,
            self.tr("&Previous Sounding"),
            self.tr("The station before this one along the profile"),
            lambda: self._step(-1),
            "Ctrl+PgUp",
            "chevron-left",
        )
        self.next = make_action(
            self,
            self.tr("Ne&xt Sounding"),
            self.tr("The station after this one along the profile"),
            lambda: self._step(1),
            "Ctrl+PgDown",
            "chevron-right",
        )
        self.rename = make_action(
            self, self.tr("Rena&me"), self.tr("Rename the sounding"), self._rename
        )
        self._tools = self._make_tools()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 0, 0, 0)
        layout.setSpacing(4)
        layout.addWidget(self.table, 1)
        layout.addWidget(self._tools)
        self.search.textChanged.connect(self.rows.search)
        # Not before it is needed: looking for its icon takes a twentieth of the window's start.
        self.search.textEdited.connect(lambda: self.search.setClearButtonEnabled(True))
        self.rows.refused.connect(document.announced)
        self.rows.modelReset.connect(self._scroll_soon)
        misfits.changed.connect(self.rows.refresh)
        document.project_changed.connect(self._refresh)
        document.current_changed.connect(self._scroll_soon)
        PickedRows(self.table, self.rows, document, selection)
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
        return table

    def _make_tools(self) -> QWidget:
        """Beside the list, which has width to spare and no height."""
        tools, comparison = QWidget(), self.comparison
        bar = small_toolbar(self.previous, self.next, comparison.neighbours, comparison.pin)
        tools.setFixedWidth(bar.sizeHint().width())
        column = QVBoxLayout(tools)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(bar)
        column.addWidget(self.search)
        column.addStretch()
        return tools

    def _refresh(self) -> None:
        self.rows.refresh()
        count = len(self._document.project.soundings)
        self.search.setVisible(count >= _SEARCHED_FROM or bool(self.search.text()))
        self._tools.setVisible(count > 1 or bool(self.search.text()))
        self.rename.setEnabled(count > 0)
        self.previous.setEnabled(count > 1)
        self.next.setEnabled(count > 1)

    def _current_row(self) -> int:
        current = self._document.current
        return (
            self.rows.keys.index(current.key) if current and current.key in self.rows.keys else -1
        )

    def _scroll_soon(self) -> None:
        # Once the table has taken in any new rows.
        QTimer.singleShot(0, self, self._scroll_to_current)

    def _scroll_to_current(self) -> None:
        self.table.scrollTo(self.table.currentIndex())

    def _step(self, step: int) -> None:
        """Along the profile. Stations that form none go in the list's order, sorted or searched."""
        selection, current = self._selection, self._document.current
        profile, line = selection.profile, selection.line
        is_line = bool(self._document.project.profiles or (line and line.to_scale))
        if not (is_line and profile and current and current.key in profile.members):
            if 0 <= (row := self._current_row() + step) < len(self.rows.keys):
                selection.choose(self.rows.keys[row], adding=False)
        elif neighbour := selection.neighbour(step):
            selection.choose(neighbour.key, adding=False)
        else:
            end = self.tr("{station} is at the end of the profile “{profile}”.")
            self._document.announced.emit(end.format(station=current.name, profile=profile.name))

    def _rename(self) -> None:
        self.search.clear()
        self.table.edit(self.rows.index(self._current_row(), 0))
