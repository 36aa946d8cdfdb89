"""Dragging one value of the current model while the others are refitted."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from stratohm.app.document import Document
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import nearest_allowed, value_of, with_lock
from stratohm.core.data.sounding import Sounding


class ValueDrag:
    """One drag, which is one undo step. It begins when it is made."""

    def __init__(
        self, document: Document, sounding: Sounding, model: Model, layer: int, quantity: Quantity
    ) -> None:
        self._document, self._sounding = document, sounding
        self._anchor = self._model = model
        self._layer, self._quantity = layer, quantity
        document.select_layer(layer)
        document.begin_drag()

    @property
    def value(self) -> float:
        """As far as the drag has got, which a bound or a neighbour may have stopped."""
        return value_of(self._model, self._layer, self._quantity)

    def hold_at(self, value: float, plain: bool = False) -> None:
        """Show a frame with the value held. Unless `plain`, the unlocked ones are refitted."""
        from stratohm.core.interpretation.any_model import follow_any

        if not self._document.is_dragging:
            return
        model = nearest_allowed(self._model, self._layer, self._quantity, value)
        refits = self._document.refit_while_dragging and not plain
        if refits and self._sounding.readings.used.any():
            was_locked = model.layers[self._layer].constraint(self._quantity).locked
            held = with_lock(model, self._layer, self._quantity, True)
            fitted = follow_any(self._sounding, held, self._anchor)
            model = with_lock(fitted, self._layer, self._quantity, was_locked)
        self._model = model
        self._document.drag_to(replace(self._sounding, model=model))

    def finish(self) -> None:
        self._document.end_drag(QCoreApplication.translate("ValueDrag", "drag"))

    def cancel(self) -> None:
        self._document.cancel_drag()
