"""Soundings and models as short tables for people."""

import math
from collections.abc import Iterable

import numpy as np

from stratohm.app.cli.console import print_sentences, print_table, printable
from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import FullTensor, Layer, Model
from stratohm.core.data.numbers import format_number
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit


def print_heading(sounding: Sounding) -> None:
    readings = sounding.readings
    measured, used = int(readings.measured.sum()), int(readings.used.sum())
    facts = [readings.array.value.capitalize(), _counted(measured, "reading")]
    if used < measured:
        facts.append(f"{used} in use")
    if readings.is_azimuthal:
        facts.append(_counted(len(np.unique(readings.azimuth[readings.used])), "azimuth"))
    print(f"{printable(sounding.name)}: {', '.join(facts)}")


def print_station(sounding: Sounding) -> None:
    places = {
        name: getattr(sounding.station, name) for name in ("easting", "northing", "elevation")
    }
    known = [f"{name} {value:.10g}" for name, value in places.items() if value is not None]
    if known:
        print(f"  At {', '.join(known)}")


def print_readings(readings: Readings) -> None:
    rows = readings.measured
    print_table(
        {
            "Row": [str(row + 1) for row in np.flatnonzero(rows)],
            f"{readings.array.spacing_name} (m)": numbers(readings.spacing[rows], 5),
            "MN/2 (m)": numbers(readings.mn2[rows], 5) if readings.array.has_mn else [],
            "Azimuth (°)": numbers(readings.azimuth[rows], 4),
            "ρa (Ω·m)": numbers(readings.rhoa[rows], 5),
            "Error (%)": numbers(readings.error[rows]),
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
    print(f"  {', '.join(facts)}{f': a {verdict} fit' if verdict else ''}")
    shifts = [
        f"{f'MN/2 = {format_number(segment, 5)} m' if segment > 0 else f'segment {-segment:g}'}"
        f" × {factor:.3f}"
        for segment, factor in model.shifts
        if factor != 1
    ]
    if shifts:
        print_sentences([f"Shifts: {', '.join(shifts)}"])


def print_layers(
    model: Model, resistivity_range: Iterable[Floats] = (), depth_range: Iterable[Floats] = ()
) -> None:
    print_table(
        {
            "Layer": [str(number + 1) for number in range(len(model.layers))],
            "ρ (Ω·m)": numbers(model.resistivity),
            "ρ, 90 %": [_range(*ends) for ends in resistivity_range],
            "Thickness (m)": numbers(model.thickness),
            "Base (m)": numbers(model.depth),
            "Base, 90 %": [_range(*ends) for ends in depth_range],
            "Anisotropy": [_anisotropy(layer) for layer in model.layers],
            "Label": [layer.label for layer in model.layers],
        }
    )


def print_warnings(warnings: Iterable[Message | str]) -> None:
    print_sentences(map(with_flag, warnings), bullet="! ")


def with_flag(warning: Message | str) -> str:
    """Its words, with the flag that overrules it if there is one."""
    if isinstance(warning, Message) and warning.flag:
        return f"{str(warning).removesuffix('.')} ({warning.flag})."
    return str(warning)


def numbers(values: Iterable[float], digits: int = 3) -> list[str]:
    return [format_number(value, digits) for value in values]


def _range(low: float, high: float) -> str:
    if math.isinf(high):
        return f"over {format_number(low)}" if low else "any"
    return (
        f"{format_number(low)} to {format_number(high)}" if low else f"under {format_number(high)}"
    )


def _anisotropy(layer: Layer) -> str:
    if fabric := layer.fabric:
        return f"λ {fabric.coefficient:.3g}, dip {fabric.dip:.0f}°, strike {fabric.strike:.0f}°"
    return "full tensor" if isinstance(layer.anisotropy, FullTensor) else ""


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
