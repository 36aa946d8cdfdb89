"""Soundings and models as short tables for people."""

import math
from collections.abc import Iterable, Mapping

import numpy as np

from stratohm.app.cli.console import print_sentences, print_table, printable
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FullTensor, Layer, Model, Quantity
from stratohm.core.data.numbers import format_number
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import chargeability_misfit
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.value_ranges import Place, ValueRanges
from stratohm.core.interpretation.azimuthal.fabric import bearings
from stratohm.core.interpretation.curve.segments import segment_name


def print_heading(sounding: Sounding) -> None:
    readings = sounding.readings
    measured, used = int(readings.measured.sum()), int(readings.used.sum())
    facts = [str(readings.array.term), _counted(measured, "reading")]
    if used < measured:
        facts.append(f"{used} in use")
    if readings.is_azimuthal:
        facts.append(_counted(len(np.unique(readings.azimuth[readings.used])), "azimuth"))
    print(f"{printable(sounding.name)}: {', '.join(facts)}")


def print_station(sounding: Sounding) -> None:
    places = {
        name: getattr(sounding.station, name)
        for name in ("easting", "northing", "elevation", "distance")
    }
    known = [f"{name} {value:.10g}" for name, value in places.items() if value is not None]
    if known:
        print(f"  At {', '.join(known)}")


def print_readings(readings: Readings) -> None:
    rows = readings.measured
    print_table(
        {
            "Row": [str(row + 1) for row in np.flatnonzero(rows)],
            **{
                readings.title(column): numbers(column.measure.shown(values[rows]), 5)
                for column, values in readings.outline.items()
            },
            "": ["" if used else "not used" for used in readings.used[rows]],
        }
    )


def print_fit(model: Model, readings: Readings, verdict: str = "") -> None:
    """One line on the model as a whole, and one on its shifts if it has any."""
    facts = [_counted(len(model.layers), "layer")]
    if 1 <= len(model.curve_type) <= 6:
        facts.append(f"type {model.curve_type}")
    if not math.isnan(rms := misfit(model, readings)):
        facts.append(f"RMS {rms:.1f} %")
    if not math.isnan(rms := chargeability_misfit(model, readings)):
        facts.append(f"chargeability RMS {format_number(rms, 2)} {readings.chargeability_unit}")
    print(f"  {', '.join(facts)}{f': a {verdict} fit' if verdict else ''}")
    shifts = [
        f"{segment_name(segment)} × {factor:.3f}" for segment, factor in model.shifts if factor != 1
    ]
    if shifts:
        print_sentences([f"Shifts: {', '.join(shifts)}"])


def print_layers(
    model: Model, ranges: ValueRanges | None = None, marks: Mapping[Place, str] | None = None
) -> None:
    """`marks` are those of `value_marks`."""
    ranges, marks, layers = ranges or ValueRanges(), marks or {}, range(len(model.layers))

    def marked(quantity: Quantity, values: Iterable[float]) -> list[str]:
        texts = map(quantity.measure.number, values)
        return [text + marks.get((index, quantity), "") for index, text in enumerate(texts)]

    def spans(quantity: Quantity) -> list[str]:
        return [ranges.text(index, quantity) for index in layers]

    print_table(
        {
            "Layer": [str(index + 1) for index in layers],
            RESISTIVITY.heading("ρ"): marked(Quantity.RESISTIVITY, model.resistivity),
            "ρ, 90 %": spans(Quantity.RESISTIVITY),
            LENGTH.heading("Thickness"): marked(Quantity.THICKNESS, model.thickness),
            LENGTH.heading("Base"): marked(Quantity.DEPTH, model.depth),
            "Base, 90 %": spans(Quantity.DEPTH),
            "Exists": [ranges.probability_text(index) for index in layers],
            "Chargeability": numbers(model.chargeability) * model.has_ip,
            "m, 90 %": spans(Quantity.CHARGEABILITY),
            "Anisotropy": [
                _anisotropy(layer, marks.get((index, Quantity.COEFFICIENT), ""))
                for index, layer in enumerate(model.layers)
            ],
            "Label": [layer.label for layer in model.layers],
        }
    )
    print_sentences(map(str, ranges.footnotes(marks)))


def print_warnings(warnings: Iterable[Message | str]) -> None:
    print_sentences(map(with_flag, warnings), bullet="! ")


def with_flag(warning: Message | str) -> str:
    """Its words, with the flag that overrules it if there is one."""
    if isinstance(warning, Message) and warning.flag:
        return f"{str(warning).removesuffix('.')} ({warning.flag})."
    return str(warning)


def numbers(values: Iterable[float], digits: int = 3) -> list[str]:
    return [format_number(value, digits) for value in values]


def _anisotropy(layer: Layer, mark: str) -> str:
    if fabric := layer.fabric:
        strike, towards = bearings(fabric)
        side = "" if towards is None else f" towards {round(towards) % 360}°"
        dip = f"dip {fabric.dip:.0f}°{side}"
        return f"λ {fabric.coefficient:.3g}{mark}, {dip}, strike {round(strike) % 180}°"
    return "full tensor" if isinstance(layer.anisotropy, FullTensor) else ""


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
