"""What ``interpret`` and ``azimuth`` share: their common flags, and a run over all soundings."""

import argparse
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from stratohm.app.cli import batch, values
from stratohm.app.cli.inputs import Inputs, add_input_arguments
from stratohm.app.cli.records import add_json_flag
from stratohm.app.cli.saving import add_output_flag
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.sounding import ShiftRule, Sounding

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
    parser.add_argument(
        "--no-shifts", action="store_true", help="fit no shifts between MN segments"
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
    """A flag that is not given, or a `further` setting that is None, leaves a sounding its own."""
    flags = {"layers": arguments.layers, "error": arguments.error}
    flags["shifts"] = ShiftRule.NONE if arguments.no_shifts else None
    given = {name: value for name, value in (flags | further).items() if value is not None}
    return [replace(each, settings=replace(each.settings, **given)) for each in soundings]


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
