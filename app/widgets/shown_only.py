"""Keeping a widget up to date at no cost while it is hidden."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, SignalInstance
from PySide6.QtWidgets import QWidget


class ShownOnly(QObject):
    """Calls `refresh` on any of the signals while `widget` is shown, and each time it appears."""

    def __init__(
        self, widget: QWidget, refresh: Callable[[], None], *signals: SignalInstance
    ) -> None:
        super().__init__(widget)
        self._widget, self._refresh = widget, refresh
        widget.installEventFilter(self)
        for signal in signals:
            signal.connect(self._signalled)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Show:
            self._refresh()
        return False

    def _signalled(self) -> None:
        if self._widget.isVisible():
            self._refresh()
