"""Seeded random use of the whole window, by key and mouse."""

import random
import sys
from collections import Counter
from contextlib import contextmanager
from dataclasses import replace

from PySide6.QtCore import QEvent, QPointF, Qt, QTimer
from PySide6.QtWidgets import QApplication, QFileDialog, QMenu, QMessageBox, QTabBar, QTableView

from stratohm.app.plots.view import PlotView
from stratohm.core.examples.azimuthal import fractured_bedrock
from stratohm.core.examples.profile import profile_example
from support.driver import NO_KEYS, User, activate

_TEXTS = (
    *("1", "2,5", "7.5", "12", "30", "45", "80", "150", "400", "0.05", "1e4"),
    *("0", "-3", "1e30", "1e-30", "x", "<b>x</b>", "测点3", ""),
)
_KEYS = (
    *("F5", "F6", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+PgDown", "Ctrl+PgUp", "Ctrl+1", "Ctrl+1"),
    *("Del", "Ins", "Space", "Esc", "Up", "Down", "Ctrl+L", "Ctrl+C", "Ctrl+V", "Ctrl+-"),
    "Ctrl+G",
    *("F8", "F9", "Ctrl+R", "Ctrl+3", "F4", "F7", "F7", "Ctrl+D", "Left", "Right"),
)
# These leave the window, or take many seconds each.
_SKIPPED = ("&File", "&Help", "&Panels", "&Appearance", "Interpret &All")


def starting_project():
    line = profile_example()
    project = line.removing([sounding.key for sounding in line.soundings[:4] + line.soundings[9:]])
    return project.adding(replace(each, model=None) for each in fractured_bedrock().soundings)


class RandomUser(User):
    def __init__(self, window, seed):
        super().__init__(window)
        self.random, self.done, self.faults = random.Random(seed), Counter(), []
        self._project = starting_project()
        window.document.load(self._project)

    def act(self, count):
        deeds = {
            self.type_in_a_cell: 6,
            self.press_a_key: 6,
            self.drag_in_a_plot: 5,
            self.click_in_a_plot: 2,
            self.shape_on_the_plot: 3,
            self.use_a_menu: 4,
            self.use_a_plots_menu: 1.5,
            self.choose_a_tab: 2,
            self.switch_sounding_during_a_fit: 1,
            self.let_work_finish: 1,
            self.close_or_start_again: 0.3,
        }
        with self._watched():
            for deed in self.random.choices(list(deeds), list(deeds.values()), k=count):
                deed()
                self.done[deed.__name__] += 1
                QApplication.processEvents()
                QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
                if QApplication.activeWindow() is not self.window:
                    activate(self.window)
            self.wait()

    def type_in_a_cell(self):
        if (table := self._any(QTableView)) is None:
            return
        rows, columns = table.model().rowCount(), table.model().columnCount()
        row, column = self.random.randrange(rows or 1), self.random.randrange(columns)
        if rows and not table.isColumnHidden(column):
            self.click_cell(table, row, column)
            self.type(self.random.choice(_TEXTS) + self.random.choice(["\n", "\n", "\n", ""]))

    def press_a_key(self):
        self.press(self.random.choice(_KEYS))

    def drag_in_a_plot(self):
        if view := self._any(PlotView):
            points = [self._point_in(view) for _ in range(60)]
            grips = (p for p in points if (handle := view.handle_at(p)) and handle.begin)
            keys = self.random.choice([NO_KEYS, NO_KEYS, Qt.KeyboardModifier.ShiftModifier])
            with self.holding(view, next(grips, points[0]), keys) as move:
                for point in points[1:4]:
                    move(point)
                    self.done["frames of a drag"] += self.window.document.is_dragging
                    if self.random.random() < 0.1:
                        self.press_a_key()

    def click_in_a_plot(self):
        if view := self._any(PlotView):
            self.random.choice([self.click, self.double_click])(view, self._point_in(view))

    def shape_on_the_plot(self):
        if (view := self.window.workspace.curve).isVisible():
            points = [self._point_in(view) for _ in range(30)]
            view.setFocus()
            self.hover(view, next((each for each in points if view.handle_at(each)), points[0]))
            self.press(self.random.choice(["S", "Del", "J", "L"]))
            if view.shaping.editor:
                self.type(self.random.choice(_TEXTS) + self.random.choice(["\n", "\n", ""]))

    def use_a_menu(self):
        self.random.choice(list(_enabled_actions(self.window.menuBar()))).trigger()

    def use_a_plots_menu(self):
        if view := self._any(PlotView):
            menu = QMenu()
            view.extend_menu(menu, self._point_in(view))
            # Asking for a depth comes ahead of the overlays, which the View menu has too.
            if actions := list(_enabled_actions(menu))[:4]:
                self.random.choice(actions).trigger()

    def choose_a_tab(self):
        bar = self._any(QTabBar)
        if bar and bar.count():
            self.click(bar, bar.tabRect(self.random.randrange(bar.count())).center())

    def switch_sounding_during_a_fit(self):
        self.press("F5", self.random.choice(["Ctrl+PgDown", "Ctrl+PgUp"]))

    def let_work_finish(self):
        self.wait()

    def close_or_start_again(self):
        self.press("F5", "Ctrl+N")
        if not self.window.document.project.soundings:
            self.window.document.load(self._project)

    def _any(self, kind):
        shown = [widget for widget in self.window.findChildren(kind) if widget.isVisible()]
        return self.random.choice(shown) if shown else None

    def _point_in(self, view):
        frame = view.mapping.frame
        x, y = self.random.random() * frame.width(), self.random.random() * frame.height()
        return frame.topLeft() + QPointF(x, y)

    @contextmanager
    def _watched(self):
        """Gathers exceptions, and sends every dialog away."""
        timer, hook = QTimer(interval=5, timeout=_dismiss_dialog), sys.excepthook
        sys.excepthook = lambda kind, error, trace: self.faults.append(error)
        timer.start()
        try:
            yield
        finally:
            timer.stop()
            sys.excepthook = hook


def _enabled_actions(menu):
    for action in menu.actions():
        if action.isEnabled() and action.text() and action.text() not in _SKIPPED:
            yield from _enabled_actions(action.menu()) if action.menu() else [action]


def _dismiss_dialog():
    if (popup := QApplication.activePopupWidget()) is not None:
        popup.close()
    dialog = QApplication.activeModalWidget()
    if isinstance(dialog, QMessageBox):
        buttons = dialog.buttons()
        next((each for each in buttons if "Discard" in each.text()), buttons[-1]).click()
    elif dialog is not None and not dialog.inherits("QProgressDialog"):
        if not isinstance(dialog, QFileDialog):
            dialog.accept()
        if dialog.isVisible():
            dialog.reject()
