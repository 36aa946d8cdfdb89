"""The steps of the direct interpretation, layer by layer."""

from PySide6.QtWidgets import QTabBar, QVBoxLayout, QWidget

from stratohm.app.analysis import Analysis, WantedWhileShown
from stratohm.app.curve.koefoed_plots import KernelPlot, TransformPlot
from stratohm.app.document import Document
from stratohm.app.plots.view import PlotView
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.app.widgets.text import Note
from stratohm.core.data.measures import LENGTH, RESISTIVITY
from stratohm.core.data.messages import worded
from stratohm.core.data.sounding import Sounding
from stratohm.core.forward.response import misfit
from stratohm.core.interpretation.layered.koefoed import DirectResult


class KoefoedTab(QWidget):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__()
        self._document, self._analysis = document, analysis
        self._result: DirectResult | None = None
        self.transform, self.kernel = PlotView(TransformPlot()), PlotView(KernelPlot())
        self.layers, self.note = QTabBar(), Note()
        self.layers.setExpanding(False)
        self.note.setMargin(4)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.note)
        layout.addWidget(self.transform, 4)
        layout.addWidget(self.layers)
        layout.addWidget(self.kernel, 5)
        self.layers.currentChanged.connect(self._show_layer)
        WantedWhileShown(self, analysis, "direct")
        ShownOnly(self, self._refresh, analysis.changed)

    def _refresh(self) -> None:
        result, sounding = self._analysis.findings.direct, self._document.current
        if result and sounding:
            self.note.say(self._summary(result, sounding), "text")
        else:
            hint = self.tr("Koefoed's direct method shows its steps here once there are readings.")
            self.note.say(self._analysis.refusals.get("direct") or hint, "muted")
        if result is not self._result:
            self._result, count = result, len(result.steps) if result else 0
            while self.layers.count() > count:
                self.layers.removeTab(self.layers.count() - 1)
            while self.layers.count() < count:
                self.layers.addTab(self.tr("Layer {}").format(self.layers.count() + 1))
            self._show_layer()

    def _summary(self, result: DirectResult, sounding: Sounding) -> str:
        model = result.model
        return worded(
            self.tr(
                "Direct result at p = {p:percent}: ρ = {rho} {:resistivity}; h = {h} {:length}; "
                "RMS {rms:percent.1f}."
            ),
            p=result.confidence,
            rho=", ".join(map(RESISTIVITY.number, model.resistivity)),
            h=", ".join(map(LENGTH.number, model.thickness)) or "∞",
            rms=misfit(model, sounding.readings),
        )

    def _show_layer(self) -> None:
        steps = len(self._result.steps) if self._result else 0
        layer = max(0, min(self.layers.currentIndex(), steps - 1))
        self.transform.plot = TransformPlot(self._result, layer)
        self.kernel.plot = KernelPlot(self._result, layer)
        self.transform.show_all()
        self.kernel.show_all()
