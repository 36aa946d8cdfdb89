"""Misfit against the number of layers. A click takes that model."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.plots.axes import Axis, Extent
from stratohm.app.plots.canvas import Canvas
from stratohm.app.plots.plot import Plot
from stratohm.app.plots.view import Handle, PlotView
from stratohm.app.theme import translucent
from stratohm.core.data.model_edits import annotated_model
from stratohm.core.data.numbers import with_mark
from stratohm.core.interpretation.labels import label_notices

if TYPE_CHECKING:
    from stratohm.core.interpretation.layered.automatic import Candidate


class LayerCountPlot(Plot):
    has_axes = False
    right_margin = 6.0

    def __init__(
        self, candidates: Sequence["Candidate"] = (), chosen: int = 0, starred: bool = True
    ) -> None:
        self.candidates, self.chosen, self._starred = candidates, chosen, starred
        self.counts = [len(candidate.model.layers) for candidate in candidates]
        self.x_axis, self.y_axis = Axis(), Axis()
        self.title = self.tr("RMS % by layers") if candidates else ""
        if candidates and starred:
            self.title += self.tr(" (★ enough)")

    def extent(self) -> Extent:
        return Extent(
            (min(self.counts, default=1) - 0.5, max(self.counts, default=1) + 0.5), (0, 1)
        )

    def draw(self, canvas: Canvas) -> None:
        if not self.candidates:
            return
        theme, frame, line = canvas.theme, canvas.frame, canvas.metrics.height()
        # Square roots keep the small misfits apart beside the large one of uniform ground.
        heights = np.sqrt([candidate.rms_percent + 1e-9 for candidate in self.candidates])
        heights *= max(frame.height() - 2 * line - 2, 1) / heights.max()
        base, width = frame.bottom() - line, 0.7 * frame.width() / (np.ptp(self.counts) + 1)
        for count, candidate, height in zip(self.counts, self.candidates, heights, strict=True):
            x, chosen = float(canvas.mapping.pixel_x(count)), count == self.chosen
            bar = QRectF(x - width / 2, base - height, width, height)
            canvas.painter.fillRect(bar, translucent(theme.model, 1 if chosen else 0.35))
            rms = with_mark(f"{candidate.rms_percent:.{int(candidate.rms_percent < 9.95)}f}")
            canvas.text(QPointF(x, bar.top()), rms, theme.muted, (0.5, 1))
            label = f"{count}★" if candidate.supported and self._starred else str(count)
            canvas.text(QPointF(x, base + 1), label, anchor=(0.5, 0))


class LayerCountView(PlotView[LayerCountPlot]):
    def __init__(self, document: Document, analysis: Analysis) -> None:
        super().__init__(LayerCountPlot())
        self._document, self._analysis = document, analysis
        self.setFixedHeight(84)
        self.setToolTip(
            self.tr(
                "Click a bar to take that model. ★ marks the fewest layers that the data support."
            )
        )
        self.hide()
        document.sounding_changed.connect(self._refresh)
        analysis.changed.connect(self._refresh)

    def handle_at(self, point: QPointF) -> Handle | None:
        count = round(self.mapping.values_at(point)[0])
        usable = count in self.plot.counts and not self._analysis.is_outdated("candidates")
        return Handle(count, Qt.CursorShape.PointingHandCursor, None) if usable else None

    def clicked(self, point: QPointF, modifiers: Qt.KeyboardModifier) -> None:
        handle, sounding = self.handle_at(point), self._document.current
        if handle and sounding and isinstance(count := handle.identity, int):
            candidate = self.plot.candidates[self.plot.counts.index(count)]
            settings = replace(sounding.settings, layers=None if candidate.supported else count)
            chosen = replace(sounding, model=candidate.model, settings=settings)
            notices = self._document.edit_sounding(self.tr("layer count"), chosen)
            if notices := [*notices, *label_notices(sounding.model, self._document.model)]:
                self._document.announced.emit(" ".join(map(str, notices)))

    def draw_overlay(self, canvas: Canvas) -> None:
        if self._analysis.is_outdated("candidates"):
            canvas.painter.fillRect(canvas.frame, translucent(canvas.theme.background, 0.6))
        elif self.hovered and isinstance(count := self.hovered.identity, int):
            glow = translucent(canvas.theme.highlight, 0.2)
            canvas.rectangle((count - 0.5, count + 0.5), (0, 1), glow)

    def _refresh(self) -> None:
        model, candidates = self._document.model, self._analysis.findings.candidates or ()
        chosen = len(model.layers) if model else 0
        if candidates is not self.plot.candidates or chosen != self.plot.chosen:
            # With locks or labels, the count is the user's choice and not that of the readings.
            self.set_plot(LayerCountPlot(candidates, chosen, annotated_model(model) is None))
        self.setVisible(bool(candidates) or self._analysis.is_outdated("candidates"))
