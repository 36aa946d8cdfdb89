"""Phrases that the pages of the report share."""

from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication

from stratohm.core.data.numbers import format_number


def tr(text: str) -> str:
    return QCoreApplication.translate("Report", text)


def numbers(values: Iterable[float], digits: int = 3) -> list[str]:
    return [format_number(value, digits) for value in values]


def verdict_word(verdict: str) -> str:
    return {"good": tr("good"), "fair": tr("fair"), "poor": tr("poor")}[verdict]
