"""The order of the report, and the subjects that fill it."""

import datetime
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import replace

from stratohm.app.report.chapters import (
    anisotropy,
    field_work,
    layers,
    maps,
    polarisation,
    readings,
    sections,
    siting,
    soil,
)
from stratohm.app.report.content import (
    Block,
    Contents,
    Heading,
    Logo,
    Paragraph,
    Report,
    Role,
    joined,
    plain,
    prose,
    under,
)
from stratohm.app.report.topic import Part, Survey, Topic
from stratohm.app.report.wording import default_title, long_date, tr
from stratohm.core.data.progress import Progress, between
from stratohm.core.data.project import Project
from stratohm.core.interpretation.findings import findings_of_each

TOPICS: tuple[Topic, ...] = (
    layers.TOPIC,
    siting.TOPIC,
    anisotropy.TOPIC,
    polarisation.TOPIC,
    soil.TOPIC,
    maps.TOPIC,
    sections.TOPIC,
)
"""In the order that they speak in each place."""

FINDINGS = ("appraisal", "ground", "azimuthal", "chargeabilities")
"""The names of those that the topics use."""


def report_title(project: Project) -> str:
    return plain(project.title).strip() or default_title()


def surveyed(project: Project, progress: Progress) -> Survey:
    """The long part of a report, which runs on every core."""
    with closing(findings_of_each(FINDINGS, project.soundings, progress)) as found:
        return Survey(project, dict(zip(project.index_of, found, strict=True)))


def report_of(survey: Survey, progress: Progress) -> Report:
    """The models are reported as they are; nothing is refitted."""
    project = survey.project
    blocks = [*_cover(project), *_body(survey, progress)]
    return Report(report_title(project), project.author, blocks, project.report)


def _cover(project: Project) -> Iterator[Block]:
    choices = project.report
    yield Logo()
    yield Paragraph(report_title(project), Role.TITLE)
    yield Paragraph(tr("Report on vertical electrical soundings"), Role.SUBTITLE)
    for label, values in (
        (tr("Prepared for"), [project.client]),
        (tr("Place"), [choices.place]),
        (tr("Prepared by"), [project.author, choices.firm]),
        (tr("Date"), [choices.date.strip() or long_date(datetime.date.today())]),
    ):
        if lines := [each for each in values if plain(each).strip()]:
            yield Paragraph(label, Role.COVER_LABEL)
            yield from (Paragraph(each, Role.COVER_TEXT) for each in lines)


def _body(survey: Survey, progress: Progress) -> Iterator[Block]:
    choices = survey.project.report

    def said(part: Callable[[Topic], Part]) -> list[Block]:
        progress(0)
        return [block for topic in TOPICS for block in part(topic)(survey)]

    yield Heading(tr("Summary"), numbered=False, new_page=True)
    yield from joined(field_work.scope(survey))
    yield from said(lambda topic: topic.advice)
    yield from prose(choices.summary)
    yield from said(lambda topic: topic.summary)
    yield Contents()
    opening = [
        *under(Heading(tr("Introduction")), prose(choices.introduction)),
        *under(Heading(tr("Setting")), prose(choices.setting)),
        *under(Heading(tr("Field work")), [*prose(choices.field_work), *field_work.facts(survey)]),
    ]
    yield from _on_new_page(opening)
    yield from under(Heading(tr("Method")), said(lambda topic: topic.method))
    yield Heading(tr("Results"))
    yield from said(lambda topic: topic.results)
    yield from _soundings(survey, between(progress, 0, 0.6))
    closing_chapters = [
        *under(
            Heading(tr("Maps and sections")),
            [*said(lambda topic: topic.maps), *said(lambda topic: topic.sections)],
        ),
        *said(lambda topic: topic.chapters),
        *under(
            Heading(tr("Conclusions")),
            [*prose(choices.conclusions), *said(lambda topic: topic.conclusions)],
        ),
        *under(Heading(tr("Limits of this survey")), said(lambda topic: topic.limits)),
    ]
    yield from _on_new_page(closing_chapters)
    if choices.appendix:
        appendix = Heading(tr("Appendix: the readings"), numbered=False, new_page=True)
        yield from under(appendix, readings.appendix(survey, between(progress, 0.6, 1)))


def _soundings(survey: Survey, progress: Progress) -> Iterator[Block]:
    soundings = survey.project.soundings
    for done, sounding in enumerate(soundings):
        progress(done / len(soundings))
        yield Heading(sounding.name, 2, new_page=len(soundings) > 1)
        yield from field_work.particulars(sounding)
        for topic in TOPICS:
            yield from topic.sounding(survey, sounding)


def _on_new_page(blocks: list[Block]) -> list[Block]:
    first = blocks[0]
    assert isinstance(first, Heading)
    return [replace(first, new_page=True), *blocks[1:]]
