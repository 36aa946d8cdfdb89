"""All that is said of the soil at one site. The window, the command and the report show this."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.appraisal.verdict import GOOD_RMS, POOR_RMS
from stratohm.core.interpretation.layered.automatic import interpret
from stratohm.core.interpretation.soil.barnes import Slice, barnes_layers, parallel_resistivity
from stratohm.core.interpretation.soil.corrosivity import SCALE, Corrosivity
from stratohm.core.interpretation.soil.directions import Traverses, traverses_of
from stratohm.core.interpretation.soil.two_layers import (
    FEWEST_SPACINGS,
    TwoLayerSoil,
    objections,
    two_layer_soil,
)

# In percent from the mean. Level layers read alike in every direction, and field readings repeat
# to well within the first. Sheets made after NBR 7117 drop a reading beyond the second.
_UNEVEN, _STRAY = 15.0, 50.0


@dataclass(frozen=True, eq=False)
class SoilStudy:
    traverses: Traverses
    two_layers: TwoLayerSoil | None
    """Of the mean curve; None if it has too few spacings."""
    objections: tuple[Message, ...]
    """Why two layers will not do; empty if they will."""
    fitted: Model
    """The sounding's own isotropic layers, or else as many as the mean curve supports."""

    @cached_property
    def barnes(self) -> tuple[Slice, ...]:
        """From the surface down. Only a Wenner sheet has any."""
        mean = self.traverses.mean
        return barnes_layers(mean.spacing, mean.rhoa) if mean.array is Array.WENNER else ()

    def fitted_resistivity(self, top: float, base: float) -> float:
        """In Ω·m, of the fitted layers between two depths in metres."""
        return parallel_resistivity(self.fitted, top, base)

    def corrosivity(self, depth: float) -> Corrosivity:
        """Of the fitted layers from the surface down to `depth`, in metres."""
        return SCALE.class_of(self.fitted_resistivity(0.0, depth))

    @property
    def mean_resistivity(self) -> float:
        """Of the mean curve's readings, in Ω·m: the usual value for a soil taken as uniform."""
        return float(self.traverses.mean.rhoa.mean())

    def findings(self, depth: float) -> Iterator[Message]:
        """The uniform value and the corrosivity down to `depth`, each with its rule."""
        rhoa = self.traverses.mean.rhoa
        low, high = float(rhoa.min()), float(rhoa.max())
        yield Message("soil.uniform_value", mean=self.mean_resistivity, low=low, high=high)
        yield Message(
            "soil.corrosivity",
            depth=depth,
            resistivity=self.fitted_resistivity(0.0, depth),
            kind=self.corrosivity(depth).words,
            scale=SCALE.name,
        )

    def warnings(self, depth: float) -> list[Message]:
        """The gravest first. `depth` is that to which the corrosivity is judged."""
        verdict = [Message("soil.not_two_layers")] if self.objections else []
        return [
            *verdict,
            *self.objections,
            *self._on_two_layers(),
            *self._on_directions(),
            *self._on_corrosivity(depth),
            *self._on_barnes(),
        ]

    def _on_two_layers(self) -> Iterator[Message]:
        soil, spacings = self.two_layers, len(np.unique(self.traverses.mean.spacing))
        if soil is None:
            yield Message("soil.few_spacings", least=FEWEST_SPACINGS, given=spacings)
        elif spacings == FEWEST_SPACINGS:
            yield Message("soil.unchecked", count=spacings)
        elif not self.objections:
            if soil.reflection == 0:
                yield Message("soil.uniform")
            elif not soil.is_resolved:
                yield Message("soil.open")
            if soil.rms_percent > GOOD_RMS:
                yield Message("soil.rough_fit", rms=soil.rms_percent)

    def _on_directions(self) -> Iterator[Message]:
        traverses = self.traverses
        name, spacing = traverses.mean.array.spacing_name, traverses.mean.spacing
        apart = np.nan_to_num(np.abs(traverses.departures))
        if apart.max() > _UNEVEN:
            worst = float(spacing[apart.max(axis=0).argmax()])
            yield Message("soil.uneven", share=float(apart.max()), name=name, spacing=worst)
        # Of two readings, there is no telling which is the stray one.
        for direction, shares in zip(traverses.directions, apart, strict=True):
            if len(apart) > 2 and (stray := tuple(spacing[shares > _STRAY].tolist())):
                yield Message(
                    "soil.stray", direction=direction.name, share=_STRAY, name=name, spacings=stray
                )
        if lacking := tuple(spacing[np.isnan(traverses.departures).any(axis=0)].tolist()):
            yield Message("soil.lacking", name=name, spacings=lacking)

    def _on_corrosivity(self, depth: float) -> Iterator[Message]:
        mean, fitted = self.traverses.mean, self.fitted
        if (rms := misfit(fitted, mean)) > POOR_RMS:
            yield Message("soil.bad_layers", rms=rms)
        # A mean hides a thin bed, and steel corrodes where the soil is worst.
        lowest = float(fitted.resistivity[np.append(0.0, fitted.depth) < depth].min())
        if (worst := SCALE.class_of(lowest)) is not self.corrosivity(depth):
            yield Message("soil.worse_layer", depth=depth, resistivity=lowest, kind=worst.words)
        if not mean.spacing.min() <= depth <= mean.spacing.max():
            low, high = float(mean.spacing.min()), float(mean.spacing.max())
            yield Message("soil.depth_unseen", depth=depth, low=low, high=high)

    def _on_barnes(self) -> Iterator[Message]:
        if not self.barnes:
            yield Message("soil.not_wenner")
        if blank := tuple(each.base for each in self.barnes if each.resistivity is None):
            yield Message("soil.no_barnes", spacings=blank)


def study_soil(soundings: Sequence[Sounding], progress: Progress = ignore_progress) -> SoilStudy:
    """Of one sounding, or of several that are the directions of one site.

    Raises InputError if one has no reading in use, or if their arrays differ.
    """
    traverses, first = traverses_of(soundings), soundings[0]
    mean = Sounding(first.name, traverses.mean, settings=replace(first.settings, layers=None))
    free = interpret(mean, progress=between(progress, 0, 0.6)).model
    own = first.model if len(soundings) == 1 else None
    fitted = own if own and not own.is_anisotropic else free
    if len(np.unique(traverses.mean.spacing)) < FEWEST_SPACINGS:
        return SoilStudy(traverses, None, (), fitted)
    soil = two_layer_soil(mean, free, between(progress, 0.6, 1))
    return SoilStudy(traverses, soil, tuple(objections(soil, mean, free)), fitted)
