"""The station table and the table of sites, as texts. Commands print them too, with no Qt."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from stratohm.core.data.measures import (
    CONDUCTANCE,
    LENGTH,
    PLAIN,
    RESISTIVITY,
    TRANSMISSIVITY,
    TRANSVERSE_RESISTANCE,
    Measure,
)
from stratohm.core.data.messages import Message
from stratohm.core.interpretation.geology.summary import PROTECTION_LIMITS, StationSummary
from stratohm.core.interpretation.siting.assessment import Assessment
from stratohm.core.interpretation.siting.ranking import Site

CHOSEN = "*"
RANK_COLUMN, DEPTH_COLUMN = 0, 5  # of the table of sites
# A smooth model's type is a string of letters that says nothing.
_LONGEST_TYPE = 6


@dataclass(frozen=True)
class Table:
    """In the language and the units in force."""

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    notes: tuple[str, ...]
    """Sentences for beneath it."""
    keys: tuple[int, ...]
    """The sounding of each row."""
    depth_columns: int = 0
    """Of the station table: how many columns come before the sums."""


def station_table(assessment: Assessment) -> Table:
    """A row for each station with a model. A column that is empty throughout is left out."""
    summaries, geology = assessment.summaries, assessment.project.geology

    def column(
        code: str, cell: Callable[[StationSummary], str], measure: Measure = PLAIN
    ) -> tuple[str, ...]:
        return _heading(code, measure), *map(cell, summaries.values())

    def figures(name: str, measure: Measure = PLAIN, digits: int = 3) -> tuple[str, ...]:
        return column(name, lambda each: measure.number(getattr(each, name), digits), measure)

    def bedrock(each: StationSummary) -> str:
        return _bedrock(each.bedrock_depth) if geology.setting else ""

    def aquifer(each: StationSummary) -> str:
        is_open = math.isnan(each.aquifer_thickness) and each.aquifer_resistivity > 0
        return str(Message("table.no_base")) if is_open else _length(each.aquifer_thickness)

    names = (assessment.project.sounding(key).name for key in summaries)
    columns = [
        (_heading("station"), *names),
        column(
            "curve_type", lambda each: each.curve_type * (len(each.curve_type) <= _LONGEST_TYPE)
        ),
        column("bedrock_depth", bedrock, LENGTH),
        column("bedrock_range", lambda each: _range(each.bedrock_range), LENGTH),
        column("bedrock_elevation", lambda each: _elevation(each.bedrock_elevation), LENGTH),
        column("aquifer_thickness", aquifer, LENGTH),
        figures("aquifer_resistivity", RESISTIVITY, 2),
    ]
    sums = [
        figures("conductance", CONDUCTANCE, 2),
        figures("transverse_resistance", TRANSVERSE_RESISTANCE),
        figures("reflection", digits=2),
        column("protection", lambda each: str(each.protection.term) if each.protection else ""),
        figures("transmissivity", TRANSMISSIVITY, 2),
    ]
    columns, sums = ([c for c in part if any(c[1:]) or not summaries] for part in (columns, sums))
    header, *rows = zip(*columns, *sums, strict=True)
    notes = [Message("table.sums", limits=PROTECTION_LIMITS)]
    if types := [each for each in assessment.curve_types if len(each[0]) <= _LONGEST_TYPE]:
        counted = tuple(Message("table.type_count", number=n, type=name) for name, n in types)
        notes.insert(0, Message("table.types", types=counted))
    if test := geology.calibration:
        notes.append(
            Message("table.calibrated", tested=test.transmissivity, t=test.transverse_resistance)
        )
    return Table(header, tuple(rows), tuple(map(str, notes)), tuple(summaries), len(columns))


def site_table(assessment: Assessment) -> Table:
    """A row for each ranked station, the best first. Its columns are always the same."""
    sites = assessment.siting.sites if assessment.siting else ()
    lengths = ("water_zones", "bedrock_depth", "bedrock_range", "drilling_depth")
    header = (
        _heading("rank"),
        _heading("station"),
        *(_heading(code, LENGTH) for code in lengths),
        _heading("score"),
    )
    rows = tuple(_site_row(site, assessment.summaries[site.key]) for site in sites)
    is_marked = any(site.rank_is_chosen or site.depth_is_chosen for site in sites)
    notes = (str(Message("table.chosen", mark=CHOSEN)),) * is_marked
    return Table(header, rows, notes, tuple(site.key for site in sites))


def _site_row(site: Site, summary: StationSummary) -> tuple[str, ...]:
    depth = site.drilling_depth
    hole = LENGTH.number(depth) if depth else str(Message("table.no_hole"))
    return (
        f"{site.rank}{CHOSEN * site.rank_is_chosen}",
        site.name,
        "; ".join(map(_range, site.water_zones)) or str(Message("table.none")),
        _bedrock(summary.bedrock_depth),
        _range(summary.bedrock_range),
        hole + CHOSEN * site.depth_is_chosen,
        _length(site.score),
    )


def _heading(code: str, measure: Measure = PLAIN) -> str:
    return measure.heading(str(Message(f"table.{code}")))


def _length(metres: float) -> str:
    """No sounding knows a depth to three digits."""
    return LENGTH.number(metres, 2)


def _elevation(metres: float) -> str:
    return "" if math.isnan(metres) else str(round(LENGTH.shown(metres)))


def _bedrock(depth: float) -> str:
    return str(Message("table.not_reached")) if math.isnan(depth) else _length(depth)


def _range(ends: tuple[float, float] | None) -> str:
    return "–".join(map(_length, ends)) if ends and ends[0] < ends[1] else ""
