"""Adding, copying and deleting soundings."""

from dataclasses import replace
from itertools import count

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from stratohm.app.document import Document
from stratohm.app.readings.schedule_menu import ScheduleMenu
from stratohm.app.widgets.actions import make_action
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding


class SoundingActions(QObject):
    started = Signal()
    """A sounding has been added that waits for its readings."""

    def __init__(self, document: Document, parent: QWidget) -> None:
        super().__init__(parent)
        self._document = document
        self.new = make_action(
            self,
            self.tr("&New Sounding"),
            self.tr("Start a sounding with a blank table"),
            self._start_blank,
            "Ctrl+T",
            "table-plus",
        )
        self.schedules = ScheduleMenu(document, parent)
        self.schedules.chosen.connect(self._start)
        self.duplicate = make_action(
            self, self.tr("D&uplicate"), self.tr("Copy the selected soundings"), self._duplicate
        )
        self.delete = make_action(
            self,
            self.tr("&Delete Sounding"),
            self.tr("Delete the selected soundings"),
            self._delete,
        )
        document.project_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for action in (self.duplicate, self.delete):
            action.setEnabled(bool(self._document.project.soundings))

    def _start_blank(self) -> None:
        current = self._document.current
        self._start(
            Readings.from_columns(current.readings.array) if current else Readings.from_columns()
        )

    def _start(self, readings: Readings) -> None:
        taken = {sounding.name for sounding in self._document.project.soundings}
        names = (f"VES {number}" for number in count(1))
        name = next(name for name in names if name not in taken)
        self._document.add_soundings(self.tr("new sounding"), [Sounding(name, readings)])
        self.started.emit()

    def _duplicate(self) -> None:
        chosen = self._document.selected_soundings
        copies = [replace(each, name=self.tr("{} copy").format(each.name)) for each in chosen]
        self._document.add_soundings(self.tr("duplicate"), copies)

    def _delete(self) -> None:
        chosen = self._document.selected_soundings
        remaining = self._document.project.removing([sounding.key for sounding in chosen])
        self._document.edit(self.tr("delete soundings"), remaining)
        names = ", ".join(sounding.name for sounding in chosen[:5]) + ("…" if chosen[5:] else "")
        self._document.announced.emit(self.tr("Deleted {}. Undo brings it back.").format(names))
