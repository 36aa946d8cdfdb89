"""What the reader says of a file, kept apart from the flags that only the command line has."""

import re
from typing import Self

_FLAG = re.compile(r" \(--[a-z-]+\)")
_ADVICE = re.compile(r"; [^;]*\(--[a-z-]+\)$")


class Assumption(str):
    """A remark that a flag can overrule. It is shown and stored as its sentence alone."""

    flag: str

    def __new__(cls, sentence: str, flag: str = "") -> Self:
        assumption = super().__new__(cls, sentence)
        assumption.flag = flag
        return assumption


def with_flag(remark: str) -> str:
    """As the command line shows it."""
    return f"{remark[:-1]} ({remark.flag})." if isinstance(remark, Assumption) else remark


def without_flags(refusal: str) -> str:
    """A refusal names the flags that would settle it, which mean nothing in the window."""
    return _FLAG.sub("", refusal)


def without_advice(cause: str) -> str:
    """Why a table was passed over, for a remark that outlives the chance to choose otherwise."""
    return _ADVICE.sub("", cause)
