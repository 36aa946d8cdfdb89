"""The readings table with its array, its tools, and a word on what is wrong."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.readings.sheet_model import COLUMNS, SheetModel
from stratohm.app.readings.sheet_table import SheetTable
from stratohm.app.widgets.actions import make_action, make_toggle, small_toolbar
from stratohm.app.widgets.text import Note
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.readings import Column
from stratohm.core.data.slips import Slip


class ReadingsPanel(QWidget):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__()
        self.sheet = SheetModel(document, analysis)
        self.table = SheetTable(document, self.sheet)
        self.note = Note()
        self.remedy = QPushButton()
        self.remedy.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.remedy.hide()
        self.remedy.clicked.connect(self._mend)
        self.mend = make_action(
            self,
            self.tr("Mend the Slip"),
            self.tr("Make the correction that is offered under the readings"),
            self._mend,
            "F4",
        )
        self.remedy.setToolTip(self.mend.toolTip())
        self._slip: Slip | None = None
        self.array = QComboBox()
        self.array.setToolTip(self.tr("The electrode array of this sounding"))
        for array in Array:
            self.array.addItem(str(array.term), array.value)
        self.columns, self._toggles = QMenu(self.tr("More &Columns"), self), {}
        for column, title, tip in (
            (Column.AZIMUTH, self.tr("A&zimuth"), self.tr("The direction of each reading")),
            (Column.CHARGEABILITY, self.tr("&Chargeability"), self.tr("For induced polarisation")),
            (Column.PROBE_DEPTH, self.tr("&Probe Depth"), self.tr("Of Wenner's electrodes")),
        ):
            show = partial(self.table.show_column, column)
            self._toggles[column] = make_toggle(self, title, tip, show)
        self.columns.addActions(list(self._toggles.values()))
        self._units = self.columns.addMenu(self.tr("Chargeability Is &In"))
        for unit in ChargeabilityUnit:
            self._units.addAction(unit.value, partial(self._choose_unit, unit)).setCheckable(True)
        self.repeat = make_action(
            self,
            self.tr("&Repeat at Azimuths…"),
            self.tr("Repeat the spacings in several directions, to find a fracture strike"),
            self._repeat_at_azimuths,
            "",
            "compass-outline",
        )
        top = QHBoxLayout()
        top.addWidget(self.array)
        top.addWidget(small_toolbar(*self.table.row_actions, self.repeat), 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 0, 2)
        layout.setSpacing(2)
        layout.addLayout(top)
        layout.addWidget(self.table, 1)
        layout.addWidget(self.note)
        layout.addWidget(self.remedy, 0, Qt.AlignmentFlag.AlignLeft)
        self.setFocusProxy(self.table)
        self.array.activated.connect(self._choose_array)
        self.sheet.refreshed.connect(self._refresh)
        self.table.cursor_moved.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        sheet, readings = self.sheet, self.sheet.readings
        self.array.setCurrentIndex(self.array.findData(readings.array.value))
        for column, toggle in self._toggles.items():
            toggle.setChecked(not self.table.isColumnHidden(COLUMNS.index(column)))
            toggle.setEnabled(column in readings.columns and column not in readings.shown_columns)
        for action in self._units.actions():
            action.setChecked(action.text() == readings.chargeability_unit)
        rows = dict.fromkeys(
            [sheet.typing_row, *sheet.problems, *sheet.slips, *sorted(sheet.doubts)]
        )
        remarks = [row for row in rows if sheet.remark(row)[0]]
        self._slip = sheet.slips.get(remarks[0]) if remarks else None
        self.remedy.setText(str(self._slip.remedy) if self._slip else "")
        self.remedy.setVisible(self._slip is not None)
        self.mend.setEnabled(self._slip is not None)
        if remarks:
            text, tone = sheet.remark(remarks[0])
            more = self.tr(" {} more marked.").format(len(remarks) - 1) if remarks[1:] else ""
            self.note.say(text + more, tone)
        elif readings.valid.sum() < 3:
            hints = [
                self.tr(
                    "Type a value and press Enter. Give V and I, or press Enter on a blank cell to "
                    "reach R or ρa."
                )
            ]
            if readings.array.has_mn:
                hint = self.tr("MN/2 carries down; press Tab after {} to change it.")
                hints.append(hint.format(readings.array.spacing_name))
            self.note.say(" ".join(hints), "muted")
        else:
            self.note.say("")

    def _mend(self) -> None:
        if self._slip:
            self.sheet.edit(self.tr("correction"), self._slip.mended)

    def _choose_array(self) -> None:
        array = Array(self.array.currentData())
        self.sheet.edit(self.tr("change of array"), lambda old: replace(old, array=array))
        self.table.setFocus()

    def _choose_unit(self, unit: ChargeabilityUnit) -> None:
        """It says what the numbers are, and converts none."""
        self.sheet.edit(self.tr("change of unit"), partial(replace, chargeability_unit=unit))
        self._refresh()

    def _repeat_at_azimuths(self) -> None:
        from stratohm.app.readings.azimuth_dialog import AzimuthDialog

        dialog = AzimuthDialog(self.sheet.readings, self)
        if dialog.exec():
            self.sheet.edit(self.tr("repeat at azimuths"), dialog.applied_to)
            self.table.show_column(Column.AZIMUTH, True)
            self.table.go_to_first_blank()
            self.table.setFocus()
        dialog.deleteLater()
