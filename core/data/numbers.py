"""Numbers as people type and read them, whatever their locale."""

import math
import re

from stratohm.core.data.languages import language, translated

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]+)?")


def parse_number(text: str) -> float | None:
    """The value of `text`, with either decimal mark and no digit grouping; None if it has none."""
    text = text.strip().replace("−", "-")
    if not _NUMBER.fullmatch(text):
        return None
    value = float(text.replace(",", "."))
    return value if math.isfinite(value) else None


def format_number(value: float, digits: int = 3) -> str:
    """About `digits` significant digits, with no exponent in the usual range; empty for NaN."""
    if math.isnan(value):
        return ""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if value == 0:
        return "0"
    if not 1e-5 <= abs(value) < 1e9:
        return with_mark(f"{value:.{digits}g}")
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value))))
    text = f"{value:.{decimals}f}"
    return with_mark(text.rstrip("0").rstrip(".")) if decimals else text


def with_mark(number: str) -> str:
    """From Python's marks to those of the language in force."""
    mark = language().decimal_mark
    return number if mark == "." else number.replace(",", "\N{NO-BREAK SPACE}").replace(".", mark)


def format_range(low: float, high: float, digits: int = 3) -> str:
    """Such as ``12–15`` or ``≥ 130``. Zero and infinity are open ends.

    An end is part of the range, so a value that rounds to it still reads as inside.
    """
    first, last = format_number(low, digits), format_number(high, digits)
    if math.isinf(high):
        return f"≥ {first}" if low > 0 else translated("no limit")
    return f"{first}–{last}" if low > 0 else f"≤ {last}"
