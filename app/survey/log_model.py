"""The current sounding's borehole log as a table, with a blank row at its end to type into."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from stratohm.app.document import Document
from stratohm.app.icons import icon
from stratohm.app.theme import current_theme
from stratohm.app.widgets.tables import (
    ALIGNMENT,
    DISPLAY,
    EDIT,
    EDITABLE,
    FIXED,
    RIGHT,
    TOOLTIP,
    Index,
    RefreshedModel,
)
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.sounding import Borehole
from stratohm.core.interpretation.any_model import refit_any
from stratohm.core.interpretation.survey import borehole_edits as edits
from stratohm.core.interpretation.survey.borehole_ties import (
    lock_to_depth,
    locked_boundary,
    with_log_labels,
)

TOP, BASE, LITHOLOGY, LOCK = range(4)


class LogModel(RefreshedModel):
    refused = Signal(str)

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__((), parent)
        self.headings = [
            (self.tr("From ({:length})"), self.tr("Depth to the top of the interval")),
            (self.tr("To ({:length})"), self.tr("Depth to its base")),
            (self.tr("Lithology"), ""),
            (
                self.tr("Lock"),
                self.tr("Lock the nearest boundary at this base, and refit the rest"),
            ),
        ]
        self._document = document
        self.log: edits.Log = ()
        self.show_rows(1)

    def refresh(self) -> None:
        sounding = self._document.current
        self.log = sounding.borehole.intervals if sounding and sounding.borehole else ()
        self.show_rows(len(self.log) + 1)

    def edit_log(self, text: str, change: Callable[[edits.Log], edits.Log]) -> None:
        sounding = self._document.current
        if sounding is None:
            return
        try:
            log = change(self.log)
        except InputError as error:
            self.refused.emit(str(error))
            return
        name = sounding.borehole.name if sounding.borehole else self.tr("Borehole")
        self._document.edit_sounding(
            text, replace(sounding, borehole=Borehole(name, log) if log else None)
        )

    def toggle_lock(self, depth: float) -> None:
        """Lock the nearest boundary at this depth and refit the rest, or release it."""
        sounding, model = self._document.current, self._document.model
        if sounding is None or sounding.borehole is None or model is None:
            self.refused.emit(self.tr("Interpret the sounding first: it has no boundary to lock."))
            return
        if (boundary := locked_boundary(model, depth)) is not None:
            freed = with_lock(model, boundary, Quantity.DEPTH, False)
            self._document.edit_model(self.tr("unlock boundary"), freed)
            return
        try:
            model = lock_to_depth(model, depth)
            if sounding.readings.used.any():
                model = refit_any(sounding, model)
        except InputError as error:
            self.refused.emit(str(error))
            return
        self._document.edit_model(
            self.tr("lock to borehole"), with_log_labels(model, sounding.borehole)
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        is_blank = index.row() == len(self.log) and index.column() != BASE
        return FIXED if is_blank or index.column() == LOCK else EDITABLE

    def data(self, index: Index, role: int = DISPLAY) -> Any:
        row, column = index.row(), index.column()
        if role == ALIGNMENT:
            return RIGHT if column in (TOP, BASE) else None
        if row >= len(self.log):
            starts = role == DISPLAY and column == TOP
            return LENGTH.number(self.log[-1].base if self.log else 0, 10) if starts else None
        interval, model = self.log[row], self._document.model
        if column == LOCK:
            if role == Qt.ItemDataRole.DecorationRole:
                theme = current_theme()
                if model is not None and locked_boundary(model, interval.base) is not None:
                    return icon("lock", theme.computed)
                return icon("lock-open-variant-outline", theme.muted)
            hint = self.tr("Lock the nearest boundary at {depth:length.6}, and refit the rest")
            return worded(hint, depth=interval.base) if role == TOOLTIP else None
        text = (
            LENGTH.number(interval.top, 10),
            LENGTH.number(interval.base, 10),
            interval.lithology,
        )[column]
        if role == TOOLTIP:
            return plain_tooltip(text)
        return text if role in (DISPLAY, EDIT) else None

    def setData(self, index: Index, value: Any, role: int = EDIT) -> bool:
        row, column, text = index.row(), index.column(), str(value)

        def change(log: edits.Log) -> edits.Log:
            if column == LITHOLOGY:
                return edits.with_lithology(log, row, text)
            return (edits.with_top, edits.with_base)[column](log, row, edits.parse_depth(text))

        self.edit_log(self.tr("edit borehole log"), change)
        return True
