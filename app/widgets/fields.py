"""Fields for numbers that take either decimal mark, and the dialogs that hold them."""

import math
from contextlib import suppress

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import PLAIN, Measure
from stratohm.core.data.presentation import presentation, presenting


class NumberField(QLineEdit):
    def __init__(
        self,
        name: str,
        low: float,
        high: float,
        value: float | None = None,
        blank: str = "",
        measure: Measure = PLAIN,
    ) -> None:
        """`name` starts the sentence of an error. `blank` says what an empty field stands for.

        The limits and the value are as stored; the text is in the unit of `measure`.
        """
        super().__init__()
        self._name, self._low, self._high = name, low, high
        self.measure = measure
        self.setAccessibleName(name)
        self.setPlaceholderText(blank)
        self.set_value(value)

    def set_value(self, value: float | None) -> None:
        self._shown_in = presentation()
        self.setText("" if value is None or math.isinf(value) else self.measure.number(value, 6))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.LanguageChange and self._shown_in != presentation():
            with suppress(InputError):
                with presenting(self._shown_in):
                    value = self.value()
                self.set_value(value)
        super().changeEvent(event)

    def value(self) -> float | None:
        """None if the field is empty. Raises `InputError`."""
        if not self.text().strip():
            return None
        value = self.measure.parse(self.text())
        if value is None or not self._low <= value <= self._high:
            sentence = self.tr("{} must be a number from {} to {}.")
            raise InputError(
                sentence.format(self._name, *map(self.measure.number, (self._low, self._high)))
            )
        return value


class FormDialog(QDialog):
    """Stays open, with the reason, for as long as `check` raises `InputError`."""

    def __init__(self, title: str, parent: QWidget, introduction: str = "") -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setMinimumWidth(360)
        self.form, self.refusal = QFormLayout(), Note(tone="error")
        standard = QDialogButtonBox.StandardButton
        self.buttons = QDialogButtonBox(standard.Ok | standard.Cancel)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(Note(introduction))
        layout.addLayout(self.form)
        layout.addWidget(self.refusal)
        layout.addWidget(self.buttons)

    def showEvent(self, event: QShowEvent) -> None:
        # The buttons were made first, and would otherwise take the keyboard from the fields.
        first = self.form.itemAt(0, QFormLayout.ItemRole.FieldRole)
        if first and (field := first.widget()):
            field.setFocus(Qt.FocusReason.TabFocusReason)
        super().showEvent(event)

    def check(self) -> object:
        raise NotImplementedError

    def accept(self) -> None:
        try:
            self.check()
        except InputError as error:
            self.refusal.say(str(error))
        else:
            super().accept()
