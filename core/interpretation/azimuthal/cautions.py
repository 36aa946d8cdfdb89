"""What to beware of in an azimuthal interpretation, as sentences."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Quantity
from stratohm.core.data.numbers import format_number
from stratohm.core.data.readings import Column, Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse, fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import axis_difference
from stratohm.core.interpretation.azimuthal.findings import strike_text
from stratohm.core.interpretation.azimuthal.grouping import direction_count, sees_layering
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.significance import LEVEL, Evidence

_POOR_RMS = 12.0
_MOST_NAMED = 8


def cautions(sounding: Sounding, result: AzimuthalResult, evidence: Evidence) -> Iterator[str]:
    if result.significant:
        yield from _about_the_strike(sounding, result, evidence)
    else:
        yield "The differences between azimuths are not significant: scatter can explain them."
        if evidence.naive_chance < LEVEL:
            yield (
                "The lines do differ by more than the error of one reading, but too irregularly, "
                "or in too few directions, to show a fabric. More azimuths would tell."
            )
    if result.rms_percent > _POOR_RMS:
        yield f"The model fits the readings badly (RMS {result.rms_percent:.1f} %)."
    stated = sounding.settings.error is not None or (sounding.readings.error > 0).any()
    if stated and evidence.scatter > 1.4:
        yield (
            f"The scatter between azimuths is {evidence.scatter:.1f} times the stated error; "
            "the test and the ranges allow for that."
        )
    yield from _about_lateral_change(sounding.readings.array, result)


def _about_the_strike(
    sounding: Sounding, result: AzimuthalResult, evidence: Evidence
) -> Iterator[str]:
    readings = sounding.readings
    layer = result.model.layers[result.layer or 0]
    if layer.constraint(Quantity.STRIKE).locked:
        yield "The strike is locked, so it is the one that was stated, and not a finding."
    if across := _spacings_across(readings, result):
        where = " to ".join(format_number(each) for each in sorted({across[0], across[-1]}))
        cause = "as it does under cover" if result.depth else "through the layering"
        yield (
            f"At {readings.array.spacing_name} = {where} m the ellipse's long axis lies across the "
            f"strike, {cause}. The strike comes from the layered fit, not from the ellipses."
        )
    if readings.array is Array.SQUARE:
        yield "A square array reads least along the strike, so its curves are long across it."
    if result.rival_strike is not None:
        yield (
            f"A strike of {strike_text(result.rival_strike, None)}, about 90° away, fits about as "
            "well with other layers. A wider range of spacings would tell the two apart."
        )
    if not sees_layering(readings):
        yield (
            "So few spacings cannot show a cover, under which the long axis may lie across the "
            "strike: the true strike could be 90° away. Measure more spacings to tell."
        )
    if evidence.unexplained_chance < 0.003:
        yield (
            "One anisotropic layer does not explain all of the change with azimuth: there may be "
            "a second fabric, or lateral change."
        )
    if direction_count(readings.azimuth[readings.used]) == 3:
        yield "Any three directions fit an ellipse, so its shape is unchecked. Six are advisable."


def _about_lateral_change(array: Array, result: AzimuthalResult) -> Iterator[str]:
    odd = result.odd_harmonics
    if odd is not None:
        found = (
            f"Odd harmonics make up {100 * odd.share:.0f} % of the change with azimuth "
            f"({odd.percent:.1f} % RMS)"
        )
        yield (
            f"{found}, more than noise explains. Layers cannot cause them: suspect lateral change."
            if odd.beyond_noise
            else f"{found}, no more than noise explains."
        )
    if array is not Array.POLE_DIPOLE:
        exception = " (unless these readings were offset to one side)" if odd else ""
        yield (
            f"Lateral change cannot be tested with a centred array{exception}: a dipping or "
            "nearby boundary can look like anisotropy. One-sided readings over 360° can test it."
        )
    elif odd is None:
        yield "Lateral change cannot be tested, because no opposite directions were measured."


def left_out_text(readings: Readings, trusted: Readings) -> Iterator[str]:
    rows = [str(row + 1) for row in np.flatnonzero(readings.used & ~trusted.used)]
    if rows:
        named = ", ".join(rows[:_MOST_NAMED]) + (", …" if len(rows) > _MOST_NAMED else "")
        noun = "rows" if len(rows) > 1 else "row"
        yield f"The robust fit leaves out {noun} {named}, far from the layered fit."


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
