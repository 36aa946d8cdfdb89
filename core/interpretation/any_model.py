"""The right fit for a sounding, whether its ground is isotropic or not."""

from collections.abc import Generator, Sequence

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MANY_LAYERS
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.verdict import Appraisal, appraise
from stratohm.core.interpretation.azimuthal.refit import follow_anisotropic, refit_anisotropic
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from stratohm.core.interpretation.labels import with_labels_of
from stratohm.core.interpretation.layered.automatic import Interpretation, interpret
from stratohm.core.interpretation.layered.refit import follow, refit
from stratohm.core.interpretation.polarisation.fit import follow_jointly, joint_fit


def interpretation_of(
    sounding: Sounding, progress: Progress = ignore_progress
) -> Interpretation | AzimuthalResult:
    if sounding.readings.is_azimuthal:
        return interpret_azimuthal(sounding, progress)
    return interpret(sounding, progress=progress)


def interpret_any(sounding: Sounding, progress: Progress = ignore_progress) -> Sounding:
    """The sounding with a fresh model, by the rule of `core.data.decisions`."""
    if sounding.final:
        return sounding
    return interpretation_of(sounding, progress).applied_to(sounding)


def interpret_each(
    soundings: Sequence[Sounding], progress: Progress = ignore_progress
) -> Generator[Sounding | Message | str]:
    """In order and on every core: each as `interpret_any` leaves it, or why it has no fit."""
    # The window does not wait for the machinery of processes when it starts.
    from stratohm.core.data.parallel import results_of

    return results_of(_interpreted_or_refused, soundings, progress)


def _interpreted_or_refused(sounding: Sounding, progress: Progress) -> Sounding | Message | str:
    try:
        return interpret_any(sounding, progress)
    except InputError as error:
        return error.message


def refit_any(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Model:
    if model.is_anisotropic:
        fitted = refit_anisotropic(sounding, model, progress)
    elif sounding.readings.has_ip:
        fitted = joint_fit(sounding, model, progress)
    else:
        fitted = refit(sounding, model, progress)
    return with_labels_of(model, fitted).made_by(Origin.REFIT)


def appraise_any(
    sounding: Sounding, model: Model, progress: Progress = ignore_progress
) -> Appraisal:
    """With a refit to compare with, unless the layers are so many that it would fit the noise."""
    few = len(model.layers) < MANY_LAYERS
    return appraise(sounding, model, refit_any(sounding, model, progress) if few else None)


def follow_any(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag that began at `anchor`."""
    if model.is_anisotropic:
        return follow_anisotropic(sounding, model, anchor)
    is_joint = model.has_ip and sounding.readings.has_ip
    return (follow_jointly if is_joint else follow)(sounding, model, anchor)
