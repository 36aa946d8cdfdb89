"""S and T for each layer and in total."""

from PySide6.QtWidgets import QHeaderView, QTableView

from stratohm.app.analysis import Analysis, WantedWhileShown
from stratohm.app.document import Document
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.tables import TextRows, make_compact
from stratohm.core.data.measures import TRANSVERSE_RESISTANCE
from stratohm.core.data.numbers import format_number
from stratohm.core.interpretation.appraisal.dar_zarrouk import conductance, transverse_resistance


class DarZarroukPage(QTableView):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__()
        self._document, self._analysis = document, analysis
        headings = [
            (self.tr("Layer"), ""),
            ("S (S)", self.tr("Longitudinal conductance, h/ρ, in siemens")),
            ("T ({:transverse_resistance})", self.tr("Transverse resistance, h·ρ")),
            (self.tr("Among the equivalent models"), self.tr("Where only S or T is fixed")),
        ]
        self.rows = TextRows(headings, self)
        self.setModel(self.rows)
        make_compact(self)
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(3, QHeaderView.ResizeMode.Stretch)
        ShownOnly(self, self._refresh, document.sounding_changed, analysis.changed)
        WantedWhileShown(self, analysis, "equivalents")

    def _refresh(self) -> None:
        model, found, rows = self._document.model, self._analysis.findings.equivalents, []
        notes = found.notes if found and not self._analysis.is_outdated("equivalents") else {}
        if model and len(model.layers) > 1:
            s, t = conductance(model), TRANSVERSE_RESISTANCE.shown(transverse_resistance(model))
            rows = [
                (str(i + 1), format_number(s[i]), format_number(t[i]), str(notes.get(i, "")))
                for i in range(len(s))
            ]
            total = format_number(s.sum()), format_number(t.sum())
            rows.append((self.tr("Total"), *total, self.tr("Above the last layer")))
        self.rows.show_texts(rows)
