"""The View menu."""

from functools import partial

from PySide6.QtCore import QSettings
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from stratohm.app.theme import choose_appearance
from stratohm.app.translation import WINDOW_SETTING, saved_language
from stratohm.app.widgets.actions import make_action, make_toggle
from stratohm.app.window.workspace import Workspace
from stratohm.core.data.languages import language_codes, language_of

_APPEARANCE = "view/appearance"


def saved_appearance() -> str:
    appearance = str(QSettings().value(_APPEARANCE, "system"))
    return appearance if appearance in ("light", "dark") else "system"


class ViewMenu(QMenu):
    def __init__(self, workspace: Workspace, window: QWidget) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&View"))
        curve = partial(workspace.go_to, workspace.curve)
        tip = self.tr("The readings, the computed curve and the model")
        self.addAction(make_action(self, self.tr("Curve"), tip, curve, "Ctrl+1"))
        for view in workspace.views:
            show = partial(workspace.go_to, workspace.pages[view.name])
            self.addAction(make_action(self, view.title, view.tip, show, view.keys))
        self.addAction(workspace.enlarge)
        self.addActions(
            [
                make_action(
                    self,
                    self.tr("Go to &Readings"),
                    self.tr("Put the cursor in the readings"),
                    partial(workspace.go_to, workspace.readings),
                    "Ctrl+R",
                ),
                make_action(
                    self,
                    self.tr("Go to &Layers"),
                    self.tr("Put the cursor in the model"),
                    partial(workspace.go_to, workspace.model),
                    "Ctrl+M",
                ),
            ]
        )
        self.addSeparator()
        self.addAction(workspace.curve.question.ask)
        self.addActions(list(workspace.curve.overlays.values()))
        self.addSeparator()
        self.addMenu(self.tr("&Panels")).addActions(
            [d.toggleViewAction() for d in workspace.docks.all]
        )
        self.addAction(
            make_action(
                self,
                self.tr("Re&set Layout"),
                self.tr("Put every panel back in its place"),
                workspace.reset_layout,
            )
        )
        appearances, group = self.addMenu(self.tr("&Appearance")), QActionGroup(self)
        names = {
            "system": self.tr("As the &System"),
            "light": self.tr("&Light"),
            "dark": self.tr("&Dark"),
        }
        for name, text in names.items():
            choose = partial(_choose, name)
            action = make_toggle(
                group, text, self.tr("The window's colours"), choose, name == saved_appearance()
            )
            appearances.addAction(group.addAction(action))
        self.languages = self.addMenu(self.tr("Lan&guage"))
        self.languages.aboutToShow.connect(self._list_languages)

    def _list_languages(self) -> None:
        """Only now, since each name is read from its language's file."""
        names = {code: language_of(code).name for code in language_codes()}
        self.languages.clear()
        for code, name in {"": self.tr("As the &System"), **names}.items():
            action = self.languages.addAction(name, partial(self._choose_language, code))
            action.setCheckable(True)
            action.setChecked(code == saved_language(WINDOW_SETTING))

    def _choose_language(self, code: str) -> None:
        QSettings().setValue(WINDOW_SETTING, code)
        text = self.tr("The language will change when Stratohm is next started.")
        QMessageBox.information(self.parentWidget(), "Stratohm", text)


def _choose(appearance: str, checked: bool) -> None:
    QSettings().setValue(_APPEARANCE, appearance)
    choose_appearance(appearance)
