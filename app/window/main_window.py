"""The main window, which only assembles the panels and menus."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QSize, Qt, QTimer
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QWidget

from stratohm.app.analysis import Analysis
from stratohm.app.document import Document
from stratohm.app.fit.fit_actions import FitActions
from stratohm.app.icons import recolour_icons
from stratohm.app.jobs import JobRunner
from stratohm.app.soundings.sounding_actions import SoundingActions
from stratohm.app.window.edit_menu import EditMenu
from stratohm.app.window.file_menu import FileMenu
from stratohm.app.window.help_menu import HelpMenu
from stratohm.app.window.project_files import ProjectFiles
from stratohm.app.window.recovery import Journalling
from stratohm.app.window.start_page import program_icon
from stratohm.app.window.status_bar import StatusBar
from stratohm.app.window.view_menu import ViewMenu
from stratohm.app.window.workspace import Workspace


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        self.document, self.jobs = document, jobs = Document(self), JobRunner(self)
        # Made before the panels, so that it hears of each edit before they do.
        self.analysis = Analysis(document, jobs)
        self.journalling = Journalling(document)
        self.files = ProjectFiles(document, self)
        self.fit = FitActions(document, jobs, self.analysis)
        self.sounding_actions = SoundingActions(document, self)
        self.workspace = Workspace(self, document, jobs, self.analysis, self.fit)
        self.status = StatusBar(document, jobs)
        self.setStatusBar(self.status)
        self.file_menu = FileMenu(document, jobs, self.files, self)
        self.edit_menu = EditMenu(document, self.workspace.readings.table, self)
        self.help_menu = HelpMenu(self)
        self._add_menus()
        self._add_toolbar()
        self._connect()
        self.setWindowIcon(program_icon())
        self.setAcceptDrops(True)
        self.workspace.docks.restore()
        self.workspace.start.setFocus()
        self._show_title()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            recolour_icons(self)
        super().changeEvent(event)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.may_discard():
            event.ignore()
            return
        self.workspace.docks.remember()
        self.shut_down()
        event.accept()

    def shut_down(self) -> None:
        """End the worker threads, and give up the journal."""
        self.jobs.shut_down()
        # The stack announces its own destruction, to slots that would then ask it questions.
        self.document.undo_stack.blockSignals(True)
        self.journalling.close()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        # Later, or the file manager would wait for as long as the preview is open.
        QTimer.singleShot(0, self, lambda: self.files.open_paths(paths))

    def _add_menus(self) -> None:
        fit, soundings, space = self.fit, self.sounding_actions, self.workspace
        comparison = space.soundings.comparison
        layers, alternatives = space.model.layer_actions, space.fit.alternatives
        sounding_menu, model_menu = (
            QMenu(self.tr("&Sounding"), self),
            QMenu(self.tr("&Model"), self),
        )
        listed = [space.soundings.rename, soundings.duplicate, soundings.delete]
        _fill(
            sounding_menu,
            [soundings.new, soundings.schedules.menuAction(), *listed],
            [space.readings.columns.menuAction(), space.readings.repeat, space.readings.mend],
            [space.soundings.previous, space.soundings.next],
            [comparison.neighbours, comparison.pin, comparison.unpin_all],
        )
        _fill(
            model_menu,
            [fit.interpret, fit.refit, fit.interpret_selected, fit.interpret_all, self.status.stop],
            [fit.refit_while_dragging, fit.shifts.menuAction(), fit.robust],
            space.model.edit_actions,
            [
                layers.accept_units,
                layers.copy_previous,
                layers.copy_next,
                alternatives.keep,
                alternatives.type_in,
            ],
        )
        _fill(
            space.soundings.table,
            [soundings.new, *listed],
            [comparison.pin, comparison.unpin_all],
            [fit.interpret_selected, fit.interpret_all],
        )
        view_menu = ViewMenu(space, self)
        for menu in (
            self.file_menu,
            self.edit_menu,
            sounding_menu,
            model_menu,
            view_menu,
            self.help_menu,
        ):
            self.menuBar().addMenu(menu)

    def _add_toolbar(self) -> None:
        bar = QToolBar(self.tr("Toolbar"), self, movable=False)
        bar.setObjectName("toolbar")
        bar.setIconSize(QSize(18, 18))
        bar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        files, fit = self.file_menu, self.fit
        _fill(
            bar,
            [files.new, files.open, files.save],
            [self.edit_menu.undo, self.edit_menu.redo],
            [self.sounding_actions.new],
            [fit.interpret, fit.refit, fit.interpret_all],
            [fit.refit_while_dragging],
            [files.report],
        )
        self.addToolBar(bar)

    def _connect(self) -> None:
        start, document = self.workspace.start, self.document
        start.type_readings.clicked.connect(self.sounding_actions.new.trigger)
        start.from_schedule.setMenu(self.sounding_actions.schedules)
        start.open_file.clicked.connect(self.file_menu.open.trigger)
        start.open_example.setMenu(self.file_menu.examples)
        self.sounding_actions.started.connect(self._go_to_readings)
        self.workspace.readings.table.table_pasted.connect(self.files.open_text)
        for signal in (document.undo_stack.cleanChanged, document.loaded, document.saved):
            signal.connect(self._show_title)

    def _go_to_readings(self) -> None:
        self.workspace.go_to(self.workspace.readings)

    def _show_title(self) -> None:
        self.setWindowTitle(f"{self.files.name.replace('[*]', '[*][*]')}[*] – Stratohm")
        self.setWindowModified(self.document.is_modified)


def _fill(owner: QWidget, *groups: Sequence[QAction]) -> None:
    """Add groups of actions, with a line between each and the next."""
    for group in groups:
        if owner.actions():
            line = QAction(owner)
            line.setSeparator(True)
            owner.addAction(line)
        owner.addActions(group)
