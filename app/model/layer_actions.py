"""Actions that change how many layers the model has, or where it comes from."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject

from stratohm.app.document import Document
from stratohm.app.geology.accepting import accept_proposals
from stratohm.app.soundings.selection import Selection
from stratohm.app.widgets.actions import make_action, make_toggle
from stratohm.core.data import model_edits
from stratohm.core.data.decisions import with_model
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.labels import label_notices, with_labels_of


class LayerActions(QObject):
    def __init__(self, document: Document, selection: Selection, parent: QObject) -> None:
        super().__init__(parent)
        self._selection = selection
        self._document = document
        self.accept_units = make_action(
            self,
            self.tr("Accept Proposed Units"),
            self.tr("Make the proposed units the labels of the selected soundings' layers"),
            lambda: accept_proposals(document, document.selected_soundings),
            "Ctrl+U",
        )
        self.add = make_action(
            self,
            self.tr("Add Layer"),
            self.tr("Add a layer at the bottom"),
            self._add,
            "Ctrl+Shift+A",
            "layers-plus",
        )
        self.split = make_action(
            self,
            self.tr("&Split Layer"),
            self.tr("Split the selected layer in two"),
            lambda: self._change(self.tr("split"), model_edits.split),
            "Ctrl+Shift+D",
            "arrow-split-horizontal",
        )
        self.merge = make_action(
            self,
            self.tr("&Merge with Layer Below"),
            self.tr("Make one layer of the selected one and the next"),
            lambda: self._change(self.tr("merge"), merged),
            "Ctrl+Shift+M",
            "arrow-collapse-vertical",
        )
        self.remove = make_action(
            self,
            self.tr("Remo&ve Layer"),
            self.tr("Remove the selected layer"),
            self._remove,
            "Ctrl+Shift+R",
            "layers-minus",
        )
        self.copy_previous = make_action(
            self,
            self.tr("Copy from &Previous Station"),
            self.tr("Start from the model of the sounding before this one"),
            lambda: self._copy(-1),
            "Ctrl+D",
        )
        self.copy_next = make_action(
            self,
            self.tr("Copy from &Next Station"),
            self.tr("Start from the model of the sounding after this one"),
            lambda: self._copy(1),
        )
        self.final = make_toggle(
            self,
            self.tr("F&inal"),
            self.tr("Mark the selected soundings' models as final, so that nothing changes them"),
            self._mark_final,
            icon_name="check-decagram-outline",
            keys="F7",
        )
        for signal in (
            document.sounding_changed,
            document.layer_selected,
            document.project_changed,
        ):
            signal.connect(self._enable)
        selection.profile_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        self.accept_units.setVisible(self._document.project.geology.setting is not None)
        model = self._document.model
        count = len(model.layers) if model else 0
        self.add.setEnabled(count < MAX_LAYERS)
        self.split.setEnabled(0 < count < MAX_LAYERS)
        self.merge.setEnabled(self._document.current_layer < count - 1)
        self.remove.setEnabled(count > 0)
        self.final.setEnabled(count > 0)
        self.final.setChecked(bool(self._document.current and self._document.current.final))
        self.copy_previous.setEnabled(self._neighbours_model(-1) is not None)
        self.copy_next.setEnabled(self._neighbours_model(1) is not None)

    def _change(self, text: str, change: Callable[[Model, int], Model]) -> None:
        if model := self._document.model:
            changed = change(model, self._document.current_layer)
            reshape(self._document, text, changed)

    def _add(self) -> None:
        text, model = self.tr("add a layer"), model_edits.add_layer(self._document.model)
        if self._document.current is None:
            self._document.add_soundings(text, [Sounding(self.tr("Model 1"), model=model)])
        else:
            self._document.edit_model(text, model)
        self._document.select_layer(len(model.layers) - 1)

    def _remove(self) -> None:
        model, text = self._document.model, self.tr("remove a layer")
        if model and len(model.layers) == 1:
            self._document.edit_model(text, None)
        else:
            self._change(text, model_edits.remove)

    def _mark_final(self, final: bool) -> None:
        chosen = [each for each in self._document.selected_soundings if each.model]
        text = self.tr("mark as final") if final else self.tr("switch Final off")
        self._document.edit_soundings(text, (replace(each, final=final) for each in chosen))

    def _neighbours_model(self, step: int) -> Model | None:
        neighbour = self._selection.neighbour(step)
        return neighbour.model if neighbour else None

    def _copy(self, step: int) -> None:
        sounding, model = self._document.current, self._neighbours_model(step)
        if sounding and model and not self._document.refuses_as_final():
            # Shifts, and depths known from a borehole, belong to their own station.
            layers = tuple(
                layer.locked(Quantity.DEPTH, False).locked(Quantity.THICKNESS, False)
                for layer in model.layers
            )
            copied = replace(model, layers=layers, shifts=(), origin=Origin.HAND)
            self._document.edit_sounding(self.tr("copy of a model"), with_model(sounding, copied))


def reshape(document: Document, text: str, model: Model) -> None:
    """Give the current sounding this edit of its model, and say which labels it has lost."""
    before = document.model
    notices = [*document.edit_model(text, model), *label_notices(before, document.model)]
    if notices:
        document.announced.emit(" ".join(map(str, notices)))


def merged(model: Model, index: int) -> Model:
    """A mixture of two unlike rocks is neither, so the labels are matched anew."""
    return with_labels_of(model, model_edits.merge(model, index))
