"""The findings of the current sounding, kept up to date in the background."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QEvent, QObject, QTimer, Signal

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.app.live_ranges import LiveRanges
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.findings import STAGES, Findings, finding

_PAUSE_AFTER_EDIT = 200  # ms, so that typing does not start work that the next key outdates
_ONLY_ON_SHOW = ("direct", "smooth", "equivalents")


class Analysis(QObject):
    changed = Signal()

    def __init__(self, document: Document, jobs: JobRunner) -> None:
        super().__init__(document)
        self.findings = Findings()
        self._document, self._jobs = document, jobs
        self._viewers: dict[str, set[int]] = {name: set() for name in _ONLY_ON_SHOW}
        self._computed_from: dict[str, object] = {}
        self._stale: list[str] = []
        self._shape: tuple[object, ...] = ()
        self._job: Job | None = None
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_AFTER_EDIT)
        self._pause.timeout.connect(self._compute_next)
        self._ranges = LiveRanges(self)
        self._ranges.overdue.connect(self.changed)
        document.sounding_changed.connect(self._review)
        document.drag_started.connect(self._stop)
        document.loaded.connect(self._forget)

    @property
    def outdated(self) -> bool:
        """Whether some finding is still to be brought up to date."""
        return bool(self._stale)

    @property
    def refusals(self) -> dict[str, str]:
        """Why a finding could not be computed, by its name."""
        return {name: str(cause) for name, cause in self.findings.refusals.items()}

    @property
    def ranges(self) -> ValueRanges:
        """Of the model as it stands, also in the middle of a drag."""
        return self._ranges.of(self.findings, self._document.model, self._document.is_dragging)

    def is_outdated(self, name: str) -> bool:
        return name in self._stale

    def want(self, name: str, viewer: QObject, wanted: bool) -> None:
        """Some findings are computed only while a viewer has them on show."""
        viewers = self._viewers[name]
        was_wanted = bool(viewers)
        (viewers.add if wanted else viewers.discard)(id(viewer))
        if bool(viewers) != was_wanted:
            self._review()

    def adopt(self, name: str, found: object) -> None:
        """Take a finding for the current sounding that has just been computed elsewhere."""
        self._stop()
        self._keep(name, STAGES[name].inputs(self._document.current), found)

    def _forget(self) -> None:
        self._shape = ()
        self._review()

    def _review(self) -> None:
        sounding, before = self._document.current, (self.findings, self._stale)
        self._stop()
        self._drop_misleading(sounding)
        wanted = (name for name in STAGES if self._viewers.get(name, True))
        inputs = {name: STAGES[name].inputs(sounding) for name in wanted}
        self._drop(*(name for name in STAGES if inputs.get(name) is None))
        self._stale = [name for name in inputs if inputs[name] != self._computed_from.get(name)]
        for name in self._stale:
            if sounding and (found := STAGES[name].known(sounding)):
                self._store(name, inputs[name], found)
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
        if shape[:1] != self._shape[:1]:
            self._drop(*STAGES)
        elif shape[:2] != self._shape[:2]:
            # The band stays while rows are typed, or it would blink at each one.
            self._drop(*STAGES.keys() - {"ground"})
            ground = self.findings.ground
            if ground and ground.set_aside:
                rowless = replace(ground, set_aside=(), messages=())
                self.findings = replace(self.findings, ground=rowless)
                self._computed_from["ground"] = rowless
        elif shape != self._shape:
            self._drop("appraisal", "equivalents", "chargeabilities")
        self._shape = shape

    def _drop(self, *names: str) -> None:
        for name in names:
            if self._computed_from.pop(name, None) is not None:
                self._set(name, None)

    def _stop(self) -> None:
        self._pause.stop()
        if self._job:
            self._job.cancel()

    def _compute_next(self) -> None:
        sounding = self._document.current
        if not self._stale or sounding is None:
            return
        name = self._stale[0]
        inputs = STAGES[name].inputs(sounding)
        self._job = self._jobs.start(
            "",
            lambda progress: finding(name, sounding, progress),
            lambda found: self._keep(name, inputs, found),
            lambda refusal: self._keep(name, inputs, None, refusal),
        )

    def _keep(self, name: str, inputs: object, found: Any, refusal: str = "") -> None:
        self._store(name, inputs, found, refusal)
        self.changed.emit()
        self._compute_next()

    def _store(self, name: str, inputs: object, found: Any, refusal: str = "") -> None:
        self._computed_from[name] = inputs
        self._stale = [other for other in self._stale if other != name]
        self._set(name, found, refusal)

    def _set(self, name: str, found: Any, refusal: str = "") -> None:
        refusals = {**self.findings.refusals, name: refusal}
        self.findings = replace(self.findings, **{name: found}, refusals=refusals)


class WantedWhileShown(QObject):
    """Has a finding computed for as long as a widget is on show."""

    def __init__(self, widget: QObject, analysis: Analysis, name: str) -> None:
        super().__init__(widget)
        self._analysis, self._name = analysis, name
        widget.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if (kind := event.type()) in (QEvent.Type.Show, QEvent.Type.Hide):
            self._analysis.want(self._name, self, kind == QEvent.Type.Show)
        return False
