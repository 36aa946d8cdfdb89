"""From bytes to text."""

import codecs
import re
from typing import NamedTuple

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.reading.formats.code_pages import decodes, likeliest_code_page
from stratohm.core.files.reading.refusals import Question

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# Nulls, byte-order marks, and the marks of writing direction that come with Arabic and Hebrew.
_INVISIBLE = re.compile("[\x00\ufeff\u200b\u200e\u200f\u061c\u202a-\u202e]")
_SAMPLE = 20_000  # bytes


class Decoded(NamedTuple):
    text: str
    """Its lines end in a line feed alone."""
    remarks: tuple[Message, ...]


def decode(data: bytes, encoding: str | None, is_cut: bool = False) -> Decoded:
    """Of data that `is_cut` short, the last line is dropped."""
    remarks: tuple[Message, ...] = ()
    errors = "strict"
    if is_cut:
        # Two or four bytes may make one character.
        end = max(data.rfind(b"\n"), data.rfind(b"\r")) + 1
        data, errors = data[: end or len(data)], "replace"
    encoding = encoding or _unicode_form(data)
    if encoding is None:
        _check_is_text(data[:_SAMPLE].decode("latin-1"))
        if _is_spoilt_utf8(data):
            encoding, errors, remarks = "utf-8", "replace", (Message("assumed.spoilt_utf8"),)
        else:
            encoding = likeliest_code_page(data)
            remarks = (Message("assumed.encoding", name=encoding, flag="--encoding"),)
    try:
        text = data.decode(encoding, errors)
    except UnicodeError as error:
        byte = getattr(error, "start", 0) + 1
        raise Question(
            Message("question.encoding", name=encoding, byte=byte, flag="--encoding")
        ) from None
    _check_is_text(text[:_SAMPLE])
    text = text.replace("\x00", "") if text.isascii() else _INVISIBLE.sub("", text)
    return Decoded(text.rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n"), remarks)


def _check_is_text(sample: str) -> None:
    sample = sample.rstrip("\x00")
    if len(_CONTROLS.findall(sample)) > len(sample) / 100:
        raise InputError(Message("refusal.binary"))


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8" if data.isascii() or decodes(data, "utf-8") else None


def _is_spoilt_utf8(data: bytes) -> bool:
    text = data[: 50 * _SAMPLE].decode("utf-8", "replace")
    spoilt = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - spoilt >= max(1, 3 * spoilt)
