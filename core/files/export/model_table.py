"""The table of models, with their ranges and Dar Zarrouk values."""

from collections.abc import Sequence

import numpy as np

from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.export.readings_tables import NAMING
from stratohm.core.files.export.text_tables import TextTable, Value
from stratohm.core.forward.polarisation import chargeability_misfit
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.appraisal.value_ranges import RANGED, ValueRange
from stratohm.core.interpretation.azimuthal.fabric import bearings
from stratohm.core.interpretation.findings import Findings, findings_of_each
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries

_VALUES = (
    "Layer",
    "Resistivity ({:resistivity})",
    "Thickness ({:length})",
    "Top ({:length})",
    "Depth ({:length})",
    "Base elevation ({:length})",
)
_RANGES = tuple(
    f"{name} {end}, 90 % ({{:{quantity.measure.name}}})"
    for name, quantity in zip(("Resistivity", "Thickness", "Depth"), RANGED, strict=True)
    for end in ("low", "high")
)
_DAR_ZARROUK = ("Conductance S (siemens)", "Transverse resistance T ({:transverse_resistance})")
_ABOUT = ("λ", "Dip (°)", "Strike (°)", "Label", "Locked", "Resolution", "Curve type", "RMS (%)")
# Last, so that a sheet which counts the columns of release 1.0 still finds them.
_CAUTIONS = ("Probability of the base", "Range widened", "On a limit", "Borrowed base")
_POLARISATION = (
    *("Chargeability", "Chargeability low, 90 %", "Chargeability high, 90 %"),
    *("Chargeability RMS", "Chargeability unit"),
)


def model_table(
    soundings: Sequence[Sounding], notes: list[Message], progress: Progress
) -> TextTable:
    """A row for each layer, with the ranges of the probable ground."""
    fitted = [(number, each) for number, each in enumerate(soundings, 1) if each.model]
    needed = ("appraisal", "ground", "equivalents", "chargeabilities")
    all_findings = findings_of_each(needed, [each for _, each in fitted], progress)
    rows: list[list[Value]] = []
    for (number, sounding), findings in zip(fitted, all_findings, strict=True):
        assert sounding.model
        if cause := findings.refusals.get("ground"):
            notes.append(Message("export.no_ranges", name=sounding.name, cause=cause))
        layers = _layers(sounding, sounding.model, findings)
        rows += ([number, sounding.name, *row] for row in layers)
    header = [*NAMING, *_VALUES, *_RANGES, *_DAR_ZARROUK, *_ABOUT, *_CAUTIONS, "Dip direction (°)"]
    header += _POLARISATION
    return TextTable("Models", header, rows).without_blank_columns(header[:7]).in_units()


def range_ends(low: float | None, high: float | None) -> list[Value]:
    return [low or "open", "open" if high is None or np.isinf(high) else high]


def _ends(found: ValueRange | None) -> list[Value]:
    return range_ends(found.low, found.high) if found else [None, None]


def _layers(sounding: Sounding, model: Model, findings: Findings) -> list[list[Value]]:
    tops, bases = [0.0, *model.depth.tolist()], [*model.depth.tolist(), np.inf]
    ground, rms = sounding.station.elevation, misfit(model, sounding.readings)
    products = [*np.c_[conductance(model), transverse_resistance(model)].tolist(), [None, None]]
    ranges, borrowed = findings.ranges(model), borrowed_boundaries(sounding, model)
    notes, ip_rms = findings.equivalence_notes, chargeability_misfit(model, sounding.readings)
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
        own = {quantity: ranges.of(index, quantity) for quantity in RANGED}
        for found in own.values():
            row += _ends(found)
        fabric = layer.fabric
        strike, towards = bearings(fabric) if fabric else (None, None)
        row += products[index]
        row += [fabric.coefficient, fabric.dip, strike] if fabric else [None] * 3
        locked = ", ".join(each for each in Quantity if layer.constraint(each).locked)
        row += [layer.label, locked, str(notes.get(index, "")), model.curve_type, rms]
        row += [
            ranges.probability[index] if index < len(ranges.probability) else None,
            ", ".join(quantity for quantity, found in own.items() if found and found.widened),
            ", ".join(each for each in Quantity if (index, each) in findings.on_limit),
            "yes" * (index in borrowed),
        ]
        charged = ranges.of(index, Quantity.CHARGEABILITY)
        row += [towards, layer.chargeability]
        row += [charged.low, range_ends(0, charged.high)[1]] if charged else [None, None]
        rows.append([*row, ip_rms, sounding.readings.chargeability_unit.value * model.has_ip])
    return rows
