"""A number field that takes effect as it is left, and keeps the digits that it does not show."""

from PySide6.QtCore import QEvent, QKeyCombination, Qt, Signal
from PySide6.QtGui import QKeyEvent

from stratohm.app.widgets.fields import NumberField
from stratohm.app.widgets.text import KeptInUnits
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import PLAIN, Measure
from stratohm.core.data.presentation import presentation

_LOCK_KEY = QKeyCombination(Qt.KeyboardModifier.ControlModifier, Qt.Key.Key_L)


class LiveField(NumberField):
    entered = Signal()
    """Something new was typed, and Enter was pressed or the field was left."""
    lock_pressed = Signal()

    def __init__(
        self, name: str, limits: tuple[float, float], description: str, measure: Measure = PLAIN
    ) -> None:
        super().__init__(name, *limits, measure=measure)
        self._exact: float | None = None
        self._shown = ""
        KeptInUnits(self, self.setToolTip, description)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("000000"))
        self.editingFinished.connect(self._finish)

    def set_value(self, value: float | None) -> None:
        self._exact, self._shown = value, "" if value is None else self.measure.number(value, 4)
        self._shown_in = presentation()
        self.setText(self._shown)
        self.setCursorPosition(0)

    def value(self) -> float | None:
        return self._exact if self.text() == self._shown else super().value()

    def required_value(self) -> float:
        if (value := self.value()) is None:
            raise InputError(self.tr("{} needs a value.").format(self.accessibleName()))
        return value

    def event(self, event: QEvent) -> bool:
        # The window has its own use for the key, which must wait while a field has the focus.
        if isinstance(event, QKeyEvent) and event.keyCombination() == _LOCK_KEY:
            if event.type() == QEvent.Type.KeyPress:
                self._finish()
                self.lock_pressed.emit()
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self.text() != self._shown:
            self.setText(self._shown)
            self.entered.emit()
        else:
            super().keyPressEvent(event)

    def _finish(self) -> None:
        if self.isModified():
            self.setModified(False)
            self.entered.emit()
