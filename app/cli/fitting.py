"""What ``interpret`` and ``azimuth`` share: their common flags, and a run over all soundings."""

import argparse
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from stratohm.app.cli import batch, values
from stratohm.app.cli.inputs import Inputs, add_input_arguments
from stratohm.app.cli.records import add_json_flag
from stratohm.app.cli.saving import add_output_flag
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import ShiftRule, Sounding
from stratohm.core.interpretation.curve.segments import linked_segments

Result = TypeVar("Result")


def add_fitting_arguments(parser: argparse.ArgumentParser) -> None:
    add_json_flag(parser)
    add_output_flag(parser)
    parser.add_argument(
        "--layers",
        type=values.count_up_to(MAX_LAYERS),
        metavar="N",
        help="the number of layers (default: the fewest that the data support)",
    )
    parser.add_argument(
        "--error",
        type=values.percent,
        metavar="PERCENT",
        help="the error of every reading, in place of those in the file",
    )
    shifts = parser.add_mutually_exclusive_group()
    shifts.add_argument(
        "--shifts",
        choices=[rule.value for rule in ShiftRule],
        help="fit the shifts between MN segments with the layers (default), measure them at the "
        "overlaps, or allow none",
    )
    shifts.add_argument(
        "--no-shifts", action="store_const", const="none", dest="shifts", help="as --shifts none"
    )
    parser.add_argument(
        "--fixed-segment",
        type=_segment,
        metavar="WHICH",
        help="the segment that stays put: longest (default), shortest, its MN/2, or its "
        "number where no MN is written",
    )
    parser.add_argument(
        "--jobs",
        type=values.count_up_to(4096),
        metavar="N",
        help="the number of processes (default: one for each core, if there is enough to do)",
    )
    add_input_arguments(parser)


def with_settings(
    soundings: Iterable[Sounding], arguments: argparse.Namespace, **further: Any
) -> list[Sounding]:
    """A flag that is not given, or a `further` setting that is None, leaves a sounding its own.

    A sounding whose model is final keeps the settings that the model was made with.
    """
    flags = {"layers": arguments.layers, "error": arguments.error}
    flags["shifts"] = arguments.shifts and ShiftRule(arguments.shifts)
    given = {name: value for name, value in (flags | further).items() if value is not None}
    changed = []
    for each in soundings:
        if arguments.fixed_segment is not None:
            given["fixed_segment"] = _segment_key(each.readings, arguments.fixed_segment)
        settings = each.settings if each.final else replace(each.settings, **given)
        changed.append(replace(each, settings=settings))
    return changed


def _segment(text: str) -> str | tuple[float, float]:
    """A word, or the number read both as a length and as it stands."""
    return text if text in ("longest", "shortest") else (values.length(text), values.number(text))


def _segment_key(readings: Readings, which: str | tuple[float, float]) -> float | None:
    """A segment that the sounding lacks is kept as it was asked for, and the fit says so."""
    keys = linked_segments(readings)
    if isinstance(which, str):
        return keys[0] if keys and which == "shortest" else None
    # An MN that was written in feet is typed here to a few digits only.
    mn2, number = which
    found = (key for key in keys if key == -number or math.isclose(key, mn2, rel_tol=0.005))
    return next(found, mn2)


def each_or_refusal(
    work: Callable[[Sounding], Result],
    soundings: Sequence[Sounding],
    inputs: Inputs,
    jobs: int | None,
) -> list[Result]:
    """The results in order. A sounding that fails is refused, and has none."""
    results = []
    for sounding, result in zip(soundings, batch.for_each(work, soundings, jobs), strict=True):
        if isinstance(result, batch.Failure):
            inputs.refuse_sounding(sounding, result.cause)
        else:
            results.append(result)
    return results


def add_arguments_for_unfitted(parser: argparse.ArgumentParser) -> None:
    """For a subcommand that fits only the soundings that have no model."""
    add_fitting_arguments(parser)
    parser.epilog = "Soundings that have a model keep it; the flags for fitting are for the others."


def unfitted_with_settings(
    soundings: Sequence[Sounding], arguments: argparse.Namespace
) -> list[Sounding]:
    """All of them, with the flags' settings on those that have no model."""
    flagged = zip(soundings, with_settings(soundings, arguments), strict=True)
    return [own if own.model else changed for own, changed in flagged]
