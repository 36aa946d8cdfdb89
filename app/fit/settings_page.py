"""How the current sounding is interpreted."""

from dataclasses import replace

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.widgets.fields import NumberField
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding
from stratohm.core.interpretation.curve.segments import (
    linked_segments,
    segment_name,
    shifted_segments,
)


class SettingsPage(QWidget):
    def __init__(self, document: Document, fit: FitActions) -> None:
        super().__init__()
        self._document, self._fit = document, fit
        self.layers = QComboBox()
        self.layers.addItems([self.tr("Automatic"), *map(str, range(1, MAX_LAYERS + 1))])
        self.layers.setToolTip(self.tr("Automatic takes the fewest that the readings support"))
        self.error = NumberField(self.tr("The error"), 0.01, 100, blank=self.tr("per row"))
        self.error.setToolTip(self.tr("One error for every reading, in place of the table's"))
        self.confidence = NumberField(self.tr("Koefoed's p"), 0.01, 50)
        self.confidence.setToolTip(
            self.tr("How far the direct method trusts the curve; usually 1–2 %")
        )
        self.declination = NumberField(self.tr("The declination"), -180, 180)
        self.declination.setToolTip(self.tr("Added to compass azimuths; east is positive"))
        self.shifts, self.fixed_segment = QComboBox(), QComboBox()
        self.shifts.addItems([action.iconText() for action in fit.shift_rules.values()])
        self.fixed_segment.setToolTip(
            self.tr("The segment that the others are moved to meet. All resistivities refer to it")
        )
        self.refusal = Note(tone="error")
        form = QFormLayout(self)
        form.setContentsMargins(6, 4, 6, 0)
        form.setVerticalSpacing(3)
        form.addRow(self.tr("Layers"), self.layers)
        form.addRow(self.tr("Error (%)"), self.error)
        form.addRow(self.tr("MN shifts"), self.shifts)
        form.addRow(self.tr("Stays put"), self.fixed_segment)
        form.addRow(self.tr("Koefoed's p (%)"), self.confidence)
        form.addRow(self.tr("Declination (° E)"), self.declination)
        form.addRow(_check_box(fit.robust, self.tr("Robust fit")))
        form.addRow(self.refusal)
        self.layers.activated.connect(self._choose_layers)
        self.shifts.activated.connect(self._choose_shifts)
        self.fixed_segment.activated.connect(self._choose_fixed_segment)
        for field in (self.error, self.confidence, self.declination):
            field.editingFinished.connect(self._store)
        changes = document.project_changed, document.current_changed, fit.refused
        ShownOnly(self, self._refresh, *changes)

    def _refresh(self) -> None:
        sounding = self._document.current
        settings = sounding.settings if sounding else Settings()
        self.setEnabled(sounding is not None)
        self.layers.setCurrentIndex(settings.layers or 0)
        self.error.set_value(settings.error)
        self.confidence.set_value(settings.confidence)
        self.declination.set_value(sounding.readings.declination if sounding else 0)
        self.refusal.say("")
        self.shifts.setCurrentIndex(list(self._fit.shift_rules).index(settings.shifts))
        self.shifts.setToolTip(self._fit.shift_rules[settings.shifts].toolTip())
        self._list_segments(sounding or Sounding(""))

    def _list_segments(self, sounding: Sounding) -> None:
        keys, fixed = linked_segments(sounding.readings), sounding.settings.fixed_segment
        self.fixed_segment.clear()
        for key in keys:
            self.fixed_segment.addItem(str(segment_name(key)), key)
        if keys:
            moved = shifted_segments(sounding.readings, fixed)
            stays = fixed if fixed in keys else [key for key in keys if key not in moved][-1]
            self.fixed_segment.setCurrentIndex(keys.index(stays))
        else:
            self.fixed_segment.addItem(self.tr("No overlaps"))
        self.fixed_segment.setEnabled(bool(keys) and sounding.settings.shifts is not ShiftRule.NONE)

    def _choose_shifts(self, index: int) -> None:
        self._fit.choose_shifts(list(self._fit.shift_rules)[index])

    def _choose_fixed_segment(self) -> None:
        self._fit.choose_fixed_segment(self.fixed_segment.currentData())

    def _choose_layers(self, index: int) -> None:
        self._fit.choose_layer_count(index or None)

    def _store(self) -> None:
        fields, sounding = (self.error, self.confidence, self.declination), self._document.current
        if sounding is None or not any(field.isModified() for field in fields):
            return
        try:
            error, confidence, declination = (field.value() for field in fields)
        except InputError as refusal:
            self.refusal.say(str(refusal))
            return
        confidence = confidence or Settings().confidence
        changed = replace(
            sounding,
            settings=replace(sounding.settings, error=error, confidence=confidence),
            readings=replace(sounding.readings, declination=declination or 0.0),
        )
        self._document.edit_sounding(self.tr("settings"), changed)
        self._refresh()


def _check_box(action: QAction, text: str) -> QCheckBox:
    box = QCheckBox(text)
    box.setToolTip(action.toolTip())
    box.setChecked(action.isChecked())
    box.clicked.connect(action.trigger)
    action.toggled.connect(box.setChecked)
    return box
