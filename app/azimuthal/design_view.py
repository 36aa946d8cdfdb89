"""Survey design: which spacings would show the current model's anisotropy."""

from dataclasses import replace

from PySide6.QtWidgets import QHBoxLayout, QLabel, QPushButton, QVBoxLayout, QWidget

from stratohm.app.azimuthal.design_plot import DesignPlot
from stratohm.app.azimuthal.live_field import LiveField
from stratohm.app.document import Document
from stratohm.app.plots.view import PlotView
from stratohm.app.widgets.text import Note
from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Fabric, Layer, Model
from stratohm.core.data.sounding import Sounding
from stratohm.core.interpretation.azimuthal.design import design_survey
from stratohm.core.interpretation.azimuthal.findings import design_message

_USUAL_NOISE = 2.0
_FRACTURED_ROCK = Model((Layer(100.0, 10.0), Layer(150.0, anisotropy=Fabric(1.5, 90.0, 45.0))))


class DesignView(QWidget):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.view = PlotView(DesignPlot())
        self.view.setMinimumHeight(100)
        self.noise = LiveField(
            self.tr("The noise"), (0.01, 100), self.tr("The error of one reading, in percent")
        )
        self.noise.setMaximumWidth(60)
        self.noise.set_value(_USUAL_NOISE)
        self.noise.entered.connect(self.refresh)
        self.start = QPushButton(self.tr("Start with Fractured Rock"))
        self.start.setToolTip(self.tr("Make a model of fractured rock under cover, to edit"))
        self.start.clicked.connect(self._start)
        self.verdict = Note(tone="text")
        label = QLabel(self.tr("Noise (%)"))
        label.setBuddy(self.noise)
        row = QHBoxLayout()
        for widget in (label, self.noise):
            row.addWidget(widget)
        row.addStretch()
        row.addWidget(self.start)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 2, 4, 2)
        column.setSpacing(2)
        column.addLayout(row)
        column.addWidget(self.view, 1)
        column.addWidget(self.verdict)

    def refresh(self) -> None:
        sounding, model = self._document.current, self._document.model
        self.start.setVisible(model is None)
        if sounding is None or model is None or not model.is_anisotropic:
            hint = self.tr(
                "Give a layer a fabric to see at which spacings it would rise above the noise. "
                "No readings are needed."
            )
            self.view.set_plot(DesignPlot(hint=hint))
            self.verdict.say("")
            return
        try:
            design = design_survey(model, sounding.readings.array, self.noise.required_value())
        except InputError as error:
            self.view.set_plot(DesignPlot())
            self.verdict.say(str(error), "error")
        else:
            self.view.set_plot(DesignPlot(design))
            self.verdict.say(str(design_message(design)), "text")

    def _start(self) -> None:
        text = self.tr("design a survey")
        if sounding := self._document.current:
            self._document.edit_sounding(text, replace(sounding, model=_FRACTURED_ROCK))
        else:
            planned = Sounding(self.tr("Survey design"), model=_FRACTURED_ROCK)
            self._document.add_soundings(text, [planned])
        self._document.select_layer(1)
