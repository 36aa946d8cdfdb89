"""The File menu."""

from functools import partial
from pathlib import Path

from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.widgets.actions import make_action
from stratohm.app.widgets.text import plain_menu_text
from stratohm.app.window.export_menu import ExportMenu
from stratohm.app.window.project_files import ProjectFiles, recent_paths


class FileMenu(QMenu):
    def __init__(
        self, document: Document, jobs: JobRunner, files: ProjectFiles, window: QWidget
    ) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&File"))
        self._document, self._jobs, self._files, self._window = document, jobs, files, window
        keys = QKeySequence.StandardKey
        self.new = make_action(
            self,
            self.tr("&New"),
            self.tr("Start a new project"),
            files.new,
            keys.New,
            "file-outline",
        )
        self.open = make_action(
            self,
            self.tr("&Open…"),
            self.tr("Open a project, or add readings from files"),
            files.ask_and_open,
            keys.Open,
            "folder-open-outline",
        )
        self.save = make_action(
            self,
            self.tr("&Save"),
            self.tr("Save the project"),
            files.save,
            keys.Save,
            "content-save-outline",
        )
        self.save_as = make_action(
            self,
            self.tr("Save &As…"),
            self.tr("Save the project under another name"),
            files.save_as,
            "Ctrl+Shift+S",
        )
        self.report = make_action(
            self,
            self.tr("Write Re&port…"),
            self.tr("Write the client's report, as a PDF or for Word"),
            self._write_report,
            "Ctrl+P",
            "file-document-outline",
        )
        self.report.setIconText(self.tr("Report"))
        self.quit = make_action(
            self, self.tr("&Quit"), self.tr("Close Stratohm"), window.close, "Ctrl+Q"
        )
        self.recent, self.examples = (
            QMenu(self.tr("Open &Recent"), self),
            QMenu(self.tr("E&xamples"), self),
        )
        self.export = ExportMenu(document, jobs, window)
        self.recent.aboutToShow.connect(self._list_recent)
        self.examples.aboutToShow.connect(self._list_examples)
        self.addActions([self.new, self.open, self.recent.menuAction(), self.examples.menuAction()])
        self.addSeparator()
        self.addActions([self.save, self.save_as])
        self.addSeparator()
        self.addActions([self.export.menuAction(), self.report])
        self.addSeparator()
        self.addAction(self.quit)
        document.project_changed.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for action in (self.report, self.export.menuAction()):
            action.setEnabled(bool(self._document.project.soundings))

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in recent_paths():
            self.recent.addAction(plain_menu_text(str(path)), partial(self._open, path))
        if self.recent.isEmpty():
            self.recent.addAction(self.tr("Nothing yet")).setEnabled(False)

    def _open(self, path: Path) -> None:
        self._files.open_paths([path])

    def _list_examples(self) -> None:
        from stratohm.core.examples import other_soundings
        from stratohm.core.examples.aquifer import aquifer_example
        from stratohm.core.examples.azimuthal import AZIMUTHAL_EXAMPLES
        from stratohm.core.examples.profile import profile_example
        from stratohm.core.examples.village import village_example

        self.examples.clear()
        for title, make in (
            (self.tr("Soundings over an aquifer (synthetic)"), aquifer_example),
            (self.tr("Profile with a borehole (synthetic)"), profile_example),
            (self.tr("Where to drill, at a village (synthetic)"), village_example),
            (self.tr("Induced polarisation (synthetic)"), other_soundings.polarisation_example),
            (self.tr("Dipoles and poles (synthetic)"), other_soundings.arrays_example),
            (self.tr("Earthing test in feet (synthetic)"), other_soundings.earthing_example),
            *AZIMUTHAL_EXAMPLES,
        ):
            self.examples.addAction(title, partial(self._files.open_made, make))

    def _write_report(self) -> None:
        from stratohm.app.report.dialog import export_report

        export_report(self._window, self._document, self._jobs)
