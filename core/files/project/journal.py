"""A copy of unsaved work, kept so that it can be offered back after a crash.

Each running window holds a lock beside its journal. The system frees the lock however the process
ends, so a journal whose lock is free has been abandoned.
"""

import json
import os
import threading
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.project import Project
from stratohm.core.files.atomic import system_cause, write_atomically
from stratohm.core.files.drafts import remove_abandoned_drafts
from stratohm.core.files.project.store import project_from_bytes, project_to_bytes

if TYPE_CHECKING:
    from filelock import BaseFileLock


class Journal:
    """One window's journal. Any thread may call any method; the disk is untouched until `write`."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / f"{os.urandom(8).hex()}.journal"
        self._turn = threading.Lock()
        self._latest_request = 0
        self._closed = False

    @cached_property
    def _owner(self) -> "BaseFileLock":
        return _lock_of(self._path)

    def write(self, project: Project, origin: Path | None) -> None:
        """Keep this state of the project whose file is `origin`. Raises `InputError`."""
        with self._turn:
            self._latest_request += 1
            request = self._latest_request
        header = json.dumps({"origin": origin and str(origin.absolute())})
        data = b"\n".join([header.encode(), project_to_bytes(project)])
        with self._turn:
            # A later write, or a clear, may have overtaken this one while it was being encoded.
            if request == self._latest_request and not self._closed:
                self._claim()
                write_atomically(self._path, data)

    def clear(self) -> None:
        """Forget the work, because it has been saved or given up."""
        with self._turn:
            self._latest_request += 1
            _remove(self._path)

    def close(self) -> None:
        """End in an orderly way: nothing is offered back, and later writes do nothing."""
        with self._turn:
            self._closed = True
            _remove(self._path)
            self._owner.release()
            _remove(Path(self._owner.lock_file))

    def _claim(self) -> None:
        try:
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if not self._owner.is_locked:
                self._owner.acquire(timeout=5)
        except OSError as error:
            cause = system_cause(error)
            raise InputError(
                Message("project.no_journal", folder=str(self._path.parent), cause=cause)
            ) from None


@dataclass(frozen=True)
class Recovery:
    """Work that was never saved."""

    path: Path
    origin: Path | None
    """The project file that it belongs to, if it had one."""
    saved_at: datetime
    """When it was journalled, in local time."""

    def load(self) -> Project:
        """Raises `InputError`. The journal stays until `discard`."""
        name = Message("project.journal", file=str(self.path))
        try:
            data = self.path.read_bytes()
        except OSError as error:
            raise InputError(
                Message("file.unreadable", file=name, cause=system_cause(error))
            ) from None
        return project_from_bytes(data.partition(b"\n")[2], name)

    def discard(self) -> None:
        _remove(self.path)
        _remove(self.path.with_suffix(".lock"))


def abandoned(folder: Path) -> list[Recovery]:
    """The journals of processes that no longer run, newest first."""
    remove_abandoned_drafts(folder)
    found = []
    files = [*folder.glob("*.journal"), *folder.glob("*.lock")]
    for path in {file.with_suffix(".journal") for file in files}:
        # A lock that is held raises Timeout, which is an OSError.
        with suppress(OSError), _lock_of(path).acquire(blocking=False):
            if path.exists():
                saved_at = datetime.fromtimestamp(path.stat().st_mtime).astimezone()
                found.append(Recovery(path, _origin(path), saved_at))
            else:
                _remove(path.with_suffix(".lock"))
    return sorted(found, key=lambda recovery: recovery.saved_at, reverse=True)


def _lock_of(journal: Path) -> "BaseFileLock":
    from filelock import FileLock

    return FileLock(journal.with_suffix(".lock"), thread_local=False)


def _origin(journal: Path) -> Path | None:
    with journal.open("rb") as file:
        try:
            return Path(json.loads(file.readline(100_000))["origin"])
        except (ValueError, KeyError, TypeError):
            return None


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
