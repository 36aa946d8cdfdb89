"""What the author types and chooses for the report and for figures. It is saved in the project."""

from dataclasses import dataclass, field, replace
from enum import StrEnum
from typing import Self

FIGURE_MILLIMETRES = (40.0, 1200.0)
"""The least and greatest side of a figure: room for its axes, and a sheet of A0."""
ATTACHMENTS = ("logo", "template")
"""The fields of `ReportChoices` that hold a file."""


class PageSize(StrEnum):
    USUAL = ""  # that of the computer's region in the window, and A4 on the command line
    A4 = "A4"
    LETTER = "Letter"


@dataclass(frozen=True, slots=True)
class FigureOptions:
    """For every figure of one kind. None leaves a value to the figure."""

    kind: str = ""
    """Such as ``curve`` or ``section``."""
    title: str = ""
    x_low: float | None = None
    x_high: float | None = None
    y_low: float | None = None
    y_high: float | None = None
    """The limits of the axes, in metres and ohm-metres."""
    width: float | None = None
    height: float | None = None
    """In millimetres."""
    monochrome: bool = False


@dataclass(frozen=True, slots=True)
class Attachment:
    """A copy of a file, so that the project needs nothing beside it."""

    name: str = ""
    content: bytes = field(default=b"", repr=False)

    def __bool__(self) -> bool:
        return bool(self.content)


@dataclass(frozen=True, slots=True)
class ReportChoices:
    """The title, client and author are the project's own. Text that is empty is not printed."""

    place: str = ""
    firm: str = ""
    date: str = ""
    """As it is to be printed; empty for the day of writing."""
    summary: str = ""
    introduction: str = ""
    setting: str = ""
    field_work: str = ""
    conclusions: str = ""
    page_size: PageSize = PageSize.USUAL
    appendix: bool = True
    import_notes: bool = False
    landscape_sections: bool = True
    one_scale: bool = False
    """All curves share their axes."""
    monochrome: bool = False
    """All figures are in black and white."""
    soil: bool = True
    """Wenner soundings are reported as earthing tests, unless the project is about drilling."""
    soil_depth: float = 3.0
    """In metres: how deep the corrosivity is judged. Pipes and earth grids seldom lie deeper."""
    logo: Attachment = Attachment()
    template: Attachment = Attachment()
    figures: tuple[FigureOptions, ...] = ()

    def figure(self, kind: str) -> FigureOptions:
        """The options of this kind of figure, be they set or not."""
        return next((each for each in self.figures if each.kind == kind), FigureOptions(kind))

    def with_figure(self, options: FigureOptions) -> Self:
        """With these in place of those of their kind. Options that set nothing are not kept."""
        kept = [each for each in self.figures if each.kind != options.kind]
        if options != FigureOptions(options.kind):
            kept.append(options)
        return replace(self, figures=tuple(sorted(kept, key=lambda each: each.kind)))
