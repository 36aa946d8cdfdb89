"""The kinds of value that flags take."""

import argparse
from collections.abc import Callable

from stratohm.core.data.limits import LENGTH_RANGE, RESISTIVITY_RANGE
from stratohm.core.data.measures import LENGTH, PLAIN, RESISTIVITY, Measure
from stratohm.core.data.numbers import parse_number


def number(text: str) -> float:
    if "," in text:
        # Whether "1,10" is one number or two cannot be told.
        raise argparse.ArgumentTypeError(
            f"“{text}” has a comma; write a decimal point, and a space between numbers"
        )
    value = parse_number(text)
    if value is None:
        raise argparse.ArgumentTypeError(f"“{text}” is not a number")
    return value


def number_within(low: float, high: float, measure: Measure = PLAIN) -> Callable[[str], float]:
    """Typed in the unit that ``--units`` gives the measure. The limits are as stored."""

    def parse(text: str) -> float:
        value = measure.stored(number(text))
        if not low <= value <= high:
            least, most = measure.shown(low), measure.shown(high)
            raise argparse.ArgumentTypeError(f"must be from {least:g} to {most:g}, not {text}")
        return value

    return parse


def count_up_to(most: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not (text.isdecimal() and len(text) < 10 and 1 <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a whole number from 1 to {most}, not {text}")
        return int(text)

    return parse


percent = number_within(0.001, 100)
length = number_within(*LENGTH_RANGE, LENGTH)
resistivity = number_within(*RESISTIVITY_RANGE, RESISTIVITY)
