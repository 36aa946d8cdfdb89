"""The Help menu."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from stratohm.app.widgets.actions import make_action

if TYPE_CHECKING:
    from stratohm.app.window.manual_viewer import ManualViewer


class HelpMenu(QMenu):
    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&Help"))
        self._window = window
        self.viewer: ManualViewer | None = None
        self.addActions(
            [
                make_action(
                    self,
                    self.tr("&Manual"),
                    self.tr("Open the manual"),
                    lambda: self._show("README.md"),
                    "F1",
                ),
                make_action(
                    self,
                    self.tr("&Keys and Mouse"),
                    self.tr("List the shortcuts"),
                    lambda: self._show("keys.md"),
                ),
                make_action(
                    self, self.tr("&About Stratohm"), self.tr("Show the version"), self._about
                ),
            ]
        )

    def _show(self, page: str) -> None:
        from stratohm.app.window.manual_viewer import ManualViewer

        self.viewer = self.viewer or ManualViewer(self._window)
        self.viewer.show_page(page)

    def _about(self) -> None:
        from importlib.metadata import version

        text = self.tr(
            "Stratohm {}\n\nA workstation for interpreting DC resistivity soundings.\n"
            "Free software under the MIT licence. It uses Qt under the LGPL, version 3."
        )
        QMessageBox.about(self._window, self.tr("About Stratohm"), text.format(version("stratohm")))
