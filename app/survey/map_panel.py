"""The map, with the choice of what it shows, the coordinate system, and its export."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.plots.canvas import Canvas
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.survey.buttons import text_button
from stratohm.app.survey.map_plot import MapPlot
from stratohm.app.widgets.dialogs import ask_save_path
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note, plain_tooltip
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.numbers import format_number
from stratohm.core.data.project import Project
from stratohm.core.files.map_export import write_map
from stratohm.core.interpretation.survey.coordinates import known_system
from stratohm.core.interpretation.survey.quantities import Kind, MapQuantity

_ADDING = Qt.KeyboardModifier.ControlModifier | Qt.KeyboardModifier.ShiftModifier
_BOUNDARIES_OFFERED = 5


class MapView(PlotView[MapPlot]):
    """A click chooses a station. With Ctrl or Shift it adds one to the picks, or takes it away."""

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__(MapPlot(Project(), MapQuantity()))
        self._document, self._selection = document, selection
        self.setToolTip(self.tr("Click a station to select it; Ctrl+click to pick several."))

    def handle_at(self, point: QPointF) -> Handle | None:
        row = self.mapping.nearest(point, *self.plot.places.T)
        return None if row is None else Handle(row, Qt.CursorShape.PointingHandCursor, None)

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        row = self.mapping.nearest(point, *self.plot.places.T)
        adding = bool(modifiers & _ADDING)
        if row is not None:
            self._selection.choose(self.plot.project.soundings[row].key, adding)
        elif not adding:
            self._selection.pick(())

    def draw_overlay(self, canvas: Canvas) -> None:
        plot, current = self.plot, self._document.current
        row_of = plot.project.index_of
        picked = [row_of[each.key] for each in self._selection.picked if each.key in row_of]
        if len(picked) > 1:
            x, y = plot.places[picked].T
            canvas.markers(x, y, canvas.theme.model, size=18, hollow=True)
        if current and current.key in row_of:
            x, y = plot.places[row_of[current.key]]
            for size in (20, 22):
                canvas.markers(x, y, canvas.theme.highlight, size=size, hollow=True)
        row = self.hovered.identity if self.hovered else None
        if isinstance(row, int) and row < len(plot.places):
            text = f"{plot.project.soundings[row].name}  {format_number(plot.values[row])}"
            above = canvas.mapping.point(*plot.places[row]) - QPointF(0, 12)
            canvas.text(above, text.strip(), anchor=(0.5, 1), backed=True)


class MapPanel(QWidget):
    def __init__(
        self,
        document: Document,
        selection: Selection,
        misfits: StationCache[float],
        jobs: JobRunner,
    ) -> None:
        super().__init__()
        self._document, self._misfits, self._jobs = document, misfits, jobs
        self.view = MapView(document, selection)
        self.kinds = self._kind_box()
        self.depth_field = QLineEdit()
        self.depth_field.setToolTip(self.tr("Depth below ground"))
        self.depth_field.setFixedWidth(self.fontMetrics().horizontalAdvance("000000"))
        self.system = QLineEdit(placeholderText=self.tr("Coordinate system"))
        self.export = text_button(
            self.tr("Export…"), self.tr("Write the stations and their results for a GIS")
        )
        self.note = Note()
        bar = QHBoxLayout()
        for widget in (self.kinds, self.depth_field, self.system, self.export):
            bar.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(bar)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.note)

        self._show_depth()
        document.units_changed.connect(self._show_depth)
        self.kinds.currentIndexChanged.connect(self._redraw)
        self.depth_field.editingFinished.connect(self._redraw)
        self.system.editingFinished.connect(self._name_system)
        self.export.clicked.connect(self._export)
        document.loaded.connect(self.view.show_all)
        ShownOnly(self, self._refresh, document.project_changed)
        ShownOnly(self, self._redraw_misfits, misfits.changed)
        ShownOnly(
            self, self.view.viewport().update, document.current_changed, selection.picks_changed
        )

    def _kind_box(self) -> QComboBox:
        choices = {self.tr("Depth to last layer"): MapQuantity()}
        for number in range(1, _BOUNDARIES_OFFERED + 1):
            choices[self.tr("Depth to boundary {}").format(number)] = MapQuantity(boundary=number)
        choices |= {
            self.tr("Resistivity at depth"): MapQuantity(Kind.RESISTIVITY),
            self.tr("Conductance S"): MapQuantity(Kind.CONDUCTANCE),
            self.tr("Transverse resistance T"): MapQuantity(Kind.TRANSVERSE_RESISTANCE),
            self.tr("Misfit"): MapQuantity(Kind.MISFIT),
        }
        self._quantities = list(choices.values())
        box = QComboBox()
        box.setToolTip(self.tr("What the colours show"))
        box.addItems(list(choices))
        return box

    @property
    def quantity(self) -> MapQuantity:
        return self._quantities[self.kinds.currentIndex()]

    def _refresh(self) -> None:
        name = self._document.project.coordinate_system
        known = known_system(name)
        self.system.setText(name)
        hint = self.tr("The coordinate system of the positions, such as EPSG:32630 or UTM 30N")
        self.system.setToolTip(plain_tooltip(f"{known.name} ({known.code})" if known else hint))
        self._redraw()

    def _redraw_misfits(self) -> None:
        if self.quantity.kind is Kind.MISFIT:
            self._redraw()

    def _redraw(self) -> None:
        project, values = self._document.project, None
        self.note.say("")
        self.depth_field.setVisible(self.quantity.kind is Kind.RESISTIVITY)
        if self.quantity.kind is Kind.RESISTIVITY:
            self._take_depth()
        elif self.quantity.kind is Kind.MISFIT:
            known = self._misfits.known(project.soundings)
            values = np.array([known.get(each.key, math.nan) for each in project.soundings])
        self.view.set_plot(plot := MapPlot(project, self.quantity, values))
        self.export.setEnabled(bool(plot.placed.any()))
        if plot.placed.any() and not plot.placed.all() and not self.note.text():
            missing = len(plot.placed) - plot.placed.sum()
            self.note.say(self.tr("Stations with no position: {}.").format(missing), "muted")

    def _show_depth(self) -> None:
        depth = next(each.depth for each in self._quantities if each.kind is Kind.RESISTIVITY)
        self.depth_field.setText(LENGTH.text(depth, 4))

    def _take_depth(self) -> None:
        depth = LENGTH.parse(self.depth_field.text().strip().removesuffix(LENGTH.symbol))
        if depth is None or depth < 0:
            self.note.say(worded(self.tr("Give the depth below ground, in {:length}.")), "error")
        else:
            self._quantities[self.kinds.currentIndex()] = replace(self.quantity, depth=depth)

    def _name_system(self) -> None:
        project, name = self._document.project, self.system.text().strip()
        if name == project.coordinate_system:
            return
        self._document.edit(
            self.tr("name coordinate system"), replace(project, coordinate_system=name)
        )
        if known := known_system(name):
            self.note.say(f"{known.name} ({known.code})", "muted")
        elif name:
            unknown = self.tr("Not a registered system: a GIS needs a code such as EPSG:32630.")
            self.note.say(unknown, "warning")

    def _export(self) -> None:
        self._name_system()
        project = self._document.project
        kinds = {".geojson": "GeoJSON", ".csv": "CSV"}
        if path := ask_save_path(self, self.tr("Export map"), self.tr("stations"), kinds):
            quantity = self.quantity
            self._jobs.start(
                self.tr("Exporting the map"),
                lambda progress: write_map(project, path, quantity.depth, progress),
                lambda notes: self._exported(path.name, notes),
                lambda sentence: self.note.say(sentence, "error"),
            )

    def _exported(self, name: str, notes: list[Message]) -> None:
        self.note.say(" ".join([self.tr("Wrote {}.").format(name), *map(str, notes)]), "muted")
