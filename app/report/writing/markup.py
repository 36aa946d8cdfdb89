"""Pieces of WordprocessingML that python-docx has no call for, or only a slow one.

Text reaches the file through `run` and `attribute` alone, which escape it.
"""

from collections.abc import Mapping, Sequence
from xml.sax.saxutils import escape, quoteattr

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.xmlchemy import BaseOxmlElement

from stratohm.app.report.content import Role, Text, plain
from stratohm.app.report.writing.grid import Grid
from stratohm.app.report.writing.slices import row_keeps
from stratohm.app.report.writing.typesetting import CELL_SIDE, CELL_TOP

KEEP_WITH_NEXT, NEW_PAGE = "<w:keepNext/>", "<w:pageBreakBefore/>"
TAB, RIGHT, CENTRE = "<w:r><w:tab/></w:r>", '<w:jc w:val="right"/>', '<w:jc w:val="center"/>'
FIELD_END = '<w:fldChar w:fldCharType="end"/>'
CELL_MARGINS = (
    f'<w:tblCellMar><w:top w:w="{CELL_TOP}" w:type="dxa"/><w:left w:w="{CELL_SIDE}" w:type="dxa"/>'
    f'<w:bottom w:w="{CELL_TOP}" w:type="dxa"/><w:right w:w="{CELL_SIDE}" w:type="dxa"/>'
    "</w:tblCellMar>"
)


def elements(markup: str) -> list[BaseOxmlElement]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'r')}>{markup}</w:body>"))


def attribute(text: Text) -> str:
    """With its quotation marks."""
    return quoteattr(plain(text))


def run(text: Text, properties: str = "") -> str:
    content = f'<w:t xml:space="preserve">{escape(plain(text))}</w:t>'
    return f"<w:r>{properties}{content}</w:r>" if text else ""


def paragraph(style_id: str, content: str = "", properties: str = "") -> str:
    return f"<w:p><w:pPr><w:pStyle w:val={quoteattr(style_id)}/>{properties}</w:pPr>{content}</w:p>"


def field_start(instruction: str) -> tuple[str, str, str]:
    """What the three runs hold that open a field."""
    return (
        '<w:fldChar w:fldCharType="begin"/>',
        f'<w:instrText xml:space="preserve"> {instruction} </w:instrText>',
        '<w:fldChar w:fldCharType="separate"/>',
    )


def field(instruction: str, shown: str) -> str:
    """`shown` stands until the word processor works the value out for itself."""
    start = "".join(f"<w:r>{part}</w:r>" for part in field_start(instruction))
    return f"{start}{run(shown)}<w:r>{FIELD_END}</w:r>"


def for_word_only(*parts: str) -> str:
    """A run for each part, which programs other than Word 2013 and later pass over."""
    return "".join(
        '<w:r><mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility'
        '/2006" xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">'
        f'<mc:Choice Requires="w15">{part}</mc:Choice><mc:Fallback/></mc:AlternateContent></w:r>'
        for part in parts
    )


def bookmark(number: int, name: str, content: str) -> str:
    return (
        f'<w:bookmarkStart w:id="{number}" w:name="{name}"/>{content}'
        f'<w:bookmarkEnd w:id="{number}"/>'
    )


def shading(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill={attribute(colour.lstrip("#"))}/>'


def table(grid: Grid, style_id: str, ids: Mapping[Role, str], has_notes: bool) -> str:
    """Its header is repeated on each page, and no row is broken."""
    columns, widths = grid.columns, grid.widths
    title_size, cell_size = (
        f'<w:rPr><w:sz w:val="{style.size // 10}"/></w:rPr>' * grid.is_shrunk
        for style in (grid.title, grid.cell)
    )

    def row(contents: Sequence[str], fills: Sequence[str], role: Role, keeps: bool) -> str:
        cells = (
            f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{fill and shading(fill)}</w:tcPr>'
            + paragraph(ids[role], content, KEEP_WITH_NEXT * keeps + RIGHT * (not column.is_text))
            + "</w:tc>"
            for content, fill, column, width in zip(contents, fills, columns, widths, strict=True)
        )
        repeats = "<w:tblHeader/>" * (role is Role.COLUMN_TITLE)
        return f"<w:tr><w:trPr><w:cantSplit/>{repeats}</w:trPr>{''.join(cells)}</w:tr>"

    titles = [
        "<w:r><w:br/></w:r>".join(run(line, title_size) for line in each.title.split("\n"))
        for each in columns
    ]
    count = len(columns[0].cells)
    rows = (
        row(
            [run(each.cells[index], cell_size) for each in columns],
            [each.fills[index] if each.fills else "" for each in columns],
            Role.CELL,
            row_keeps(index, count) or (has_notes and index == count - 1),
        )
        for index in range(count)
    )
    rules = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f"<w:tbl><w:tblPr><w:tblStyle w:val={quoteattr(style_id)}/>"
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:jc w:val="center"/>{CELL_MARGINS}'
        '<w:tblLook w:val="0620" w:firstRow="1" w:noHBand="1" w:noVBand="1"/></w:tblPr>'
        f"<w:tblGrid>{rules}</w:tblGrid>"
        f"{row(titles, [''] * len(columns), Role.COLUMN_TITLE, True)}{''.join(rows)}</w:tbl>"
    )
