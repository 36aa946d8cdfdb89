import errno
import os
import subprocess
import sys
import threading
import time
import types
from dataclasses import replace

import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.data.model import Model
from stratohm.core.data.progress import ignore_progress
from stratohm.core.examples.aquifer import aquifer_example
from stratohm.core.files import drafts
from stratohm.core.files.atomic import write_atomically, write_together
from stratohm.core.files.drafts import write_draft
from stratohm.core.files.export import ipi2win

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX permissions")

# The limits are set after the imports. Root ignores permissions, so it becomes another user.
RESTRICTED_WRITER = """
import os, resource
from stratohm.core.data.errors import InputError
from stratohm.core.files import atomic
{restriction}
try:
    atomic.write_atomically("work.h5", bytes(100_000))
except InputError as error:
    print(error)
"""


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "work.h5"
    path.write_bytes(b"old")
    return path


def assert_untouched(old):
    assert old.read_bytes() == b"old"
    assert list(old.parent.iterdir()) == [old]


def write_restricted(folder, restriction):
    script = RESTRICTED_WRITER.format(restriction=restriction)
    return subprocess.check_output([sys.executable, "-c", script], cwd=folder, text=True)


@posix_only
def test_replacing_keeps_permissions(old):
    old.chmod(0o640)
    write_atomically(old, b"new")
    assert (old.read_bytes(), old.stat().st_mode & 0o777) == (b"new", 0o640)
    assert list(old.parent.iterdir()) == [old]


@posix_only
def test_a_link_is_written_through(old):
    link = old.with_name("link.h5")
    link.symlink_to(old.name)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert old.read_bytes() == b"new"


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(pipe, b"new")
    assert os.read(reader, 10) == b"new"
    os.close(reader)
    assert pipe.is_fifo()


def test_a_name_of_the_greatest_length_can_be_written(tmp_path):
    path = tmp_path / ("n" * 255)
    write_atomically(path, b"new")
    assert path.read_bytes() == b"new"


def test_a_read_only_file_is_not_replaced(old):
    old.chmod(0o444)
    with pytest.raises(InputError, match=r"work\.h5 could not be written: the file is read-only"):
        write_atomically(old, b"new")
    assert_untouched(old)


@pytest.mark.parametrize(
    ("name", "cause"),
    [(".", "it is a folder"), ("no/x", "does not exist"), ("a\0b", "null"), ("n" * 300, "")],
)
def test_impossible_targets(tmp_path, name, cause):
    with pytest.raises(InputError, match=f"could not be written: .*{cause}"):
        write_atomically(tmp_path / name, b"new")


def test_a_disk_that_proves_full_on_flushing(old, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="the disk is full"):
        write_atomically(old, b"new")
    assert_untouched(old)


@posix_only
def test_a_write_that_the_system_stops_halfway(old):
    said = write_restricted(old.parent, "resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))")
    assert "does not take a file of this size" in said
    assert_untouched(old)


@posix_only
def test_a_read_only_folder(old):
    old.parent.chmod(0o555)
    # The path is not resolved, since that other user may not enter the folders above this one.
    unprivileged = "os.path.realpath = str\nif os.getuid() == 0: os.setuid(65534)"
    said = write_restricted(old.parent, unprivileged)
    old.parent.chmod(0o755)
    assert "its folder is read-only" in said
    assert_untouched(old)


def test_only_drafts_that_are_known_to_be_dead_are_cleared_away(old):
    script = "from pathlib import Path; from stratohm.core.files.drafts import write_draft; "
    script += "print(write_draft(Path('work.h5'), b''))"
    dead = subprocess.check_output([sys.executable, "-c", script], cwd=old.parent, text=True)
    process = dead.split("-")[1]
    live = write_draft(old, b"")
    elsewhere = old.with_name(f".stratohm-{process}-000000000123abcd.tmp")
    long_ago = old.with_name(f".stratohm-{os.getpid()}-0123abcd.tmp")
    elsewhere.touch()
    long_ago.touch()
    os.utime(long_ago, (1e9, 1e9))
    assert old.with_name(dead.strip()).exists()
    write_atomically(old, b"new")
    assert set(old.parent.iterdir()) == {old, live, elsewhere}


@pytest.fixture
def hold(monkeypatch):
    """`hold(path, tries, after)` refuses to replace the file, as Windows does for a scanner."""
    really, refusals = os.replace, {}

    def held(source, target):
        if next(refusals.get(target, iter(())), False):
            raise PermissionError(errno.EACCES, "Access is denied")
        really(source, target)

    monkeypatch.setattr(os, "replace", held)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)
    return lambda path, tries=99, after=0: refusals.update(
        {path.resolve(): iter([False] * after + [True] * tries)}
    )


def test_a_save_waits_for_a_scanner_to_let_go(old, hold):
    hold(old, tries=6)
    write_atomically(old, b"new")
    assert (old.read_bytes(), list(old.parent.iterdir())) == (b"new", [old])


def test_a_file_that_stays_held_is_left_whole(old, hold):
    hold(old)
    with pytest.raises(InputError, match=r"work\.h5 could not be written: another program"):
        write_atomically(old, b"new")
    assert_untouched(old)


@pytest.mark.skipif(sys.platform != "win32", reason="elsewhere an open file can be replaced")
def test_a_file_that_is_really_held_on_windows(old):
    with old.open("rb"), pytest.raises(InputError, match="another program"):
        write_atomically(old, b"new")
    assert_untouched(old)
    threading.Timer(0.3, old.open("rb").close).start()
    write_atomically(old, b"new")
    assert old.read_bytes() == b"new"


def test_files_that_belong_together_are_written_all_or_none(old, hold):
    fresh, last = old.with_name("fresh"), old.with_name("last")
    hold(last)
    with pytest.raises(InputError, match="last could not be written"):
        write_together({old: b"1", fresh: b"2", last: b"3"})
    assert_untouched(old)
    hold(last, tries=0)
    write_together({old: b"1", fresh: b"2", last: b"3"})
    found = {path: path.read_bytes() for path in old.parent.iterdir()}
    assert found == {old: b"1", fresh: b"2", last: b"3"}


def test_a_file_that_cannot_be_put_back_is_named(old, hold):
    hold(old, after=1)
    hold(last := old.with_name("last"))
    with pytest.raises(InputError, match=r"work\.h5 was written, but"):
        write_together({old: b"1", last: b"2"})


def test_an_ipi2win_pair_is_written_both_or_neither(tmp_path, hold):
    hold(tmp_path / "line.res")
    sounding = replace(aquifer_example().soundings[0], model=Model.from_values([50, 500], [9]))
    with pytest.raises(InputError, match=r"line\.res could not be written"):
        ipi2win.write([sounding], tmp_path / "line.dat", ignore_progress)
    assert list(tmp_path.iterdir()) == []


def test_on_macos_the_drive_is_told_to_empty_its_cache(old, monkeypatch):
    asked = []
    fcntl = types.SimpleNamespace(F_FULLFSYNC=51, fcntl=lambda _, command: asked.append(command))
    monkeypatch.setitem(sys.modules, "fcntl", fcntl)
    monkeypatch.setattr(drafts, "sys", types.SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(drafts, "_copy_permissions", lambda old, new: None)
    assert write_draft(old, b"new").read_bytes() == b"new"
    assert asked == [51]
