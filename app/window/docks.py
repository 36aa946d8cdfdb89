"""Where the panels stand. The layout is remembered, and can be reset."""

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

_STATE, _GEOMETRY = "window/layout", "window/geometry"
_LEFT, _RIGHT = Qt.DockWidgetArea.LeftDockWidgetArea, Qt.DockWidgetArea.RightDockWidgetArea
_BOTTOM = Qt.DockWidgetArea.BottomDockWidgetArea
# By name: the side, and the width and height in a window of 1366 × 700.
_PLACES = {
    "soundings": (_LEFT, 456, 130),
    "readings": (_LEFT, 456, 500),
    "model": (_RIGHT, 376, 310),
    "polar": (_RIGHT, 376, 320),
    "fit": (_BOTTOM, 0, 156),
}


class Docks:
    def __init__(self, window: QMainWindow, panels: dict[str, tuple[str, QWidget]]) -> None:
        """`panels` holds each one's title and widget, by its name in `_PLACES`."""
        self._window = window
        self._before_hiding: QByteArray | None = None
        self.all: list[QDockWidget] = []
        window.setCorner(Qt.Corner.BottomLeftCorner, _LEFT)
        window.setCorner(Qt.Corner.BottomRightCorner, _RIGHT)
        for name, (title, panel) in panels.items():
            dock = QDockWidget(title, window)
            dock.setObjectName(name)
            dock.setWidget(panel)
            self.all.append(dock)

    def restore(self) -> None:
        geometry, state = QSettings().value(_GEOMETRY), QSettings().value(_STATE)
        if not (isinstance(geometry, QByteArray) and self._window.restoreGeometry(geometry)):
            room = self._window.screen().availableSize()
            self._window.resize(min(room.width(), 1600), min(room.height() - 30, 940))
            if room.width() <= 1600:
                self._window.setWindowState(Qt.WindowState.WindowMaximized)
        self.reset()
        if isinstance(state, QByteArray):
            self._window.restoreState(state)

    def remember(self) -> None:
        QSettings().setValue(_GEOMETRY, self._window.saveGeometry())
        QSettings().setValue(_STATE, self._before_hiding or self._window.saveState())

    def reset(self) -> None:
        self._before_hiding = None
        places = [_PLACES[dock.objectName()] for dock in self.all]
        for dock, (side, _, _) in zip(self.all, places, strict=True):
            dock.setFloating(False)
            self._window.addDockWidget(side, dock)
            dock.show()
        # The side panels keep their width in a larger window, where the plot takes the rest.
        across, down = min(self._window.width() / 1366, 1.1), self._window.height() / 700
        sides = [
            (dock, width) for dock, (_, width, _) in zip(self.all, places, strict=True) if width
        ]
        widths = [round(width * across) for _, width in sides]
        self._window.resizeDocks([dock for dock, _ in sides], widths, Qt.Orientation.Horizontal)
        heights = [round(height * down) for _, _, height in places]
        self._window.resizeDocks(self.all, heights, Qt.Orientation.Vertical)

    def set_aside(self, aside: bool) -> None:
        """Give the whole window to the central tab, or take it back."""
        if aside and self._before_hiding is None:
            self._before_hiding = self._window.saveState()
            for dock in self.all:
                dock.hide()
        elif not aside and self._before_hiding is not None:
            self._window.restoreState(self._before_hiding)
            self._before_hiding = None
