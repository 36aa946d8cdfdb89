"""The geology, and where to drill."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from stratohm.app.geology import tables
from stratohm.app.report.content import (
    Block,
    Column,
    Heading,
    Paragraph,
    Role,
    Table,
    bullets,
    joined,
)
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import tr
from stratohm.core.data.geology import Setting
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.messages import Message
from stratohm.core.data.sounding import Sounding

# The others are in the table of sites, and have their layers on their own pages.
_MOST_EXPLAINED = 10
_SUMMARISED = 3


def _advice(survey: Survey) -> Iterator[Block]:
    if siting := survey.assessment.siting:
        first = [
            each
            for each in siting.recommendation
            if each.code in ("siting.drill", "siting.position")
        ]
        yield from joined(first or siting.recommendation, Role.ADVICE)
        yield from joined(each for each in siting.recommendation if first and each not in first)


def _summary(survey: Survey) -> Iterator[Block]:
    if (siting := survey.assessment.siting) and siting.sites:
        if siting.sites[0].drilling_depth:
            yield _sites(survey, tr("The best stations."), _SUMMARISED)
        yield Paragraph(Message("siting.no_promise"))


def _method(survey: Survey) -> Iterator[Block]:
    geology, units = survey.project.geology, survey.assessment.units
    if not units:
        return
    setting = (
        tr("The layers were named as units of a weathered basement.")
        if geology.setting is Setting.BASEMENT
        else tr("The layers were named as units of a sedimentary sequence.")
    )
    basis = tr(
        "A name rests on the layer's resistivity, its place in the sequence, the neighbouring "
        "stations and any borehole. One with a question mark is the program's proposal."
    )
    limits = [
        "" if u.low is None and u.high is None else RESISTIVITY.range(*u.limits) for u in units
    ]
    columns = [
        Column(tr("Unit"), [each.name for each in units], True, [each.colour for each in units]),
        Column(tr("Role"), [str(each.role.term) for each in units], is_text=True),
        Column(RESISTIVITY.heading(tr("Usual resistivity")), limits),
    ]
    table = Table(tr("The units."), columns)
    yield Paragraph(f"{setting} {basis}", see=table)
    yield table


def _results(survey: Survey) -> Iterator[Block]:
    if survey.assessment.columns:
        whole = tables.station_table(survey.assessment)
        first, *rest = _table("", whole, (0,)).columns
        # Too many columns for one page: the depths, and then the sums.
        sums = whole.depth_columns - 1
        table = Table(tr("The bedrock and the aquifer at each station."), [first, *rest[:sums]])
        yield Paragraph(
            tr("The figures that bear on groundwater follow from those layers."), see=table
        )
        yield table
        yield Table(tr("The sums over the layers."), [first, *rest[sums:]], whole.notes)


def _sounding(survey: Survey, sounding: Sounding) -> Iterator[Block]:
    siting = survey.assessment.siting
    for site in (each for each in (siting.sites if siting else ()) if each.key == sounding.key):
        yield from joined(site.reasons[:2])


def _chapter(survey: Survey) -> Iterator[Block]:
    if not ((siting := survey.assessment.siting) and siting.sites):
        return
    yield Heading(tr("Where to drill"))
    table = _sites(survey, tr("The stations in order of preference."))
    yield Paragraph(" ".join(map(str, siting.recommendation)), see=table)
    yield table
    yield Heading(tr("The rule"), 2)
    yield from bullets(siting.rule)
    yield Heading(tr("The reasons"), 2)
    for site in siting.sites[:_MOST_EXPLAINED]:
        yield Heading(f"{site.rank}. {site.name}", 3)
        yield from joined(site.reasons)


def _conclusions(survey: Survey) -> Iterator[Block]:
    if siting := survey.assessment.siting:
        yield from joined(siting.recommendation)


def _limits(survey: Survey) -> Iterator[Block]:
    if siting := survey.assessment.siting:
        yield from bullets(siting.limits)


def _sites(survey: Survey, caption: str, most: int | None = None) -> Table:
    table = tables.site_table(survey.assessment)
    rows = table.rows[:most]
    is_marked = any(
        tables.CHOSEN in row[at] for row in rows for at in (tables.RANK_COLUMN, tables.DEPTH_COLUMN)
    )
    # The score means nothing without the rule, which the summary does not state.
    header = table.header[:-1] if most else table.header
    return _table(
        caption, replace(table, header=header, rows=rows, notes=table.notes * is_marked), (1,)
    )


def _table(caption: str, table: tables.Table, texts: Collection[int]) -> Table:
    columns = [
        Column(title.replace(" (", "\n("), [row[at] for row in table.rows], at in texts)
        for at, title in enumerate(table.header)
    ]
    return Table(caption, columns, table.notes)


TOPIC = Topic(
    advice=_advice,
    summary=_summary,
    method=_method,
    results=_results,
    sounding=_sounding,
    chapters=_chapter,
    conclusions=_conclusions,
    limits=_limits,
)
