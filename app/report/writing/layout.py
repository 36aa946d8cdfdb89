"""The report laid out on pages, by a word processor's rules.

The PDF is painted from it. The DOCX takes the sizes of figures and columns from it, and the page
numbers that its contents show until they are updated.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QImage

from stratohm.app.plots.export import figure_kind, figure_size
from stratohm.app.plots.plot import Plot
from stratohm.app.report.content import (
    Block,
    Contents,
    Figure,
    Heading,
    Logo,
    Paragraph,
    Report,
    Role,
    Table,
    label_parts,
    reference_parts,
)
from stratohm.app.report.wording import tr
from stratohm.app.report.writing import slices as cut
from stratohm.app.report.writing.grid import Grid, grid_of
from stratohm.app.report.writing.slices import PageNumber, Picture, Slice
from stratohm.app.report.writing.typesetting import NUMBER_ROOM, PER_INCH, Paper
from stratohm.core.data.progress import Progress
from stratohm.core.data.report_choices import FigureOptions

PLOT_PIXEL = 13.5
"""The length on paper of one pixel of a plot, which makes its text as large as a table's."""
ENTRY_ROOM = {1: 400, 2: 700}
"""For the number of a heading in the contents, by its level."""
PAGE_NUMBER_ROOM = 600

_LOGO_ROOM = QSizeF(3600, 1700)
# Left free under a figure that fills its page, in case a word processor needs another line.
_SPARE = 320


@dataclass
class Page:
    paper: Paper
    slices: list[tuple[float, Slice]] = field(default_factory=list)
    """Each with its distance from the top margin."""
    filled: float = 0


@dataclass(frozen=True)
class Section:
    """A run of blocks on paper that lies the same way."""

    paper: Paper
    blocks: Sequence[Block]


class Layout:
    def __init__(self, report: Report, paper: Paper, logo: QImage, progress: Progress) -> None:
        self.report, self.logo = report, logo
        self.pages: list[Page] = []
        self.page_of: dict[Block, int] = {}
        """Of each heading, from 1."""
        self.sizes: dict[Block, QSizeF] = {}
        self.grids: dict[Table, Grid] = {}
        self.sections = list(self._sections(paper))
        done = 0
        for section in self.sections:
            self.pages.append(Page(section.paper))
            held: list[Slice] = []
            for block in section.blocks:
                progress(done / len(report.blocks))
                done += 1
                if starts_page(block):
                    self._place(held)
                    self._turn()
                for piece in self._slices(block, section.paper, _height(held)):
                    held.append(piece)
                    if not piece.keep:
                        self._place(held)
            self._place(held)

    def label(self, block: Table | Figure) -> str:
        return self.report.numbers[block].join(label_parts(block))

    def panes(self, figure: Figure) -> Iterator[tuple[Plot, QRectF, FigureOptions]]:
        """Each plot of a figure, with its place there in the plot's own pixels."""
        size, choices, left = self.sizes[figure] / PLOT_PIXEL, self.report.choices, 0.0
        for plot, share in zip(figure.plots(), figure.shares, strict=True):
            options = choices.figure(figure_kind(plot))
            options = replace(options, monochrome=options.monochrome or choices.monochrome)
            yield plot, QRectF(left, 0, share * size.width(), size.height()), options
            left += share * size.width()

    def _sections(self, paper: Paper) -> Iterator[Section]:
        """A heading goes the way of what follows it."""
        turned, is_turned = {}, False
        for block in reversed(self.report.blocks):
            if not isinstance(block, Heading):
                is_turned = self._fills_page(block)
            turned[block] = is_turned
        for is_turned, blocks in groupby(self.report.blocks, turned.get):  # type: ignore[assignment]
            yield Section(paper.turned() if is_turned else paper, list(blocks))

    def _fills_page(self, block: Block) -> bool:
        is_section = isinstance(block, Figure) and block.is_section
        return is_section and self.report.choices.landscape_sections

    def _turn(self) -> None:
        if self.pages[-1].slices:
            self.pages.append(Page(self.pages[-1].paper))

    def _place(self, held: list[Slice]) -> None:
        """Empty a run of slices onto one page, if any page can hold them."""
        room = self.pages[-1].paper.text_height
        if held and self.pages[-1].filled + _height(held) > room >= _height(held) - held[0].before:
            self._flow_on(held[0])
        for piece in held:
            if self.pages[-1].filled + piece.before + piece.height > room:
                self._flow_on(piece)
            self._add(piece)
        held.clear()

    def _flow_on(self, first: Slice) -> None:
        self._turn()
        first.before = 0
        if first.header:
            self._add(first.header)

    def _add(self, piece: Slice) -> None:
        page = self.pages[-1]
        if page.slices:
            # The space after one paragraph and before the next is the greater of the two.
            page.filled += max(piece.before, page.slices[-1][1].after)
        else:
            page.filled += piece.before
        page.slices.append((page.filled, piece))
        page.filled += piece.height
        if piece.starts:
            self.page_of[piece.starts] = len(self.pages)

    def _slices(self, block: Block, paper: Paper, above: float) -> list[Slice]:
        """`above` is the height of the headings that must share its page."""
        match block:
            case Heading():
                number, style = self.report.numbers.get(block, ""), paper.styles[block.role]
                room = max(NUMBER_ROOM, style.width(number + " ")) if number else 0
                lines = cut.paragraph_slices(
                    block.text, style, paper.text_width, number, room, True
                )
                lines[0].starts = block
                return lines
            case Paragraph():
                return self._paragraph(block, paper)
            case Table():
                return self._table(block, paper)
            case Figure():
                return self._figure(block, paper, above)
            case Logo():
                fitted = QSizeF(self.logo.size()).scaled(
                    _LOGO_ROOM, Qt.AspectRatioMode.KeepAspectRatio
                )
                self.sizes[block] = fitted
                style = paper.styles[Role.FIGURE]
                if self.logo.isNull():
                    return [Slice(style.line, [], style.before)]
                return [Slice(fitted.height(), [Picture(block, 0)], style.before)]
            case Contents():
                return list(self._contents(paper))

    def _paragraph(self, paragraph: Paragraph, paper: Paper) -> list[Slice]:
        style, text = paper.styles[paragraph.role], str(paragraph.text)
        if paragraph.see:
            text += self.label(paragraph.see).join(reference_parts())
        if paragraph.role is Role.ADVICE:
            return cut.advice_slices(text, style, paper.text_width)
        label, room = ("•", style.indent) if paragraph.role is Role.BULLET else ("", 0)
        keep = paragraph.role is Role.COVER_LABEL
        return cut.paragraph_slices(text, style, paper.text_width, label, room, keep)

    def _caption(self, block: Table | Figure, paper: Paper) -> list[Slice]:
        text, style = f"{self.label(block)}. {block.caption}", paper.styles[Role.CAPTION]
        lines = cut.paragraph_slices(text, style, paper.text_width, keep=True)
        lines[-1].keep = isinstance(block, Table)
        return lines

    def _table(self, table: Table, paper: Paper) -> list[Slice]:
        self.grids[table] = grid_of(table, paper)
        rows = cut.table_slices(self.grids[table])
        rows[-1].keep = bool(table.notes)
        for note in table.notes:
            rows += cut.paragraph_slices(note, paper.styles[Role.NOTE], paper.text_width)
        return [*self._caption(table, paper), *rows]

    def _figure(self, figure: Figure, paper: Paper, above: float) -> list[Slice]:
        caption, before = self._caption(figure, paper), paper.styles[Role.FIGURE].before
        left = paper.text_height - above - before - _height(caption) - _SPARE
        room = QSizeF(paper.text_width, max(left, paper.text_height / 3))
        size = room if self._fills_page(figure) else QSizeF(1, figure.shape) * room.width()
        size = figure_size(size.boundedTo(room), self.report.choices.figure(figure.kind), PER_INCH)
        size *= min(1, room.width() / size.width(), room.height() / size.height())
        self.sizes[figure] = size
        picture = Picture(figure, (room.width() - size.width()) / 2)
        return [Slice(size.height(), [picture], before, keep=True), *caption]

    def _contents(self, paper: Paper) -> Iterator[Slice]:
        width = paper.text_width
        yield from cut.paragraph_slices(tr("Contents"), paper.styles[Role.CONTENTS], width)
        for heading in self.report.listed:
            style, number = paper.styles[entry_role(heading)], self.report.numbers.get(heading, "")
            room = ENTRY_ROOM[heading.level] if number else 0
            style = replace(style, indent=style.indent + room)
            lines = cut.paragraph_slices(
                heading.text, style, width - PAGE_NUMBER_ROOM, number, room
            )
            last = lines[-1].marks[-1]
            assert isinstance(last, cut.Words)
            lines[-1].marks.append(PageNumber(heading, last.left + style.width(last.text), style))
            yield from lines


def starts_page(block: Block) -> bool:
    return isinstance(block, Contents) or (isinstance(block, Heading) and block.new_page)


def entry_role(heading: Heading) -> Role:
    """That of its line in the contents."""
    return Role.CHAPTER_ENTRY if heading.level == 1 else Role.SECTION_ENTRY


def _height(slices: Sequence[Slice]) -> float:
    afters = (0, *(each.after for each in slices))
    return sum(
        max(each.before, gap) + each.height for each, gap in zip(slices, afters, strict=False)
    )
