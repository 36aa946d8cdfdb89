"""The readings table, made for typing without the mouse."""

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView

from stratohm.app.document import Document
from stratohm.app.readings.entry_path import next_cell
from stratohm.app.readings.sheet_model import COLUMNS, IN_USE, SheetModel
from stratohm.app.widgets.actions import for_widget_only, make_action
from stratohm.app.widgets.tables import (
    Index,
    TypingDelegate,
    decimal_mark,
    heading_text,
    is_enter,
    make_compact,
    selected_rows,
)
from stratohm.core.data import reading_edits
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import worded
from stratohm.core.data.readings import Column

_LONGEST_SHOWN = 9  # characters


class SheetTable(QTableView):
    table_pasted = Signal(str)
    """The clipboard holds a table with a layout of its own, for the file reader to make out."""
    cursor_moved = Signal()

    def __init__(self, document: Document, sheet: SheetModel) -> None:
        super().__init__()
        self._document, self._sheet = document, sheet
        self._following = False
        self._wanted: set[Column] = set()
        self._least_widths: dict[int, int] = {}
        self.setModel(sheet)
        self.setAccessibleName(self.tr("Readings"))
        make_compact(self)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        delegate = TypingDelegate(self)
        delegate.entered.connect(self._advance)
        self.setItemDelegate(delegate)
        self._make_actions()
        self._arrange_columns()
        sheet.refreshed.connect(self._arrange_columns)
        document.current_changed.connect(self._start_over)
        document.rows_selected.connect(self._follow_selection)

    def go_to_first_blank(self) -> None:
        """Put the cursor where the next reading belongs."""
        readings = self._sheet.readings
        row = next((row for row in range(len(readings)) if not readings.measured[row]), None)
        if row is None:
            self._go_to(len(readings), self._first_column)
        else:
            self._go_to(*next_cell(readings, row, Column.AZIMUTH, ()))

    def show_column(self, column: Column, wanted: bool) -> None:
        """Ask for an optional column, which is otherwise hidden while it is blank."""
        self._wanted = self._wanted | {column} if wanted else self._wanted - {column}
        self._arrange_columns()

    @property
    def shown_columns(self) -> list[Column]:
        readings = self._sheet.readings
        return [c for c in readings.columns if c in readings.shown_columns or c in self._wanted]

    def paste_as_table(self) -> None:
        if text := QGuiApplication.clipboard().text():
            self.table_pasted.emit(text)

    def paste(self) -> None:
        # Imported here, since the reader takes long to load.
        from stratohm.core.files.reading.pasting import pasted_cells

        selected = self.selectedIndexes() or [self.currentIndex()]
        top, left = (
            max(0, min(at)) for at in zip(*((i.row(), i.column()) for i in selected), strict=True)
        )
        shown = [place for place in range(len(COLUMNS)) if not self.isColumnHidden(place)]
        ahead = [COLUMNS[place] for place in shown if place >= left]
        headings = {heading_text(self._sheet, place): each for place, each in enumerate(COLUMNS)}
        headings |= {heading_text(self._sheet, place): COLUMNS[place] for place in shown}
        before, text = self._sheet.readings, QGuiApplication.clipboard().text()
        try:
            pasted = pasted_cells(text, before, ahead, headings, decimal_mark())
        except InputError:
            pasted = None  # The preview names the fault.
        if pasted is None:
            self.paste_as_table()
            return
        texts = {(top + row, column): cell for (row, column), cell in pasted.texts.items()}
        self._sheet.edit(self.tr("paste"), lambda old: reading_edits.with_texts(old, texts))
        if self._sheet.readings is not before:
            names = tuple(map(before.array.column_name, dict.fromkeys(c for _, c in texts)))
            said = worded(self.tr("Pasted into {names}."), names=names)
            self._document.announced.emit(" ".join([said, *map(str, pasted.remarks[:2])]))

    def keyboardSearch(self, search: str) -> None:
        """Off: a number typed on a fixed cell would jump to another row, and overwrite that."""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event):
            self._advance()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._delete_selection()
        elif event.key() == Qt.Key.Key_Space:
            self._toggle_rows()
        else:
            super().keyPressEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def selectionChanged(self, selected: QItemSelection, deselected: QItemSelection) -> None:
        super().selectionChanged(selected, deselected)
        if not self._following:
            self._document.select_rows(self._selected_rows())

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self._sheet.typing_row = current.row()
        self.viewport().update()
        self.cursor_moved.emit()

    def _make_actions(self) -> None:
        self.row_actions = [
            make_action(
                self,
                self.tr("&Insert Row"),
                self.tr("Insert a row above the cursor"),
                self._insert_row,
                "Ins",
                "table-row-plus-before",
            ),
            make_action(
                self,
                self.tr("&Delete Rows"),
                self.tr("Delete the selected readings"),
                self._delete_rows,
                "Ctrl+-",
                "table-row-remove",
            ),
            make_action(
                self,
                self.tr("&Sort Rows"),
                self.tr("Sort by azimuth, spacing and MN"),
                self._sort,
                "",
                "sort-numeric-ascending",
            ),
            make_action(
                self,
                self.tr("Switch Readings &On or Off"),
                self.tr("Keep the selected readings, but leave them out of the fit (Space)"),
                self._toggle_rows,
                "",
                "checkbox-blank-off-outline",
            ),
        ]
        for_widget_only(self, *self.row_actions)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    @property
    def _first_column(self) -> Column:
        return self._sheet.readings.array.columns[0]

    def _selected_rows(self) -> list[int]:
        return [row for row in selected_rows(self) if row < len(self._sheet.readings)]

    def _go_to(self, row: int, column: Column) -> None:
        select = QItemSelectionModel.SelectionFlag.ClearAndSelect
        self.selectionModel().setCurrentIndex(self._sheet.index(row, COLUMNS.index(column)), select)

    def _advance(self) -> None:
        index = self.currentIndex()
        column = COLUMNS[max(index.column(), 0)]
        column = Column.RHOA if column is None else column
        self._go_to(
            *next_cell(self._sheet.readings, max(index.row(), 0), column, self.shown_columns)
        )

    def _insert_row(self) -> None:
        row = max(self.currentIndex().row(), 0)
        self._sheet.edit(
            self.tr("insert a row"), lambda old: reading_edits.with_blank_rows(old, row, 1)
        )
        self._go_to(row, self._first_column)

    def _delete_rows(self) -> None:
        if rows := self._selected_rows():
            self._sheet.edit(
                self.tr("delete rows"), lambda old: reading_edits.without_rows(old, rows)
            )
            self._go_to(rows[0], self._first_column)

    def _delete_selection(self) -> None:
        if self.selectionModel().selectedRows():
            self._delete_rows()
            return
        cells = [(index.row(), COLUMNS[index.column()]) for index in self.selectedIndexes()]
        texts = {(row, column): "" for row, column in cells if column is not None}
        self._sheet.edit(self.tr("clear cells"), lambda old: reading_edits.with_texts(old, texts))

    def _sort(self) -> None:
        self._sheet.edit(self.tr("sort"), reading_edits.sorted_rows)

    def _toggle_rows(self) -> None:
        rows = self._selected_rows()
        text = self.tr("switch readings on or off")
        self._sheet.edit(text, lambda old: reading_edits.toggled(old, rows))

    def _start_over(self) -> None:
        # An editor left open would write into the sounding that has just been chosen.
        self.reset()
        self._wanted.clear()
        self._arrange_columns()
        self.scrollToTop()
        if self._sheet.readings.measured.all() and len(self._sheet.readings):
            keep = QItemSelectionModel.SelectionFlag.NoUpdate
            self.selectionModel().setCurrentIndex(
                self._sheet.index(0, COLUMNS.index(self._first_column)), keep
            )
        else:
            self.go_to_first_blank()

    def _follow_selection(self) -> None:
        rows = sorted(self._document.selected_rows)
        if rows == self._selected_rows():
            return
        selection, flag = QItemSelection(), QItemSelectionModel.SelectionFlag
        for row in rows:
            selection.select(self._sheet.index(row, 0), self._sheet.index(row, IN_USE))
        self._following = True
        if rows:
            current = self._sheet.index(rows[0], COLUMNS.index(Column.RHOA))
            self.selectionModel().setCurrentIndex(current, flag.NoUpdate)
        self.selectionModel().select(selection, flag.ClearAndSelect)
        self._following = False

    def _arrange_columns(self) -> None:
        shown = self.shown_columns
        for place, column in enumerate(COLUMNS):
            self.setColumnHidden(place, column is not None and column not in shown)
        self._least_widths = {
            place: self._least_width(place)
            for place in range(len(COLUMNS))
            if not self.isColumnHidden(place)
        }
        self._share_width()

    def _least_width(self, place: int) -> int:
        """A number that is cut short reads as another number."""
        heading, longest = self._sheet.headings[place][0], self._sheet.longest_text(place)
        width = self.fontMetrics().horizontalAdvance
        return max(
            *(width(line) + 4 for line in heading.split()),
            width(longest[:_LONGEST_SHOWN]) + 8,
            width("00") + 10,
        )

    def _share_width(self) -> None:
        least = self._least_widths
        spare = max(0, self.viewport().width() - sum(least.values())) // max(len(least) - 1, 1)
        for place, width in least.items():
            self.setColumnWidth(place, width + (spare if place != IN_USE else 0))
