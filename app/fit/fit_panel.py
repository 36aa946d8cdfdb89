"""The tabs beneath the curve."""

from functools import partial

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QTabWidget, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.fit.alternatives_page import AlternativesPage
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.fit.verdict_page import VerdictPage
from stratohm.app.widgets.made_when_shown import MadeWhenShown


class FitPanel(QTabWidget):
    def __init__(
        self, document: Document, analysis: Analysis, fit: FitActions, show_alternatives: QAction
    ) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.verdict = VerdictPage(document, analysis)
        self.alternatives = AlternativesPage(document, show_alternatives)
        self.dar_zarrouk = MadeWhenShown(partial(_dar_zarrouk, document, analysis))
        self.settings = MadeWhenShown(partial(_settings, document, fit), firm=True)
        self.addTab(self.verdict, self.tr("Verdict"))
        self.addTab(self.alternatives, self.tr("Alternatives"))
        self.addTab(self.dar_zarrouk, self.tr("Dar Zarrouk"))
        self.addTab(self.settings, self.tr("Settings"))


def _dar_zarrouk(document: Document, analysis: Analysis) -> QWidget:
    from stratohm.app.fit.dar_zarrouk_page import DarZarroukPage

    return DarZarroukPage(document, analysis)


def _settings(document: Document, fit: FitActions) -> QWidget:
    from stratohm.app.fit.settings_page import SettingsPage

    return SettingsPage(document, fit)
