"""File dialogs and questions. Users' text in them stays plain text."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from PySide6.QtCore import QDir, QSettings, Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

_FOLDER = "files/folder"


def ask_open_paths(parent: QWidget, title: str, filters: Sequence[str]) -> list[Path]:
    dialog = _file_dialog(parent, title, filters)
    dialog.setFileMode(QFileDialog.FileMode.ExistingFiles)
    return _chosen(dialog)


def ask_save_path(parent: QWidget, title: str, name: str, kinds: Mapping[str, str]) -> Path | None:
    """Where to write one of `kinds`, given as descriptions by suffix. The path has that suffix."""
    filters = {f"{description} (*{suffix})": suffix for suffix, description in kinds.items()}
    dialog = _file_dialog(parent, title, list(filters))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(next(iter(kinds)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    dialog.selectFile(re.sub(r'[\\/:*?"<>|\x00-\x1f]', "-", name))
    paths = _chosen(dialog)
    if not paths or paths[0].suffix.lower() in kinds:
        return paths[0] if paths else None
    # A name such as "line 1.5" looked as if it had a suffix, so the dialog has not checked it.
    path = paths[0].with_name(f"{paths[0].name}.{dialog.defaultSuffix()}")
    if path.exists():
        question = parent.tr("{} already exists. Replace it?").format(path.name)
        return path if ask(parent, question, [parent.tr("Replace")]) == 0 else None
    return path


def remember_folder_of(path: Path) -> None:
    """The next file dialog starts there."""
    QSettings().setValue(_FOLDER, str(path.absolute().parent))


def ask(parent: QWidget, question: str, answers: Sequence[str], details: str = "") -> int | None:
    """The index of the chosen answer, of which the first is the default; None for Cancel."""
    box = _message_box(parent, QMessageBox.Icon.Question, question)
    box.setDetailedText(details)
    buttons = [box.addButton(answer, QMessageBox.ButtonRole.AcceptRole) for answer in answers]
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(buttons[0])
    box.exec()
    box.deleteLater()
    return next((i for i, button in enumerate(buttons) if button is box.clickedButton()), None)


def show_refusal(parent: QWidget, sentence: str) -> None:
    """For a failure that has no place of its own in the window, and must not go unseen."""
    box = _message_box(parent, QMessageBox.Icon.Warning, sentence)
    box.exec()
    box.deleteLater()


def _message_box(parent: QWidget, kind: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(kind, "Stratohm", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    return box


def _file_dialog(parent: QWidget, title: str, filters: Sequence[str]) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(QSettings().value(_FOLDER, QDir.homePath())))
    dialog.setNameFilters(filters)
    return dialog


def _chosen(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        remember_folder_of(paths[0])
    return paths
