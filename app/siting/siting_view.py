"""The Siting view: from the layers to where to drill."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QTabWidget, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.geology.accepting import accept_proposals
from stratohm.app.geology.tables import station_table
from stratohm.app.geology.units_page import UnitsPage
from stratohm.app.siting.assessing import Assessing
from stratohm.app.siting.rule_page import RulePage
from stratohm.app.siting.sites_page import SitesPage
from stratohm.app.siting.station_rows import StationRows
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.buttons import text_button
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note
from stratohm.core.data.geology import Setting
from stratohm.core.data.messages import worded
from stratohm.core.interpretation.geology.units import in_setting

_SETTINGS = (None, *Setting)


class SitingView(QWidget):
    def __init__(self, document: Document, selection: Selection, assessing: Assessing) -> None:
        super().__init__()
        self._document, self._assessing = document, assessing
        self.setting = QComboBox()
        self.setting.setToolTip(
            self.tr("The kind of ground, which decides where water is looked for")
        )
        self.setting.addItems(
            [str(each.term) if each else self.tr("Not chosen") for each in _SETTINGS]
        )
        self.accept_all = text_button(
            self.tr("Accept All Proposals"), self.tr("Make each proposed unit its layer's label")
        )
        self.state = Note()
        self.sites, self.stations = SitesPage(document, selection), StationRows(document, selection)
        self.units, self.rule = UnitsPage(document), RulePage(document)
        self.tabs = QTabWidget()
        for page, title in (
            (self.sites, self.tr("Where to Drill")),
            (self.stations, self.tr("Station Table")),
            (self.units, self.tr("Units")),
            (self.rule, self.tr("Rule")),
        ):
            self.tabs.addTab(page, title)
        label = QLabel(self.tr("Settin&g:"))
        label.setBuddy(self.setting)
        bar = QHBoxLayout()
        for widget in (label, self.setting, self.accept_all):
            bar.addWidget(widget)
        bar.addWidget(self.state, 1)
        bar.addStretch()
        layout = QVBoxLayout(self)
        layout.addLayout(bar)
        layout.addWidget(self.tabs, 1)
        self.setFocusProxy(self.setting)
        self.setting.activated.connect(self._choose_setting)
        self.accept_all.clicked.connect(
            lambda: accept_proposals(document, document.project.soundings)
        )
        ShownOnly(self, self._refresh, document.project_changed, assessing.changed)

    def _refresh(self) -> None:
        assessment = self._assessing.assessment
        project, columns = assessment.project, assessment.columns.values()
        self.setting.setCurrentIndex(_SETTINGS.index(project.geology.setting))
        self.tabs.setEnabled(project.geology.setting is not None)
        self.accept_all.setEnabled(any(bed.proposed for each in columns for bed in each.beds))
        done, total = len(assessment.findings), len(assessment.summaries)
        if project.geology.setting is None:
            self.state.say(self.tr("Choose the setting, and the stations are ranked."), "text")
        elif done < total:
            words = self.tr(
                "Finding the ranges, {done} of {total}: the ranks and depths may still change."
            )
            self.state.say(worded(words, done=done, total=total), "warning")
        else:
            self.state.say("")
        self.sites.show_assessment(assessment)
        self.stations.show_table(station_table(assessment))
        self.units.refresh()
        self.rule.refresh()

    def _choose_setting(self, index: int) -> None:
        project = self._document.project
        if (geology := in_setting(project.geology, _SETTINGS[index])) != project.geology:
            self._document.edit(self.tr("setting"), replace(project, geology=geology))
