"""IPI2Win's ``.dat`` files of readings, and the ``.res`` files of models beside them."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import (
    LENGTH_RANGE,
    MAX_LAYERS,
    MAX_READINGS,
    MAX_SOUNDINGS,
    RESISTIVITY_RANGE,
)
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.numbers import parse_number
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.options import ReadOptions, Role
from stratohm.core.files.reading.remarks import as_messages
from stratohm.core.files.reading.vocabulary import find_unit

_COUNTS = re.compile(r"(\d{1,9})\s+(\d)\s+(\d{1,9})(?:\s*([A-Za-z]\S{0,2})(?:\s.*)?)?")
_COMMENT = re.compile(r"[{!].*")
_FIXED = re.compile(r"\s(\d+)fix")
_COMMENT_LINES = 2


class _Lines:
    """The lines after the two of free comment, without their own comments."""

    def __init__(self, text: str, start: int) -> None:
        self._lines: Iterator[tuple[int, str]] = enumerate(text.splitlines()[start:], start + 1)
        self.number = start
        self.last = ""

    def text(self, wanted: str, may_be_blank: bool = False) -> str:
        for number, line in self._lines:
            self.number, self.last = number, _COMMENT.sub("", line).strip()
            if self.last or may_be_blank:
                return self.last
        raise InputError(f"it ends at line {self.number}, before {wanted}")

    def numbers(self, count: int, wanted: str, labelled: bool = False) -> list[float]:
        """They may run over several lines. In a `labelled` line, words follow them."""
        values: list[float] = []
        while len(values) < count:
            words = self.text(wanted).split()
            for word in words[: count - len(values)] if labelled else words:
                if (value := parse_number(word)) is None:
                    raise self.fault(f"“{word[:40]}” stands among {wanted}")
                values.append(value)
        if len(values) > count:
            raise self.fault(f"{wanted} should number {count}, not {len(values)}")
        return values

    def count(self, most: int, wanted: str) -> int:
        [value] = self.numbers(1, wanted, labelled=True)
        if not (value.is_integer() and 0 <= value <= most):
            raise self.fault(f"{wanted} must be a whole number up to {most:,}, not {value:g}")
        return int(value)

    def has_more(self) -> bool:
        return any(_COMMENT.sub("", line).strip() for _, line in self._lines)

    def fault(self, cause: str) -> InputError:
        return InputError(f"line {self.number}: {cause}")


def counts_line(text: str) -> int | None:
    """The index of the line of counts, if the text is an IPI2Win ``.dat``."""
    lines = [_COMMENT.sub("", line).strip() for line in text[:100_000].splitlines()[:12]]
    for index in (_COMMENT_LINES, 0, 1, 3, 4):
        counts = _COUNTS.fullmatch(lines[index]) if index < len(lines) else None
        following = [line.split() for line in lines[index + 1 :] if line.strip()]
        if counts and following and (counts[4] or int(counts[2]) < 2) and int(counts[3]) > 1:
            # Three whole numbers could be a table's row, but the next would be no longer.
            spacings = [parse_number(word) for word in following[0]]
            if None not in spacings and (counts[4] or len(spacings) > 3):
                return index
    return None


def read_dat(text: str, start: int, source: str, options: ReadOptions) -> list[Sounding]:
    lines = _Lines(text, start)
    counts = _COUNTS.fullmatch(lines.text("the counts"))
    assert counts is not None  # `counts_line` found it
    stations, has_ip, most, letter = counts.groups("")
    if int(stations) > MAX_SOUNDINGS or int(most) > MAX_READINGS:
        raise lines.fault(
            f"the limits are {MAX_SOUNDINGS:,} soundings and {MAX_READINGS:,} readings in each"
        )
    if int(has_ip):
        raise lines.fault("it has induced-polarisation rows; save it from IPI2Win without them")
    if letter.upper().rstrip("_") != "S" and options.array is None:
        found = f"the array letter “{letter}” is not known" if letter else "it names no array"
        raise lines.fault(f"{found}; choose the array (--array)")
    array = options.array or Array.SCHLUMBERGER
    unit = find_unit(options.length_unit or "m", Role.SPACING)
    spacing = np.array(lines.numbers(int(most), "the spacings")) * (unit.size if unit else 1)
    remarks = ["IPI2Win files give no MN, so the limit of a short MN is used."] * array.has_mn
    if array is not Array.SCHLUMBERGER:
        is_ab2 = array is Array.WENNER and options.ab_is_half
        spacing = spacing / 1.5 if is_ab2 else spacing
        remarks.append(f"The spacings were taken as {'AB/2' if is_ab2 else array.spacing_name}.")
    soundings = []
    for number in range(1, int(stations) + 1):
        name = lines.text(f"station {number} of {stations}")
        count = lines.count(int(most), f"the number of values of “{name}”")
        rhoa = lines.numbers(count, f"the values of “{name}”")
        readings = Readings.from_columns(array, spacing=spacing[:count], rhoa=rhoa)
        soundings.append(Sounding(name, readings, source=source))
    if not soundings:
        raise lines.fault("it has no stations")
    if lines.has_more():
        remarks.append(f"The file counts {stations} stations, and what follows them was not read.")
    return [replace(each, remarks=as_messages(remarks)) for each in soundings]


def with_models(soundings: list[Sounding], text: str) -> list[Sounding]:
    """With the models of a ``.res``, whose stations must be the same."""
    lines = _Lines(text, _COMMENT_LINES)
    if lines.count(MAX_SOUNDINGS, "the number of stations") != len(soundings):
        raise lines.fault(f"it does not have the {len(soundings)} stations of the readings")
    found = []
    for sounding in soundings:
        if lines.text(f"the model of “{sounding.name}”") != sounding.name:
            raise lines.fault(f"“{lines.last}” stands where “{sounding.name}” should")
        layers = lines.count(MAX_LAYERS, "the number of layers")
        found.append(replace(sounding, model=_model(lines, layers)) if layers else sounding)
    return found


def _model(lines: _Lines, layers: int) -> Model:
    values, fixed = {}, {}
    for quantity, count, (low, high) in (
        (Quantity.RESISTIVITY, layers, RESISTIVITY_RANGE),
        (Quantity.THICKNESS, layers - 1, LENGTH_RANGE),
    ):
        values[quantity] = lines.numbers(count, f"the {quantity} values", labelled=True)
        if not count:
            lines.text("the thicknesses", may_be_blank=True)
        if not all(low <= value <= high for value in values[quantity]):
            raise lines.fault(f"a {quantity} is not between {low:g} and {high:g}")
        marks = _FIXED.search(lines.last)
        fixed[quantity] = marks[1][:count] if marks else ""
    model = Model.from_values(values[Quantity.RESISTIVITY], values[Quantity.THICKNESS])
    for quantity, digits in fixed.items():
        for index in (index for index, digit in enumerate(digits) if digit != "0"):
            model = model.with_layer(index, model.layers[index].locked(quantity))
    return model.made_by(Origin.IMPORTED)
