"""The report as a DOCX file that its author can go on editing."""

import datetime
import io
from collections.abc import Iterator
from copy import deepcopy
from pathlib import Path
from string import Formatter
from typing import Any

from docx.enum.section import WD_ORIENTATION, WD_SECTION_START
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml.shape import CT_Inline
from docx.shared import Twips

from stratohm.app.report.content import (
    Block,
    Contents,
    Figure,
    Heading,
    Logo,
    Paragraph,
    Role,
    Table,
    Text,
    label_parts,
    plain,
    reference_parts,
)
from stratohm.app.report.wording import program_name, report_locale, tr
from stratohm.app.report.writing import markup
from stratohm.app.report.writing.layout import (
    ENTRY_ROOM,
    Layout,
    Section,
    entry_role,
)
from stratohm.app.report.writing.markup import field, run
from stratohm.app.report.writing.pictures import picture_files
from stratohm.app.report.writing.stationery import Stationery
from stratohm.core.data.progress import Progress, between
from stratohm.core.files.atomic import write_atomically

_UNNUMBERED = '<w:numPr><w:numId w:val="0"/></w:numPr><w:ind w:left="0" w:firstLine="0"/>'
_LONGEST_PROPERTY = 255
# Keeps the numbers of our bookmarks and pictures clear of those in a firm's header.
_FIRST_NUMBER = 100_000


def write_docx(layout: Layout, stationery: Stationery, path: Path, progress: Progress) -> None:
    """Nothing is written if `progress` raises."""
    writer = _Writer(layout, stationery, picture_files(layout, between(progress, 0, 0.85)))
    writer.write(between(progress, 0.85, 0.95))
    file = io.BytesIO()
    stationery.document.save(file)
    progress(1)
    write_atomically(path, file.getvalue())


class _Writer:
    def __init__(self, layout: Layout, stationery: Stationery, files: dict[Block, bytes]) -> None:
        self._layout, self._report, self._files = layout, layout.report, files
        self._stationery, self._document, self._ids = (
            stationery,
            stationery.document,
            stationery.ids,
        )
        self._serial = {block: n for n, block in enumerate(self._report.blocks, _FIRST_NUMBER)}

    def write(self, progress: Progress) -> None:
        self._describe()
        self._head_and_foot()
        body: Any = self._document.element.body
        own_setup = body.sectPr
        body.remove(own_setup)
        for section in self._layout.sections:
            for block in section.blocks:
                progress((self._serial[block] - _FIRST_NUMBER) / len(self._serial))
                body.extend(self._elements(block))
            setup = self._page_setup(own_setup, section)
            if section is self._layout.sections[-1]:
                body.append(setup)
                break
            # A section's last paragraph holds its page setup, and a table cannot.
            if not body[-1].tag.endswith("}p"):
                body.extend(markup.elements(self._paragraph(Role.CELL)))
            body[-1].set_sectPr(setup)

    def _describe(self) -> None:
        facts, now = self._document.core_properties, datetime.datetime.now(datetime.UTC)
        facts.title = plain(self._report.title)[:_LONGEST_PROPERTY]
        facts.author = facts.last_modified_by = plain(self._report.author)[:_LONGEST_PROPERTY]
        facts.comments, facts.subject, facts.keywords = program_name(), "", ""
        facts.language = report_locale().name().replace("_", "-")
        facts.created, facts.modified, facts.revision = now, now, 1

    def _head_and_foot(self) -> None:
        """The firm's are kept, and only gain a page number if they have none."""
        section = self._document.sections[0]
        if section.header.is_linked_to_previous:
            title = self._paragraph(Role.HEADER, run(self._report.title))
            section.header.part.element[:] = markup.elements(title)
        if section.footer.is_linked_to_previous:
            section.footer.part.element[:] = []
        bands = [section.header.part.element, section.footer.part.element]
        fields = (
            text for band in bands for text in band.xpath(".//w:instrText/text() | .//@w:instr")
        )
        if not any(text.upper().split()[:1] == ["PAGE"] for text in fields):
            values = {"page": field("PAGE", "2")}
            values["pages"] = field("NUMPAGES", str(len(self._layout.pages)))
            parts = Formatter().parse(tr("Page {page} of {pages}"))
            line = "".join(run(words) + values.get(name or "", "") for words, name, _, _ in parts)
            bands[1].extend(markup.elements(self._paragraph(Role.FOOTER, line)))

    def _page_setup(self, own: Any, section: Section) -> Any:
        setup, paper = deepcopy(own), section.paper
        setup.page_width, setup.page_height = Twips(paper.width), Twips(paper.height)
        is_wide = paper.width > paper.height
        setup.orientation = WD_ORIENTATION.LANDSCAPE if is_wide else WD_ORIENTATION.PORTRAIT
        setup.start_type = WD_SECTION_START.NEW_PAGE
        if section is not self._layout.sections[0]:
            setup.titlePg_val = False
        return setup

    def _elements(self, block: Block) -> list[Any]:
        match block:
            case Heading():
                return markup.elements(self._heading(block))
            case Paragraph():
                return markup.elements(self._paragraph(block.role, self._words(block)))
            case Contents():
                return markup.elements("".join(self._contents()))
            case Table():
                style = self._stationery.table_id
                grid = markup.table(self._layout.grids[block], style, self._ids, bool(block.notes))
                notes = "".join(self._paragraph(Role.NOTE, run(note)) for note in block.notes)
                return markup.elements(self._caption(block) + grid + notes)
            case Figure():
                picture = self._picture(block, block.caption, markup.KEEP_WITH_NEXT + markup.CENTRE)
                return [picture, *markup.elements(self._caption(block))]
            case Logo():
                return [self._picture(block, tr("Logo"))]

    def _paragraph(self, role: Role, content: str = "", properties: str = "") -> str:
        return markup.paragraph(self._ids[role], content, properties)

    def _bookmark(self, block: Block) -> str:
        """Word hides those with such names, as it does its own."""
        return f"{'_Toc' if isinstance(block, Heading) else '_Ref'}{self._serial[block]}"

    def _marked(self, block: Block, content: str) -> str:
        return markup.bookmark(self._serial[block], self._bookmark(block), content)

    def _heading(self, heading: Heading) -> str:
        properties = markup.NEW_PAGE * heading.new_page + _UNNUMBERED * (not heading.numbered)
        return self._paragraph(heading.role, self._marked(heading, run(heading.text)), properties)

    def _words(self, paragraph: Paragraph) -> str:
        if paragraph.see is None:
            return run(paragraph.text)
        before, after = reference_parts()
        label = field(rf"REF {self._bookmark(paragraph.see)} \h", self._layout.label(paragraph.see))
        return run(f"{paragraph.text}{before}") + label + run(after)

    def _caption(self, block: Table | Figure) -> str:
        is_table, (before, after) = isinstance(block, Table), label_parts(block)
        series = "Table" if is_table else "Figure"
        number = field(rf"SEQ {series} \* ARABIC", self._report.numbers[block])
        content = self._marked(block, run(before) + number + run(after)) + run(f". {block.caption}")
        return self._paragraph(Role.CAPTION, content, markup.KEEP_WITH_NEXT * is_table)

    def _contents(self) -> Iterator[str]:
        """Word gets a table of contents that it can update, filled in with our page numbers.

        LibreOffice would freeze the page numbers inside one, but keeps those outside up to date,
        so it is not shown the field that makes these lines a table.
        """
        yield self._paragraph(Role.CONTENTS, run(tr("Contents")), markup.NEW_PAGE)
        paper, listed = self._stationery.paper, self._report.listed
        for heading in listed:
            role, number = entry_role(heading), self._report.numbers.get(heading, "")
            name, room = self._bookmark(heading), ENTRY_ROOM[heading.level] * bool(number)
            page = field(rf"PAGEREF {name} \h", str(self._layout.page_of[heading]))
            line = (number and run(number) + markup.TAB) + run(heading.text) + markup.TAB + page
            line = f'<w:hyperlink w:anchor="{name}" w:history="1">{line}</w:hyperlink>'
            if heading is listed[0]:
                line = markup.for_word_only(*markup.field_start(r'TOC \o "1-2" \h \z')) + line
            if heading is listed[-1]:
                line += markup.for_word_only(markup.FIELD_END)
            left = paper.styles[role].indent + room
            stop = f'<w:tab w:val="left" w:pos="{left}"/>' * bool(number)
            yield self._paragraph(
                role,
                line,
                f'<w:tabs>{stop}<w:tab w:val="right" w:leader="dot" w:pos="{paper.text_width}"/>'
                "</w:tabs>"
                f'<w:ind w:left="{left}" w:hanging="{room}"/>',
            )

    def _picture(self, block: Figure | Logo, description: Text, properties: str = "") -> Any:
        """Not by `add_picture`, which searches the whole document and its pictures each time."""
        paragraph: Any = markup.elements(self._paragraph(Role.FIGURE, "", properties))[0]
        if file := self._files.get(block):
            number, size, part = self._serial[block], self._layout.sizes[block], self._document.part
            name, key = f"report{number}.png", f"rId{number}"
            image = Part(PackURI(f"/word/media/{name}"), CONTENT_TYPE.PNG, file, part.package)
            part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, image, key)
            sides = (Twips(int(side)) for side in (size.width(), size.height()))
            inline = CT_Inline.new_pic_inline(number, key, name, *sides)
            inline.docPr.set("descr", plain(description))
            # LibreOffice would otherwise keep a margin round it.
            for side in "TBLR":
                inline.set(f"dist{side}", "0")
            paragraph.add_r().add_drawing(inline)
        return paragraph
