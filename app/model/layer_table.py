"""The table of layers, where values are typed, locked and bounded."""

import math

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from stratohm.app.document import Document
from stratohm.app.model.layer_rows import CHARGEABILITY, EXISTS, LABEL, QUANTITIES, LayerRows
from stratohm.app.model.value_delegate import ValueDelegate
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.fields import FormDialog, NumberField
from stratohm.app.widgets.tables import Index, is_enter, make_compact
from stratohm.core.data.limits import RESISTIVITY_RANGE
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import with_bounds


class LayerTable(QTableView):
    def __init__(self, document: Document, rows: LayerRows) -> None:
        super().__init__()
        self._document, self._rows = document, rows
        self._extent_column = QUANTITIES.index(Quantity.THICKNESS)
        self.setAccessibleName(self.tr("Layers"))
        make_compact(self)
        self.setWordWrap(True)
        self.verticalHeader().setDefaultSectionSize(2 * self.fontMetrics().height() + 2)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        delegate = ValueDelegate(rows, self)
        delegate.lock_clicked.connect(self._toggle_lock)
        delegate.entered.connect(self._advance)
        rows.refused.connect(self._stay)
        self._was_refused = False
        self.setItemDelegate(delegate)
        self.lock = make_action(
            self,
            self.tr("&Lock or Unlock Value"),
            self.tr("Hold the selected value in every fit"),
            self._toggle_current_lock,
            "Ctrl+L",
            "lock-outline",
        )
        self.bounds = make_action(
            self,
            self.tr("&Bounds…"),
            self.tr("Keep the selected value between two limits"),
            self._ask_bounds,
            "Ctrl+B",
            "arrow-expand-horizontal",
        )
        self.setModel(rows)
        # Beside the depth, whose boundary it is about.
        self.horizontalHeader().moveSection(EXISTS, CHARGEABILITY)
        self.horizontalHeader().setSectionResizeMode(EXISTS, QHeaderView.ResizeMode.Fixed)
        self.setColumnWidth(EXISTS, self.fontMetrics().horizontalAdvance(">99 %") + 10)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.hideColumn(CHARGEABILITY)
        document.layer_selected.connect(self._follow_selection)
        document.sounding_changed.connect(self._follow_selection)
        document.current_changed.connect(self._start_over)
        self._enable_actions()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if is_enter(event):
            self._was_refused = False
            self._advance()
        elif event.key() == Qt.Key.Key_Space and self.currentIndex().column() != LABEL:
            self._toggle_current_lock()
        else:
            super().keyPressEvent(event)

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        self._was_refused = False
        if current.isValid():
            self._document.select_layer(current.row())
        self._enable_actions()

    def _advance(self) -> None:
        """ρ, then h or the depth, whichever was typed last, then the next layer. Labels go down."""
        row, column = self.currentIndex().row(), self.currentIndex().column()
        was_refused, self._was_refused = self._was_refused, False
        if was_refused or row < 0:
            return
        if column == 0:
            column = self._extent_column
        elif column < CHARGEABILITY:
            self._extent_column, row, column = column, row + 1, 0
        else:
            row += 1
        if row < self._rows.rowCount():
            alone = QItemSelectionModel.SelectionFlag.ClearAndSelect
            self.selectionModel().setCurrentIndex(self._rows.index(row, column), alone)

    def _stay(self) -> None:
        """On a value that was refused, so that it can be typed again."""
        self._was_refused = True

    def _enable_actions(self) -> None:
        for action in (self.lock, self.bounds):
            action.setEnabled(self._rows.cell(self.currentIndex()) is not None)

    def _follow_selection(self) -> None:
        if self.isColumnHidden(CHARGEABILITY) == self._rows.has_ip:
            self.setColumnHidden(CHARGEABILITY, not self._rows.has_ip)
        row, current = self._document.current_layer, self.currentIndex()
        if self._rows.rowCount() and current.row() != row:
            index = self._rows.index(row, max(current.column(), 0))
            alone = QItemSelectionModel.SelectionFlag.ClearAndSelect
            self.selectionModel().setCurrentIndex(index, alone)
        self._enable_actions()

    def _start_over(self) -> None:
        self.reset()
        self._follow_selection()

    def _toggle_current_lock(self) -> None:
        self._toggle_lock(self.currentIndex().row(), self.currentIndex().column())

    def _toggle_lock(self, row: int, column: int) -> None:
        if self._rows.cell(self._rows.index(row, column)):
            self._document.toggle_lock(row, QUANTITIES[column])

    def _ask_bounds(self) -> None:
        index, model = self.currentIndex(), self._document.model
        if model and self._rows.cell(index):
            dialog = BoundsDialog(model, index.row(), QUANTITIES[index.column()], self)
            # A fit may have ended while the dialog was open.
            if dialog.exec() and self._document.model is model:
                self._document.edit_model(self.tr("bounds"), dialog.check())
            dialog.deleteLater()


class BoundsDialog(FormDialog):
    def __init__(self, model: Model, layer: int, quantity: Quantity, parent: QWidget) -> None:
        text = parent.tr("Every fit keeps the {quantity} of layer {layer} between these limits.")
        text = worded(text, quantity=quantity.term, layer=layer + 1)
        super().__init__(parent.tr("Bounds"), parent, text)
        self._model, self._layer, self._quantity = model, layer, quantity
        bounds, most = model.layers[layer].constraint(quantity), RESISTIVITY_RANGE[1]
        none, unit = self.tr("no limit"), quantity.measure
        self.low = NumberField(self.tr("The lower bound"), 0, most, bounds.low or None, none, unit)
        self.high = NumberField(self.tr("The upper bound"), 0, most, bounds.high, none, unit)
        self.form.addRow(unit.heading(self.tr("At &least")), self.low)
        self.form.addRow(unit.heading(self.tr("At &most")), self.high)

    def check(self) -> Model:
        low, high = self.low.value() or 0.0, self.high.value()
        high = math.inf if high is None else high
        return with_bounds(self._model, self._layer, self._quantity, low, high)
