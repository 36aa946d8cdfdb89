"""The ranked stations, the reasons for one of them, and the user's own rank, depth and reason."""

import html
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QTextBrowser, QVBoxLayout, QWidget

from stratohm.app.document import Document
from stratohm.app.geology.tables import DEPTH_COLUMN, RANK_COLUMN, site_table
from stratohm.app.siting.station_rows import StationRows
from stratohm.app.soundings.selection import Selection
from stratohm.app.widgets.text import Note
from stratohm.core.data.limits import LENGTH_RANGE, MAX_SOUNDINGS
from stratohm.core.data.measures import LENGTH
from stratohm.core.data.messages import worded
from stratohm.core.interpretation.siting.assessment import Assessment


class SitesPage(QWidget):
    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document = document
        self._assessment = Assessment(document.project, {})
        self.advice = Note(tone="text")
        self.advice.setStyleSheet("font-weight: bold")
        self.ranks = StationRows(document, selection, (RANK_COLUMN, DEPTH_COLUMN))
        self.reasons = QTextBrowser()
        self.reasons.setAccessibleName(self.tr("Reasons"))
        self.own_reason = QLineEdit(placeholderText=self.tr("A reason of your own, for the report"))
        self.refusal = Note(tone="error")
        hint = self.tr(
            "Type over a rank or a drilling depth to set it yourself; 0 is no hole, and Del gives "
            "it back to the rule."
        )
        left, right, row = QVBoxLayout(), QVBoxLayout(), QHBoxLayout()
        for widget in (self.ranks, self.refusal, Note(hint)):
            left.addWidget(widget, widget is self.ranks)
        right.addWidget(self.reasons)
        right.addWidget(self.own_reason)
        row.addLayout(left, 1)
        row.addLayout(right, 1)
        layout = QVBoxLayout(self)
        layout.addWidget(self.advice)
        layout.addLayout(row, 1)
        self.ranks.rows.edited.connect(self._type_over)
        self.ranks.table.cleared.connect(self._clear)
        self.own_reason.editingFinished.connect(self._keep_reason)
        document.current_changed.connect(self._show_reasons)

    def show_assessment(self, assessment: Assessment) -> None:
        self._assessment, siting = assessment, assessment.siting
        self.advice.say(" ".join(map(str, siting.recommendation)) if siting else "")
        self.ranks.show_table(site_table(assessment))
        self._show_reasons()

    def _show_reasons(self) -> None:
        current, siting = self._document.current, self._assessment.siting
        sites = (
            each for each in (siting.sites if siting else ()) if current and each.key == current.key
        )
        site, text = next(sites, None), ""
        if site and siting:
            beds = self._assessment.columns[site.key].description
            lists = (
                "".join(f"<li>{html.escape(str(each))}</li>" for each in part)
                for part in (site.reasons, beds)
            )
            limits = html.escape(" ".join(map(str, siting.limits)))
            reasons = "".join(f"<ul>{each}</ul>" for each in lists)
            text = f"<h3>{html.escape(site.name)}</h3>{reasons}<p>{limits}</p>"
        self.reasons.setHtml(text)
        self.own_reason.setEnabled(site is not None)
        if not self.own_reason.isModified():
            self.own_reason.setText(current.site.reason if current else "")

    def _type_over(self, row: int, column: int, text: str) -> None:
        text = text.strip().rstrip("*")
        if column == RANK_COLUMN and (
            not text or (text.isdecimal() and 0 < int(text[:9]) <= MAX_SOUNDINGS)
        ):
            self._choose(row, rank=int(text) if text else None)
        elif column == RANK_COLUMN:
            self.refusal.say(self.tr("A rank is a whole number from 1."))
        elif not text or (
            (depth := LENGTH.parse(text)) is not None and 0 <= depth <= LENGTH_RANGE[1]
        ):
            self._choose(row, drilling_depth=depth if text else None)
        else:
            self.refusal.say(worded(self.tr("Give the depth below ground, in {:length}.")))

    def _clear(self) -> None:
        index = self.ranks.table.currentIndex()
        if index.column() in (RANK_COLUMN, DEPTH_COLUMN):
            self._type_over(index.row(), index.column(), "")

    def _keep_reason(self) -> None:
        current = self._document.current
        if self.own_reason.isModified() and current and current.key in self.ranks.keys:
            self.own_reason.setModified(False)
            self._choose(self.ranks.keys.index(current.key), reason=self.own_reason.text().strip())

    def _choose(self, row: int, **choices: Any) -> None:
        self.refusal.say("")
        project = self._document.project
        if row < len(self.ranks.keys) and self.ranks.keys[row] in project.index_of:
            sounding = project.sounding(self.ranks.keys[row])
            changed = replace(sounding, site=replace(sounding.site, **choices))
            self._document.edit_sounding(self.tr("choice of site"), changed)
