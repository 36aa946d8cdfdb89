"""Starting the window."""

import sys
from collections.abc import Sequence
from pathlib import Path

from pyqtgraph.util.garbage_collector import GarbageCollector
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from stratohm.app.theme import choose_appearance
from stratohm.app.window.main_window import MainWindow
from stratohm.app.window.unexpected_errors import ErrorReporter
from stratohm.app.window.view_menu import saved_appearance


def prepare_application(application: QApplication) -> None:
    application.setOrganizationName("Stratohm")
    application.setApplicationName("Stratohm")
    application.setDesktopFileName("stratohm")
    # The one style that follows the palette on every system.
    application.setStyle("Fusion")
    if saved_appearance() != "system":
        choose_appearance(saved_appearance())


def run_window(paths: Sequence[Path], example: bool = False) -> int:
    application = QApplication(sys.argv[:1])
    prepare_application(application)
    # A fit in a worker would otherwise keep the GUI thread waiting 5 ms at every call into Qt.
    sys.setswitchinterval(0.0005)
    # Python's own collector could run in a worker, and destroy a widget there.
    collector = GarbageCollector(interval=2.0)
    window = MainWindow()
    sys.excepthook = ErrorReporter(window, window.files.save_copy).report
    window.show()
    QTimer.singleShot(0, window, lambda: _open_first(window, paths, example))
    status = application.exec()
    collector.timer.stop()
    return status


def _open_first(window: MainWindow, paths: Sequence[Path], example: bool) -> None:
    if window.journalling.offer_recovery(window):
        paths = [path for path in paths if path.absolute() != window.document.path]
    elif example:
        from stratohm.core.examples.aquifer import aquifer_example

        window.files.open_made(aquifer_example)
    window.files.open_paths(paths)
