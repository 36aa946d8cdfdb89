"""From readings to a model, with no starting model."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce
from itertools import islice
from numbers import Integral

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.decisions import with_alternative, with_model
from stratohm.core.data.earth import Earth
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.model_edits import annotated_model
from stratohm.core.data.progress import Progress, between, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import computed_values, misfit, rms_percent
from stratohm.core.interpretation.appraisal.verdict import cautions
from stratohm.core.interpretation.curve.observations import Observations, plain_observations
from stratohm.core.interpretation.labels import label_notices, with_labels_of
from stratohm.core.interpretation.layered.constrained import (
    constrained_fit,
    with_fewer_layers,
    with_more_layers,
)
from stratohm.core.interpretation.layered.koefoed import direct_interpretation
from stratohm.core.interpretation.layered.layer_count import climb, is_determined
from stratohm.core.interpretation.layered.problem import with_shifts
from stratohm.core.interpretation.layered.robust import observations_for
from stratohm.core.interpretation.layered.search import Fit, ladder
from stratohm.core.interpretation.layered.smooth import smooth_model
from stratohm.core.interpretation.polarisation.fit import joint_fit, with_fitted_chargeability

METHODS = ("auto", "koefoed", "smooth")

_SCANNED_LAYERS = 6
# Next to nothing, but a segment that holds only a blunder must keep a weight for its shift.
_BLUNDER_TRUST = 1e-6


@dataclass(frozen=True, eq=False)
class Interpretation:
    """A model of isotropic layers, and how it fits. The arrays have one value per row."""

    model: Model
    rms_percent: float
    computed: Floats
    """The model's response times `shift`; NaN where a row has no geometry."""
    shift: Floats
    messages: tuple[Message, ...]
    alternatives: tuple[Model, ...]
    """Koefoed's direct result, and an annotated model that the method could not honour."""

    @property
    def warnings(self) -> tuple[str, ...]:
        """The messages, in English."""
        return tuple(map(str, self.messages))

    @property
    def earth(self) -> Earth:
        return Earth(self.model.resistivity, self.model.thickness)

    def applied_to(self, sounding: Sounding) -> Sounding:
        """The sounding with this model, unless its own is final. A person's model is kept.

        Among the alternatives, a direct result that the user has not touched gives way.
        """
        if sounding.final:
            return sounding
        kept = tuple(model for model in sounding.alternatives if not _is_fresh_direct(model))
        fitted = with_model(replace(sounding, alternatives=kept), self.model)
        return reduce(with_alternative, self.alternatives, fitted)


@dataclass(frozen=True)
class Candidate:
    """The best model with one number of layers."""

    model: Model
    rms_percent: float
    supported: bool
    """True for the one that `interpret` takes when no count is given."""


def interpret(
    sounding: Sounding,
    layers: int | None = None,
    *,
    method: str = "auto",
    progress: Progress = ignore_progress,
) -> Interpretation:
    """Interpret a sounding as isotropic layers. The answer is the same on every run.

    `layers` overrides the sounding's settings; with neither, the readings decide. The method "auto"
    finds the best fit that keeps the locks and bounds of the sounding's model, "koefoed" stops at
    the direct result, and "smooth" gives the smoothest ground that fits. Each label goes to the
    layer that is the same rock, or is dropped with a warning.

    Raises InputError if no reading is in use, or if the request cannot be met.
    """
    if not isinstance(sounding, Sounding):
        raise TypeError(f"Give one of the soundings that were read, not {type(sounding).__name__}.")
    if method not in METHODS:
        raise InputError(Message("interpret.no_method", methods=METHODS, given=str(method)))
    layers = _checked_count(sounding.settings.layers if layers is None else layers)
    annotated, notes = annotated_model(sounding.model), []
    direct = direct_interpretation(sounding, layers if method == "koefoed" else None)
    alternatives = [direct.model]
    if method == "auto":
        observations = observations_for(sounding)
        first = between(progress, 0, 0.5 if sounding.readings.has_ip else 1)
        if annotated:
            fit = _annotated_fit(observations, annotated, layers, first)
            if layers is None:
                notes.append(Message("interpret.count_kept"))
        else:
            fit = _free_fit(sounding, direct.model, layers, first)
        model = _finished(observations, fit)
        if sounding.readings.has_ip:
            grow = not (layers or annotated)
            model = joint_fit(sounding, model, between(progress, 0.5, 1), search=True, grow=grow)
    elif method == "smooth":
        model = smooth_model(replace(sounding, model=None), progress)
        model = with_fitted_chargeability(sounding, model)
    else:
        model = with_fitted_chargeability(sounding, direct.model)
        if direct.confidence != sounding.settings.confidence:
            notes.append(Message("interpret.widened", confidence=direct.confidence))
        if len(model.layers) > len(direct.steps) + 1:
            notes.append(Message("interpret.few_found", layers=len(direct.steps) + 1))
    if sounding.model and annotated and method != "auto":
        alternatives.append(sounding.model)
        notes.append(Message("interpret.set_aside"))
    model = with_labels_of(sounding.model, model)
    notes += label_notices(sounding.model, model)
    progress(1)
    readings = sounding.readings
    computed = computed_values(model, readings)
    return Interpretation(
        model,
        rms_percent(readings, computed),
        computed,
        model.shift_factors(readings.segment),
        (*notes, *cautions(sounding, model)),
        tuple(alternatives),
    )


def layer_count_scan(
    sounding: Sounding, progress: Progress = ignore_progress
) -> tuple[Candidate, ...]:
    """What `interpret` gives for 1, 2, ... layers, leaving out counts that locks rule out."""
    observations = observations_for(sounding)
    if annotated := annotated_model(sounding.model):
        own, supported = constrained_fit(observations, annotated), len(annotated.layers)
        fits = [own]
        more = islice(with_more_layers(observations, own), min(2, MAX_LAYERS - supported))
        for others in (islice(with_fewer_layers(observations, own), _SCANNED_LAYERS), more):
            for fit in others:
                progress(len(fits) / (supported + 2))
                fits.append(fit)
        fits.sort(key=lambda fit: len(fit.model.layers))
    else:
        rungs = ladder(observations, direct_interpretation(sounding).model)
        fits, supported = _supported(sounding, rungs, between(progress, 0, 0.5))
        while len(fits) < _SCANNED_LAYERS and is_determined(observations, len(fits) + 1):
            progress((1 + len(fits) / _SCANNED_LAYERS) / 2)
            fits.append(next(rungs))
    models = [_finished(observations, fit) for fit in fits]
    if sounding.readings.has_ip:
        last = between(progress, 1, 1)
        if not annotated:
            grown = joint_fit(sounding, models[supported - 1], last, search=True, grow=True)
            supported = len(grown.layers)
        models = [joint_fit(sounding, each, last, search=True) for each in models]
    progress(1)
    return tuple(
        Candidate(model, misfit(model, sounding.readings), len(model.layers) == supported)
        for model in (with_labels_of(sounding.model, each) for each in models)
    )


def _finished(observations: Observations, fit: Fit) -> Model:
    return with_shifts(observations, fit.model).made_by(Origin.AUTOMATIC)


def _is_fresh_direct(model: Model) -> bool:
    return model.origin is Origin.DIRECT and not (model.name or model.is_annotated)


def _checked_count(layers: object) -> int | None:
    if layers is None:
        return None
    if not isinstance(layers, Integral) or not 1 <= int(layers) <= MAX_LAYERS:
        raise InputError(Message("interpret.bad_count", most=MAX_LAYERS, given=repr(layers)))
    return int(layers)


def _free_fit(sounding: Sounding, direct: Model, layers: int | None, progress: Progress) -> Fit:
    rungs = ladder(observations_for(sounding), direct)
    if layers:
        return _reaching(rungs, layers, progress)
    fits, supported = _supported(sounding, rungs, progress)
    return fits[supported - 1]


def _supported(
    sounding: Sounding, rungs: Iterator[Fit], progress: Progress
) -> tuple[list[Fit], int]:
    """As `climb`, but a slipped decimal point does not pass for noise that hides the layers."""
    observations, blunders = observations_for(sounding), plain_observations(sounding).blunders
    fits, supported = climb(observations, rungs, blunders.scatter, progress)
    if blunders.wild.any() and not sounding.settings.robust:
        trusted = observations.trusting(np.where(blunders.wild, _BLUNDER_TRUST, 1))
        _, without = climb(trusted, ladder(trusted), blunders.scatter, lambda _: progress(1))
        supported = max(supported, without)
        fits += islice(rungs, max(0, supported - len(fits)))
    return fits, supported


def _annotated_fit(
    observations: Observations, model: Model, layers: int | None, progress: Progress
) -> Fit:
    fit = constrained_fit(observations, model)
    if layers in (None, len(model.layers)):
        return fit
    changed = with_more_layers if layers > len(model.layers) else with_fewer_layers
    return _reaching(changed(observations, fit), layers, progress)


def _reaching(fits: Iterator[Fit], layers: int, progress: Progress) -> Fit:
    for done, fit in enumerate(fits, 1):
        if len(fit.model.layers) == layers:
            return fit
        progress(done / (done + abs(layers - len(fit.model.layers))))
    raise InputError(Message("interpret.too_few_layers", layers=layers))
