"""The report's language: its words, dates and numbers all pass through here as it is written."""

import datetime
import math
from collections.abc import Iterable
from functools import cache
from importlib.metadata import version

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from stratohm.core.data.languages import language
from stratohm.core.data.measures import LENGTH, PLAIN, Measure
from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import ENGLISH, presentation


def tr(text: str) -> str:
    return QCoreApplication.translate("Report", text)


def report_locale() -> QLocale:
    """Of the report, which is not that of the computer."""
    code = presentation().language
    return QLocale("en_GB" if code == ENGLISH else code)


def long_date(day: datetime.date) -> str:
    return report_locale().toString(QDate(day.year, day.month, day.day), tr("d MMMM yyyy"))


def numerals(text: str) -> str:
    """Text that holds nothing but numbers, with the report's decimal mark and true minus signs."""
    return text.replace(".", language().decimal_mark).replace("-", "−")


def numbers(values: Iterable[float], measure: Measure = PLAIN, digits: int = 3) -> list[str]:
    """In the project's units, to so many significant digits; empty for NaN."""
    return [numerals(measure.number(value, digits)) for value in values]


def titled(title: str, measure: Measure) -> str:
    """For a column: its unit stands on a line of its own."""
    return f"{title}\n({measure.symbol})"


def formatted(value: float | None, spec: str) -> str:
    """By Python's format `spec`; empty for None and NaN."""
    return "" if value is None or not math.isfinite(value) else numerals(format(value, spec))


def degrees(angle: float | None, turn: int) -> str:
    """Whole degrees below `turn`; empty for None and NaN."""
    return "" if angle is None or math.isnan(angle) else str(round(angle) % turn)


def depth_with_range(depth: float, low: float, high: float) -> Message:
    """A range that is a point is that of a depth which the interpreter has fixed."""
    if math.isclose(low, high):
        return Message("report.depth_fixed", depth=depth)
    return Message("report.depth_ranged", depth=depth, range=numerals(LENGTH.range(low, high)))


def verdict_word(verdict: str) -> str:
    return {"good": tr("good"), "fair": tr("fair"), "poor": tr("poor")}[verdict]


@cache
def program_name() -> str:
    return f"Stratohm {version('stratohm')}"


def default_title() -> str:
    return tr("Resistivity survey")
