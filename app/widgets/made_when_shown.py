"""A page that is built only when someone wants it."""

from collections.abc import Callable
from functools import cached_property

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget


class MadeWhenShown(QWidget):
    """Costs nothing at start-up, and asks for no room. A `firm` one, once made, is not squeezed."""

    def __init__(self, make: Callable[[], QWidget], firm: bool = False) -> None:
        super().__init__()
        self._make = make
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        if not firm:
            self.setMinimumSize(1, 1)

    @cached_property
    def content(self) -> QWidget:
        content = self._make()
        self._layout.addWidget(content)
        self.setFocusProxy(content)
        return content

    def showEvent(self, event: QShowEvent) -> None:
        self.content.show()
