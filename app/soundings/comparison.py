"""Which other soundings are laid over the current one's curve."""

from PySide6.QtCore import QObject, QSettings, Signal

from stratohm.app.document import Document
from stratohm.app.soundings.overlaid import Overlaid
from stratohm.app.soundings.selection import Selection
from stratohm.app.widgets.actions import make_action, make_toggle

_SETTING = "view/neighbours"
# More curves than this hide one another, and Ctrl+A in a long list should not stall the window.
_MOST_OVERLAID = 24


class Comparison(QObject):
    """The two neighbours if they are asked for, those that are pinned, and the other picks."""

    changed = Signal()

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__(selection)
        self._document, self._selection = document, selection
        self._pinned: list[int] = []
        self._overlaid = Overlaid()
        self.neighbours = make_toggle(
            self,
            self.tr("&Overlay Neighbours"),
            self.tr("Draw the stations before and after this one along the profile with it"),
            self._choose_neighbours,
            str(QSettings().value(_SETTING)) == "true",
            "chart-multiline",
            "F8",
        )
        self.pin = make_toggle(
            self,
            self.tr("P&in to the Plot"),
            self.tr("Keep the selected soundings on the plot while you look at others"),
            self._pin,
            False,
            "pin-outline",
            "F9",
        )
        self.unpin_all = make_action(
            self,
            self.tr("Unpin A&ll"),
            self.tr("Take every pinned sounding off the plot"),
            self._unpin_all,
            "Shift+F9",
        )
        document.loaded.connect(self._unpin_all)
        for signal in (
            document.project_changed,
            document.current_changed,
            selection.picks_changed,
            selection.profile_changed,
        ):
            signal.connect(self._refresh)
        self._refresh()

    @property
    def overlaid(self) -> Overlaid:
        """The same object for as long as it would be drawn the same."""
        document, selection = self._document, self._selection
        if (current := document.current) is None:
            return Overlaid()
        # A missing neighbour keeps its place, so that each side keeps its colour along a line.
        sides = [*map(selection.neighbour, (-1, 1))] if self.neighbours.isChecked() else []
        taken = {current.key, *(each.key for each in sides if each)}
        keys = dict.fromkeys([*self._pinned, *(each.key for each in selection.picked)])
        project = document.project
        chosen = [project.sounding(k) for k in keys if k in project.index_of and k not in taken]
        soundings = (*sides, *chosen[:_MOST_OVERLAID])
        left_out = len(chosen[_MOST_OVERLAID:])
        if (soundings, left_out) != (self._overlaid.soundings, self._overlaid.left_out):
            self._overlaid = Overlaid(soundings, left_out)
        return self._overlaid

    def _choose_neighbours(self, checked: bool) -> None:
        QSettings().setValue(_SETTING, "true" if checked else "false")
        self._refresh()

    def _pin(self, checked: bool) -> None:
        picked = dict.fromkeys(each.key for each in self._selection.picked)
        self._pinned = [key for key in self._pinned if key not in picked]
        if checked:
            self._pinned += picked
            self._document.announced.emit(
                self.tr("Pinned. Choose another sounding to see them together.")
            )
        self._refresh()

    def _unpin_all(self) -> None:
        self._pinned = []
        self._refresh()

    def _refresh(self) -> None:
        project, current = self._document.project, self._document.current
        self.neighbours.setEnabled(len(project.soundings) > 1)
        self.pin.setEnabled(len(project.soundings) > 1)
        self.pin.setChecked(current is not None and current.key in self._pinned)
        self.unpin_all.setEnabled(any(key in project.index_of for key in self._pinned))
        self.changed.emit()
