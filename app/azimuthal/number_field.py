"""A line edit for one number, which keeps the digits that it does not show."""

import math

from PySide6.QtCore import QEvent, QKeyCombination, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QWidget

from stratohm.core.data.errors import InputError
from stratohm.core.data.numbers import format_number, parse_number

_LOCK_KEY = QKeyCombination(Qt.KeyboardModifier.ControlModifier, Qt.Key.Key_L)


class NumberField(QLineEdit):
    entered = Signal()
    """Something new was typed, and Enter was pressed or the field was left."""
    lock_pressed = Signal()

    def __init__(self, description: str, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._value, self._shown = math.nan, ""
        self.setAccessibleName(description)
        self.setToolTip(description)
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setMinimumWidth(self.fontMetrics().horizontalAdvance("000000"))
        self.editingFinished.connect(self._finish)

    def show_value(self, value: float | None) -> None:
        self._value = math.nan if value is None else value
        self._shown = format_number(self._value, 4)
        self.setText(self._shown)
        self.setCursorPosition(0)

    def value(self) -> float:
        """Raises InputError unless the field holds a number."""
        value = self._value if self.text() == self._shown else parse_number(self.text())
        if value is None or math.isnan(value):
            raise InputError(self.tr("{}: type a number.").format(self.accessibleName()))
        return value

    def event(self, event: QEvent) -> bool:
        # The window may have its own use for the key, which must wait while a field has the focus.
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
