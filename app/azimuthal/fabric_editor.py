"""The anisotropy of the selected layer: none, a fabric, or a full tensor."""

from dataclasses import replace
from enum import IntEnum

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from stratohm.app.azimuthal.fabric_form import FabricForm
from stratohm.app.azimuthal.layer_form import Change
from stratohm.app.azimuthal.tensor_form import TensorForm
from stratohm.app.document import Document
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Layer, Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.fabric_edits import as_fabric, as_isotropic, with_tensor


class Kind(IntEnum):
    ISOTROPIC = 0
    FABRIC = 1
    TENSOR = 2

    @classmethod
    def of(cls, layer: Layer) -> "Kind":
        return cls.FABRIC if layer.fabric else cls.TENSOR if layer.anisotropy else cls.ISOTROPIC


class FabricEditor(QWidget):
    """A refused value stays in its field, with the reason beneath, until it is put right."""

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._shown: object = None
        self.title = QLabel()
        self.kind = QComboBox()
        self.kind.addItems([self.tr("Isotropic"), self.tr("Fabric"), self.tr("Full tensor")])
        self.kind.setAccessibleName(self.tr("Kind of anisotropy"))
        self.kind.activated.connect(self._change_kind)
        self.fabric, self.tensor = FabricForm(self._apply), TensorForm(self._apply)
        self.note = Note()
        self._assemble()
        document.sounding_changed.connect(self._refresh)
        document.layer_selected.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def _assemble(self) -> None:
        row = QHBoxLayout()
        row.setSpacing(6)
        row.addWidget(self.title)
        row.addWidget(self.kind)
        row.addStretch()
        row.addWidget(self.fabric.keep_response)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 2, 4, 0)
        column.setSpacing(2)
        column.addLayout(row)
        for widget in (self.fabric, self.tensor, self.note):
            column.addWidget(widget)
        column.addStretch()
        QWidget.setTabOrder(self.kind, self.fabric.keep_response)

    def _refresh(self, always: bool = False) -> None:
        if not self.isVisible():
            return
        sounding, index = self._document.current, self._document.current_layer
        layer = sounding.model.layers[index] if sounding and sounding.model else None
        subject = sounding and (sounding.key, index, layer, sounding.settings)
        if subject == self._shown and self.title.text() and not always:
            return
        self._shown, kind = subject, Kind.of(layer) if layer else Kind.ISOTROPIC
        self.title.setText(self.tr("Layer {}").format(index + 1) if layer else self.tr("No layer"))
        self.kind.setEnabled(layer is not None)
        self.kind.setCurrentIndex(kind)
        if sounding and layer and kind is Kind.FABRIC:
            self.fabric.show_layer(sounding, layer)
        elif layer and kind is Kind.TENSOR:
            self.tensor.show_layer(layer)
        self.fabric.setVisible(kind is Kind.FABRIC)
        self.fabric.keep_response.setVisible(kind is Kind.FABRIC)
        self.tensor.setVisible(kind is Kind.TENSOR)
        self.note.say(self._advice(sounding, layer), "muted")

    def _advice(self, sounding: Sounding | None, layer: Layer | None) -> str:
        if sounding is None or layer is None:
            return self.tr("Add a layer or choose Interpret; then any layer can be anisotropic.")
        if layer.anisotropy is None:
            return self.tr("Choose Fabric for bedding or one set of fractures.")
        if layer.fabric and sounding.settings.water_resistivity:
            return self.tr("Porosity: for this dip, one set of thin wet fractures, and no clay.")
        return self.tr("The dip is yours to state; it is never fitted.") if layer.fabric else ""

    def _change_kind(self, choice: int) -> None:
        def change(sounding: Sounding, model: Model, index: int) -> Sounding:
            if choice == Kind.of(model.layers[index]):
                return sounding
            if choice == Kind.TENSOR:
                return replace(
                    sounding, model=with_tensor(model, index, model.layers[index].tensor)
                )
            convert = as_fabric if choice == Kind.FABRIC else as_isotropic
            return replace(sounding, model=convert(model, index))

        self._apply(change)
        if model := self._document.model:
            self.kind.setCurrentIndex(Kind.of(model.layers[self._document.current_layer]))

    def _apply(self, change: Change) -> None:
        sounding = self._document.current
        if sounding is None or sounding.model is None:
            return
        try:
            changed = change(sounding, sounding.model, self._document.current_layer)
        except InputError as error:
            self.note.say(str(error), "error")
        else:
            self._document.edit_sounding(self.tr("edit anisotropy"), changed)
            self._refresh(always=True)
