"""Everything that is saved together."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

from stratohm.core.data.errors import InputError
from stratohm.core.data.geology import Geology
from stratohm.core.data.limits import MAX_SOUNDINGS
from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import Presentation
from stratohm.core.data.report_choices import ReportChoices
from stratohm.core.data.sounding import Sounding
from stratohm.core.data.units import LengthUnit, ResistivityUnit


@dataclass(frozen=True, slots=True)
class Profile:
    """A line of stations."""

    name: str
    members: tuple[int, ...]
    """Sounding keys, in order along the line."""
    tie_strength: float = 1.0
    """Of the lateral fit; 0 leaves the stations independent."""


@dataclass(frozen=True)
class Project:
    soundings: tuple[Sounding, ...] = ()
    """Each with its own key. Use `adding`, which gives them out."""
    profiles: tuple[Profile, ...] = ()
    title: str = ""
    client: str = ""
    author: str = ""
    coordinate_system: str = ""
    """As the user names it, such as ``EPSG:32630``."""
    length_unit: LengthUnit = LengthUnit.METRES
    resistivity_unit: ResistivityUnit = ResistivityUnit.OHM_M
    """The units that it is shown in. Its values are in metres and ohm-metres all the same."""
    geology: Geology = field(default_factory=Geology)
    report: ReportChoices = field(default_factory=ReportChoices)

    def __post_init__(self) -> None:
        if len(self.soundings) > MAX_SOUNDINGS:
            raise InputError(Message("project.full", most=MAX_SOUNDINGS, given=len(self.soundings)))

    @property
    def presentation(self) -> Presentation:
        return Presentation(self.length_unit, self.resistivity_unit)

    @cached_property
    def index_of(self) -> dict[int, int]:
        """Each sounding's position, by its key."""
        return {sounding.key: index for index, sounding in enumerate(self.soundings)}

    def sounding(self, key: int) -> Sounding:
        return self.soundings[self.index_of[key]]

    def adding(self, soundings: Iterable[Sounding]) -> Self:
        """With these soundings at the end, under new keys."""
        first = max(self.index_of, default=0) + 1
        added = (replace(sounding, key=key) for key, sounding in enumerate(soundings, first))
        return replace(self, soundings=(*self.soundings, *added))

    def replacing(self, soundings: Iterable[Sounding]) -> Self:
        """With these soundings in the places of those that have their keys."""
        updated = list(self.soundings)
        for sounding in soundings:
            updated[self.index_of[sounding.key]] = sounding
        project = replace(self, soundings=tuple(updated))
        # The order is unchanged, so every undo step can share one index.
        vars(project)["index_of"] = self.index_of
        return project

    def removing(self, keys: Collection[int]) -> Self:
        """Without these soundings, which also leave their profiles."""
        gone = set(keys)
        return replace(
            self,
            soundings=tuple(sounding for sounding in self.soundings if sounding.key not in gone),
            profiles=tuple(
                replace(profile, members=tuple(key for key in profile.members if key not in gone))
                for profile in self.profiles
            ),
        )
