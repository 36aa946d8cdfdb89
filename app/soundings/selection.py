"""The stations that are picked and the profile that is shown. Neither is part of the project."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from stratohm.app.document import Document
from stratohm.core.data.project import Profile, Project
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.survey.line import Line, profile_line, profiles_of


class Selection(QObject):
    """Shared by the list, the map and the sections, which observe it as they do the document.

    The current sounding is always among the picks, and on the shown profile if it is on any.
    """

    picks_changed = Signal()
    profile_changed = Signal()

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._index = 0
        self._profiles: tuple[Project | None, tuple[Profile, ...]] = (None, ())
        self._line: tuple[Project, Profile, Line] | None = None
        document.current_changed.connect(self._follow_current)
        document.loaded.connect(self._reset)

    @property
    def picked(self) -> list[Sounding]:
        """Those picked together, or else the current sounding."""
        return self._document.selected_soundings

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

    @property
    def line(self) -> Line | None:
        """The shown profile's stations as they are now, even in the middle of a drag."""
        project, profile = self._document.project, self.profile
        if profile is None or not profile.members:
            return None
        if self._line is None or self._line[0] is not project or self._line[1] is not profile:
            self._line = project, profile, profile_line(project, profile)
        return self._line[2]

    def neighbour(self, step: int) -> Sounding | None:
        """The station before (−1) or after (1) the current one along its profile.

        For a station on no profile, that is the one before or after it in the project.
        """
        project, current, profile = self._document.project, self._document.current, self.profile
        if current is None:
            return None
        keys = (
            profile.members if profile and current.key in profile.members else [*project.index_of]
        )
        place = keys.index(current.key) + step
        return project.sounding(keys[place]) if 0 <= place < len(keys) else None

    def with_profile(self, profile: Profile | None) -> Project:
        """The project with this in the place of the shown profile, or with that deleted."""
        profiles = list(self.profiles)
        profiles[self.profile_index : self.profile_index + 1] = [profile] if profile else []
        return replace(self._document.project, profiles=tuple(profiles))

    def pick(self, keys: Iterable[int]) -> None:
        """The last becomes the current sounding, unless that is among them."""
        document, chosen = self._document, tuple(dict.fromkeys(keys))
        before, document.selected_keys = document.selected_keys, chosen
        if chosen and document.current and document.current.key not in chosen:
            document.select_sounding(chosen[-1])
        if chosen != before:
            self.picks_changed.emit()

    def choose(self, key: int, adding: bool) -> None:
        """Make it the current sounding and the only pick; with `adding`, pick it too or drop it."""
        before = [each.key for each in self.picked] if adding else []
        if key in before:
            self.pick(each for each in before if each != key)
        else:
            self.pick([*before, key])
            self._document.select_sounding(key)

    def show_profile(self, index: int) -> None:
        self._index = index
        self.profile_changed.emit()

    def _follow_current(self) -> None:
        if (current := self._document.current) is None:
            return
        if current.key not in self._document.selected_keys:
            self.pick(())
        profiles = self._document.project.profiles
        holding = [index for index, each in enumerate(profiles) if current.key in each.members]
        if holding and self.profile_index not in holding:
            self.show_profile(holding[0])

    def _reset(self) -> None:
        self.show_profile(0)
        self._follow_current()
