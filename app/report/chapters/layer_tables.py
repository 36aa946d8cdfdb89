"""The tables of layers: one model's, a borehole's, and all stations side by side."""

import math
from collections.abc import Iterator, Mapping

from stratohm.app.geology.look import bed_colour, bed_name
from stratohm.app.report.content import Column, Table
from stratohm.app.report.topic import Survey
from stratohm.app.report.wording import (
    degrees,
    formatted,
    numbers,
    numerals,
    titled,
    tr,
    verdict_word,
)
from stratohm.core.data.measures import ANGLE, LENGTH, PERCENT, RESISTIVITY
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.sounding import Borehole, Sounding, names_of
from stratohm.core.interpretation.appraisal.value_ranges import Place, ValueRanges, value_marks
from stratohm.core.interpretation.azimuthal.fabric import bearings
from stratohm.core.interpretation.maps.quantities import Kind, MapQuantity


def model_table(survey: Survey, sounding: Sounding, model: Model) -> Table:
    findings, count = survey.findings[sounding.key], len(model.layers)
    ranges = survey.reliabilities[sounding.key].ranges
    column = survey.assessment.columns.get(sounding.key)
    beds = column.beds if column else ()
    names = list(map(bed_name, beds)) or [layer.label for layer in model.layers]
    marks = value_marks(sounding, findings.on_limit)
    columns = [
        Column(tr("Layer"), [str(number + 1) for number in range(count)], is_text=True),
        Column(tr("Material"), names, True, [bed_colour(each).name() for each in beds]),
        *_value_columns(model, ranges, marks),
        Column(tr("Probability\nof the base"), [ranges.probability_text(i) for i in range(count)]),
        *_fabric_columns(model, marks),
    ]
    notes = list(map(str, ranges.footnotes(marks)))
    if any(layer.anisotropy and not layer.fabric for layer in model.layers):
        notes.append(tr("A layer with a full tensor is given by its mean resistivity."))
    return Table(tr("The layers at {station}.").format(station=sounding.name), columns, notes)


def log_table(borehole: Borehole) -> Table:
    log = borehole.intervals
    columns = [
        Column(LENGTH.heading(tr("From")), numbers((each.top for each in log), LENGTH, 4)),
        Column(LENGTH.heading(tr("To")), numbers((each.base for each in log), LENGTH, 4)),
        Column(tr("Lithology"), [each.lithology for each in log], is_text=True),
    ]
    named = tr("The log of borehole {name}.").format(name=borehole.name)
    return Table(named if borehole.name else tr("The log of the borehole."), columns)


def overview(survey: Survey) -> Table:
    soundings = survey.interpreted
    depths, ranges = zip(*(last_boundary(survey, each) for each in soundings), strict=True)
    appraisals = [survey.findings[each.key].appraisal for each in soundings]
    reaches = ((each and each.depth_of_investigation) or math.nan for each in appraisals)
    misfits = map(MapQuantity(Kind.MISFIT).value, soundings)
    columns = [
        Column(tr("Station"), names_of(soundings), is_text=True),
        Column(tr("Layers"), [str(len(each.model.layers)) for each in soundings if each.model]),
        Column(titled(tr("Top of last layer"), LENGTH), numbers(depths, LENGTH)),
        Column(
            titled(tr("90 % range"), LENGTH),
            [numerals(each.text(0, Quantity.DEPTH)) for each in ranges],
        ),
        Column(tr("Probability"), [each.probability_text(0) for each in ranges]),
        Column(titled(tr("Depth seen"), LENGTH), numbers(reaches, LENGTH, 2)),
        Column(titled(tr("Misfit"), PERCENT), [formatted(each, ".1f") for each in misfits]),
        Column(tr("Fit"), [verdict_word(each.verdict) if each else "" for each in appraisals]),
    ]
    notes = list(dict.fromkeys(note for each in ranges for note in each.footnotes({})))
    return Table(tr("The models at all stations."), columns, notes)


def last_boundary(survey: Survey, sounding: Sounding) -> tuple[float, ValueRanges]:
    """Its depth, and its range alone as that of boundary 0. NaN if the station measured none."""
    depth, ranges = MapQuantity().value(sounding), survey.reliabilities[sounding.key].ranges
    last = len(sounding.model.depth) - 1 if sounding.model else -1
    found = ranges.of(last, Quantity.DEPTH)
    if found is None or math.isnan(depth):
        return depth, ValueRanges()
    return depth, ValueRanges({(0, Quantity.DEPTH): found}, ranges.probability[last:])


def _value_columns(
    model: Model, ranges: ValueRanges, marks: Mapping[Place, str]
) -> Iterator[Column]:
    layers = model.layers
    for title, quantity, measure, values in (
        (tr("Resistivity"), Quantity.RESISTIVITY, RESISTIVITY, model.resistivity),
        (tr("Thickness"), Quantity.THICKNESS, LENGTH, model.thickness),
        (tr("Base"), Quantity.DEPTH, LENGTH, model.depth),
    ):
        cells, spans = [""] * len(layers), [""] * len(layers)
        for index, text in enumerate(numbers(values, measure)):
            cells[index] = text + marks.get((index, quantity), "")
            if layers[index].constraint(quantity).locked:
                spans[index] = tr("(fixed)")
            elif span := ranges.text(index, quantity):
                spans[index] = f"({numerals(span)})"
        yield Column(titled(title, measure), cells)
        yield Column(tr("90 %\nrange"), spans, is_text=True)


def _fabric_columns(model: Model, marks: Mapping[Place, str]) -> list[Column]:
    fabrics = [layer.fabric for layer in model.layers]
    angles = [bearings(fabric) if fabric else (None, None) for fabric in fabrics]
    coefficients = [
        formatted(fabric.coefficient if fabric else None, ".2f")
        + marks.get((index, Quantity.COEFFICIENT), "")
        for index, fabric in enumerate(fabrics)
    ]
    return [
        Column(titled(tr("Strike"), ANGLE), [degrees(strike, 180) for strike, _ in angles]),
        Column(
            titled(tr("Stated dip"), ANGLE),
            [formatted(f.dip if f else None, ".0f") for f in fabrics],
        ),
        Column(titled(tr("Towards"), ANGLE), [degrees(towards, 360) for _, towards in angles]),
        Column("λ", coefficients),
        Column("N", [formatted(f.apparent_anisotropy if f else None, ".2f") for f in fabrics]),
    ]
