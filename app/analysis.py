"""What follows from a sounding and is never saved: its verdict, ranges, strike and so on."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model, Quantity
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.any_model import appraise_any
from stratohm.core.interpretation.appraisal.equivalence import Ranges, model_ranges
from stratohm.core.interpretation.appraisal.verdict import Appraisal
from stratohm.core.interpretation.azimuthal.arrangements import constrained_model
from stratohm.core.interpretation.azimuthal.fabric import main_fabric
from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
from stratohm.core.interpretation.azimuthal.survey import interpret_azimuthal
from stratohm.core.interpretation.layered.automatic import Candidate, layer_count_scan
from stratohm.core.interpretation.layered.koefoed import DirectResult, direct_interpretation
from stratohm.core.interpretation.layered.smooth import smooth_model

_PAUSE_AFTER_EDIT = 200  # ms, so that typing does not start work that the next key outdates


@dataclass(frozen=True, eq=False)
class Findings:
    """Each is None until it is computed, and where it does not apply."""

    appraisal: Appraisal | None = None
    ranges: Ranges | None = None
    candidates: tuple[Candidate, ...] | None = None
    smooth: Model | None = None
    direct: DirectResult | None = None
    azimuthal: AzimuthalResult | None = None

    def range_of(self, model: Model, layer: int, quantity: Quantity) -> tuple[float, float] | None:
        """The 90 % range of a value, if it has one and is free. Zero and infinity are open ends."""
        ends, found = getattr(self.ranges, quantity, ()), self.azimuthal
        if layer < len(ends):
            low, high = ends[layer].tolist()
            return (low, high) if high > low * (1 + 1e-9) else None
        # Of an anisotropic model, the depth to its fabric has a range.
        if quantity is Quantity.DEPTH and found and found.depth_range:
            alike = len(found.model.layers) == len(model.layers)
            if alike and found.layer == layer + 1 == main_fabric(model):
                return found.depth_range[0] or 0.0, found.depth_range[1] or math.inf
        return None


@dataclass(frozen=True)
class _Stage:
    inputs: Callable[[Sounding], object]
    """All that the finding depends on; None where it does not apply."""
    compute: Callable[[Any, Progress], object]


def _fitted(sounding: Sounding) -> object:
    model = sounding.model
    return model and (sounding.readings, replace(sounding.settings, layers=None), model)


def _fitted_isotropic(sounding: Sounding) -> object:
    return None if sounding.model and sounding.model.is_anisotropic else _fitted(sounding)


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


# By the name of the finding, in the order that they are computed: quick and most wanted first.
_STAGES = {
    "direct": _Stage(_measured, lambda s, _: direct_interpretation(s, s.settings.layers)),
    "appraisal": _Stage(_fitted, lambda s, progress: appraise_any(s, s.model, progress)),
    "smooth": _Stage(_measured, smooth_model),
    "ranges": _Stage(_fitted_isotropic, lambda s, progress: model_ranges(s, s.model, progress)),
    "azimuthal": _Stage(_azimuthal_survey, interpret_azimuthal),
    "candidates": _Stage(_ordinary_scan, layer_count_scan),
}


def findings_for(sounding: Sounding, progress: Progress = ignore_progress) -> Findings:
    """The appraisal, ranges and azimuthal result, as far as the sounding has them."""
    found: dict[str, Any] = {}
    for name in ("appraisal", "ranges", "azimuthal"):
        if _inputs(name, sounding) is not None:
            try:
                found[name] = _STAGES[name].compute(sounding, progress)
            except InputError:
                continue
    return Findings(**found)


def _inputs(name: str, sounding: Sounding | None) -> object:
    return _STAGES[name].inputs(sounding) if sounding and sounding.readings.used.any() else None


class Analysis(QObject):
    """Keeps the findings of the current sounding up to date, in the background."""

    changed = Signal()

    def __init__(self, document: Document, jobs: JobRunner) -> None:
        super().__init__(document)
        self.findings = Findings()
        self.refusals: dict[str, str] = {}
        """Why a finding could not be computed, by its name."""
        self._document, self._jobs = document, jobs
        self._unwanted = {"direct", "smooth"}
        self._computed_from: dict[str, object] = {}
        self._stale: list[str] = []
        self._shape: tuple[object, ...] = ()
        self._job: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_AFTER_EDIT)
        self._pause.timeout.connect(self._compute_next)
        document.sounding_changed.connect(self._review)
        document.drag_started.connect(self._stop)
        document.loaded.connect(self._forget)

    @property
    def outdated(self) -> bool:
        """Whether some finding is still to be brought up to date."""
        return bool(self._stale)

    def is_outdated(self, name: str) -> bool:
        return name in self._stale

    def want(self, name: str, wanted: bool) -> None:
        """The direct result and the smooth model are computed only while they are on show."""
        self._unwanted = self._unwanted - {name} if wanted else self._unwanted | {name}
        self._review()

    def adopt(self, name: str, finding: object) -> None:
        """Take a finding for the current sounding that has just been computed elsewhere."""
        self._stop()
        self._keep(name, _inputs(name, self._document.current), finding)

    def _forget(self) -> None:
        self._shape = ()
        self._review()

    def _review(self) -> None:
        sounding, before = self._document.current, (self.findings, self._stale)
        self._stop()
        self._drop_misleading(sounding)
        inputs = {name: _inputs(name, sounding) for name in _STAGES if name not in self._unwanted}
        self._drop(*(name for name in _STAGES if inputs.get(name) is None))
        self._stale = [name for name in inputs if inputs[name] != self._computed_from.get(name)]
        if self._stale and not self._document.is_dragging:
            self._pause.start()
        if before != (self.findings, self._stale):
            self.changed.emit()

    def _drop_misleading(self, sounding: Sounding | None) -> None:
        """An outdated finding stays on show, unless its rows or layers are no longer the same."""
        model = sounding and sounding.model
        shape = (
            (sounding.key, len(sounding.readings), model and len(model.layers)) if sounding else ()
        )
        if shape[:2] != self._shape[:2]:
            self._drop(*_STAGES)
        elif shape != self._shape:
            self._drop("appraisal", "ranges")
        self._shape = shape

    def _drop(self, *names: str) -> None:
        for name in names:
            if self._computed_from.pop(name, None) is not None:
                self.findings = replace(self.findings, **{name: None})
                self.refusals.pop(name, None)

    def _stop(self) -> None:
        self._pause.stop()
        if self._job:
            self._job.cancel()

    def _compute_next(self) -> None:
        sounding = self._document.current
        if not self._stale or sounding is None:
            return
        name = self._stale[0]
        inputs = _inputs(name, sounding)
        self._job = self._jobs.start(
            "",
            lambda progress: _STAGES[name].compute(sounding, progress),
            lambda finding: self._keep(name, inputs, finding),
            lambda refusal: self._keep(name, inputs, None, refusal),
        )

    def _keep(self, name: str, inputs: object, finding: Any, refusal: str = "") -> None:
        self._computed_from[name], self.refusals[name] = inputs, refusal
        self.findings = replace(self.findings, **{name: finding})
        self._stale = [other for other in self._stale if other != name]
        self.changed.emit()
        self._compute_next()
