"""Where Enter leads on a field sheet. It follows what was typed on the row above."""

import math

from stratohm.core.data.readings import GEOMETRY, Column, Readings


def next_cell(
    readings: Readings, row: int, column: Column, with_azimuth: bool
) -> tuple[int, Column]:
    """The cell to fill after this one. The row past the last is the blank one."""
    if row >= len(readings):
        return row, Column.SPACING
    correcting = readings.measured[row] and column in GEOMETRY
    if not correcting and (ahead := _ahead_in_row(readings, row, column, with_azimuth)):
        return row, ahead
    row += 1
    if row == len(readings) or is_blank(readings, row, Column.SPACING):
        return row, Column.SPACING
    return row, column if readings.measured[row] else _first_measurement(readings, row)


def _ahead_in_row(
    readings: Readings, row: int, column: Column, with_azimuth: bool
) -> Column | None:
    if column in GEOMETRY:
        for other in _geometry_to_confirm(readings, row, with_azimuth):
            if other > column:
                return other
        return _first_measurement(readings, row)
    if not readings.measured[row]:
        # Nothing typed here, so the user means to give the reading in another form.
        return {Column.VOLTAGE: Column.RESISTANCE, Column.RESISTANCE: Column.RHOA}.get(column)
    half_typed = column is Column.VOLTAGE and not is_blank(readings, row, Column.VOLTAGE)
    if half_typed and is_blank(readings, row, Column.CURRENT):
        return Column.CURRENT
    if column is Column.CURRENT and is_blank(readings, row, Column.VOLTAGE):
        return None if readings.valid[row] else Column.VOLTAGE
    return None


def _geometry_to_confirm(readings: Readings, row: int, with_azimuth: bool) -> list[Column]:
    """MN/2 and azimuth carry down, so Enter stops at them only where they are likely to change."""
    first = row == 0
    turns_back = not first and readings.spacing[row] <= readings.spacing[row - 1]
    stops = []
    if readings.array.has_mn:
        # In an azimuthal survey MN changes with the spacing, so a step back may change both.
        repeated = not first and readings.spacing[row] == readings.spacing[row - 1]
        noted = not is_blank(readings, row, Column.MN2)
        if first or (noted and turns_back and not (with_azimuth and repeated)):
            stops.append(Column.MN2)
    if with_azimuth and (first or turns_back or _turned_last_time(readings, row)):
        stops.append(Column.AZIMUTH)
    return stops


def _turned_last_time(readings: Readings, row: int) -> bool:
    return row > 1 and bool(readings.spacing[row - 1] == readings.spacing[row - 2])


def _first_measurement(readings: Readings, row: int) -> Column:
    above = next((other for other in range(row - 1, -1, -1) if readings.measured[other]), None)
    if above is not None:
        for column in (Column.VOLTAGE, Column.RESISTANCE, Column.RHOA):
            if not is_blank(readings, above, column):
                return column
    # Without MN there is no K, so only ρa can be used.
    return Column.RHOA if math.isnan(readings.mn2[row]) else Column.VOLTAGE


def is_blank(readings: Readings, row: int, column: Column) -> bool:
    return math.isnan(readings.cells[row, column]) and (row, column) not in readings.unreadable
