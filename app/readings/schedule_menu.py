"""The spacing schedules that a sounding can start from: ours, and the user's own."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QStandardPaths, Signal
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QDialogButtonBox, QMenu, QPlainTextEdit, QWidget

from stratohm.app.document import Document
from stratohm.app.widgets.dialogs import show_refusal
from stratohm.app.widgets.fields import FormDialog
from stratohm.app.widgets.text import plain_menu_text
from stratohm.core.data.errors import InputError
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_atomically
from stratohm.core.files.schedules import parse_schedules, schedule_text
from stratohm.resources import resource_path


class ScheduleMenu(QMenu):
    """Read anew each time that it opens, so that the file may be edited with any program."""

    chosen = Signal(Readings)

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTitle(self.tr("New from &Schedule"))
        self._document, self._window = document, parent
        self.aboutToShow.connect(self.fill)

    def fill(self) -> None:
        self.clear()
        for read in (_standard_text, _own_text):
            try:
                for name, readings in parse_schedules(read()).items():
                    self.addAction(plain_menu_text(name), partial(self._choose, readings))
            except InputError as error:
                text = self.tr("My schedules: {}").format(error)
                self.addAction(plain_menu_text(text)).setEnabled(False)
            self.addSeparator()
        self.addAction(self.tr("&Edit My Schedules…"), self._edit)

    def _choose(self, readings: Readings) -> None:
        self.chosen.emit(readings)

    def _edit(self) -> None:
        try:
            dialog = ScheduleDialog(self._document.current, self._window)
        except InputError as error:
            show_refusal(self._window, str(error))
            return
        dialog.exec()
        dialog.deleteLater()


class ScheduleDialog(FormDialog):
    def __init__(self, sounding: Sounding | None, parent: QWidget) -> None:
        text = _own_text() or _standard_text().partition("\n\n")[0] + "\n"
        where = parent.tr("Kept in {}").format(_own_path())
        super().__init__(parent.tr("My Schedules"), parent, where)
        self.editor = QPlainTextEdit(text)
        self.editor.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.editor.setPlaceholderText("[Name]\n0.5: 1.5 2 3 4")
        self.editor.setMinimumSize(720, 320)
        self.form.addRow(self.editor)
        if sounding and sounding.readings.placed.any():
            self._current = "\n" + schedule_text(sounding.name, sounding.readings)
            role = QDialogButtonBox.ButtonRole.ActionRole
            add = self.buttons.addButton(self.tr("&Add This Sounding's Spacings"), role)
            add.clicked.connect(self._add_current)

    def check(self) -> None:
        text = self.editor.toPlainText()
        parse_schedules(text)
        try:
            _own_path().parent.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise InputError(f"{_own_path().parent}: {error.strerror}.") from None
        write_atomically(_own_path(), text.encode())

    def _add_current(self) -> None:
        self.editor.appendPlainText(self._current)


def _own_path() -> Path:
    folder = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppConfigLocation)
    return Path(folder, "schedules.txt")


def _standard_text() -> str:
    return resource_path("schedules.txt").read_text(encoding="utf-8")


def _own_text() -> str:
    try:
        return _own_path().read_text(encoding="utf-8-sig", errors="replace")
    except (FileNotFoundError, NotADirectoryError):
        return ""
    except OSError as error:
        text = QCoreApplication.translate("Schedules", "{file} could not be read: {cause}.")
        raise InputError(text.format(file=_own_path(), cause=error.strerror)) from None
