"""What to beware of in an azimuthal interpretation."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Quantity
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.verdict import fit_remark
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse, fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.findings import strike_text
from stratohm.core.interpretation.azimuthal.grouping import sees_layering
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.significance import Evidence, Finding
from stratohm.core.interpretation.curve.segments import shift_caution

# The scatter between azimuths is worth a word beyond this multiple of the stated error.
_NOTABLE_SCATTER = 1.4
_UNEXPLAINED_LEVEL = 0.003


def cautions(sounding: Sounding, result: AzimuthalResult, evidence: Evidence) -> Iterator[Message]:
    if result.finding is Finding.STRIKE:
        yield from _about_the_strike(sounding, result, evidence)
    elif result.finding is Finding.DIRECTION:
        yield Message("azimuthal.direction_is_axis")
    elif evidence.lines_differ:
        yield Message("azimuthal.irregular")
    else:
        yield Message("azimuthal.scatter_explains")
    grade, remark = fit_remark(result.rms_percent)
    if grade == "poor":
        yield remark
    if evidence.excess_scatter > _NOTABLE_SCATTER:
        yield Message("azimuthal.scatter", ratio=evidence.excess_scatter)
    if caution := shift_caution(sounding.readings, sounding.settings, result.model):
        yield caution
    yield from _about_lateral_change(sounding.readings.array, result)


def left_out(readings: Readings, trusted: Readings) -> Iterator[Message]:
    if rows := tuple((np.flatnonzero(readings.used & ~trusted.used) + 1).tolist()):
        yield Message("azimuthal.left_out", rows=rows, count=len(rows))


def _about_the_strike(
    sounding: Sounding, result: AzimuthalResult, evidence: Evidence
) -> Iterator[Message]:
    readings = sounding.readings
    layer = result.model.layers[result.layer or 0]
    if layer.constraint(Quantity.STRIKE).locked:
        yield Message("azimuthal.locked_strike")
    if across := _spacings_across(readings, result):
        yield Message(
            "azimuthal.across_under_cover" if result.depth else "azimuthal.across_by_layering",
            name=readings.array.spacing_name,
            spacings=Message("azimuthal.span", low=across[0], high=across[-1])
            if len(across) > 1
            else Message("azimuthal.spacing", spacing=across[0]),
        )
    if readings.array is Array.SQUARE:
        yield Message("azimuthal.square")
    if result.rival_strike is not None:
        yield Message("azimuthal.rival", strike=strike_text(result.rival_strike, None))
    if not sees_layering(readings):
        yield Message("azimuthal.few_spacings")
    if evidence.unexplained_chance < _UNEXPLAINED_LEVEL:
        yield Message("azimuthal.unexplained")
    if len(result.lines) == 3:
        yield Message("azimuthal.three_directions")


def _about_lateral_change(array: Array, result: AzimuthalResult) -> Iterator[Message]:
    odd = result.odd_harmonics
    if odd is not None:
        code = "azimuthal.odd_harmonics" if odd.beyond_noise else "azimuthal.odd_noise"
        yield Message(code, share=100 * odd.share, rms=odd.percent)
    if array is not Array.POLE_DIPOLE:
        yield Message("azimuthal.centred_or_offset" if odd else "azimuthal.centred")
    elif odd is None:
        yield Message("azimuthal.no_opposites")


def _spacings_across(readings: Readings, result: AzimuthalResult) -> list[float]:
    """Noise turns some near-circles across strike, so the model must agree or the case be clear."""

    def crosses(ellipse: Ellipse) -> bool:
        return abs(axis_difference(ellipse.long_axis, result.strike or 0)) > 45

    cells = readings.cells.copy()
    cells[:, Column.RHOA] = result.computed
    modelled = fit_ellipses(replace(readings, cells=cells, enabled=readings.used))
    expected = {each.spacing for each in modelled if crosses(each) and each.ratio > 1.015}
    return [
        each.spacing
        for each in filter(crosses, result.ellipses)
        if each.spacing in expected or each.long_axis_error < 8
    ]
