"""Where Enter leads on a field sheet. It follows what was typed on the row above."""

import math
from collections.abc import Collection

from stratohm.core.data.readings import GEOMETRY, Column, Readings


def next_cell(
    readings: Readings, row: int, column: Column, shown: Collection[Column]
) -> tuple[int, Column]:
    """The cell to fill after this one, of the `shown` columns. The row past the last is blank."""
    first = readings.array.columns[0]
    if row >= len(readings) and row and column is first and first.record.carried:
        return row, readings.array.columns[1]  # Enter on a blank cell keeps the value above.
    if row >= len(readings):
        return row, first
    correcting = readings.measured[row] and column in GEOMETRY
    if not correcting and (ahead := _ahead_in_row(readings, row, column, shown)):
        return row, ahead
    row += 1
    if row == len(readings) or is_blank(readings, row, first):
        return row, first
    return row, column if readings.measured[row] else _first_measurement(readings, row)


def _ahead_in_row(
    readings: Readings, row: int, column: Column, shown: Collection[Column]
) -> Column | None:
    if column in GEOMETRY:
        for other in _geometry_to_confirm(readings, row, shown):
            if readings.columns.index(other) > readings.columns.index(column):
                return other
        return _first_measurement(readings, row)
    if not readings.measured[row]:
        # Nothing typed here, so the user means to give the reading in another form.
        return {Column.VOLTAGE: Column.RESISTANCE, Column.RESISTANCE: Column.RHOA}.get(column)
    half_typed = column is Column.VOLTAGE and not is_blank(readings, row, Column.VOLTAGE)
    if half_typed and is_blank(readings, row, Column.CURRENT):
        return Column.CURRENT
    if (
        column is Column.CURRENT
        and is_blank(readings, row, Column.VOLTAGE)
        and not readings.valid[row]
    ):
        return Column.VOLTAGE
    ip = Column.CHARGEABILITY
    return ip if ip in shown and column is not ip and is_blank(readings, row, ip) else None


def _geometry_to_confirm(readings: Readings, row: int, shown: Collection[Column]) -> list[Column]:
    """MN/2 and azimuth carry down, so Enter stops at them only where they are likely to change."""
    first = row == 0
    turns_back = not first and readings.spacing[row] <= readings.spacing[row - 1]
    with_azimuth = Column.AZIMUTH in shown
    own = (each for each in readings.array.columns if each in shown and each is not Column.MN2)
    stops: list[Column] = [each for each in own if first or not each.record.carried]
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
    return (
        Column.RHOA if readings.array.has_mn and math.isnan(readings.mn2[row]) else Column.VOLTAGE
    )


def is_blank(readings: Readings, row: int, column: Column) -> bool:
    return math.isnan(readings.cells[row, column]) and (row, column) not in readings.unreadable
