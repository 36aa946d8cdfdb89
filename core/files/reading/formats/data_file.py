"""A file as the formats see it, and what they make of it."""

import io
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from pathlib import Path
from typing import IO

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model
from stratohm.core.data.progress import Progress, ignore_progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.reading.formats.decoding import Decoded, decode
from stratohm.core.files.reading.grid.cells import Grid
from stratohm.core.files.reading.options import AUTOMATIC, ReadOptions

# Enough for the readings of the longest sounding, in the wordiest of the instruments' formats.
_HEAD = 5_000_000  # bytes


@dataclass(frozen=True, eq=False)
class Contents:
    grids: list[Grid] = field(default_factory=list)
    """For the later stages to read."""
    soundings: list[Sounding] = field(default_factory=list)
    """In their place, from a format that leaves nothing to find out."""
    model: Model | None = None
    """Stored with the one sounding of `grids`."""
    remarks: tuple[Message, ...] = ()
    rest: "Rest | None" = None
    """If this is only the opening of a large file, by which that is judged first."""


@dataclass(frozen=True, eq=False)
class Rest:
    share: float
    """Of the file, that the opening makes up."""
    whole: Callable[[], Contents]
    column: Callable[[int], Iterator[list[str]]] | None = None
    """The cells of one column, a batch at a time, if they can be had without parsing the rest."""


class DataFile:
    """Only its head is loaded until a format asks for more. Faults are raised as bare causes."""

    def __init__(
        self,
        source: Path | bytes,
        options: ReadOptions = AUTOMATIC,
        progress: Progress = ignore_progress,
    ) -> None:
        self.path = source if isinstance(source, Path) else Path()
        self.options, self.progress = options, progress
        self._source = source
        with self.opened() as stream:
            if not stream.seekable():
                self._source = stream.read(MAX_FILE_BYTES + 1)  # A pipe can be read only once.
        with self.opened() as stream:
            self.head = stream.read(_HEAD)
            self.size = max(len(self.head), stream.seek(0, io.SEEK_END))
        if self.size > MAX_FILE_BYTES:
            raise InputError(Message("limit.size", most=MAX_FILE_BYTES // 10**6))
        if self.is_small and not self.head.strip():
            raise InputError(Message("refusal.empty"))

    @property
    def is_small(self) -> bool:
        return self.size == len(self.head)

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        source = self._source
        try:
            if isinstance(source, Path) and source.is_dir():
                raise InputError(Message("file.is_folder"))
            with io.BytesIO(source) if isinstance(source, bytes) else source.open("rb") as stream:
                yield stream
        except FileNotFoundError:
            raise InputError(Message("refusal.missing")) from None
        except OSError as error:
            cause = (error.strerror or str(error)).lower()
            raise InputError(Message("refusal.unreadable", cause=cause)) from None

    def data(self) -> bytes:
        with self.opened() as stream:
            return stream.read(self.size)

    def pieces(self) -> Iterator[bytes]:
        """The file in pieces that end with a line, unless one is longer than a piece."""
        with self.opened() as stream:
            while piece := stream.read(_HEAD):
                yield piece + stream.readline(_HEAD)

    @cached_property
    def start(self) -> Decoded:
        """The whole lines of the head, as text."""
        return decode(self.head, self.options.encoding, is_cut=not self.is_small)

    @cached_property
    def first_lines(self) -> list[str]:
        """By which the formats know their files. They are stripped, and padded with blank ones."""
        lines = self.start.text[:100_000].split("\n", 100)[:100]
        return [line.strip() for line in lines] + [""] * (100 - len(lines))

    def whole(self) -> Decoded:
        return self.start if self.is_small else decode(self.data(), self.options.encoding)

    def beside(self, name: str) -> "DataFile | None":
        """Another file of the same folder, whatever the case of its name."""
        if not self.path.name:
            return None
        with suppress(OSError, ValueError):
            stem, suffix = Path(name).stem, Path(name).suffix
            spellings = product(
                (stem, stem.upper(), stem.lower()),
                (suffix, suffix.upper(), suffix.lower(), suffix.title()),
            )
            for path in (self.path.with_name("".join(parts)) for parts in spellings):
                if path != self.path and path.is_file():
                    return DataFile(path, self.options)
        return None
