"""Interpret All in the window, on one core and on two. Linux only."""

import os
import time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
from PySide6.QtCore import QEventLoop

from stratohm.core.data.project import Project
from support.driver import User, open_private_window
from support.simulated_curves import OVERLAPPING, random_model, simulated

SOUNDINGS, ROUNDS = 1000, 3


def seconds(project, cores):
    os.sched_setaffinity(0, cores)
    with open_private_window() as window:
        window.document.load(project)
        start = time.perf_counter()
        User(window).press("Shift+F5")
        # The window idles as it does for a user: polling would take time from the fits.
        loop = QEventLoop()
        window.document.project_changed.connect(loop.quit)
        loop.exec()
        assert all(each.model for each in window.document.project.soundings)
        return time.perf_counter() - start


def main():
    random, cores = np.random.default_rng(0), sorted(os.sched_getaffinity(0))
    models = (random_model(3 + seed % 2, random) for seed in range(SOUNDINGS))
    project = Project().adding(
        simulated(model, 0.03, seed, **OVERLAPPING) for seed, model in enumerate(models)
    )
    # In turns, so that a change in the machine's load falls on both alike.
    times = [[seconds(project, cores[:count]) for count in (1, 2)] for _ in range(ROUNDS)]
    print(f"| {SOUNDINGS:,} soundings | One core (s) | Two cores (s) | Ratio |\n|---|---|---|---|")
    for number, (one, two) in enumerate(times, 1):
        print(f"| Round {number} | {one:.0f} | {two:.0f} | {one / two:.2f} |")


if __name__ == "__main__":
    main()
