"""The layered models: how they were found, how well they fit, and each sounding's page."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping
from operator import itemgetter

import numpy as np

from stratohm.app.report.chapters.layer_tables import (
    last_boundary,
    log_table,
    model_table,
    overview,
)
from stratohm.app.report.content import Block, Figure, Paragraph, Text, bullets, joined
from stratohm.app.report.figures import curve_plot
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import depth_with_range, program_name, tr
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.findings import Findings

# Of the verdict's reasons, these bear on the result. The rest are for the interpreter, and go with
# the readings.
CLIENTS_REASONS = frozenset(
    {
        *("verdict.close", "verdict.rough", "verdict.bad", "verdict.few_spacings"),
        *("verdict.short_span", "verdict.large_shift", "verdict.trend", "verdict.sparse"),
    }
)


def _summary(survey: Survey) -> Iterator[Block]:
    yield from joined([*_ground(survey), *_fits(survey)])


def _ground(survey: Survey) -> Iterator[Text]:
    models = [each.model for each in survey.interpreted if each.model]
    if not models:
        return
    counts, rho = [len(m.layers) for m in models], np.concatenate([m.resistivity for m in models])
    if max(counts) == 1 and len(models) == 1:
        yield worded(tr("The ground is modelled as uniform, at {rho:resistivity}."), rho=rho[0])
        return
    span = {"low": float(f"{rho.min():.2g}"), "high": float(f"{rho.max():.2g}")}
    if min(counts) == max(counts):
        yield Message("report.layers_alike", count=counts[0], **span)
    else:
        yield Message("report.layers_differ", fewest=min(counts), most=max(counts), **span)
    if not survey.project.geology.setting:
        yield from _last_layers(survey)


def _last_layers(survey: Survey) -> Iterator[Message]:
    """The shallowest and the deepest, of those that have a range and are not in doubt."""
    found = []
    for sounding in survey.interpreted:
        depth, ranges = last_boundary(survey, sounding)
        if (span := ranges.of(0, Quantity.DEPTH)) and not ranges.is_doubtful(0):
            found.append((depth, depth_with_range(depth, span.low, span.high), sounding.name))
    if len(found) == 1:
        yield Message("report.last_layer", station=found[0][2], depth=found[0][1])
    elif found:
        (_, least, first), (_, most, last) = (end(found, key=itemgetter(0)) for end in (min, max))
        yield Message("report.last_layers", first=first, least=least, last=last, most=most)


def _fits(survey: Survey) -> Iterator[Text]:
    verdicts = {
        each.key: appraisal.verdict
        for each in survey.interpreted
        if (appraisal := survey.findings[each.key].appraisal)
    }
    counts = Counter(verdicts.values())
    if not verdicts:
        return
    if counts["good"] == len(verdicts):
        yield Message("report.all_good", count=len(verdicts))
    if counts["fair"]:
        yield Message(
            "report.some_fair", count=counts["fair"], names=_rated(survey, verdicts, "fair")
        )
    if counts["poor"]:
        yield Message(
            "report.some_poor", count=counts["poor"], names=_rated(survey, verdicts, "poor")
        )


def _rated(survey: Survey, verdicts: Mapping[int, str], verdict: str) -> tuple[str, ...]:
    return names_of(each for each in survey.interpreted if verdicts.get(each.key) == verdict)


def _method(survey: Survey) -> Iterator[Block]:
    yield Paragraph(
        tr(
            "In a sounding, a current is passed into the ground through two electrodes, and the "
            "voltage is measured between two others. The farther apart they stand, the deeper the "
            "current goes. The readings, as apparent resistivities, thus show how the ground "
            "changes with depth. Clay and salt water have low resistivities, and dry ground and "
            "fresh rock have high ones."
        )
    )
    if not survey.interpreted:
        return
    fitting = [
        tr(
            "Each curve was interpreted with {program} as a model of level layers. The misfit is "
            "the root mean square (RMS) of the logarithm of each reading over the model's value, "
            "in percent. The fit is rated good, fair or poor from the misfit and the state of the "
            "readings; that rating says nothing of the geology."
        ).format(program=program_name())
    ]
    if _has_lateral_fits(survey):
        fitting.append(
            tr(
                "Some stations were fitted together with their neighbours, on the assumption that "
                "the layers change little from one to the next unless the readings demand a step."
            )
        )
    yield from joined(fitting)
    if any(each.ground for each in survey.findings.values()):
        yield Paragraph(
            tr(
                "Many different models fit the same readings. The probable ground is a large "
                "sample of them, with any number of layers, which allows for the errors that "
                "uneven ground brings and leaves suspect readings out. The 90 % ranges in this "
                "report come from it: the true value should lie outside its range about one time "
                "in ten. The probability of a boundary is the share of those models that have it."
            )
        )


def _results(survey: Survey) -> Iterator[Block]:
    if len(survey.interpreted) > 1:
        table = overview(survey)
        words = tr("The models are compared here, and each sounding then has a page of its own.")
        yield Paragraph(words, see=table)
        yield table


def _sounding(survey: Survey, sounding: Sounding) -> Iterator[Block]:
    findings, model = survey.findings[sounding.key], sounding.model
    if model or sounding.readings.valid.any():
        yield Figure(
            " ".join(_curve_caption(sounding, findings)),
            lambda: [curve_plot(sounding, findings, survey.assessment.columns.get(sounding.key))],
            0.9 if sounding.readings.has_ip else 0.68,
            extent=survey.curve_extent,
            kind="curve",
        )
    if model:
        yield model_table(survey, sounding, model)
        yield from joined(_quality(sounding, model, findings))
    elif sounding.readings.valid.any():
        yield from joined([tr("This sounding has not been interpreted."), *_cautions(findings)])
    if not sounding.readings.valid.any():
        yield Paragraph(tr("There are no readings for this station."))
    if sounding.borehole and sounding.borehole.intervals:
        yield log_table(sounding.borehole)


def _curve_caption(sounding: Sounding, findings: Findings) -> Iterator[str]:
    if sounding.model is None:
        yield tr("The readings at {station}.").format(station=sounding.name)
    else:
        yield tr(
            "The readings at {station} (points), the model (steps) and the curve that it gives."
        ).format(station=sounding.name)
    if findings.ground:
        yield tr("The shaded band holds 90 % of the probable ground at each depth.")


def _quality(sounding: Sounding, model: Model, findings: Findings) -> Iterator[Text]:
    if appraisal := findings.appraisal:
        yield from (each for each in appraisal.reasons if each.code in CLIENTS_REASONS)
        if appraisal.verdict == "poor":
            yield tr("The fit is rated poor, so these layers should be used with caution.")
        if depth := appraisal.depth_of_investigation:
            yield worded(tr("The readings see to a depth of about {depth:length.2}."), depth=depth)
    elif not math.isnan(rms := misfit(model, sounding.readings)):
        yield worded(tr("The RMS misfit is {rms:percent.1f}."), rms=rms)
    if model.origin is Origin.LATERAL:
        yield tr("This station was fitted together with its neighbours.")
    yield from _cautions(findings)


def _cautions(findings: Findings) -> Iterator[Text]:
    if findings.suspects:
        yield Message("report.suspects", count=len(findings.suspects))
    if cause := findings.refusals.get("ground"):
        yield tr("There are no ranges: {cause}").format(cause=cause)
    if findings.ground:
        yield from (each for each in findings.ground.messages if each.code != "probable.set_aside")


def _conclusions(survey: Survey) -> Iterator[Block]:
    yield from joined(_ground(survey))
    yield from joined(_fits(survey))


def _limits(survey: Survey) -> Iterator[Block]:
    sentences = [
        tr(
            "The ground under each station is taken to be level, uniform layers that reach well "
            "beyond the electrodes. Slopes, faults and nearby pipes or fences are not modelled, "
            "and a good fit does not prove that there are none."
        ),
        tr(
            "Depths are below the ground at the station, and are estimates: plan on their ranges. "
            "A thin layer may be missed altogether, and nothing is known below the depth to which "
            "the readings see."
        ),
        tr("Resistivity alone does not identify a rock. Any names of materials are interpreted."),
        tr(
            "Level bedding cannot be detected from the surface, and makes depths come out too "
            "great."
        ),
    ]
    if _has_lateral_fits(survey):
        sentences.append(
            tr(
                "Where stations were fitted together, their ranges are still those of their own "
                "readings, and take no credit for the neighbours."
            )
        )
    yield from bullets(sentences)


def _has_lateral_fits(survey: Survey) -> bool:
    return any(each.model and each.model.origin is Origin.LATERAL for each in survey.interpreted)


TOPIC = Topic(
    summary=_summary,
    method=_method,
    results=_results,
    sounding=_sounding,
    conclusions=_conclusions,
    limits=_limits,
)
