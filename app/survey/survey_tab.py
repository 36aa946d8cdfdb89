"""The survey tab, which only assembles the stations, the map and the profile."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.soundings.station_cache import misfit_cache
from stratohm.app.survey.map_panel import MapPanel
from stratohm.app.survey.profile_panel import ProfilePanel
from stratohm.app.survey.selection import Selection
from stratohm.app.survey.stations_panel import StationsPanel


class SurveyTab(QWidget):
    def __init__(self, document: Document, jobs: JobRunner, analysis: Analysis) -> None:
        super().__init__()
        self.selection = Selection(document, self)
        misfits = misfit_cache(document, jobs, self)
        self.stations = StationsPanel(document, self.selection, misfits)
        self.map = MapPanel(document, self.selection, misfits, jobs)
        self.profile = ProfilePanel(document, jobs, analysis, self.selection)
        left = QSplitter(Qt.Orientation.Vertical)
        left.addWidget(self.stations)
        left.addWidget(self.map)
        left.setSizes([4200, 5800])
        whole = QSplitter()
        whole.addWidget(left)
        whole.addWidget(self.profile)
        whole.setSizes([4200, 5800])
        layout = QHBoxLayout(self)
        layout.setContentsMargins(4, 4, 4, 4)
        layout.addWidget(whole)
        self.setFocusProxy(self.stations.table)
