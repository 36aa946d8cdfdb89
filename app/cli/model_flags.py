"""A layered model, written as flags."""

import argparse
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from stratohm.app.cli import values
from stratohm.core.data.earth import check_tensor
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_ANISOTROPY, MAX_LAYERS, RESISTIVITY_RANGE
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.model import Fabric, FullTensor, Model

_FABRIC = "LAYER:LAMBDA:DIP:STRIKE"
_TENSOR = "LAYER:XX:YY:ZZ:XY:XZ:YZ"


def add_model_flags(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("the model, from the top down")
    group.add_argument(
        "--rho",
        nargs="+",
        type=values.resistivity,
        required=True,
        metavar="OHM_M",
        help="the resistivity of each layer",
    )
    group.add_argument(
        "--thickness",
        nargs="+",
        type=values.length,
        default=[],
        metavar="M",
        help="of each layer but the last",
    )
    group.add_argument(
        "--chargeability",
        nargs="+",
        type=values.number_within(0, 999),
        metavar="MV_PER_V",
        help="of each layer, for induced polarisation",
    )
    group.add_argument(
        "--fabric",
        action="append",
        type=_fabric,
        default=[],
        metavar=_FABRIC,
        help="bedding or fractures in one layer, as in 2:1.5:90:30; "
        "its --rho is then the geometric mean of those along and across",
    )
    group.add_argument(
        "--tensor",
        action="append",
        type=_tensor,
        default=[],
        metavar=_TENSOR,
        help="any anisotropy in one layer, as factors on its --rho; x is north, y east and z down",
    )


def given_model(arguments: argparse.Namespace) -> Model:
    """Raises `InputError` if the flags do not fit together."""
    model = Model.from_values(arguments.rho, arguments.thickness)
    if given := arguments.chargeability:
        if len(given) != len(model.layers):
            layers = len(model.layers)
            raise InputError(f"Give one --chargeability per layer: {layers}, not {len(given)}.")
        model = model.with_chargeability(given)
    for number, anisotropy in (*arguments.fabric, *arguments.tensor):
        if number > len(model.layers):
            raise InputError(f"There is no layer {number}: --rho gives {len(model.layers)}.")
        layer = model.layers[number - 1]
        if layer.anisotropy:
            raise InputError(f"Layer {number} is given more than one --fabric or --tensor.")
        layer, subject = replace(layer, anisotropy=anisotropy), f"The tensor of layer {number}"
        check_tensor(layer.tensor, subject)
        if np.linalg.eigvalsh(layer.tensor)[0] < RESISTIVITY_RANGE[0]:
            least = RESISTIVITY.text(RESISTIVITY_RANGE[0])
            raise InputError(f"{subject} has a resistivity below {least}.")
        model = model.with_layer(number - 1, layer)
    return model


def _fabric(text: str) -> tuple[int, Fabric]:
    kinds = values.number_within(1, MAX_ANISOTROPY), values.number_within(0, 90), values.number
    number, parts = _layer_and_values(text, _FABRIC, *kinds)
    return number, Fabric(*parts)


def _tensor(text: str) -> tuple[int, FullTensor]:
    factor = values.number_within(-RESISTIVITY_RANGE[1], RESISTIVITY_RANGE[1])
    number, (xx, yy, zz, xy, xz, yz) = _layer_and_values(text, _TENSOR, *[factor] * 6)
    return number, FullTensor((xx, yy, zz, xy, xz, yz))


def _layer_and_values(
    text: str, form: str, *kinds: Callable[[str], float]
) -> tuple[int, list[float]]:
    names, parts = form.split(":"), text.split(":")
    if len(parts) != len(names):
        raise argparse.ArgumentTypeError(f"write it as {form}, not {text}")
    parsed = []
    for name, kind, part in zip(
        names, (values.count_up_to(MAX_LAYERS), *kinds), parts, strict=True
    ):
        try:
            parsed.append(kind(part))
        except argparse.ArgumentTypeError as error:
            raise argparse.ArgumentTypeError(f"{name} {error}") from None
    return int(parsed[0]), parsed[1:]
