"""``stratohm azimuth``: whether the ground is anisotropic, and the strike if it is."""

import argparse
from dataclasses import dataclass, replace
from functools import partial

from stratohm.app.cli import console, listing, values
from stratohm.app.cli.fitting import add_fitting_arguments, each_or_refusal, with_settings
from stratohm.app.cli.inputs import read_inputs
from stratohm.app.cli.records import Record, all_warnings, print_results, sounding_record
from stratohm.app.cli.saving import check_project_output, save_results
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_ANISOTROPY
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Fabric, Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.fabric import dip_for_coefficient, main_fabric
from stratohm.core.interpretation.azimuthal.findings import summary
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal

_ELLIPSE_KEYS = ("spacing", "long_axis", "long_axis_error", "ratio", "ratio_error")
_RESULT_KEYS = (
    *("significant", "strike", "strike_error", "anisotropy", "anisotropy_range"),
    *("depth", "depth_range", "porosity", "finding", "direction"),
)


@dataclass(frozen=True)
class Outcome:
    sounding: Sounding
    """With its fitted model."""
    result: AzimuthalResult
    stated: Fabric | None = None
    """The fitted fabric, if its dip or λ is the one that was stated."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_fitting_arguments(parser)
    group = parser.add_argument_group("what you know of the fractures, which readings cannot show")
    either = group.add_mutually_exclusive_group()
    either.add_argument(
        "--dip", type=values.number_within(1, 90), metavar="DEGREES", help="gives their λ"
    )
    either.add_argument(
        "--lambda",
        dest="coefficient",
        type=values.number_within(1.001, MAX_ANISOTROPY),
        metavar="LAMBDA",
        help="the coefficient of anisotropy; gives their dip",
    )
    group.add_argument(
        "--water-resistivity", type=values.resistivity, metavar="OHM_M", help="gives their porosity"
    )


def run(arguments: argparse.Namespace) -> int:
    check_project_output(arguments)
    inputs = read_inputs(arguments)
    soundings = with_settings(
        inputs.project.soundings, arguments, water_resistivity=arguments.water_resistivity
    )
    work = partial(_interpreted, dip=arguments.dip, coefficient=arguments.coefficient)
    outcomes = each_or_refusal(work, soundings, inputs, arguments.jobs)
    if arguments.output:
        save_results(inputs, (outcome.sounding for outcome in outcomes), arguments.output)
    print_results(outcomes, _record, _show, arguments.json)
    return inputs.status


def _interpreted(sounding: Sounding, dip: float | None, coefficient: float | None) -> Outcome:
    result = interpret_azimuthal(sounding if dip is None else _stating(sounding, dip))
    if coefficient and result.anisotropy:
        try:
            dip = dip_for_coefficient(result.anisotropy, coefficient)
        except InputError as error:
            refusal = Message("azimuthal.no_dip", cause=error.message)
            result = replace(result, warnings=(*result.warnings, refusal))
        else:
            result = interpret_azimuthal(_stating(sounding, dip))
    fabric = None if result.layer is None else result.model.layers[result.layer].fabric
    stated = fabric if fabric and fabric.dip == dip else None
    if sounding.final:
        result = replace(result, warnings=(Message("decision.final_beside"), *result.warnings))
    return Outcome(result.applied_to(sounding), result, stated)


def _stating(sounding: Sounding, dip: float) -> Sounding:
    """The fit takes the dip from the main fabric of the present model, as set in the window."""
    model = sounding.model or Model.from_values([1.0])
    index = main_fabric(model)
    index = len(model.layers) - 1 if index is None else index
    layer = model.layers[index]
    fabric = replace(layer.fabric or Fabric(1.5, dip, 90.0), dip=dip)
    return replace(sounding, model=model.with_layer(index, replace(layer, anisotropy=fabric)))


def _record(outcome: Outcome) -> Record:
    result, stated = outcome.result, outcome.stated
    return {
        **sounding_record(outcome.sounding, result.warnings),
        "ellipses": [
            {key: getattr(each, key) for key in _ELLIPSE_KEYS} for each in result.ellipses
        ],
        **{key: getattr(result, key) for key in _RESULT_KEYS},
        "dip": stated and stated.dip,
        "lambda": stated and stated.coefficient,
    }


def _show(outcome: Outcome) -> None:
    sounding, result = outcome.sounding, outcome.result
    listing.print_heading(sounding)
    console.print_sentences(map(str, summary(result)))
    if fabric := outcome.stated:
        console.print_sentences(
            [f"A dip of {fabric.dip:.0f}° goes with λ = {fabric.coefficient:.2f}."]
        )
    ellipses = result.ellipses
    console.print_table(
        {
            LENGTH.heading(sounding.readings.array.spacing_name): [
                LENGTH.number(each.spacing, 5) for each in ellipses
            ],
            "Long axis (°)": [
                f"{round(each.long_axis) % 180} ± {max(each.long_axis_error, 1):2.0f}"
                for each in ellipses
            ],
            "Ratio": [f"{each.ratio:.3f} ± {each.ratio_error:.3f}" for each in ellipses],
        }
    )
    listing.print_fit(result.model, sounding.readings)
    listing.print_layers(result.model)
    listing.print_warnings(all_warnings(sounding, result.warnings))
