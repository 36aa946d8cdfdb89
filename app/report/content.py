"""What a report is made of. The PDF and the DOCX are both written from these blocks.

Text is plain, and never markup. The writers number the headings, tables and figures.
"""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum
from functools import cached_property
from typing import Self, TypeAlias

from stratohm.app.plots.axes import Extent
from stratohm.app.plots.export import figure_kind
from stratohm.app.plots.plot import Plot
from stratohm.app.report.wording import tr
from stratohm.core.data.messages import Message
from stratohm.core.data.report_choices import ReportChoices

Text: TypeAlias = str | Message

_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029]+")
_NO_CHARACTERS = re.compile("[\ud800-\udfff\ufffe\uffff]")
_LIST_ITEM = re.compile(r"[-*•]\s+")


class Role(Enum):
    """What a paragraph is for. Each value is the name of its style in Word."""

    BODY = "Body Text"
    BULLET = "List Bullet"
    NOTE = "Report Note"
    ADVICE = "Report Advice"
    TITLE = "Title"
    SUBTITLE = "Subtitle"
    COVER_LABEL = "Report Cover Label"
    COVER_TEXT = "Report Cover Text"
    CHAPTER = "Heading 1"
    SECTION = "Heading 2"
    SUBSECTION = "Heading 3"
    CONTENTS = "TOC Heading"
    CHAPTER_ENTRY = "toc 1"
    SECTION_ENTRY = "toc 2"
    CAPTION = "Caption"
    FIGURE = "Report Figure"
    CELL = "Report Table Text"
    COLUMN_TITLE = "Report Table Heading"
    HEADER = "Header"
    FOOTER = "Footer"


@dataclass(frozen=True, eq=False)
class Heading:
    """Levels 1 and 2 are listed in the contents."""

    text: Text
    level: int = 1
    numbered: bool = True
    new_page: bool = False

    @property
    def role(self) -> Role:
        return (Role.CHAPTER, Role.SECTION, Role.SUBSECTION)[self.level - 1]


@dataclass(frozen=True, eq=False)
class Paragraph:
    text: Text
    role: Role = Role.BODY
    see: "Table | Figure | None" = None
    """Adds a sentence that refers to it by its number."""


@dataclass(frozen=True)
class Column:
    title: str
    """A line break parts the name from its unit."""
    cells: Sequence[str]
    is_text: bool = False
    """Set to the left, and wrapped if need be; numbers are set to the right."""
    fills: Sequence[str] = ()
    """A colour for each cell, such as ``#f6e7b4``, or an empty string."""


@dataclass(frozen=True, eq=False)
class Table:
    caption: Text
    columns: Sequence[Column]
    notes: Sequence[Text] = ()
    may_halve: bool = False
    """The second half of its rows stands beside the first, if the paper is wide enough."""


@dataclass(frozen=True, eq=False)
class Figure:
    caption: Text
    plots: Callable[[], Sequence[Plot]]
    """Side by side. They are made only when drawn, so that a thousand are never held at once."""
    shape: float = 0.7
    """The height over the width."""
    is_section: bool = False
    """It fills a landscape page, if the author wants sections so."""
    extent: Extent | None = None
    shares: Sequence[float] = (1.0,)
    """Of the width, for each plot."""
    kind: str = ""
    """Whose options set its size; see `figure_kind`."""

    @classmethod
    def of(cls, caption: Text, plot: Plot, shape: float = 0.7, is_section: bool = False) -> Self:
        """Of one plot that is already made."""
        return cls(caption, lambda: [plot], shape, is_section, kind=figure_kind(plot))


@dataclass(frozen=True, eq=False)
class Logo:
    """The place of the author's logo on the cover; blank if there is none."""


@dataclass(frozen=True, eq=False)
class Contents:
    """The table of contents, on a new page."""


Block: TypeAlias = Heading | Paragraph | Table | Figure | Logo | Contents


@dataclass(frozen=True)
class Report:
    title: str
    author: str
    blocks: Sequence[Block]
    choices: ReportChoices = field(default_factory=ReportChoices)

    @cached_property
    def numbers(self) -> dict[Block, str]:
        """Such as ``4.2`` for a heading, and ``7`` for a table or a figure."""
        numbers: dict[Block, str] = {}
        counts: Counter[type] = Counter()
        chapter, section = 0, 0
        for block in self.blocks:
            if isinstance(block, Table | Figure):
                counts[type(block)] += 1
                numbers[block] = str(counts[type(block)])
            elif isinstance(block, Heading) and block.numbered and block.level < 3:
                chapter, section = (chapter + 1, 0) if block.level == 1 else (chapter, section + 1)
                numbers[block] = f"{chapter}.{section}" if section else str(chapter)
        return numbers

    @cached_property
    def listed(self) -> list[Heading]:
        return [each for each in self.blocks if isinstance(each, Heading) and each.level < 3]


def label_parts(block: Table | Figure) -> tuple[str, str]:
    """The words before and after its number, where it is named."""
    label = tr("Table {number}") if isinstance(block, Table) else tr("Figure {number}")
    before, _, after = label.partition("{number}")
    return before, after


def reference_parts() -> tuple[str, str]:
    """The words before and after the name of a table or figure that a paragraph refers to."""
    before, _, after = tr("See {label}.").partition("{label}")
    return f" {before}", after


def plain(text: Text) -> str:
    """One line of characters that both formats can hold."""
    return _NO_CHARACTERS.sub("\ufffd", _CONTROLS.sub(" ", str(text)))


def bullets(sentences: Iterable[Text]) -> Iterator[Paragraph]:
    return (Paragraph(each, Role.BULLET) for each in sentences)


def joined(sentences: Iterable[Text], role: Role = Role.BODY) -> Iterator[Paragraph]:
    """One paragraph of whole sentences, if there are any."""
    if text := " ".join(map(str, sentences)):
        yield Paragraph(text, role)


def prose(typed: str) -> Iterator[Paragraph]:
    """The author's text: a paragraph for each line, and a list item where it starts with a dash."""
    for line in (plain(each).strip() for each in typed.splitlines()):
        if item := _LIST_ITEM.match(line):
            yield Paragraph(line[item.end() :], Role.BULLET)
        elif line:
            yield Paragraph(line)


def under(heading: Heading, blocks: Iterable[Block]) -> list[Block]:
    """No heading is printed over nothing."""
    blocks = list(blocks)
    return [heading, *blocks] if blocks else []
