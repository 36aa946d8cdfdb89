"""Labels and tooltips that show users' text as typed, never as markup."""

import html
from collections.abc import Callable

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QLabel, QWidget

from stratohm.app.theme import current_theme
from stratohm.core.data.messages import with_units


def plain_tooltip(text: str) -> str:
    """Tooltips guess whether they hold markup, so the text is escaped and always sent as markup."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def plain_menu_text(text: str) -> str:
    return text.replace("&", "&&")


class KeptInUnits(QObject):
    """Gives `show` a fixed text that holds units, such as ``{:length}``, whenever they change."""

    def __init__(self, owner: QWidget, show: Callable[[str], object], text: str) -> None:
        super().__init__(owner)
        self._show, self._text = show, text
        show(with_units(text))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LanguageChange:
            self._show(with_units(self._text))
        return super().event(event)


class Note(QLabel):
    """Wrapped plain text that takes no room while it is empty."""

    def __init__(self, text: str = "", tone: str = "muted", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setWordWrap(True)
        # Or one long word, such as a path, would widen the whole window.
        self.setMinimumWidth(1)
        self._tone = tone
        self.setText(text)
        self._apply_tone()
        if not text:
            self.hide()

    def say(self, text: str, tone: str | None = None) -> None:
        """`tone` names a colour of the theme: text, muted, good, warning or error."""
        self._tone = tone or self._tone
        self._apply_tone()
        self.setText(text)
        self.setVisible(bool(text))

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._apply_tone()
        return super().event(event)

    def _apply_tone(self) -> None:
        colour = QColor(getattr(current_theme(), self._tone))
        if self.palette().color(QPalette.ColorRole.WindowText) != colour:
            palette = QPalette()
            palette.setColor(QPalette.ColorRole.WindowText, colour)
            self.setPalette(palette)
