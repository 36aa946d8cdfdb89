"""The appendix: each sounding's readings, and what was done with them."""

from collections.abc import Iterator, Sequence

import numpy as np

from stratohm.app.report.chapters.layers import CLIENTS_REASONS
from stratohm.app.report.content import Block, Column, Table, Text
from stratohm.app.report.topic import Survey
from stratohm.app.report.wording import formatted, numbers, titled, tr
from stratohm.core.data import readings as sheet
from stratohm.core.data.arrays import Floats
from stratohm.core.data.measures import ANGLE, LENGTH, PERCENT, RESISTIVITY, Measure
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.progress import Progress
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.data.sounding import ShiftRule, Sounding
from stratohm.core.forward.response import computed_values, residuals
from stratohm.core.interpretation.curve.segments import segment_name
from stratohm.core.interpretation.findings import Findings

_OFF, _SUSPECT, _BAD = "×", "?", "!"
_MOST_ROW_REMARKS = 12
# Halves that are this short stay on one page.
_HALVED_ROWS = range(10, 81)


def appendix(survey: Survey, progress: Progress) -> Iterator[Block]:
    project = survey.project
    for done, sounding in enumerate(project.soundings):
        progress(done / len(project.soundings))
        if not sounding.readings.measured.any():
            continue
        findings = survey.findings[sounding.key]
        columns = _columns(sounding, findings)
        notes = [" ".join(map(str, [*_key(columns[-1].cells), *_treatment(sounding)]))]
        if project.report.import_notes:
            notes += dict.fromkeys(map(str, _working_notes(sounding, findings)))
        caption = tr("The readings at {station}.").format(station=sounding.name)
        may_halve = len(columns[0].cells) in _HALVED_ROWS
        yield Table(caption, columns, list(filter(None, notes)), may_halve)


def _columns(sounding: Sounding, findings: Findings) -> list[Column]:
    """Of the rows on which something was measured."""
    readings, model = sounding.readings, sounding.model
    rows = np.flatnonzero(readings.measured)
    computed = computed_values(model, readings) if model else np.full(len(readings), np.nan)
    marks = np.full(len(readings), "", dtype=object)
    marks[list(findings.suspects)] = _SUSPECT
    marks[~readings.enabled], marks[~readings.valid] = _OFF, _BAD
    misfits = residuals(readings, computed)[rows].tolist()
    # One error for all is told in words.
    errors = readings.error if len(set(numbers(readings.error[rows]))) > 1 else computed * np.nan

    def column(title: str, measure: Measure, values: Floats, digits: int) -> Column:
        return Column(titled(title, measure), numbers(values[rows].tolist(), measure, digits))

    return [
        Column(tr("Row"), [str(row + 1) for row in rows]),
        column(tr("Azimuth"), ANGLE, readings.azimuth, 4),
        column(readings.array.spacing_name, LENGTH, readings.spacing, 5),
        column("MN/2", LENGTH, readings.cells[:, sheet.Column.MN2], 5),
        column("ρa", RESISTIVITY, readings.rhoa, 4),
        column(tr("Error"), PERCENT, errors, 2),
        column(tr("Model"), RESISTIVITY, computed, 4),
        Column(titled(tr("Misfit"), PERCENT), [formatted(each, "+z.1f") for each in misfits]),
        Column("", marks[rows].tolist(), is_text=True),
    ]


def _key(marks: Sequence[str]) -> Iterator[str]:
    for mark, meaning in (
        (_SUSPECT, tr("“{mark}” stands apart from the curve.")),
        (_OFF, tr("“{mark}” was left out of the fit.")),
        (_BAD, tr("“{mark}” cannot be used.")),
    ):
        if mark in marks:
            yield meaning.format(mark=mark)


def _treatment(sounding: Sounding) -> Iterator[str]:
    """What was done with the readings, beyond what the method says."""
    readings, settings = sounding.readings, sounding.settings
    errors = np.unique(readings.error[readings.measured])
    if settings.error is not None or (len(errors) == 1 and errors[0] > 0):
        words = tr("The error of every reading is taken as {error:percent}.")
        yield worded(words, error=settings.error or errors[0])
    if settings.robust:
        yield tr("The fit is robust: readings far from the curve have less weight.")
    if readings.declination:
        words = tr("The azimuths include a declination of {angle:angle+g}.")
        yield worded(words, angle=readings.declination)
    if settings.shifts is ShiftRule.OVERLAPS:
        yield tr("The segments are joined by their overlaps.")
    shifts = [
        f"{segment_name(key)} × {formatted(factor, '.3f')}"
        for key, factor in (sounding.model.shifts if sounding.model else ())
        if key in readings.segment and abs(factor - 1) >= 5e-4
    ]
    if shifts:
        words = tr("The model's values include a shift for each segment: {shifts}.")
        yield words.format(shifts="; ".join(shifts))


def _working_notes(sounding: Sounding, findings: Findings) -> Iterator[Text]:
    """What was assumed when the file was read, and the remarks that the interpreter was shown."""
    if sounding.source:
        yield tr("Read from {file}.").format(file=sounding.source)
    yield from sounding.remarks
    appraisal = findings.appraisal
    if appraisal:
        yield from (each for each in appraisal.reasons if each.code not in CLIENTS_REASONS)
    # The verdict has already named the rises that matter.
    remarks = list(reading_sentences(sounding.readings, rises=not appraisal))
    if (more := len(remarks) - _MOST_ROW_REMARKS) > 1:
        remarks[_MOST_ROW_REMARKS:] = [Message("report.more_rows", more=more)]
    yield from remarks
