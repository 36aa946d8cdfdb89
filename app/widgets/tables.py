"""What every table shares: a compact look, exact editing, and copying as a block."""

import csv
import io
import re
from collections.abc import Collection, Sequence

from PySide6.QtCore import (
    QAbstractItemModel,
    QAbstractTableModel,
    QEvent,
    QLocale,
    QModelIndex,
    QObject,
    QPersistentModelIndex,
    Qt,
    Signal,
)
from PySide6.QtGui import QGuiApplication, QKeyEvent
from PySide6.QtWidgets import (
    QAbstractItemDelegate,
    QAbstractItemView,
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QTableView,
    QWidget,
)

from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.messages import with_units
from stratohm.core.data.presentation import presentation

# A cell that is a number or a range, and no text of the user's.
_NUMBERS = re.compile(r"^[-−≥≤ ]*[\d.]+(e[-+]?\d+)?(–[\d.]+)?$")
Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
FIXED = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
EDITABLE = FIXED | Qt.ItemFlag.ItemIsEditable
# As plain numbers: a model is asked for each role of each cell, and Qt's enums are slow to look up.
DISPLAY, EDIT, TOOLTIP, ALIGNMENT, BACKGROUND, FOREGROUND, CHECK = (
    int(getattr(Qt.ItemDataRole, f"{name}Role"))
    for name in (
        "Display",
        "Edit",
        "ToolTip",
        "TextAlignment",
        "Background",
        "Foreground",
        "CheckState",
    )
)


def make_compact(table: QTableView) -> None:
    """Low rows, and editing that starts with the first key.

    Models give strings for `EditRole`, so the editor is a line edit: Qt's number editors round,
    and misread a decimal mark that is not the locale's.
    """
    rows = table.verticalHeader()
    rows.setMinimumSectionSize(12)
    rows.setDefaultSectionSize(table.fontMetrics().height() + 6)
    rows.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
    table.horizontalHeader().setHighlightSections(False)
    table.horizontalHeader().setMinimumSectionSize(22)
    table.setWordWrap(False)
    triggers = QAbstractItemView.EditTrigger
    table.setEditTriggers(triggers.AnyKeyPressed | triggers.DoubleClicked | triggers.EditKeyPressed)


def decimal_mark() -> str:
    """That of the user's spreadsheet, which follows the system."""
    return "," if QLocale().decimalPoint() == "," else "."


def heading_text(model: QAbstractItemModel, column: int) -> str:
    """On one line."""
    return " ".join(str(model.headerData(column, Qt.Orientation.Horizontal) or "").split())


def copy_block(rows: Sequence[Sequence[str]]) -> None:
    """Put cells on the clipboard as spreadsheets expect them."""
    text, mark = io.StringIO(), decimal_mark()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(
        [_NUMBERS.sub(lambda number: number[0].replace(".", mark), cell) for cell in row]
        for row in rows
    )
    QGuiApplication.clipboard().setText(text.getvalue())


def copy_selection(table: QTableView) -> None:
    """Copy the rows and columns that have a selected cell, with all their digits.

    Anything more than a part of one row or column is a table, and gets its headings.
    """
    selected, model = table.selectedIndexes(), table.model()
    columns = sorted({index.column() for index in selected})

    def cell(row: int, column: int) -> str:
        index = model.index(row, column)
        return str(index.data(Qt.ItemDataRole.EditRole) or index.data() or "")

    rows = sorted({index.row() for index in selected})
    is_table = len(columns) > 1 and (len(rows) > 1 or len(rows) == model.rowCount())
    headings = [[heading_text(model, column) for column in columns]] * is_table
    copy_block([*headings, *([cell(row, column) for column in columns] for row in rows)])


def selected_rows(table: QTableView) -> list[int]:
    """Those with any cell selected, found without listing every cell."""
    parts = table.selectionModel().selection().toList()
    return sorted({row for part in parts for row in range(part.top(), part.bottom() + 1)})


def pasted_block() -> list[list[str]]:
    """The clipboard's cells. Tabs part them, or else semicolons, or else spaces."""
    lines = [line for line in QGuiApplication.clipboard().text().splitlines() if line.strip()]
    separator = next((mark for mark in "\t;" if any(mark in line for line in lines)), None)
    return [[cell.strip() for cell in line.split(separator)] for line in lines]


class TypingDelegate(QStyledItemDelegate):
    """A line editor that reports Enter, and keeps what is typed when the table is refreshed."""

    entered = Signal()

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        if not (isinstance(editor, QLineEdit) and editor.isModified()):
            super().setEditorData(editor, index)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.text() != index.data(Qt.ItemDataRole.EditRole):
            model.setData(index, editor.text())

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        if (
            event.type() == QEvent.Type.KeyPress
            and isinstance(event, QKeyEvent)
            and is_enter(event)
        ):
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, QAbstractItemDelegate.EndEditHint.NoHint)
            self.entered.emit()
            return True
        return super().eventFilter(editor, event)


def is_enter(event: QKeyEvent) -> bool:
    return event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)


class RefreshedModel(QAbstractTableModel):
    """Shows values that are replaced whole, without the reset that loses the cursor."""

    def __init__(self, headings: Sequence[tuple[str, str]], parent: QObject | None = None) -> None:
        """`headings` holds each column's title and tooltip, where ``{:length}`` is a unit."""
        super().__init__(parent)
        self.headings = list(headings)
        self._row_count = 0
        self._shown_in = presentation()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else self._row_count

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = DISPLAY) -> object:
        if orientation is Qt.Orientation.Vertical:
            return str(section + 1) if role == DISPLAY else None
        title, tip = self.headings[section]
        return with_units(title if role == DISPLAY else tip) if role in (DISPLAY, TOOLTIP) else None

    def show_rows(self, count: int, columns: range | None = None) -> None:
        """Call this after the values have changed. Until then, `data` may be asked for any row."""
        if count > self._row_count:
            self.beginInsertRows(ROOT, self._row_count, count - 1)
            self._row_count = count
            self.endInsertRows()
        elif count < self._row_count:
            self.beginRemoveRows(ROOT, count, self._row_count - 1)
            self._row_count = count
            self.endRemoveRows()
        if self._shown_in != presentation():
            self._shown_in = presentation()
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.headings) - 1)
        if count:
            columns = columns or range(len(self.headings))
            self.dataChanged.emit(self.index(0, columns[0]), self.index(count - 1, columns[-1]))


class TextRows(RefreshedModel):
    """A small table of ready texts, of which some columns may be edited."""

    edited = Signal(int, int, str)

    def __init__(
        self, headings: Sequence[tuple[str, str]], parent: QObject, editable: Collection[int] = ()
    ) -> None:
        super().__init__(headings, parent)
        self.texts: Sequence[Sequence[str]] = ()
        self._editable = editable

    def show_headings(self, headings: Sequence[tuple[str, str]]) -> None:
        if list(headings) != self.headings:
            self.beginResetModel()
            self.headings, self.texts = list(headings), ()
            self.endResetModel()

    def show_texts(self, texts: Sequence[Sequence[str]]) -> None:
        self.texts = texts
        self.show_rows(len(texts))

    def flags(self, index: Index) -> Qt.ItemFlag:
        return EDITABLE if index.column() in self._editable else FIXED

    def data(self, index: Index, role: int = DISPLAY) -> object:
        if role not in (DISPLAY, EDIT, TOOLTIP) or index.row() >= len(self.texts):
            return None
        text = self.texts[index.row()][index.column()]
        return plain_tooltip(text) if role == TOOLTIP else text

    def setData(self, index: Index, value: object, role: int = EDIT) -> bool:
        self.edited.emit(index.row(), index.column(), str(value))
        return True
