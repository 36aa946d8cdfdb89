"""Reading a format whose meaning goes by the order of its lines."""

import io
import math
import re
from collections.abc import Callable, Iterator
from itertools import islice

from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE, RESISTIVITY_RANGE
from stratohm.core.data.messages import Message
from stratohm.core.data.model import Model, Origin, Quantity
from stratohm.core.data.numbers import parse_number

_SEPARATORS = re.compile(r"[\s,;]+")


class Lines:
    def __init__(self, text: str, start: int = 0, comment: str = "") -> None:
        """`start` lines are skipped. Any character of `comment` begins one."""
        self._lines = enumerate(islice(io.StringIO(text), start, None), start + 1)
        self._comment = re.compile(f"[{comment}\n].*")
        self.number = start
        self.last = ""

    def __iter__(self) -> Iterator[str]:
        """The lines that are left, but for blank ones."""
        for number, line in self._lines:
            self.number = number
            self.last = self._comment.sub("", line).strip()
            if self.last:
                yield self.last

    def text(self, wanted: Message) -> str:
        if (line := next(iter(self), None)) is None:
            raise InputError(Message("line_fault.ends", line=self.number, wanted=wanted))
        return line

    def skip(self) -> None:
        """One line, which may be blank."""
        self.number, self.last = next(self._lines, (self.number, ""))

    def numbers(self, count: int, wanted: Message, labelled: bool = False) -> list[float]:
        """They may run over several lines. In a `labelled` line, words follow them."""
        values: list[float] = []
        while len(values) < count:
            words = self.text(wanted).split()
            values += self._parsed(words[: count - len(values)] if labelled else words, wanted)
        if len(values) > count:
            raise self.fault(
                Message("line_fault.count", wanted=wanted, due=count, found=len(values))
            )
        return values

    def row(self, least: int, wanted: Message) -> list[float]:
        """The numbers of the next line, which commas may part."""
        self.text(wanted)
        return self.this_row(least, wanted)

    def this_row(self, least: int, wanted: Message) -> list[float]:
        values = self._parsed(_SEPARATORS.split(self.last.strip(",")), wanted)
        if len(values) < least:
            raise self.fault(
                Message("line_fault.count", wanted=wanted, due=least, found=len(values))
            )
        return values

    def count(self, most: int, wanted: Message) -> int:
        [value] = self.numbers(1, wanted, labelled=True)
        if not (value.is_integer() and 0 <= value <= most):
            raise self.fault(Message("line_fault.whole", wanted=wanted, most=most, value=value))
        return int(value)

    def fault(self, cause: Message) -> InputError:
        return InputError(Message("line_fault.at", line=self.number, cause=cause))

    def model(self, resistivity: list[float], thickness: list[float]) -> Model:
        """Of the layers that were just read."""
        for values, quantity, (low, high) in (
            (resistivity, Quantity.RESISTIVITY, RESISTIVITY_RANGE),
            (thickness, Quantity.THICKNESS, LENGTH_RANGE),
        ):
            if not all(low <= value <= high for value in values):
                raise self.fault(
                    Message("line_fault.range", quantity=quantity.term, low=low, high=high)
                )
        return Model.from_values(resistivity, thickness).made_by(Origin.IMPORTED)

    def _parsed(self, words: list[str], wanted: Message) -> list[float]:
        values = []
        for word in words:
            if (value := math.nan if word.lower() == "nan" else parse_number(word)) is None:
                raise self.fault(Message("line_fault.word", word=word[:40], wanted=wanted))
            values.append(value)
        return values


def numbers_in(line: str) -> list[float] | None:
    """None if the line holds anything else."""
    values = [parse_number(word) for word in line.split()]
    return None if None in values else [value for value in values if value is not None]


def model_or_remark(
    read: Callable[[], Model | None], source: str
) -> tuple[Model | None, tuple[Message, ...]]:
    """A fault in a stored model must not cost the readings."""
    try:
        return read(), ()
    except InputError as error:
        return None, (Message("unused.model", file=source, cause=error.message),)
