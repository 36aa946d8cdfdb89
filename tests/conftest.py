import os

# Before Qt or NumPy is loaded. CI sets the platform itself to run the tests in a real X window.
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import gc
import threading

import pytest

from stratohm.core.data.presentation import AS_STORED, set_default_presentation


def pytest_collection_finish():
    """As the window does. Or each collection of garbage would search every module again."""
    gc.freeze()


@pytest.fixture(autouse=True)
def _private_home(tmp_path_factory, monkeypatch):
    """No test reads or writes the real user's settings, schedules or journal."""
    home = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("XDG_CONFIG_HOME", str(home / "config"))
    monkeypatch.setenv("XDG_DATA_HOME", str(home / "data"))


@pytest.fixture(autouse=True)
def _metric_afterwards():
    """A window in feet leaves them in force for the whole process."""
    yield
    set_default_presentation(AS_STORED)


@pytest.fixture
def make_window(qapp, tmp_path_factory):
    """Opens main windows of 1366 × 700, and checks that they leave no thread behind."""
    from support.driver import close_window, open_window, private_folders

    threads, windows = set(threading.enumerate()), []

    def make():
        windows.append(open_window())
        return windows[-1]

    with private_folders(tmp_path_factory.mktemp("settings")):
        yield make
        for window in windows:
            close_window(window)
        gc.collect()
    assert not [t for t in set(threading.enumerate()) - threads if t.name.startswith("stratohm")]


@pytest.fixture
def window(make_window):
    return make_window()


@pytest.fixture
def user(window):
    from support.driver import User

    return User(window)
