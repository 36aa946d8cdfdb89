"""A sheet's cells under a role and a unit for each column, both of which can be changed."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFontMetrics
from PySide6.QtWidgets import QAbstractItemView, QTableView, QTableWidget, QVBoxLayout, QWidget

from stratohm.app.importing.cells import CellsModel
from stratohm.app.importing.choices import Choice
from stratohm.app.widgets.tables import make_compact
from stratohm.core.files.reading.grid.addresses import CellRange
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.soundings.workbooks import SheetReading
from stratohm.core.files.reading.words.vocabulary import units_of

_COLUMN_WIDTH = 13  # characters
_LONGEST_HEADER = 40  # characters
_FITTED_COLUMNS = 100


class SheetView(QWidget):
    column_chosen = Signal(int, object, object)
    """A column, its role, and its unit's name or None."""

    def __init__(self) -> None:
        super().__init__()
        self._cells = CellsModel()
        self.table = QTableView()
        self.table.setModel(self._cells)
        make_compact(self.table)
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setTabKeyNavigation(False)
        self.table.horizontalHeader().hide()
        self.table.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)

        # A table of its own, so that the lists stay in view while the cells scroll.
        self._lists = QTableWidget(2, 0)
        self._lists.setVerticalHeaderLabels([self.tr("Role"), self.tr("Unit")])
        self._lists.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._lists.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._lists.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self._lists.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._lists.setTabKeyNavigation(False)
        self._lists.horizontalHeader().setHighlightSections(False)
        self._lists.horizontalHeader().sectionResized.connect(self._resize_column)
        height = Choice().sizeHint().height() + 2
        self._lists.verticalHeader().setDefaultSectionSize(height)
        self._lists.setFixedHeight(2 * height + self.fontMetrics().height() + 12)
        self._lists.horizontalHeader().setFixedHeight(self.fontMetrics().height() + 10)
        digit = self.fontMetrics().horizontalAdvance("0")
        for view in (self.table, self._lists):
            view.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
            view.horizontalHeader().setDefaultSectionSize(_COLUMN_WIDTH * digit)
            view.verticalHeader().setFixedWidth(7 * digit)
        self._lists.horizontalScrollBar().valueChanged.connect(
            self.table.horizontalScrollBar().setValue
        )
        self.table.horizontalScrollBar().valueChanged.connect(self._follow_cells)
        self.table.horizontalScrollBar().rangeChanged.connect(self._follow_cells)

        layout, above = QVBoxLayout(self), QVBoxLayout()
        above.setContentsMargins(0, 0, self.table.verticalScrollBar().sizeHint().width(), 0)
        above.addWidget(self._lists)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(above)
        layout.addWidget(self.table)
        self._role_titles = self._titles()
        self._boxes: dict[int, tuple[Choice, Choice]] = {}
        self._headers: dict[int, str] = {}

    def show_sheet(self, sheet: SheetReading | None) -> None:
        scrolled = self.table.verticalScrollBar().value()
        is_same = sheet and self._cells.sheet and sheet.grid.name == self._cells.sheet.grid.name
        self._cells.show_sheet(sheet)
        count = self._cells.columnCount()
        self._lists.setColumnCount(count)
        letters = (self._cells.headerData(i, Qt.Orientation.Horizontal) for i in range(count))
        self._lists.setHorizontalHeaderLabels(list(map(str, letters)))
        self._boxes = {column: pair for column, pair in self._boxes.items() if column < count}
        self._fit_headers({at: each.header for at, each in sheet.columns.items()} if sheet else {})
        for column in self._boxes:
            self.table.setColumnWidth(column, self._lists.columnWidth(column))
            self._fill(column)
        self.table.verticalScrollBar().setValue(scrolled if is_same else 0)
        self._follow_cells()

    @property
    def selected_cells(self) -> CellRange | None:
        """In the file's own rows and columns; None unless they could hold a table."""
        parts, sheet = self.table.selectionModel().selection().toList(), self._cells.sheet
        if not (parts and sheet) or sheet.grid.is_decoded:
            return None
        edges = (
            (min(part.top() for part in parts), max(part.bottom() for part in parts)),
            (min(part.left() for part in parts), max(part.right() for part in parts)),
        )
        spans = []
        for axis, (first, last) in enumerate(edges):
            origins = [sheet.grid.origin(axis, at) for at in range(first, last + 1)]
            spans.append(range(min(origins), max(origins) + 1))
        rows, columns = spans[::-1] if sheet.grid.across else spans
        return CellRange(rows, columns) if min(len(rows), len(columns)) > 1 else None

    def boxes(self, column: int) -> tuple[Choice, Choice]:
        """Those of the role and the unit. They are made as their columns come into view."""
        if column not in self._boxes:
            role, unit = self._boxes[column] = Choice(), Choice()
            role.chosen.connect(partial(self._choose_role, column))
            unit.chosen.connect(partial(self._choose_unit, column))
            self._lists.setCellWidget(0, column, role)
            self._lists.setCellWidget(1, column, unit)
            self._fill(column)
        return self._boxes[column]

    def _fit_headers(self, headers: dict[int, str]) -> None:
        """A header's unit stands at its end, and must not be cut off."""
        if headers == self._headers:
            return  # The user's own widths stay.
        self._headers = headers
        bold = self.font()
        bold.setBold(True)
        usual = self._lists.horizontalHeader().defaultSectionSize()
        for column in range(min(self._lists.columnCount(), _FITTED_COLUMNS)):
            header = headers.get(column, "")
            width = QFontMetrics(bold).horizontalAdvance(f"{header[:_LONGEST_HEADER]}00")
            self._lists.setColumnWidth(column, max(usual, width))

    def _follow_cells(self) -> None:
        self._lists.horizontalScrollBar().setValue(self.table.horizontalScrollBar().value())
        first = max(0, self.table.columnAt(0))
        across = self.screen().size().width() // self._lists.horizontalHeader().defaultSectionSize()
        for column in range(first, min(first + across + 2, self._lists.columnCount())):
            self.boxes(column)

    def _resize_column(self, column: int, old: int, new: int) -> None:
        self.table.setColumnWidth(column, new)

    def _fill(self, column: int) -> None:
        role_box, unit_box = self._boxes[column]
        role, unit = self._meaning(column)
        # Rare roles are offered only to a column that has one.
        titles = self._role_titles | {
            role: self._role_titles.get(role, role.replace("-", " ").capitalize())
        }
        role_box.offer(titles, role)
        role_box.setToolTip(self.tr("What this column holds: {}").format(titles[role]))
        units = {each.name: each.name for each in units_of(role)}
        # With no unit in its header, a column has the usual one, unless each row gives its own.
        columns = self._cells.sheet.columns.values() if self._cells.sheet else ()
        by_row = units and not unit and any(each.role is Role.UNIT for each in columns)
        unit_box.offer({None: self.tr("By row"), **units} if by_row else units or {None: ""}, unit)
        unit_box.setEnabled(bool(units))

    def _meaning(self, column: int) -> tuple[Role, str | None]:
        named = self._cells.sheet.columns.get(column) if self._cells.sheet else None
        if named is None or named.role is None:
            return Role.IGNORE, None
        return named.role, named.unit.name if named.unit else None

    def _choose_role(self, column: int, role: Role) -> None:
        self.column_chosen.emit(column, Role(role), None)

    def _choose_unit(self, column: int, unit: str | None) -> None:
        self.column_chosen.emit(column, self._meaning(column)[0], unit)

    def _titles(self) -> dict[Role, str]:
        return {
            Role.IGNORE: self.tr("Not used"),
            Role.AB2: "AB/2",
            Role.AB: self.tr("AB, whole"),
            Role.MN2: "MN/2",
            Role.MN: self.tr("MN, whole"),
            Role.WENNER_A: self.tr("Wenner a"),
            Role.SIDE: self.tr("Square side"),
            Role.AO: "AO",
            Role.SEPARATION: "n",
            Role.RHOA: "ρa",
            Role.RESISTANCE: self.tr("Resistance"),
            Role.VOLTAGE: self.tr("Voltage"),
            Role.CURRENT: self.tr("Current"),
            Role.FACTOR: "K",
            Role.ERROR: self.tr("Error"),
            Role.CHARGEABILITY: self.tr("Chargeability"),
            Role.PROBE_DEPTH: self.tr("Probe depth"),
            Role.AZIMUTH: self.tr("Azimuth"),
            Role.USED: self.tr("In use"),
            Role.STATION: self.tr("Station"),
            Role.EASTING: self.tr("Easting"),
            Role.NORTHING: self.tr("Northing"),
            Role.ELEVATION: self.tr("Elevation"),
            Role.LONGITUDE: self.tr("Longitude"),
            Role.LATITUDE: self.tr("Latitude"),
            Role.UNIT: self.tr("Row's unit"),
        }
