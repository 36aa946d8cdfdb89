"""An azimuthal interpretation in plain words."""

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model
from stratohm.core.data.numbers import format_number
from stratohm.core.interpretation.azimuthal.design import DetectionWindow, SurveyDesign
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse
from stratohm.core.interpretation.azimuthal.fabric import (
    MOST_POROSITY,
    POROSITY_ASSUMPTIONS,
    axis_difference,
    dipping_fabric,
    main_fabric,
)
from stratohm.core.interpretation.azimuthal.ranges import Range
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult


def summary(result: AzimuthalResult) -> tuple[str, ...]:
    """The findings as sentences, the strike first. The cautions are in `result.warnings`."""
    if result.strike is None or result.anisotropy is None or result.depth is None:
        return ("No significant anisotropy, so no strike is reported.",)
    depth = f"{format_number(result.depth)} m deep ({_range_text(result.depth_range, ' m')})"
    sentences = [
        f"Strike {strike_text(result.strike, result.strike_error)} from true north (90 % range)"
        + (", or else about 90° from that." if result.rival_strike is not None else "."),
        f"Apparent anisotropy N = {result.anisotropy:.2f} "
        f"({_range_text(result.anisotropy_range, '')}).",
        f"The top of the anisotropic layer lies {depth}."
        if result.depth
        else f"The anisotropic layer reaches the surface{_cover_text(result.depth_range)}.",
        f"The anisotropy is significant: the misfit is {result.rms_percent:.1f} %, against "
        f"{result.isotropic_rms_percent:.1f} % for the best isotropic model.",
    ]
    if result.porosity is not None and result.water_resistivity:
        sentences.append(porosity_text(result.porosity, result.water_resistivity))
    return tuple(sentences)


def departure_text(model: Model | None, result: AzimuthalResult) -> str:
    """Empty, unless the model has been edited away from the strike that was found."""
    index = main_fabric(model)
    fabric = dipping_fabric(model.layers[index]) if model and index is not None else None
    if fabric is None:
        return (
            "" if result.strike is None else "That is the best fit; the model shown has no strike."
        )
    if result.strike is not None and abs(axis_difference(fabric.strike, result.strike)) <= 1:
        return ""
    return (
        f"That is the best fit; the model shown has a strike of {strike_text(fabric.strike, None)}."
    )


def strike_text(strike: float, error: float | None) -> str:
    """Such as ``65° ± 3°``, with decimals only where the error warrants them."""
    digits = 1 if error is not None and error < 2 else 0
    text = f"{round(strike, digits) % 180:.{digits}f}°"
    return f"{text} ± {max(error, 0.1):.{digits}f}°" if error else text


def porosity_text(porosity: float, water_resistivity: float) -> str:
    water = f"water of {format_number(water_resistivity)} Ω·m"
    if porosity > MOST_POROSITY:
        return f"Fractures filled with {water} cannot explain so much anisotropy."
    percent = format_number(100 * porosity, 2)
    return f"Fracture porosity {percent} %, for {water}. {POROSITY_ASSUMPTIONS}"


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
    name = design.array.spacing_name
    parts = (
        f"{'along' if window.along_strike else 'across'} strike {_window_text(window, name)}"
        for window in design.windows
    )
    return f"Above {noise}, the long axis shows {', and '.join(parts)}."


def _window_text(window: DetectionWindow, name: str) -> str:
    low, high = (format_number(end or 0, 2) for end in (window.low, window.high))
    if window.high is None:
        return f"from {name} = {low} m on" if window.low else "at any spacing"
    return f"at {name} = {low} to {high} m" if window.low else f"up to {name} = {high} m"


def _cover_text(depth: Range | None) -> str:
    if depth is None or depth[1] is None:
        return " in the model, but the readings do not limit its depth"
    return f", or lies under at most {format_number(depth[1], 2)} m"


def _range_text(ends: Range | None, unit: str) -> str:
    low, high = ends or (None, None)
    if high is None:
        return f"90 % range: {format_number(low or 0)}{unit} or more"
    return f"90 % range: {format_number(low or 0)} to {format_number(high)}{unit}"
