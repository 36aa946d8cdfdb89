"""Notes on what a format could not hold."""

from collections.abc import Callable, Sequence

from stratohm.core.data.electrode_arrays import Array
from stratohm.core.data.sounding import Sounding

_MOST_NAMED = 5


def noted(soundings: Sequence[Sounding], remark: str) -> list[str]:
    """The remark followed by the soundings that it is about; nothing if there are none."""
    names = ", ".join(f"“{sounding.name}”" for sounding in soundings[:_MOST_NAMED])
    more = f" and {len(soundings) - _MOST_NAMED:,} more" if len(soundings) > _MOST_NAMED else ""
    return [f"{remark}: {names}{more}."] if soundings else []


def left_out(soundings: Sequence[Sounding], having: str) -> list[str]:
    return noted(soundings, f"Left out for having {having}")


def unfit(
    soundings: Sequence[Sounding], fits: Callable[[Sounding], bool], arrays: Sequence[Array]
) -> list[str]:
    """Why a format for single curves of these arrays left some out."""
    by_cause: dict[str, list[Sounding]] = {}
    for sounding in soundings:
        if fits(sounding):
            continue
        if sounding.readings.array not in arrays:
            cause = f"an array other than {' or '.join(array.title() for array in arrays)}"
        elif sounding.readings.is_azimuthal:
            cause = "several azimuths"
        else:
            cause = "fewer than two spacings in use"
        by_cause.setdefault(cause, []).append(sounding)
    return [note for cause, found in by_cause.items() for note in left_out(found, cause)]
