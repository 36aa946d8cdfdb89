"""Qt for the subcommands that draw. It needs no display."""

import sys
from functools import cache

from stratohm.app.cli import console
from stratohm.app.display_check import drawing_obstacle
from stratohm.core.data.errors import InputError


@cache
def start_qt() -> object:
    """The application, which the cache keeps alive. Raises `InputError` if Qt cannot run here."""
    if obstacle := drawing_obstacle():
        raise InputError(obstacle)
    from PySide6.QtCore import QtMsgType, qInstallMessageHandler
    from PySide6.QtWidgets import QApplication

    def pass_on_errors(kind: QtMsgType, context: object, message: str) -> None:
        # Qt's warnings, on the locale for one, would bury the line that a script looks for.
        if kind in (QtMsgType.QtCriticalMsg, QtMsgType.QtFatalMsg):
            console.tell(message)

    qInstallMessageHandler(pass_on_errors)
    # Elsewhere the usual platform needs no display either, and only it finds the system's fonts.
    platform = {"win32": "windows", "darwin": "cocoa"}.get(sys.platform, "offscreen")
    return QApplication.instance() or QApplication(["stratohm", "-platform", platform])
