"""The tables of readings and of resampled curves. The reader knows them by their first column."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.columns import COMMON
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.export.text_tables import TextTable, Value
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.curve.resample import resampled_curve

NAMING = ("Sounding index", "Sounding")
_STATION = (
    "Easting",
    "Northing",
    "Elevation ({:length})",
    "Declination (°)",
    "Date",
    "Station notes",
)
_DERIVED = (
    "In use",
    "K ({:geometric_factor})",
    "Shift",
    "Computed ρa ({:resistivity})",
    "Residual (%)",
)


def spacing_header(soundings: Sequence[Sounding]) -> str:
    names = {sounding.readings.array.spacing_name for sounding in soundings}
    return (names.pop() if len(names) == 1 else "Spacing") + " ({:length})"


def readings_table(soundings: Sequence[Sounding]) -> TextTable:
    """The RMS of the residuals in use is the RMS that is shown everywhere else.

    Chargeabilities in different units stand in different columns.
    """
    sheets = [each.readings for each in soundings]
    written = sorted(
        {
            (c, each.title(c))
            for each in sheets
            for c in each.shown_columns
            if c is not Column.SPACING
        }
        | {(Column.RHOA, RESISTIVITY.heading("ρa"))},
        key=lambda pair: (pair[0] in COMMON, pair),
    )
    header = [*NAMING, "Array", spacing_header(soundings), *(title for _, title in written)]
    header += (*_DERIVED, *_STATION)
    rows: list[list[Value]] = []
    for number, sounding in enumerate(soundings, 1):
        readings, station = sounding.readings, sounding.station
        naming: list[Value] = [number, sounding.name, readings.array.value]
        place: list[Value] = [station.easting, station.northing, station.elevation]
        place += [readings.declination or None, station.date, station.notes]
        columns = [_cells(readings, Column.SPACING, readings.spacing)]
        for column, title in written:
            is_own = column in readings.columns and title == readings.title(column)
            values = readings.rhoa if column is Column.RHOA else readings.cells[:, column]
            cells = _cells(readings, column, column.measure.shown(values))
            columns.append(cells if is_own else [None] * len(readings))
        rows += ([*naming, *row, *place] for row in zip(*columns, *_derived(sounding), strict=True))
    always = (*header[:4], RESISTIVITY.heading("ρa"))
    return TextTable("Readings", header, rows).without_blank_columns(always).in_units()


def resampled_table(soundings: Sequence[Sounding]) -> TextTable:
    rows: list[list[Value]] = []
    for number, sounding in enumerate(soundings, 1):
        if not sounding.readings.is_azimuthal:
            curve = resampled_curve(sounding.readings, sounding.settings)
            array = sounding.readings.array.value
            points = zip(curve.spacing.tolist(), curve.rhoa.tolist(), strict=True)
            rows += ([number, sounding.name, array, *point] for point in points)
    header = [*NAMING, "Array", spacing_header(soundings), "ρa ({:resistivity})"]
    return TextTable("Resampled", header, rows).in_units()


def _cells(readings: Readings, column: Column, values: Floats) -> list[Value]:
    cells = values.tolist()
    return [readings.unreadable.get((row, column), cell) for row, cell in enumerate(cells)]


def _derived(sounding: Sounding) -> list[list[Value]]:
    readings, model = sounding.readings, sounding.model
    blank = np.full(len(readings), np.nan)
    computed = computed_values(model, readings) if model else blank
    return [
        ["yes" if enabled else "no" for enabled in readings.enabled.tolist()],
        readings.geometric_factor.tolist(),
        (model.shift_factors(readings.segment) if model else blank).tolist(),
        computed.tolist(),
        residuals(readings, computed).tolist(),
    ]
