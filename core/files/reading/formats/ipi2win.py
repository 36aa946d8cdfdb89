"""IPI2Win's ``.dat`` files of readings, and the ``.res`` files of models beside them."""

import re
from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS, MAX_READINGS, MAX_SOUNDINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.formats.lines import Lines, numbers_in
from stratohm.core.files.reading.limits import check_count
from stratohm.core.files.reading.options import Role
from stratohm.core.files.reading.refusals import NotASounding, array_name, array_question
from stratohm.core.files.reading.words.vocabulary import find_unit

_COUNTS = re.compile(r"(\d{1,9})\s+(\d)\s+(\d{1,9})(?:\s*([A-Za-z]\S{0,2})(?:\s.*)?)?")
_FIXED = re.compile(r"\s(\d+)fix")
_COMMENT_SIGNS = "{!"
_COMMENT_LINES = 2


def read(file: DataFile) -> Contents | None:
    if not (found := _counts(file.first_lines)):
        if re.search(r"\dfix\s+Ro\b", file.start.text[:10_000]):
            raise NotASounding(Message("kind.ipi2win_models"))
        return None
    start, (stations, has_ip, most, letter) = found[0], found[1].groups("")
    check_count(int(stations))
    if int(most) > MAX_READINGS:
        raise InputError(Message("limit.records", most=MAX_READINGS))
    if int(has_ip):
        raise InputError(Message("format.ipi2win_ip"))
    options = file.options
    if letter.upper().rstrip("_") != "S" and options.array is None:
        raise array_question(
            Message("question.array_word", word=letter) if letter else Message("question.no_array")
        )
    text, remarks = file.whole()
    lines, array = Lines(text, start + 1, _COMMENT_SIGNS), options.array or Array.SCHLUMBERGER
    unit = find_unit(options.length_unit or "m", Role.SPACING)
    spacing = np.array(lines.numbers(int(most), Message("wanted.spacings"))) * (
        unit.size if unit else 1
    )
    remarks += (Message("assumed.short_mn"),) * array.has_mn
    if array is not Array.SCHLUMBERGER:
        is_ab2 = array is Array.WENNER and options.ab_is_half
        spacing, name = (spacing / 1.5, "AB/2") if is_ab2 else (spacing, array.spacing_name)
        remarks += (
            Message("assumed.spacing", spacing=name, array=array_name(array), flag="--array"),
        )
    soundings = []
    for number in range(1, int(stations) + 1):
        name = lines.text(Message("wanted.station", number=number, total=int(stations)))
        count = lines.count(int(most), Message("wanted.value_count", name=name))
        rhoa = lines.numbers(count, Message("wanted.values", name=name))
        soundings.append(
            Sounding(name, Readings.from_columns(array, spacing=spacing[:count], rhoa=rhoa))
        )
    if not soundings:
        raise NotASounding(Message("kind.no_records"))
    if any(lines):
        remarks += (Message("unused.after_stations", count=len(soundings)),)
    name = f"{file.path.stem}.res"
    try:
        if results := file.beside(name):
            soundings = _with_models(
                soundings, Lines(results.whole().text, _COMMENT_LINES, _COMMENT_SIGNS)
            )
    except InputError as error:
        remarks += (Message("unused.model", file=name, cause=error.message),)
    return Contents(soundings=soundings, remarks=remarks)


def _counts(first_lines: list[str]) -> tuple[int, re.Match[str]] | None:
    """The index of the line of counts, and its parts."""
    lines = [re.split(f"[{_COMMENT_SIGNS}]", line)[0].strip() for line in first_lines[:12]]
    for index in (_COMMENT_LINES, 0, 1, 3, 4):
        counts = _COUNTS.fullmatch(lines[index])
        if counts and (counts[4] or int(counts[2]) < 2) and int(counts[3]) > 1:
            # Three whole numbers could be a table's row, but the next would be no longer.
            spacings = numbers_in(next(filter(None, lines[index + 1 :]), ""))
            if spacings and (counts[4] or len(spacings) > 3):
                return index, counts
    return None


def _with_models(soundings: list[Sounding], lines: Lines) -> list[Sounding]:
    """With the models of a ``.res``, whose stations must be the same."""
    if lines.count(MAX_SOUNDINGS, Message("wanted.station_count")) != len(soundings):
        raise lines.fault(Message("format.ipi2win_stations", count=len(soundings)))
    found = []
    for sounding in soundings:
        if lines.text(Message("wanted.layers")) != sounding.name:
            raise lines.fault(Message("format.ipi2win_name", found=lines.last, name=sounding.name))
        layers = lines.count(MAX_LAYERS, Message("wanted.layer_count"))
        found.append(replace(sounding, model=_model(lines, layers)) if layers else sounding)
    return found


def _model(lines: Lines, layers: int) -> Model:
    values, fixed = [], {}
    for quantity, count in ((Quantity.RESISTIVITY, layers), (Quantity.THICKNESS, layers - 1)):
        values.append(lines.numbers(count, Message("wanted.layers"), labelled=True))
        if not count:
            lines.skip()
        marks = _FIXED.search(lines.last)
        fixed[quantity] = marks[1][:count] if marks else ""
    model = lines.model(*values)
    for quantity, marks_of_layers in fixed.items():
        for index in (index for index, mark in enumerate(marks_of_layers) if mark != "0"):
            model = model.with_layer(index, model.layers[index].locked(quantity))
    return model
