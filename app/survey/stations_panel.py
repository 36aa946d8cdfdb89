"""The table of stations, with its search box."""

import csv
import io

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.soundings.picked_rows import PickedRows
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.soundings.stations_model import MISFIT, StationsModel
from stratohm.app.survey.entry_table import EntryTable
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.survey.station_edits import FIELDS, pasted_onto, with_field

_COLUMN_SAMPLES = (
    "VES 1000",
    "6520000.0",
    "13610000.0",
    "Elev. 000",
    "Dist. 000",
    "2026-12-21",
    "",
    "RMS %",
)
_WIDEST_NAMES = 210  # pixels


class StationsPanel(QWidget):
    def __init__(
        self, document: Document, selection: Selection, misfits: StationCache[float]
    ) -> None:
        super().__init__()
        self._document = document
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
        self.model.modelReset.connect(self._fit_names)
        self.table.pasted.connect(self._paste)
        self.table.cleared.connect(self._clear)
        ShownOnly(self, self._refresh, document.project_changed)
        ShownOnly(self, self.model.refresh, misfits.changed)
        PickedRows(self.table, self.model, document, selection)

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
