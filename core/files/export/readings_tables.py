"""The tables of readings and of resampled curves. The reader knows them by their first column."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.readings import Column
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.export.text_tables import TextTable, Value
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.curve.resample import resampled_curve

NAMING = ("Sounding index", "Sounding")
_RHOA = "ρa (Ω·m)"
_WRITTEN = {
    Column.MN2: "MN/2 (m)",
    Column.AZIMUTH: "Azimuth (°)",
    Column.VOLTAGE: "V (mV)",
    Column.CURRENT: "I (mA)",
    Column.RESISTANCE: "R (Ω)",
    Column.RHOA: _RHOA,
    Column.ERROR: "Error (%)",
}
_DERIVED = ("In use", "K (m)", "Shift", "Computed ρa (Ω·m)", "Residual (%)")
_STATION = ("Easting", "Northing", "Elevation (m)", "Declination (°)", "Date", "Station notes")


def spacing_header(soundings: Sequence[Sounding]) -> str:
    names = {sounding.readings.array.spacing_name for sounding in soundings}
    return f"{names.pop() if len(names) == 1 else 'Spacing'} (m)"


def readings_table(soundings: Sequence[Sounding]) -> TextTable:
    """The RMS of the residuals in use is the RMS that is shown everywhere else."""
    header = [*NAMING, "Array", spacing_header(soundings), *_WRITTEN.values(), *_DERIVED, *_STATION]
    rows: list[list[Value]] = []
    for number, sounding in enumerate(soundings, 1):
        readings, station = sounding.readings, sounding.station
        naming: list[Value] = [number, sounding.name, readings.array.value]
        place: list[Value] = [station.easting, station.northing, station.elevation]
        place += [readings.declination or None, station.date, station.notes]
        rows += ([*naming, *row, *place] for row in _reading_rows(sounding))
    return TextTable("Readings", header, rows).without_blank_columns((*header[:4], _RHOA))


def resampled_table(soundings: Sequence[Sounding]) -> TextTable:
    rows: list[list[Value]] = []
    for number, sounding in enumerate(soundings, 1):
        if not sounding.readings.is_azimuthal:
            curve = resampled_curve(sounding.readings, sounding.settings)
            array = sounding.readings.array.value
            points = zip(curve.spacing.tolist(), curve.rhoa.tolist(), strict=True)
            rows += ([number, sounding.name, array, *point] for point in points)
    return TextTable("Resampled", [*NAMING, "Array", spacing_header(soundings), _RHOA], rows)


def _reading_rows(sounding: Sounding) -> list[list[Value]]:
    readings, model = sounding.readings, sounding.model
    written = readings.cells.copy()
    written[:, Column.RHOA] = readings.rhoa
    blank = np.full(len(readings), np.nan)
    computed = computed_values(model, readings) if model else blank
    shift = model.shift_factors(readings.segment) if model else blank
    derived = np.c_[readings.geometric_factor, shift, computed, residuals(readings, computed)]
    rows: list[list[Value]] = [
        [*cells, "yes" if enabled else "no", *more]
        for cells, enabled, more in zip(
            written.tolist(), readings.enabled.tolist(), derived.tolist(), strict=True
        )
    ]
    for (row, column), text in readings.unreadable.items():
        rows[row][column] = text
    return rows
