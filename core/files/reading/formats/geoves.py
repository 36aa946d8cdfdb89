"""The GeoVES workbook: one sounding with a column for each MN, and its model on another sheet."""

from itertools import pairwise, takewhile

import numpy as np

from stratohm.core.data.model import Model, Origin
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.instrument import Records
from stratohm.core.files.reading.formats.lines import model_or_remark
from stratohm.core.files.reading.grid.cells import Cell, Grid
from stratohm.core.files.reading.options import Role

_TITLE_CELL = (8, 1)
_MN_ROW, _FIRST_ROW = 11, 13
_SPACING, _MN, _RESISTANCE, _RHOA, _SEGMENTS = 1, 2, 7, 12, 5  # the first column of each
_RESISTIVITY_ROW, _LAYER_COLUMN = 11, 2
_LISTED_ROW, _IN_USE = 14, 7  # on the sheet "Model"


def read(grids: list[Grid], file: DataFile) -> Contents | None:
    sheets = {grid.name: grid for grid in grids}
    data = sheets.get("Data")
    is_large = data and data.height > _FIRST_ROW and data.width >= _RHOA + _SEGMENTS
    if not (data and is_large and "Array VES Field Data" in data.text(*_TITLE_CELL)):
        return None
    name, left_out = _name(data), _left_out(sheets.get("Model"))
    records = Records()
    for row in range(_FIRST_ROW, data.height):
        numbers = data.numbers[row].tolist()
        # A row with two values is an overlap.
        for segment in (at for at in range(_SEGMENTS) if numbers[_RHOA + at] > 0):
            spacing, rhoa = numbers[_SPACING], numbers[_RHOA + segment]
            values: dict[Role, Cell] = {
                Role.STATION: name,
                Role.AB2: spacing,
                Role.MN2: float(data.numbers[_MN_ROW, _MN + segment]) / 2,
                Role.RESISTANCE: numbers[_RESISTANCE + segment],
                Role.RHOA: rhoa,
                Role.USED: "no"
                if any(np.allclose(each, (spacing, rhoa)) for each in left_out)
                else "yes",
            }
            records.add(row + 1, values)
    model, remarks = model_or_remark(lambda: _model(sheets.get("GeoVES")), file.path.name)
    return records.contents(*remarks, model=model)


def _name(data: Grid) -> str:
    for row in range(_TITLE_CELL[0]):
        for key, value in pairwise(data.texts(row).values()):
            if key.startswith("Sounding Number") and not value.endswith(":"):
                return value
    return ""


def _left_out(listing: Grid | None) -> list[list[float]]:
    """AB/2 and ρa of the readings that are not in use."""
    if listing is None or listing.width <= _IN_USE:
        return []
    rows = listing.numbers[_LISTED_ROW:][:100]
    return list(rows[rows[:, _IN_USE] != 1, _SPACING : _SPACING + 2].tolist())


def _model(sheet: Grid | None) -> Model | None:
    if sheet is None or sheet.height < _RESISTIVITY_ROW + 2:
        return None
    resistivity, thickness = (
        list(takewhile(lambda value: value > 0, row[_LAYER_COLUMN:]))
        for row in sheet.numbers[_RESISTIVITY_ROW : _RESISTIVITY_ROW + 2].tolist()
    )
    if not resistivity:
        return None
    return Model.from_values(resistivity, thickness[: len(resistivity) - 1]).made_by(
        Origin.IMPORTED
    )
