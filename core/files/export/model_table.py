"""The table of models, with their ranges and Dar Zarrouk values."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.export.readings_tables import NAMING
from stratohm.core.files.export.text_tables import TextTable, Value
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.appraisal.equivalence import Ranges, model_ranges

_VALUES = (
    "Layer",
    "Resistivity (Ω·m)",
    "Thickness (m)",
    "Top (m)",
    "Depth (m)",
    "Base elevation (m)",
)
_RANGES = tuple(
    f"{name} {end}, 90 % ({unit})"
    for name, unit in (("Resistivity", "Ω·m"), ("Thickness", "m"), ("Depth", "m"))
    for end in ("low", "high")
)
_DAR_ZARROUK = ("Conductance S (siemens)", "Transverse resistance T (Ω·m²)")
_ABOUT = ("λ", "Dip (°)", "Strike (°)", "Label", "Locked", "Resolution", "Curve type", "RMS (%)")


def model_table(
    soundings: Sequence[Sounding], notes: list[Message], progress: Progress
) -> TextTable:
    """A row for each layer. Where a range has an open end, the cell says so."""
    rows: list[list[Value]] = []
    for index, sounding in enumerate(soundings):
        progress(index / len(soundings))
        if sounding.model:
            ranges = _ranges(
                sounding, sounding.model, notes, part_of(progress, index, len(soundings))
            )
            rows += (
                [index + 1, sounding.name, *row]
                for row in _layers(sounding, sounding.model, ranges)
            )
    header = [*NAMING, *_VALUES, *_RANGES, *_DAR_ZARROUK, *_ABOUT]
    return TextTable("Models", header, rows).without_blank_columns(header[:7])


def range_ends(low: float | None, high: float | None) -> list[Value]:
    return [low or "open", "open" if high is None or np.isinf(high) else high]


def _ranges(
    sounding: Sounding, model: Model, notes: list[Message], progress: Progress
) -> Ranges | None:
    if model.is_anisotropic or not sounding.readings.used.any():
        return None
    try:
        return model_ranges(sounding, model, progress)
    except InputError as error:
        notes.append(Message("export.no_ranges", name=sounding.name, cause=error.message))
        return None


def _layers(sounding: Sounding, model: Model, ranges: Ranges | None) -> list[list[Value]]:
    tops, bases = [0.0, *model.depth.tolist()], [*model.depth.tolist(), np.inf]
    ground, rms = sounding.station.elevation, misfit(model, sounding.readings)
    products = [*np.c_[conductance(model), transverse_resistance(model)].tolist(), [None, None]]
    limits = (ranges.resistivity, ranges.thickness, ranges.depth) if ranges else [np.empty(0)] * 3
    rows = []
    for index, layer in enumerate(model.layers):
        row: list[Value] = [
            index + 1,
            layer.resistivity,
            layer.thickness,
            tops[index],
            bases[index],
        ]
        row.append(None if ground is None else ground - bases[index])
        for ends in limits:
            row += range_ends(*ends[index]) if index < len(ends) else [None, None]
        fabric = layer.fabric
        row += products[index]
        row += [fabric.coefficient, fabric.dip, fabric.strike] if fabric else [None] * 3
        locked = ", ".join(each for each in Quantity if layer.constraint(each).locked)
        note = str(ranges.notes.get(index, "")) if ranges else ""
        rows.append([*row, layer.label, locked, note, model.curve_type, rms])
    return rows
