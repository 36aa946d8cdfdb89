"""Writing a file so that it is either whole or as it was before."""

import errno
import os
import re
import secrets
import stat
import sys
from contextlib import suppress
from os import PathLike
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message

_DRAFT_NAME = re.compile(r"\.stratohm-([0-9]{1,9})-[0-9a-f]{8}\.tmp")
_ANY_WRITE_PERMISSION = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH
_CAUSES = {
    errno.ENOSPC: Message("file.disk_full"),
    errno.EDQUOT: Message("file.share_full"),
    errno.EFBIG: Message("file.too_big"),
    errno.EROFS: Message("file.disk_read_only"),
    errno.EACCES: Message("file.denied"),
    errno.ENOENT: Message("file.no_folder"),
    errno.ENOTDIR: Message("file.no_folder"),
}


def write_atomically(path: str | PathLike[str], data: bytes) -> None:
    """Replace the file with `data`, keeping its permissions. A symbolic link is written through."""
    check_writable(path)
    try:
        if _is_stream(Path(path)):
            Path(path).write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0) or system_cause(error)
        raise _refusal(path, cause) from None


def check_writable(path: str | PathLike[str]) -> None:
    """Refuse a target that plainly cannot be written, so that no long work is done for nothing."""
    cause: Message | str | None
    try:
        target = Path(os.path.realpath(path))
        cause = None if _is_stream(Path(path)) else _obstacle(target)
    except (OSError, ValueError) as error:
        cause = system_cause(error)
    if cause:
        raise _refusal(path, cause)


def remove_abandoned_drafts(folder: Path) -> None:
    """Delete the temporary files that killed writers left in a folder."""
    with suppress(OSError):
        for entry in list(os.scandir(folder)):
            match = _DRAFT_NAME.fullmatch(entry.name)
            if match and not _may_be_writing(int(match[1])):
                with suppress(OSError):
                    Path(entry).unlink()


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


def _replace(target: Path, data: bytes) -> None:
    remove_abandoned_drafts(target.parent)
    draft = target.with_name(f".stratohm-{os.getpid()}-{secrets.token_hex(4)}.tmp")
    try:
        with draft.open("xb") as file:
            _copy_permissions(target, draft)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except BaseException:
        with suppress(OSError):
            draft.unlink()
        raise
    _sync_folder(target.parent)


def _copy_permissions(old: Path, new: Path) -> None:
    # There may be no old file, and a memory stick has no permissions.
    with suppress(OSError):
        status = old.stat()
        new.chmod(stat.S_IMODE(status.st_mode))
        if sys.platform != "win32":
            os.chown(new, -1, status.st_gid)
            os.chown(new, status.st_uid, -1)


def _sync_folder(folder: Path) -> None:
    """Make the new name outlast a power cut, where the system can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _may_be_writing(process: int) -> bool:
    if sys.platform == "win32":
        return False  # Windows itself refuses to delete a file that is open.
    try:
        os.kill(process, 0)
    except OSError as error:
        return not isinstance(error, ProcessLookupError)
    return True
