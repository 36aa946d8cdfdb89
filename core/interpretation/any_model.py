"""The right fit for a sounding, whether its ground is isotropic or not."""

from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.refit import follow_anisotropic, refit_anisotropic
from stratohm.core.interpretation.refit import follow, refit


def refit_any(sounding: Sounding, model: Model, progress: Progress = ignore_progress) -> Model:
    return (refit_anisotropic if model.is_anisotropic else refit)(sounding, model, progress)


def follow_any(sounding: Sounding, model: Model, anchor: Model) -> Model:
    """One frame of a drag that began at `anchor`."""
    return (follow_anisotropic if model.is_anisotropic else follow)(sounding, model, anchor)
