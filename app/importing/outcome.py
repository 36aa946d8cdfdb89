"""What a source gave: each sounding's curve, and what was assumed or refused."""

from PySide6.QtCore import QStringListModel, Qt
from PySide6.QtWidgets import QComboBox, QLabel, QListView, QVBoxLayout, QWidget

from stratohm.app.curve.curve_plot import CurvePlot, Overlay
from stratohm.app.plots.view import PlotView
from stratohm.app.widgets.text import Note
from stratohm.core.data.messages import worded
from stratohm.core.data.reading_checks import reading_sentences
from stratohm.core.data.sounding import Sounding

_SHOWN = frozenset({Overlay.SQUARE_DECADES})
_MOST_SENTENCES = 200


class Outcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._soundings: list[Sounding] = []
        self._names, self._sentences = QStringListModel(self), QStringListModel(self)
        self.chooser = QComboBox()
        self.chooser.setModel(self._names)
        self.chooser.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.chooser.setToolTip(self.tr("The sounding to show"))
        self.chooser.currentIndexChanged.connect(self._show_current)
        self.summary = Note()
        self.plot = PlotView(CurvePlot(Sounding(""), shown=_SHOWN))
        self.remarks = QListView()
        self.remarks.setModel(self._sentences)
        self.remarks.setWordWrap(True)
        self.remarks.setSpacing(2)
        self.remarks.setResizeMode(QListView.ResizeMode.Adjust)
        self.remarks.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self.remarks.setSelectionMode(QListView.SelectionMode.NoSelection)
        self.remarks.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.remarks.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.chooser)
        layout.addWidget(self.summary)
        layout.addWidget(self.plot, 5)
        layout.addWidget(QLabel(self.tr("Assumptions and warnings")))
        layout.addWidget(self.remarks, 3)

    def show_soundings(self, soundings: list[Sounding]) -> None:
        index, self._soundings = self.chooser.currentIndex(), soundings
        place = self.tr("{}  ({} of {})")
        names = [place.format(each.name, n, len(soundings)) for n, each in enumerate(soundings, 1)]
        self._names.setStringList(names if len(names) != 1 else [soundings[0].name])
        self.chooser.setEnabled(bool(soundings))
        self.chooser.setCurrentIndex(index if 0 <= index < len(soundings) else 0)
        self._show_current()

    def _show_current(self) -> None:
        index = self.chooser.currentIndex()
        is_shown = 0 <= index < len(self._soundings)
        sounding = self._soundings[index] if is_shown else Sounding("")
        self.plot.set_plot(CurvePlot(sounding, shown=_SHOWN))
        self.plot.show_all()
        self.summary.say(self._summary(sounding) if is_shown else "")
        sentences = [*sounding.remarks, *reading_sentences(sounding.readings)]
        nothing = [self.tr("Nothing had to be assumed.")] if is_shown else []
        self._sentences.setStringList(
            [f"• {each}" for each in sentences[:_MOST_SENTENCES]] or nothing
        )

    def _summary(self, sounding: Sounding) -> str:
        readings, station = sounding.readings, sounding.station
        parts = [str(readings.array.term), self.tr("{:,} readings").format(len(readings))]
        if readings.is_azimuthal:
            parts.append(self.tr("{} azimuths").format(len(set(readings.azimuth[readings.valid]))))
        if readings.has_ip:
            parts.append(self.tr("with IP"))
        if station.easting is not None and station.northing is not None:
            parts.append(self.tr("at {:.10g}, {:.10g}").format(station.easting, station.northing))
        if station.elevation is not None:
            parts.append(worded(self.tr("elevation {height:length.6}"), height=station.elevation))
        return " · ".join(parts)
