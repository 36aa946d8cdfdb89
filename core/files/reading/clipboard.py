"""Soundings from text that was copied from a spreadsheet or a report."""

from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions
from stratohm.core.files.reading.reader import examine_text

PASTED = "Pasted"


def read_pasted(text: str, options: ReadOptions = AUTOMATIC) -> list[Sounding]:
    """Raises InputError if the text holds no readings."""
    return examine_text(text, PASTED, options).accepted()
