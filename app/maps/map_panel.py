"""The map, with the choice of what it shows, the coordinate system, and its export."""

import math
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QPointF, QSignalBlocker, Qt
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.maps.map_plot import MapPlot
from stratohm.app.plots.canvas import Canvas
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.siting.assessing import Assessing
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.survey.buttons import text_button
from stratohm.app.widgets.dialogs import ask_save_path
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note, plain_tooltip
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.project import Project
from stratohm.core.files.maps.stations import write_map
from stratohm.core.files.maps.surfaces import write_surface
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity
from stratohm.core.interpretation.survey.coordinates import known_system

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
            value = plot.scale.axis.measure.number(float(plot.values[row]))
            text = f"{plot.project.soundings[row].name}  {value}"
            above = canvas.mapping.point(*plot.places[row]) - QPointF(0, 12)
            canvas.text(above, text.strip(), anchor=(0.5, 1), backed=True)


class MapPanel(QWidget):
    def __init__(
        self,
        document: Document,
        selection: Selection,
        misfits: StationCache[float],
        jobs: JobRunner,
        assessing: Assessing,
    ) -> None:
        super().__init__()
        self._document, self._misfits, self._jobs = document, misfits, jobs
        self._assessing = assessing
        self._quantities: list[MapQuantity] = []
        self._depth = MapQuantity().depth
        self.view = MapView(document, selection)
        self.kinds = QComboBox(maxVisibleItems=20)
        self.kinds.setToolTip(self.tr("What the colours show"))
        self.kinds.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.kinds.setMinimumContentsLength(18)
        self.contours = QCheckBox(self.tr("Contours"))
        self.contours.setToolTip(self.tr("Colour the ground between the stations too"))
        self._offer_kinds()
        self.depth_field = QLineEdit()
        self.depth_field.setToolTip(self.tr("The depth below ground, or the AB/2"))
        self.depth_field.setFixedWidth(self.fontMetrics().horizontalAdvance("000000"))
        self.system = QLineEdit(placeholderText=self.tr("Coordinate system"))
        self.export = text_button(
            self.tr("Export…"),
            self.tr("Write the stations for a GIS; with contours, the grid or the contours"),
        )
        self.note = Note()
        bar = QHBoxLayout()
        for widget in (self.kinds, self.depth_field, self.contours, self.system, self.export):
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
        self.contours.toggled.connect(self._redraw)
        self.depth_field.editingFinished.connect(self._redraw)
        self.system.editingFinished.connect(self._name_system)
        self.export.clicked.connect(self._export)
        document.loaded.connect(self.view.show_all)
        ShownOnly(self, self._refresh, document.project_changed)
        ShownOnly(self, self._redraw_misfits, misfits.changed)
        ShownOnly(self, self._redraw_summaries, assessing.changed)
        ShownOnly(
            self, self.view.viewport().update, document.current_changed, selection.picks_changed
        )

    def _offer_kinds(self) -> None:
        """Those that the project can have."""
        project, geology = self._document.project, self._document.project.geology
        lacking = {
            Kind.TRANSMISSIVITY: not geology.calibration,
            Kind.CHARGEABILITY: not any(s.model and s.model.has_ip for s in project.soundings),
        }
        kinds = (k for k in Kind if not lacking.get(k) and (geology.setting or not k.needs_geology))
        offered = [
            MapQuantity(kind, number or None)
            for kind in kinds
            for number in range(1 + _BOUNDARIES_OFFERED * (kind is Kind.DEPTH))
        ]
        if offered == self._quantities:
            return
        titles = {
            Kind.RESISTIVITY: self.tr("Resistivity at depth"),
            Kind.APPARENT_RESISTIVITY: self.tr("Apparent resistivity at AB/2"),
            Kind.CHARGEABILITY: self.tr("Chargeability at depth"),
        }
        self._quantities, chosen = (
            offered,
            self.kinds.currentText() if self.kinds.currentIndex() > 0 else "",
        )
        with QSignalBlocker(self.kinds):
            self.kinds.clear()
            self.kinds.addItems([titles.get(each.kind, str(each.term)) for each in offered])
            self.kinds.setCurrentText(chosen)
        self.kinds.view().setMinimumWidth(self.kinds.view().sizeHintForColumn(0) + 30)

    @property
    def quantity(self) -> MapQuantity:
        return replace(self._quantities[self.kinds.currentIndex()], depth=self._depth)

    def _refresh(self) -> None:
        self._offer_kinds()
        name = self._document.project.coordinate_system
        known = known_system(name)
        self.system.setText(name)
        hint = self.tr("The coordinate system of the positions, such as EPSG:32630 or UTM 30N")
        self.system.setToolTip(plain_tooltip(f"{known.name} ({known.code})" if known else hint))
        self._redraw()

    def _redraw_misfits(self) -> None:
        if self.quantity.kind is Kind.MISFIT:
            self._redraw()

    def _redraw_summaries(self) -> None:
        if self._document.project.geology.setting and self.quantity.kind.is_summarised:
            self._redraw()

    def _redraw(self) -> None:
        project, values = self._document.project, None
        self.note.say("")
        self.depth_field.setVisible(self.quantity.has_depth)
        if self.quantity.has_depth:
            self._take_depth()
        elif project.geology.setting and self.quantity.kind.is_summarised:
            values = self._assessing.assessment.mapped(self.quantity)
        elif self.quantity.kind is Kind.MISFIT:
            known = self._misfits.known(project.soundings)
            values = np.array([known.get(each.key, math.nan) for each in project.soundings])
        self.view.set_plot(
            plot := MapPlot(project, self.quantity, values, self.contours.isChecked())
        )
        if plot.refusal and plot.placed.any():
            self.note.say(str(plot.refusal), "muted")
        self.export.setEnabled(bool(plot.placed.any()))
        if plot.placed.any() and not plot.placed.all() and not self.note.text():
            missing = len(plot.placed) - plot.placed.sum()
            self.note.say(self.tr("Stations with no position: {}.").format(missing), "muted")

    def _show_depth(self) -> None:
        self.depth_field.setText(LENGTH.text(self._depth, 4))

    def _take_depth(self) -> None:
        depth = LENGTH.parse(self.depth_field.text().strip().removesuffix(LENGTH.symbol))
        if depth is None or depth < 0:
            self.note.say(worded(self.tr("Give the depth below ground, in {:length}.")), "error")
        else:
            self._depth = depth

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
        project, depth, surface = self._document.project, self._depth, self.view.plot.surface
        kinds = {".geojson": "GeoJSON", ".csv": "CSV", ".kml": "KML"}
        name = self.tr("stations")
        if surface:
            name = surface.quantity.kind.value
            kinds = {".asc": self.tr("ESRI ASCII grid"), ".geojson": self.tr("GeoJSON contours")}
        if path := ask_save_path(self, self.tr("Export map"), name, kinds):
            self._jobs.start(
                self.tr("Exporting the map"),
                lambda progress: (
                    write_surface(surface, project.coordinate_system, path)
                    if surface
                    else write_map(project, path, depth, progress)
                ),
                lambda notes: self._exported(path.name, notes),
                lambda sentence: self.note.say(sentence, "error"),
            )

    def _exported(self, name: str, notes: list[Message]) -> None:
        self.note.say(" ".join([self.tr("Wrote {}.").format(name), *map(str, notes)]), "muted")
