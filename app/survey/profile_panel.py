"""One profile: its pseudo-section above its geoelectric section."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSplitter, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.geology.section_plot import GeologyPlot
from stratohm.app.jobs import JobRunner
from stratohm.app.soundings.selection import Selection
from stratohm.app.soundings.station_cache import StationCache
from stratohm.app.survey.chargeability_section import ChargeabilitySection, common_unit
from stratohm.app.survey.lateral_bar import LateralBar
from stratohm.app.survey.profile_bar import ProfileBar
from stratohm.app.survey.pseudo_section_plot import PseudoSectionPlot
from stratohm.app.survey.section_plot import SectionPlot
from stratohm.app.survey.section_views import LineView, SectionView
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note
from stratohm.core.interpretation.survey.reliability import Reliability, reliability


class ProfilePanel(QWidget):
    def __init__(
        self, document: Document, jobs: JobRunner, analysis: Analysis, selection: Selection
    ) -> None:
        super().__init__()
        self._document, self._analysis, self._selection = document, analysis, selection
        self._reliabilities = StationCache(document, jobs, reliability, self)
        self._shown: object = None
        self._log_depth = False
        self.profiles = ProfileBar(document, selection)
        self.lateral = LateralBar(document, jobs, selection)
        self.pseudo_section = LineView(PseudoSectionPlot(), document, selection)
        self.section = SectionView(SectionPlot(), document, selection)
        self.units = QCheckBox(self.tr("Geology"))
        self.units.setChecked(True)
        self.units.setToolTip(
            self.tr("Fill the section with the rock units, in place of resistivity")
        )
        self.units.toggled.connect(self._redraw_section)
        self.polarisation = QCheckBox(self.tr("IP"))
        self.polarisation.setToolTip(self.tr("Fill the section with the layers' chargeability"))
        self.polarisation.toggled.connect(self._redraw_section)
        self.note, self.outcome = Note(), Note()
        bar = QHBoxLayout()
        bar.setSpacing(12)
        bar.addWidget(self.profiles, 1)
        bar.addWidget(self.units)
        bar.addWidget(self.polarisation)
        bar.addWidget(self.lateral)
        plots = QSplitter(Qt.Orientation.Vertical)
        plots.addWidget(self.pseudo_section)
        plots.addWidget(self.section)
        plots.setSizes([3800, 6200])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addLayout(bar)
        layout.addWidget(plots, 1)
        layout.addWidget(self.note)
        layout.addWidget(self.outcome)

        self.section.log_depth_chosen.connect(self._choose_log_depth)
        self.lateral.said.connect(self.outcome.say)
        ShownOnly(self, self._refresh, document.project_changed, selection.profile_changed)
        ShownOnly(
            self, self._redraw_section, document.sounding_changed, self._reliabilities.changed
        )

    def _refresh(self) -> None:
        line = self._selection.line
        members = tuple(each.key for each in line.stations) if line else ()
        self.pseudo_section.set_plot(PseudoSectionPlot(line))
        self._redraw_section()
        self.note.say(" ".join(map(str, line.notes)) if line else "")
        self.outcome.say("")
        # A zoom means nothing once the axes are others.
        if (shown := (members, self.section.plot.x_axis, self.section.plot.y_axis)) != self._shown:
            self._shown = shown
            self.pseudo_section.show_all()
            self.section.show_all()

    def _redraw_section(self) -> None:
        line = self._selection.line
        known = self._reliabilities.known(line.stations if line else ())
        if (current := self._document.current) and current.key not in known:
            # So that its ranges follow a drag, which holds the background work up.
            known[current.key] = Reliability.of(current, self._analysis.findings)
        scale = self.section.plot.scale if self._document.is_dragging else None
        geology = self._document.project.geology
        self.units.setVisible(geology.setting is not None)
        self.polarisation.setVisible(has_ip := bool(line and common_unit(line)))
        if line and has_ip and self.polarisation.isChecked():
            self.section.set_plot(ChargeabilitySection(line, known, scale, self._log_depth))
        elif line and geology.setting and self.units.isChecked():
            columns = {
                s.key: column for s in line.stations if (column := self._document.column_of(s))
            }
            self.section.set_plot(GeologyPlot(line, geology, columns, known, self._log_depth))
        else:
            self.section.set_plot(SectionPlot(line, known, scale, self._log_depth))

    def _choose_log_depth(self, chosen: bool) -> None:
        self._log_depth = chosen
        self._redraw_section()
        self.section.show_all()
