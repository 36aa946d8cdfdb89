"""The field sheet as a table, with a blank row at its end for the next reading."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.readings.entry_path import is_blank
from stratohm.app.theme import current_theme, translucent
from stratohm.app.widgets import tables
from stratohm.app.widgets.tables import Index, RefreshedModel
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.columns import COMMON
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import GEOMETRIC_FACTOR, RESISTIVITY
from stratohm.core.data.messages import Message
from stratohm.core.data.numbers import format_number, with_mark
from stratohm.core.data.reading_checks import row_label, row_problems, row_warnings
from stratohm.core.data.reading_edits import carried_down, corrected_down, toggled, with_texts
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.slips import Slip, likely_slips
from stratohm.core.data.sounding import Sounding

_TYPED = (*(each for each in Column if each not in COMMON), *COMMON)
FACTOR = _TYPED.index(Column.RHOA)
COLUMNS = (*_TYPED[:FACTOR], None, *_TYPED[FACTOR:], None)
"""What is typed into each column of the table. It hides those that a sounding does not have."""
IN_USE = len(COLUMNS) - 1

_MEASURED_ROWS = 100
_FLAGS = [tables.EDITABLE] * len(COLUMNS)
_FLAGS[FACTOR], _FLAGS[IN_USE] = tables.FIXED, tables.FIXED | Qt.ItemFlag.ItemIsUserCheckable


class SheetModel(RefreshedModel):
    refreshed = Signal()

    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__([("", "")] * len(COLUMNS), document)
        self._document, self._analysis = document, analysis
        self.readings = Readings.from_columns()
        self.problems: dict[int, Message] = {}
        self.doubts: dict[int, Message | str] = {}
        self.slips: dict[int, Slip] = {}
        """By the row where each begins."""
        self.typing_row = -1
        """A reading that is only half typed is not yet marked as bad."""
        self._suspects: tuple[int, ...] = ()
        self._show()
        document.sounding_changed.connect(self._refresh)
        document.units_changed.connect(self._show)
        analysis.changed.connect(self._refresh)

    def edit(self, text: str, change: Callable[[Readings], Readings]) -> None:
        """One undo step. In an empty project it makes the first sounding."""
        try:
            readings = change(self.readings)
        except InputError as error:
            self._document.announced.emit(str(error))
            return
        if sounding := self._document.current:
            self._document.edit_sounding(text, replace(sounding, readings=readings))
        elif len(readings):
            self._document.add_soundings(text, [Sounding("VES 1", readings)])

    def remark(self, row: int) -> tuple[str, str]:
        """What is wrong or doubtful about a row, and the tone to say it in; empty if nothing."""
        if (cause := self.problems.get(row)) is not None:
            if row == self.typing_row and cause.code == "row.missing":
                return "", "muted"
            text = self.tr("{}: {}, so it is left out of the fit.")
            return text.format(row_label(self.readings, row), cause), "error"
        if (doubt := self.doubts.get(row)) is not None:
            return f"{row_label(self.readings, row)}: {doubt}.", "warning"
        return "", "muted"

    def longest_text(self, place: int) -> str:
        """Among the first rows of a column."""
        rows = range(min(len(self.readings), _MEASURED_ROWS))
        texts = (self._text(row, place, exact=False) for row in rows)
        return max(texts, key=lambda text: (len(text), "." not in text), default="")

    def flags(self, index: Index) -> Qt.ItemFlag:
        return _FLAGS[index.column()]

    def data(self, index: Index, role: int = tables.DISPLAY) -> object:
        row, place = index.row(), index.column()
        if role == tables.ALIGNMENT:
            return tables.RIGHT
        if row >= len(self.readings):
            return "" if role == tables.EDIT else None
        if role in (tables.DISPLAY, tables.EDIT):
            return self._text(row, place, exact=role == tables.EDIT)
        if role == tables.CHECK and place == IN_USE:
            return Qt.CheckState.Checked if self.readings.enabled[row] else Qt.CheckState.Unchecked
        if role == tables.FOREGROUND and not (
            self.readings.enabled[row] and self._typed(row, place)
        ):
            return QColor(current_theme().muted)
        if role == tables.BACKGROUND and (remark := self.remark(row))[0]:
            return translucent(getattr(current_theme(), remark[1]), 0.2)
        if role == tables.TOOLTIP:
            return plain_tooltip(self.remark(row)[0] or self._text(row, place, exact=True))
        return None

    def setData(self, index: Index, value: object, role: int = tables.EDIT) -> bool:
        row, column = index.row(), COLUMNS[index.column()]
        if role == tables.CHECK:
            self.edit(self.tr("switch a reading on or off"), lambda old: toggled(old, [row]))
        elif column is not None:
            self.edit(self.tr("typing"), lambda old: _typed_in(old, row, column, str(value)))
        return True

    def _typed(self, row: int, place: int) -> bool:
        column = COLUMNS[place]
        return column is not None and not is_blank(self.readings, row, column)

    def _text(self, row: int, place: int, exact: bool) -> str:
        readings, column = self.readings, COLUMNS[place]
        if column is not None and self._typed(row, place):
            value = column.measure.shown(float(readings.cells[row, column]))
            text = with_mark(repr(value).removesuffix(".0")) if exact else format_number(value, 5)
            return readings.unreadable.get((row, column), text)
        if column is Column.RESISTANCE:
            resistance = float(readings.resistance[row])
            return format_number(resistance, 12) if exact else format_number(round(resistance, 4))
        if place == FACTOR or column is Column.RHOA:
            derived = readings.geometric_factor if place == FACTOR else readings.rhoa
            measure = GEOMETRIC_FACTOR if place == FACTOR else RESISTIVITY
            return measure.number(derived[row], 12 if exact else 4)
        return ""

    def _refresh(self) -> None:
        sounding, suspects = self._document.current, self._analysis.findings.suspects
        readings = sounding.readings if sounding else Readings.from_columns()
        if readings is not self.readings or suspects != self._suspects:
            self.readings, self._suspects = readings, suspects
            self._show()

    def _show(self) -> None:
        readings = self.readings
        suspect = self.tr(
            "it lies far off the curve of the others, so check it against the field sheet"
        )
        self.problems = row_problems(readings)
        self.doubts = {row: suspect for row in self._suspects if row < len(readings)}
        self.slips = {slip.rows[0]: slip for slip in likely_slips(readings)}
        self.doubts |= row_warnings(readings)
        self.headings = [
            self._heading(column) if column is not None else ("", "") for column in COLUMNS
        ]
        self.headings[FACTOR] = (
            f"K\n{GEOMETRIC_FACTOR.symbol}",
            self.tr("The geometric factor, from the spacings"),
        )
        self.headings[IN_USE] = (
            self.tr("In\nuse"),
            self.tr("Whether the reading enters the fit (Space)"),
        )
        self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(COLUMNS) - 1)
        self.show_rows(len(readings) + 1)
        self.refreshed.emit()

    def _heading(self, column: Column) -> tuple[str, str]:
        name, unit = self.readings.heading(column)
        narrow = {
            Column.AZIMUTH: self.tr("Azim."),
            Column.CHARGEABILITY: self.tr("IP"),
            Column.PROBE_DEPTH: self.tr("Probe"),
        }
        return f"{narrow.get(column, name)}\n{unit}", str(column.hint)


def _typed_in(readings: Readings, row: int, column: Column, text: str) -> Readings:
    edited = with_texts(readings, {(row, column): text})
    # The first of these to be typed starts a row.
    leading = [each for each in readings.array.record.required if not each.record.carried]
    was_blank = row >= len(readings) or all(is_blank(readings, row, each) for each in leading)
    starts_row = column in leading and was_blank and bool(text.strip())
    return (
        carried_down(edited, row) if starts_row else corrected_down(readings, edited, row, column)
    )
