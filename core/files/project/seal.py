"""The digest that follows the HDF5 data, and is checked before HDF5 sees a byte of it.

HDF5 ignores what lies beyond its own end, and cuts it off when it changes a file. So a file that
ends just where HDF5 says it does was edited, and one that ends in anything but its seal is damaged.
"""

import hashlib

from stratohm.core.data.limits import MAX_FILE_BYTES
from stratohm.core.data.messages import Message
from stratohm.core.files.project.schema import FORMAT, Unusable

SIGNATURE = b"\x89HDF\r\n\x1a\n"
MARK = b"\nStratohm SHA-256 "
SEAL_BYTES = len(MARK) + 2 * hashlib.sha256().digest_size

DAMAGED = Message("project.damaged")
FOREIGN = Message("project.foreign")
TOO_LARGE = Message("project.too_large", megabytes=MAX_FILE_BYTES // 1_000_000)
_CUT_OFF = Message("project.cut_off")

# Where each version of the HDF5 superblock keeps the length of the file.
_LENGTH_OFFSETS = {0: 40, 1: 44, 2: 28, 3: 28}
_SUPERBLOCK_BYTES = 52


def sealed(image: bytes) -> bytes:
    return image + _seal_of(image)


def is_sealed(data: bytes) -> bool:
    """True for a file as Stratohm wrote it, False for an edited one; else raises `Unusable`."""
    if data[-SEAL_BYTES:].startswith(MARK):
        if data[-SEAL_BYTES:] != _seal_of(memoryview(data)[:-SEAL_BYTES]):
            raise Unusable(DAMAGED)
        return True
    if not data:
        raise Unusable(Message("project.empty"))
    if not SIGNATURE.startswith(data[: len(SIGNATURE)]):
        raise Unusable(Message("project.no_project"))
    if len(data) < _SUPERBLOCK_BYTES:
        raise Unusable(_CUT_OFF)
    offset = _LENGTH_OFFSETS.get(data[len(SIGNATURE)])
    if offset is None:
        raise Unusable(DAMAGED)
    length = int.from_bytes(data[offset : offset + 8], "little")
    if len(data) < length:
        raise Unusable(_CUT_OFF)
    if FORMAT.encode() not in data:
        raise Unusable(FOREIGN)
    if len(data) > length:
        raise Unusable(_CUT_OFF if len(data) < length + SEAL_BYTES else DAMAGED)
    return False


def _seal_of(image: bytes | memoryview) -> bytes:
    return MARK + hashlib.sha256(image).hexdigest().encode()
