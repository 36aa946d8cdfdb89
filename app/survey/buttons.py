"""The buttons of the survey's bars."""

from PySide6.QtWidgets import QToolButton


def text_button(text: str, tip: str) -> QToolButton:
    """No wider than its text, unlike a push button."""
    button = QToolButton()
    button.setText(text)
    button.setToolTip(tip)
    return button
