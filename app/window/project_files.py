"""New, Open and Save, and the questions that keep work from being lost."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, QSettings
from PySide6.QtWidgets import QWidget

from stratohm.app.document import Document
from stratohm.app.widgets.actions import finish_typing
from stratohm.app.widgets.dialogs import (
    ask,
    ask_open_paths,
    ask_save_path,
    remember_folder_of,
    show_refusal,
)
from stratohm.app.widgets.waiting import wait_for
from stratohm.core.data.errors import InputError
from stratohm.core.data.project import Project
from stratohm.core.data.sounding import Sounding, Station
from stratohm.core.files.project.store import fingerprint, is_project, load_project, save_project

_RECENT, _MOST_RECENT = "files/recent", 10
_ENDINGS = "h5 csv tsv txt dat ves xlsx xls ods bin stg amp tx0 ohm shm exp rst sdg"


def recent_paths() -> list[Path]:
    names = QSettings().value(_RECENT, [], list)
    return [Path(str(name)) for name in names] if isinstance(names, list) else []


class ProjectFiles(QObject):
    def __init__(self, document: Document, window: QWidget) -> None:
        super().__init__(window)
        self._document, self._window = document, window
        self._on_disk: bytes | None = None
        """The fingerprint of the project's file when it was last read or written here."""
        document.loaded.connect(self._forget_file)

    @property
    def name(self) -> str:
        return self._document.path.name if self._document.path else self.tr("Untitled")

    def new(self) -> None:
        self.open_made(Project)

    def open_made(self, make: Callable[[], Project]) -> None:
        """Open a project that has no file, such as an example."""
        if self.may_discard():
            self._document.load(wait_for(self._window, self.tr("Opening…"), make))

    def ask_and_open(self) -> None:
        filters = [
            self.tr("Projects and readings ({})").format(
                " ".join(f"*.{each}" for each in _ENDINGS.split())
            ),
            self.tr("All files (*)"),
        ]
        self.open_paths(ask_open_paths(self._window, self.tr("Open"), filters))

    def open_paths(self, paths: Sequence[Path]) -> None:
        """The first project takes the place of the open one. All else is added to it."""
        projects = [path for path in paths if is_project(path)]
        if projects and not self._open_project(projects[0]):
            return
        for path in projects[1:]:
            if project := self._loaded(path):
                self._add(project.soundings)
        if tables := [path for path in paths if path not in projects]:
            from stratohm.app.importing.preview import preview_files

            if self._add(preview_files(self._window, tables)):
                for path in tables[:_MOST_RECENT]:
                    _remember(path)

    def open_text(self, text: str) -> None:
        """A pasted table. One sounding fills the current one, if that is still blank."""
        from stratohm.app.importing.preview import preview_text

        soundings, current = preview_text(self._window, text), self._document.current
        if len(soundings) == 1 and current and not len(current.readings):
            (new,) = soundings
            station = new.station if current.station == Station() else current.station
            pasted = replace(current, readings=new.readings, remarks=new.remarks, station=station)
            self._document.edit_sounding(self.tr("paste"), pasted)
        else:
            self._add(soundings)

    def save(self) -> bool:
        path = self._document.path
        if path is None:
            return self.save_as()
        if path.exists() and fingerprint(path) != self._on_disk:
            question = self.tr("{} has been changed on disk since it was opened here.")
            if self._on_disk is None:
                question = self.tr("This work was recovered, and {} may have changed meanwhile.")
            answers = [self.tr("Save Under Another Name…"), self.tr("Overwrite It")]
            if (answer := ask(self._window, question.format(path.name), answers)) != 1:
                return answer == 0 and self.save_as()
        return self._save_to(path)

    def save_as(self) -> bool:
        path = self._ask_where(self.tr("Save As"), "")
        return path is not None and self._save_to(path)

    def save_copy(self) -> None:
        if path := self._ask_where(self.tr("Save a Copy"), self.tr(" copy")):
            self._written(path)

    def may_discard(self) -> bool:
        """Whether the open project can go, once the user has been asked about unsaved work."""
        finish_typing()
        self._document.cancel_drag()
        if not self._document.is_modified:
            return True
        question = self.tr("{} has changes that are not saved.").format(self.name)
        answer = ask(self._window, question, [self.tr("&Save"), self.tr("&Discard Changes")])
        return answer == 1 or (answer == 0 and self.save())

    def _add(self, soundings: Sequence[Sounding]) -> bool:
        try:
            self._document.add_soundings(self.tr("import"), soundings)
        except InputError as error:
            show_refusal(self._window, str(error))
            return False
        if soundings:
            key = "F5" if len(soundings) == 1 else "Shift+F5"
            sentence = self.tr("Soundings read: {}. Press {} to interpret.")
            self._document.announced.emit(sentence.format(len(soundings), key))
        return bool(soundings)

    def _open_project(self, path: Path) -> bool:
        # Asked first, since saving may change the very file that is about to be read.
        if not self.may_discard():
            return False
        on_disk = fingerprint(path)
        if (project := self._loaded(path)) is None:
            return False
        self._document.load(project, path.absolute())
        self._on_disk = on_disk
        _remember(path)
        return True

    def _loaded(self, path: Path) -> Project | None:
        try:
            return wait_for(self._window, self.tr("Opening…"), lambda: load_project(path))
        except InputError as error:
            show_refusal(self._window, str(error))
            return None

    def _forget_file(self) -> None:
        self._on_disk = None

    def _ask_where(self, title: str, ending: str) -> Path | None:
        stem = self._document.path.stem if self._document.path else self.tr("Untitled")
        kinds = {".h5": self.tr("Stratohm project")}
        return ask_save_path(self._window, title, f"{stem}{ending}", kinds)

    def _save_to(self, path: Path) -> bool:
        project = self._document.settled_project
        if not self._written(path):
            return False
        self._on_disk = fingerprint(path)
        self._document.mark_saved(project, path.absolute())
        _remember(path)
        return True

    def _written(self, path: Path) -> bool:
        project = self._document.settled_project
        try:
            wait_for(self._window, self.tr("Saving…"), lambda: save_project(project, path))
        except InputError as error:
            show_refusal(self._window, self.tr("{} Your work is still open.").format(error))
            return False
        self._document.announced.emit(self.tr("Saved {}.").format(path))
        return True


def _remember(path: Path) -> None:
    remember_folder_of(path)
    paths = dict.fromkeys([path.absolute(), *recent_paths()])
    QSettings().setValue(_RECENT, [str(each) for each in paths][:_MOST_RECENT])
