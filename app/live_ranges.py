"""The ranges of the model as it stands, at a cost that a drag does not feel."""

import time

from PySide6.QtCore import QObject, QTimer, Signal

from stratohm.core.data.model import Model
from stratohm.core.interpretation.appraisal.value_ranges import ValueRanges
from stratohm.core.interpretation.findings import Findings

# Matching a model to the probable ground takes a tenth of a frame. Figures are not read faster.
_SECONDS_BETWEEN_MATCHES = 0.12


class LiveRanges(QObject):
    """Between two matches of a drag, the last ranges are only widened to hold the values."""

    overdue = Signal()
    """The mouse has come to rest on such a frame: ask again."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._matched, self._due = ValueRanges(), 0.0
        self._frame: tuple[Model, ValueRanges] | None = None
        self._rest = QTimer(self, singleShot=True, interval=round(1000 * _SECONDS_BETWEEN_MATCHES))
        self._rest.timeout.connect(self._catch_up)

    def of(self, findings: Findings, model: Model | None, is_dragged: bool) -> ValueRanges:
        if model is None or not is_dragged:
            self._rest.stop()
            self._frame, self._due = None, 0.0
            return findings.ranges(model)
        if self._frame is None or self._frame[0] is not model:
            if time.monotonic() < self._due:
                self._frame = model, self._matched.holding(model)
                self._rest.start()
            else:
                self._matched = findings.ranges(model)
                self._frame = model, self._matched
                self._due = time.monotonic() + _SECONDS_BETWEEN_MATCHES
                self._rest.stop()
        return self._frame[1]

    def _catch_up(self) -> None:
        self._frame, self._due = None, 0.0
        self.overdue.emit()
