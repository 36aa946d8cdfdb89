"""Other models of the same sounding, kept by name."""

import math
import re
from dataclasses import replace

from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.document import Document
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.fields import FormDialog
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.tables import TextRows, TypingDelegate, make_compact
from stratohm.core.data.decisions import alternative_titles, with_alternative
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH, RESISTIVITY, Measure
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.model_edits import with_value
from stratohm.core.data.numbers import with_mark
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit


class AlternativesPage(QWidget):
    def __init__(self, document: Document, overlay: QAction) -> None:
        super().__init__()
        self._document, self._overlay = document, overlay
        headings = [
            (self.tr("Name"), ""),
            (self.tr("RMS %"), ""),
            (self.tr("Depths ({:length})"), ""),
        ]
        self.rows = TextRows(headings, self, editable=(0,))
        self.rows.edited.connect(self._rename)
        self.table = QTableView()
        self.table.setModel(self.rows)
        self.table.setItemDelegate(TypingDelegate(self))
        make_compact(self.table)
        self.table.verticalHeader().hide()
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.keep = make_action(
            self,
            self.tr("&Keep as Alternative"),
            self.tr("Keep a copy of the present model, to compare with"),
            self._keep,
            "Ctrl+K",
        )
        self.type_in = make_action(
            self,
            self.tr("Type an Alternative…"),
            self.tr("Enter a model from another program or a report"),
            self._type_in,
        )
        self.use = make_action(
            self,
            self.tr("Use"),
            self.tr("Make the selected one the model, and keep the present one here"),
            self._use,
        )
        self.delete = make_action(
            self, self.tr("Delete"), self.tr("Delete the selected one"), self._delete
        )
        self.keep.setIconText(self.tr("Keep This"))
        self.type_in.setIconText(self.tr("Type…"))
        overlay.setIconText(self.tr("On Plot"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        buttons = QHBoxLayout()
        buttons.setContentsMargins(2, 2, 2, 2)
        buttons.setSpacing(4)
        for action in (self.keep, self.type_in, self.use, self.delete, overlay):
            button = QToolButton()
            button.setDefaultAction(action)
            buttons.addWidget(button)
        buttons.addStretch()
        layout.addLayout(buttons)
        layout.addWidget(self.table)
        ShownOnly(self, self._refresh, document.project_changed, document.current_changed)
        document.sounding_changed.connect(self._enable)
        document.current_changed.connect(self.table.reset)
        self._enable()

    def _enable(self) -> None:
        sounding = self._document.current
        self.keep.setEnabled(self._document.model is not None)
        self.type_in.setEnabled(sounding is not None)
        for action in (self.use, self.delete):
            action.setEnabled(bool(sounding and sounding.alternatives))

    def _refresh(self) -> None:
        sounding, rows = self._document.current, []
        titles = alternative_titles(sounding) if sounding else ()
        for place, title in enumerate(titles):
            assert sounding is not None
            model = sounding.alternatives[place]
            rms = misfit(model, sounding.readings)
            depths = ", ".join(map(LENGTH.number, model.depth.tolist()))
            rows.append((str(title), "" if math.isnan(rms) else with_mark(f"{rms:.1f}"), depths))
        self.rows.show_texts(rows)
        if rows and not self.table.selectedIndexes():
            self.table.selectRow(0)

    def _selected(self) -> int:
        return max(self.table.currentIndex().row(), 0)

    def _add(self, model: Model) -> None:
        if sounding := self._document.current:
            named = replace(model, name=_unused_name(sounding, model.name or self.tr("Model")))
            kept = replace(sounding, alternatives=(*sounding.alternatives, named))
            self._document.edit_sounding(self.tr("keep an alternative"), kept)
            self._document.announced.emit(self.tr("Kept as “{}”.").format(named.name))
            if not self._overlay.isChecked():
                self._overlay.trigger()

    def _keep(self) -> None:
        if model := self._document.model:
            self._add(replace(model, name=self.tr("{} layers").format(len(model.layers))))

    def _type_in(self) -> None:
        dialog = TypedModelDialog(self)
        if dialog.exec():
            self._add(dialog.check())
        dialog.deleteLater()

    def _use(self) -> None:
        sounding = self._document.current
        if sounding and sounding.alternatives:
            chosen = replace(sounding.alternatives[self._selected()], name="")
            kept = with_alternative(sounding, sounding.model) if sounding.model else sounding
            used = replace(kept, model=chosen)
            self._document.edit_sounding(self.tr("use an alternative"), used)

    def _delete(self) -> None:
        self._splice(self.tr("delete an alternative"), self._selected())

    def _rename(self, row: int, column: int, name: str) -> None:
        sounding = self._document.current
        if sounding and name.strip() and name != str(alternative_titles(sounding)[row]):
            self._splice(self.tr("rename"), row, replace(sounding.alternatives[row], name=name))

    def _splice(self, text: str, row: int, *models: Model) -> None:
        if sounding := self._document.current:
            kept = (*sounding.alternatives[:row], *models, *sounding.alternatives[row + 1 :])
            self._document.edit_sounding(text, replace(sounding, alternatives=kept))


class TypedModelDialog(FormDialog):
    def __init__(self, parent: QWidget) -> None:
        introduction = parent.tr("From the top down, with spaces between the numbers.")
        super().__init__(parent.tr("Type an Alternative"), parent, introduction)
        self.name, self.resistivity, self.thickness = QLineEdit(), QLineEdit(), QLineEdit()
        self.resistivity.setPlaceholderText("120 25 900")
        self.thickness.setPlaceholderText("2.5 18")
        self.form.addRow(self.tr("&Name"), self.name)
        self.form.addRow(RESISTIVITY.heading(self.tr("&Resistivities")), self.resistivity)
        self.form.addRow(LENGTH.heading(self.tr("&Thicknesses")), self.thickness)

    def check(self) -> Model:
        resistivity = _numbers(self.resistivity.text(), RESISTIVITY)
        thickness = _numbers(self.thickness.text(), LENGTH)
        model = Model.from_values(resistivity, thickness, self.name.text().strip())
        # Setting each value holds it to the same limits as one typed into the table.
        for index, layer in enumerate(model.layers):
            with_value(model, index, Quantity.RESISTIVITY, layer.resistivity)
            if math.isfinite(layer.thickness):
                with_value(model, index, Quantity.THICKNESS, layer.thickness)
        return model.made_by(Origin.HAND)


def _numbers(text: str, measure: Measure) -> list[float]:
    numbers = []
    for word in re.sub(r", |;", " ", text).split():
        if (number := measure.parse(word)) is None:
            raise InputError(Message("model.no_number_in_list", text=word))
        numbers.append(number)
    return numbers


def _unused_name(sounding: Sounding, name: str) -> str:
    taken = set(map(str, alternative_titles(sounding)))
    names = (name, *(f"{name} ({number})" for number in range(2, len(taken) + 2)))
    return next(candidate for candidate in names if candidate not in taken)
