"""The panels of the main window, made and put in their places."""

from collections.abc import Callable

from PySide6.QtCore import QObject
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QTabWidget, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.azimuthal.polar_panel import PolarPanel
from stratohm.app.curve.curve_plot import Overlay
from stratohm.app.curve.curve_view import CurveView
from stratohm.app.curve.koefoed_tab import KoefoedTab
from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.fit.fit_panel import FitPanel
from stratohm.app.jobs import JobRunner
from stratohm.app.model.model_panel import ModelPanel
from stratohm.app.readings.readings_panel import ReadingsPanel
from stratohm.app.soundings.sounding_list import SoundingList
from stratohm.app.window.docks import Docks
from stratohm.app.window.start_page import StartPage


class Workspace(QObject):
    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        jobs: JobRunner,
        analysis: Analysis,
        fit: FitActions,
    ) -> None:
        super().__init__(window)
        self._document, self._jobs, self._analysis = document, jobs, analysis
        self.soundings = SoundingList(document, jobs)
        self.readings = ReadingsPanel(document, analysis)
        self.curve = CurveView(document, analysis)
        self.koefoed = KoefoedTab(document, analysis)
        self.survey = MadeWhenShown(self._make_survey)
        self.model = ModelPanel(document, analysis)
        self.borehole = MadeWhenShown(self._make_borehole)
        self.polar = PolarPanel(document, analysis)
        self.fit = FitPanel(document, analysis, fit, self.curve.overlays[Overlay.ALTERNATIVES])
        self.start = StartPage()
        self.tabs = _tabs(
            (self.tr("Curve"), self.curve),
            (self.tr("Koefoed Steps"), self.koefoed),
            (self.tr("Survey"), self.survey),
        )
        self.model_tabs = _tabs(
            (self.tr("Layers"), self.model), (self.tr("Borehole"), self.borehole)
        )
        self._centre = QStackedWidget()
        self._centre.addWidget(self.start)
        self._centre.addWidget(self.tabs)
        window.setCentralWidget(self._centre)
        self.docks = Docks(
            window,
            {
                "soundings": (self.tr("Soundings"), self.soundings),
                "readings": (self.tr("Readings"), self.readings),
                "model": (self.tr("Model"), self.model_tabs),
                "polar": (self.tr("Polar (Argand)"), self.polar),
                "fit": (self.tr("Fit"), self.fit),
            },
        )
        # An edit must not go unseen because its panel is hidden.
        for panel, actions in (
            (self.model, self.model.edit_actions),
            (self.readings, self.readings.table.row_actions),
        ):
            for action in actions:
                action.triggered.connect(lambda checked=False, panel=panel: self.reveal(panel))
        self.curve.question.asked.connect(lambda: self.tabs.setCurrentWidget(self.curve))
        self.tabs.currentChanged.connect(self._arrange)
        self.tabs.currentChanged.connect(self._focus_survey)
        document.project_changed.connect(self._arrange)

    def go_to(self, panel: QWidget) -> None:
        """Bring a docked panel into view, and give it the keyboard."""
        self.reveal(panel)
        panel.setFocus()

    def reveal(self, panel: QWidget) -> None:
        if self.tabs.currentWidget() is self.survey:
            self.tabs.setCurrentWidget(self.curve)
        if panel is self.model:
            self.model_tabs.setCurrentWidget(panel)
        dock = next(dock for dock in self.docks.all if dock.isAncestorOf(panel))
        dock.show()
        dock.raise_()

    def reset_layout(self) -> None:
        self.tabs.setCurrentWidget(self.curve)
        self.docks.reset()

    def _arrange(self) -> None:
        empty = not self._document.project.soundings
        if empty:
            self.tabs.setCurrentWidget(self.curve)
        self._centre.setCurrentWidget(self.start if empty else self.tabs)
        self.docks.set_aside(self.tabs.currentWidget() is self.survey)

    def _focus_survey(self) -> None:
        if self.tabs.currentWidget() is self.survey:
            self.survey.setFocus()

    def _make_survey(self) -> QWidget:
        from stratohm.app.survey.survey_tab import SurveyTab

        return SurveyTab(self._document, self._jobs, self._analysis)

    def _make_borehole(self) -> QWidget:
        from stratohm.app.survey.borehole_view import BoreholeView

        return BoreholeView(self._document)


class MadeWhenShown(QWidget):
    """A page that costs nothing at start-up, and asks for no room while it is hidden."""

    def __init__(self, make: Callable[[], QWidget]) -> None:
        super().__init__()
        self._make = make
        self.content: QWidget | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setMinimumSize(1, 1)

    def showEvent(self, event: QShowEvent) -> None:
        if self.content is None:
            self.content = self._make()
            self._layout.addWidget(self.content)
            self.content.show()
            self.setFocusProxy(self.content)


def _tabs(*pages: tuple[str, QWidget]) -> QTabWidget:
    tabs = QTabWidget(documentMode=True)
    for title, page in pages:
        tabs.addTab(page, title)
    return tabs
