"""``stratohm read``: what is understood of each file."""

import argparse

from stratohm.app.cli import listing
from stratohm.app.cli.inputs import add_input_arguments, read_inputs
from stratohm.app.cli.records import add_json_flag, all_warnings, print_results, sounding_record
from stratohm.core.data.sounding import Sounding


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_json_flag(parser)
    add_input_arguments(parser)


def run(arguments: argparse.Namespace) -> int:
    inputs = read_inputs(arguments)
    print_results(inputs.project.soundings, sounding_record, _show, arguments.json)
    return inputs.status


def _show(sounding: Sounding) -> None:
    listing.print_heading(sounding)
    listing.print_station(sounding)
    listing.print_readings(sounding.readings)
    if sounding.model:
        listing.print_fit(sounding.model, sounding.readings)
        listing.print_layers(sounding.model)
    listing.print_warnings(all_warnings(sounding))
