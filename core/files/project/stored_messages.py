"""A message as three texts: its English words, its code, and its values as JSON.

The words are for other programs, and for the day when the code or its values cannot be used.
"""

import json
from functools import lru_cache
from typing import Any

import numpy as np

from stratohm.core.data.messages import Message, Value, verbatim
from stratohm.core.data.presentation import AS_STORED, presenting

# Ours nest three or four deep. The limit keeps an edited file from asking for endless wording.
_DEEPEST = 8


# The soundings of one file mostly share their remarks.
@lru_cache(maxsize=256)
def to_texts(message: Message) -> tuple[str, str, str]:
    with presenting(AS_STORED):
        return str(message), message.code, json.dumps(dict(message.values), default=_plain)


@lru_cache(maxsize=256)
def from_texts(words: str, code: str, values: str) -> Message:
    """Never fails, and neither does the wording of what it returns."""
    try:
        message = _message(code, json.loads(values), 0)
        str(message), message.flag
    except (ValueError, LookupError, TypeError, ArithmeticError, RecursionError, OSError):
        return verbatim(words)
    return message


def _plain(value: Message | np.generic) -> object:
    if isinstance(value, Message):
        return {"code": value.code, "values": dict(value.values)}
    return value.item()


def _message(code: Any, values: Any, depth: int) -> Message:
    if not (isinstance(code, str) and isinstance(values, dict)):
        raise TypeError(code)
    return Message(code, **{name: _value(each, depth + 1) for name, each in values.items()})


def _value(stored: Any, depth: int) -> Value:
    if stored is None or depth > _DEEPEST:
        raise ValueError(depth)
    if isinstance(stored, dict):
        return _message(stored["code"], stored["values"], depth)
    if isinstance(stored, list):
        return tuple(_value(each, depth + 1) for each in stored)
    assert isinstance(stored, str | int | float)
    return stored
