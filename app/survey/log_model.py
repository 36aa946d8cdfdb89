"""The current sounding's borehole log as a table, with a blank row at its end to type into."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt, Signal

from stratohm.app.document import Document
from stratohm.app.widgets.tables import RIGHT, ROOT, Index
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.sounding import Borehole
from stratohm.core.interpretation.any_model import refit_any
from stratohm.core.interpretation.survey import borehole_edits as edits
from stratohm.core.interpretation.survey.borehole_ties import (
    lock_to_depth,
    locked_boundary,
    with_log_labels,
)

TOP, BASE, LITHOLOGY, LOCK = range(4)
Role, Flag = Qt.ItemDataRole, Qt.ItemFlag


class LogModel(QAbstractTableModel):
    refused = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.log: edits.Log = ()
        self._titles = (
            self.tr("From (m)"),
            self.tr("To (m)"),
            self.tr("Lithology"),
            self.tr("Lock"),
        )

    def refresh(self) -> None:
        sounding = self._document.current
        log = sounding.borehole.intervals if sounding and sounding.borehole else ()
        # Rows come and go at the end, since a reset would lose the cell that is being typed in.
        old, new = len(self.log) + 1, len(log) + 1
        if new > old:
            self.beginInsertRows(ROOT, old, new - 1)
            self.log = log
            self.endInsertRows()
        elif new < old:
            self.beginRemoveRows(ROOT, new, old - 1)
            self.log = log
            self.endRemoveRows()
        self.log = log
        self.dataChanged.emit(self.index(0, 0), self.index(new - 1, LOCK))

    def edit_log(self, text: str, change: Callable[[edits.Log], edits.Log]) -> bool:
        sounding = self._document.current
        if sounding is None:
            return False
        try:
            log = change(self.log)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        name = sounding.borehole.name if sounding.borehole else self.tr("Borehole")
        self._document.edit_sounding(
            text, replace(sounding, borehole=Borehole(name, log) if log else None)
        )
        return True

    def toggle_lock(self, depth: float) -> bool:
        """Lock the nearest boundary at this depth and refit the rest, or release it."""
        sounding, model = self._document.current, self._document.model
        if sounding is None or sounding.borehole is None or model is None:
            self.refused.emit(self.tr("Interpret the sounding first: it has no boundary to lock."))
            return False
        if (boundary := locked_boundary(model, depth)) is not None:
            freed = with_lock(model, boundary, Quantity.DEPTH, False)
            self._document.edit_model(self.tr("unlock boundary"), freed)
            return True
        try:
            model = lock_to_depth(model, depth)
            if sounding.readings.used.any():
                model = refit_any(sounding, model)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self._document.edit_model(
            self.tr("lock to borehole"), with_log_labels(model, sounding.borehole)
        )
        return True

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.log) + 1

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._titles)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        return self._titles[section] if across and role == Role.DisplayRole else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = Flag.ItemIsEnabled | Flag.ItemIsSelectable
        if index.row() == len(self.log) and index.column() != BASE:
            return flags
        return flags | (Flag.ItemIsUserCheckable if index.column() == LOCK else Flag.ItemIsEditable)

    def data(self, index: Index, role: int = Role.DisplayRole) -> Any:
        row, column = index.row(), index.column()
        if role == Role.TextAlignmentRole:
            return RIGHT if column in (TOP, BASE) else None
        if row >= len(self.log):
            starts = role == Role.DisplayRole and column == TOP
            return f"{self.log[-1].base if self.log else 0:.10g}" if starts else None
        interval, model = self.log[row], self._document.model
        if column == LOCK:
            if role == Role.CheckStateRole:
                locked = model is not None and locked_boundary(model, interval.base) is not None
                return Qt.CheckState.Checked if locked else Qt.CheckState.Unchecked
            hint = self.tr("Lock the nearest boundary at {:g} m, and refit the rest")
            return hint.format(interval.base) if role == Role.ToolTipRole else None
        text = (f"{interval.top:.10g}", f"{interval.base:.10g}", interval.lithology)[column]
        if role == Role.ToolTipRole:
            return plain_tooltip(text)
        return text if role in (Role.DisplayRole, Role.EditRole) else None

    def setData(self, index: Index, value: Any, role: int = Role.EditRole) -> bool:
        row, column, text = index.row(), index.column(), str(value)
        if column == LOCK:
            return row < len(self.log) and self.toggle_lock(self.log[row].base)
        if text == (self.data(index, Role.EditRole) or ""):
            return False

        def change(log: edits.Log) -> edits.Log:
            if column == LITHOLOGY:
                return edits.with_lithology(log, row, text)
            return (edits.with_top, edits.with_base)[column](log, row, edits.parse_depth(text))

        return self.edit_log(self.tr("edit borehole log"), change)
