"""What a map can show at each station."""

import math
from dataclasses import dataclass
from enum import StrEnum

import numpy as np

from stratohm.core.data import measures
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.model_edits import value_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance
from stratohm.core.interpretation.azimuthal.fabric import striking_layer
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries


class Kind(StrEnum):
    DEPTH = "depth"
    RESISTIVITY = "resistivity"
    CONDUCTANCE = "conductance"
    TRANSVERSE_RESISTANCE = "transverse resistance"
    MISFIT = "misfit"


_MEASURES = {
    Kind.DEPTH: measures.LENGTH,
    Kind.RESISTIVITY: measures.RESISTIVITY,
    Kind.CONDUCTANCE: measures.CONDUCTANCE,
    Kind.TRANSVERSE_RESISTANCE: measures.TRANSVERSE_RESISTANCE,
    Kind.MISFIT: measures.PERCENT,
}


@dataclass(frozen=True, slots=True)
class MapQuantity:
    kind: Kind = Kind.DEPTH
    boundary: int | None = None
    """For a depth: which boundary, from 1 at the top; None is the deepest."""
    depth: float = 10.0
    """For a resistivity: how far below ground, in metres."""

    @property
    def measure(self) -> measures.Measure:
        return _MEASURES[self.kind]

    def value(self, sounding: Sounding) -> float:
        """In metres, Ω·m, siemens, Ω·m² or percent; NaN where the station has none.

        A boundary that it has only borrowed from its neighbours gives it none.
        """
        model = sounding.model
        if model is None:
            return math.nan
        if self.kind is Kind.MISFIT:
            return misfit(model, sounding.readings)
        borrowed = borrowed_boundaries(sounding, model)
        if self.kind is Kind.RESISTIVITY:
            layer = int(np.searchsorted(model.depth, self.depth, "right"))
            return math.nan if layer - 1 in borrowed else model.layers[layer].resistivity
        if len(model.layers) == 1:
            return math.nan
        if self.kind is Kind.DEPTH:
            number = self.boundary or len(model.depth)
            is_known = number <= len(model.depth) and number - 1 not in borrowed
            return float(model.depth[number - 1]) if is_known else math.nan
        per_layer = conductance if self.kind is Kind.CONDUCTANCE else transverse_resistance
        return math.nan if borrowed else float(per_layer(model).sum())


def strike(model: Model | None) -> float:
    """Of the main fabric, from 0° to 180°; NaN if the model shows none."""
    index = striking_layer(model)
    return (
        math.nan
        if model is None or index is None
        else value_of(model, index, Quantity.STRIKE) % 180
    )
