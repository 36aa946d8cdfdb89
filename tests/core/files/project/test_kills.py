"""What is left when the process is killed."""

import os
import random
import signal
import subprocess
import sys
import threading
import time

import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.project import Project
from stratohm.core.files.project import journal as journal_module
from stratohm.core.files.project.journal import Journal, abandoned
from stratohm.core.files.project.store import load_project, save_project
from support.paths import ROOT
from support.projects import full_project, large_project

# Forks a saver for each line that it reads, which spares the imports of fifty processes.
SAVERS = """
import itertools, os, sys
from stratohm.core.files.project import store
from support.projects import large_project
projects = [large_project(3, title * 2_000_000) for title in "AB"]
# Encoded beforehand, so that the kills fall where the disk is being written.
images = {project.title: store.project_to_bytes(project) for project in projects}
store.project_to_bytes = lambda project: images[project.title]
for _ in sys.stdin:
    if os.fork() == 0:
        print(os.getpid(), flush=True)
        for project in itertools.islice(itertools.cycle(projects), 2000):
            store.save_project(project, sys.argv[1])
        os._exit(0)
    print(os.waitstatus_to_exitcode(os.wait()[1]), flush=True)
"""

EDITOR = """
import sys
from pathlib import Path
from stratohm.core.files.project.journal import Journal
from support.projects import full_project
journal = Journal(Path(sys.argv[1]))
journal.write(full_project(), Path(sys.argv[1]) / "测点.h5")
print("journalled", flush=True)
sys.stdin.read()
"""


def start(script, argument):
    return subprocess.Popen(
        [sys.executable, "-c", script, argument],
        cwd=ROOT / "tests",
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    )


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_fifty_kills_during_a_save_lose_nothing(tmp_path):
    path = tmp_path / "p.h5"
    whole = [large_project(3, title * 2_000_000) for title in "AB"]
    save_project(whole[0], path)
    chance, drafts = random.Random(5), set()
    with start(SAVERS, path) as savers:
        for _ in range(50):
            print(file=savers.stdin, flush=True)
            saver = int(savers.stdout.readline())
            time.sleep(chance.uniform(0, 0.05))
            os.kill(saver, signal.SIGKILL)
            assert int(savers.stdout.readline()) == -signal.SIGKILL
            assert load_project(path) in whole
            left = set(tmp_path.iterdir()) - {path}
            assert len(left) <= 1
            drafts |= left
    assert drafts, "no kill fell in the middle of a write"
    save_project(whole[0], path)
    assert list(tmp_path.iterdir()) == [path]


def test_unsaved_work_is_offered_after_a_kill_and_not_before(tmp_path):
    with start(EDITOR, tmp_path) as editor:
        assert editor.stdout.readline() == "journalled\n"
        assert abandoned(tmp_path) == []
        editor.kill()
    (recovery,) = abandoned(tmp_path)
    assert recovery.origin == tmp_path / "测点.h5"
    assert abs(recovery.saved_at.timestamp() - time.time()) < 60
    assert recovery.load() == full_project()
    assert abandoned(tmp_path) == [recovery]
    recovery.discard()
    assert list(tmp_path.iterdir()) == []


def test_a_journal_of_this_process_is_not_offered_and_leaves_nothing(tmp_path):
    journal = Journal(tmp_path / "new")
    assert abandoned(tmp_path / "new") == []
    worker = threading.Thread(target=journal.write, args=(Project(), None))
    worker.start()
    worker.join()
    assert len(list(tmp_path.glob("new/*.journal"))) == 1
    assert abandoned(tmp_path / "new") == []
    journal.close()
    journal.write(Project(), None)
    assert list(tmp_path.glob("new/*")) == []


def test_a_write_under_way_does_not_outlast_a_clear(tmp_path, monkeypatch):
    journal = Journal(tmp_path)
    journal.write(Project(), None)
    monkeypatch.setattr(journal_module, "project_to_bytes", lambda _: journal.clear() or b"")
    journal.write(Project(), None)
    assert list(tmp_path.glob("*.journal")) == []
    journal.close()


def test_a_damaged_journal_gets_a_sentence(tmp_path):
    (tmp_path / "old.journal").write_bytes(bytes(300))
    (recovery,) = abandoned(tmp_path)
    assert recovery.origin is None
    with pytest.raises(InputError, match="The unsaved work in"):
        recovery.load()


def test_a_folder_that_cannot_be_made(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="Unsaved work cannot be kept in"):
        Journal(tmp_path / "file" / "journals").write(Project(), None)
