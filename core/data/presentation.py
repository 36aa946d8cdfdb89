"""How values are put before a reader, and which way is in force.

Nothing passes a `Presentation` along: measures and messages ask for the one in force when they
are put into words. The window keeps that of its project as the default of the whole process. A
report, an export or JSON chooses its own for a while, with `presenting`, and disturbs no other
thread. Worker threads and processes take over the one that was in force when they were started.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import Self

from stratohm.core.data.units import LengthUnit, ResistivityUnit

ENGLISH = "en"


@dataclass(frozen=True, slots=True)
class Presentation:
    length_unit: LengthUnit = LengthUnit.METRES
    resistivity_unit: ResistivityUnit = ResistivityUnit.OHM_M
    language: str = ENGLISH
    """Its two-letter code."""
    comma_csv: bool = False
    """Whether a CSV table has decimal commas, and semicolons between its cells."""

    def in_language(self, language: str) -> Self:
        return replace(self, language=language)

    def in_units_of(self, other: "Presentation") -> Self:
        return replace(self, length_unit=other.length_unit, resistivity_unit=other.resistivity_unit)


AS_STORED = Presentation()
"""For what programs read: JSON, project files and other programs' formats."""

_default = AS_STORED
_chosen: ContextVar[Presentation | None] = ContextVar("presentation", default=None)


def presentation() -> Presentation:
    """The one in force in this thread."""
    return _chosen.get() or _default


def set_default_presentation(default: Presentation) -> None:
    """For every thread that is not within `presenting`."""
    global _default
    _default = default


@contextmanager
def presenting(chosen: Presentation) -> Iterator[None]:
    """Put `chosen` in force, in this thread alone."""
    token = _chosen.set(chosen)
    try:
        yield
    finally:
        _chosen.reset(token)
