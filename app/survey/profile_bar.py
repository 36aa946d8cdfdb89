"""Choosing, making and changing profiles."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import count

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QInputDialog, QMenu, QToolButton, QWidget

from stratohm.app.document import Document
from stratohm.app.soundings.selection import Selection
from stratohm.app.survey.buttons import text_button
from stratohm.app.widgets.shown_only import ShownOnly
from stratohm.core.data.project import Profile
from stratohm.core.interpretation.survey.line import ordered_along_line


class ProfileBar(QWidget):
    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self.choice = QComboBox()
        self.choice.setToolTip(self.tr("The profile that is shown"))
        self.choice.setPlaceholderText(self.tr("No profile"))
        self.choice.setMinimumContentsLength(8)
        self.choice.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.new = text_button(
            self.tr("New Profile"), self.tr("Make a profile of the picked stations")
        )
        self.more = text_button(self.tr("Edit"), self.tr("Change this profile"))
        self.more.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.more.setMenu(QMenu(self.more))
        self.add_picked = self._action(self.tr("Add Picked Stations"), self._add_picked)
        self.remove_picked = self._action(self.tr("Remove Picked Stations"), self._remove_picked)
        self.reverse = self._action(self.tr("Reverse Direction"), self._reverse)
        self.rename = self._action(self.tr("Rename…"), self._rename)
        self.delete = self._action(self.tr("Delete Profile"), self._delete)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(3)
        layout.addWidget(self.choice, 1)
        layout.addWidget(self.new)
        layout.addWidget(self.more)

        self.choice.activated.connect(selection.show_profile)
        self.new.clicked.connect(self._create)
        signals = document.project_changed, selection.picks_changed, selection.profile_changed
        ShownOnly(self, self._refresh, *signals)

    def _action(self, text: str, slot: Callable[[], None]) -> QAction:
        action = self.more.menu().addAction(text)
        action.triggered.connect(slot)
        return action

    def _refresh(self) -> None:
        selection, profile = self._selection, self._selection.profile
        self.choice.clear()
        self.choice.addItems([each.name for each in selection.profiles])
        self.choice.setCurrentIndex(selection.profile_index)
        picked = {each.key for each in selection.picked}
        members = set(profile.members if profile else ())
        self.more.setEnabled(profile is not None)
        self.add_picked.setEnabled(bool(picked - members))
        self.remove_picked.setEnabled(bool(picked & members))
        self.delete.setEnabled(bool(self._document.project.profiles))

    def _create(self) -> None:
        project, picked = self._document.project, self._selection.picked
        if len(picked) < 2:
            self._document.announced.emit(
                self.tr(
                    "First pick two or more stations: Ctrl+click them on the map or in the table."
                )
            )
            return
        taken = {each.name for each in project.profiles}
        name = next(n for n in map(self.tr("Line {}").format, count(1)) if n not in taken)
        profiles = (*project.profiles, Profile(name, self._in_order([each.key for each in picked])))
        self._document.edit(self.tr("new profile"), replace(project, profiles=profiles))
        self._selection.show_profile(len(profiles) - 1)

    def _add_picked(self) -> None:
        if profile := self._selection.profile:
            added = [each.key for each in self._selection.picked if each.key not in profile.members]
            # The old ends stay first and last in the list, which keeps the line's direction.
            keys = [*profile.members[:-1], *added, *profile.members[-1:]]
            placed = all(each.station.northing is not None for each in self._selection.picked)
            members = self._in_order(keys) if placed else (*profile.members, *added)
            self._change(self.tr("add to profile"), replace(profile, members=members))

    def _remove_picked(self) -> None:
        if profile := self._selection.profile:
            picked = {each.key for each in self._selection.picked}
            members = tuple(key for key in profile.members if key not in picked)
            self._change(self.tr("remove from profile"), replace(profile, members=members))

    def _reverse(self) -> None:
        if profile := self._selection.profile:
            self._change(
                self.tr("reverse profile"), replace(profile, members=profile.members[::-1])
            )

    def _rename(self) -> None:
        if profile := self._selection.profile:
            title, label = self.tr("Rename profile"), self.tr("Name:")
            name, accepted = QInputDialog.getText(self, title, label, text=profile.name)
            if accepted and name.strip() not in ("", profile.name):
                self._change(self.tr("rename profile"), replace(profile, name=name.strip()))

    def _delete(self) -> None:
        self._change(self.tr("delete profile"), None)

    def _change(self, text: str, profile: Profile | None) -> None:
        self._document.edit(text, self._selection.with_profile(profile))

    def _in_order(self, keys: Sequence[int]) -> tuple[int, ...]:
        project = self._document.project
        ordered = ordered_along_line([*map(project.sounding, keys)], project.coordinate_system)
        return tuple(each.key for each in ordered)
