"""From a path to bytes, within the limit on size, and the form of a refusal."""

import stat
from pathlib import Path

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import MAX_FILE_BYTES


def file_bytes(path: Path) -> bytes:
    """Raises InputError with the bare cause, as every stage of the reader does."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise InputError("it is a folder")
        data = b""
        if status.st_size <= MAX_FILE_BYTES:
            with path.open("rb") as file:
                # A pipe has no size until it is read.
                data = (
                    file.read() if stat.S_ISREG(status.st_mode) else file.read(MAX_FILE_BYTES + 1)
                )
    except FileNotFoundError:
        raise InputError("there is no such file") from None
    except OSError as error:
        raise InputError(f"it cannot be read ({(error.strerror or str(error)).lower()})") from None
    if max(status.st_size, len(data)) > MAX_FILE_BYTES:
        raise InputError(f"it is larger than the limit of {MAX_FILE_BYTES / 1e6:.0f} MB")
    if not data or data.isspace():
        raise InputError("it is empty")
    return data


def refusal(source: str, cause: object) -> InputError:
    """One line that names the file."""
    return InputError(" ".join(f"{source}: {str(cause).rstrip('.')}.".splitlines()))
