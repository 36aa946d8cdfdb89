"""“How deep is 500 Ω·m?”: the resistivity that is asked about, typed or picked on the plot."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu, QWidget

from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.fields import FormDialog, NumberField
from stratohm.core.data.limits import RESISTIVITY_RANGE
from stratohm.core.data.measures import RESISTIVITY
from stratohm.core.data.messages import worded


class DepthQuestion(QObject):
    """It stands as other soundings are chosen, so that stations can be compared."""

    changed = Signal()
    asked = Signal()
    """By the menu, perhaps while the curve is out of sight."""

    def __init__(self, view: QWidget) -> None:
        super().__init__(view)
        self._view = view
        self.level: float | None = None
        self.ask = make_action(
            self,
            self.tr("&How Deep Is…"),
            self.tr("Find the depth to a resistivity, from the probable ground"),
            self._ask,
            "Ctrl+G",
        )

    def set_level(self, level: float | None) -> None:
        if level != self.level:
            self.level = level
            self.changed.emit()

    def extend_menu(self, menu: QMenu, pointed_at: float) -> None:
        level = _pickable(pointed_at)
        text = worded(self.tr("How Deep Is {level:resistivity}?"), level=level)
        menu.addAction(text, lambda: self.set_level(level))
        menu.addAction(self.ask)
        if self.level is not None:
            menu.addAction(self.tr("Clear the Depth Asked For"), lambda: self.set_level(None))

    def _ask(self) -> None:
        dialog = _LevelDialog(self._view, self.level)
        if dialog.exec():
            self.set_level(dialog.check())
            self.asked.emit()
        dialog.deleteLater()


class LevelDrag:
    def __init__(self, question: DepthQuestion) -> None:
        self._question, self._before = question, question.level

    def move(self, x: float, y: float, plain: bool) -> None:
        self._question.set_level(_pickable(y))

    def finish(self) -> None:
        """The project has not changed, so there is nothing to keep."""

    def cancel(self) -> None:
        self._question.set_level(self._before)


class _LevelDialog(FormDialog):
    def __init__(self, parent: QWidget, level: float | None) -> None:
        introduction = parent.tr(
            "Finds the deepest place where the probable ground crosses this resistivity. "
            "It needs no model. Leave it blank to clear the answer."
        )
        super().__init__(parent.tr("How deep?"), parent, introduction)
        self.level = NumberField(
            self.tr("The resistivity"), *RESISTIVITY_RANGE, level, measure=RESISTIVITY
        )
        self.form.addRow(RESISTIVITY.heading(self.tr("&Resistivity")), self.level)

    def check(self) -> float | None:
        return self.level.value()


def _pickable(value: float) -> float:
    """Two digits are all that a pointer can mean."""
    rounded = RESISTIVITY.stored(float(f"{RESISTIVITY.shown(value):.2g}"))
    return min(max(rounded, RESISTIVITY_RANGE[0]), RESISTIVITY_RANGE[1])
