"""A fabric's values, each of which can be typed, and the porosity that follows from them."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QLabel, QLineEdit

from stratohm.app.azimuthal.layer_form import Change, LayerForm
from stratohm.app.azimuthal.live_field import LiveField
from stratohm.app.icons import icon
from stratohm.app.theme import current_theme
from stratohm.app.widgets.text import KeptInUnits
from stratohm.core.data.limits import MAX_ANISOTROPY, RESISTIVITY_RANGE
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.model import Layer, Model, Quantity
from stratohm.core.data.model_edits import with_lock, with_value
from stratohm.core.data.numbers import format_number
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal import fabric_edits
from stratohm.core.interpretation.azimuthal.fabric import (
    MOST_POROSITY,
    dip_direction,
    fabric_of,
    fracture_porosity,
)
from stratohm.core.interpretation.azimuthal.findings import porosity_message


class FabricForm(LayerForm):
    def __init__(self, apply: Callable[[Change], None]) -> None:
        super().__init__(apply)
        self._sounding_key: int | None = None
        self.locks: dict[Quantity, QAction] = {}
        self.keep_response = QCheckBox(self.tr("Dip and λ keep the fit"))
        self.keep_response.setToolTip(
            self.tr(
                "Readings cannot tell dip from λ. While this is ticked, a typed dip gives the λ\n"
                "and thickness that fit alike, and a typed λ gives the dip."
            )
        )
        add, ratio = self.add_field, (1.0, MAX_ANISOTROPY)
        rho, any_rho = partial(add, measure=RESISTIVITY), RESISTIVITY_RANGE
        self.along = rho(
            0, 0, "ρT", any_rho, self.tr("Resistivity along the fabric, in {:resistivity}")
        )
        self.across = rho(
            0, 1, "ρN", any_rho, self.tr("Resistivity across the fabric, in {:resistivity}")
        )
        self.mean = rho(
            0, 2, "ρM", any_rho, self.tr("Mean resistivity √(ρT ρN), in {:resistivity}")
        )
        self.dip = add(1, 0, self.tr("Dip"), (0, 90), self.tr("Dip in degrees"))
        self.strike = add(
            1, 1, self.tr("Strike"), (-360, 360), self.tr("Strike, 0° to 180° from true north")
        )
        self.coefficient = add(1, 2, "λ", ratio, self.tr("Coefficient of anisotropy √(ρN / ρT)"))
        self.towards = add(
            2, 0, self.tr("Towards"), (0, 360), self.tr("Dip direction, in degrees from true north")
        )
        self.water = rho(
            2,
            1,
            self.tr("Water"),
            any_rho,
            self.tr("Of the water, in {:resistivity}; gives the porosity"),
        )
        KeptInUnits(self.water, self.water.setPlaceholderText, "{:resistivity}")
        self.apparent = add(
            2, 2, "N", ratio, self.tr("Apparent anisotropy, as seen from the surface")
        )
        self.porosity = QLabel()
        self.grid.addWidget(self.porosity, 3, 0, 1, 6, Qt.AlignmentFlag.AlignRight)
        self._add_lock(self.mean, Quantity.RESISTIVITY)
        self._add_lock(self.strike, Quantity.STRIKE)
        self._add_lock(self.coefficient, Quantity.COEFFICIENT)
        self._connect_fields()

    def show_layer(self, sounding: Sounding, layer: Layer) -> None:
        fabric, water = fabric_of(layer), sounding.settings.water_resistivity
        if sounding.key != self._sounding_key:
            self._sounding_key = sounding.key
            self.keep_response.setChecked(sounding.readings.is_azimuthal)
        for field, value in (
            (self.along, layer.resistivity / fabric.coefficient),
            (self.across, layer.resistivity * fabric.coefficient),
            (self.mean, layer.resistivity),
            (self.dip, fabric.dip),
            (self.strike, fabric.strike % 180),
            (self.towards, dip_direction(fabric)),
            (self.coefficient, fabric.coefficient),
            (self.apparent, fabric.apparent_anisotropy),
            (self.water, water),
        ):
            field.set_value(value)
        for quantity, action in self.locks.items():
            action.setChecked(layer.constraint(quantity).locked)
        self._show_porosity(layer, water)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._show_locks()

    def showEvent(self, event: QEvent) -> None:
        self._show_locks()

    def _connect_fields(self) -> None:
        keep = self.keep_response.isChecked
        for field in (self.along, self.across):
            self.on_entry(field, self._with_principal_values)
        self._on_value(self.mean, lambda m, i, v: with_value(m, i, Quantity.RESISTIVITY, v))
        self._on_value(self.strike, fabric_edits.with_strike_line)
        self._on_value(self.towards, fabric_edits.with_dip_direction)
        self._on_value(self.dip, lambda m, i, v: fabric_edits.with_stated_dip(m, i, v, keep()))
        self._on_value(
            self.coefficient, lambda m, i, v: fabric_edits.with_stated_coefficient(m, i, v, keep())
        )
        self._on_value(self.apparent, fabric_edits.with_apparent_anisotropy)
        self.water.entered.connect(lambda: self.apply(self._with_water))

    def _on_value(self, field: LiveField, change: Callable[[Model, int, float], Model]) -> None:
        self.on_entry(field, lambda model, index: change(model, index, field.required_value()))

    def _with_principal_values(self, model: Model, index: int) -> Model:
        """Both are read, so that a ρT above the old ρN can wait for the new one."""
        return fabric_edits.with_principal_values(
            model, index, self.along.required_value(), self.across.required_value()
        )

    def _with_water(self, sounding: Sounding, model: Model, index: int) -> Sounding:
        water = self.water.value()
        return replace(sounding, settings=replace(sounding.settings, water_resistivity=water))

    def _add_lock(self, field: LiveField, quantity: Quantity) -> None:
        action = self.locks[quantity] = QAction(self.tr("Lock"), field, checkable=True)
        action.setToolTip(self.tr("Lock: no fit changes this value (Ctrl+L)"))
        field.addAction(action, QLineEdit.ActionPosition.LeadingPosition)
        field.setMinimumWidth(field.minimumWidth() + 20)
        action.toggled.connect(self._show_locks)
        action.triggered.connect(
            lambda locked: self.change_layer(lambda m, i: with_lock(m, i, quantity, locked))
        )
        field.lock_pressed.connect(action.trigger)

    def _show_locks(self) -> None:
        theme = current_theme()
        for action in self.locks.values():
            name, colour = (
                ("lock", theme.text)
                if action.isChecked()
                else ("lock-open-variant-outline", theme.muted)
            )
            action.setIcon(icon(name, colour))

    def _show_porosity(self, layer: Layer, water: float | None) -> None:
        self.porosity.setVisible(water is not None)
        if water is not None:
            porosity = fracture_porosity(layer.resistivity, fabric_of(layer).coefficient, water)
            value = f"{format_number(100 * porosity, 2)} %" if porosity <= MOST_POROSITY else "?"
            self.porosity.setText(self.tr("Porosity {}").format(value))
            self.porosity.setToolTip(str(porosity_message(porosity, water)))
