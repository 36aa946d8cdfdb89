"""What the forms of the fabric editor share: a grid of named number fields."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QWidget

from stratohm.app.azimuthal.live_field import LiveField
from stratohm.app.widgets.text import KeptInUnits
from stratohm.core.data.measures import PLAIN, Measure
from stratohm.core.data.model import Model
from stratohm.core.data.sounding import Sounding

Change = Callable[[Sounding, Model, int], Sounding]
"""From the sounding, its model and the index of the layer. May raise InputError."""

LayerChange = Callable[[Model, int], Model]


class LayerForm(QWidget):
    def __init__(self, apply: Callable[[Change], None]) -> None:
        super().__init__()
        self.apply = apply
        self.grid = QGridLayout(self)
        self.grid.setContentsMargins(0, 0, 0, 0)
        self.grid.setHorizontalSpacing(4)
        self.grid.setVerticalSpacing(2)

    def add_field(
        self,
        row: int,
        column: int,
        name: str,
        limits: tuple[float, float],
        description: str,
        measure: Measure = PLAIN,
    ) -> LiveField:
        """What follows a leading ρ in `name` is set as a subscript."""
        field = LiveField(name, limits, description, measure)
        label = QLabel(f"ρ<sub>{name[1:]}</sub>" if name.startswith("ρ") else name)
        KeptInUnits(label, label.setToolTip, description)
        label.setFixedHeight(field.sizeHint().height())
        self.grid.addWidget(label, row, 2 * column, Qt.AlignmentFlag.AlignRight)
        self.grid.addWidget(field, row, 2 * column + 1)
        self.grid.setColumnStretch(2 * column + 1, 1)
        return field

    def change_layer(self, change: LayerChange) -> None:
        self.apply(lambda sounding, model, index: replace(sounding, model=change(model, index)))

    def on_entry(self, field: LiveField, change: LayerChange) -> None:
        field.entered.connect(lambda: self.change_layer(change))
