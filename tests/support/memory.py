"""The memory of a running program, on Linux."""

from contextlib import suppress
from pathlib import Path


def family(process):
    """A process and all that descend from it, by their ids."""
    children = []
    with suppress(OSError):
        for listing in Path(f"/proc/{process}/task").glob("*/children"):
            children += map(int, listing.read_text().split())
    return [process, *(member for child in children for member in family(child))]


def resident_megabytes(process):
    """Of the whole family. Shared libraries count once for each process, so this errs high."""
    kibibytes = 0
    for member in family(process):
        with suppress(OSError):
            lines = Path(f"/proc/{member}/status").read_text().splitlines()
            kibibytes += sum(int(line.split()[1]) for line in lines if line.startswith("VmRSS:"))
    return kibibytes * 1024 / 1e6
