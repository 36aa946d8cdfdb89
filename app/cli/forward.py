"""``stratohm forward``: the response of a model that is given on the command line."""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np

from stratohm.app.cli import console, listing, values
from stratohm.app.cli.model_flags import add_model_flags, given_model
from stratohm.app.cli.records import Record, add_json_flag, print_json, sounding_record
from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_READINGS
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_atomically
from stratohm.core.files.export.text_tables import TextTable, csv_bytes
from stratohm.core.forward.magnetic import magnetic_field
from stratohm.core.forward.polarisation import computed_chargeability
from stratohm.core.forward.response import apparent_resistivity

Table = dict[str, Floats]

_NAME = "Synthetic"
_SPACINGS = [float(f"{spacing:.3g}") for spacing in np.logspace(0, 3, 25)]
_AZIMUTH_STEP = 15


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_json_flag(parser)
    parser.add_argument(
        "-o", "--output", type=Path, metavar="TABLE.csv", help="write the table to a file too"
    )
    add_model_flags(parser)
    group = parser.add_argument_group("the measurements")
    group.add_argument(
        "--array",
        choices=[each.value for each in Array if each is not Array.GENERAL],
        help="default: schlumberger",
    )
    group.add_argument(
        "--spacing",
        nargs="+",
        type=values.length,
        metavar="M",
        help="AB/2, Wenner's a, a square's side, AO, AM, or (n+1)a "
        "(default: 1 to 1000, 8 per decade)",
    )
    group.add_argument(
        "--mn2",
        nargs="+",
        type=values.length,
        metavar="M",
        help="MN/2, or half of each dipole: one for all, or one per spacing "
        "(default: the limit of a short MN)",
    )
    group.add_argument(
        "--azimuth",
        nargs="+",
        type=values.number_within(-360, 360),
        metavar="DEGREES",
        help="each is used at every spacing "
        f"(default: every {_AZIMUTH_STEP}° if the model is anisotropic)",
    )
    group.add_argument(
        "--magnetic",
        action="store_true",
        help="in place of resistivity, the magnetic field of 1 A entering the ground, "
        "at each spacing and azimuth from the electrode",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.output and arguments.output.suffix.lower() not in (".csv", ""):
        raise console.UsageError("-o writes a table, so end its name in .csv")
    try:
        model = given_model(arguments)
        layout = _layout(arguments, model)
        table, record = (_magnetic if arguments.magnetic else _resistivity)(model, layout)
    except InputError as error:
        raise console.UsageError(str(error)) from None
    if arguments.output:
        rows = np.column_stack(list(table.values())).tolist()
        write_atomically(arguments.output, csv_bytes(TextTable(_NAME, list(table), rows)))
    if arguments.json:
        print_json([record])
    else:
        console.print_table({name: listing.numbers(column, 6) for name, column in table.items()})
    return 0


def _layout(arguments: argparse.Namespace, model: Model) -> Readings:
    """Every spacing at the first azimuth, then at the next, as they are measured."""
    array, spacing = Array(arguments.array or Array.SCHLUMBERGER), arguments.spacing
    spacing = spacing or [LENGTH.stored(each) for each in _SPACINGS]
    mn2 = arguments.mn2 or [np.nan]
    if arguments.magnetic and model.has_ip:
        raise InputError("--magnetic is the field of a steady current, with no --chargeability.")
    if arguments.magnetic and (arguments.array or arguments.mn2):
        raise InputError("--magnetic is the field of one electrode, so it has no --array or --mn2.")
    if arguments.mn2 and not array.record.has_segments:
        raise InputError(f"The {array} array has no separate --mn2.")
    if len(mn2) not in (1, len(spacing)):
        raise InputError(f"Give one --mn2, or one per spacing: {len(spacing)}, not {len(mn2)}.")
    turn = 360 if arguments.magnetic else 180
    usual = range(0, turn, _AZIMUTH_STEP) if model.is_anisotropic else [np.nan]
    azimuth = arguments.azimuth or list(usual)
    if len(azimuth) * len(spacing) > MAX_READINGS:
        raise InputError(f"Spacings times azimuths must be at most {MAX_READINGS:,}.")
    return Readings.from_columns(
        array,
        spacing=np.tile(spacing, len(azimuth)),
        mn2=np.resize(mn2, len(azimuth) * len(spacing)),
        azimuth=np.repeat(azimuth, len(spacing)),
    )


def _resistivity(model: Model, layout: Readings) -> tuple[Table, Record]:
    spread = layout.array.spread(layout.spacing, layout.mn2, np.nan_to_num(layout.azimuth))
    cells = layout.cells.copy()
    cells[:, Column.RHOA] = apparent_resistivity(model.earth, spread)
    if model.has_ip:
        cells[:, Column.CHARGEABILITY] = computed_chargeability(model, layout)
    table = {layout.title(c): c.measure.shown(cells[:, c]) for c in layout.array.columns} | {
        "Azimuth (°)": layout.azimuth,
        RESISTIVITY.heading("ρa"): RESISTIVITY.shown(cells[:, Column.RHOA]),
        "Chargeability (mV/V)": cells[:, Column.CHARGEABILITY],
    }
    if Column.DIPOLE in layout.array.columns:
        # Several arrays are written as a and n, and K tells a reader of the file which this is.
        table[LENGTH.heading("K")] = LENGTH.shown(layout.geometric_factor)
    # The checks that are made of field readings say nothing of use about computed ones.
    record = sounding_record(Sounding(_NAME, replace(layout, cells=cells)))
    record["warnings"] = []
    return {name: column for name, column in table.items() if not np.isnan(column).all()}, record


def _magnetic(model: Model, layout: Readings) -> tuple[Table, Record]:
    azimuth = np.nan_to_num(layout.azimuth)
    direction = np.column_stack([np.cos(np.radians(azimuth)), np.sin(np.radians(azimuth))])
    field = magnetic_field(model.earth, layout.spacing[:, None] * direction)
    table = {LENGTH.heading("Distance"): LENGTH.shown(layout.spacing), "Azimuth (°)": azimuth}
    # Rounding error would otherwise show as a number where a part is zero by symmetry.
    field[np.abs(field) < 1e-12 * np.abs(field).max(axis=1, keepdims=True)] = 0
    table |= {
        f"H {way} (A/m)": field[:, part] for part, way in enumerate(("north", "east", "down"))
    }
    return table, {"name": _NAME, "spacing": layout.spacing, "azimuth": azimuth, "field": field}
