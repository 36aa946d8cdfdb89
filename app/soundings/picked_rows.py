"""Keeping a table of stations and the window's selection the same."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QObject
from PySide6.QtWidgets import QTableView

from stratohm.app.document import Document
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.stations_model import StationsModel
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.tables import selected_rows

_Flag = QItemSelectionModel.SelectionFlag


class PickedRows(QObject):
    """The row in focus is the document's current sounding; the selected rows are the picks."""

    def __init__(
        self, table: QTableView, model: StationsModel, document: Document, selection: Selection
    ) -> None:
        super().__init__(table)
        self._table, self._model = table, model
        self._document, self._selection = document, selection
        self._following = False
        model.modelReset.connect(self._follow)
        table.selectionModel().currentRowChanged.connect(self._choose_current)
        table.selectionModel().selectionChanged.connect(self._pick_selected)
        ShownOnly(table, self._follow, document.current_changed, selection.picks_changed)

    def _choose_current(self) -> None:
        row = self._table.currentIndex().row()
        if row >= 0 and not self._following:
            with self._unheard():
                self._document.select_sounding(self._model.keys[row])

    def _pick_selected(self) -> None:
        if not self._following:
            with self._unheard():
                self._selection.pick(self._model.keys[row] for row in selected_rows(self._table))

    def _follow(self) -> None:
        """Show the current sounding and the picks, when something else has chosen them."""
        if self._following:
            return
        table, model, current = self._table, self._model, self._document.current
        chosen = table.selectionModel()
        row_of = {key: row for row, key in enumerate(model.keys)}
        rows = sorted(row_of[each.key] for each in self._selection.picked if each.key in row_of)
        with self._unheard():
            if current and current.key in row_of:
                column = max(table.currentIndex().column(), 0)
                chosen.setCurrentIndex(model.index(row_of[current.key], column), _Flag.NoUpdate)
            if rows != selected_rows(table):
                blocks, end = QItemSelection(), model.columnCount() - 1
                for first, last in _runs(rows):
                    blocks.select(model.index(first, 0), model.index(last, end))
                chosen.select(blocks, _Flag.ClearAndSelect)

    @contextmanager
    def _unheard(self) -> Iterator[None]:
        self._following = True
        try:
            yield
        finally:
            self._following = False


def _runs(rows: list[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of consecutive rows."""
    members = set(rows)
    firsts = (row for row in rows if row - 1 not in members)
    return zip(firsts, (row for row in rows if row + 1 not in members), strict=True)
