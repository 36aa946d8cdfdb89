"""The report's page for one sounding, which flows on if it has many readings."""

from collections.abc import Iterator

import numpy as np
from PySide6.QtCore import QRectF

from stratohm.app.azimuthal.polar_plot import PolarPlot
from stratohm.app.azimuthal.trend_plot import TrendPlot
from stratohm.app.report import sounding_tables as tables
from stratohm.app.report.figures import curve_plot
from stratohm.app.report.pages import Pages
from stratohm.app.report.table import add_table
from stratohm.app.report.typesetting import CAPTION, SMALL
from stratohm.app.report.wording import tr, verdict_word
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.numbers import format_number
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.data.sounding import ShiftRule, Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.appraisal.value_ranges import value_marks
from stratohm.core.interpretation.azimuthal.findings import departure, strike_text, summary
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.curve.segments import segment_name
from stratohm.core.interpretation.findings import Findings

# The curve takes the first of these heights that saves a page.
_CURVE_HEIGHTS = (440, 400, 360, 320, 280)
_POLAR_HEIGHT = 350
_MOST_ROW_REMARKS = 12


def sounding_pages(sounding: Sounding, findings: Findings, body: QRectF) -> Pages:
    best = _laid_out(sounding, findings, body, _CURVE_HEIGHTS[0])
    if len(best.marks) not in (2, 3):
        return best
    tighter = (_laid_out(sounding, findings, body, height) for height in _CURVE_HEIGHTS[1:])
    return next((pages for pages in tighter if len(pages.marks) < len(best.marks)), best)


def _laid_out(sounding: Sounding, findings: Findings, body: QRectF, curve_height: float) -> Pages:
    readings, model = sounding.readings, sounding.model
    pages = Pages(body, tr("{}, continued").format(sounding.name))
    pages.heading(sounding.name)
    pages.rule(after=4)
    pages.text("  ·  ".join(_particulars(sounding)), CAPTION, after=2)
    if sounding.station.notes:
        pages.text(sounding.station.notes, SMALL)
    if model or readings.valid.any():
        pages.plots(curve_height, (curve_plot(sounding, findings), 1))
    if model:
        _add_model(pages, sounding, model, findings)
    else:
        pages.subheading(tr("Model"))
        pages.text(tr("This sounding has not been interpreted."), SMALL)
        pages.bullets(map(str, findings.ground_cautions), SMALL)
    if readings.is_azimuthal and (model or readings.valid.any()):
        _add_anisotropy(pages, sounding, findings.azimuthal)
    if sounding.borehole and sounding.borehole.intervals:
        pages.subheading(tr("Borehole log: {}").format(sounding.borehole.name), keep=70)
        add_table(pages, tables.log_columns(sounding.borehole))
    pages.together(lambda part: _add_readings(part, sounding, findings))
    return pages


def _particulars(sounding: Sounding) -> Iterator[str]:
    station = sounding.station
    yield tr("{} array").format(sounding.readings.array.term)
    if station.easting is not None and station.northing is not None:
        yield tr("E {:.12g}, N {:.12g}").format(station.easting, station.northing)
    if station.elevation is not None:
        yield tr("elevation {:g} m").format(station.elevation)
    yield from filter(None, [station.date, sounding.source])


def _add_model(pages: Pages, sounding: Sounding, model: Model, findings: Findings) -> None:
    appraisal, rms = findings.appraisal, misfit(model, sounding.readings)
    title = tr("Model")
    if not np.isnan(rms):
        title = tr("Model: RMS misfit {:.1f} %").format(rms)
    if appraisal:
        title += tr(", verdict {}").format(verdict_word(appraisal.verdict))
    pages.subheading(title, keep=90)
    ranges, marks = findings.ranges(model), value_marks(sounding, findings.on_limit)
    add_table(pages, tables.model_columns(model, ranges, marks))
    if footnotes := ranges.footnotes(marks):
        pages.text("   ".join(map(str, footnotes)), CAPTION)
    sentences = list(map(str, appraisal.reasons if appraisal else ()))
    if cause := findings.refusals.get("ground"):
        sentences.append(tr("There are no ranges: {}").format(cause))
    sentences += map(str, (*findings.ground_cautions, *findings.equivalence_notes.values()))
    if facts := " ".join(_model_facts(sounding, model, findings)):
        sentences.append(facts)
    pages.bullets(sentences, SMALL)


def _model_facts(sounding: Sounding, model: Model, findings: Findings) -> Iterator[str]:
    if model.origin is Origin.LATERAL:
        yield tr("Fitted together with its neighbours.")
    if 0 < len(model.curve_type) <= 5:
        yield tr("Curve type {}.").format(model.curve_type)
    if len(model.layers) > 1:
        totals = (format_number(each(model).sum()) for each in (conductance, transverse_resistance))
        yield tr("Above the last layer, S = {} siemens and T = {} Ω·m².").format(*totals)
    if findings.appraisal and (depth := findings.appraisal.depth_of_investigation):
        yield tr("Depth of investigation about {} m.").format(format_number(depth, 2))


def _add_anisotropy(pages: Pages, sounding: Sounding, result: AzimuthalResult | None) -> None:
    title = tr("Anisotropy")
    if result and result.strike is not None:
        title = tr("Anisotropy: strike {}").format(strike_text(result.strike, result.strike_error))
    elif result and result.direction is not None:
        direction = strike_text(result.direction, None)
        title = tr("Anisotropy: a steady direction of {}, but no strike").format(direction)
    elif result:
        title = tr("Anisotropy: none found")
    pages.subheading(title, keep=_POLAR_HEIGHT + 4)
    pages.plots(
        _POLAR_HEIGHT, (PolarPlot(sounding, result), 0.6), (TrendPlot(sounding, result), 0.4)
    )
    if result is None:
        return
    first, *others = summary(result)
    sentences = [f"{first} {departure(sounding.model, result) or ''}", *others, *result.warnings]
    pages.together(lambda part: part.bullets(map(str, sentences), SMALL))


def _add_readings(pages: Pages, sounding: Sounding, findings: Findings) -> None:
    pages.subheading(tr("Readings"), keep=85)
    if not sounding.readings.measured.any():
        pages.text(tr("There are no readings."), SMALL)
        return
    columns = tables.reading_columns(sounding, findings)
    add_table(pages, columns, in_blocks=True)
    meanings = {
        tables.SUSPECT: tr("stands apart from the curve"),
        tables.OFF: tr("switched off, and not fitted"),
        tables.BAD: tr("cannot be used"),
    }
    if key := "; ".join(f"“{m}”: {text}" for m, text in meanings.items() if m in columns[-1].cells):
        pages.text(f"{key}.", CAPTION)
    # The verdict has already named the rises that matter.
    remarks = list(map(str, reading_sentences(sounding.readings, rises=not findings.appraisal)))
    if (more := len(remarks) - _MOST_ROW_REMARKS) > 1:
        remarks[_MOST_ROW_REMARKS:] = [tr("There are remarks on {} more rows.").format(more)]
    pages.bullets(
        dict.fromkeys([*_treatment(sounding), *map(str, sounding.remarks), *remarks]), SMALL
    )


def _treatment(sounding: Sounding) -> Iterator[str]:
    """What was done with the readings, beyond the general assumptions."""
    readings, settings = sounding.readings, sounding.settings
    errors = np.unique(readings.error[readings.measured])
    if settings.error is not None or (len(errors) == 1 and errors[0] > 0):
        yield tr("The error of every reading is taken as {:g} %.").format(
            settings.error or errors[0]
        )
    if settings.robust:
        yield tr("The fit is robust: readings far from the curve have less weight.")
    if readings.declination:
        yield tr("The azimuths include a declination of {:+g}°.").format(readings.declination)
    if settings.shifts is ShiftRule.OVERLAPS:
        yield tr("The segments are joined by their overlaps.")
    shifts = [
        f"{segment_name(key)} × {factor:.3f}"
        for key, factor in (sounding.model.shifts if sounding.model else ())
        if key in readings.segment and abs(factor - 1) >= 5e-4
    ]
    if shifts:
        yield tr("The model values include segment shifts: {}.").format("; ".join(shifts))
