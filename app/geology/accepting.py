"""Accepting the units that the program has proposed."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from stratohm.app.document import Document
from stratohm.core.data.sounding import Sounding


def accept_proposals(document: Document, soundings: Iterable[Sounding]) -> None:
    """Each becomes its layer's label, all in one undo step."""
    columns = ((each, document.column_of(each)) for each in soundings)
    accepted = [replace(each, model=column.accepted()) for each, column in columns if column]
    document.edit_soundings(QCoreApplication.translate("Geology", "acceptance of units"), accepted)
