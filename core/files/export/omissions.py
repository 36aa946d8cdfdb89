"""Notes on what a format could not hold."""

from collections.abc import Sequence

from stratohm.core.data.sounding import Sounding

_MOST_NAMED = 5


def noted(soundings: Sequence[Sounding], remark: str) -> list[str]:
    """The remark followed by the soundings that it is about; nothing if there are none."""
    names = ", ".join(f"“{sounding.name}”" for sounding in soundings[:_MOST_NAMED])
    more = f" and {len(soundings) - _MOST_NAMED:,} more" if len(soundings) > _MOST_NAMED else ""
    return [f"{remark}: {names}{more}."] if soundings else []


def left_out(soundings: Sequence[Sounding], having: str) -> list[str]:
    return noted(soundings, f"Left out for having {having}")
