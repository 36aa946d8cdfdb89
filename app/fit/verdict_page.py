"""The verdict on the fit in plain words, beside the choice of layer count."""

import html
import re

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFrame, QTextBrowser, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis, WantedWhileShown
from stratohm.app.document import Document
from stratohm.app.fit.layer_count_view import LayerCountView
from stratohm.app.theme import current_theme


class VerdictPage(QWidget):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__()
        self._document, self._analysis = document, analysis
        self._markup = ""
        self._state: object = None
        self.text = QTextBrowser()
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.layer_counts = LayerCountView(document, analysis)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.text, 1)
        layout.addWidget(self.layer_counts)
        WantedWhileShown(self, analysis, "equivalents")
        analysis.changed.connect(self._refresh)
        document.sounding_changed.connect(self._refresh)
        self._refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._refresh()

    def _refresh(self) -> None:
        # All frames of a drag have the same words.
        state = self._analysis.findings, self._analysis.outdated, self._document.is_dragging
        before, self._state = self._state, state
        if self._document.is_dragging and state == before:
            return
        markup = "".join(
            f'<p style="color: {colour}; margin: 0 0 3px 0">{text}</p>'
            for text, colour in self._paragraphs()
        )
        markup = re.sub(r"(?<=\d) (?=%|m\b|ft\b|Ω)", "&nbsp;", markup)
        if markup != self._markup:
            self._markup = markup
            self.text.setHtml(markup)

    def _paragraphs(self) -> list[tuple[str, str]]:
        theme, findings, sounding = current_theme(), self._analysis.findings, self._document.current
        paragraphs = []
        if findings.azimuthal and not self._analysis.is_outdated("azimuthal"):
            from stratohm.core.interpretation.azimuthal.findings import departure, summary
            from stratohm.core.interpretation.azimuthal.significance import Finding

            finding, *advice = (html.escape(str(each)) for each in summary(findings.azimuthal))
            # Not while dragging: the text would be laid out anew on every frame.
            dragged = self._document.is_dragging
            note = None if dragged else departure(self._document.model, findings.azimuthal)
            paragraphs.append((f"<b>{finding}</b> {html.escape(str(note or ''))}", theme.text))
            # A strike's details are in the polar panel. What would settle a direction goes here.
            if findings.azimuthal.finding is Finding.DIRECTION:
                paragraphs += [(text, theme.text) for text in advice]
        if appraisal := findings.appraisal:
            word, colour = {
                "good": (self.tr("Good."), theme.good),
                "fair": (self.tr("Fair."), theme.warning),
                "poor": (self.tr("Poor."), theme.error),
            }[appraisal.verdict]
            plain = theme.text
            if self._analysis.is_outdated("appraisal"):
                word, colour, plain = self.tr("Outdated."), theme.muted, theme.muted
            # That a layer could vanish is said better by the probability of its boundaries.
            found = findings.equivalents.notes if findings.equivalents else {}
            notes = [
                note
                for layer, note in findings.equivalence_notes.items()
                if not (findings.ground and found[layer].code == "fit.could_vanish")
            ]
            said = (*appraisal.reasons, *findings.ground_cautions, *notes)
            first, *rest = (html.escape(str(text)) for text in said)
            paragraphs += [(f'<b style="color: {colour}">{word}</b> {first}', plain)]
            paragraphs += [(text, plain) for text in rest]
        elif not self._analysis.is_outdated("appraisal"):
            hint = self.tr(
                "Once readings are interpreted (F5), this says how far to trust the fit."
            )
            paragraphs = [
                (html.escape(self._analysis.refusals.get("appraisal") or hint), theme.muted)
            ]
            paragraphs += [
                (html.escape(str(text)), theme.text) for text in findings.ground_cautions
            ]
        if cause := self._analysis.refusals.get("ground"):
            text = self.tr("There is no probable ground, and so no ranges: {}").format(cause)
            paragraphs.append((html.escape(text), theme.warning))
        if findings.azimuthal and not self._analysis.is_outdated("azimuthal"):
            paragraphs += [
                (html.escape(str(text)), theme.text) for text in findings.azimuthal.warnings
            ]
        remarks = sounding.remarks if sounding else ()
        lead = self.tr("On reading the file: ")
        return paragraphs + [
            (html.escape(lead + str(remark)), theme.muted) for remark in remarks[:20]
        ]
