"""An azimuthal interpretation in plain words."""

from collections.abc import Iterator

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.numbers import format_number
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.design import DetectionWindow, SurveyDesign
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse
from stratohm.core.interpretation.azimuthal.fabric import (
    MOST_POROSITY,
    POROSITY_ASSUMPTIONS,
    axis_difference,
)
from stratohm.core.interpretation.azimuthal.grouping import direction_count
from stratohm.core.interpretation.azimuthal.ranges import Range
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.significance import LEVEL, Evidence


def summary(result: AzimuthalResult) -> tuple[str, ...]:
    """The findings as sentences, the strike first. The cautions are in `result.warnings`."""
    if result.strike is None or result.anisotropy is None or result.depth is None:
        return ("No significant anisotropy, so no strike is reported.",)
    depth = f"{format_number(result.depth)} m deep ({_range_text(result.depth_range, ' m')})"
    sentences = [
        f"Strike {strike_text(result.strike, result.strike_error)} from true north (90 % range).",
        f"Apparent anisotropy N = {result.anisotropy:.2f} "
        f"({_range_text(result.anisotropy_range, '')}).",
        f"The top of the anisotropic layer lies {depth}."
        if result.depth
        else "The anisotropic layer reaches the surface, as far as the shortest spacing can tell.",
        f"The anisotropy is significant: the misfit is {result.rms_percent:.1f} %, against "
        f"{result.isotropic_rms_percent:.1f} % for the best isotropic model.",
    ]
    if result.porosity is not None:
        sentences.append(porosity_text(result.porosity))
    return tuple(sentences)


def strike_text(strike: float, error: float | None) -> str:
    """Such as ``65° ± 3°``, with decimals only where the error warrants them."""
    digits = 1 if error is not None and error < 2 else 0
    text = f"{round(strike, digits) % 180:.{digits}f}°"
    return f"{text} ± {max(error, 0.1):.{digits}f}°" if error else text


def porosity_text(porosity: float) -> str:
    if porosity > MOST_POROSITY:
        return "Fractures filled with this water cannot explain so much anisotropy."
    return f"Fracture porosity {format_number(100 * porosity, 2)} %. {POROSITY_ASSUMPTIONS}"


def ellipse_text(ellipse: Ellipse, array: Array) -> str:
    axis = strike_text(ellipse.long_axis, ellipse.long_axis_error)
    return (
        f"{array.spacing_name} = {format_number(ellipse.spacing)} m: "
        f"ratio {ellipse.ratio:.2f} ± {ellipse.ratio_error:.2f}, "
        + (f"long axis {axis}" if ellipse.long_axis_error < 90 else "no different from a circle")
        + (", by crossed squares." if ellipse.crossed else ".")
    )


def design_text(design: SurveyDesign) -> str:
    noise = f"{format_number(design.noise)} % noise"
    if not design.windows:
        return (
            f"No spacing rises above {noise}: the swing with azimuth is at most "
            f"± {design.signal.max():.1f} %."
        )
    parts = (
        f"{'along' if window.along_strike else 'across'} strike {_window_text(window)}"
        for window in design.windows
    )
    return f"Above {noise}, the long axis shows {', and '.join(parts)}."


def _window_text(window: DetectionWindow) -> str:
    low, high = (format_number(end or 0, 2) for end in (window.low, window.high))
    if window.high is None:
        return f"from {low} m on" if window.low else "at any spacing"
    return f"from {low} to {high} m" if window.low else f"up to {high} m"


def cautions(sounding: Sounding, result: AzimuthalResult, evidence: Evidence) -> Iterator[str]:
    if result.significant:
        yield from _about_the_strike(sounding, result, evidence)
    else:
        yield (
            "Anisotropy is not significant, so no strike is reported: the readings differ between "
            "azimuths in no way that their scatter could not explain."
        )
        if evidence.naive_chance < LEVEL:
            yield (
                "The lines do differ by more than the error of one reading, but too irregularly, "
                "or in too few directions, to show a fabric. More azimuths would tell."
            )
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
    across = [
        ellipse.spacing
        for ellipse in result.ellipses
        if ellipse.is_distinct and abs(axis_difference(ellipse.long_axis, result.strike or 0)) > 45
    ]
    if across:
        where = " to ".join(format_number(each) for each in sorted({across[0], across[-1]}))
        cause = "as it does under cover" if result.depth else "through the layering"
        yield (
            f"At {readings.array.spacing_name} = {where} m the ellipse's long axis lies across the "
            f"strike, {cause}. The strike comes from the layered fit, not from the ellipses."
        )
    if result.rival_strike is not None:
        yield (
            f"A strike of {strike_text(result.rival_strike, None)}, about 90° away, fits about as "
            "well with other layers. A wider range of spacings would tell the two apart."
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


def _range_text(ends: Range | None, unit: str) -> str:
    low, high = ends or (None, None)
    if high is None:
        return f"90 % range: {format_number(low or 0)}{unit} or more"
    return f"90 % range: {format_number(low or 0)} to {format_number(high)}{unit}"
