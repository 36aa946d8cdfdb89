"""Tables and other programs' files, and the plot that is on show."""

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QSettings
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication, QMenu, QWidget

from stratohm.app.document import Document
from stratohm.app.jobs import JobRunner
from stratohm.app.plots.view import PlotView
from stratohm.app.widgets.actions import make_action, make_toggle
from stratohm.app.widgets.dialogs import ask, ask_save_path, show_refusal
from stratohm.app.widgets.tables import decimal_mark
from stratohm.core.data.messages import Message
from stratohm.core.data.presentation import presentation, presenting

if TYPE_CHECKING:
    from stratohm.core.files.export.formats import ExportFormat

_COMMA_SETTING = "export/decimal-commas"


class ExportMenu(QMenu):
    def __init__(self, document: Document, jobs: JobRunner, window: QWidget) -> None:
        super().__init__(window)
        self.setTitle(self.tr("&Export"))
        self._document, self._jobs, self._window = document, jobs, window
        self.plot = make_action(
            self,
            self.tr("&Plot…"),
            self.tr("Save the plot as PNG, SVG or PDF"),
            self._export_plot,
            "Ctrl+E",
        )
        self.copy_plot = make_action(
            self,
            self.tr("Copy P&lot"),
            self.tr("Put the plot on the clipboard"),
            self._copy_plot,
            "Ctrl+Shift+C",
        )
        self.comma_csv = make_toggle(
            self,
            self.tr("CSV with &Decimal Commas"),
            self.tr("With semicolons between the cells, as spreadsheets in many countries expect"),
            lambda wanted: QSettings().setValue(_COMMA_SETTING, wanted),
            bool(QSettings().value(_COMMA_SETTING, decimal_mark() == ",", bool)),
        )
        self.addActions([self.plot, self.copy_plot])
        self.addSeparator()
        self.addAction(self.comma_csv)
        self._formats: dict[str, QAction] = {}
        self.aboutToShow.connect(self._list_formats)

    def _list_formats(self) -> None:
        from stratohm.core.files.export.formats import FORMATS

        for kind in () if self._formats else FORMATS:
            self._formats[kind.key] = self.addAction(f"{kind.title}…", partial(self._export, kind))
        soundings = self._document.project.soundings
        self._formats["azimuthal"].setEnabled(any(each.readings.is_azimuthal for each in soundings))

    def _shown_plot(self) -> PlotView[Any] | None:
        """The one last clicked, or else the largest."""
        views = [view for view in self._window.findChildren(PlotView) if view.isVisible()]
        focus = QApplication.focusWidget()
        return max(views, key=lambda v: (v is focus, v.width() * v.height()), default=None)

    def _export_plot(self) -> None:
        if view := self._shown_plot():
            view.export_image()

    def _copy_plot(self) -> None:
        if view := self._shown_plot():
            view.copy_image()
            self._document.announced.emit(self.tr("The plot is on the clipboard."))

    def _export(self, kind: "ExportFormat") -> None:
        soundings, selected = (
            list(self._document.project.soundings),
            self._document.selected_soundings,
        )
        if len(selected) < len(soundings):
            answers = [
                self.tr("&All {}").format(len(soundings)),
                self.tr("The {} &Selected").format(len(selected)),
            ]
            if (answer := ask(self._window, self.tr("Which soundings?"), answers)) is None:
                return
            soundings = selected if answer else soundings
        project = self._document.path.stem if self._document.path else self.tr("soundings")
        name = soundings[0].name if len(soundings) == 1 else project
        name += f"-{kind.key}" if kind.suffix == ".csv" else ""
        path = ask_save_path(
            self._window, self.tr("Export"), name + kind.suffix, {kind.suffix: str(kind.title)}
        )
        if path is None:
            return
        if others := [
            each for each in kind.paths(soundings, path) if each != path and each.exists()
        ]:
            question = self.tr("This also replaces {}.").format(
                ", ".join(p.name for p in others[:5])
            )
            if ask(self._window, question, [self.tr("Replace")]) is None:
                return

        def finish(notes: list[Message]) -> None:
            self._document.announced.emit(self.tr("Exported to {}.").format(path))
            if notes:
                show_refusal(
                    self._window,
                    "\n\n".join([self.tr("Exported, with these notes:"), *map(str, notes[:8])]),
                )

        with presenting(replace(presentation(), comma_csv=self.comma_csv.isChecked())):
            self._jobs.start(
                self.tr("Exporting"),
                partial(kind.write, soundings, path),
                finish,
                partial(show_refusal, self._window),
            )
