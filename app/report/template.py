"""The firm's own Word file: checked, and emptied of all but its page, styles, header and footer."""

import io
import zipfile
from pathlib import Path
from typing import Any

from docx.document import Document
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.part import PartFactory
from docx.oxml.ns import qn
from docx.package import Package
from docx.parts.document import DocumentPart

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.report_choices import Attachment
from stratohm.core.files.attachments import read_attachment

_MOST_MEGABYTES = 30
_MOST_UNPACKED_MEGABYTES = 100
# Parsed, markup takes some twenty times its size.
_MOST_MARKUP_MEGABYTES = 15
_DOTX = "application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml"
_KEPT_LINKS = (
    *(RELATIONSHIP_TYPE.STYLES, RELATIONSHIP_TYPE.NUMBERING, RELATIONSHIP_TYPE.SETTINGS),
    *(RELATIONSHIP_TYPE.THEME, RELATIONSHIP_TYPE.FONT_TABLE),
)
# Settings that would lock the report, put a question to its reader, or name what is taken out.
_DROPPED_SETTINGS = (
    *("attachedTemplate", "documentProtection", "writeProtection", "mailMerge", "updateFields"),
    *("trackRevisions", "footnotePr", "endnotePr", "docVars", "linkStyles"),
)

PartFactory.part_type_for[_DOTX] = DocumentPart


def read_template(path: Path) -> Attachment:
    """Only what the report takes from it is kept. Raises `InputError`."""
    file = io.BytesIO()
    open_template(read_attachment(path, _MOST_MEGABYTES)).save(file)
    return Attachment(path.name, file.getvalue())


def open_template(template: Attachment) -> Document:
    """From a DOCX or a DOTX. Raises `InputError`."""
    name = template.name
    if not template.content.startswith(b"PK"):
        raise InputError(Message("report.template_foreign", file=name))
    try:
        _check_size(template)
        part: Any = Package.open(io.BytesIO(template.content)).main_document_part
        if "macroEnabled" in part.content_type:
            raise InputError(Message("report.template_macros", file=name))
        if not isinstance(part, DocumentPart):
            raise InputError(Message("report.template_foreign", file=name))
        part._content_type = CONTENT_TYPE.WML_DOCUMENT_MAIN
        _empty(part)
        document: Document = part.document
        return document
    except InputError:
        raise
    except Exception:
        # The archive, the XML and python-docx each have errors of their own, and no common one.
        raise InputError(Message("report.template_damaged", file=name)) from None


def _check_size(template: Attachment) -> None:
    with zipfile.ZipFile(io.BytesIO(template.content)) as archive:
        entries = archive.infolist()
    if not any(each.filename == "[Content_Types].xml" for each in entries):
        raise InputError(Message("report.template_foreign", file=template.name))
    markup = [each for each in entries if each.filename.endswith((".xml", ".rels"))]
    for files, most in ((entries, _MOST_UNPACKED_MEGABYTES), (markup, _MOST_MARKUP_MEGABYTES)):
        if sum(each.file_size for each in files) > most * 1e6:
            raise InputError(Message("report.template_huge", file=template.name, most=most))


def _empty(part: Any) -> None:
    """A firm's file is often an old report, of which nothing may reach the next client."""
    body = part.element.body
    body.get_or_add_sectPr()
    setups = part.element.sectPr_lst
    has_own_first_page = setups[0].titlePg_val
    # The last upright section stands for the body. It may take its header from an earlier one.
    upright = [each for each in setups if (each.page_width or 0) <= (each.page_height or 0)]
    setup = (upright or setups)[-1]
    bands = {
        (band.tag, band.get(qn("w:type"))): band
        for each in setups[: setups.index(setup) + 1]
        for band in each.xpath("w:headerReference | w:footerReference")
    }
    setup[:] = [*bands.values(), *setup.xpath("w:pgSz | w:pgMar | w:pgBorders")]
    setup.titlePg_val = has_own_first_page
    body[:] = [setup]
    used = {band.get(qn("r:id")) for band in bands.values()}
    for key, link in list(part.rels.items()):
        if key not in used and link.reltype not in _KEPT_LINKS:
            del part.rels[key]
    for key, link in list(part.package.rels.items()):
        if link.reltype != RELATIONSHIP_TYPE.OFFICE_DOCUMENT:
            del part.package.rels[key]
    settings = part.settings.element
    for each in settings.xpath(" | ".join(f"w:{name}" for name in _DROPPED_SETTINGS)):
        settings.remove(each)
    part.part_related_by(RELATIONSHIP_TYPE.SETTINGS).rels.clear()
