"""The panels of the main window, made and put in their places."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMainWindow, QStackedWidget, QTabWidget, QToolButton, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.curve.curve_plot import Overlay
from stratohm.app.curve.curve_view import CurveView
from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.fit.fit_panel import FitPanel
from stratohm.app.jobs import JobRunner
from stratohm.app.model.model_panel import ModelPanel
from stratohm.app.readings.readings_panel import ReadingsPanel
from stratohm.app.siting.assessing import Assessing
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.sounding_list import SoundingList
from stratohm.app.soundings.station_cache import misfit_cache
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.made_when_shown import MadeWhenShown
from stratohm.app.window.docks import Docks
from stratohm.app.window.start_page import StartPage
from stratohm.app.window.views import Place, Shared, views


class Workspace(QObject):
    """The curve is in the middle and its model on the right. On the left, beneath the list of
    soundings, is whatever the job in hand needs: the readings, a section, a map or the polar plot.
    """

    def __init__(
        self,
        window: QMainWindow,
        document: Document,
        jobs: JobRunner,
        analysis: Analysis,
        fit: FitActions,
    ) -> None:
        super().__init__(window)
        self._document = document
        self._polar_opened_itself = False
        self.selection = Selection(document, self)
        misfits = misfit_cache(document, jobs, self)
        shared = Shared(
            document, jobs, analysis, self.selection, misfits, Assessing(document, jobs, self)
        )
        self.soundings = SoundingList(document, self.selection, misfits)
        self.readings = ReadingsPanel(document, analysis)
        self.curve = CurveView(document, analysis, fit, self.soundings.comparison)
        self.model = ModelPanel(document, analysis, self.selection)
        self.borehole = MadeWhenShown(self._make_borehole)
        self.fit = FitPanel(document, analysis, fit, self.curve.overlays[Overlay.ALTERNATIVES])
        self.start = StartPage()
        self.tabs = _tabs((self.tr("Curve"), self.curve))
        self.side_tabs = _tabs((self.tr("Readings"), self.readings))
        self.model_tabs = _tabs(
            (self.tr("Layers"), self.model), (self.tr("Borehole"), self.borehole)
        )
        self.views = views()
        self.pages = {view.name: MadeWhenShown(partial(view.make, shared)) for view in self.views}
        for view in self.views:
            tabs = self.side_tabs if view.place is Place.SIDE else self.tabs
            index = tabs.addTab(self.pages[view.name], view.title)
            tabs.setTabToolTip(index, f"{view.tip} ({view.keys})" if view.keys else view.tip)
        self._add_enlarging()
        self._centre = QStackedWidget()
        self._centre.addWidget(self.start)
        self._centre.addWidget(self.tabs)
        window.setCentralWidget(self._centre)
        self.docks = Docks(
            window,
            {
                "soundings": (self.tr("Soundings"), self.soundings),
                "side": (self.tr("Readings and Survey"), self.side_tabs),
                "model": (self.tr("Model"), self.model_tabs),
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
        self.curve.question.asked.connect(lambda: self.reveal(self.curve))
        self.tabs.currentChanged.connect(self._arrange)
        self.side_tabs.currentChanged.connect(self._side_chosen)
        document.project_changed.connect(self._show_start_if_empty)
        document.current_changed.connect(self._follow_azimuths)
        fit.interpret.triggered.connect(self._follow_azimuths)

    def view(self, name: str) -> QWidget:
        """The widget of an entry in `views`, built now if it has not been shown yet."""
        return self.pages[name].content

    def go_to(self, panel: QWidget) -> None:
        """Bring a panel or a page into view, and give it the keyboard."""
        self.reveal(panel)
        panel.setFocus()

    def reveal(self, panel: QWidget) -> None:
        if panel is self.readings or not self.side_tabs.isAncestorOf(panel):
            self.enlarge.setChecked(False)
        if self._centre_fills_window():
            self.tabs.setCurrentWidget(panel if self.tabs.isAncestorOf(panel) else self.curve)
        for dock in self.docks.all:
            if dock.isAncestorOf(panel):
                dock.show()
                dock.raise_()
        for tabs in (self.tabs, self.side_tabs, self.model_tabs):
            if tabs.indexOf(panel) >= 0:
                tabs.setCurrentWidget(panel)

    def reset_layout(self) -> None:
        self.reveal(self.curve)
        self.reveal(self.readings)
        self.docks.reset()

    def _add_enlarging(self) -> None:
        self.enlarge = make_action(
            self,
            self.tr("&Fill the Window"),
            self.tr("Give the whole window to the section, map or table, or take it back"),
            lambda: None,
            "F11",
            "arrow-expand",
        )
        self.enlarge.setCheckable(True)
        self.enlarge.toggled.connect(self._arrange)
        button = QToolButton(autoRaise=True)
        button.setDefaultAction(self.enlarge)
        self.side_tabs.setCornerWidget(button)

    def _centre_fills_window(self) -> bool:
        shown = self.tabs.currentWidget()
        return any(v.place is Place.WINDOW and self.pages[v.name] is shown for v in self.views)

    def _arrange(self) -> None:
        if self.enlarge.isChecked():
            self.docks.set_aside(keeping=["side"])
        elif self._centre_fills_window():
            self.docks.set_aside()
        else:
            self.docks.bring_back()
            self.docks.widen(self.side_tabs.currentWidget() is not self.readings)

    def _side_chosen(self) -> None:
        self._polar_opened_itself = False
        self._arrange()

    def _show_start_if_empty(self) -> None:
        empty = not self._document.project.soundings
        if empty:
            self.reveal(self.curve)
            self.side_tabs.setCurrentWidget(self.readings)
        self._centre.setCurrentWidget(self.start if empty else self.tabs)

    def _follow_azimuths(self) -> None:
        """The polar plot takes the readings' place for an azimuthal sounding, and gives it back.

        In a survey, any other view that the user has chosen stays.
        """
        current = self._document.current
        azimuthal = bool(current and current.readings.is_azimuthal)
        is_alone = len(self._document.project.soundings) == 1
        if azimuthal and (is_alone or self.side_tabs.currentWidget() is self.readings):
            self.side_tabs.setCurrentWidget(self.pages["polar"])
            self._polar_opened_itself = True
        elif not azimuthal and self._polar_opened_itself:
            self.side_tabs.setCurrentWidget(self.readings)

    def _make_borehole(self) -> QWidget:
        from stratohm.app.survey.borehole_view import BoreholeView

        return BoreholeView(self._document)


def _tabs(*pages: tuple[str, QWidget]) -> QTabWidget:
    tabs = QTabWidget(documentMode=True)
    for title, page in pages:
        tabs.addTab(page, title)
    return tabs
