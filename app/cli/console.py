"""Text for a terminal: errors of one line, and tables. Only the standard library is imported."""

import argparse
import codecs
import errno
import io
import os
import re
import shutil
import sys
import textwrap
import traceback
import unicodedata
import warnings
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import zip_longest
from typing import NoReturn

_DEBUG = "STRATOHM_DEBUG"
# A name in a file must not move the cursor or break a line.
_CONTROLS = re.compile("[\0-\x1f\x7f-\x9f\u2028\u2029]")
_SPELLINGS = {"ρ": "rho", "Ω": "ohm", "λ": "lambda", "°": " deg", "±": "+/-", "∞": "inf"}
_SPELLINGS |= {"†": "+", "‡": "#"}
_SPELLINGS |= dict(zip("·×−–—“”’", '.x---""\'', strict=True)) | {"≥": ">=", "≤": "<="}


class UsageError(Exception):
    """Options that cannot be used together, or at all."""


class Parser(argparse.ArgumentParser):
    def __init__(self, program: str, description: str) -> None:
        super().__init__(
            program,
            description=description,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            # A shortened flag in someone's script would break when another flag is added.
            allow_abbrev=False,
        )

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {printable(message)} (see {self.prog} --help)\n")


def prepare_streams() -> None:
    """Make printing safe where there is no console, or one that lacks Greek or Chinese."""
    codecs.register_error("stratohm", _spell_out)
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, open(os.devnull, "w", errors="stratohm"))  # noqa: SIM115, PTH123
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="stratohm")


def hide_numerical_warnings() -> None:
    """They cite our source, which helps no user. Filters that are already set come first."""
    if not os.environ.get(_DEBUG):
        warnings.filterwarnings("ignore", category=RuntimeWarning, append=True)


def is_closed_pipe(error: Exception) -> bool:
    """Windows calls it an invalid argument."""
    if sys.platform == "win32" and isinstance(error, OSError) and not error.filename:
        return error.errno in (errno.EINVAL, errno.EPIPE)
    return isinstance(error, BrokenPipeError)


def abandon_output() -> None:
    """Keep Python from failing again on what standard output still holds, when it exits."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def tell(sentence: str) -> None:
    """One line on standard error: a refusal, or a note that is no part of the result."""
    with suppress(OSError):
        print(f"stratohm: {printable(sentence)}", file=sys.stderr)


def explanation(error: Exception) -> str:
    """One sentence on what went wrong. With STRATOHM_DEBUG set, a fault of ours is traced too."""
    # The class is looked up, since importing the core would fail again if that was the trouble.
    errors = sys.modules.get("stratohm.core.data.errors")
    if errors and isinstance(error, errors.InputError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'standard output'}: {error.strerror.lower()}."
    if isinstance(error, MemoryError):
        return "there is not enough memory."
    if os.environ.get(_DEBUG):
        traceback.print_exception(error)
    return f"unexpected {type(error).__name__}: {error} (set {_DEBUG}=1 to see where)."


def printable(text: str) -> str:
    return _CONTROLS.sub(lambda match: ascii(match[0])[1:-1], text)


def print_sentences(sentences: Iterable[str], bullet: str = "") -> None:
    """Indented, and wrapped only on a terminal, so that a log can be searched line by line."""
    width = shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else sys.maxsize
    wrapper = textwrap.TextWrapper(max(width, 40), f"  {bullet}", " " * (2 + len(bullet)))
    for sentence in sentences:
        print(wrapper.fill(_as_shown(sentence)))


def print_table(columns: Mapping[str, Sequence[str]]) -> None:
    """Indented and aligned to the right. A column may end early, and an empty one is left out."""
    shown = [
        [_as_shown(cell) for cell in (header, *cells)]
        for header, cells in columns.items()
        if any(cells)
    ]
    widths = [max(map(_width, column)) for column in shown]
    for row in zip_longest(*shown, fillvalue=""):
        cells = (" " * (room - _width(cell)) + cell for cell, room in zip(row, widths, strict=True))
        print(f"  {'  '.join(cells)}".rstrip())


def _as_shown(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    return printable(text).encode(encoding, "stratohm").decode(encoding)


def _width(text: str) -> int:
    return sum(1 + (unicodedata.east_asian_width(character) in "WF") for character in text)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    character = error.object[error.start]
    return _SPELLINGS.get(character, ascii(character)[1:-1]), error.start + 1
