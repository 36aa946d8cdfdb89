"""Induced polarisation."""

import math
from collections.abc import Iterator

from stratohm.app.report.content import Block, Column, Paragraph, Table
from stratohm.app.report.topic import Survey, Topic
from stratohm.app.report.wording import numbers, numerals, tr
from stratohm.core.data.measures import PLAIN
from stratohm.core.data.messages import worded
from stratohm.core.data.model import Quantity
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.polarisation import chargeability_misfit


def _method(survey: Survey) -> Iterator[Block]:
    if any(each.model and each.model.has_ip for each in survey.interpreted):
        yield Paragraph(
            tr(
                "Induced polarisation (IP) is the voltage that lingers after the current is cut. "
                "Its measure, the chargeability m, is high in clayey sand and in metallic "
                "minerals, and low in clean sand and in salt water. Each layer was given one, by "
                "the relation of Seigel (1959). Its range holds for that number of level layers."
            )
        )


def _sounding(survey: Survey, sounding: Sounding) -> Iterator[Block]:
    if not ((model := sounding.model) and model.has_ip):
        return
    ranges, unit = survey.reliabilities[sounding.key].ranges, sounding.readings.chargeability_unit
    layers = range(len(model.layers))
    spans = [numerals(ranges.text(each, Quantity.CHARGEABILITY)) for each in layers]
    columns = [
        Column(tr("Layer"), [str(each + 1) for each in layers], is_text=True),
        Column(f"{tr('Chargeability')} ({unit})", numbers(model.chargeability, PLAIN)),
        Column(tr("90 % range"), spans),
    ]
    rms = chargeability_misfit(model, sounding.readings)
    fit = tr("The chargeabilities that were read differ from the model's by {rms:.2} {unit} (RMS).")
    notes = [] if math.isnan(rms) else [worded(fit, rms=rms, unit=unit)]
    yield Table(tr("The chargeability at {station}.").format(station=sounding.name), columns, notes)


TOPIC = Topic(method=_method, sounding=_sounding)
