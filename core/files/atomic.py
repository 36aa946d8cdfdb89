"""Writing files so that they are either whole or as they were before."""

import errno
import os
import stat
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from os import PathLike
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.files.drafts import discard, flush_folder, remove_abandoned_drafts, write_draft

# A virus scanner, an indexer or a sync client holds a new file for a moment, and on Windows it
# cannot be replaced meanwhile. These pauses, in seconds, add up to three.
_PAUSES = (0.01, 0.04, 0.1, 0.15, 0.2, 0.5, 0.5, 0.5, 0.5, 0.5)
_ANY_WRITE_PERMISSION = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_CAUSES = {
    errno.ENOSPC: Message("file.disk_full"),
    errno.EDQUOT: Message("file.share_full"),
    errno.EFBIG: Message("file.too_big"),
    errno.EROFS: Message("file.disk_read_only"),
    errno.EACCES: Message("file.denied"),
    errno.EBUSY: Message("file.held"),
    errno.ENOENT: Message("file.no_folder"),
    errno.ENOTDIR: Message("file.no_folder"),
}


def write_atomically(path: str | PathLike[str], data: bytes) -> None:
    """Replace the file with `data`, keeping its permissions. A symbolic link is written through."""
    write_together({Path(path): data})


def write_together(files: Mapping[Path, bytes]) -> None:
    """Write all of these files, or raise InputError and leave them all as they were."""
    for path in files:
        check_writable(path)
    targets = {path: Path(os.path.realpath(path)) for path in files if not _is_stream(path)}
    folders = {target.parent for target in targets.values()}
    for folder in folders:
        remove_abandoned_drafts(folder)
    with ExitStack() as drafts, ExitStack() as undoing:

        def drafted(path: Path, data: bytes) -> Path:
            draft = write_draft(targets[path], data)
            drafts.callback(discard, draft)
            return draft

        new, old = {}, {}
        for number, (path, data) in enumerate(files.items(), 1):
            with _refusing(path):
                if path not in targets:
                    path.write_bytes(data)
                    continue
                new[path] = drafted(path, data)
                # Nothing can fail after the last file, so it needs no way back.
                if number < len(files) and path.exists():
                    old[path] = drafted(path, path.read_bytes())
        for path, target in targets.items():
            with _refusing(path):
                _patiently(partial(new[path].replace, target))
            undoing.callback(_put_back, target, old.get(path))
        undoing.pop_all()
    for folder in folders:
        flush_folder(folder)


def check_writable(path: str | PathLike[str]) -> None:
    """Refuse a target that plainly cannot be written, so that no long work is done for nothing."""
    cause: Message | str | None
    try:
        if "\0" in os.fspath(path):
            raise ValueError("embedded null byte")  # Windows would say so only later.
        target = Path(os.path.realpath(path))
        cause = None if _is_stream(Path(path)) else _obstacle(target)
    except (OSError, ValueError) as error:
        cause = system_cause(error)
    if cause:
        raise _refusal(path, cause)


def system_cause(error: Exception) -> str:
    """In the operating system's own words, to end a sentence."""
    return (getattr(error, "strerror", None) or str(error)).lower()


def _refusal(path: str | PathLike[str], cause: Message | str) -> InputError:
    return InputError(Message("file.unwritable", file=os.fspath(path), cause=cause))


def _is_stream(path: Path) -> bool:
    return path.is_char_device() or path.is_fifo()


def _obstacle(target: Path) -> Message | None:
    if target.is_dir():
        return Message("file.is_folder")
    if not target.parent.is_dir():
        return _CAUSES[errno.ENOENT]
    if not os.access(target.parent, os.W_OK):
        return Message("file.folder_read_only")
    if target.exists():
        # Replacing a file needs no permission on the file itself, so the mark is honoured here.
        mode = target.stat().st_mode
        if not (mode & _ANY_WRITE_PERMISSION and os.access(target, os.W_OK)):
            return Message("file.read_only")
        if not stat.S_ISREG(mode):
            return Message("file.special")
    return None


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise _refusal(path, _CAUSES.get(error.errno or 0) or system_cause(error)) from None


def _patiently(change: Callable[[], object]) -> None:
    """Make a change to a file that another program may be holding."""
    for pause in _PAUSES:
        try:
            change()
            return
        except OSError as error:
            if not (isinstance(error, PermissionError) or error.errno == errno.EBUSY):
                raise
            time.sleep(pause)
    raise OSError(errno.EBUSY, os.strerror(errno.EBUSY))


def _put_back(target: Path, old: Path | None) -> None:
    try:
        _patiently(partial(old.replace, target) if old else target.unlink)
    except OSError:
        raise InputError(Message("file.out_of_step", file=os.fspath(target))) from None
