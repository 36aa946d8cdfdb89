"""The Soil view: the current sounding, or those selected as the directions of one site."""

import html
from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QLabel, QTextBrowser, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import Job, JobRunner
from stratohm.app.plots.view import PlotView
from stratohm.app.soil.soil_plot import SoilPlot
from stratohm.app.soil.tables import slice_table, two_layer_sentences
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.buttons import text_button
from stratohm.app.theme import current_theme
from stratohm.app.widgets.fields import NumberField
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.core.data.errors import InputError
from stratohm.core.data.limits import LENGTH_RANGE
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.soil.directions import as_one_sounding
from stratohm.core.interpretation.soil.study import SoilStudy, study_soil


class SoilView(QWidget):
    def __init__(self, document: Document, jobs: JobRunner, selection: Selection) -> None:
        super().__init__()
        self._document, self._jobs, self._selection = document, jobs, selection
        self._studied: list[Sounding] | None = None
        self._job: Job | None = None
        self.plot, self.text = PlotView(SoilPlot()), QTextBrowser()
        self.text.setAccessibleName(self.tr("The soil"))
        self.depth_field = NumberField(self.tr("The depth"), *LENGTH_RANGE, measure=LENGTH)
        self.depth_field.setMaximumWidth(70)
        self._depth_label = QLabel()
        self._depth_label.setBuddy(self.depth_field)
        self.join = text_button(
            self.tr("Keep as One Site"),
            self.tr("Select several soundings as directions, and add one that has them all"),
        )
        bar = QHBoxLayout()
        for widget in (self._depth_label, self.depth_field):
            bar.addWidget(widget)
        bar.addStretch()
        bar.addWidget(self.join)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.addWidget(self.plot, 1)
        layout.addLayout(bar)
        layout.addWidget(self.text, 1)
        self.setFocusProxy(self.text)
        self.depth_field.editingFinished.connect(self._keep_depth)
        self.join.clicked.connect(self._keep_as_one)
        changes = document.project_changed, document.current_changed, selection.picks_changed
        ShownOnly(self, self._refresh, *changes)

    def _refresh(self) -> None:
        picked, current = self._selection.picked, self._document.current
        soundings = picked if len(picked) > 1 else [current] if current else []
        self._depth_label.setText(LENGTH.heading(self.tr("Corrosivity down to")))
        self.depth_field.set_value(self._document.project.report.soil_depth)
        self.join.setEnabled(len(soundings) > 1)
        if soundings == self._studied:
            if study := self.plot.plot.study:
                self._show(study)
            return
        self._studied = soundings
        if self._job:
            self._job.cancel()
        self._refuse("")
        if soundings:
            self._job = self._jobs.start(
                "", lambda progress: study_soil(soundings, progress), self._show, self._refuse
            )

    def _refuse(self, sentence: str) -> None:
        self.plot.set_plot(SoilPlot())
        self.text.setPlainText(sentence)

    def _show(self, study: SoilStudy) -> None:
        depth, table = self._document.project.report.soil_depth, slice_table(study)
        self.plot.set_plot(SoilPlot(study))
        warnings, said = (
            study.warnings(depth),
            [*two_layer_sentences(study), *study.findings(depth)],
        )
        warned, stated = (html.escape(" ".join(map(str, each))) for each in (warnings, said))
        rows = "".join(
            "<tr>"
            + "".join(f"<{tag} align=right><nobr>{html.escape(c)}</{tag}>" for c in row)
            + "</tr>"
            for tag, row in (("th", table), *(("td", r) for r in zip(*table.values(), strict=True)))
        )
        self.text.setHtml(
            f'<p style="color: {current_theme().warning}">{warned}</p>' * bool(warnings)
            + f"<p>{stated}</p>"
            + f"<table cellpadding=3>{rows}</table>" * bool(study.barnes)
        )

    def _keep_depth(self) -> None:
        project = self._document.project
        try:
            depth = self.depth_field.value() if self.depth_field.isModified() else None
        except InputError as error:
            self._document.announced.emit(str(error))
            depth = None
        if depth:
            choices = replace(project.report, soil_depth=depth)
            self._document.edit(self.tr("depth of corrosivity"), replace(project, report=choices))
        self._refresh()

    def _keep_as_one(self) -> None:
        picked = self._selection.picked
        try:
            site = as_one_sounding(picked, " + ".join(each.name for each in picked))
        except InputError as error:
            self._refuse(str(error))
        else:
            self._document.add_soundings(self.tr("site from directions"), [site])
