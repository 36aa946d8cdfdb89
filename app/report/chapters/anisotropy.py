"""Azimuthal surveys, each with one of three findings: a strike, a steady direction, or none."""

from collections import Counter
from collections.abc import Iterator

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.azimuthal.trend_plot import TrendPlot
from stratohm.app.report.content import (
    Block,
    Column,
    Figure,
    Heading,
    Paragraph,
    Role,
    Table,
    bullets,
    joined,
)
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import formatted, numerals, tr
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.findings import departure, strike_text, summary
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult

# With more surveys than this the summary counts their findings, to stay on one page.
_MOST_NAMED = 4


def _found(survey: Survey) -> list[tuple[Sounding, AzimuthalResult]]:
    results = ((each, survey.findings[each.key].azimuthal) for each in survey.interpreted)
    return [(sounding, result) for sounding, result in results if result]


def _headlines(survey: Survey) -> Iterator[Message]:
    found = _found(survey)
    if len(found) > _MOST_NAMED:
        counts = Counter(str(result.finding) for _, result in found)
        yield Message(
            "report.findings_counted",
            total=len(found),
            strike=counts["strike"],
            direction=counts["direction"],
            none=counts["none"],
        )
        return
    for sounding, result in found:
        yield Message("report.at_station", station=sounding.name, finding=summary(result)[0])


def _advice(survey: Survey) -> Iterator[Block]:
    yield from joined(_headlines(survey), Role.ADVICE)


def _summary(survey: Survey) -> Iterator[Block]:
    if len(found := _found(survey)) == 1:
        yield from joined(summary(found[0][1])[1:])


def _method(survey: Survey) -> Iterator[Block]:
    if any(each.readings.is_azimuthal for each in survey.project.soundings):
        yield Paragraph(
            tr(
                "In an azimuthal survey the array is turned about its centre. Steep fractures or "
                "bedding make the readings change with direction, but so does uneven ground. The "
                "survey therefore gives one of three findings: a strike; a steady direction that "
                "its lines cannot tell from lateral change; or none. A strike and its ranges come "
                "from a layered anisotropic fit, and run from 0° to 180° clockwise from true "
                "north. λ is the layer's coefficient of anisotropy, and N is the part of it that "
                "shows at the surface."
            )
        )


def _results(survey: Survey) -> Iterator[Block]:
    if len(found := _found(survey)) < 2:
        return
    words = {"strike": tr("Strike"), "direction": tr("Steady direction only"), "none": tr("None")}
    results = [result for _, result in found]
    yield Table(
        tr("The findings of the azimuthal surveys."),
        [
            Column(tr("Station"), [sounding.name for sounding, _ in found], is_text=True),
            Column(tr("Finding"), [words[each.finding] for each in results], is_text=True),
            Column(tr("Direction"), list(map(_bearing, results))),
            Column("N", [formatted(each.anisotropy, ".2f") for each in results]),
        ],
    )


def _bearing(result: AzimuthalResult) -> str:
    if result.direction is None:
        return ""
    error = result.strike_error if result.significant else None
    return numerals(strike_text(result.direction, error))


def _title(result: AzimuthalResult | None) -> str:
    if result is None:
        return tr("Change with direction")
    return {
        "strike": tr("Anisotropy: strike {direction}"),
        "direction": tr("Anisotropy: a steady direction of {direction}, but no strike"),
        "none": tr("Anisotropy: none found"),
    }[result.finding].format(direction=_bearing(result))


def _sounding(survey: Survey, sounding: Sounding) -> Iterator[Block]:
    readings, result = sounding.readings, survey.findings[sounding.key].azimuthal
    if not (readings.is_azimuthal and (sounding.model or readings.valid.any())):
        return
    yield Heading(_title(result), 3)
    yield Figure(
        tr(
            "Apparent resistivity against direction at {station}, with north up (left), and the "
            "long axis and the ratio of the ellipse at each spacing (right)."
        ).format(station=sounding.name),
        lambda: [PolarPlot(sounding, result), TrendPlot(sounding, result)],
        0.55,
        shares=(0.6, 0.4),
        kind="polar",
    )
    if result:
        first, *others = summary(result)
        yield from joined(filter(None, [first, departure(sounding.model, result), *others]))
        yield from bullets(result.warnings)


def _conclusions(survey: Survey) -> Iterator[Block]:
    yield from joined(_headlines(survey))


def _limits(survey: Survey) -> Iterator[Block]:
    if _found(survey):
        yield from bullets(
            [
                tr(
                    "A dip cannot be found from readings at the surface, so λ holds only for the "
                    "dip that is stated. A strike is that of the ground's electrical fabric, which "
                    "may be fractures, bedding or foliation."
                )
            ]
        )


TOPIC = Topic(
    advice=_advice,
    summary=_summary,
    method=_method,
    results=_results,
    sounding=_sounding,
    conclusions=_conclusions,
    limits=_limits,
)
