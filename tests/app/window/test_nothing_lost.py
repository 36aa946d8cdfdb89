import os
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication

from stratohm.app.window import recovery
from stratohm.app.window.project_files import recent_paths
from stratohm.app.window.unexpected_errors import ErrorReporter
from stratohm.core.files.project.journal import abandoned
from stratohm.core.files.project.store import load_project, save_project
from stratohm.resources import resource_path
from support.driver import LEFT, NO_KEYS, User, wait_until
from support.paths import ROOT
from support.soundings import fitted_project

pytestmark = pytest.mark.real_window

_TYPIST = """
import sys
from pathlib import Path
from stratohm.app.window import recovery
from support.driver import User, open_window, wait_until
recovery.data_folder = lambda: Path(sys.argv[1])
user = User(open_window())
user.press("Ctrl+T")
user.type("1\\n\\n100\\n2\\n90\\n")
wait_until(lambda: not user.window.journalling._timer.isActive())
user.window.journalling._writer.submit(print, "journalled", flush=True)
wait_until(lambda: False)
"""


@pytest.fixture
def edited(window, user, tmp_path):
    """The path of an open project that has one unsaved edit."""
    save_project(fitted_project(), path := tmp_path / "site.h5")
    user.open(path)
    window.document.edit_sounding("rename", replace(window.document.current, name="测点3 <b>x</b>"))
    return path


def test_closing_asks_and_cancel_keeps_the_window(window, user, edited):
    with user.answering("Cancel") as texts:
        user.press("Ctrl+Q")
    assert texts == ["site.h5 has changes that are not saved."]
    assert window.isVisible()
    with user.answering("Save"):
        user.press("Ctrl+Q")
    assert not window.isVisible()
    assert load_project(edited).soundings[0].name == "测点3 <b>x</b>"


def test_new_can_discard_and_recent_files_reopen(window, user, edited):
    with user.answering("Discard"):
        user.press("Ctrl+N")
    assert window.workspace.start.isVisible()
    assert recent_paths() == [edited]
    user.choose("File", "Open Recent", str(edited))
    assert window.document.project == fitted_project()


def test_a_file_changed_by_someone_else_is_not_overwritten_unasked(window, user, edited):
    save_project(theirs := fitted_project(2), edited)
    with user.answering("Save Under", edited.with_name("mine.h5")) as texts:
        user.press("Ctrl+S")
    assert "changed on disk" in texts[0]
    assert load_project(edited) == theirs
    assert load_project(edited.with_name("mine.h5")) == window.document.project


def test_a_full_disk_leaves_the_file_whole_and_the_work_open(window, user, edited, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with user.answering("Save", "OK") as texts:
        user.press("Ctrl+Q")
    assert "Your work is still open" in texts[1]
    assert window.isVisible()
    assert window.isWindowModified()
    assert load_project(edited) == fitted_project()


def test_a_damaged_project_gets_one_sentence(window, user, tmp_path):
    save_project(fitted_project(), path := tmp_path / "cut.h5")
    path.write_bytes(path.read_bytes()[:900])
    (sentence,) = user.open(path, "OK")
    assert "cut.h5" in sentence
    assert window.document.path is None


def test_unsaved_work_is_offered_back_after_a_kill(make_window):
    folder = recovery.data_folder()
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests"), "QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-c", _TYPIST, str(folder)]
    with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True) as typist:
        assert typist.stdout.readline() == "journalled\n"
        typist.kill()
    window = make_window()
    with User(window).answering("Restore"):
        assert window.journalling.offer_recovery(window)
    assert window.document.current.readings.rhoa.tolist() == [100, 90]
    assert window.isWindowModified()
    assert abandoned(folder / "unsaved") == []


def test_saving_clears_the_journal(window, user, edited):
    def journals():
        return list((recovery.data_folder() / "unsaved").glob("*.journal"))

    wait_until(journals)
    user.press("Ctrl+S")
    wait_until(lambda: not journals(), 20)
    assert load_project(edited) == window.document.project


def test_an_unexpected_error_is_logged_and_a_copy_is_offered(window, user, edited):
    reporter, copy = ErrorReporter(window, window.files.save_copy), edited.with_name("copy.h5")
    with user.answering("Save a Copy", copy):
        for _ in range(3):
            reporter.report(ZeroDivisionError, ZeroDivisionError("planted"), None)
    assert reporter.log_path.read_text().count("planted") == 1
    assert load_project(copy) == window.document.project
    assert window.document.path == edited


def test_dropped_files_are_added(window, user, edited):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(resource_path("examples/synthetic-aquifer.csv"))])
    details = Qt.DropAction.CopyAction, data, LEFT, NO_KEYS
    with user.answering(lambda preview: user.type("\n")):
        QApplication.sendEvent(window, QDragEnterEvent(QPointF(600, 300), *details))
        QApplication.sendEvent(window, QDropEvent(QPointF(600, 300), *details))
    assert len(window.document.project.soundings) == 4
