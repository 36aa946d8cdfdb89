"""``stratohm interpret``: a layered, isotropic model for each sounding."""

import argparse
from dataclasses import dataclass, replace
from functools import partial

from stratohm.app.cli import batch, console, listing, values
from stratohm.app.cli.fitting import add_fitting_arguments, each_or_refusal, with_settings
from stratohm.app.cli.inputs import Inputs, read_inputs
from stratohm.app.cli.records import Record, all_warnings, print_results, sounding_record
from stratohm.app.cli.saving import check_project_output, save_results
from stratohm.core.data.arrays import Floats
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.appraisal.verdict import appraise, cautions
from stratohm.core.interpretation.lateral.fit import MOST_STRENGTH, lateral_fit
from stratohm.core.interpretation.layered.automatic import METHODS, interpret
from stratohm.core.interpretation.survey.line import all_stations, profiles_of

_ISOTROPIC = "These layers are isotropic and fit all azimuths; stratohm azimuth looks for a strike."
_NO_COUNT = "A smooth model has many thin layers, whatever count is asked for."
_NO_RANGES = "The readings limit no single thin layer of a smooth model, so its ranges are wide."
_UNTIED = "This station is tied to no other along a profile, so it is fitted on its own."
_OWN_RANGES = "The ranges come from this station's readings alone, without the ties."


@dataclass(frozen=True)
class Outcome:
    sounding: Sounding
    """With its fitted model."""
    model: Model
    warnings: tuple[Message | str, ...]
    verdict: str
    ranges: tuple[Floats, Floats] | None
    """Of the resistivities, and of the depths."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_fitting_arguments(parser)
    parser.add_argument(
        "--method",
        choices=METHODS,
        default="auto",
        help="the best fit (default), Koefoed's direct result with no refit, or a smooth model",
    )
    parser.add_argument(
        "--confidence",
        type=values.percent,
        metavar="PERCENT",
        help="Koefoed's p, the confidence limits of the transform (default: 1.5)",
    )
    parser.add_argument("--robust", action="store_true", help="give less weight to stray readings")
    parser.add_argument(
        "--ranges", action="store_true", help="find 90 %% ranges of resistivities and depths"
    )
    parser.add_argument(
        "--lateral",
        action="store_true",
        help="tie neighbours together along each profile, or along one line through all stations",
    )
    parser.add_argument(
        "--tie-strength",
        type=values.number_within(0, MOST_STRENGTH),
        metavar="FACTOR",
        help="of --lateral; 0 leaves the stations independent (default: the profile's own, or 1)",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.lateral and arguments.method != "auto":
        raise console.UsageError(
            f"--lateral is a refit, and cannot use --method {arguments.method}"
        )
    if arguments.tie_strength is not None and not arguments.lateral:
        raise console.UsageError("--tie-strength needs --lateral")
    check_project_output(arguments)
    inputs = read_inputs(arguments)
    soundings = with_settings(
        inputs.project.soundings,
        arguments,
        confidence=arguments.confidence,
        robust=arguments.robust or None,
    )
    if arguments.lateral:
        outcomes = _along_profiles(soundings, inputs, arguments)
    else:
        work = partial(_interpreted, method=arguments.method, ranges=arguments.ranges)
        outcomes = each_or_refusal(work, soundings, inputs, arguments.jobs)
    if arguments.output:
        save_results(inputs, (outcome.sounding for outcome in outcomes), arguments.output)
    print_results(outcomes, _record, _show, arguments.json)
    return inputs.status


def _interpreted(sounding: Sounding, method: str = "auto", ranges: bool = False) -> Outcome:
    result = interpret(sounding, method=method)
    notes = [_NO_COUNT] if method == "smooth" and sounding.settings.layers else []
    notes += [_NO_RANGES] if method == "smooth" and ranges else []
    return _assessed(result.applied_to(sounding), ranges, (*notes, *result.messages))


def _assessed(
    sounding: Sounding, ranges: bool, notes: tuple[Message | str, ...] | None = None
) -> Outcome:
    model = sounding.model
    assert model
    notes = tuple(cautions(sounding, model)) if notes is None else notes
    found = model_ranges(sounding, model) if ranges else None
    return Outcome(
        sounding,
        model,
        (
            *([_ISOTROPIC] if sounding.readings.is_azimuthal else ()),
            *notes,
            *(found.notes.values() if found else ()),
        ),
        appraise(sounding, model).verdict,
        (found.resistivity, found.depth) if found else None,
    )


def _along_profiles(
    soundings: list[Sounding], inputs: Inputs, arguments: argparse.Namespace
) -> list[Outcome]:
    """Each sounding on its own first, so that one which cannot be fitted spoils no line."""
    separate = each_or_refusal(_interpreted, soundings, inputs, arguments.jobs)
    fitted = {outcome.sounding.key: outcome.sounding for outcome in separate}
    tied = _tied(fitted, inputs, arguments.tie_strength)
    work = partial(_assessed, ranges=arguments.ranges)
    outcomes = each_or_refusal(work, list((fitted | tied).values()), inputs, arguments.jobs)
    of_tied = (_OWN_RANGES,) if arguments.ranges else ()
    return [
        replace(
            each, warnings=each.warnings + (of_tied if each.sounding.key in tied else (_UNTIED,))
        )
        for each in outcomes
    ]


def _tied(
    fitted: dict[int, Sounding], inputs: Inputs, strength: float | None
) -> dict[int, Sounding]:
    """Where profiles cross, the later one decides. The profiles used are left in the project."""
    profiles = profiles_of(inputs.project)
    if not profiles and len(fitted) > 1:
        # There are too many stations to search for their order, so that of the input is taken.
        profiles = (all_stations(fitted),)
    if strength is not None:
        profiles = tuple(replace(profile, tie_strength=strength) for profile in profiles)
    inputs.project = replace(inputs.project, profiles=profiles)
    tied: dict[int, Sounding] = {}
    for profile in profiles:
        line = [fitted[key] for key in profile.members if key in fitted]
        if len(line) < 2 or not profile.tie_strength:
            continue
        try:
            with batch.progress_bar("Lateral fit") as progress:
                models = lateral_fit(line, profile.tie_strength, progress)
        except InputError as error:
            inputs.refuse(f"{inputs.file_of(line[0])}, profile “{profile.name}”: {error}")
            continue
        for each, model in zip(line, models, strict=True):
            tied[each.key] = replace(each, model=model)
    return tied


def _record(outcome: Outcome) -> Record:
    record = sounding_record(outcome.sounding, outcome.warnings) | {"verdict": outcome.verdict}
    # A range that is open below starts at 0, and one that is open above ends at infinity.
    for key, ends in zip(("resistivity_range", "depth_range"), outcome.ranges or (), strict=False):
        record[key] = [[low or None, high] for low, high in ends.tolist()]
    return record


def _show(outcome: Outcome) -> None:
    listing.print_heading(outcome.sounding)
    listing.print_fit(outcome.model, outcome.sounding.readings, outcome.verdict)
    listing.print_layers(outcome.model, *outcome.ranges or ())
    listing.print_warnings(all_warnings(outcome.sounding, outcome.warnings))
