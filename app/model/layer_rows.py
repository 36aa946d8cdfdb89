"""The layers as a table: each value with its lock, its bounds and its 90 % range."""

import math
from dataclasses import dataclass, replace

from PySide6.QtCore import Qt, Signal

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.geology.look import bed_colour, bed_ink, bed_name
from stratohm.app.widgets import tables
from stratohm.app.widgets.tables import Index, RefreshedModel
from stratohm.app.widgets.text import plain_tooltip
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.errors import InputError
from stratohm.core.data.measures import Measure
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.model import Constraint, Model, Quantity
from stratohm.core.data.model_edits import add_layer, value_of, with_value
from stratohm.core.interpretation.appraisal.value_ranges import (
    RANGED,
    ValueRanges,
    probability_message,
)
from stratohm.core.interpretation.geology.column import Bed
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries

QUANTITIES = (*RANGED, Quantity.CHARGEABILITY)
CHARGEABILITY = len(RANGED)
_OF_THE_BASE = (Quantity.THICKNESS, Quantity.DEPTH)
LABEL, EXISTS = len(QUANTITIES), len(QUANTITIES) + 1


@dataclass(frozen=True)
class ValueCell:
    value: float
    measure: Measure
    constraint: Constraint
    range_text: str
    on_bound: bool
    widened: bool
    borrowed: bool

    @property
    def bounded(self) -> bool:
        return self.constraint.low > 0 or math.isfinite(self.constraint.high)


class LayerRows(RefreshedModel):
    refused = Signal(str)

    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__([], document)
        self.headings = [
            ("ρ ({:resistivity})", self.tr("Resistivity. Beneath each value is its 90 % range")),
            ("h ({:length})", self.tr("Thickness")),
            (self.tr("Depth ({:length})"), self.tr("Depth to the base of the layer")),
            ("m", ""),
            (self.tr("Lithology"), self.tr("What you take the layer to be")),
            (self.tr("Exists"), self.tr("The probability that the ground has this boundary")),
        ]
        self._document, self._analysis = document, analysis
        self._model: Model | None = None
        self._unit = ChargeabilityUnit.MV_PER_V
        self.has_ip = False
        self.ranges = ValueRanges()
        self.ranges_outdated = False
        self._borrowed: tuple[int, ...] = ()
        self._beds: tuple[Bed, ...] = ()
        self._on_bound: frozenset[tuple[int, Quantity]] = frozenset()
        document.sounding_changed.connect(self._refresh)
        document.project_changed.connect(self._refresh)
        analysis.changed.connect(self._refresh)

    @property
    def unit_names(self) -> list[str]:
        return [unit.name for unit in self._document.project.geology.units]

    def cell(self, index: Index) -> ValueCell | None:
        """None where there is no value, as for the thickness of the last layer."""
        row, column, model = index.row(), index.column(), self._model
        if model is None or not 0 <= column < LABEL:
            return None
        quantity = QUANTITIES[column]
        if row >= len(model.layers) - (quantity in _OF_THE_BASE):
            return None
        if quantity is Quantity.CHARGEABILITY and not model.has_ip:
            return None
        constraint = model.layers[row].constraint(quantity)
        value = value_of(model, row, quantity)
        found = None if constraint.locked else self.ranges.of(row, quantity)
        return ValueCell(
            value,
            quantity.measure,
            constraint,
            found.text(quantity.measure) if found else "",
            (row, quantity) in self._on_bound,
            found is not None and found.widened,
            quantity is Quantity.DEPTH and row in self._borrowed,
        )

    def flags(self, index: Index) -> Qt.ItemFlag:
        # Tab passes over a cell that is not enabled.
        return Qt.ItemFlag.NoItemFlags if index.column() == EXISTS else tables.EDITABLE

    def data(self, index: Index, role: int = tables.DISPLAY) -> object:
        bed = (
            self._beds[index.row()]
            if index.column() == LABEL and self._beds[index.row() :]
            else None
        )
        if bed and role in (tables.BACKGROUND, tables.FOREGROUND):
            return bed_colour(bed) if role == tables.BACKGROUND else bed_ink(bed)
        if role not in (tables.DISPLAY, tables.EDIT, tables.TOOLTIP):
            return None
        if bed and bed.proposed and role != tables.EDIT:
            advice = self.tr("Proposed. Type your own, or choose Model > Accept Proposed Units.")
            return bed_name(bed) if role == tables.DISPLAY else advice
        if index.column() == EXISTS:
            if role == tables.TOOLTIP:
                return plain_tooltip("\n".join(self._about_existence(index.row())))
            return self.ranges.probability_text(index.row())
        if index.column() == LABEL and self._model and index.row() < len(self._model.layers):
            layer = self._model.layers[index.row()]
            label = layer.label
            if role != tables.EDIT and (index.row(), Quantity.COEFFICIENT) in self._on_bound:
                label = f"{label} {self.tr('(λ on its limit)')}".strip()
            elif role != tables.EDIT and layer.anisotropy and not label:
                label = self.tr("(anisotropic)")
            return plain_tooltip(label) if role == tables.TOOLTIP else label
        if (cell := self.cell(index)) is None:
            return ""
        if role == tables.TOOLTIP:
            return plain_tooltip("\n".join(self._explanation(cell, index)))
        return cell.measure.number(cell.value, 6 if role == tables.EDIT else 3)

    def setData(self, index: Index, value: object, role: int = tables.EDIT) -> bool:
        row, text, model = index.row(), str(value).strip(), self._model
        if model is None or row >= len(model.layers) or index.column() == EXISTS:
            return False
        if index.column() == LABEL:
            labelled = model.with_layer(row, replace(model.layers[row], label=text))
            self._document.edit_model(self.tr("lithology"), labelled)
            return True
        quantity = QUANTITIES[index.column()]
        try:
            if (number := quantity.measure.parse(text)) is None:
                term = quantity.term
                raise InputError(
                    Message("model.no_number", text=text, quantity=term, layer=row + 1)
                )
            if quantity is Quantity.CHARGEABILITY and number >= self._unit.limit:
                raise InputError(
                    Message("model.too_chargeable", limit=self._unit.limit, unit=self._unit.value)
                )
            if quantity in _OF_THE_BASE and row == len(model.layers) - 1:
                # Giving the last layer a base makes a new one beneath it.
                model = add_layer(model)
            changed = with_value(model, row, quantity, number)
        except InputError as error:
            self.refused.emit(str(error))
            return False
        self._document.edit_model(
            worded(self.tr("change of {quantity}"), quantity=quantity.term), changed
        )
        return True

    def _about_existence(self, row: int) -> list[str]:
        if not self.ranges.probability_text(row):
            return []
        if math.isnan(self.ranges.probability[row]):
            return [str(Message("range.polarisation_shows"))]
        chance = probability_message(self.ranges.probability[row])
        lines = [self.tr("The probability that this boundary exists is {}.").format(chance)]
        if self.ranges.is_doubtful(row):
            lines.append(self.tr("It is doubtful: the readings can do without it."))
        return lines

    def _explanation(self, cell: ValueCell, index: Index) -> list[str]:
        lines = []
        if cell.range_text:
            lines.append(self.tr("90 % range: {}").format(cell.range_text))
        start = self._document.start
        if start and self._model and len(start.layers) == len(self._model.layers):
            before = cell.measure.text(value_of(start, index.row(), QUANTITIES[index.column()]))
            lines.append(self.tr("Before the last fit or drag: {value}").format(value=before))
        if cell.widened:
            lines.append(
                self.tr("* Widened to hold this value, which lies outside the probable range.")
            )
        if QUANTITIES[index.column()] is Quantity.DEPTH:
            lines += self._about_existence(index.row())
        if cell.borrowed:
            lines.append(self.tr("Borrowed from the neighbouring stations, and not measured here."))
        if cell.bounded:
            bounds = cell.measure.range(cell.constraint.low, cell.constraint.high, 6)
            lines.append(self.tr("Your bounds: {}").format(bounds))
        if cell.on_bound:
            lines.append(self.tr("This value sits on a bound: the readings have not fixed it."))
        locked = self.tr("Locked: no fit changes it. Click the lock to free it.")
        free = self.tr("Click the lock to hold this value in every fit.")
        return [*lines, locked if cell.constraint.locked else free]

    def _show_unit(self, unit: ChargeabilityUnit) -> None:
        self._unit = unit
        heading = f"m ({unit})", self.tr("Chargeability. Its range is for this number of layers")
        if heading != self.headings[CHARGEABILITY]:
            self.headings = [*self.headings[:CHARGEABILITY], heading, *self.headings[LABEL:]]
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, CHARGEABILITY, CHARGEABILITY)

    def _refresh(self) -> None:
        sounding, analysis = self._document.current, self._analysis
        earlier = self.ranges.probability, [each.unit for each in self._beds]
        column = self._document.column_of(sounding) if sounding else None
        self._beds = column.beds if column else ()
        self._model, self.ranges = self._document.model, analysis.ranges
        self.has_ip = bool(
            sounding and self._model and (sounding.readings.has_ip or self._model.has_ip)
        )
        if sounding and self.has_ip:
            self._show_unit(sounding.readings.chargeability_unit)
        self._borrowed = borrowed_boundaries(sounding, self._model) if sounding else ()
        is_anisotropic = self._model and self._model.is_anisotropic
        self.ranges_outdated = analysis.is_outdated("azimuthal" if is_anisotropic else "ground")
        is_judged = not analysis.is_outdated("appraisal")
        self._on_bound = analysis.findings.on_limit if is_judged else frozenset()
        # A drag seldom changes a label, and those are slow to paint.
        is_alike = self._document.is_dragging and earlier == (
            self.ranges.probability,
            [each.unit for each in self._beds],
        )
        columns = range(LABEL) if is_alike else None
        self.show_rows(len(self._model.layers) if self._model else 0, columns)
