"""Results as JSON. The keys are public, and docs/scripting.md lists them."""

import argparse
import json
import math
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import chargeability_misfit, computed_chargeability
from stratohm.core.forward.response import computed_values, rms_percent

Record = dict[str, Any]
Item = TypeVar("Item")


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON in place of tables")


def sounding_record(sounding: Sounding, warnings: Iterable[Message | str] = ()) -> Record:
    """The keys of every command, and those of the model if there is one."""
    readings, rows = sounding.readings, sounding.readings.measured
    record: Record = {
        "name": sounding.name,
        "array": readings.array.value,
        "spacing": readings.spacing[rows],
    }
    if readings.array.record.is_symmetric:
        record["ab2"] = readings.ab2[rows]
    if readings.array.record.has_mn2:
        record["mn2"] = _if_any(readings.mn2[rows])
    for column in readings.shown_columns:
        if column in readings.array.columns and column.key not in record:
            record[column.key] = readings.cells[rows, column]
    unit = readings.chargeability_unit
    record |= {
        "azimuth": _if_any(readings.azimuth[rows]),
        "rhoa": readings.rhoa[rows],
        "error": _if_any(readings.error[rows]),
        "chargeability": (ip := _if_any(unit.to_standard * readings.chargeability[rows])),
        "chargeability_unit": None if ip is None else unit.standard.value,
        "used": readings.used[rows],
        "easting": sounding.station.easting,
        "northing": sounding.station.northing,
        "elevation": sounding.station.elevation,
        "distance": sounding.station.distance,
        "warnings": list(map(str, all_warnings(sounding, warnings))),
    }
    if sounding.model:
        record |= _model_record(sounding.model, readings) | {"final": sounding.final}
    return record


def all_warnings(sounding: Sounding, further: Iterable[Message | str] = ()) -> list[Message | str]:
    """What was assumed on reading, what is wrong with rows, and then `further`; each once."""
    return list(dict.fromkeys((*sounding.remarks, *reading_sentences(sounding.readings), *further)))


def print_results(
    items: Iterable[Item],
    record: Callable[[Item], Record],
    show: Callable[[Item], None],
    as_json: bool,
) -> None:
    if as_json:
        print_json(map(record, items))
        return
    for number, item in enumerate(items):
        print(end="\n" * bool(number))
        show(item)


def print_json(records: Iterable[Record]) -> None:
    """One object, with a line for each sounding. It is plain ASCII, so any console carries it."""
    print('{"soundings": [', end="")
    for number, record in enumerate(records):
        print("," * bool(number), json.dumps(_plain(record), allow_nan=False), sep="\n", end="")
    print("]}")


def _model_record(model: Model, readings: Readings) -> Record:
    computed = computed_values(model, readings)
    record: Record = {"resistivity": model.resistivity, "thickness": model.thickness}
    if model.is_anisotropic:
        record["tensors"] = [layer.tensor for layer in model.layers]
    if model.has_ip:
        factor = readings.chargeability_unit.to_standard
        apparent = computed_chargeability(model, readings)[readings.measured]
        record["layer_chargeability"] = factor * model.chargeability
        record["computed_chargeability"] = factor * apparent
        record["chargeability_rms"] = factor * chargeability_misfit(model, readings)
    return record | {
        "shift": model.shift_factors(readings.segment)[readings.measured],
        "computed": computed[readings.measured],
        "rms_percent": rms_percent(readings, computed),
    }


def _if_any(values: Floats) -> Floats | None:
    return None if np.isnan(values).all() else values


def _plain(value: object) -> object:
    """With lists for arrays, and None for what is not a finite number."""
    match value:
        case float():
            return value if math.isfinite(value) else None
        case np.ndarray() | np.generic():
            return _plain(value.tolist())
        case list() | tuple():
            return [_plain(item) for item in value]
        case dict():
            return {key: _plain(item) for key, item in value.items()}
    return value
