"""A trial reading, in a process of its own, of a file that has no seal to vouch for it.

Damage in the parts that HDF5 does not checksum can crash that library or send it into a loop.
"""

import os
import subprocess
import sys
from contextlib import suppress

from stratohm.core.data.messages import Message
from stratohm.core.files.project.hdf5 import read_tables
from stratohm.core.files.project.schema import Unusable
from stratohm.core.files.project.seal import DAMAGED

_SECONDS = 15.0
_SECONDS_PER_BYTE = 2e-7
_MEMORY_BYTES = 2_000_000_000


def hdf5_survives(image: bytes) -> bool:
    """Whether `read_tables` gets through these bytes without meeting damage."""
    # -P, and the path without "", keep modules in the current folder from being imported.
    command = [sys.executable, "-P", "-m", __name__]
    search_path = os.pathsep.join(filter(None, sys.path))
    try:
        trial = subprocess.run(
            command,
            input=image,
            capture_output=True,
            env=os.environ | {"PYTHONPATH": search_path, "OPENBLAS_NUM_THREADS": "1"},
            timeout=_SECONDS + _SECONDS_PER_BYTE * len(image),
        )
    except subprocess.TimeoutExpired:
        return False
    except OSError as error:
        raise Unusable(Message("project.unchecked", cause=str(error.strerror))) from None
    return trial.returncode == 0


def main() -> None:
    with open(0, "rb") as standard_input:
        image = standard_input.read()
    if sys.platform == "linux":
        import resource

        with suppress(ValueError):
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))
    try:
        read_tables(image)
    except Unusable as refusal:
        # This covers running out of the memory allowed here, which the caller must not repeat.
        sys.exit(refusal.cause == DAMAGED)


if __name__ == "__main__":
    main()
