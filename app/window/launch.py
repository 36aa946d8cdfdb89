"""Starting the window."""

import gc
import sys
from collections.abc import Sequence
from itertools import takewhile
from pathlib import Path

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from stratohm.app.theme import choose_appearance
from stratohm.app.translation import speak_users_language
from stratohm.app.window.main_window import MainWindow
from stratohm.app.window.unexpected_errors import ErrorReporter
from stratohm.app.window.view_menu import saved_appearance

STYLE = "Fusion"
"""The one that follows the palette on every system."""


def prepare_application(application: QApplication) -> None:
    application.setOrganizationName("Stratohm")
    application.setApplicationName("Stratohm")
    application.setDesktopFileName("stratohm")
    if saved_appearance() != "system":
        choose_appearance(saved_appearance())


def run_window(paths: Sequence[Path], example: bool = False) -> int:
    # Not `setStyle`: PySide takes long to set up the enumerations of QStyle.
    application = QApplication([*sys.argv[:1], "-style", STYLE])
    prepare_application(application)
    speak_users_language()
    # A fit in a worker would otherwise keep the GUI thread waiting 5 ms at every call into Qt.
    sys.setswitchinterval(0.0005)
    # Python's own collector could run in a worker, and destroy a widget there.
    gc.freeze()
    collector = QTimer(interval=2000)
    collector.timeout.connect(_collect)
    collector.start()
    window = MainWindow()
    sys.excepthook = ErrorReporter(window, window.files.save_copy).report
    # Set first, so that the window is painted once, with the project in it.
    QTimer.singleShot(0, window, lambda: _open_first(window, paths, example))
    window.show()
    status = application.exec()
    collector.stop()
    return status


def _collect() -> None:
    """The oldest generation that is due, as Python itself would."""
    counts = zip(gc.get_count(), gc.get_threshold(), strict=True)
    if due := len(list(takewhile(lambda pair: pair[0] > pair[1], counts))):
        gc.collect(due - 1)


def _open_first(window: MainWindow, paths: Sequence[Path], example: bool) -> None:
    if window.journalling.offer_recovery(window):
        paths = [path for path in paths if path.absolute() != window.document.path]
    elif example:
        from stratohm.core.examples.aquifer import aquifer_example

        window.files.open_made(aquifer_example)
    window.files.open_paths(paths)
