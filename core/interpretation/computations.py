"""How each of a sounding's `Findings` is computed."""

from collections.abc import Callable
from typing import Any

from stratohm.core.data.progress import Progress
from stratohm.core.interpretation.any_model import appraise_any
from stratohm.core.interpretation.appraisal.equivalence import model_ranges
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from stratohm.core.interpretation.kept_grounds import kept_ground
from stratohm.core.interpretation.layered.automatic import layer_count_scan
from stratohm.core.interpretation.layered.koefoed import direct_interpretation
from stratohm.core.interpretation.layered.smooth import smooth_model
from stratohm.core.interpretation.polarisation.fit import joint_ranges

COMPUTATIONS: dict[str, Callable[[Any, Progress], object]] = {
    "direct": lambda s, _: direct_interpretation(s, s.settings.layers),
    "appraisal": lambda s, progress: appraise_any(s, s.model, progress),
    "ground": kept_ground,
    "chargeabilities": lambda s, progress: joint_ranges(s, s.model, progress),
    "smooth": smooth_model,
    "azimuthal": interpret_azimuthal,
    "equivalents": lambda s, progress: model_ranges(s, s.model, progress),
    "candidates": layer_count_scan,
}
