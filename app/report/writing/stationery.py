"""The empty document that a DOCX is written into: ours, or the firm's with our styles added."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from typing import Any

import docx
from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.parts.numbering import NumberingPart
from docx.shared import Length, Twips

from stratohm.app.report.content import Role
from stratohm.app.report.template import open_template
from stratohm.app.report.wording import report_locale
from stratohm.app.report.writing import markup
from stratohm.app.report.writing.typesetting import (
    ACCENT,
    ADVICE_PADDING,
    EDGE_DISTANCE,
    FAMILY,
    NUMBER_ROOM,
    RULE,
    STYLES,
    TINT,
    Paper,
    Style,
)
from stratohm.core.data.report_choices import ReportChoices

_TABLE_STYLE = "Report Table"
_HEADINGS = (Role.CHAPTER, Role.SECTION, Role.SUBSECTION)
_KEPT_WITH_NEXT = (*_HEADINGS, Role.CONTENTS, Role.COVER_LABEL)
# In the firm's file these take the size and colour of its ordinary text.
_RUNNING_TEXT = (Role.BODY, Role.BULLET, Role.CHAPTER_ENTRY, Role.SECTION_ENTRY)
# Single spacing, over the size of the type, in most fonts.
_SINGLE = 1.2
# Word knows these as its own only by names in lower case.
_LOWER_CASE = (*_HEADINGS, Role.CAPTION, Role.HEADER, Role.FOOTER)
_DEFAULT_STYLE = "w:style[@w:type = 'paragraph'][@w:default = '1']"


class Stationery:
    """Raises `InputError` for a template that cannot be used."""

    def __init__(self, choices: ReportChoices) -> None:
        self.is_firms = bool(choices.template)
        self.paper = Paper.of_size(choices.page_size)
        self.document = open_template(choices.template) if self.is_firms else _blank(self.paper)
        self._styles = self.document.styles.element
        firms = {role: own for role in Role if (own := self._named(role.value)) is not None}
        self._normal = next(iter(self._styles.xpath(_DEFAULT_STYLE)), None)
        self.ids = {
            role: firms[role].styleId if role in firms else self._add(role) for role in Role
        }
        """Of each role's style, which in a file from another language is not its English name."""
        table = self._named(_TABLE_STYLE)
        self.table_id: str = self._add_table_style() if table is None else table.styleId
        self._number()
        if self.is_firms:
            self.paper = self._firms_paper()

    def _named(self, name: str) -> Any:
        styles = self._styles.findall(qn("w:style"))
        named = (each for each in styles if (each.name_val or "").lower() == name.lower())
        return next((each for each in named if each.styleId), None)

    def _free_id(self, name: str) -> str:
        style_id = "TOC" + name[4:] if name.startswith("toc ") else name.replace(" ", "")
        while self._styles.get_by_id(style_id) is not None:
            style_id += "0"
        return style_id

    def _add(self, role: Role) -> str:
        style, style_id = STYLES[role], self._free_id(role.value)
        name = role.value.lower() if role in _LOWER_CASE else role.value
        links = ""
        if self._normal is not None:
            links = f"<w:basedOn w:val={markup.attribute(self._normal.styleId or '')}/>"
        if role in _HEADINGS and (body := self._named(Role.BODY.value)) is not None:
            links += f"<w:next w:val={markup.attribute(body.styleId)}/>"
        letters = "<w:b/>" * style.bold
        if not (self.is_firms and role in _RUNNING_TEXT):
            letters += f'<w:color w:val="{style.colour[1:]}"/><w:sz w:val="{style.size // 10}"/>'
        custom = ' w:customStyle="1"' * name.startswith("Report")
        self._styles.extend(
            markup.elements(
                f'<w:style w:type="paragraph"{custom} w:styleId="{style_id}">'
                f'<w:name w:val="{name}"/>{links}<w:qFormat/>'
                f"<w:pPr>{_paragraph_properties(role, style)}</w:pPr><w:rPr>{letters}</w:rPr>"
                "</w:style>"
            )
        )
        return style_id

    def _add_table_style(self) -> str:
        style_id = self._free_id(_TABLE_STYLE)

        def rule(side: str, colour: str) -> str:
            return f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{colour[1:]}"/>'

        self._styles.extend(
            markup.elements(
                f'<w:style w:type="table" w:customStyle="1" w:styleId="{style_id}">'
                f'<w:name w:val="{_TABLE_STYLE}"/><w:tblPr><w:tblBorders>{rule("bottom", RULE)}'
                f"{rule('insideH', RULE)}</w:tblBorders>{markup.CELL_MARGINS}</w:tblPr>"
                f'<w:tblStylePr w:type="firstRow"><w:tcPr><w:tcBorders>{rule("bottom", ACCENT)}'
                f"</w:tcBorders>{markup.shading(TINT)}</w:tcPr></w:tblStylePr></w:style>"
            )
        )
        return style_id

    def _number(self) -> None:
        """Tie bullets and the headings' numbers to their styles, unless the firm's have some."""
        numbering, bullet_room = _numbering(self.document), STYLES[Role.BULLET].indent
        number = max([*map(int, numbering.xpath("w:num/@w:numId | */@w:abstractNumId")), 0])
        for levels in (
            [(Role.BULLET, "bullet", "•", bullet_room)],
            [
                (Role.CHAPTER, "decimal", "%1", NUMBER_ROOM),
                (Role.SECTION, "decimal", "%1.%2", NUMBER_ROOM),
            ],
        ):
            styles = [self._named(role.value) for role, *_ in levels]
            if styles[0].xpath("w:pPr/w:numPr/w:numId[@w:val != '0']"):
                continue
            number += 1
            definitions = "".join(
                f'<w:lvl w:ilvl="{level}"><w:start w:val="1"/><w:numFmt w:val="{kind}"/>'
                f'<w:pStyle w:val={markup.attribute(self.ids[role])}/><w:lvlText w:val="{text}"/>'
                f'<w:lvlJc w:val="left"/><w:pPr><w:ind w:left="{room}" w:hanging="{room}"/></w:pPr>'
                "</w:lvl>"
                for level, (role, kind, text, room) in enumerate(levels)
            )
            abstract, concrete = markup.elements(
                f'<w:abstractNum w:abstractNumId="{number}"><w:multiLevelType w:val="multilevel"/>'
                f'{definitions}</w:abstractNum><w:num w:numId="{number}">'
                f'<w:abstractNumId w:val="{number}"/></w:num>'
            )
            # Word wants every definition ahead of the first use of one.
            place = len(numbering.xpath("w:numPicBullet | w:abstractNum"))
            numbering[place:place] = [abstract, concrete]
            for level, style in enumerate(styles):
                tie = style.get_or_add_pPr().get_or_add_numPr()
                tie.get_or_add_ilvl().val, tie.get_or_add_numId().val = level, number

    def _firms_paper(self) -> Paper:
        """Its page and styles, as far as they decide where the pages end."""
        section, usual = self.document.sections[0], self.paper

        def twips(length: Length | None, otherwise: int) -> int:
            return otherwise if length is None else abs(length.twips)

        head = twips(section.header_distance, EDGE_DISTANCE) + _depth(section.header)
        foot = twips(section.footer_distance, EDGE_DISTANCE) + _depth(section.footer)
        return Paper(
            twips(section.page_width, usual.width),
            twips(section.page_height, usual.height),
            twips(section.left_margin, usual.left) + twips(section.gutter, 0),
            max(twips(section.top_margin, usual.top), head),
            twips(section.right_margin, usual.right),
            max(twips(section.bottom_margin, usual.bottom), foot),
            {role: self._measured(role) for role in Role},
        )

    def _measured(self, role: Role) -> Style:
        def value(path: str, otherwise: str) -> str:
            found = (text for each in self._lineage(role) for text in each.xpath(path))
            return str(next(found, otherwise))

        def length(path: str, otherwise: int) -> int:
            text = value(path, "")
            return min(int(text), 4000) if text.isdecimal() else otherwise

        size = 10 * max(length(".//w:rPr/w:sz/@w:val", 20), 8)
        line, single = length(".//w:spacing/@w:line", 240), round(_SINGLE * size)
        rule = value(".//w:spacing[@w:line]/@w:lineRule", "auto")
        return replace(
            STYLES[role],
            size=size,
            line=max(single, single * line // 240 if rule == "auto" else line),
            before=length(".//w:spacing/@w:before", 0),
            after=length(".//w:spacing/@w:after", 0),
            family=value(".//w:rFonts/@w:ascii", FAMILY),
        )

    def _lineage(self, role: Role) -> Iterator[Any]:
        """A style, those that it is based on, and last the document's defaults."""
        style, seen = self._named(role.value), []
        while style is not None and style not in seen:
            seen.append(style)
            style = style.base_style
        yield from (*seen, self._defaults())

    def _defaults(self) -> Any:
        # Wrapped in a style, since only python-docx's own classes know the prefixes in a path.
        (holder,) = markup.elements("<w:style/>")
        holder.extend(map(deepcopy, self._styles.xpath("w:docDefaults")))
        return holder


def _paragraph_properties(role: Role, style: Style) -> str:
    """In the order that the format demands."""
    parts = [markup.KEEP_WITH_NEXT * (role in _KEPT_WITH_NEXT)]
    indent = f'<w:ind w:left="{style.indent}" w:firstLine="0"/>'
    if role in (*_HEADINGS, Role.ADVICE, Role.CAPTION):
        parts.append("<w:keepLines/>")
    if role is Role.ADVICE:
        edge = f'w:val="single" w:sz="4" w:space="{ADVICE_PADDING // 20}" w:color="{TINT[1:]}"'
        sides = "".join(f"<w:{side} {edge}/>" for side in ("top", "left", "bottom", "right"))
        parts += [f"<w:pBdr>{sides}</w:pBdr>", markup.shading(TINT)]
        indent = f'<w:ind w:left="{style.indent}" w:right="{style.indent}" w:firstLine="0"/>'
    parts.append(
        f'<w:spacing w:before="{style.before}" w:after="{style.after}" w:line="{style.line}" '
        'w:lineRule="atLeast"/>'
    )
    if role not in (Role.BODY, Role.BULLET, Role.CHAPTER, Role.SECTION):
        parts.append(indent)
    if role not in (Role.BODY, Role.BULLET):
        parts.append(markup.RIGHT if role is Role.FOOTER else '<w:jc w:val="left"/>')
    if role in _HEADINGS:
        parts.append(f'<w:outlineLvl w:val="{_HEADINGS.index(role)}"/>')
    return "".join(parts)


def _blank(paper: Paper) -> Document:
    """python-docx's own, rid of its styles, numbering and thumbnail."""
    document = docx.Document()
    package, styles = document.part.package, document.styles.element
    assert package
    for key, link in list(package.rels.items()):
        if link.reltype == RELATIONSHIP_TYPE.THUMBNAIL:
            del package.rels[key]
    for key, link in list(document.part.rels.items()):
        if link.reltype.endswith(("/stylesWithEffects", "/numbering", "/customXml")):
            del document.part.rels[key]
    fonts = " ".join(f'w:{script}="{FAMILY}"' for script in ("ascii", "hAnsi", "cs"))
    language = report_locale().name().replace("_", "-")
    styles[:] = markup.elements(
        f"<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts {fonts}/>"
        f'<w:sz w:val="{STYLES[Role.BODY].size // 10}"/><w:lang w:val="{language}"/></w:rPr>'
        "</w:rPrDefault><w:pPrDefault><w:pPr><w:widowControl/></w:pPr></w:pPrDefault>"
        '</w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal">'
        '<w:name w:val="Normal"/><w:qFormat/></w:style>'
    )
    # Or Word opens it in the mode for files of 2010.
    for mode in document.settings.element.xpath("w:compat/*[@w:name = 'compatibilityMode']"):
        mode.set(qn("w:val"), "15")
    section = document.sections[0]
    section.page_width, section.page_height = Twips(paper.width), Twips(paper.height)
    section.left_margin, section.right_margin = Twips(paper.left), Twips(paper.right)
    section.top_margin, section.bottom_margin = Twips(paper.top), Twips(paper.bottom)
    section.header_distance = section.footer_distance = Twips(EDGE_DISTANCE)
    section.different_first_page_header_footer = True
    return document


def _numbering(document: Document) -> Any:
    """python-docx cannot add this part to a file that lacks it."""
    try:
        part: Any = document.part.part_related_by(RELATIONSHIP_TYPE.NUMBERING)
    except KeyError:
        part = NumberingPart(
            PackURI("/word/numbering.xml"),
            CONTENT_TYPE.WML_NUMBERING,
            parse_xml(f"<w:numbering {nsdecls('w')}/>"),
            document.part.package,
        )
        document.part.relate_to(part, RELATIONSHIP_TYPE.NUMBERING)
    return part.element


def _depth(band: Any) -> int:
    """Roughly, of a header or a footer: its lines, and the tallest picture that stands in one."""
    if band.is_linked_to_previous:
        return 0
    element = band.part.element
    pictures = map(int, element.xpath(".//wp:inline/wp:extent/@cy"))
    lines = len(element.xpath("w:p | w:tbl/w:tr"))
    return lines * STYLES[Role.BODY].line + int(Length(max(pictures, default=0)).twips)
