"""The stations that are picked and the profile that is shown. Neither is part of the project."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from stratohm.app.document import Document
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.survey.line import profiles_of


class Selection(QObject):
    """Shared by the list, the map and the sections, which observe it as they do the document."""

    picks_changed = Signal()
    profile_changed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._keys: tuple[int, ...] = ()
        self._index = 0
        self._profiles: tuple[Project | None, tuple[Profile, ...]] = (None, ())
        document.loaded.connect(self._reset)

    @property
    def picked(self) -> list[Sounding]:
        """Those picked together, or else the current sounding."""
        project, current = self._document.project, self._document.current
        picked = [project.sounding(key) for key in self._keys if key in project.index_of]
        return picked if len(picked) > 1 or current is None else [current]

    @property
    def profiles(self) -> tuple[Profile, ...]:
        """The project's, or the one that is assumed while it has none."""
        project = self._document.settled_project
        if self._profiles[0] is not project:
            self._profiles = project, profiles_of(project)
        return self._profiles[1]

    @property
    def profile_index(self) -> int:
        return min(self._index, len(self.profiles) - 1)

    @property
    def profile(self) -> Profile | None:
        return self.profiles[self.profile_index] if self.profiles else None

    def with_profile(self, profile: Profile | None) -> Project:
        """The project with this in the place of the shown profile, or with that deleted."""
        profiles = list(self.profiles)
        profiles[self.profile_index : self.profile_index + 1] = [profile] if profile else []
        return replace(self._document.project, profiles=tuple(profiles))

    def pick(self, keys: Iterable[int]) -> None:
        if (chosen := tuple(dict.fromkeys(keys))) != self._keys:
            self._keys = self._document.selected_keys = chosen
            self.picks_changed.emit()

    def choose(self, key: int, adding: bool) -> None:
        """Make it the current sounding and the only pick; with `adding`, pick it too or drop it."""
        before = [each.key for each in self.picked] if adding else []
        keys = [each for each in before if each != key] if key in before else [*before, key]
        self._document.select_sounding(keys[-1] if keys else key)
        self.pick(keys)

    def show_profile(self, index: int) -> None:
        self._index = index
        self.profile_changed.emit()

    def _reset(self) -> None:
        self.pick(())
        self.show_profile(0)
