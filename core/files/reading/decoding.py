"""From bytes to text."""

import codecs
import re

from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.remarks import Assumption
from stratohm.core.files.reading.vocabulary import (
    phrases,
    plain,
    role_words,
    tokens,
    unit_words,
    word_list,
)

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = ("cp1252", "cp1251", "gb18030", "cp866", "koi8-r", "cp850", "mac-roman", "big5")
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
# The lower-case letters of Cyrillic code pages lie beyond these first bytes.
_COMMON_CHINESE = re.compile(rb"(?:[\x00-\x7f]|[\xa1-\xd7][\xa1-\xfe])*")
_SAMPLE = 20_000


def decode(data: bytes, encoding: str | None) -> tuple[str, list[str]]:
    """The text, and a remark if its code page had to be inferred."""
    remarks = []
    encoding = encoding or _unicode_form(data)
    if encoding is None:
        _check_is_text(data[:_SAMPLE].decode("latin-1"))
    if encoding is None and _is_spoilt_utf8(data):
        encoding, data = "utf-8", data.decode("utf-8", "replace").encode()
        remarks.append("The file is UTF-8 but for a few bytes, which are shown as “\ufffd”.")
    if encoding is None:
        encoding = _code_page(data)
        remarks.append(
            Assumption(
                f"The file does not state its encoding and was read as {encoding}.",
                "--encoding",
            )
        )
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        place = f" at byte {error.start + 1:,}" if isinstance(error, UnicodeDecodeError) else ""
        raise InputError(
            f"it is not valid {encoding}{place}; choose another encoding (--encoding)"
        ) from None
    _check_is_text(text[:_SAMPLE])
    return text.replace("\ufeff", "").rstrip("\x1a\x00").replace("\x00", ""), remarks


def _check_is_text(sample: str) -> None:
    sample = sample.rstrip("\x00")
    if len(_CONTROLS.findall(sample)) > len(sample) / 100:
        raise InputError("it is neither text nor an xlsx, xls or ods workbook")


def _unicode_form(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return "utf-8" if _decodes(data, "utf-8") else None


def _is_spoilt_utf8(data: bytes) -> bool:
    text = data[: 50 * _SAMPLE].decode("utf-8", "replace")
    spoilt = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - spoilt >= max(1, 3 * spoilt)


def _code_page(data: bytes) -> str:
    """Known header words decide; a few bytes of a table are too little for statistics alone."""
    data = data[: data.find(b"\n", 50 * _SAMPLE) + 1 or 100 * _SAMPLE]
    lines = [line for line in data.splitlines() if not line.isascii()]
    sample = b"\n".join(lines[:50])[:_SAMPLE]
    scores = {
        page: _known_letters(sample.decode(page, "ignore"))
        for page in CODE_PAGES
        if _decodes(data, page)
    }
    if "gb18030" in scores and _COMMON_CHINESE.fullmatch(sample):
        scores["gb18030"] += 2 * bool(re.search(rb"[\x80-\xff]{4}", sample))
    best = [page for page, score in scores.items() if score == max(scores.values())]
    # Accents come singly among plain letters; other scripts fill whole words.
    if len(best) == 1 or (best[0] == "cp1252" and not re.search(rb"[\x80-\xff]{3}", sample)):
        return best[0]
    from charset_normalizer import from_bytes

    likeliest = from_bytes(sample, cp_isolation=[codecs.lookup(page).name for page in best]).best()
    return codecs.lookup(likeliest.encoding).name if likeliest else best[0]


def _known_letters(text: str) -> int:
    """How many bytes' worth of letters beyond ASCII lie within known words."""
    count = 0
    known = dict.fromkeys([*role_words("readings"), *role_words("log"), *unit_words()])
    known |= dict.fromkeys(word_list("arrays"))
    for cell in re.split(r"[\n\t,;]", text):
        found = tokens(cell)
        for span, _ in phrases(found, known):
            word = plain(cell)[found[span[0]].start : found[span[-1]].end]
            is_all_accents = all("\x80" <= letter < "\u0370" for letter in word.replace(" ", ""))
            is_symbol = word in "°ρΩ" and not re.search(r"[^\x00-\x7f]{4}", cell)
            if (len(word) > 1 and not is_all_accents) or is_symbol:
                count += sum(1 + (letter > "\u3400") for letter in word if not letter.isascii())
    return count


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
