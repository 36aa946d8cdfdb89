"""The temporary file that is written in full before it takes a target's place."""

import os
import re
import socket
import stat
import sys
import time
import zlib
from contextlib import suppress
from pathlib import Path

# The writer's process, then its machine, then what keeps two drafts of one writer apart.
_NAME = re.compile(r"\.stratohm-([0-9]{1,10})-([0-9a-f]{8})?[0-9a-f]{8}\.tmp")
# No save takes a day, even by the clock of a file server that is set to another time zone.
_DEAD_AFTER_SECONDS = 24 * 3600


def write_draft(target: Path, data: bytes) -> Path:
    """A new file beside `target`, with its permissions, whose `data` have reached the disk."""
    draft = target.with_name(f".stratohm-{os.getpid()}-{_machine()}{os.urandom(4).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            _copy_permissions(target, draft)
            file.write(data)
            file.flush()
            _flush_to_disk(file.fileno())
    except BaseException:
        discard(draft)
        raise
    return draft


def discard(draft: Path) -> None:
    with suppress(OSError):
        draft.unlink()


def flush_folder(folder: Path) -> None:
    """Make a new name outlast a power cut, where the system can."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            _flush_to_disk(descriptor)
        finally:
            os.close(descriptor)


def remove_abandoned_drafts(folder: Path) -> None:
    """Delete the drafts whose writers are known to be dead.

    A shared folder may hold those of other machines, whose processes cannot be asked after.
    """
    with suppress(OSError):
        for entry in list(os.scandir(folder)):
            if match := _NAME.fullmatch(entry.name):
                with suppress(OSError):
                    is_old = time.time() - entry.stat().st_mtime > _DEAD_AFTER_SECONDS
                    if is_old or (match[2] == _machine() and _has_ended(int(match[1]))):
                        discard(Path(entry))


def _machine() -> str:
    return f"{zlib.crc32(os.fsencode(socket.gethostname())):08x}"


def _flush_to_disk(descriptor: int) -> None:
    if sys.platform == "darwin":
        import fcntl

        # There, fsync leaves the data in the drive's cache. A network disk has only fsync.
        with suppress(OSError):
            fcntl.fcntl(descriptor, fcntl.F_FULLFSYNC)
            return
    os.fsync(descriptor)


def _copy_permissions(old: Path, new: Path) -> None:
    # There may be no old file, and a memory stick has no permissions.
    with suppress(OSError):
        status = old.stat()
        new.chmod(stat.S_IMODE(status.st_mode))
        if sys.platform != "win32":
            os.chown(new, -1, status.st_gid)
            os.chown(new, status.st_uid, -1)


def _has_ended(process: int) -> bool:
    if sys.platform == "win32":
        import ctypes

        # On Windows, os.kill would end the process instead of asking after it.
        kernel = ctypes.WinDLL("kernel32", use_last_error=True)
        right_to_wait, no_such_process = 0x00100000, 87
        if not (handle := kernel.OpenProcess(right_to_wait, False, process)):
            return ctypes.get_last_error() == no_such_process
        has_ended = kernel.WaitForSingleObject(handle, 0) == 0
        kernel.CloseHandle(handle)
        return bool(has_ended)
    try:
        os.kill(process, 0)
    except (OSError, OverflowError) as error:
        return isinstance(error, ProcessLookupError)
    return False
