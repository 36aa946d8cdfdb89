import pytest

from stratohm.core.files.project.store import load_project, save_project
from support.random_actions import RandomUser


@pytest.mark.parametrize("seed", [1, 2])
def test_random_use_raises_nothing_and_leaves_a_project_that_saves(window, seed, tmp_path):
    user = RandomUser(window, seed)
    user.act(120)
    if user.faults:
        raise user.faults[0]
    assert user.done["frames of a drag"] > 0
    save_project(window.document.project, tmp_path / "after.h5")
    assert load_project(tmp_path / "after.h5") == window.document.project


def test_closing_during_a_fit_ends_every_worker(window):
    user = RandomUser(window, 0)
    user.press("Shift+F5", "Ctrl+Q")
    assert not window.isVisible()
    assert all(job.cancelled for job in window.jobs.running)
