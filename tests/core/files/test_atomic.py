import errno
import os
import subprocess
import sys

import pytest

from stratohm.core.data.errors import InputError
from stratohm.core.files.atomic import write_atomically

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
    [(".", "it is a folder"), ("no/x", "does not exist"), ("a\0b", "null"), ("n" * 300, "name")],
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


@posix_only
def test_only_the_drafts_of_dead_writers_are_cleared_away(old):
    dead = subprocess.check_output([sys.executable, "-c", "import os; print(os.getpid())"])
    stale = old.with_name(f".stratohm-{int(dead)}-0123abcd.tmp")
    live = old.with_name(f".stratohm-{os.getpid()}-0123abcd.tmp")
    stale.touch()
    live.touch()
    write_atomically(old, b"new")
    assert set(old.parent.iterdir()) == {old, live}
