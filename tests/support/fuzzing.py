"""Seeded damage to the instruments' files."""

import re
import shutil

import numpy as np

from stratohm.core.data.errors import InputError
from stratohm.core.files.reading.reader import read_data_file
from support.paths import DATA

LAYOUTS = DATA / "layouts"
FILES = [
    *(path for path in sorted((LAYOUTS / "instruments").iterdir()) if path.suffix != ".json"),
    LAYOUTS / "workbooks" / "geoves.xls",
    LAYOUTS / "ipi2win.dat",
]
_ODD = (b"0", b"-1", b"nan", b"inf", b"1e308", b"1e-320", b"999999999", b"", b"x", b"2.5", b"3")
_ODD_WORDS = (b"\0\0\0\0", b"\xff\xff\xff\xff", b"\0\0\x80\x7f", b"\xff\xff\xff\x7f", b"\1\0\0\0")


def damaged(data, random):
    """With one to three changes: to a number, a line, a byte, four bytes, or the length."""
    for _ in range(random.integers(1, 4)):
        # Headers decide the most, so half of the changes fall near the start.
        at = random.integers(max(1, min(len(data), 600) if random.random() < 0.5 else len(data)))
        kind, number = random.integers(7), re.compile(rb"-?[\d.]+").search(data, at)
        start, end = data.rfind(b"\n", 0, at) + 1, data.find(b"\n", at) + 1 or len(data)
        if kind < 2 and number:
            data = data[: number.start()] + _ODD[random.integers(len(_ODD))] + data[number.end() :]
        elif kind == 2:
            data = data[:start] + data[start:end] * random.choice([0, 2]) + data[end:]
        elif kind == 3:
            data = data[: random.integers(len(data) + 1)]
        elif kind == 4:
            data = data[:at] + _ODD_WORDS[random.integers(len(_ODD_WORDS))] + data[at + 4 :]
        else:
            data = data[:at] + random.bytes(1) + data[at + 1 :]
    return data


def fuzz(path, seeds, folder):
    """Yields, for each seed, whether the file was read. Anything but a refusal is raised."""
    for beside in path.parent.glob(f"{path.stem[:5]}*"):
        shutil.copy(beside, folder)
    for seed in seeds:
        (folder / path.name).write_bytes(damaged(path.read_bytes(), np.random.default_rng(seed)))
        try:
            said = [
                remark for each in read_data_file(folder / path.name) for remark in each.remarks
            ]
        except InputError as refusal:
            yield not str(refusal)
        else:
            yield all(map(str, said))
