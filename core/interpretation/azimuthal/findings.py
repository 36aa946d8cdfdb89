"""What an azimuthal interpretation, an ellipse or a survey design has to say."""

from collections.abc import Iterator

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.numbers import with_mark
from stratohm.core.interpretation.azimuthal.design import DetectionWindow, SurveyDesign
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse
from stratohm.core.interpretation.azimuthal.fabric import (
    MOST_POROSITY,
    axis_difference,
    dipping_fabric,
    main_fabric,
)
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult

# With so many directions, five degrees of freedom measure the wander, and more gain little.
_ENOUGH_LINES = 8


def summary(result: AzimuthalResult) -> tuple[Message, ...]:
    """The finding first, then what goes with it. The cautions are in `result.warnings`."""
    if result.strike is not None:
        return tuple(_about_the_fabric(result, result.strike))
    if result.direction is not None:
        return tuple(_about_the_direction(result, result.direction))
    return (Message("azimuthal.none"),)


def departure(model: Model | None, result: AzimuthalResult) -> Message | None:
    """None, unless the model has been edited away from the strike that was found."""
    index = main_fabric(model)
    fabric = dipping_fabric(model.layers[index]) if model and index is not None else None
    if fabric is None:
        return None if result.strike is None else Message("azimuthal.shown_has_none")
    if result.strike is not None and abs(axis_difference(fabric.strike, result.strike)) <= 1:
        return None
    return Message("azimuthal.shown_differs", strike=strike_text(fabric.strike, None))


def strike_text(strike: float, error: float | None) -> str:
    """From 0° to 180°, such as ``65° ± 3°``, with decimals only where the error warrants them."""
    digits = 1 if error is not None and error < 2 else 0
    text = f"{round(strike, digits) % 180:.{digits}f}°"
    return with_mark(f"{text} ± {max(error, 0.1):.{digits}f}°" if error else text)


def porosity_message(porosity: float, water: float) -> Message:
    if porosity > MOST_POROSITY:
        return Message("azimuthal.no_porosity", water=water)
    return Message("azimuthal.porosity", porosity=100 * porosity, water=water)


def ellipse_message(ellipse: Ellipse, array: Array) -> Message:
    axis = Message("azimuthal.circle")
    if ellipse.long_axis_error < 90:
        text = strike_text(ellipse.long_axis, ellipse.long_axis_error)
        axis = Message("azimuthal.long_axis", axis=text)
    return Message(
        "azimuthal.crossed_ellipse" if ellipse.crossed else "azimuthal.ellipse",
        name=array.spacing_name,
        spacing=ellipse.spacing,
        ratio=ellipse.ratio,
        error=ellipse.ratio_error,
        axis=axis,
    )


def design_message(design: SurveyDesign) -> Message:
    if not design.windows:
        return Message("azimuthal.nothing_shows", noise=design.noise, swing=design.signal.max())
    windows = tuple(
        Message(
            "azimuthal.along" if window.along_strike else "azimuthal.across",
            window=_spacings(window, design.array.spacing_name),
        )
        for window in design.windows
    )
    return Message("azimuthal.shows", noise=design.noise, windows=windows)


def _about_the_fabric(result: AzimuthalResult, strike: float) -> Iterator[Message]:
    yield Message(
        "azimuthal.strike" if result.rival_strike is None else "azimuthal.strike_or_rival",
        strike=strike_text(strike, result.strike_error),
    )
    low, high = result.anisotropy_range or (None, None)
    is_limited = Quantity.COEFFICIENT in result.at_limit
    yield Message(
        "azimuthal.anisotropy_at_limit" if is_limited else "azimuthal.anisotropy",
        anisotropy=result.anisotropy or 1,
        range=Message("azimuthal.ratio_range", low=low or 1, high=high)
        if high
        else Message("azimuthal.ratio_from", low=low or 1),
    )
    yield _about_the_depth(result)
    yield Message(
        "azimuthal.significant", rms=result.rms_percent, isotropic=result.isotropic_rms_percent
    )
    if result.porosity is not None and result.water_resistivity:
        yield porosity_message(result.porosity, result.water_resistivity)


def _about_the_depth(result: AzimuthalResult) -> Message:
    low, high = result.depth_range or (None, None)
    if not result.depth:
        if high is None:
            return Message("azimuthal.at_any_depth")
        return Message("azimuthal.at_surface", depth=high)
    return Message(
        "azimuthal.depth_at_limit" if Quantity.DEPTH in result.at_limit else "azimuthal.depth",
        depth=result.depth,
        range=Message("azimuthal.depth_range", low=low or 0, high=high)
        if high
        else Message("azimuthal.depth_from", low=low or 0),
    )


def _about_the_direction(result: AzimuthalResult, direction: float) -> Iterator[Message]:
    lines, forward = np.array(result.lines), round(direction) % 180
    yield Message("azimuthal.direction", direction=forward, lines=len(lines))
    if len(lines) < _ENOUGH_LINES:
        # Half-way through the widest gaps, where an ellipse is least checked.
        gaps = np.diff(lines, append=lines[0] + 180)
        middles = (lines + gaps / 2)[gaps > gaps.max() / 1.5] % 180
        azimuths = tuple(sorted(middles.round(1).tolist()))
        yield Message("azimuthal.settle_by_lines", azimuths=azimuths)
    if result.odd_harmonics is None:
        yield Message("azimuthal.settle_by_offset", forward=forward, back=forward + 180)
    else:
        yield Message("azimuthal.settle_by_moving")


def _spacings(window: DetectionWindow, name: str) -> Message:
    match window.low, window.high:
        case float(low), float(high):
            return Message("azimuthal.between_spacings", name=name, low=low, high=high)
        case float(low), None:
            return Message("azimuthal.from_spacing", name=name, low=low)
        case None, float(high):
            return Message("azimuthal.up_to_spacing", name=name, high=high)
    return Message("azimuthal.any_spacing")
