"""``--units``, which every subcommand takes: of what it shows, and of the numbers in its flags."""

import argparse
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from stratohm.app.cli.console import UsageError
from stratohm.core.data.presentation import AS_STORED, set_default_presentation
from stratohm.core.data.project import Project
from stratohm.core.data.units import LengthUnit, ResistivityUnit

_KINDS = {"length_unit": LengthUnit, "resistivity_unit": ResistivityUnit}
_FIELDS = {unit.value: (field, unit) for field, kind in _KINDS.items() for unit in kind}
# As Americans spell it, and as --length-unit takes them.
_SPELLINGS = {"meters": LengthUnit.METRES} | {each.unit.symbol: each for each in LengthUnit}


def add_units_flag(parser: argparse.ArgumentParser) -> None:
    lengths, resistivities = ("|".join(kind) for kind in _KINDS.values())
    parser.add_argument(
        "--units",
        type=_chosen,
        default={},
        metavar="UNITS",
        help=f"{lengths}, {resistivities}, or one of each with a comma between: of what is shown "
        "(default: the project's), and of the numbers in other flags (default: metric). "
        "JSON is always metric",
    )


def take_flag_units(words: Sequence[str]) -> None:
    """Put ``--units`` in force before the other flags are read, wherever it stands among them."""
    ahead = argparse.ArgumentParser(add_help=False, allow_abbrev=False, exit_on_error=False)
    add_units_flag(ahead)
    try:
        chosen = ahead.parse_known_args(words)[0].units
    except argparse.ArgumentError as error:
        raise UsageError(str(error)) from None
    set_default_presentation(replace(AS_STORED, **chosen))


def in_chosen_units(project: Project, arguments: argparse.Namespace) -> Project:
    """The project with the units of the flag. They are in force from now on, but not for JSON."""
    project = replace(project, **arguments.units)
    as_json = getattr(arguments, "json", False)
    set_default_presentation(AS_STORED if as_json else project.presentation)
    return project


def _chosen(text: str) -> dict[str, Any]:
    chosen: dict[str, Any] = {}
    for word in (each.strip().lower() for each in text.split(",")):
        if (name := _SPELLINGS.get(word, word)) not in _FIELDS:
            raise argparse.ArgumentTypeError(f"“{word}” is none of {', '.join(_FIELDS)}")
        field, unit = _FIELDS[name]
        if chosen.setdefault(field, unit) is not unit:
            raise argparse.ArgumentTypeError(f"give {chosen[field]} or {unit}, not both")
    return chosen
