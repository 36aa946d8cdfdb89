"""Lets a drag go on past the edge of a plot, with the view following it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from PySide6.QtCore import QObject, QPointF, QTimer

from stratohm.app.plots.axes import Extent
from stratohm.app.plots.canvas import Mapping

_TICK = 30  # ms
# While the pointer rests outside, the view moves on by this share of its distance at each tick.
# At most that is about a decade a second, which can still be stopped where it is wanted.
_PACE, _LONGEST_STEP = 0.08, 5.0


@runtime_checkable
class FollowedDrag(Protocol):
    def move(self, x: float, y: float, plain: bool) -> None: ...

    def place(self) -> tuple[float | None, float | None]:
        """Where the dragged thing now is; None along an axis that it does not move on."""


@dataclass
class _Pointer:
    point: QPointF
    plain: bool


class EdgeFollower(QObject):
    """The view follows the value and not the pointer, so it stops where a bound stops the value."""

    def __init__(
        self, parent: QObject, mapping: Callable[[], Mapping], show: Callable[[Extent], None]
    ) -> None:
        super().__init__(parent)
        self._mapping, self._show = mapping, show
        self._held: tuple[FollowedDrag, _Pointer] | None = None
        self._timer = QTimer(self, interval=_TICK)
        self._timer.timeout.connect(self._creep)

    def move(self, drag: FollowedDrag, point: QPointF, plain: bool) -> None:
        """Outside the frame, the value goes as much further as the pointer has."""
        before = self._overshoot(self._held[1].point) if self._held else QPointF()
        self._held, now = (drag, _Pointer(point, plain)), self._overshoot(point)
        self._step(QPointF(_gain(before.x(), now.x()), _gain(before.y(), now.y())))
        x, y = drag.place()
        if not ((now.x() and x is not None) or (now.y() and y is not None)):
            self._timer.stop()
        elif not self._timer.isActive():
            self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._held = None

    def _overshoot(self, point: QPointF) -> QPointF:
        return point - self._mapping().clamped(point)

    def _creep(self) -> None:
        if self._held:
            step = self._overshoot(self._held[1].point) * _PACE
            x, y = (min(max(each, -_LONGEST_STEP), _LONGEST_STEP) for each in (step.x(), step.y()))
            self._step(QPointF(x, y))

    def _step(self, beyond: QPointF) -> None:
        assert self._held
        (drag, pointer), mapping = self._held, self._mapping()
        drag.move(*mapping.values_at(mapping.clamped(pointer.point) + beyond), pointer.plain)
        if beyond.isNull():
            return
        x, y = drag.place()
        extent = Extent(
            _holding(mapping.extent.x, None if x is None else float(mapping.x_axis.position(x))),
            _holding(mapping.extent.y, None if y is None else float(mapping.y_axis.position(y))),
        )
        if extent != mapping.extent:
            self._show(extent)


def _gain(before: float, now: float) -> float:
    """How much further out `now` is, with its sign."""
    if now * before <= 0:
        return now
    return now - before if abs(now) > abs(before) else 0.0


def _holding(span: tuple[float, float], position: float | None) -> tuple[float, float]:
    """The span moved just far enough to hold the position."""
    low, high = span
    shift = 0.0 if position is None else position - min(max(position, low), high)
    return low + shift, high + shift
