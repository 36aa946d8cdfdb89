"""The open project, what is selected in it, and the one path for every edit."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from stratohm.core.data.decisions import (
    alternative_titles,
    have_same_values,
    honouring,
    overrules_final,
)
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.model_edits import with_lock
from stratohm.core.data.presentation import presentation, set_default_presentation
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, names_of

if TYPE_CHECKING:
    from stratohm.core.interpretation.geology.column import Column
    from stratohm.core.interpretation.geology.proposals import Proposals

_UNDO_STEPS = 1000


@dataclass(frozen=True)
class _State:
    project: Project
    current_key: int | None
    starts: Mapping[int, Model] = field(default_factory=dict)
    """By sounding key: the models that the last fit or drag began from. They are never saved."""


class Document(QObject):
    """Panels observe the document and edit it; they never talk to each other."""

    project_changed = Signal()
    """After any edit, undo or load. A drag sends it once, at its end."""
    sounding_changed = Signal()
    """The current sounding was edited or another was chosen. A drag sends it on every frame."""
    current_changed = Signal()
    """Another sounding was chosen."""
    units_changed = Signal()
    """Other units are in force. `project_changed` and `sounding_changed` follow."""
    rows_selected = Signal()
    layer_selected = Signal()
    drag_started = Signal()
    loaded = Signal()
    """Another project has taken the place of the last."""
    saved = Signal()
    announced = Signal(str)
    """A sentence for the status bar."""

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.undo_stack = QUndoStack(self)
        self.undo_stack.setUndoLimit(_UNDO_STEPS)
        self.path: Path | None = None
        self.refit_while_dragging = True
        self.selected_rows: frozenset[int] = frozenset()
        self.selected_keys: tuple[int, ...] = ()
        self._state = _State(Project(), None)
        self._layer = 0
        self._proposals: Proposals | None = None
        self._before_drag: _State | None = None

    @property
    def project(self) -> Project:
        return self._state.project

    @property
    def settled_project(self) -> Project:
        """The project without the drag in progress, if there is one."""
        return (self._before_drag or self._state).project

    @property
    def current(self) -> Sounding | None:
        """The sounding that the panels show; None only in an empty project."""
        key = self._state.current_key
        return None if key is None else self.project.sounding(key)

    @property
    def selected_soundings(self) -> list[Sounding]:
        """Those chosen together with the current one, or else that one alone."""
        keys = [key for key in self.selected_keys if key in self.project.index_of]
        if self._state.current_key in keys:
            return [self.project.sounding(key) for key in keys]
        return [self.current] if self.current else []

    @property
    def model(self) -> Model | None:
        sounding = self.current
        return sounding.model if sounding else None

    @property
    def start(self) -> Model | None:
        """What the current model was before the last fit or drag, if that changed it."""
        key = self._state.current_key
        return None if key is None else self._state.starts.get(key)

    @property
    def current_layer(self) -> int:
        """The index of the selected layer, always within the current model."""
        model = self.model
        return min(self._layer, len(model.layers) - 1) if model else 0

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    @property
    def is_dragging(self) -> bool:
        return self._before_drag is not None

    def column_of(self, sounding: Sounding) -> "Column | None":
        """Its layers as rock units; None without a model, or until the project has a setting."""
        project = self.settled_project
        if project.geology.setting is None:
            return None
        from stratohm.core.interpretation.geology.proposals import Proposals

        if self._proposals is None or self._proposals.project is not project:
            self._proposals = Proposals(project)
        return self._proposals.column(sounding)

    def load(self, project: Project, path: Path | None = None, modified: bool = False) -> None:
        self._before_drag = None
        self.path, self.selected_keys = path, ()
        self.undo_stack.clear()
        if modified:
            self.undo_stack.resetClean()
        first = project.soundings[0].key if project.soundings else None
        self._show(_State(project, first), switched=True)
        self.loaded.emit()

    def mark_saved(self, project: Project, path: Path) -> None:
        """`project` is now in this file. A fit may have ended, and changed it, in the meantime."""
        self.path = path
        if project is self.settled_project:
            self.undo_stack.setClean()
        else:
            self.undo_stack.resetClean()
        self.saved.emit()

    def select_sounding(self, key: int) -> None:
        if key != self._state.current_key and key in self.project.index_of:
            self.cancel_drag()
            self._show(replace(self._state, current_key=key))

    def select_rows(self, rows: Iterable[int]) -> None:
        if (chosen := frozenset(rows)) != self.selected_rows:
            self.selected_rows = chosen
            self.rows_selected.emit()

    def select_layer(self, index: int) -> None:
        if index != self._layer:
            self._layer = index
            self.layer_selected.emit()

    def edit(self, text: str, project: Project, current_key: int | None = None) -> None:
        """Replace the project, as one undo step called `text`. It ends any drag in progress.

        Models are changed through `edit_soundings`, which keeps a person's decisions.
        """
        self.end_drag(text)
        starts = {
            key: start for key, start in self._state.starts.items() if key in project.index_of
        }
        self._push(text, project, current_key, starts)

    def _push(
        self, text: str, project: Project, current_key: int | None, starts: Mapping[int, Model]
    ) -> None:
        key = self._state.current_key if current_key is None else current_key
        if key not in project.index_of:
            place = self.project.index_of.get(key, 0) if key is not None else 0
            place = min(place, len(project.soundings) - 1)
            key = project.soundings[place].key if project.soundings else None
        self.undo_stack.push(_Edit(text, self, self._state, _State(project, key, starts)))

    def edit_soundings(self, text: str, soundings: Iterable[Sounding]) -> list[Message]:
        """Replace the soundings that have these keys; no undo step if nothing differs.

        The rule of `core.data.decisions` holds. What it did is announced, and returned.
        """
        pairs = [(self.project.sounding(new.key), new) for new in soundings]
        finals = names_of(old for old, new in pairs if overrules_final(old, new))
        pairs = [
            (old, honouring(old, new))
            for old, new in pairs
            if new != old and not overrules_final(old, new)
        ]
        if pairs:
            self.end_drag(text)
            project = self.project.replacing(new for _, new in pairs)
            self._push(text, project, None, self._starts_after(pairs))
        notices = _kept_notices(pairs)
        if finals:
            notices.append(Message("decision.refused", names=finals, count=len(finals)))
        if notices:
            self.announced.emit(" ".join(map(str, notices)))
        return notices

    def edit_sounding(self, text: str, sounding: Sounding) -> list[Message]:
        return self.edit_soundings(text, [sounding])

    def edit_model(self, text: str, model: Model | None) -> list[Message]:
        sounding = self.current
        return self.edit_sounding(text, replace(sounding, model=model)) if sounding else []

    def refuses_as_final(self) -> bool:
        """Whether the current model is final, which is then announced. Ask before long work."""
        if (sounding := self.current) and sounding.final:
            self.announced.emit(str(Message("decision.refused", names=(sounding.name,), count=1)))
            return True
        return False

    def toggle_lock(self, layer: int, quantity: Quantity) -> None:
        if model := self.model:
            locked = model.layers[layer].constraint(quantity).locked
            text = self.tr("unlock") if locked else self.tr("lock")
            self.edit_model(text, with_lock(model, layer, quantity, not locked))

    def add_soundings(self, text: str, soundings: Iterable[Sounding]) -> None:
        """Append soundings, and show the first of them."""
        project = self.project.adding(soundings)
        if added := project.soundings[len(self.project.soundings) :]:
            self.edit(text, project, added[0].key)

    def begin_drag(self) -> None:
        """No drag begins on a final model, and its frames are then ignored."""
        self.cancel_drag()
        if self.refuses_as_final():
            return
        self._before_drag = self._state
        if sounding := self.current:
            starts = {sounding.key: sounding.model} if sounding.model else {}
            self._state = replace(self._state, starts=starts)
        self.drag_started.emit()

    def drag_to(self, sounding: Sounding) -> None:
        """Show one frame of a drag. Ignored once the drag has ended."""
        if self.is_dragging:
            self._state = replace(self._state, project=self.project.replacing([sounding]))
            self.sounding_changed.emit()

    def end_drag(self, text: str) -> None:
        """Keep the last frame, as one undo step."""
        before, self._before_drag = self._before_drag, None
        if before is None:
            return
        after, self._state = self._state, before
        if after.project is before.project:
            self.sounding_changed.emit()
            return
        assert after.current_key is not None
        old, new = (state.project.sounding(after.current_key) for state in (before, after))
        new = honouring(old, new)
        after = replace(after, project=after.project.replacing([new]))
        self.undo_stack.push(_Edit(text, self, before, after))
        for notice in _kept_notices([(old, new)]):
            self.announced.emit(str(notice))

    def cancel_drag(self) -> None:
        before, self._before_drag = self._before_drag, None
        if before is not None:
            self._state = before
            self.sounding_changed.emit()

    def _starts_after(self, pairs: list[tuple[Sounding, Sounding]]) -> Mapping[int, Model]:
        changed = [(old, new) for old, new in pairs if not have_same_values(old.model, new.model)]
        if not changed:
            return self._state.starts
        return {
            old.key: old.model
            for old, new in changed
            if old.model and new.model and new.model.origin is not Origin.HAND
        }

    def _show(self, state: _State, switched: bool = False) -> None:
        self._before_drag = None
        project, sounding = self.project, self.current
        switched = switched or state.current_key != self._state.current_key
        self._state = state
        if switched:
            self.selected_rows, self._layer = frozenset(), 0
        set_default_presentation(presentation().in_units_of(self.project.presentation))
        if converted := self.project.presentation != project.presentation:
            self.units_changed.emit()
            if application := QCoreApplication.instance():
                # Qt hands this to every widget, as the sign to put its texts into words again.
                application.sendEvent(application, QEvent(QEvent.Type.LanguageChange))
        if self.project is not project:
            self.project_changed.emit()
        if switched or converted or self.current is not sounding:
            self.sounding_changed.emit()
        if switched:
            self.current_changed.emit()


def _kept_notices(pairs: list[tuple[Sounding, Sounding]]) -> list[Message]:
    """On the models that these edits have replaced, and put among the alternatives."""
    kept = [
        (new, new.alternatives.index(old.model))
        for old, new in pairs
        if old.model and old.model != new.model and old.model in new.alternatives
        if old.model not in old.alternatives
    ]
    if len(kept) == len(pairs) == 1:
        ((sounding, place),) = kept
        return [Message("decision.kept", title=alternative_titles(sounding)[place])]
    return [Message("decision.kept_at", names=names_of(each for each, _ in kept))] if kept else []


class _Edit(QUndoCommand):
    """Projects are frozen and share what is unchanged, so a step simply holds both."""

    def __init__(self, text: str, document: Document, before: _State, after: _State) -> None:
        super().__init__(text)
        self._document, self._before, self._after = document, before, after

    def redo(self) -> None:
        self._document._show(self._after)

    def undo(self) -> None:
        self._document._show(self._before)
