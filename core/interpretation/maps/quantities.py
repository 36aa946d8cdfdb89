"""What a map can show at each station."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING

import numpy as np

from stratohm.core.data import measures
from stratohm.core.data.arrays import Floats
from stratohm.core.data.chargeability import ChargeabilityUnit
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import value_of
from stratohm.core.data.project import Project
from stratohm.core.data.readings import Readings
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.azimuthal.fabric import striking_layer
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries

if TYPE_CHECKING:
    from stratohm.core.interpretation.geology.summary import StationSummary


class Kind(StrEnum):
    """By the name that ``--quantity`` takes."""

    BEDROCK_DEPTH = "bedrock-depth"
    BEDROCK_ELEVATION = "bedrock-elevation"
    AQUIFER_THICKNESS = "aquifer-thickness"
    AQUIFER_RESISTIVITY = "aquifer-resistivity"
    REFLECTION = "reflection"
    TRANSMISSIVITY = "transmissivity"
    DEPTH = "depth"
    RESISTIVITY = "resistivity"
    APPARENT_RESISTIVITY = "apparent-resistivity"
    CHARGEABILITY = "chargeability"
    CONDUCTANCE = "conductance"
    TRANSVERSE_RESISTANCE = "transverse-resistance"
    PROTECTION = "protection"
    MISFIT = "misfit"

    @property
    def needs_geology(self) -> bool:
        return list(Kind).index(self) < list(Kind).index(Kind.DEPTH)

    @property
    def is_summarised(self) -> bool:
        """Whether a station's summary has it, where the project has a geology."""
        sums = (Kind.CONDUCTANCE, Kind.TRANSVERSE_RESISTANCE, Kind.PROTECTION)
        return self.needs_geology or self in sums

    @property
    def is_logarithmic(self) -> bool:
        """Whether it varies by factors, and not by amounts."""
        linear = (measures.LENGTH, measures.PLAIN, measures.PERCENT, measures.CHARGEABILITY)
        return _MEASURES[self] not in linear


_MEASURES = {
    **dict.fromkeys(
        (Kind.BEDROCK_DEPTH, Kind.BEDROCK_ELEVATION, Kind.AQUIFER_THICKNESS, Kind.DEPTH),
        measures.LENGTH,
    ),
    **dict.fromkeys(
        (Kind.AQUIFER_RESISTIVITY, Kind.RESISTIVITY, Kind.APPARENT_RESISTIVITY),
        measures.RESISTIVITY,
    ),
    Kind.REFLECTION: measures.PLAIN,
    Kind.TRANSMISSIVITY: measures.TRANSMISSIVITY,
    Kind.CHARGEABILITY: measures.CHARGEABILITY,
    Kind.CONDUCTANCE: measures.CONDUCTANCE,
    Kind.TRANSVERSE_RESISTANCE: measures.TRANSVERSE_RESISTANCE,
    Kind.PROTECTION: measures.CONDUCTANCE,
    Kind.MISFIT: measures.PERCENT,
}


@dataclass(frozen=True, slots=True)
class MapQuantity:
    kind: Kind = Kind.DEPTH
    boundary: int | None = None
    """For a depth: which boundary, from 1 at the top; None is the deepest."""
    depth: float = 10.0
    """In metres: how far below ground, or for an apparent resistivity the AB/2."""

    @property
    def measure(self) -> measures.Measure:
        return _MEASURES[self.kind]

    @property
    def has_depth(self) -> bool:
        return self.kind in (Kind.RESISTIVITY, Kind.APPARENT_RESISTIVITY, Kind.CHARGEABILITY)

    @property
    def term(self) -> Message:
        if self.boundary:
            return Message("map.boundary", number=self.boundary)
        code = f"map.{self.kind.name.lower()}"
        return (
            Message(code, depth=self.depth, spacing=self.depth) if self.has_depth else Message(code)
        )

    def values(self, project: Project, summaries: Mapping[int, "StationSummary"]) -> Floats:
        """One for each station. `summaries` are by key, and empty where there is no geology."""
        name = "conductance" if self.kind is Kind.PROTECTION else self.kind.name.lower()
        return np.array(
            [
                getattr(summaries[each.key], name)
                if self.kind.is_summarised and each.key in summaries
                else self.value(each)
                for each in project.soundings
            ],
            dtype=np.float64,
        )

    def value(self, sounding: Sounding) -> float:
        """In metres, Ω·m, siemens, Ω·m² or percent; NaN where the station has none.

        A boundary that it has only borrowed from its neighbours gives it none.
        """
        model = sounding.model
        if self.kind is Kind.APPARENT_RESISTIVITY:
            return _read_at(sounding.readings, self.depth)
        if model is None or self.kind.needs_geology:
            return math.nan
        if self.kind is Kind.MISFIT:
            return misfit(model, sounding.readings)
        borrowed = borrowed_boundaries(sounding, model)
        if self.has_depth:
            layer = int(np.searchsorted(model.depth, self.depth, "right"))
            values = model.resistivity if self.kind is Kind.RESISTIVITY else in_mv_per_v(sounding)
            return math.nan if layer - 1 in borrowed else float(values[layer])
        if len(model.layers) == 1:
            return math.nan
        if self.kind is Kind.DEPTH:
            number = self.boundary or len(model.depth)
            is_known = number <= len(model.depth) and number - 1 not in borrowed
            return float(model.depth[number - 1]) if is_known else math.nan
        per_layer = (
            transverse_resistance if self.kind is Kind.TRANSVERSE_RESISTANCE else conductance
        )
        return math.nan if borrowed else float(per_layer(model).sum())


def in_mv_per_v(sounding: Sounding) -> Floats:
    """The chargeability of each layer; NaN if it has none, or in a unit of another kind."""
    model, unit = sounding.model, sounding.readings.chargeability_unit
    assert model
    is_known = model.has_ip and unit.standard is ChargeabilityUnit.MV_PER_V
    return model.chargeability * (unit.to_standard if is_known else math.nan)


def _read_at(readings: Readings, ab2: float) -> float:
    """Between the readings in use on log paper, but never beyond them."""
    spacings, which = np.unique(np.log(readings.ab2[readings.used]), return_inverse=True)
    if not (len(spacings) and ab2 > 0):
        return math.nan
    means = np.bincount(which, np.log(readings.rhoa[readings.used])) / np.bincount(which)
    return float(np.exp(np.interp(math.log(ab2), spacings, means, math.nan, math.nan)))


def strike(model: Model | None) -> float:
    """Of the main fabric, from 0° to 180°; NaN if the model shows none."""
    index = striking_layer(model)
    return (
        math.nan
        if model is None or index is None
        else value_of(model, index, Quantity.STRIKE) % 180
    )
