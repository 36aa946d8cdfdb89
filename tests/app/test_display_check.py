import os
import shutil
import signal
import socket
import subprocess
import sys

import pytest

from stratohm.app import display_check
from stratohm.app.display_check import drawing_obstacle, missing_packages, window_obstacle

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack these")


@pytest.fixture(autouse=True)
def no_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)


@pytest.fixture
def lacking(monkeypatch):
    """The libraries that the machine pretends not to have; it has all others."""
    names = set()
    monkeypatch.setattr(display_check, "_library", lambda name: None if name in names else name)
    monkeypatch.setattr(display_check, "_has_fonts", lambda: True)
    return names


def test_with_no_display_the_subcommands_are_offered():
    assert "no display" in window_obstacle()
    assert "interpret" in window_obstacle()
    assert drawing_obstacle() is None


def test_the_platform_that_the_user_chose(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen:fontengine=freetype")
    assert window_obstacle() is None
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    assert "no display" in window_obstacle()
    monkeypatch.setenv("QT_QPA_PLATFORM", "cocoa")
    assert "“cocoa”" in window_obstacle()
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb;offscreen")
    assert window_obstacle() is None


def test_only_what_is_missing_is_named(monkeypatch, lacking):
    monkeypatch.setenv("DISPLAY", "unused")
    lacking.update({"libxcb-icccm.so.4", "libEGL.so.1"})
    assert window_obstacle().endswith("apt-get install libegl1 libxcb-icccm4")
    assert drawing_obstacle().endswith("apt-get install libegl1")
    assert missing_packages(window=False) == ["libegl1"]


def test_a_machine_with_no_fonts(tmp_path):
    (tmp_path / "fonts.conf").write_text(
        f"<fontconfig><cachedir>{tmp_path}</cachedir></fontconfig>"
    )
    script = "from stratohm.app.display_check import *; print(drawing_obstacle())"
    settings = os.environ | {"FONTCONFIG_FILE": str(tmp_path / "fonts.conf")}
    said = subprocess.check_output([sys.executable, "-c", script], env=settings, text=True)
    assert said.strip().endswith("apt-get install fonts-dejavu-core")


def test_a_wayland_socket(monkeypatch, tmp_path, lacking):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("XDG_RUNTIME_DIR", ".")
    monkeypatch.setenv("WAYLAND_DISPLAY", "ours")
    assert "does not answer" in window_obstacle()
    with socket.socket(socket.AF_UNIX) as server:
        server.bind("ours")
        server.listen()
        assert window_obstacle() is None


@pytest.mark.skipif(not shutil.which("Xvfb"), reason="needs Xvfb")
def test_an_x_server_that_answers_and_one_that_hangs(monkeypatch, lacking):
    command = ["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "64x64x8"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as server:
        try:
            monkeypatch.setenv("DISPLAY", f":{int(server.stdout.readline())}")
            assert window_obstacle() is None
            server.send_signal(signal.SIGSTOP)
            monkeypatch.setattr(display_check, "_PATIENCE_SECONDS", 0.3)
            assert "does not answer" in window_obstacle()
        finally:
            server.send_signal(signal.SIGCONT)
            server.terminate()
