"""The columns of a sounding's tables in the report."""

import math
from collections.abc import Mapping

import numpy as np

from stratohm.app.report.table import Column
from stratohm.app.report.wording import degrees, numbers, tr
from stratohm.core.data import readings as sheet
from stratohm.core.data.arrays import Floats
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.numbers import format_number
from stratohm.core.data.sounding import Borehole, Sounding
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.appraisal.value_ranges import Place, ValueRanges
from stratohm.core.interpretation.azimuthal.fabric import bearings
from stratohm.core.interpretation.findings import Findings

OFF, SUSPECT, BAD = "off", "?", "bad"
"""The marks on readings."""


def model_columns(model: Model, ranges: ValueRanges, marks: Mapping[Place, str]) -> list[Column]:
    layers = model.layers
    columns = [Column(tr("Layer"), [str(number) for number in range(1, len(layers) + 1)])]
    for title, quantity, values in (
        (tr("ρ\n(Ω·m)"), Quantity.RESISTIVITY, model.resistivity),
        (tr("Thickness\n(m)"), Quantity.THICKNESS, model.thickness),
        (tr("Base\n(m)"), Quantity.DEPTH, model.depth),
    ):
        cells, spans = [""] * len(layers), [""] * len(layers)
        for index, value in enumerate(values):
            cells[index] = format_number(value) + marks.get((index, quantity), "")
            if layers[index].constraint(quantity).locked:
                spans[index] = tr("locked")
            elif span := ranges.text(index, quantity):
                spans[index] = f"({span})"
        columns += [Column(title, cells), Column(tr("90 %\nrange"), spans, is_text=True)]
    fabrics = [layer.fabric for layer in layers]
    angles = [bearings(fabric) if fabric else (None, None) for fabric in fabrics]
    coefficients = [
        f"{fabric.coefficient:.2f}{marks.get((index, Quantity.COEFFICIENT), '')}" if fabric else ""
        for index, fabric in enumerate(fabrics)
    ]
    lithology = [
        layer.label + (tr(" (full tensor)") if layer.anisotropy and not layer.fabric else "")
        for layer in layers
    ]
    return [
        *columns,
        Column(tr("Base\nexists"), [ranges.probability_text(i) for i in range(len(layers))]),
        Column(tr("Strike\n(°)"), [degrees(strike, 180) for strike, _ in angles]),
        Column(tr("Stated dip\n(°)"), [f"{f.dip:.0f}" if f else "" for f in fabrics]),
        Column(tr("Towards\n(°)"), [degrees(towards, 360) for _, towards in angles]),
        Column("λ", coefficients),
        Column("N", [f"{f.apparent_anisotropy:.2f}" if f else "" for f in fabrics]),
        Column(tr("Lithology"), lithology, is_text=True),
    ]


def reading_columns(sounding: Sounding, findings: Findings) -> list[Column]:
    """Of the rows on which something was measured."""
    readings, model = sounding.readings, sounding.model
    rows = np.flatnonzero(readings.measured)
    computed = computed_values(model, readings) if model else np.full(len(readings), np.nan)
    marks = np.full(len(readings), "", dtype=object)
    marks[list(findings.suspects)] = SUSPECT
    marks[~readings.enabled], marks[~readings.valid] = OFF, BAD
    off = residuals(readings, computed)[rows].tolist()
    # Those of one error for all are told in words.
    errors = readings.error if len(set(numbers(readings.error[rows]))) > 1 else computed * np.nan

    def column(title: str, values: Floats, digits: int) -> Column:
        return Column(title, numbers(values[rows], digits))

    return [
        Column(tr("Row"), [str(row + 1) for row in rows]),
        column(tr("Azim.\n(°)"), readings.azimuth, 4),
        column(f"{readings.array.spacing_name}\n(m)", readings.spacing, 5),
        column("MN/2\n(m)", readings.cells[:, sheet.Column.MN2], 5),
        column(tr("ρa\n(Ω·m)"), readings.rhoa, 4),
        column(tr("Error\n(%)"), errors, 2),
        column(tr("Model\n(Ω·m)"), computed, 4),
        Column(tr("Diff.\n(%)"), [_signed(value) for value in off]),
        Column("", marks[rows].tolist(), is_text=True),
    ]


def log_columns(borehole: Borehole) -> list[Column]:
    log = borehole.intervals
    return [
        Column(tr("From (m)"), numbers((each.top for each in log), 5)),
        Column(tr("To (m)"), numbers((each.base for each in log), 5)),
        Column(tr("Lithology"), [each.lithology for each in log], is_text=True),
    ]


def _signed(value: float) -> str:
    return f"{value:+z.1f}".replace("-", "−") if math.isfinite(value) else ""
