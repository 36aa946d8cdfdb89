"""The laterally constrained fit of the shown profile, and its one control."""

import math
from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QLabel, QSlider, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.buttons import text_button
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress
from stratohm.core.data.project import Profile
from stratohm.core.data.sounding import Sounding, names_of
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.labels import label_notices
from stratohm.core.interpretation.lateral.borrowed import borrowed_boundaries
from stratohm.core.interpretation.lateral.fit import is_left_out, lateral_fit

STRENGTHS = (0.0, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0)
_MOST_NOTICES = 2


class LateralBar(QWidget):
    said = Signal(str, str)
    """A sentence about the last fit, and its tone."""

    def __init__(self, document: Document, jobs: JobRunner, selection: Selection) -> None:
        super().__init__()
        self._document, self._jobs, self._selection = document, jobs, selection
        self._job: Job | None = None
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMaximum(len(STRENGTHS) - 1)
        self.slider.setPageStep(1)
        self.slider.setTracking(False)
        self.slider.setFixedWidth(80)
        self.slider.setToolTip(
            self.tr("How strongly neighbours are tied: 0 fits each alone, and 1 suits most lines")
        )
        self.label = QLabel()
        self.label.setMinimumWidth(self.fontMetrics().horizontalAdvance(self._caption(0.5)))
        self.fit = text_button(
            self.tr("Fit Together"),
            self.tr("Fit this profile's stations with each tied to its neighbours"),
        )
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4)
        for widget in (self.label, self.slider, self.fit):
            layout.addWidget(widget)

        self.slider.sliderMoved.connect(self._preview)
        self.slider.valueChanged.connect(self._set_strength)
        self.fit.clicked.connect(self._start)
        document.loaded.connect(self._stop)
        ShownOnly(self, self._refresh, document.project_changed, selection.profile_changed)

    def _caption(self, strength: float) -> str:
        return self.tr("Ties {:g}").format(strength)

    def _refresh(self) -> None:
        profile = self._selection.profile
        strength = profile.tie_strength if profile else 1.0
        self.setEnabled(profile is not None and len(profile.members) > 1)
        self.label.setText(self._caption(strength))
        self.slider.blockSignals(True)
        self.slider.setValue(STRENGTHS.index(min(STRENGTHS, key=lambda s: abs(s - strength))))
        self.slider.blockSignals(False)

    def _preview(self, step: int) -> None:
        self.label.setText(self._caption(STRENGTHS[step]))

    def _set_strength(self, step: int) -> None:
        if profile := self._selection.profile:
            project = self._selection.with_profile(replace(profile, tie_strength=STRENGTHS[step]))
            self._document.edit(self.tr("set tie strength"), project)

    def _stop(self) -> None:
        if self._job is not None:
            self._job.cancel()

    def _start(self) -> None:
        profile = self._selection.profile
        if profile is None:
            return
        members = map(self._document.project.sounding, profile.members)
        soundings = [each for each in members if each.readings.used.any() and not is_left_out(each)]
        if len(soundings) < 2:
            self.said.emit(
                self.tr("A lateral fit needs two stations with readings and no anisotropic model."),
                "error",
            )
            return
        self._stop()
        self._job = self._jobs.start(
            self.tr("Fitting the profile"),
            lambda progress: _fitted(soundings, profile.tie_strength, progress),
            lambda result: self._apply(profile, soundings, *result),
            lambda sentence: self.said.emit(sentence, "error"),
        )

    def _apply(
        self, profile: Profile, soundings: Sequence[Sounding], models: Sequence[Model], rms: float
    ) -> None:
        project = self._document.project
        now = [project.sounding(each.key) for each in soundings if each.key in project.index_of]
        if [*map(_fit_inputs, now)] != [*map(_fit_inputs, soundings)]:
            self.said.emit(self.tr("A station changed during the fit; fit again."), "warning")
            return
        fitted = [replace(each, model=model) for each, model in zip(now, models, strict=True)]
        notices = self._document.edit_soundings(self.tr("lateral fit"), fitted)
        if finals := names_of(each for each in now if each.final):
            notices.insert(0, Message("decision.final_ties", names=finals, count=len(finals)))
        done = worded(
            self.tr("Fitted {count:d} stations together: RMS {rms:percent.1f}."),
            count=len(models),
            rms=rms,
        )
        if left_out := len(profile.members) - len(models):
            others = self.tr("Left as they were, being anisotropic or without readings: {}.")
            done += " " + others.format(left_out)
        cautions = _cautions(now, models)
        said = " ".join([done, *map(str, notices), *map(str, cautions)])
        self.said.emit(said, "warning" if cautions else "muted")


def _cautions(soundings: Sequence[Sounding], models: Sequence[Model]) -> list[Message]:
    pairs = list(zip(soundings, models, strict=True))
    borrowers = names_of(each for each, model in pairs if borrowed_boundaries(each, model))
    dropped = [
        Message("lateral.station", name=each.name, cause=notice)
        for each, model in pairs
        for notice in label_notices(each.model, model)
    ]
    cautions = [Message("lateral.borrowers", names=borrowers)] if borrowers else []
    if len(dropped) > _MOST_NOTICES:
        names = tuple(each.value("name") for each in dropped)
        return [*cautions, Message("lateral.labels_dropped", names=names)]
    return cautions + dropped


def _fit_inputs(sounding: Sounding) -> object:
    return sounding.readings, sounding.model, sounding.settings, sounding.final


def _fitted(
    soundings: Sequence[Sounding], strength: float, progress: Progress
) -> tuple[list[Model], float]:
    models = lateral_fit(soundings, strength, progress)
    misfits = [misfit(model, each.readings) for model, each in zip(models, soundings, strict=True)]
    return models, math.hypot(*misfits) / math.sqrt(len(misfits))
