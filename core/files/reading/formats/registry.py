"""The formats that are read. To add one, write its module and list it here.

A format's ``read`` tells its files by their content, and returns None for any other. An
instrument's format only decodes its records, and ``instrument.py`` makes a table of them.
"""

from collections.abc import Callable
from dataclasses import replace

from stratohm.core.files.reading.formats import (
    abem_amp,
    bert,
    delimited,
    geoves,
    ipi2win,
    lippmann,
    own_tables,
    res2dinv,
    sdg,
    sonet,
    supersting,
    syscal_binary,
    syscal_text,
    terrameter_ls,
    winresist,
    workbook,
)
from stratohm.core.files.reading.formats.data_file import Contents, DataFile
from stratohm.core.files.reading.grid.cells import Grid

# The binary formats come first, and plain text, which takes anything, last.
FORMATS: dict[str, Callable[[DataFile], Contents | None]] = {
    "workbook": workbook.read,
    "Syscal .bin": syscal_binary.read,
    "SuperSting": supersting.read,
    "ABEM .amp": abem_amp.read,
    "Lippmann": lippmann.read,
    "Terrameter LS": terrameter_ls.read,
    "Syscal": syscal_text.read,
    "WinResist": winresist.read,
    "SONET": sonet.read,
    "BERT": bert.read,
    "RES2DINV": res2dinv.read,
    ".sdg": sdg.read,
    "IPI2Win": ipi2win.read,
    "text": delimited.read,
}
# These are known by their cells, whatever holds them.
SHEET_FORMATS: dict[str, Callable[[list[Grid], DataFile], Contents | None]] = {
    "GeoVES": geoves.read,
    "Stratohm": own_tables.read,
}


def contents_of(file: DataFile) -> Contents:
    return next(filter(None, (read(file) for read in FORMATS.values())))


def with_known_sheets(contents: Contents, file: DataFile) -> Contents:
    """The user's choice of columns or cells is a wish to read the sheet as it stands."""
    if contents.grids and not (file.options.columns or file.options.cells):
        for read in SHEET_FORMATS.values():
            if found := read(contents.grids, file):
                return replace(found, remarks=contents.remarks + found.remarks, rest=contents.rest)
    return contents
