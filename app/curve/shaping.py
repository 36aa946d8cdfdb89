"""Splitting a layer, removing a boundary, naming a layer and joining segments, on the plot."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent
from PySide6.QtWidgets import QCompleter, QLineEdit, QMenu, QWidget

from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.model.layer_actions import merged, reshape
from stratohm.app.widgets.tables import is_enter
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import worded
from stratohm.core.data.model_edits import layer_at, split_at
from stratohm.core.interpretation.curve.segments import linked_segments, segment_name

_EDITOR_WIDTH = 170  # pixels


class Shaping(QObject):
    joined = Signal()
    """The user has asked to join the segments, and should see the result."""

    def __init__(self, view: QWidget, document: Document, fit: FitActions) -> None:
        super().__init__(view)
        self._view, self._document, self._fit = view, document, fit
        self.editor: LabelEditor | None = None
        self._labelled: tuple[int, int] | None = None
        """The key of the sounding that the editor was opened on, and its number of layers."""
        document.sounding_changed.connect(self._drop_outdated_editor)

    def split(self, depth: float) -> None:
        """A new boundary at this depth, to the three digits that a pointer can mean."""
        if model := self._document.model:
            try:
                divided = split_at(model, _pickable(depth))
            except InputError as error:
                self._document.announced.emit(str(error))
                return
            reshape(self._document, self.tr("split"), divided)
            self._document.select_layer(layer_at(model, depth) + 1)

    def remove_boundary(self, index: int) -> None:
        model = self._document.model
        if model and index < len(model.layers) - 1:
            reshape(self._document, self.tr("removal of a boundary"), merged(model, index))
            self._document.select_layer(index)

    def label(self, layer: int, point: QPoint) -> None:
        """Open a field for the layer's lithology, at this pixel."""
        sounding, model = self._document.current, self._document.model
        if sounding is None or model is None or layer >= len(model.layers):
            return
        self._document.select_layer(layer)
        self._labelled = sounding.key, len(model.layers)
        self.editor = editor = LabelEditor(self._view, model.layers[layer].label, self._names())
        editor.ended.connect(lambda keep: self._end_label(editor, layer, keep))
        editor.resize(_EDITOR_WIDTH, editor.sizeHint().height())
        left = min(max(point.x() - _EDITOR_WIDTH // 2, 0), self._view.width() - _EDITOR_WIDTH)
        editor.move(left, max(point.y() - editor.height() - 4, 0))
        editor.show()
        editor.setFocus()

    def extend_menu(
        self, menu: QMenu, point: QPoint, depth: float, layer: int | None, boundary: int | None
    ) -> None:
        """`layer` or `boundary` is the part of the model under the pointer, if there is one."""
        sounding, model = self._document.current, self._document.model
        if sounding is None or model is None:
            return

        def offer(text: str, keys: str, slot: Callable[[], None], enabled: bool = True) -> None:
            menu.addAction(f"{text}\t{keys}", slot).setEnabled(enabled)

        named = layer_at(model, depth) if layer is None else layer
        if boundary is None:
            text = self.tr("Split Layer {layer} at {depth:length}")
            offer(
                worded(text, layer=layer_at(model, depth) + 1, depth=_pickable(depth)),
                "S",
                lambda: self.split(depth),
                not sounding.final and len(model.layers) < MAX_LAYERS,
            )
        else:
            text = self.tr("Remove This Boundary")
            offer(text, "Del", lambda: self.remove_boundary(boundary), not sounding.final)
        text = self.tr("Label Layer {layer}…").format(layer=named + 1)
        offer(text, "L", lambda: self.label(named, point))

    def offer_join(self, menu: QMenu, segment: float | None) -> None:
        """`segment` is the key of that under the pointer, which would stay put."""
        sounding = self._document.current
        if sounding is None or not (keys := linked_segments(sounding.readings)):
            return
        if segment in keys:
            assert segment is not None
            text = worded(self.tr("Join the Segments to {segment}"), segment=segment_name(segment))
        else:
            text, segment = self.tr("Join the Segments"), sounding.settings.fixed_segment
        menu.addAction(f"{text}\tJ", lambda: self.join(segment)).setEnabled(not sounding.final)
        menu.addAction(self._fit.shifts.menuAction())

    def join(self, segment: float | None) -> None:
        """By the overlaps. The segment with this key stays put, or else the one that did."""
        if sounding := self._document.current:
            if not (keys := linked_segments(sounding.readings)):
                self._document.announced.emit(self.tr("No two MN segments overlap."))
                return
            self._fit.join_segments(segment if segment in keys else sounding.settings.fixed_segment)
            self.joined.emit()

    def _names(self) -> list[str]:
        """The project's rock units, and every label in use."""
        project = self._document.project
        models = (each.model for each in project.soundings if each.model)
        used = (layer.label for model in models for layer in model.layers if layer.label)
        return list(dict.fromkeys([*(unit.name for unit in project.geology.units), *used]))

    def _end_label(self, editor: "LabelEditor", layer: int, keep: bool) -> None:
        if editor is not self.editor:
            return
        self.editor, model = None, self._document.model
        if keep and model:
            labelled = replace(model.layers[layer], label=editor.text().strip())
            self._document.edit_model(self.tr("lithology"), model.with_layer(layer, labelled))
        if editor.hasFocus():
            self._view.setFocus()
        editor.hide()
        editor.deleteLater()

    def _drop_outdated_editor(self) -> None:
        sounding, model = self._document.current, self._document.model
        if self.editor and self._labelled != (
            sounding and sounding.key,
            model and len(model.layers),
        ):
            self.editor.ended.emit(False)


class LabelEditor(QLineEdit):
    ended = Signal(bool)
    """With whether to keep the text."""

    def __init__(self, parent: QWidget, text: str, names: list[str]) -> None:
        super().__init__(text, parent)
        self.setPlaceholderText(self.tr("Lithology"))
        self.setAccessibleName(self.tr("Lithology"))
        self.selectAll()
        completer = QCompleter(names, self)
        completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        completer.setFilterMode(Qt.MatchFlag.MatchContains)
        self.setCompleter(completer)
        # This is how a shortcut, such as Save, stores what is being typed.
        self.editingFinished.connect(lambda: self.ended.emit(True))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.ended.emit(False)
            return
        super().keyPressEvent(event)
        if is_enter(event):
            self.ended.emit(True)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:
            self.ended.emit(True)


def _pickable(depth: float) -> float:
    return LENGTH.stored(float(f"{LENGTH.shown(depth):.3g}"))
