"""The current sounding's borehole log: typed or imported, beside the model, and tied to it."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from stratohm.app.document import Document
from stratohm.app.plots.canvas import Canvas
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.survey.borehole_plot import LOG, MODEL, BoreholePlot
from stratohm.app.survey.buttons import text_button
from stratohm.app.survey.entry_table import EntryTable
from stratohm.app.survey.log_model import BASE, LITHOLOGY, LOCK, TOP, LogModel
from stratohm.app.widgets.dialogs import ask_open_paths
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.tables import Index, pasted_block, selected_rows
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import worded
from stratohm.core.interpretation.survey import borehole_edits as edits
from stratohm.core.interpretation.survey.borehole_ties import locked_boundary

_REACH = 6  # pixels


class BoreholeView(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.model = LogModel(document, self)
        self.name = QLineEdit(placeholderText=self.tr("Borehole name"))
        self.importer = text_button(
            self.tr("Import…"), self.tr("Read a log from a text file or a workbook")
        )
        self.table = _LogTable(self.model)
        self.view = _LogView(BoreholePlot())
        self.note = Note(tone="error")
        self._lay_out()
        for text, slot in (
            (self.tr("Split Interval"), self._split),
            (self.tr("Delete Intervals"), self._delete),
            (self.tr("Paste Log"), self._paste),
        ):
            self.table.addAction(text).triggered.connect(slot)

        self.name.editingFinished.connect(self._rename)
        self.importer.clicked.connect(self._import)
        self.table.pasted.connect(self._paste)
        self.table.cleared.connect(self._delete)
        self.view.depth_clicked.connect(self.model.toggle_lock)
        self.model.refused.connect(self.note.say)
        ShownOnly(self, self._refresh, document.sounding_changed)

    def _lay_out(self) -> None:
        bar = QHBoxLayout()
        bar.addWidget(self.name)
        bar.addWidget(self.importer)
        parts = QSplitter(Qt.Orientation.Vertical)
        parts.addWidget(self.table)
        parts.addWidget(self.view)
        parts.setSizes([4700, 5300])
        self.view.setMinimumHeight(90)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        layout.setSpacing(3)
        layout.addLayout(bar)
        layout.addWidget(parts, 1)
        layout.addWidget(self.note)

    def _refresh(self) -> None:
        sounding = self._document.current
        borehole = sounding.borehole if sounding else None
        self.setEnabled(sounding is not None)
        self.name.setEnabled(borehole is not None)
        self.name.setText(borehole.name if borehole else "")
        self.note.say("")
        self.model.refresh()
        self.view.set_plot(BoreholePlot(borehole, self._document.model))

    def _rename(self) -> None:
        sounding = self._document.current
        if sounding and sounding.borehole:
            named = replace(sounding.borehole, name=self.name.text().strip())
            self._document.edit_sounding(
                self.tr("rename borehole"), replace(sounding, borehole=named)
            )

    def _import(self) -> None:
        from stratohm.core.files.reading.borehole import read_borehole

        filters = [self.tr("Logs (*.csv *.txt *.tsv *.xlsx *.xls *.ods)"), self.tr("All files (*)")]
        paths = ask_open_paths(self, self.tr("Import borehole log"), filters)
        sounding = self._document.current
        if len(paths) > 1:
            self.note.say(self.tr("Choose one file: a station has one log."))
        elif paths and sounding:
            try:
                logged = replace(sounding, borehole=read_borehole(paths[0]))
            except InputError as error:
                self.note.say(str(error))
            else:
                self._document.edit_sounding(self.tr("import borehole log"), logged)
                self._document.announced.emit(
                    worded(self.tr("The log is imported. Its depths are shown in {:length}."))
                )

    def _paste(self) -> None:
        self.model.edit_log(
            self.tr("paste borehole log"), lambda _: edits.log_from_cells(pasted_block())
        )

    def _split(self) -> None:
        row = self.table.currentIndex().row()
        if 0 <= row < len(self.model.log):
            self.model.edit_log(self.tr("split interval"), lambda log: edits.with_split(log, row))

    def _delete(self) -> None:
        rows = selected_rows(self.table)
        self.model.edit_log(self.tr("delete intervals"), lambda log: edits.without(log, rows))


class _LogTable(EntryTable):
    def __init__(self, model: LogModel) -> None:
        super().__init__()
        self.setModel(model)
        self.verticalHeader().hide()
        self.setMinimumHeight(60)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        header = self.horizontalHeader()
        header.setSectionResizeMode(LITHOLOGY, QHeaderView.ResizeMode.Stretch)
        for column in (TOP, BASE, LOCK):
            header.setSectionResizeMode(column, QHeaderView.ResizeMode.ResizeToContents)
        self.setCurrentIndex(model.index(0, BASE))
        self._log_model = model
        self.clicked.connect(self._toggle_lock)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space and self.currentIndex().column() == LOCK:
            self._toggle_lock(self.currentIndex())
        else:
            super().keyPressEvent(event)

    def _toggle_lock(self, index: Index) -> None:
        log = self._log_model.log
        if index.column() == LOCK and index.row() < len(log):
            self._log_model.toggle_lock(log[index.row()].base)

    def cell_after(self, index: Index) -> Index:
        """Depth, lithology, then the next depth: the order in which a log is read out."""
        row, column = index.row(), index.column()
        if row == self.model().rowCount() - 1:
            return self.model().index(row, BASE)
        return self.model().index(*((row, column + 1) if column < LITHOLOGY else (row + 1, BASE)))


class _LogView(PlotView[BoreholePlot]):
    depth_clicked = Signal(float)

    def handle_at(self, point: QPointF) -> Handle | None:
        apart = np.abs(self.mapping.pixel_y(self.plot.depths) - point.y())
        if self.plot.model is None or not (apart <= _REACH).any():
            return None
        return Handle(
            self.plot.depths[int(apart.argmin())], Qt.CursorShape.PointingHandCursor, None
        )

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        if handle := self.handle_at(point):
            self.depth_clicked.emit(handle.identity)

    def draw_overlay(self, canvas: Canvas) -> None:
        depth, model = self.hovered.identity if self.hovered else None, self.plot.model
        if isinstance(depth, float) and model is not None:
            canvas.line([LOG[0], MODEL[1]], [depth, depth], canvas.theme.highlight, 3)
            free = locked_boundary(model, depth) is None
            text = (
                self.tr("Click to lock a boundary at {depth:length.6}")
                if free
                else self.tr("Click to unlock")
            )
            below = canvas.mapping.point(0.5, depth) + QPointF(0, 4)
            canvas.text(below, worded(text, depth=depth), anchor=(0.5, 0), backed=True)
