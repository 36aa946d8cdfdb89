"""What the reader says of a file, kept apart from the flags that only the command line has."""

import re
from collections.abc import Iterable
from typing import Self

from stratohm.core.data.messages import Message, verbatim

_FLAG = re.compile(r" \(--[a-z-]+\)")
_ADVICE = re.compile(r"; [^;]*\(--[a-z-]+\)$")


class Assumption(str):
    """A remark that a flag can overrule."""

    flag: str

    def __new__(cls, sentence: str, flag: str = "") -> Self:
        assumption = super().__new__(cls, sentence)
        assumption.flag = flag
        return assumption


def as_messages(remarks: Iterable[str]) -> tuple[Message, ...]:
    return tuple(verbatim(str(each), getattr(each, "flag", "")) for each in remarks)


def without_flags(refusal: str) -> str:
    """A refusal names the flags that would settle it, which mean nothing in the window."""
    return _FLAG.sub("", refusal)


def without_advice(cause: str) -> str:
    """Why a table was passed over, for a remark that outlives the chance to choose otherwise."""
    return _ADVICE.sub("", cause)
