"""Interpret All in the window, on one core and on two. Linux only."""

import os
import time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from stratohm.core.data.project import Project
from support.driver import User, open_private_window, wait_until
from support.simulated_curves import OVERLAPPING, random_model, simulated

SOUNDINGS = 1000


def seconds(project, cores):
    os.sched_setaffinity(0, cores)
    with open_private_window() as window:
        window.document.load(project)
        start = time.perf_counter()
        User(window).press("Shift+F5")
        wait_until(lambda: window.document.is_modified, 1000)
        assert all(each.model for each in window.document.project.soundings)
        return time.perf_counter() - start


def main():
    random, cores = np.random.default_rng(0), sorted(os.sched_getaffinity(0))
    models = (random_model(3 + seed % 2, random) for seed in range(SOUNDINGS))
    project = Project().adding(
        simulated(model, 0.03, seed, **OVERLAPPING) for seed, model in enumerate(models)
    )
    one, two = (seconds(project, cores[:count]) for count in (1, 2))
    print(
        f"{SOUNDINGS:,} soundings: {one:.1f} s on one core, {two:.1f} s on two; {one / two:.2f}×."
    )


if __name__ == "__main__":
    main()
