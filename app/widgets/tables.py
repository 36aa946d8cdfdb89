"""What every table shares: a compact look, exact editing, and copying as a block."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QTableView

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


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


def copy_block(rows: Sequence[Sequence[str]]) -> None:
    """Put cells on the clipboard as spreadsheets expect them."""
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(rows)
    QGuiApplication.clipboard().setText(text.getvalue())


def copy_selection(table: QTableView) -> None:
    """Copy the rows and columns that have a selected cell, with all their digits."""
    selected, model = table.selectedIndexes(), table.model()
    columns = sorted({index.column() for index in selected})

    def cell(row: int, column: int) -> str:
        index = model.index(row, column)
        return str(index.data(Qt.ItemDataRole.EditRole) or index.data() or "")

    rows = sorted({index.row() for index in selected})
    copy_block([[cell(row, column) for column in columns] for row in rows])


def pasted_block() -> list[list[str]]:
    """The clipboard's cells. Tabs part them, or else semicolons, or else spaces."""
    lines = [line for line in QGuiApplication.clipboard().text().splitlines() if line.strip()]
    separator = next((mark for mark in "\t;" if any(mark in line for line in lines)), None)
    return [[cell.strip() for cell in line.split(separator)] for line in lines]
