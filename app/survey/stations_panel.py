"""The table of stations, with its search box."""

import csv
import io
from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.soundings.stations_model import MISFIT, StationsModel
from stratohm.app.survey.entry_table import EntryTable
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.tables import selected_rows
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.survey.station_edits import FIELDS, pasted_onto, with_field

_COLUMN_SAMPLES = ("VES 1000", "6520000.0", "13610000.0", "Elev. (m)", "2026-12-21", "", "RMS %")
_WIDEST_NAMES = 210  # pixels
_Flag = QItemSelectionModel.SelectionFlag


class StationsPanel(QWidget):
    """The row in focus is the document's current sounding; the selected rows are the picks."""

    def __init__(
        self, document: Document, selection: Selection, misfits: StationCache[float]
    ) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self._following = False
        self.model = StationsModel(document, misfits, self)
        self.search = QLineEdit(placeholderText=self.tr("Search names, dates and notes"))
        self.search.setClearButtonEnabled(True)
        self.table = EntryTable()
        self.note = Note(tone="error")
        self._set_up_table()
        self._fit_names()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        for widget in (self.search, self.table, self.note):
            layout.addWidget(widget)
        self.setFocusProxy(self.table)

        self.search.textChanged.connect(self.model.search)
        self.model.refused.connect(self._refuse)
        self.model.modelReset.connect(self._follow)
        self.model.modelReset.connect(self._fit_names)
        self.table.pasted.connect(self._paste)
        self.table.cleared.connect(self._clear)
        self.table.selectionModel().currentRowChanged.connect(self._choose_current)
        self.table.selectionModel().selectionChanged.connect(self._pick_selected)
        ShownOnly(self, self._refresh, document.project_changed)
        ShownOnly(self, self.model.refresh, misfits.changed)
        ShownOnly(self, self._follow, document.current_changed, selection.picks_changed)

    def _set_up_table(self) -> None:
        table, header = self.table, self.table.horizontalHeader()
        table.setModel(self.model)
        table.verticalHeader().hide()
        # Or each repaint of the header would ask every selected row for its flags.
        header.setSelectionModel(QItemSelectionModel(self.model, header))
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorClearable(True)
        table.setSortingEnabled(True)
        # The misfit is shown ahead of the free text, which may be long.
        header.moveSection(MISFIT, FIELDS.index("date"))
        header.setStretchLastSection(True)
        for column, sample in enumerate(_COLUMN_SAMPLES):
            table.setColumnWidth(
                column, max(50, table.fontMetrics().horizontalAdvance(sample) + 12)
            )

    def _fit_names(self) -> None:
        names = (each.name for each in self._document.project.soundings)
        needed = self.table.fontMetrics().horizontalAdvance(max(names, key=len, default="")) + 14
        self.table.setColumnWidth(0, max(self.table.columnWidth(0), min(needed, _WIDEST_NAMES)))

    def _refresh(self) -> None:
        self.note.say("")
        self.model.refresh()

    def _refuse(self, sentence: str) -> None:
        self.note.say(sentence, "error")

    def _choose_current(self) -> None:
        row = self.table.currentIndex().row()
        if row >= 0 and not self._following:
            with self._unheard():
                self._document.select_sounding(self.model.keys[row])

    def _pick_selected(self) -> None:
        if not self._following:
            with self._unheard():
                self._selection.pick(self.model.keys[row] for row in selected_rows(self.table))

    def _follow(self) -> None:
        """Show the current sounding and the picks, when something else has chosen them."""
        if self._following:
            return
        model, chosen, current = self.model, self.table.selectionModel(), self._document.current
        row_of = {key: row for row, key in enumerate(model.keys)}
        rows = sorted(row_of[each.key] for each in self._selection.picked if each.key in row_of)
        with self._unheard():
            if current and current.key in row_of:
                column = max(self.table.currentIndex().column(), 0)
                chosen.setCurrentIndex(model.index(row_of[current.key], column), _Flag.NoUpdate)
            if rows != selected_rows(self.table):
                blocks = QItemSelection()
                for first, last in _runs(rows):
                    blocks.select(model.index(first, 0), model.index(last, MISFIT))
                chosen.select(blocks, _Flag.ClearAndSelect)

    @contextmanager
    def _unheard(self) -> Iterator[None]:
        self._following = True
        try:
            yield
        finally:
            self._following = False

    def _paste(self) -> None:
        cells = self.table.selectionModel().selection().toList()
        if not cells:
            return
        row, column = min(each.top() for each in cells), min(each.left() for each in cells)
        # Not split at spaces, which names hold, and with blank lines kept, which skip a station.
        text = QGuiApplication.clipboard().text().rstrip("\r\n")
        soundings = [self.model.sounding(each) for each in range(len(self.model.keys))]
        try:
            if column == MISFIT:
                raise InputError(self.tr("The misfit is computed; paste into another column."))
            block = list(csv.reader(io.StringIO(text), delimiter="\t"))
            changed, note = pasted_onto(soundings, row, FIELDS[column], block)
        except (InputError, csv.Error) as error:
            self._refuse(self.tr("Nothing was pasted. {}").format(error))
        else:
            self._document.edit_soundings(self.tr("paste stations"), changed)
            self.note.say(str(note or ""), "warning")

    def _clear(self) -> None:
        """Empty the selected cells, but for the names."""
        changed: dict[int, Sounding] = {}
        for block in self.table.selectionModel().selection().toList():
            for row in range(block.top(), block.bottom() + 1):
                sounding = changed.get(row) or self.model.sounding(row)
                for field in FIELDS[max(block.left(), 1) : block.right() + 1]:
                    sounding = with_field(sounding, field, "")
                changed[row] = sounding
        self._document.edit_soundings(self.tr("clear stations"), changed.values())


def _runs(rows: list[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each run of consecutive rows."""
    members = set(rows)
    firsts = (row for row in rows if row - 1 not in members)
    return zip(firsts, (row for row in rows if row + 1 not in members), strict=True)
