"""Uses the main window as a person does, by key and mouse events."""

import gc
import os
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path
from unittest.mock import patch

from PySide6.QtCore import QEvent, QPointF, QSettings, QStandardPaths, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QFileDialog, QLineEdit, QMessageBox

from stratohm.app.window.launch import STYLE, prepare_application
from stratohm.app.window.main_window import MainWindow

LEFT = Qt.MouseButton.LeftButton
NO_KEYS = Qt.KeyboardModifier.NoModifier
_NAMED_KEYS = {"\n": Qt.Key.Key_Return, "\t": Qt.Key.Key_Tab}


def open_window():
    application = QApplication.instance() or QApplication([])
    application.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    if application.applicationName() != "Stratohm":
        prepare_application(application)
        application.setStyle(STYLE)
    window = MainWindow()
    window.setWindowState(Qt.WindowState.WindowNoState)
    window.resize(1366, 700)
    window.workspace.docks.reset()
    window.show()
    activate(window)
    return window


@contextmanager
def open_private_window():
    """For scripts: a window that leaves the user's own settings and journal alone."""
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home, private_folders(Path(home)):
        window = open_window()
        try:
            yield window
        finally:
            close_window(window)


@contextmanager
def private_folders(home):
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    # As in the program: the collector must not run in a worker, and destroy a widget there.
    gc.disable()
    try:
        with patch.object(QStandardPaths, "writableLocation", lambda place: str(home / place.name)):
            yield
    finally:
        gc.enable()


def activate(window):
    assert QTest.qWaitForWindowExposed(window)
    window.activateWindow()
    # Not qWaitForWindowActive, which takes a dialog for active while its parent still is.
    wait_until(lambda: QApplication.activeWindow() is window, 10)


def close_window(window):
    window.shut_down()
    window.hide()
    QApplication.processEvents()
    window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def wait_until(condition, seconds=120):
    deadline = time.monotonic() + seconds
    QApplication.processEvents()
    while not condition():
        assert time.monotonic() < deadline, "The window never got there."
        time.sleep(0.005)
        QApplication.processEvents()


class User:
    def __init__(self, window):
        self.window = window

    def type(self, text):
        """Into whatever has the focus. A new line is Enter, and a tab is Tab."""
        for character in text:
            if character.isascii():
                QTest.keyClick(self._focus(), _NAMED_KEYS.get(character, character))
            else:
                click, unknown = QTest.KeyAction.Click, Qt.Key.Key_unknown
                QTest.sendKeyEvent(click, self._focus(), unknown, character, NO_KEYS)
        QApplication.processEvents()

    def press(self, *shortcuts):
        """Such as "Ctrl+S", "F5" or "Down"."""
        for shortcut in shortcuts:
            keys = QKeySequence(shortcut)[0]
            QTest.keyClick(self._focus(), keys.key(), keys.keyboardModifiers())
            QApplication.processEvents()

    def choose(self, *titles):
        """Click through the menus: choose("File", "Examples", "Profile")."""
        menu = self.window.menuBar()
        for title in titles:
            action = next(a for a in menu.actions() if a.text().replace("&", "").startswith(title))
            assert action.isEnabled(), f"{title} is greyed out."
            inner = action.menu()
            QTest.mouseClick(menu, LEFT, NO_KEYS, menu.actionGeometry(action).center())
            if inner is not None:
                wait_until(inner.isVisible, 10)
            menu = inner
        self._return_to_window()

    def click(self, widget, point=None, keys=NO_KEYS):
        QTest.mouseClick(*self._aim(widget, point, keys))
        QApplication.processEvents()

    def double_click(self, widget, point=None):
        QTest.mouseDClick(*self._aim(widget, point, NO_KEYS))
        QApplication.processEvents()

    def click_cell(self, table, row, column, keys=NO_KEYS):
        index = table.model().index(row, column)
        table.scrollTo(index)
        self.click(table, table.visualRect(index).center(), keys)

    def hover(self, widget, point, keys=NO_KEYS):
        QTest.mouseEvent(QTest.MouseAction.MouseMove, *self._aim(widget, point, keys, moving=True))
        QApplication.processEvents()

    @contextmanager
    def holding(self, widget, start, keys=NO_KEYS):
        """Keep the button down. Yields a function that moves the mouse to a point of `widget`."""
        at = [start]

        def move(point):
            at[0] = point
            self.hover(widget, point, keys)

        QTest.mousePress(*self._aim(widget, start, keys))
        try:
            yield move
        finally:
            QTest.mouseRelease(*self._aim(widget, at[0], keys))
            QApplication.processEvents()

    def drag(self, widget, start, end, keys=NO_KEYS, steps=10):
        """Points are in pixels; a plot's `mapping.point(x, y)` gives them."""
        start, end = QPointF(start), QPointF(end)
        with self.holding(widget, start, keys) as move:
            for step in range(1, steps + 1):
                move(start + (end - start) * step / steps)

    def wait(self):
        """Until every fit has ended, and the findings are up to date."""
        wait_until(lambda: not self.window.jobs.running and not self.window.analysis.outdated)

    @contextmanager
    def answering(self, *answers):
        """Answer each dialog that opens meanwhile; yields the texts of the message boxes.

        An answer is the start of a button's text, a path for a file dialog, or a function of the
        dialog.
        """
        pending, texts, failures, seen = list(answers), [], [], []

        def look():
            dialog = QApplication.activeModalWidget()
            if dialog is None or dialog in seen or dialog.inherits("QProgressDialog"):
                return
            seen.append(dialog)
            QTimer.singleShot(0, lambda: respond(dialog))

        def respond(dialog):
            try:
                activate(dialog)
                if isinstance(dialog, QMessageBox):
                    texts.append(dialog.text())
                assert pending, f"An unexpected dialog: {dialog.windowTitle()} {texts[-1:]}"
                self._answer(dialog, pending.pop(0))
            except BaseException as failure:
                failures.append(failure)
                dialog.reject()

        timer = QTimer(interval=10, timeout=look)
        timer.start()
        try:
            yield texts
            wait_until(lambda: failures or not pending, 20)
        finally:
            timer.stop()
        if failures:
            raise failures[0]
        self._return_to_window()

    def save_as(self, path):
        with self.answering(path):
            self.press("Ctrl+Shift+S")

    def open(self, path, *answers):
        with self.answering(path, *answers) as texts:
            self.press("Ctrl+O")
        return texts

    def _answer(self, dialog, answer):
        if callable(answer):
            answer(dialog)
        elif isinstance(dialog, QFileDialog):
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.setText(str(answer))
            QTest.keyClick(field, Qt.Key.Key_Return)
        else:
            buttons = {button.text().replace("&", ""): button for button in dialog.buttons()}
            self.click(next(b for text, b in buttons.items() if text.startswith(answer)))

    def _return_to_window(self):
        """With no window manager, nothing else hands the keyboard back after a dialog."""
        if QApplication.activeModalWidget() is None and self.window.isVisible():
            activate(self.window)

    def _focus(self):
        return QApplication.focusWidget() or self.window

    def _aim(self, widget, point, keys, moving=False):
        """Events go to the native window, so that Qt routes them as it does a real mouse's."""
        target = widget.viewport() if hasattr(widget, "viewport") else widget
        point = target.rect().center() if point is None else QPointF(point).toPoint()
        top = target.window()
        button = Qt.MouseButton.NoButton if moving else LEFT
        return top.windowHandle(), button, keys, target.mapTo(top, point)
