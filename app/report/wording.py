"""Phrases that the pages of the report share."""

import math
from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication

from stratohm.core.data.numbers import format_number


def tr(text: str) -> str:
    return QCoreApplication.translate("Report", text)


def numbers(values: Iterable[float], digits: int = 3) -> list[str]:
    return [format_number(value, digits) for value in values]


def degrees(angle: float | None, turn: int) -> str:
    """Whole degrees below `turn`; empty for None and NaN."""
    return "" if angle is None or math.isnan(angle) else str(round(angle) % turn)


def verdict_word(verdict: str) -> str:
    return {"good": tr("good"), "fair": tr("fair"), "poor": tr("poor")}[verdict]
