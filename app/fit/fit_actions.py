"""Interpreting and refitting, each as one undo step, off the GUI thread.

The fitting code is imported where it is used, so that the window opens without it.
"""

from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.app.widgets.actions import make_action, make_toggle
from stratohm.core.data.messages import Message, worded
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Settings, ShiftRule, Sounding, names_of
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.curve.segments import shift_plan
from stratohm.core.interpretation.labels import label_notices

Outcome = tuple[Sounding, Sounding | Message | str]
"""The snapshot that was worked on, and the fitted sounding or why there is none."""

_MOST_REMARKS = 3


class FitActions(QObject):
    refused = Signal()
    """A setting was not changed, as the model is final: controls must show it as it was."""

    def __init__(self, document: Document, jobs: JobRunner, analysis: Analysis) -> None:
        super().__init__(document)
        self._document, self._jobs, self._analysis = document, jobs, analysis
        self._single: dict[int, Job] = {}
        self.interpret = make_action(
            self,
            self.tr("In&terpret"),
            self.tr("Find the layers from the readings, with no starting model"),
            self._interpret,
            "F5",
            "auto-fix",
        )
        self.refit = make_action(
            self,
            self.tr("&Refit"),
            self.tr("Improve the present model, keeping its layers and locks"),
            self._refit,
            "F6",
            "chart-bell-curve-cumulative",
        )
        self.interpret_selected = make_action(
            self,
            self.tr("Interpret S&elected"),
            self.tr("Interpret the soundings selected in the list"),
            lambda: self._interpret_many(document.selected_soundings),
            "Ctrl+F5",
        )
        self.interpret_all = make_action(
            self,
            self.tr("Interpret &All"),
            self.tr("Interpret every sounding"),
            lambda: self._interpret_many(document.project.soundings),
            "Shift+F5",
            "playlist-play",
        )
        self.refit_while_dragging = make_toggle(
            self,
            self.tr("Refit While &Dragging"),
            self.tr("Refit the other values as you drag one. Hold Shift to move only that one"),
            self._set_refit_while_dragging,
            True,
            "cursor-move",
        )
        self.shifts = QMenu(self.tr("MN Shi&fts"))
        self.destroyed.connect(self.shifts.deleteLater)
        self.shift_rules = self._list_shift_rules()
        self.robust = make_toggle(
            self,
            self.tr("Rob&ust Fit"),
            self.tr("Give readings that lie far from the curve less weight"),
            self._set_robust,
        )
        document.sounding_changed.connect(self._enable)
        document.project_changed.connect(self._enable)
        self.refused.connect(self._enable)
        document.loaded.connect(jobs.cancel_all)
        self._enable()

    def choose_layer_count(self, layers: int | None) -> None:
        """Interpret again with this many layers; with None, as many as the readings support."""
        if sounding := self._document.current:
            settings = replace(sounding.settings, layers=layers)
            if sounding.readings.used.any():
                self._interpret(settings)
            else:
                self._document.edit_sounding(
                    self.tr("layer count"), replace(sounding, settings=settings)
                )

    def choose_shifts(self, rule: ShiftRule) -> None:
        if sounding := self._document.current:
            self._reshift(sounding, replace(sounding.settings, shifts=rule))

    def choose_fixed_segment(self, key: float | None) -> None:
        if sounding := self._document.current:
            self._reshift(sounding, replace(sounding.settings, fixed_segment=key))

    def join_segments(self, stays: float | None) -> None:
        """By their overlaps, to the segment with this key; with None, to that of the longest MN."""
        if sounding := self._document.current:
            settings = replace(sounding.settings, shifts=ShiftRule.OVERLAPS, fixed_segment=stays)
            self._reshift(sounding, settings)

    def _list_shift_rules(self) -> dict[ShiftRule, QAction]:
        wording = {
            ShiftRule.FITTED: (
                self.tr("&Fitted"),
                self.tr("Fit the shifts between MN segments together with the layers"),
            ),
            ShiftRule.OVERLAPS: (
                self.tr("From &Overlaps"),
                self.tr("Move each MN segment until it meets the next, and then fit the layers"),
            ),
            ShiftRule.NONE: (self.tr("&None"), self.tr("Shift no segment, unless you drag it")),
        }
        group, actions = QActionGroup(self), {}
        for rule, (text, tip) in wording.items():
            actions[rule] = make_action(self, text, tip, partial(self.choose_shifts, rule))
            actions[rule].setCheckable(True)
            self.shifts.addAction(group.addAction(actions[rule]))
        return actions

    def _enable(self) -> None:
        sounding = self._document.current
        for action in (
            self.interpret,
            self.interpret_selected,
            self.shifts.menuAction(),
            self.robust,
        ):
            action.setEnabled(sounding is not None)
        self.interpret_all.setEnabled(sounding is not None)
        self.refit.setEnabled(self._document.model is not None)
        settings = sounding.settings if sounding else Settings()
        self.shift_rules[settings.shifts].setChecked(True)
        self.robust.setChecked(settings.robust)

    def _set_refit_while_dragging(self, wanted: bool) -> None:
        self._document.refit_while_dragging = wanted

    def _reshift(self, sounding: Sounding, settings: Settings) -> None:
        if settings != sounding.settings:
            held = shift_plan(sounding.readings, settings).held
            start = sounding.model and replace(sounding.model, shifts=held)
            self._refit_as(self.tr("MN shifts"), replace(sounding, settings=settings), start)

    def _set_robust(self, wanted: bool) -> None:
        if sounding := self._document.current:
            settings = replace(sounding.settings, robust=wanted)
            self._refit_as(self.tr("robust fit"), replace(sounding, settings=settings))

    def _refit_as(self, text: str, sounding: Sounding, start: Model | None = None) -> None:
        if self._document.refuses_as_final():
            self.refused.emit()
            return
        self._document.edit_sounding(text, sounding)
        if sounding.model and sounding.readings.used.any():
            self._refit(start)

    def _interpret(self, settings: Settings | None = None) -> None:
        from stratohm.core.interpretation.any_model import interpretation_of
        from stratohm.core.interpretation.azimuthal.findings import summary
        from stratohm.core.interpretation.azimuthal.result import AzimuthalResult
        from stratohm.core.interpretation.layered.automatic import Interpretation

        if (snapshot := self._document.current) is None:
            return
        if self._document.refuses_as_final():
            self.refused.emit()
            return
        sounding = replace(snapshot, settings=settings or snapshot.settings)

        def finish(result: Interpretation | AzimuthalResult) -> None:
            fitted = result.applied_to(sounding)
            notices = self._keep_one(self.tr("interpretation"), snapshot, fitted)
            current = self._document.current
            if (
                notices is not None
                and isinstance(result, AzimuthalResult)
                and current
                and current.key == fitted.key
            ):
                self._analysis.adopt("azimuthal", result)
                said = [*notices, summary(result)[0]]
                self._document.announced.emit(" ".join(map(str, said)))

        title = self.tr("Interpreting")
        self._only(
            snapshot, self._jobs.start(title, lambda p: interpretation_of(sounding, p), finish)
        )

    def _refit(self, start: Model | None = None) -> None:
        from stratohm.core.interpretation.any_model import refit_any

        sounding, model = self._document.current, start or self._document.model
        if sounding and model and not self._document.refuses_as_final():
            job = self._jobs.start(
                self.tr("Refitting"),
                lambda progress: replace(sounding, model=refit_any(sounding, model, progress)),
                lambda fitted: self._keep_one(self.tr("refit"), sounding, fitted),
            )
            self._only(sounding, job)

    def _only(self, sounding: Sounding, job: Job) -> None:
        """A new request for a sounding takes the place of one that is still running."""
        self._single = {key: old for key, old in self._single.items() if old in self._jobs.running}
        if earlier := self._single.get(sounding.key):
            earlier.cancel()
        self._single[sounding.key] = job

    def _interpret_many(self, soundings: Sequence[Sounding]) -> None:
        outcomes: list[Outcome] = []
        finals = names_of(each for each in soundings if each.final)
        asked = [each for each in soundings if not each.final]

        def keep() -> None:
            self._keep_many(outcomes.copy(), len(soundings), finals)

        job = self._jobs.start(
            self.tr("Interpreting soundings"),
            lambda progress: _interpret_into(outcomes, asked, progress),
            lambda _: keep(),
        )
        job.salvage = keep

    def _keep_one(self, text: str, snapshot: Sounding, fitted: Sounding) -> list[Message] | None:
        """Returns what was said of labels and of the earlier model; None if the fit is dropped."""
        if (merged := self._merged(snapshot, fitted)) is None or merged.model is None:
            sentence = self.tr("{} was changed while it was being fitted, so the fit is dropped.")
            self._document.announced.emit(sentence.format(snapshot.name))
            return None
        notices = [*label_notices(snapshot.model, merged.model)]
        notices += self._document.edit_sounding(text, merged)
        layers, rms = len(merged.model.layers), misfit(merged.model, merged.readings)
        count = self.tr("uniform ground") if layers == 1 else self.tr("{} layers").format(layers)
        done = worded(
            self.tr("{name}: {layers}, RMS {rms:percent.1f}."),
            name=merged.name,
            layers=count,
            rms=rms,
        )
        self._document.announced.emit(" ".join([done, *map(str, notices)]))
        return notices

    def _keep_many(self, outcomes: list[Outcome], asked: int, finals: tuple[str, ...]) -> None:
        kept, remarks = [], []
        for snapshot, result in outcomes:
            if not isinstance(result, Sounding):
                remarks.append(f"{snapshot.name}: {result}")
            elif merged := self._merged(snapshot, result):
                kept.append(merged)
                lost = label_notices(snapshot.model, merged.model)
                remarks += (f"{snapshot.name}: {each}" for each in lost)
            else:
                remarks.append(self.tr("{} was changed meanwhile.").format(snapshot.name))
        notices = [Message("decision.finals", names=finals, count=len(finals))] if finals else []
        notices += self._document.edit_soundings(self.tr("interpretation"), kept)
        unsaid = len(remarks) - _MOST_REMARKS
        more = [self.tr("There are {} more such remarks.").format(unsaid)] if unsaid > 0 else []
        tally = self.tr("Interpreted {} of {}.").format(len(kept), asked)
        said = [tally, *map(str, notices), *remarks[:_MOST_REMARKS], *more]
        self._document.announced.emit(" ".join(said))

    def _merged(self, snapshot: Sounding, fitted: Sounding) -> Sounding | None:
        """The fit on the sounding as it is now; None if what it was fitted to has changed."""
        project = self._document.project
        if snapshot.key not in project.index_of:
            return None
        now = project.sounding(snapshot.key)
        if any(getattr(now, part) != getattr(snapshot, part) for part in _FITTED_PARTS):
            return None
        return replace(now, **{part: getattr(fitted, part) for part in _FITTED_PARTS})


_FITTED_PARTS = ("readings", "settings", "model", "alternatives", "final")


def _interpret_into(
    outcomes: list[Outcome], soundings: Sequence[Sounding], progress: Progress
) -> None:
    from stratohm.core.interpretation.any_model import interpret_each

    with closing(interpret_each(soundings, progress)) as results:
        for outcome in zip(soundings, results, strict=True):
            outcomes.append(outcome)
