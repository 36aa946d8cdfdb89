"""What follows from a sounding and is never saved: its verdict, ranges, strike and so on."""

import math
from collections.abc import Callable, Collection, Generator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TYPE_CHECKING, Any

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress, ignore_progress, part_of
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.value_ranges import (
    JointRanges,
    Place,
    ValueRange,
    ValueRanges,
    probable_ranges,
)
from stratohm.core.interpretation.azimuthal.arrangements import constrained_model
from stratohm.core.interpretation.azimuthal.fabric import main_fabric
from stratohm.core.interpretation.kept_grounds import known_ground
from stratohm.core.interpretation.probable.ground import ProbableGround
from stratohm.core.interpretation.probable.inputs import ground_inputs

if TYPE_CHECKING:
    from stratohm.core.interpretation.appraisal.equivalence import Ranges
    from stratohm.core.interpretation.appraisal.verdict import Appraisal
    from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
    from stratohm.core.interpretation.layered.automatic import Candidate
    from stratohm.core.interpretation.layered.koefoed import DirectResult


@dataclass(frozen=True, eq=False)
class Findings:
    """Each is None until it is computed, and where it does not apply."""

    appraisal: "Appraisal | None" = None
    ground: ProbableGround | None = None
    equivalents: "Ranges | None" = None
    candidates: "tuple[Candidate, ...] | None" = None
    smooth: Model | None = None
    direct: "DirectResult | None" = None
    azimuthal: "AzimuthalResult | None" = None
    chargeabilities: JointRanges | None = None
    refusals: Mapping[str, Message | str] = field(default_factory=dict)
    """Why a finding could not be computed, by its name."""

    def ranges(self, model: Model | None) -> ValueRanges:
        """The ranges to show. Of an anisotropic model, only the depth to its fabric has one."""
        if model is None:
            return ValueRanges()
        if not model.is_anisotropic:
            ranges = probable_ranges(self.ground, model) if self.ground else ValueRanges()
            joint = self.chargeabilities
            fits = joint and len(joint.chargeability) == len(model.layers)
            return joint.added_to(ranges).holding(model) if joint and fits else ranges
        found, layer = self.azimuthal, main_fabric(model)
        is_alike = found and len(found.model.layers) == len(model.layers) and found.layer == layer
        if not (found and found.depth_range and layer and is_alike):
            return ValueRanges()
        low, high = found.depth_range
        depth = ValueRange.holding(float(model.depth[layer - 1]), low or 0.0, high or math.inf)
        return ValueRanges({(layer - 1, Quantity.DEPTH): depth})

    @property
    def on_limit(self) -> frozenset[Place]:
        return self.appraisal.on_bound if self.appraisal else frozenset()

    @property
    def suspects(self) -> tuple[int, ...]:
        """The rows that lie far off the curve. The probable ground knows them without a model."""
        named = self.appraisal.suspects if self.appraisal else ()
        return tuple(sorted({*named, *(self.ground.set_aside if self.ground else ())}))

    @property
    def ground_cautions(self) -> list[Message]:
        """Rows that the verdict has named are not named again."""
        if self.ground is None:
            return []
        are_named = self.appraisal and self.appraisal.suspects == self.ground.set_aside
        return [
            Message("range.suspects_left_out")
            if are_named and each.code == "probable.set_aside"
            else each
            for each in self.ground.messages
        ]

    @property
    def equivalence_notes(self) -> dict[int, Message]:
        """By layer. Each says whose it is, as its figures are not those of the probable ground."""
        notes = self.equivalents.notes if self.equivalents else {}
        return {layer: Message("range.equivalent", note=note) for layer, note in notes.items()}


@dataclass(frozen=True)
class Stage:
    depends_on: Callable[[Sounding], object]
    known: Callable[[Sounding], object] = lambda _: None
    """The finding, if it is at hand."""

    def inputs(self, sounding: Sounding | None) -> object:
        """All that the finding depends on; None where it does not apply."""
        return self.depends_on(sounding) if sounding and sounding.readings.used.any() else None


def _fitted(sounding: Sounding) -> object:
    model = sounding.model
    return model and (sounding.readings, replace(sounding.settings, layers=None), model)


def _fitted_isotropic(sounding: Sounding) -> object:
    return None if sounding.model and sounding.model.is_anisotropic else _fitted(sounding)


def _polarised(sounding: Sounding) -> object:
    has_ip = sounding.model and sounding.model.has_ip and sounding.readings.has_ip
    return _fitted_isotropic(sounding) if has_ip else None


def _isotropic(sounding: Sounding) -> object:
    """An azimuthal survey counts once it has been given isotropic layers."""
    model = sounding.model
    may_have_strike = model.is_anisotropic if model else sounding.readings.is_azimuthal
    return None if may_have_strike else ground_inputs(sounding)


def _stated(sounding: Sounding) -> object:
    """What a fresh interpretation takes over from the sounding's model."""
    if pinned := constrained_model(sounding):
        return pinned.layers
    layers = sounding.model.layers if sounding.model else ()
    return sorted({layer.fabric.dip for layer in layers if layer.fabric} - {90.0})


def _ordinary_scan(sounding: Sounding) -> object:
    if not sounding.model or sounding.readings.is_azimuthal:
        return None
    return sounding.readings, replace(sounding.settings, layers=None), _stated(sounding)


def _azimuthal_survey(sounding: Sounding) -> object:
    if not sounding.model or not sounding.readings.is_azimuthal:
        return None
    return sounding.readings, sounding.settings, _stated(sounding)


def _measured(sounding: Sounding) -> object:
    return sounding.readings, sounding.settings


STAGES = {
    "direct": Stage(_measured),
    "appraisal": Stage(_fitted),
    "ground": Stage(_isotropic, known_ground),
    "chargeabilities": Stage(_polarised),
    "smooth": Stage(_measured),
    "azimuthal": Stage(_azimuthal_survey),
    "equivalents": Stage(_fitted_isotropic),
    "candidates": Stage(_ordinary_scan),
}
"""By the name of the finding, in the order that they are computed: quick and most wanted first."""


def finding(name: str, sounding: Sounding, progress: Progress) -> object:
    """Computed now. The sounding must be one to which that stage applies."""
    # The window opens before the fitting code is loaded.
    from stratohm.core.interpretation.computations import COMPUTATIONS

    return COMPUTATIONS[name](sounding, progress)


def findings_for(
    names: Collection[str], sounding: Sounding, progress: Progress = ignore_progress
) -> Findings:
    """Those that are named, as far as the sounding has them."""
    found: dict[str, Any] = {}
    refusals = {}
    for index, name in enumerate(names):
        if STAGES[name].inputs(sounding) is not None:
            try:
                found[name] = finding(name, sounding, part_of(progress, index, len(names)))
            except InputError as error:
                refusals[name] = error.message
    return Findings(**found, refusals=refusals)


def findings_of_each(
    names: Collection[str], soundings: Sequence[Sounding], progress: Progress
) -> Generator[Findings]:
    """In order, on every core; see `results_of`."""
    # The window does not wait for the machinery of processes when it starts.
    from stratohm.core.data.parallel import results_of

    return results_of(partial(findings_for, names), soundings, progress)
