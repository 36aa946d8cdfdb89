"""A sheet's cells as they are in the file, with those that were read set apart."""

import numpy as np
from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QColor, QFont

from stratohm.app.theme import current_theme, translucent
from stratohm.app.widgets.tables import RIGHT, ROOT, Index
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.soundings.workbooks import SheetReading

_LONGEST_SHOWN = 300  # characters


class CellsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.sheet: SheetReading | None = None
        self._is_reading = np.zeros(0, dtype=bool)
        self._headers: set[int] = set()

    def show_sheet(self, sheet: SheetReading | None) -> None:
        self.beginResetModel()
        self.sheet = sheet
        tables = sheet.sheet.tables if sheet else []
        self._is_reading = np.zeros(self.rowCount(), dtype=bool)
        for table in tables:
            self._is_reading[table.rows] = True
        self._headers = {row for table in tables for row in table.header}
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return self.sheet.grid.height if self.sheet and not parent.isValid() else 0

    def columnCount(self, parent: Index = ROOT) -> int:
        return self.sheet.grid.width if self.sheet and not parent.isValid() else 0

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if role != Qt.ItemDataRole.DisplayRole or self.sheet is None:
            return None
        return self.sheet.grid.label(int(orientation == Qt.Orientation.Horizontal), section)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        if self.sheet is None:
            return None
        grid, row, column = self.sheet.grid, index.row(), index.column()
        named = self.sheet.columns.get(column)
        is_used = named is not None and named.role not in (None, Role.IGNORE)
        match role:
            case Qt.ItemDataRole.DisplayRole:
                cell = grid.cells[row][column]
                return cell[:_LONGEST_SHOWN] if isinstance(cell, str) else f"{cell:.8g}"
            case Qt.ItemDataRole.ToolTipRole:
                return plain_tooltip(grid.text(row, column)[:_LONGEST_SHOWN])
            case Qt.ItemDataRole.TextAlignmentRole if grid.numeric[row, column]:
                return RIGHT
            case Qt.ItemDataRole.BackgroundRole if is_used and self._is_reading[row]:
                return translucent(current_theme().model, 0.1)
            case Qt.ItemDataRole.FontRole if row in self._headers:
                font = QFont()
                font.setBold(True)
                return font
            case Qt.ItemDataRole.ForegroundRole if not is_used:
                return QColor(current_theme().muted)
        return None
