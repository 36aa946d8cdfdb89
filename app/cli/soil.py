"""``stratohm soil``: the two-layer soil, Barnes layers and corrosivity of each site."""

import argparse
from dataclasses import asdict, replace

from stratohm.app.cli import console, listing, values
from stratohm.app.cli.fitting import (
    add_arguments_for_unfitted,
    each_or_refusal,
    unfitted_with_settings,
)
from stratohm.app.cli.inputs import read_inputs
from stratohm.app.cli.interpret import Asked, Outcome, assessed, interpreted, outcome_record
from stratohm.app.cli.records import Record, all_warnings, print_results
from stratohm.app.cli.saving import check_project_output, save_results
from stratohm.app.soil.tables import slice_table, two_layer_sentences
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.soil.corrosivity import SCALE
from stratohm.core.interpretation.soil.directions import as_one_sounding
from stratohm.core.interpretation.soil.study import SoilStudy, study_soil

Site = tuple[Outcome, SoilStudy]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--depth",
        type=values.length,
        metavar="M",
        help="down to which the corrosivity is judged (default: the project's, or 3)",
    )
    parser.add_argument(
        "--average",
        action="store_true",
        help="take all the soundings as directions at one site, and study their mean",
    )
    add_arguments_for_unfitted(parser)


def run(arguments: argparse.Namespace) -> int:
    check_project_output(arguments)
    inputs = read_inputs(arguments)
    project, own = inputs.project, inputs.project.soundings
    depth = arguments.depth or project.report.soil_depth
    inputs.project = replace(project, report=replace(project.report, soil_depth=depth))
    if arguments.average and len(own) > 1:
        own = (inputs.add_derived(as_one_sounding(own, " + ".join(each.name for each in own))),)
    soundings = unfitted_with_settings(own, arguments)
    sites = each_or_refusal(_studied, soundings, inputs, arguments.jobs)
    if arguments.output:
        save_results(inputs, (outcome.sounding for outcome, _ in sites), arguments.output)
    print_results(sites, lambda s: _record(s, depth), lambda s: _show(s, depth), arguments.json)
    return inputs.status


def _studied(sounding: Sounding) -> Site:
    outcome = (assessed if sounding.model else interpreted)(sounding, Asked())
    return outcome, study_soil([outcome.sounding])


def _record(site: Site, depth: float) -> Record:
    outcome, study = site
    soil, record = study.two_layers, outcome_record(outcome)
    return record | {
        "warnings": list(map(str, all_warnings(outcome.sounding, study.warnings(depth)))),
        "two_layer": soil
        and {
            "resistivity": soil.model.resistivity,
            "thickness": soil.values[2],
            "reflection": soil.reflection,
            "rms_percent": soil.rms_percent,
            "adequate": not study.objections,
        },
        "barnes": list(map(asdict, study.barnes)),
        "corrosivity": {
            "depth": depth,
            "resistivity": study.fitted_resistivity(0.0, depth),
            "class": study.corrosivity(depth).value,
            "scale": SCALE.name,
        },
    }


def _show(site: Site, depth: float) -> None:
    outcome, study = site
    listing.print_heading(outcome.sounding)
    console.print_sentences(map(str, (*two_layer_sentences(study), *study.findings(depth))))
    if study.barnes:
        console.print_table(slice_table(study))
    listing.print_warnings(all_warnings(outcome.sounding, study.warnings(depth)))
