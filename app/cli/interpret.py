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
from stratohm.core.data.decisions import with_model
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.appraisal.value_ranges import (
    ValueRanges,
    depth_to_messages,
    value_marks,
)
from stratohm.core.interpretation.appraisal.verdict import Appraisal, appraise, cautions
from stratohm.core.interpretation.findings import Findings, findings_for
from stratohm.core.interpretation.labels import label_notices
from stratohm.core.interpretation.lateral.fit import MOST_STRENGTH, lateral_fit
from stratohm.core.interpretation.layered.automatic import METHODS, interpret
from stratohm.core.interpretation.probable.ground import Depth, ProbableGround
from stratohm.core.interpretation.probable.sampling import probable_ground
from stratohm.core.interpretation.survey.line import all_stations, profiles_of

_ISOTROPIC = "These layers are isotropic and fit all azimuths; stratohm azimuth looks for a strike."
_NO_COUNT = "A smooth model has many thin layers, whatever count is asked for."
_NO_RANGES = "The readings limit no single thin layer of a smooth model, so its ranges are wide."
_UNTIED = "This station is tied to no other along a profile, so it is fitted on its own."
_OWN_RANGES = "The ranges come from this station's readings alone, without the ties."
_NO_GROUND = "The final model is anisotropic, so it has no probable ground."
_RANGED = (Quantity.RESISTIVITY, Quantity.DEPTH)
_DEPTH_KEYS = ("low", "median", "high", "probability")


@dataclass(frozen=True)
class Outcome:
    sounding: Sounding
    """With its fitted model."""
    model: Model
    warnings: tuple[Message | str, ...]
    appraisal: Appraisal
    ranges: ValueRanges
    equivalent_ranges: tuple[Floats, Floats] | None
    """Of the resistivities, and of the depths; only the JSON has them."""
    depth_to: Depth | None
    answer: tuple[Message, ...]
    """That depth in words."""
    ground: ProbableGround | None = None
    """Kept only if it was asked for by name."""


@dataclass(frozen=True)
class Asked:
    """What is wanted beyond the fit."""

    ranges: bool = False
    level: float | None = None
    ground: bool = False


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
        "--ranges",
        action="store_true",
        help="find 90 %% ranges of resistivities and depths, and how probable each boundary is",
    )
    parser.add_argument(
        "--depth-to",
        type=values.resistivity,
        metavar="OHM_M",
        help="find how deep this resistivity lies, from the probable ground",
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
    asked = Asked(arguments.ranges, arguments.depth_to)
    if arguments.lateral:
        outcomes = _along_profiles(soundings, inputs, arguments, asked)
    else:
        work = partial(interpreted, asked=asked, method=arguments.method)
        outcomes = each_or_refusal(work, soundings, inputs, arguments.jobs)
    if arguments.output:
        save_results(inputs, (outcome.sounding for outcome in outcomes), arguments.output)
    print_results(outcomes, outcome_record, _show, arguments.json)
    return inputs.status


def interpreted(sounding: Sounding, asked: Asked, method: str = "auto") -> Outcome:
    if sounding.final:
        return assessed(sounding, asked)
    result = interpret(sounding, method=method)
    notes = [_NO_COUNT] if method == "smooth" and sounding.settings.layers else []
    notes += [_NO_RANGES] if method == "smooth" and asked.ranges else []
    return assessed(result.applied_to(sounding), asked, (*notes, *result.messages))


def assessed(
    sounding: Sounding, asked: Asked, notes: tuple[Message | str, ...] | None = None
) -> Outcome:
    model = sounding.model
    assert model
    notes = tuple(cautions(sounding, model)) if notes is None else notes
    if sounding.final:
        notes = (Message("decision.final"), *notes)
    if model.is_anisotropic:
        notes, asked = (*notes, *[_NO_GROUND] * (asked != Asked())), Asked()
    elif sounding.readings.is_azimuthal:
        notes = (_ISOTROPIC, *notes)
    appraisal, level = appraise(sounding, model), asked.level
    ground = probable_ground(sounding) if asked != Asked() else None
    equivalents = model_ranges(sounding, model) if asked.ranges else None
    charged = findings_for(["chargeabilities"] * asked.ranges, sounding).chargeabilities
    findings = Findings(appraisal, ground, equivalents, chargeabilities=charged)
    return Outcome(
        sounding,
        model,
        (
            *notes,
            *findings.ground_cautions,
            *findings.equivalence_notes.values(),
        ),
        appraisal,
        findings.ranges(model) if asked.ranges else ValueRanges(),
        (equivalents.resistivity, equivalents.depth) if equivalents else None,
        ground.depth_to(level) if ground and level else None,
        depth_to_messages(ground, level) if ground and level else (),
        ground if asked.ground else None,
    )


def _along_profiles(
    soundings: list[Sounding], inputs: Inputs, arguments: argparse.Namespace, asked: Asked
) -> list[Outcome]:
    """Each sounding on its own first, so that one which cannot be fitted spoils no line."""
    alone = partial(interpreted, asked=Asked())
    separate = each_or_refusal(alone, soundings, inputs, arguments.jobs)
    fitted = {outcome.sounding.key: outcome.sounding for outcome in separate}
    tied = _tied(fitted, inputs, arguments.tie_strength)
    work = partial(assessed, asked=asked)
    outcomes = each_or_refusal(work, list((fitted | tied).values()), inputs, arguments.jobs)
    of_tied = (_OWN_RANGES,) if asked.ranges or asked.level else ()
    before = {each.key: each.model for each in soundings}

    def with_notes(outcome: Outcome) -> Outcome:
        key = outcome.sounding.key
        notes = (
            *label_notices(before[key], outcome.model),
            *(of_tied if key in tied else [_UNTIED] * (not outcome.sounding.final)),
        )
        return replace(outcome, warnings=(*outcome.warnings, *notes))

    return list(map(with_notes, outcomes))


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
            tied[each.key] = with_model(each, model)
    return tied


def outcome_record(outcome: Outcome) -> Record:
    model, ranges = outcome.model, outcome.ranges
    record = sounding_record(outcome.sounding, outcome.warnings) | {
        "verdict": outcome.appraisal.verdict,
        "curve_type": model.curve_type,
        "investigation_depth": outcome.appraisal.depth_of_investigation,
        "labels": [layer.label for layer in model.layers],
    }
    if outcome.equivalent_ranges:
        for quantity, ends in zip(_RANGED, outcome.equivalent_ranges, strict=True):
            # A range that is open below starts at 0, and one that is open above ends at infinity.
            record[f"{quantity}_range"] = [[low or None, high] for low, high in ends.tolist()]
            probable = (ranges.by_place[index, quantity] for index in range(len(ends)))
            record[f"probable_{quantity}_range"] = [[each.low, each.high] for each in probable]
        record["boundary_probability"] = ranges.probability
        if ranges.of(0, Quantity.CHARGEABILITY):
            factor = outcome.sounding.readings.chargeability_unit.to_standard
            found = (ranges.by_place[i, Quantity.CHARGEABILITY] for i in range(len(model.layers)))
            record["chargeability_range"] = [[factor * r.low, factor * r.high] for r in found]
    if outcome.depth_to:
        record["depth_to"] = depth_record(outcome.depth_to)
    return record


def depth_record(depth: Depth) -> Record:
    """A depth as JSON has it."""
    return {key: getattr(depth, key) for key in _DEPTH_KEYS}


def _show(outcome: Outcome) -> None:
    sounding, appraisal = outcome.sounding, outcome.appraisal
    listing.print_heading(sounding)
    listing.print_fit(outcome.model, sounding.readings, appraisal.verdict)
    listing.print_layers(outcome.model, outcome.ranges, value_marks(sounding, appraisal.on_bound))
    console.print_sentences(map(str, outcome.answer))
    listing.print_warnings(all_warnings(sounding, outcome.warnings))
