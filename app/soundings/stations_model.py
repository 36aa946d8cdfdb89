"""The stations as a table model, which does its own searching and sorting to stay quick."""

import math
import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt, Signal
from PySide6.QtGui import QIcon

from stratohm.app.document import Document
from stratohm.app.icons import icon
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.theme import current_theme
from stratohm.app.widgets.tables import (
    ALIGNMENT,
    DISPLAY,
    EDIT,
    EDITABLE,
    FIXED,
    RIGHT,
    ROOT,
    TOOLTIP,
    Index,
)
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import with_units
from stratohm.core.data.numbers import with_mark
from stratohm.core.data.progress import ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.survey.station_edits import (
    FIELDS,
    NUMBERS,
    field_text,
    field_value,
    with_field,
)

MISFIT = len(FIELDS)


class StationsModel(QAbstractTableModel):
    """Rows stay where they are while they are edited; they move only when sorted again."""

    refused = Signal(str)

    def __init__(
        self, document: Document, misfits: StationCache[float], parent: QObject | None = None
    ) -> None:
        super().__init__(parent)
        self._document, self._misfits = document, misfits
        self._project = document.project
        self.keys: list[int] = []
        """Of the soundings listed, by row."""
        self._words: list[str] = []
        self._sorting = (-1, Qt.SortOrder.AscendingOrder)
        self._awaits_misfits = False
        self._titles = (
            *(
                self.tr("Name"),
                self.tr("Easting"),
                self.tr("Northing"),
                self.tr("Elev. ({:length})"),
                self.tr("Dist. ({:length})"),
            ),
            *(self.tr("Date"), self.tr("Notes"), self.tr("RMS %")),
        )
        self._list()

    def refresh(self) -> None:
        before, self._project = self._project, self._document.project
        if self._project.index_of != before.index_of or (
            self._awaits_misfits and self._has_misfits()
        ):
            self._list()
        elif self.keys and self._project is not before:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.keys) - 1, MISFIT))

    def search(self, text: str) -> None:
        """List the stations whose name, date and notes hold every word."""
        self._words = text.casefold().split()
        self._list()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        self._list()

    def sounding(self, row: int) -> Sounding:
        return self._project.sounding(self.keys[row])

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.keys)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else MISFIT + 1

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        return with_units(self._titles[section]) if across and role == DISPLAY else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        return FIXED if index.column() == MISFIT else EDITABLE

    def data(self, index: Index, role: int = DISPLAY) -> Any:
        column = index.column()
        is_number = column == MISFIT or FIELDS[column] in NUMBERS
        if role == ALIGNMENT:
            return RIGHT if is_number else None
        if role == _DECORATION and column == 0 and self.sounding(index.row()).final:
            return _final_mark(current_theme().good)
        if role not in _TEXT_ROLES:
            return None
        sounding = self.sounding(index.row())
        if column == MISFIT:
            misfit = self._misfits.now(sounding, ignore_progress)
            text = "" if math.isnan(misfit) else with_mark(f"{misfit:.1f}")
        else:
            text = field_text(sounding, FIELDS[column])
        return plain_tooltip(text) if role == TOOLTIP else text

    def setData(self, index: Index, value: Any, role: int = EDIT) -> bool:
        if (
            index.column() == MISFIT
            or self.keys[index.row()] not in self._document.project.index_of
        ):
            return False
        sounding = self._document.project.sounding(self.keys[index.row()])
        try:
            changed = with_field(sounding, FIELDS[index.column()], str(value))
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self._document.edit_sounding(self.tr("edit station"), changed)
        return True

    def _has_misfits(self) -> bool:
        return len(self._misfits.known(self._project.soundings)) == len(self._project.soundings)

    def _list(self) -> None:
        soundings: Iterable[Sounding] = self._project.soundings
        for word in self._words:
            soundings = [each for each in soundings if word in _searched_text(each)]
        self.beginResetModel()
        self.keys = [each.key for each in self._sorted(list(soundings))]
        self.endResetModel()

    def _sorted(self, soundings: list[Sounding]) -> list[Sounding]:
        """Blanks come last either way."""
        column, order = self._sorting
        self._awaits_misfits = column == MISFIT and not self._has_misfits()
        if column < 0:
            return soundings
        values: dict[int, Any]
        if column == MISFIT:
            values = {k: v for k, v in self._misfits.known(soundings).items() if not math.isnan(v)}
        else:
            found = ((each.key, field_value(each, FIELDS[column])) for each in soundings)
            values = {key: _natural(value) for key, value in found if value not in (None, "")}
        filled = [each for each in soundings if each.key in values]
        filled.sort(
            key=lambda each: values[each.key], reverse=order == Qt.SortOrder.DescendingOrder
        )
        return filled + [each for each in soundings if each.key not in values]


_TEXT_ROLES = (DISPLAY, EDIT, TOOLTIP)
_DECORATION = int(Qt.ItemDataRole.DecorationRole)


@cache
def _final_mark(colour: str) -> QIcon:
    return icon("check-decagram", colour)


def _searched_text(sounding: Sounding) -> str:
    return f"{sounding.name} {sounding.station.date} {sounding.station.notes}".casefold()


def _natural(value: str | float | None) -> Any:
    """So that VES 2 comes before VES 10."""
    if not isinstance(value, str):
        return value
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), value.casefold())
