"""Turning a schedule of spacings into an azimuthal survey."""

from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QComboBox, QWidget

from stratohm.app.widgets.fields import FormDialog, NumberField
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.reading_edits import repeated_at_azimuths
from stratohm.core.data.readings import Readings


class AzimuthDialog(FormDialog):
    def __init__(self, readings: Readings, parent: QWidget) -> None:
        introduction = parent.tr("Adds a blank row for each spacing in each direction.")
        super().__init__(parent.tr("Repeat at Azimuths"), parent, introduction)
        self._readings = readings
        self.step = QComboBox()
        for degrees in (10, 15, 22.5, 30, 45):
            self.step.addItem(f"{degrees}°", degrees)
        self.step.setCurrentText("45°" if readings.array is Array.SQUARE else "30°")
        self.first = NumberField(self.tr("The first azimuth"), -360, 360, 0)
        self.declination = NumberField(self.tr("The declination"), -180, 180, readings.declination)
        self.declination.setToolTip(self.tr("Added to compass azimuths; east is positive"))
        self.order = QComboBox()
        self.order.addItems(
            [self.tr("All spacings, then turn"), self.tr("All azimuths, then the next spacing")]
        )
        self.full_circle = QCheckBox(self.tr("Over 360°, for one-sided readings"))
        self.full_circle.setChecked(readings.array.record.turn > 180)
        self.form.addRow(self.tr("&Every"), self.step)
        self.form.addRow(self.tr("&First azimuth (°)"), self.first)
        self.form.addRow(self.tr("&Declination (° east)"), self.declination)
        self.form.addRow(self.tr("&Order of rows"), self.order)
        self.form.addRow("", self.full_circle)

    def applied_to(self, readings: Readings) -> Readings:
        step, first = self.step.currentData(), self.first.value() or 0.0
        count = round((360 if self.full_circle.isChecked() else 180) / step)
        azimuths = [(first + step * turn) % 360 for turn in range(count)]
        repeated = repeated_at_azimuths(readings, azimuths, self.order.currentIndex() == 1)
        return replace(repeated, declination=self.declination.value() or 0.0)

    def check(self) -> Readings:
        return self.applied_to(self._readings)
