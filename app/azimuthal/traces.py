"""What the polar plot shows for each spacing, as radii against azimuth."""

from collections.abc import Collection
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import lru_cache

import numpy as np

from stratohm.core.data.arrays import Floats, Ints
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.model import Model
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.data.spread import Spread
from stratohm.core.forward.magnetic import magnetic_field
from stratohm.core.forward.response import apparent_resistivity
from stratohm.core.interpretation.azimuthal.ellipses import Ellipse, fit_ellipses
from stratohm.core.interpretation.azimuthal.fabric import main_fabric
from stratohm.core.interpretation.azimuthal.grouping import spacing_groups

AZIMUTHS = np.linspace(0, 360, 97)
"""Where curves are sampled, in degrees. The last closes the curve."""

_HALF_TURN = AZIMUTHS[: len(AZIMUTHS) // 2]
# More curves than this hide one another.
_USUAL_SPACINGS = 5


class Radius(Enum):
    """What the distance from the centre stands for."""

    RESISTIVITY = auto()
    OVER_MEAN = auto()
    """ρa over the ρM of the model's main fabric."""
    SHAPE = auto()
    """ρa over the ρM that each spacing shows on its own."""
    HORIZONTAL_FIELD = auto()
    VERTICAL_FIELD = auto()

    @property
    def is_magnetic(self) -> bool:
        return self in (Radius.HORIZONTAL_FIELD, Radius.VERTICAL_FIELD)


@dataclass(frozen=True, eq=False)
class Trace:
    """One spacing. Curves hold a radius for each of `AZIMUTHS`, or just one for a circle."""

    spacing: float
    rows: Ints = field(default_factory=lambda: np.zeros(0, dtype=np.intp))
    azimuth: Floats = field(default_factory=lambda: np.zeros(0))
    observed: Floats = field(default_factory=lambda: np.zeros(0))
    ellipse: Ellipse | None = None
    fitted: Floats | None = None
    """The curve of `ellipse`."""
    response: Floats | None = None

    @property
    def reach(self) -> float:
        curves = (self.observed, self.fitted, self.response)
        return max(float(np.abs(each).max(initial=0)) for each in curves if each is not None)

    def over(self, divisor: float) -> "Trace":
        return replace(
            self,
            observed=self.observed / divisor,
            fitted=None if self.fitted is None else self.fitted / divisor,
            response=None if self.response is None else self.response / divisor,
        )


@dataclass(frozen=True, eq=False)
class _Measured:
    """All that does not depend on the model, and so stays the same through a drag."""

    traces: tuple[Trace, ...]
    mn2: tuple[float, ...]
    segment: Floats


def spacings_of(sounding: Sounding) -> list[float]:
    """All that could be shown, in ascending order."""
    return [trace.spacing for trace in _all_of(sounding).traces]


def traces_of(sounding: Sounding, radius: Radius, chosen: Collection[float] = ()) -> list[Trace]:
    """The `chosen` spacings, or else a few from the shortest to the longest, in ascending order.

    Raises InputError for a model whose response cannot be computed.
    """
    model, readings, whole = sounding.model, sounding.readings, _all_of(sounding)
    places = [at for at, trace in enumerate(whole.traces) if trace.spacing in chosen]
    places = places or _spread_out(len(whole.traces), _USUAL_SPACINGS)
    measured = _Measured(
        tuple(whole.traces[at] for at in places),
        tuple(whole.mn2[at] for at in places),
        whole.segment[places],
    )
    if radius.is_magnetic:
        spacings = [trace.spacing for trace in measured.traces]
        return _magnetic(model, spacings, radius is Radius.VERTICAL_FIELD) if model else []
    traces = list(measured.traces)
    if model is None and not any(len(trace.rows) for trace in traces):
        return []
    if model:
        responses = _responses(model, readings.array, measured)
        traces = [replace(t, response=curve) for t, curve in zip(traces, responses, strict=True)]
    if radius is Radius.RESISTIVITY:
        return traces
    mean = fabric_resistivity(model) if radius is Radius.OVER_MEAN else None
    return [trace.over(mean or _own_mean(trace)) for trace in traces]


def fabric_resistivity(model: Model | None) -> float | None:
    """ρM of the main fabric, or else of the first layer with a tensor."""
    if model is None:
        return None
    index = main_fabric(model)
    layers = model.layers if index is None else [model.layers[index]]
    return next((layer.resistivity for layer in layers if layer.anisotropy), None)


def _all_of(sounding: Sounding) -> _Measured:
    measured = _measured(sounding.readings, sounding.settings.error)
    return _planned(sounding.model) if sounding.model and not measured.traces else measured


@lru_cache(maxsize=8)
def _measured(readings: Readings, error: float | None) -> _Measured:
    placed = np.flatnonzero(readings.placed)
    spacings, group = spacing_groups(readings.spacing[placed])
    azimuthal = readings.is_azimuthal
    ellipses = fit_ellipses(readings, error) if azimuthal else ()
    traces, typical = [], []
    for number in range(len(spacings)):
        rows = placed[group == number]
        # Where MN was changed at this spacing, the response is that of the commonest.
        _, first, count = np.unique(readings.segment[rows], return_index=True, return_counts=True)
        typical.append(rows[first[count.argmax()]])
        own = set(readings.spacing[rows].tolist())
        ellipse = next((each for each in ellipses if each.spacing in own), None)
        shown = rows[readings.valid[rows] & azimuthal]
        traces.append(
            Trace(
                float(readings.spacing[typical[-1]]),
                shown,
                readings.azimuth[shown],
                readings.rhoa[shown],
                ellipse,
                np.maximum(ellipse.curve(AZIMUTHS), 0) if ellipse else None,
            )
        )
    mn2 = np.nan_to_num(readings.mn2[typical])
    return _Measured(tuple(traces), tuple(mn2.tolist()), readings.segment[typical])


def _spread_out(count: int, most: int) -> list[int]:
    return [round(place) for place in np.linspace(0, count - 1, min(count, most)).tolist()]


def _planned(model: Model) -> _Measured:
    """Round spacings that cover the model's depths, for a sounding with no rows."""
    depths = model.depth if len(model.layers) > 1 else np.array([10.0])
    series = np.outer(10.0 ** np.arange(-5, 9), (1, 3)).ravel()
    inside = series[(series >= depths[0] / 2) & (series <= depths[-1] * 40)]
    spacings = inside[_spread_out(len(inside), 8)].tolist()
    return _Measured(
        tuple(map(Trace, spacings)), tuple(each / 10 for each in spacings), np.zeros(len(spacings))
    )


def _responses(model: Model, array: Array, measured: _Measured) -> Floats:
    spacings = tuple(trace.spacing for trace in measured.traces)
    spread = _spread(array, spacings, measured.mn2, model.is_anisotropic)
    values = apparent_resistivity(model.earth, spread).reshape(len(spacings), -1)
    if model.is_anisotropic:
        values = np.hstack([values, values, values[:, :1]])
    # A square array can read less than nothing, which has no radius.
    return np.asarray(np.maximum(values, 0) * model.shift_factors(measured.segment)[:, None])


@lru_cache(maxsize=8)
def _spread(
    array: Array, spacings: tuple[float, ...], mn2: tuple[float, ...], turning: bool
) -> Spread:
    """An MN/2 of 0 is unknown."""
    azimuths = _HALF_TURN if turning else _HALF_TURN[:1]
    each, half_mn = np.repeat(spacings, len(azimuths)), np.repeat(mn2, len(azimuths))
    return array.spread(each, np.where(half_mn, half_mn, np.nan), np.tile(azimuths, len(spacings)))


def _own_mean(trace: Trace) -> float:
    """On a half-space the long radius is ρM."""
    return trace.ellipse.long_radius if trace.ellipse else trace.reach or 1.0


def _magnetic(model: Model, distances: list[float], vertical: bool) -> list[Trace]:
    """The field around one electrode over I/(4πr), which is that of isotropic layers."""
    if not model.is_anisotropic:
        return [Trace(each, response=np.array([0.0 if vertical else 1.0])) for each in distances]
    angle, distance = np.radians(AZIMUTHS), np.array(distances)[:, None, None]
    points = distance * np.column_stack([np.cos(angle), np.sin(angle)])
    strength = magnetic_field(model.earth, points.reshape(-1, 2)).reshape(len(distances), -1, 3)
    north, east, down = np.moveaxis(4 * np.pi * distance * strength, -1, 0)
    curves = down.round(5) if vertical else np.hypot(north, east)
    return [Trace(each, response=curve) for each, curve in zip(distances, curves, strict=True)]
