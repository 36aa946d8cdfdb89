"""pyGIMLi's ``.ves``: AB/2, MN/2, ρa and the error as a fraction, one sounding to a file."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from stratohm.core.data.arrays import Floats
from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.errors import InputError
from stratohm.core.data.messages import Message
from stratohm.core.data.progress import Progress
from stratohm.core.data.sounding import Sounding
from stratohm.core.files.atomic import write_together
from stratohm.core.files.export.omissions import noted, unfit

_USUAL_ERROR = 3.0  # percent
_SHORT_MN = 0.01  # of AB
_ARRAYS = tuple(array for array in Array if array.record.is_symmetric)


def paths(soundings: Sequence[Sounding], path: Path) -> list[Path]:
    """Several soundings each get a number and their name after the stem."""
    fitting = list(filter(_fits, soundings))
    if len(fitting) == 1:
        return [path]
    digits = len(str(len(fitting)))
    names = (re.sub(r"[^\w-]+", "_", each.name).strip("_")[:40] for each in fitting)
    return [
        path.with_stem(f"{path.stem}-{number:0{digits}}-{name}".rstrip("-"))
        for number, name in enumerate(names, 1)
    ]


def write(soundings: Sequence[Sounding], path: Path, progress: Progress) -> list[Message]:
    fitting, targets = list(filter(_fits, soundings)), paths(soundings, path)
    if not fitting:
        raise InputError(Message("export.ves_needs"))
    files = {}
    for index, (sounding, target) in enumerate(zip(fitting, targets, strict=True)):
        progress(index / len(targets))
        files[target] = _text(sounding).encode("ascii")
    write_together(files)
    no_mn = [each for each in fitting if np.isnan(each.readings.mn2[each.readings.used]).any()]
    no_error = [each for each in fitting if np.isnan(_errors(each)).any()]
    several = Message(
        "export.several_files", files=len(targets), first=targets[0].name, last=targets[-1].name
    )
    return [
        *[several] * (len(targets) > 1),
        *unfit(soundings, _fits, _ARRAYS),
        *noted(no_mn, Message("export.ves_mn", share=100 * _SHORT_MN)),
        *noted(no_error, Message("export.ves_errors", error=_USUAL_ERROR)),
    ]


def _fits(sounding: Sounding) -> bool:
    readings = sounding.readings
    is_symmetric = readings.array in _ARRAYS
    return is_symmetric and not readings.is_azimuthal and int(readings.used.sum()) > 1


def _errors(sounding: Sounding) -> Floats:
    own = sounding.readings.error[sounding.readings.used]
    return np.full(len(own), sounding.settings.error) if sounding.settings.error else own


def _text(sounding: Sounding) -> str:
    readings = sounding.readings
    mn2 = np.where(np.isnan(readings.mn2), _SHORT_MN * readings.ab2, readings.mn2)
    table = np.c_[readings.ab2, mn2, readings.rhoa][readings.used]
    errors = np.nan_to_num(_errors(sounding), nan=_USUAL_ERROR) / 100
    # pyGIMLi reads in the locale's encoding, which may fail on anything but ASCII.
    is_plain = sounding.name.isascii() and sounding.name.isprintable()
    lines = [f"# Station: {sounding.name}"] if is_plain else []
    lines.append("# AB/2(m)\tMN/2(m)\trhoa(ohm.m)\terror(fraction)")
    lines += ("\t".join(f"{value:.12g}" for value in row) for row in np.c_[table, errors])
    return "\n".join(lines) + "\n"
