"""Where the panels stand. The layout is remembered, and can be reset."""

from collections.abc import Collection

from PySide6.QtCore import QByteArray, QSettings, Qt
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

_STATE, _GEOMETRY = "window/layout", "window/geometry"
_VERSION = 2  # of the set of docks; a layout remembered for another set is ignored
_LEFT, _RIGHT = Qt.DockWidgetArea.LeftDockWidgetArea, Qt.DockWidgetArea.RightDockWidgetArea
# By name: the side, and the width and height in a window of 1366 × 700.
_PLACES = {
    "soundings": (_LEFT, 456, 130),
    "side": (_LEFT, 456, 500),
    "model": (_RIGHT, 376, 350),
    "fit": (_RIGHT, 376, 280),
}
# A section, a map or a polar plot takes this share of what the model leaves; the curve, the rest.
_WIDE_SHARE = 0.6


class Docks:
    def __init__(self, window: QMainWindow, panels: dict[str, tuple[str, QWidget]]) -> None:
        """`panels` holds each one's title and widget, by its name in `_PLACES`."""
        self._window = window
        self._before_hiding: QByteArray | None = None
        self._wide = False
        self._widths: dict[bool, int] = {}
        """Of the side panel as the user left it, narrow and wide."""
        self.named: dict[str, QDockWidget] = {}
        for name, (title, panel) in panels.items():
            dock = self.named[name] = QDockWidget(title, window)
            dock.setObjectName(name)
            dock.setWidget(panel)

    @property
    def all(self) -> list[QDockWidget]:
        return list(self.named.values())

    def restore(self) -> None:
        geometry, state = QSettings().value(_GEOMETRY), QSettings().value(_STATE)
        if not (isinstance(geometry, QByteArray) and self._window.restoreGeometry(geometry)):
            room = self._window.screen().availableSize()
            self._window.resize(min(room.width(), 1600), min(room.height() - 30, 940))
            if room.width() <= 1600:
                self._window.setWindowState(Qt.WindowState.WindowMaximized)
        self.reset()
        if isinstance(state, QByteArray):
            self._window.restoreState(state, _VERSION)

    def remember(self) -> None:
        """As it is with the readings on show, which is how the window opens."""
        self.bring_back()
        self.widen(False)
        QSettings().setValue(_GEOMETRY, self._window.saveGeometry())
        QSettings().setValue(_STATE, self._window.saveState(_VERSION))

    def reset(self) -> None:
        self.bring_back()
        self._wide, self._widths = False, {}
        places = [_PLACES[name] for name in self.named]
        for dock, (side, _, _) in zip(self.all, places, strict=True):
            dock.setFloating(False)
            self._window.addDockWidget(side, dock)
            dock.show()
        # The side panels keep their width in a larger window, where the plot takes the rest.
        across, down = min(self._window.width() / 1366, 1.1), self._window.height() / 700
        widths = [round(width * across) for _, width, _ in places]
        self._window.resizeDocks(self.all, widths, Qt.Orientation.Horizontal)
        heights = [round(height * down) for _, _, height in places]
        self._window.resizeDocks(self.all, heights, Qt.Orientation.Vertical)

    @property
    def _centre(self) -> QWidget:
        centre = self._window.centralWidget()
        assert centre is not None
        return centre

    def widen(self, wide: bool) -> None:
        """Give the side panel the room that a plot needs, or only that of the readings."""
        side = self.named["side"]
        if wide == self._wide or self._before_hiding is not None or side.isFloating():
            return
        self._widths[self._wide], self._wide = side.width(), wide
        shared = side.width() + self._centre.width()
        width = self._widths.get(wide, max(round(_WIDE_SHARE * shared), side.width()))
        self._window.resizeDocks([side], [width], Qt.Orientation.Horizontal)
        self._settle()

    def set_aside(self, keeping: Collection[str] = ()) -> None:
        """Give the whole window to these docks or, with none, to the central tab."""
        if self._before_hiding is None:
            self._before_hiding = self._window.saveState(_VERSION)
        for name, dock in self.named.items():
            dock.setVisible(name in keeping)
        self._centre.setVisible(not keeping)
        self._settle()

    def bring_back(self) -> None:
        """Undo `set_aside`."""
        if self._before_hiding is not None:
            state, self._before_hiding = self._before_hiding, None
            self._centre.show()
            self._window.restoreState(state, _VERSION)
            self._settle()

    def _settle(self) -> None:
        """Now, so that the next step measures the new widths and nothing is drawn twice."""
        if layout := self._window.layout():
            layout.activate()
