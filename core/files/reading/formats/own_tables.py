"""The tables that Stratohm exports. They number their soundings, and need nothing found out."""

import re
from collections import defaultdict

import numpy as np

from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.readings import MEASUREMENTS, Column, Readings
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.files.export.text_tables import unguarded
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.limits import check_count
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import NotASounding, array_question
from stratohm.core.files.reading.words.headings import read_heading
from stratohm.core.files.reading.words.numbers import is_off
from stratohm.core.files.reading.words.vocabulary import find_unit

_TITLE = re.compile(r"(.+?)(?: \((.+)\))?")
_STATION = (Role.EASTING, Role.NORTHING, Role.ELEVATION)


def read(grids: list[Grid], file: DataFile) -> Contents | None:
    own = [
        grid for grid in grids if grid.filled.size and _roles(grid, 1) == {Role.SOUNDING_NUMBER: 0}
    ]
    if not own or len(own) < sum(grid.numeric.any() for grid in grids):
        return None
    tables = [(grid, roles) for grid in own if Role.ARRAY in (roles := _roles(grid))]
    if not tables:
        raise NotASounding(Message("kind.results"))
    # In a workbook, the other sheets follow from that of the readings.
    grid, roles = max(tables, key=lambda table: Role.USED in table[1])
    headers = {at: _TITLE.fullmatch(text) for at, text in grid.texts(0).items()}
    titles = {at: (found[1], found[2] or "") for at, found in headers.items() if found}
    spacing = roles[Role.ARRAY] + 1
    if not find_unit(titles.get(spacing, ("", ""))[1], Role.SPACING):
        return None
    by_name = {str(each.record.name): each for each in Column}
    columns = [(Column.SPACING, spacing, titles[spacing][1])]
    columns += [
        (by_name[name], at, unit)
        for at, (name, unit) in titles.items()
        if at > spacing and name in by_name
    ]
    rows: dict[str, list[int]] = defaultdict(list)
    is_measured = grid.filled[:, [at for each, at, _ in columns if each in MEASUREMENTS]].any(
        axis=1
    )
    for row in np.flatnonzero(is_measured)[1:].tolist():
        rows[grid.text(row, 0)].append(row)
    check_count(len(rows))
    soundings = [_sounding(grid, each, roles, columns, file) for each in rows.values()]
    return Contents(soundings=soundings) if soundings else None


def _roles(grid: Grid, width: int | None = None) -> dict[Role, int]:
    headings = {
        at: read_heading(text) for at, text in grid.texts(0, range(width or grid.width)).items()
    }
    return {Role(each.role): at for at, each in reversed(headings.items()) if each.role}


def _sounding(
    grid: Grid,
    rows: list[int],
    roles: dict[Role, int],
    columns: list[tuple[Column, int, str]],
    file: DataFile,
) -> Sounding:
    def text(role: Role, row: int = rows[0]) -> str:
        return unguarded(grid.text(row, roles[role])) if role in roles else ""

    def number(role: Role) -> float | None:
        return (
            float(grid.numbers[rows[0], roles[role]])
            if role in roles and grid.numeric[rows[0], roles[role]]
            else None
        )

    cells = np.full((len(rows), len(Column)), np.nan)
    unreadable, chargeability_unit = {}, ChargeabilityUnit.MV_PER_V
    for column, at, symbol in (each for each in columns if grid.filled[rows, each[1]].any()):
        is_spacing = column in (Column.SPACING, Column.MN2)
        size = _size((file.options.length_unit if is_spacing else None) or symbol)
        cells[:, column] = grid.numbers[rows, at] * size
        for place in np.flatnonzero(grid.worded[rows, at]).tolist():
            unreadable[place, column] = unguarded(grid.text(rows[place], at))
        if column is Column.CHARGEABILITY and symbol in list(ChargeabilityUnit):
            chargeability_unit = ChargeabilityUnit(symbol)
    array = file.options.array or next((each for each in Array if each == text(Role.ARRAY)), None)
    if array is None:
        raise array_question(Message("question.array_word", word=text(Role.ARRAY)[:40]))
    if Column.SPACING not in array.columns:
        cells[:, Column.SPACING] = np.nan  # It was derived for the table.
    enabled = np.array([not is_off(text(Role.USED, row)) for row in rows])
    readings = Readings(
        array, cells, enabled, unreadable, number(Role.DECLINATION) or 0.0, chargeability_unit
    )
    east, north, elevation = map(number, _STATION)
    if elevation is not None and (unit := read_heading(grid.text(0, roles[Role.ELEVATION])).unit):
        elevation *= unit.size
    station = Station(east, north, elevation, text(Role.DATE), text(Role.NOTES))
    return Sounding(text(Role.STATION) or file.path.stem, readings, station=station)


def _size(symbol: str) -> float:
    """Only lengths and resistivities are ever exported in another unit than they are held in."""
    unit = find_unit(symbol, Role.SPACING) or find_unit(symbol, Role.RHOA)
    return unit.size if unit else 1.0
