import os

# Before Qt or NumPy is loaded. CI sets the platform itself to run the tests in a real X window.
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import gc
import threading

import pytest


@pytest.fixture(autouse=True)
def _private_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the real user's settings, schedules or journal."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(home / "config"))
    monkeypatch.setenv("XDG_DATA_HOME", str(home / "data"))


@pytest.fixture
def make_window(qapp, tmp_path_factory, monkeypatch):
    """Opens main windows of 1366 × 700, and checks that they leave no thread behind."""
    from PySide6.QtCore import QSettings, QStandardPaths

    from support.driver import close_window, open_window

    home = tmp_path_factory.mktemp("settings")
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home))
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda place: str(home / place.name))
    threads, windows = set(threading.enumerate()), []

    def make():
        windows.append(open_window())
        return windows[-1]

    # As in the program: the collector must not run in a worker, and destroy a widget there.
    gc.collect()
    gc.disable()
    yield make
    for window in windows:
        close_window(window)
    gc.enable()
    assert not [t for t in set(threading.enumerate()) - threads if t.name.startswith("stratohm")]


@pytest.fixture
def window(make_window):
    return make_window()


@pytest.fixture
def user(window):
    from support.driver import User

    return User(window)
